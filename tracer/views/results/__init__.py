"""Summaries of a finished schedule and of a search."""
