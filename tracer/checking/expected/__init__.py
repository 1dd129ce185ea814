"""The right value of each entry, under any order of equal V's."""
