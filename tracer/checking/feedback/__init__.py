"""Builds a student's feedback: the first error, its causes, and their own schedule."""
