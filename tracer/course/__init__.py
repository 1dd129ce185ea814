"""Practice, lessons, progress and class work."""
