"""What a student is told: the first error, its causes, and their own schedule."""
