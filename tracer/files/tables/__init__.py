"""Readers and writers for tables: CSV, aligned text and workbooks."""
