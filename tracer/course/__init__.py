"""What a student learns from: practice and lessons."""
