"""What the user reads: narration, charts, reports and pages."""
