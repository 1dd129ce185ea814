"""Exports results as HTML, Markdown, SVG and JSON."""
