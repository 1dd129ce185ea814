"""The student's work: its value, its changes, where it came from, and how it is kept."""
