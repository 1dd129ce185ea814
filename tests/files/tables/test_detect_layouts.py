"""Tables from homework and benchmark files: read with every number accounted for, or refused."""

import re
from contextlib import suppress

import pytest

from tests.effort import slow_but
from tests.files.reading import data_of, read
from tests.files.tables.writers import random_table
from tracer import Instance
from tracer.errors import InputError
from tracer.files.tables.stage_selection import ColumnSelection, LayoutUnknown

TWO = Instance(1, [7, 2, 9, 5], [4, 8, 3, 6], [0, 0, 0, 0])
THREE = Instance(1, [7, 2, 9, 5], [4, 8, 3, 6], [3, 5, 2, 4])
BY_JOBS = "7 4 3\n2 8 5\n9 3 2\n5 6 4\n"
BY_MACHINES = "7 2 9 5\n4 8 3 6\n3 5 2 4\n"
NAMED = "job;α;β;γ\nVan;7;4;3\nTaxi;2;8;5\nBus;9;3;2\nCar;5;6;4\n"

READ = {
    "job numbers under Job": (
        "Job Saw Drill\n1 7 4\n2 2 8\n3 9 3\n4 5 6",
        TWO,
        "used α = Saw, β = Drill, γ = 0",
    ),
    "job numbers beside a Russian word": (
        "Деталь;1;2;3;4\nПила;7;2;9;5\nДрель;4;8;3;6",
        TWO,
        "used α = Пила, β = Дрель, γ = 0",
    ),
    "an empty corner": (
        "    1  2  3  4\nSaw  7  2  9  5\nDrill  4  8  3  6",
        TWO,
        "used α = Saw, β = Drill, γ = 0",
    ),
    "due dates and weights": (
        "Job,Weight,Saw,Drill,Due date\n1,3,7,4,20\n2,1,2,8,30\n3,2,9,3,35\n4,1,5,6,40",
        TWO,
        'skipped "Weight", "Due date"; used α = Saw, β = Drill, γ = 0',
    ),
    **{
        f"the units {units}": (
            f"Job,Saw,Drill,Due date\n{units}\n1,7,4,20\n2,2,8,30\n3,9,3,35\n4,5,6,40",
            TWO,
            "used α = Saw, β = Drill, γ = 0",
        )
        for units in ("-,-,-,-", ",min,min,h", ",(хв),(хв),(год)")
    },
    "two known headers": ("M2,M1\n4,7\n8,2\n3,9\n6,5", TWO, "used α = M1, β = M2, γ = 0"),
    "two lists": ("alpha: 7 2 9 5\nbeta: 4 8 3 6", TWO, "there are two stages, so γ = 0"),
    "counts, by jobs": (
        "4 3\n" + BY_JOBS,
        THREE,
        'read "4 3" as the counts of jobs and machines; used α = column 1, β = column 2, γ = col',
    ),
    "counts, by machines": ("4 3\n" + BY_MACHINES, THREE, "α = row 2, β = row 3, γ = row 4"),
    "counts of two machines": ("jobs machines\n4 2\n7 4\n2 8\n9 3\n5 6", TWO, '"4 2" as the'),
    "Taillard's head": (
        "number of jobs, number of machines, initial seed, upper bound and lower bound :\n"
        "4 3 873654221 31 29\nprocessing times :\n" + BY_MACHINES,
        THREE,
        '"4 3 873654221 31 29" as the counts',
    ),
    "a seed where a stage could be": ("4 2 91873 31\n7 2 9 5\n4 8 3 6", TWO, "as the counts"),
    "a stage that begins like counts": (
        "4 2 9 31\n7 2 9 5\n4 8 3 6",
        Instance(1, [4, 2, 9, 31], [7, 2, 9, 5], [4, 8, 3, 6]),
        "used α = row 1, β = row 2, γ = row 3",
    ),
    "a job that looks like counts": (
        "Saw,Drill\n4,2\n7,4\n2,8\n9,3\n5,6",
        Instance(1, [4, 7, 2, 9, 5], [2, 4, 8, 3, 6], [0] * 5),
        "used α = Saw",
    ),
    "pairs of machine and time": (
        "4 3\n0 7 1 4 2 3\n0 2 1 8 2 5\n0 9 1 3 2 2\n0 5 1 6 2 4",
        THREE,
        "α = column 2, β = column 4, γ = column 6",
    ),
    "helper rows": (
        "| k | 1 | 2 | 3 | 4 |\n|---|---|---|---|---|\n| a | 7 | 2 | 9 | 5 |\n"
        "| b | 4 | 8 | 3 | 6 |\n| c | 3 | 5 | 2 | 4 |\n| a + b | 11 | 10 | 12 | 11 |",
        THREE,
        'skipped "a + b"; used α = a, β = b, γ = c',
    ),
    "a program's list": ("p = [[7, 4, 3], [2, 8, 5], [9, 3, 2], [5, 6, 4]]", THREE, "column 3"),
    "three bare rows of two": (
        "7 2\n4 8\n3 5",
        Instance(1, [7, 2], [4, 8], [3, 5]),
        "used α = row 1",
    ),
    "a title with a number": ("Задача 2\n" + BY_MACHINES, THREE, "used α = row 2"),
    "a column of sums": (
        "Job;Saw;Drill;Total\nVan;7;4;11\nBus;2;8;10",
        Instance(1, [7, 2], [4, 8], [0, 0]),
        'skipped "Total"',
    ),
    "a total": (NAMED + "Total;23;21;14", THREE, 'skipped "Total 23 21 14"'),
    "a mistyped total": (NAMED + "Total;23;20;14", THREE, 'skipped "Total 23 20 14"'),
    "a subtotal": (NAMED.replace("Bus", "Итого;9;12;8\nBus"), THREE, 'skipped "Итого 9 12 8"'),
    "summaries": (NAMED + "Max;9;8;5\nMin;2;3;2\nMean;5,8;5,25;3,5", THREE, '"Min 2 3 2", "Mean'),
    "a summary on top": (NAMED.replace("Van", "Max;9;8;5\nVan"), THREE, 'skipped "Max 9 8 5"'),
    **{
        f"a job called {name} in place of {other}": (
            NAMED.replace(other, name),
            THREE,
            f'read "{name}" as a job',
        )
        for name in ("Max", "Min", "Total")
        for other in ("Van", "Taxi", "Car")
    },
}


