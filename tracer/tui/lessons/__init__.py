"""Playing a lesson on the other screens."""
