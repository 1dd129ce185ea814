import json
import os
import re
import subprocess
import sys
from decimal import Decimal

import pytest

from tests.effort import slow_but
from tracer.cli.main import COMMANDS


def process(line, **options):
    command = [sys.executable, "-m", "tracer", *line.split()]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, **options)


def test_solve_json(tracer):
    solved = json.loads(tracer("solve three-jobs --json").out)
    assert solved.pop("jobs")[2] == {
        "job": 3,
        "name": None,
        "processor": 1,
        "start": [4, 7, 8],
        "end": [7, 8, 11],
    }
    assert solved == {
        "length": 13,
        "m": 2,
        "order": [1, 2, 3],
        "V": [7, 8, 10],
        "L": [1, 3, 2],
        "U": [8, 11, 13],
    }


def test_json_keeps_every_digit(tracer, folder):
    (folder / "a.yaml").write_bytes(
        b"m: 1\nalpha: 0.1\nbeta: 0.2\ngamma: 100000000000.00000000000000000001"
    )
    length = json.loads(tracer("solve a.yaml --json").out, parse_float=Decimal)["length"]
    assert length == Decimal("100000000000.30000000000000000001")


def test_options_change_the_instance(tracer):
    assert '"length": 21.5,' in tracer("solve article --order 1,2,3,5,9,7,6,8,4,10 --json").out
    assert '"length": 18,' in tracer("solve three-jobs -m 1 --json").out


def test_trace_json_at_each_detail(tracer):
    traces = {
        detail: list(
            map(json.loads, tracer(f"trace article --json --detail {detail}").out.splitlines())
        )
        for detail in ("step", "pass", "line")
    }
    assert [len(trace) for trace in traces.values()] == [31, 31 + 39, 613]
    assert all(step == traces["line"][step["index"]] for step in traces["pass"])
    job_8 = next(step for step in traces["step"] if len(step["V"]) == 8)
    assert (job_8["U"], job_8["length_so_far"], job_8["vars"]) == (None, 21.3, {"M": 7, "p": 3})


def test_without_a_terminal_the_stepper_prints_the_trace(tracer):
    status, out, err = tracer("")
    assert (status, out) == (0, tracer("trace article").out) and "terminal" in err
    assert out.endswith("U = 24.3\nΠ = 2 1 3 4 8 6 9 7 5 10\n")


def test_every_example_can_be_copied_and_solved(tracer, folder):
    for name in re.findall(r"(?m)^(\S+) +\d+ +\d+ ", tracer("examples").out):
        (folder / "mine.yaml").write_text(tracer(f"examples {name}").out, encoding="utf-8")
        assert tracer("solve mine.yaml --svg chart.svg").out == tracer(f"solve {name}").out
    assert (folder / "chart.svg").read_bytes().startswith(b"<svg")


def test_a_blank_sheet_is_unusable_until_something_is_filled_in(tracer, folder):
    sheet = tracer("check three-jobs --blank").out
    for U, status in (("_, _, _", 2), ("_, _, 13", 0), ("_, _, 15", 1), ("_, _, x", 2)):
        (folder / "a.yaml").write_text(sheet.replace("U: [_, _, _]", f"U: [{U}]"), encoding="utf-8")
        assert tracer("check a.yaml").status == tracer("check three-jobs a.yaml").status == status


def test_the_report_points_to_the_step_of_the_slip(tracer, folder):
    (folder / "a.yaml").write_bytes(b"finish: [7, 10, 9]")
    out = tracer("check three-jobs a.yaml -m 2").out
    index = int(re.search(r"tracer step three-jobs -m 2 --at (\d+)", out)[1])
    step = json.loads(tracer("trace three-jobs --json --detail line").out.splitlines()[index])
    assert (step["step"], step["V"]) == ("3", [7, 10, 8])
    assert "9 in place of 8; it may be a slip." in out


