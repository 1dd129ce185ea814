"""Beam search for the likeliest errors behind an answer."""
