"""Marked sheets, their errors, and the marks of a class."""
