"""Models the decisions that a student makes, and the known ways to get them wrong."""
