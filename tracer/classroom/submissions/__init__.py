"""Read submitted work: a folder, a zip, one sheet, or a table typed in from paper."""
