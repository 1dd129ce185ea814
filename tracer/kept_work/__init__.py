"""Keeps the student's work as it is typed, so that nothing has to be saved to be safe."""
