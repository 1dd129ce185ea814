"""Read lesson files, play a lesson, and save the student's progress."""