@pytest.mark.parametrize("kind", READ)
def test_a_layout_is_read_and_its_notice_says_how(kind):
    text, shop, notice = READ[kind]
    assert data_of(text, m=1) == shop
    assert notice in read(text, m=1)[1]


# The problem, and the instance that the first fix gives.
ASKED = {
    "a first column 1, 2, 3": ("1 7 4\n2 2 8\n3 9 3\n4 5 6", "column 1 go up by one", TWO),
    "job numbers with a point": ("1.0 7 4\n2.0 2 8\n3.0 9 3\n4.0 5 6", "go up by one", TWO),
    "a first row 1, 2, 3": ("1 2 3 4\n7 2 9 5\n4 8 3 6", "row 1 go up by one", TWO),
    "an unknown word for a job": (
        "Партия;Saw;Drill\n1;7;4\n2;2;8\n3;9;3\n4;5;6",
        "Партия go up by one",
        TWO,
    ),
    "four stages": (
        "job;A;B;C;D\n1;7;4;3;1\n2;2;8;5;1\n3;9;3;2;8\n4;5;6;4;2",
        "Cannot tell",
        THREE,
    ),
    "a column beside two stages": (
        "M1;M2;Paint\n7;4;3\n2;8;5\n9;3;2\n5;6;4",
        "Paint may or may not be a third",
        TWO,
    ),
    "a third column of sums": (
        "Saw;Drill;Both\n7;4;11\n2;8;10\n9;3;12\n5;6;11",
        "Both can be worked out",
        Instance(1, TWO.alpha, TWO.beta, [11, 10, 12, 11]),
    ),
    "two headers over three rows": (
        "Saw,Drill\n7,4\n2,8\n9,3",
        "could be jobs or stages",
        Instance(1, [7, 2, 9], [4, 8, 3], [0, 0, 0]),
    ),
    "counts that do not agree": ("5 3\n" + BY_JOBS, "Cannot tell", None),
    "a square under counts": ("3 3\n7 4 3\n2 8 5\n9 3 2", "could be jobs or stages", None),
    "a job shop in pairs": ("2 2\n0 7 1 4\n1 2 0 8", "Cannot tell", None),
    "Max, across": (
        "Job;Max;Van;Bus;Car\nSaw;7;2;9;5\nDrill;4;8;3;6",
        "jobs or",
        None,
    ),
    "labels glued to numbers": ("M17 2 9 5\nM24 8 3 6\nM33 5 2 4", "seem to name stages", None),
    "two numbers in a sentence": ("Homework 3 of 12", "Cannot tell", None),
}


