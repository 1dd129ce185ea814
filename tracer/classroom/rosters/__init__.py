"""A list of students, as a teacher already has it: in lines of text, a table or a workbook."""
