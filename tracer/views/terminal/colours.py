"""Defines colours that are legible on light and dark backgrounds. No meaning relies on colour."""

ACCENT = "#3388d8"
GOOD = "#2f9e55"
BAD = "#e5544f"
NOTE = "#b87d0a"
FAINT = "#7d838d"
RULE = "#5c626b"
INK = "#14171c"  # text on a job's colour

_JOB_COLOURS = (
    "#7fb5f0", "#f5a962", "#86cf8e", "#f08f9b", "#bba3ee", "#e3cf5f",
    "#6fd0cf", "#ee9fd8", "#b4c96b", "#cfae8f", "#a5b4c8",
)  # fmt: skip


def job_colour(job: int) -> str:
    return _JOB_COLOURS[(job - 1) % len(_JOB_COLOURS)]


def job_style(job: int) -> str:
    # Reversed, so that a bar is still a solid bar when the terminal shows no colour.
    return f"reverse {job_colour(job)} on {INK}"
