import json
import re
import sys
from base64 import b64decode
from datetime import date
from urllib.parse import unquote

import pytest
from markdown_it import MarkdownIt

from tests.pages import text_of
from tracer.files.bundled import examples

COMMANDS = [
    "trace three-jobs",
    "solve three-jobs",
    "check three-jobs three-jobs-length",
    "check three-jobs --blank",
    "optimize three-jobs",
]
ODD = r"<b>*a*|_b_ [c](d) `e` &lt; \ ~~f~~ #"


def read(path):
    return path.read_bytes().decode("utf-8")


def rendered(path):
    """A report as its reader sees it, in either form."""
    if path.suffix == ".md":
        markdown = MarkdownIt().enable(["table", "strikethrough"])
        path.write_text(f"<body>{markdown.render(read(path))}</body>", encoding="utf-8")
    return text_of(path)


@pytest.mark.parametrize("line", [*COMMANDS, "trace ties --json", "examples", "examples ties"])
def test_the_file_holds_what_would_be_printed(tracer, folder, line):
    printed = tracer(f"{line} --lang uk")
    saved = tracer(f"{line} --lang uk --out звіт.txt")
    assert (saved.status, saved.out) == (printed.status, "") and "звіт.txt" in saved.err
    assert read(folder / "звіт.txt") == printed.out
    assert tracer(f"{line} --lang uk --out -") == printed


@pytest.mark.parametrize("name", ["a.HTML", "a.md"])
@pytest.mark.parametrize(
    ("line", "parts"),
    [
        ("trace three-jobs", ["| α | 2 | 2 | 3", "| 7 10 | 1 2", "U = 13", "Π = 1 3 2"]),
        ("solve three-jobs", ["| β | 5 | 6 | 1", "| 3 | 4 – 7 | 7 – 8 | 1 | 8 – 11", "U = 13"]),
        ("optimize article", ["24.3 → 21.5", "| the given order | 24.3", "= 21.5", "Proved"]),
        ("check article article-mistaken", ["| 2 ✓ | 2 ✗", "46 of 50", "Cause: V(1) taken"]),
        ("check article article-right", ["| 24.3 ✓", "All right"]),
        ("check three-jobs --blank", ["| γ | 1 | 2 | 3", "| finish | | | | leaves stage 2\n"]),
    ],
)
def test_reports(tracer, folder, name, line, parts):
    assert tracer(f"{line} --out {name}").status == (1 if "mistaken" in line else 0)
    text = rendered(folder / name)
    assert [part for part in parts if part not in text] == []


def test_a_report_has_the_chart(tracer, folder):
    tracer("solve three-jobs --out a.html")
    tracer("solve three-jobs --out a.md")
    assert "bar 2 : 11 – 13" in text_of(folder / "a.html")
    assert "![Gantt chart](a.svg)" in read(folder / "a.md")
    assert read(folder / "a.svg") in read(folder / "a.html")
    copy = re.search(r"base64,([^\"]+)", read(folder / "a.html"))[1]  # for a word processor
    assert b64decode(copy).decode() == read(folder / "a.svg")


def test_markdown_overwrites_no_picture_but_its_own(tracer, folder):
    (folder / "мій звіт.svg").write_bytes(b"<svg>mine</svg>")
    for _time in range(2):
        tracer('check article article-mistaken --out "мій звіт.md" --svg "мій звіт-2.svg"')
    links = re.findall(r"\]\((\S+)\)", read(folder / "мій звіт.md"))
    assert list(map(unquote, links)) == ["мій звіт-3.svg"]
    assert read(folder / "мій звіт.svg") == "<svg>mine</svg>" and len(list(folder.iterdir())) == 4


@pytest.mark.parametrize("command", ["trace", "solve", "optimize"])
def test_a_solution_has_the_working_and_the_critical_path(tracer, folder, command):
    tracer(f"{command} three-jobs --out a.html")
    text = text_of(folder / "a.html")
    assert re.search(r"max\(\d+, \d+\) \+ \d+ = 13", text)
    assert "U = α" in text and "\nbar " in text


