"""The moves of the search: each takes one part of the algorithm, rightly or wrongly."""
