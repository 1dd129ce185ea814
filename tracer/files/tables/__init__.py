"""Files of rows and columns: CSV, aligned text and workbooks."""
