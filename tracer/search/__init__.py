"""The search for the shortest schedule."""
