"""Manage a class: read its roster, issue variants, and grade the submissions."""
