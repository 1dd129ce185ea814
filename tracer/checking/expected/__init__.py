"""Computes the right value of each entry, allowing any order of equal V's."""
