"""What the terminal shows: narration, arrays, charts and reports."""
