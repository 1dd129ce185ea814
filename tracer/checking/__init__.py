"""Marks a hand calculation, and names the mistakes behind it."""