def test_a_rule_that_is_cut_short_says_so(tracer):
    assert re.search("NEH +not finished", tracer("optimize article --time-limit 0,0").out)


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("solve nowhere.yaml", "nowhere.yaml: There is no such file"),
        ("solve artcle", "example article"),
        ("solve .", "folder"),
        ("solve article -m 0", "-m: m is"),
        ("solve article -m two", '-m: "two"'),
        ("solve article --order 1,2", "--order: .* job 3"),
        ("solve article --encoding hex", "not an encoding"),
        ("solve article --svg no/chart.svg", "no such folder"),
        ("solve article --jsno", "--json"),
        ("solve article extra", "extra"),
        ("solve", "FILE is missing"),
        ("slove article", "solve"),
        ("trace article --detail all", "step, pass or line"),
        ("step --at 613", "0 to 612"),
        ("optimize article --time-limit -1", "0 seconds"),
        ("check article", "no answer"),
        ("practice", "terminal"),
        ("learn nothing", "--list"),
        ("lint nothing.yaml", "no such file"),
        ("--lang fr", "en, ru or uk"),
    ],
)
def test_a_bad_call_gets_one_message_and_status_2(tracer, line, words):
    status, out, err = tracer(line)
    assert (status, out, err.count("\n")) == (2, "", 1) and re.search(words, err)


@pytest.mark.parametrize("command", ["", *COMMANDS])
def test_help_is_translated(tracer, command):
    status, out, _err = tracer(f"{command} --help --lang uk")
    assert status == 0 and "Параметри" in out and " the " not in out


def test_the_language_comes_from_the_option_the_variable_or_the_system(tracer, monkeypatch):
    monkeypatch.setenv("LANGUAGE", "uk_UA:en")
    monkeypatch.setenv("TRACER_LANG", "ru")
    assert "Schedule length" in tracer("--lang en solve ties").out
    assert "Длина расписания" in tracer("solve ties").out
    monkeypatch.delenv("TRACER_LANG")
    assert "Довжина розкладу" in tracer("solve ties").out


def test_a_closed_pipe_ends_a_long_trace_in_silence():
    jobs = "1 " * 2000
    with process("trace - --detail line", stdin=subprocess.PIPE) as running:
        running.stdin.write(f"m: 2\nalpha: {jobs}\nbeta: {jobs}\ngamma: {jobs}".encode())
        running.stdin.close()
        assert b"n=2000" in running.stdout.readline()
        running.stdout.close()
        assert running.wait() == 0
        assert [line[:15] for line in running.stderr] == [b"This will write"]


@pytest.mark.parametrize(
    "line",
    [
        "solve article",
        "trace ties --detail pass",
        "check article article-mistaken",
        "optimize ties",
    ],
)
@pytest.mark.parametrize(
    ("encoding", "language"),
    slow_but([("ascii", "en"), ("cp1251", "ru"), ("cp1252", "uk")], quick=[("cp1251", "ru")]),
)
def test_a_narrow_encoding_gets_plain_characters(line, encoding, language):
    out, err = process(
        f"{line} --lang {language}", env=os.environ | {"PYTHONIOENCODING": encoding}
    ).communicate()
    assert err == b"" and b"?" not in out and b"n=" in out


def test_the_list_of_lessons(tracer):
    lessons = json.loads(tracer("learn --list --json").out)
    assert lessons[9] == {
        "id": "10-order",
        "title": "The order matters: beat 24.3",
        "done": False,
        "score": 0,
        "passed": False,
    }


def test_lint_gives_status_1_for_faults(tracer, folder):
    (folder / "a.yaml").write_bytes(b"format: 1\ngoal: [")
    status, out, _err = tracer("lint .")
    assert status == 1 and "a.yaml, line 2" in out


@pytest.mark.parametrize("options", ["", "--json", "--detail pass", "--detail line --json"])
def test_a_long_trace_is_announced_with_about_its_size(tracer, folder, monkeypatch, options):
    n = 12 if "line" in options else 60
    (folder / "a.csv").write_text("alpha,beta,gamma\n" + "17,93,25\n" * n, encoding="utf-8")
    ran = tracer(f"trace a.csv -m 3 {options}")
    assert ran.err == ""
    monkeypatch.setattr("tracer.cli.trace._LONG_OUTPUT", len(ran.out) // 5)
    assert "tracer solve" in tracer(f"trace a.csv -m 3 {options}").err
    monkeypatch.setattr("tracer.cli.trace._LONG_OUTPUT", len(ran.out) * 2)
    assert tracer(f"trace a.csv -m 3 {options}").err == ""
