"""Marking a hand calculation, and naming the mistakes behind it."""