@pytest.mark.parametrize("name", ["a.html", "a.md"])
def test_the_trace_report_is_the_answer_the_sheet_and_two_tables(tracer, folder, name):
    tracer(f"trace three-jobs --out {name}")
    lines = rendered(folder / name).splitlines()
    assert lines[2:28] == [
        "Schedule length U = 13",
        "Π = 1 3 2",
        "Stages 1 and 2, in launch order",
        "| job | 1 | 2 | 3 |",
        "| α | 2 | 2 | 3 | time on stage 1",
        "| β | 5 | 6 | 1 | time on stage 2",
        "| γ | 1 | 2 | 3 | time on stage 3",
        "| A | 2 | 4 | 7 | leaves stage 1",
        "| finish | 7 | 10 | 8 | leaves stage 2",
        "| processor | 1 | 2 | 1 | on stage 2",
        "Stage 3, in order of arrival",
        "| position | 1 | 2 | 3 |",
        "| V | 7 | 8 | 10 | sorted finishes",
        "| L | 1 | 3 | 2 | which job",
        "| U | 8 | 11 | 13 | leaves stage 3",
        "Steps 1 to 4",
        "| job | A | processor | max(V(p), A) + β | V after the sort | L after the sort",
        "| 1 | 2 | 1 | 2 + 5 = 7 | |",
        "| 2 | 4 | 2 | 4 + 6 = 10 | 7 10 | 1 2",
        "| 3 | 7 | 1 | max(7, 7) + 1 = 8 | 7 8 10 | 1 3 2",
        "Steps 5 and 6",
        "| position | L | V | γ | U = max(U, V) + γ",
        "| 1 | 1 | 7 | 1 | 7 + 1 = 8",
        "| 2 | 3 | 8 | 3 | max(8, 8) + 3 = 11",
        "| 3 | 2 | 10 | 2 | max(11, 10) + 2 = 13",
        "Gantt chart",
    ]


def test_the_trace_report_follows_the_launch_order_with_processors_to_spare(tracer, folder):
    tracer("trace three-jobs -m 5 --order 3,1,2 --out a.html")
    assert (
        "| 3 | 3 | 1 | 3 + 1 = 4 | |\n"
        "| 1 | 5 | 2 | 5 + 5 = 10 | |\n"
        "| 2 | 7 | 3 | 7 + 6 = 13 | 4 10 13 | 3 1 2\n"
    ) in text_of(folder / "a.html")


def test_a_finer_detail_adds_to_the_trace_report(tracer, folder):
    texts = []
    for detail in ("step", "pass", "line"):
        tracer(f"trace three-jobs --detail {detail} --out a.html")
        texts.append(text_of(folder / "a.html"))
    by_step, by_pass, by_line = texts
    assert by_pass.startswith(by_step) and by_line.startswith(by_step)
    assert len(by_step) < len(by_pass) < len(by_line)


def test_the_check_report_is_the_sheet_in_launch_order_its_working_and_one_chart(tracer, folder):
    """Jobs 3, 1 and 2 finish at 4, 10 and 13, and U is 7, 11 and 15."""
    data = "m: 2\nalpha: 2 2 3\nbeta: 5 6 1\ngamma: 1 2 3\norder: 3 1 2\n"
    (folder / "a.txt").write_text(data + "finish: 10 13 4\nV: _ _ _\nU: 7 11.4 15", "utf-8")
    tracer("check a.txt --out a.html")
    lines = text_of(folder / "a.html").splitlines()
    assert lines[0] == "The length of a schedule · n=3 m=2"
    assert [line.rpartition(" |")[0] for line in lines if line.startswith("|")] == [
        "| job | 3 | 1 | 2",
        "| α | 3 | 2 | 2",
        "| β | 1 | 5 | 6",
        "| γ | 3 | 1 | 2",
        "| finish | 4 ✓ | 10 ✓ | 13 ✓",
        "| position | 1 | 2 | 3",
        "| U | 7 ✓ | 11.4 ✗ | 15 ✓",
    ]
    assert [line for line in lines if line.startswith("job ")] == [
        "job 3: 3 + 1 = 4",
        "job 1: 5 + 5 = 10",
        "job 2: max(4, 7) + 6 = 13",
        "job 3: U(1) = 4 + 3 = 7",
        "job 1: U(2) = max(7, 10) + 1 = 11 (yours: 11.4 ✗)",
        "job 2: U(3) = max(11, 13) + 2 = 15",
    ]
    assert read(folder / "a.html").count("<svg xmlns") == 1


@pytest.mark.parametrize("line", COMMANDS)
def test_every_report_has_the_author_and_the_date(tracer, folder, line):
    before = date.today()
    tracer(f"{line} --author 'Олена Коваль, КН-21' --out a.html")
    head = "Name and group: Олена Коваль, КН-21. Date: {}."
    dates = (before, date.today())  # midnight may pass
    assert text_of(folder / "a.html").splitlines()[1] in map(head.format, dates)


