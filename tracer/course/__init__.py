"""The teaching material: practice questions and lessons."""
