"""Gantt charts and small plots, drawn in characters."""
