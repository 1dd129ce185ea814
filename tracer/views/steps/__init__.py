"""The algorithm's steps as text: narration, arrays and pseudocode."""
