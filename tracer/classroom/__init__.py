"""Class work: the roster, the variants, the work that comes back, and its marks."""
