"""Remakes the pictures in docs/images from the real app: python tools/screenshots.py"""

import asyncio
import os
import re
import tempfile
from pathlib import Path

from tracer import check, load
from tracer.tui.app import TracerApp
from tracer.views.charts.student_gantt import StudentChart
from tracer.views.export.student_svg import student_svg
from tracer.work.files import Opened
from tracer.work.session import Session

IMAGES = Path(__file__).resolve().parent.parent / "docs" / "images"
SLIPPED = "10 4 13 14 21 18 20 16 "

# The screen, and the keys that lead to the picture.
PICTURES = {
    "stepper": ("step", ["g", *"job 8", "enter"]),
    "check": ("check", ["enter", *SLIPPED]),
    "optimize": ("optimize", ["right", "space", "right"]),
    "lesson": ("lessons", ["down"] + ["enter"] * 4),
}


async def take(name: str, tab: str, keys: list[str]) -> None:
    app = TracerApp(Opened(Session.on_example("article")), tab)
    async with app.run_test(size=(80, 24)) as pilot:
        await pilot.press(*keys)
        await pilot.pause()
        picture = app.export_screenshot(simplify=True)
    picture = re.sub(r"@font-face \{.*?\}", "", picture, flags=re.DOTALL)  # no fonts from the web
    picture = picture.replace("Fira Code", "DejaVu Sans Mono, Consolas, Menlo")
    (IMAGES / f"{name}.svg").write_text(picture, encoding="utf-8")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["TRACER_HOME"] = home
        os.environ.pop("NO_COLOR", None)
        IMAGES.mkdir(exist_ok=True)
        for name, (tab, keys) in PICTURES.items():
            asyncio.run(take(name, tab, keys))
        article = load("article")
        chart = StudentChart(check(article, "article-mistaken"))
        (IMAGES / "own-schedule.svg").write_text(student_svg(chart, article), encoding="utf-8")
