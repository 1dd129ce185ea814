"""Renders results for the terminal and for export: narration, arrays, charts and reports."""