@pytest.mark.parametrize("kind", ASKED)
def test_an_ambiguous_table_is_refused_with_fixes_that_work(kind):
    text, problem, shop = ASKED[kind]
    with pytest.raises(LayoutUnknown, match=problem) as refusal:
        read(text, m=1)
    fixed = [data_of(text, m=1, selection=fix.selection) for fix in refusal.value.fixes]
    assert shop is None or fixed[0] == shop


@pytest.mark.parametrize(
    ("selection", "columns"),
    [
        (ColumnSelection(False, (4, 2, 3)), (THREE.gamma, THREE.alpha, THREE.beta)),
        (ColumnSelection(False, (0, 2, 3)), (TWO.gamma, THREE.alpha, THREE.beta)),
        (ColumnSelection(True, (2, 3, 0)), ([7, 4, 3], [2, 8, 5], [0, 0, 0])),
    ],
)
def test_a_selection_outweighs_the_headers(selection, columns):
    assert data_of(NAMED, m=1, selection=selection) == Instance(1, *columns)


def test_what_a_selection_leaves_out_is_named():
    assert read(NAMED, m=1, selection=ColumnSelection(False, (2, 3, 0)))[1].startswith(
        'file: skipped "γ"'
    )


@pytest.mark.parametrize("first_seed", slow_but(range(0, 2000, 500), quick=[0]))
def test_any_table_reads_back_the_same_or_is_refused(first_seed):
    read_back = 0
    for seed in range(first_seed, first_seed + 500):
        shop, text = random_table(seed)
        try:
            assert data_of(text, m=1) == shop, text
            read_back += 1
        except LayoutUnknown as refusal:
            for fix in refusal.fixes:
                assert read(text, m=1, selection=fix.selection)[0].n >= 1
        except InputError:
            continue
    assert read_back > 450


def test_a_number_added_anywhere_is_used_or_named_or_refused():
    read_at_all = 0
    for seed in range(600):
        lines = random_table(seed)[1].splitlines()
        at = seed % (len(lines) + 1)
        separator = re.search(r"[;\t,|]|$", lines[len(lines) // 2])[0] or "  "
        lines.insert(at, ["777", f"Budget{separator}777", f"777{separator}777"][seed % 3])
        with suppress(InputError):
            shop, notice = read("\n".join(lines), m=1)
            read_at_all += 1
            used = [*shop.alpha, *shop.beta, *shop.gamma, *(shop.names or ()), shop.title]
            is_in_a_skipped_line = re.search("skipped.*(777|Budget|row|column)", notice)
            assert "777" in " ".join(map(str, used)) or is_in_a_skipped_line, lines
    assert read_at_all > 50


@pytest.mark.parametrize(("labels", "last"), [("1 2 3 4", "Вместе"), ("Van Taxi Bus Car", "")])
def test_a_last_line_of_sums_is_no_job_if_its_label_is_unlike_the_others(labels, last):
    rows = zip([*labels.split(), last], [*BY_JOBS.splitlines(), "23 21 14"], strict=True)
    text = "job;α;β;γ\n" + "\n".join(f"{label};{row.replace(' ', ';')}" for label, row in rows)
    assert data_of(text, m=1) == THREE


def test_a_column_of_names_counts_though_the_first_job_has_none():
    assert read("α;β;γ;name\n1;2;3\n4;5;6;Van", m=1)[0].names == ("", "Van")


def test_own_labels_that_are_joined_to_their_first_numbers():
    text = "Saw 7; 2; 9; 5; 1\nDrill 4; 8; 3; 6; 1\nPaint 3; 5; 2; 4; 1"
    assert data_of(text, m=1) == Instance(1, [7, 2, 9, 5, 1], [4, 8, 3, 6, 1], [3, 5, 2, 4, 1])


def test_a_first_job_with_no_durations_is_not_a_line_of_units():
    with pytest.raises(InputError, match="line 2, column 2"):
        read(NAMED.replace("7;4;3", "N/A;N/A;N/A"), m=1)
