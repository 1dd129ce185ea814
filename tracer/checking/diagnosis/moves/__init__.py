"""The moves of the search: each expands a state by one part of the algorithm, right or wrong."""
