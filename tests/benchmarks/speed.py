"""The engine, the commands and the app, each beside a yardstick measured by turns with it."""

import compileall
import os
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from random import Random
from statistics import median

import simpy

import tracer
from tests import simulated_students as students
from tests.benchmarks.shops import balanced
from tests.terminal import Terminal
from tracer.core.schedule import length, schedule
from tracer.files.instances import dump_instance

TRACER = [sys.executable, "-m", "tracer"]
BARE_APP = """
from textual.app import App
from textual.widgets import Static
class Bare(App):
    def compose(self): yield Static("ready")
Bare().run()
"""
# A child's own rusage would include the size of this process, from which it is forked.
WITH_PEAK_MEMORY = """
import re, sys
from tracer.cli.main import run
run(sys.argv[1:])
print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1], file=sys.stderr)
"""
RIGHT, ENTER, END, HOME = "\x1b[C", "\r", "\x1b[F", "\x1b[H"
F4 = "\x1bOS"
KEY_INTERVAL = 1 / 30
FAST_TYPING = 1 / 10


def report(work, ratio, sign, target):
    met = ratio >= target if sign == ">=" else ratio <= target
    verdict = f"target {sign} {target:<4} {'met' if met else 'MISSED'}" if target else ""
    print(f"{work:<66}{ratio:7.2f}x  {verdict}", flush=True)


def seconds(work, *arguments):
    started = time.perf_counter()
    work(*arguments)
    return time.perf_counter() - started


def ratio_of(first, second, rounds=11):
    return median(first() / second() for _round in range(rounds))


def simulate(m, jobs):
    """The length by a lean SimPy model: stage 1 feeds the jobs in, and nothing is logged."""
    env = simpy.Environment()
    middle, last = simpy.Resource(env, m), simpy.Resource(env, 1)

    def job(beta, gamma):
        for stage, duration in ((middle, beta), (last, gamma)):
            with stage.request() as turn:
                yield turn
                yield env.timeout(duration)

    def first_stage():
        for alpha, beta, gamma in jobs:
            yield env.timeout(alpha)
            env.process(job(beta, gamma))

    env.process(first_stage())
    env.run()
    return env.now


def engine(n):
    shop = balanced(n, 5, 0)
    jobs = list(zip(*shop.ticks[:3], strict=True))
    assert length(shop) == simulate(5, jobs)

    def sooner(work, fresh=False):
        def own():
            return min(seconds(work, replace(shop) if fresh else shop) for _try in range(3))

        return ratio_of(lambda: min(seconds(simulate, 5, jobs) for _try in range(3)), own, 7)

    report(f"length, n={n}: SimPy / ours", sooner(length), ">=", 40)
    report(f"schedule, n={n}: SimPy / ours", sooner(schedule), ">=", 20)
    report(
        "  with conversion to ticks, and back for every job",
        sooner(lambda shop: schedule(shop).jobs, True),
        ">=",
        0,
    )


def first_frame(command, text):
    with Terminal(command) as terminal:
        return terminal.seconds_until(text)


def stepping(path):
    """The slowest jump, how much later a held key is drawn than a single one, and peak memory."""
    with Terminal([*TRACER, "step", str(path), "--at", "0"]) as terminal:
        terminal.seconds_until("Length ")
        terminal.read_for(0.5)
        terminal.send(END)
        jumps = [terminal.seconds_until("Schedule length")]
        for column in (62, 68, 74):  # clicks on the progress bar
            terminal.read_for(0.2)
            terminal.send(f"\x1b[<0;{column};2M\x1b[<0;{column};2m")
            jumps.append(terminal.seconds_until("Length "))
        lags = [held_key_lag(terminal, key) for key in (RIGHT, ENTER)]
        return max(jumps), max(lags), terminal.peak_memory


def held_key_lag(terminal, key):
    """How much later End is drawn after the key was held for 5 s than after a rest."""

    def end_after(presses):
        terminal.send(HOME)
        terminal.read_for(0.3)
        for press in range(presses):
            terminal.send(key if press % 30 else HOME)  # or a short trace would end
            terminal.read_for(KEY_INTERVAL)
        terminal.send(END)
        return terminal.seconds_until("Schedule length")

    return end_after(150) - median(end_after(0) for _round in range(3))


def app(files):
    def bare():
        return first_frame([sys.executable, "-c", BARE_APP], "ready")

    # The footer is the last line to be drawn.
    ratio = ratio_of(lambda: first_frame(TRACER, "? help"), bare)
    report("first frame: ours / a bare Textual app's", ratio, "<=", 1.5)
    small, large = (
        [median(each) for each in zip(*(stepping(files[n]) for _round in range(3)), strict=True)]
        for n in (10, 200)
    )
    report(
        "End or a jump on 200 jobs / the bare app's start-up",
        large[0] / median(bare() for _round in range(5)),
        "<=",
        0.5,
    )
    report("the app's memory: 200 jobs / 10 jobs", large[2] / small[2], "<=", 2)
    for n, (_jump, lag, _memory) in ((10, small), (200, large)):
        report(
            f"lag after a key held for 5 s, {n} jobs / the time between keys",
            max(lag, 0) / KEY_INTERVAL,  # a difference of two times, which noise can put below 0
            "<=",
            1,
        )


def process(*command):
    started = time.perf_counter()
    ran = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, check=True)
    return time.perf_counter() - started, ran.stderr