@pytest.mark.parametrize("name", ["a.html", "a.md"])
@pytest.mark.parametrize("option", ["", "--author ' '"])
def test_with_no_author_there_is_a_line_to_write_on(tracer, folder, name, option):
    tracer(f"trace three-jobs {option} --out {name}")
    assert re.match(r"Name and group: _{20,}\. Date", rendered(folder / name).splitlines()[1])


@pytest.mark.parametrize("name", ["a.html", "a.md"])
def test_the_author_stays_text(tracer, folder, name):
    tracer(f"trace three-jobs --author '{ODD} {{date}}' --out {name}")
    assert f"Name and group: {ODD} {{date}}. Date" in rendered(folder / name)


@pytest.mark.parametrize("name", ["a.html", "a.md"])
def test_a_line_break_in_the_author_starts_no_block(tracer, folder, name):
    tracer(f"trace three-jobs --author 'Ann\n\n- KN-21' --out {name}")
    assert re.fullmatch("Name.*Ann.*KN-21.*", rendered(folder / name).splitlines()[1])


@pytest.mark.parametrize("name", ["a.html", "a.md"])
def test_a_title_and_a_name_stay_text(tracer, folder, name):
    data = {"title": ODD, "m": 1, "alpha": [1], "beta": [2], "gamma": [3], "names": [ODD]}
    (folder / "odd.json").write_text(json.dumps(data), encoding="utf-8")
    tracer(f"solve odd.json --out {name}")
    text = rendered(folder / name)
    assert text.startswith(f"{ODD} · n=1") and f"| 1 | {ODD} | 0 – 1" in text


@pytest.mark.parametrize(
    "line",
    [
        "trace a.svg --out ./a.svg",
        "solve a.svg --out a.svg",
        "solve a.svg --svg a.svg",
        "optimize a.svg --out a.svg",
        "check a.svg --blank --out a.svg",
        "check ties a.svg --out a.svg",
        "solve - --out a.svg",
    ],
)
def test_an_input_is_never_overwritten(tracer, folder, monkeypatch, line):
    data = examples()["ties"].read_bytes()
    (folder / "a.svg").write_bytes(data)
    with (folder / "a.svg").open(encoding="utf-8") as stdin:
        monkeypatch.setattr(sys, "stdin", stdin)
        status, _out, err = tracer(line)
    assert status == 2 and "overwrite the input" in err
    assert (folder / "a.svg").read_bytes() == data


@pytest.mark.parametrize("line", ["check ties --blank", "examples ties", "solve ties"])
def test_work_in_a_file_of_that_name_is_kept_aside(tracer, folder, line):
    (folder / "a.yaml").write_bytes(b"U: 10")
    assert "kept as a.old-1.yaml" in tracer(f"{line} --out a.yaml").err
    assert read(folder / "a.old-1.yaml") == "U: 10"


def test_an_untouched_sheet_is_not_kept_aside(tracer, folder):
    for _time in range(2):
        tracer("check ties --blank --out a.yaml")
    assert [path.name for path in folder.iterdir()] == ["a.yaml"]


def test_an_interrupted_command_leaves_the_old_file(tracer, folder, monkeypatch):
    def interrupted(*_arguments):
        yield {"index": 0}
        raise KeyboardInterrupt

    monkeypatch.setattr("tracer.cli.trace.trace_to_dicts", interrupted)
    (folder / "a.json").write_bytes(b"old")
    assert tracer("trace ties --json --out a.json").status == 130
    assert [(path.name, read(path)) for path in folder.iterdir()] == [("a.json", "old")]


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("solve ties --svg x.png", '--svg: The picture is SVG, so "x.png"'),
        ("check article article-right --svg x.pdf", "End it in .svg"),
        ("solve ties --svg x.svg --out ./x.svg", "the same file"),
        ("solve ties --json --out x.md", "not JSON"),
        ("trace ties --out no/x.html", "no such folder"),
        ("examples ties --out no/x.yaml", "no such folder"),
        ("solve nothing --out x.txt", "no such file"),
    ],
)
def test_a_refusal_writes_nothing(tracer, folder, line, message):
    status, _out, err = tracer(line)
    assert status == 2 and message in err and not list(folder.iterdir())
