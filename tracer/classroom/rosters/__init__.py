"""Read a list of students from plain text, a table or a workbook."""