def commands(files):
    ratio = ratio_of(
        lambda: process(*TRACER, "solve", "article", "--json")[0],
        lambda: process(sys.executable, "-c", "import yaml, rich.console")[0],
        21,
    )
    report("solve article --json / importing yaml and rich.console", ratio, "<=", 2)
    for flags in ([], ["--json"]):
        runs = [
            [
                process(sys.executable, "-c", WITH_PEAK_MEMORY, "solve", files[n], *flags)
                for n in (100_000, 10_000)
            ]
            for _round in range(3)
        ]
        name = " ".join(["solve", *flags])
        report(
            f"{name}, time: 100,000 jobs / 10,000", median(a[0] / b[0] for a, b in runs), "<=", 12
        )
        report(
            f"{name}, memory: 100,000 jobs / 10,000",
            median(int(a[1]) / int(b[1]) for a, b in runs),
            "<=",
            12,
        )


def refusing(folder):
    """The slowest of three sizes past the limit, beside the largest valid file of the same form."""
    forms = {
        "a table": ("job cut glue pack\n", "J{} 12 34 56\n"),
        "YAML": ("jobs:\n", "- {{name: J{}, alpha: 12, beta: 34, gamma: 56}}\n"),
    }

    def loading(head, line, n):
        (folder / "large").write_text(head + "".join(map(line.format, range(n))), "utf-8")
        started = time.perf_counter()
        with suppress(ValueError):
            tracer.load(folder / "large", m=5)
        return time.perf_counter() - started

    def once(form):
        slowest = max(loading(*form, n) for n in (100_001, 200_000, 350_000))
        return slowest / loading(*form, 100_000)

    for name, form in forms.items():
        ratio = median(once(form) for _round in range(3))
        report(f"refusing {name} past the limit / loading 100,000 jobs", ratio, "<=", 1.2)
    wide, narrow = ("", "12," * 38 + "{}\n", 100_000), (*forms["a table"], 100_000)
    ratio = ratio_of(lambda: loading(*wide), lambda: loading(*narrow), 3)
    report("refusing 100,000 rows of 39 columns / loading 100,000 jobs", ratio, "<=", 0)


def returned_sheets(folder, is_faulty):
    """A full sheet for each student; if `is_faulty`, with a known mistake or a slip in it."""
    returned = folder / ("faulty" if is_faulty else "right")
    returned.mkdir()
    chance = Random(0)
    for handout in sorted(folder.glob("class/handouts/*.yaml")):
        habits = students.FAULTLESS
        if is_faulty and chance.random() < 0.5:
            habits = students.Habits(students.Mistake(chance.choice(list(students.FORMULAS))))
        elif is_faulty:
            habits = students.Habits(slip=students.Slip("finish", chance.randrange(8), 2))
        sheet = students.work(tracer.load(handout), habits, chance)
        rows = [f"{key}: {sheet[key]}" for key in students.FULL]
        (returned / handout.name).write_text("\n".join([f"id: {handout.stem}", *rows]), "utf-8")
    return returned


def grading(folder):
    roster = folder / "roster.txt"
    roster.write_text("\n".join(f"Student {number}" for number in range(500)), encoding="utf-8")
    process(*TRACER, "assign", roster, "--out", folder / "class")

    def grade(returned):
        shutil.rmtree(folder / "copy", ignore_errors=True)
        copy = shutil.copytree(folder / "class", folder / "copy")  # with no marks yet
        return process(*TRACER, "grade", copy, returned, "--out", copy / "marks.csv")[0]

    faulty, right = returned_sheets(folder, True), returned_sheets(folder, False)
    ratio = ratio_of(lambda: grade(faulty), lambda: grade(right), 3)
    report("grade, 500 students: every sheet wrong / every sheet right", ratio, "<=", 0)


def typing():
    """A wrong sheet is typed on the Check screen. Its last entry completes the score."""
    habits = students.Habits(students.Mistake("always-first"))
    sheet = students.work(tracer.load("article"), habits, Random(0))
    keys = "\r" + "".join(f"{round(value, 1):g} " for key in students.FULL for value in sheet[key])
    for record in Path(os.environ["TRACER_HOME"]).glob("work-*"):  # or the last sheet comes back
        record.unlink()
    with Terminal([*TRACER, "step", "article"]) as terminal:
        terminal.seconds_until("Take the course")
        terminal.send(F4)
        terminal.seconds_until("Type your numbers")
        for key in keys[:-1]:
            terminal.send(key)
            terminal.read_for(FAST_TYPING)
        terminal.send(keys[-1])
        return terminal.seconds_until(" of 50")


def marking_without_finishes(n):
    """Sheets with three slips, with only V, L and U, beside the same sheets in full."""
    ratios = []
    for seed in range(7):
        rng = Random(seed)
        shop = students.draw_instance(rng, n, 3)
        slips = tuple(students.draw_slip(kind, shop, rng) for kind in ("finish", "beta", "U"))
        paper = students.work(shop, students.Habits(more_slips=slips), rng)
        short, full = (students.only(paper, rows) for rows in (("V", "L", "U"), students.FULL))
        ratios.append(seconds(tracer.check, shop, short) / seconds(tracer.check, shop, full))
    report(f"marking V, L and U of {n} jobs / the full sheet", median(ratios), "<=", 5)
    report("    the slowest of the seven", max(ratios), "<=", 0)


def main():
    compileall.compile_dir(Path(tracer.__file__).parent, quiet=1)  # as pip does on installing
    for n in (1_000, 10_000):
        engine(n)
    for n in (50, 100):
        marking_without_finishes(n)
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(TRACER_HOME=folder, TRACER_LANG="en")
        files = {n: Path(folder, f"{n}.yaml") for n in (10, 200, 10_000, 100_000)}
        for n, path in files.items():
            path.write_text(dump_instance(balanced(n, 5, 0)), encoding="utf-8")
        commands(files)
        refusing(Path(folder))
        app(files)
        ratio = median(typing() for _round in range(3)) / FAST_TYPING
        report("marking the last of 50 entries / the time between keys", ratio, "<=", 1)
        grading(Path(folder))
