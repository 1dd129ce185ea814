"""Installs the package as users do, and tries it outside the checkout.

python tools/check_install.py          the wheel, built from the source archive
python tools/check_install.py --all    also the archive, the checkout, and its last commit by URL
"""

import json
import os
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

PROJECT = Path(__file__).resolve().parent.parent
OPEN_THE_APP = """
import asyncio, importlib.resources, tracer
from tracer.tui.app import TracerApp
from tracer.work.files import Opened
from tracer.work.session import Session

async def play():
    app = TracerApp(Opened(Session.on(tracer.load("article"))))
    async with app.run_test() as pilot:
        await pilot.press("end")
        print(*app.main.pane.story.lines)

assert importlib.resources.files("tracer").joinpath("py.typed").is_file()
asyncio.run(play())
"""


def try_out(requirement: str, folder: Path) -> None:
    venv.create(folder / "env", with_pip=True)
    scripts = folder / "env" / ("Scripts" if sys.platform == "win32" else "bin")
    environment = os.environ | {"TRACER_HOME": str(folder), "TRACER_LANG": "en"}
    environment["PYTHONIOENCODING"] = "utf-8"

    def run(program: str, *arguments: str) -> str:
        command = [str(scripts / program), *arguments]
        return subprocess.check_output(command, cwd=folder, env=environment, encoding="utf-8")

    run("pip", "install", "-q", requirement)
    (folder / "roster.txt").write_text("Student A\n", encoding="utf-8")
    run("tracer", "solve", "ties", "--lang", "ru", "--out", "отчёт.html")
    checks = {
        "stepper": "U = 24.3" in run("python", "-c", OPEN_THE_APP),
        "examples": json.loads(run("tracer", "solve", "article", "--json"))["length"] == 24.3,
        "answer sheets": "All right" in run("tracer", "check", "article", "article-right"),
        "course": len(json.loads(run("tracer", "learn", "--list", "--json"))) >= 10,
        "Russian": "Длина расписания" in run("tracer", "solve", "ties", "--lang", "ru"),
        "Ukrainian": "Довжина розкладу" in run("tracer", "solve", "ties", "--lang", "uk"),
        "reports": "Длина расписания" in (folder / "отчёт.html").read_text(encoding="utf-8"),
        "pages": "key.html" in run("tracer", "assign", "roster.txt", "--out", "class"),
    }
    if failed := [name for name, works in checks.items() if not works]:
        sys.exit(f"{requirement}: broken: {', '.join(failed)}")
    print(f"{Path(requirement).name}: {', '.join(checks)} work")


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        build = [sys.executable, "-m", "build", "--outdir", scratch, str(PROJECT)]
        subprocess.run(build, check=True, stdout=subprocess.DEVNULL)
        requirements = [str(next(Path(scratch).glob("*.whl")))]
        if "--all" in sys.argv:
            requirements += [
                str(next(Path(scratch).glob("*.tar.gz"))),
                str(PROJECT),
                f"git+{PROJECT.as_uri()}",
            ]
        for number, requirement in enumerate(requirements):
            try_out(requirement, Path(scratch, f"Папка {number}"))  # as many users' are named


if __name__ == "__main__":
    main()
