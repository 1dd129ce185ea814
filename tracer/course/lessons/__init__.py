"""Lessons: their files, a run through one, and the progress that is kept."""
