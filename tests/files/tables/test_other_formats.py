"""Benchmark files and textbook tables are read; other formats are refused with no false cause."""

import pytest

from tests.files.reading import data_of, read, workbook
from tracer import Instance, load
from tracer.errors import InputError
from tracer.files.tables.stage_selection import ColumnSelection, LayoutUnknown

ALPHA, BETA, GAMMA = [7, 2, 9, 5], [4, 8, 3, 6], [3, 5, 2, 4]
BY_JOBS = "7 4 3\n2 8 5\n9 3 2\n5 6 4\n"
BY_MACHINES = "7 2 9 5\n4 8 3 6\n3 5 2 4\n"
PAIRS = "0 7 1 4 2 3\n0 2 1 8 2 5\n0 9 1 3 2 2\n0 5 1 6 2 4\n"


def question_about(content):
    with pytest.raises(LayoutUnknown) as refusal:
        read(content, m=1)
    return refusal.value


@pytest.mark.parametrize("head", ["4\n3\n1 5 1\n", "4 3\n1 5 1\n", "size\n4 3\nshop\n1 5 1\n"])
@pytest.mark.parametrize("matrix", [BY_JOBS, BY_MACHINES, PAIRS])
def test_a_hybrid_benchmark_gives_m(head, matrix):
    assert data_of(head + matrix) == Instance(5, ALPHA, BETA, GAMMA)
    assert 'read "4 3 1 5 1" as the counts' in read(head + matrix)[1]


def test_a_hybrid_benchmark_of_two_stages():
    assert data_of("4\n2\n1 5\n7 4\n2 8\n9 3\n5 6") == Instance(5, ALPHA, BETA, [0] * 4)


@pytest.mark.parametrize("start", ["4 2\n3 5\n", "4 2\n1 5\n", "Saw  Drill\n4 2\n1 5\n"])
def test_two_columns_of_jobs_may_begin_like_a_hybrid_benchmark(start):
    assert read(start + "7 4\n2 8\n9 3\n5 6", m=1)[0].n == 6


def test_a_square_hybrid_benchmark_is_asked_about_and_keeps_its_m():
    text = "3 3\n1 5 1\n7 4 3\n2 8 5\n9 3 2"
    assert [str(fix.selection) for fix in question_about(text).fixes] == [
        "--columns 1,2,3",
        "--rows 3,4,5",
    ]
    shop = data_of(text, selection=ColumnSelection(False, (1, 2, 3)))
    assert shop == Instance(5, [7, 2, 9], [4, 8, 3], [3, 5, 2])


@pytest.mark.parametrize("machines", ["2 5 1", "1 5 2", "1 5 1 1"])
def test_other_numbers_of_machines_are_refused_by_name(machines):
    stages = len(machines.split())
    with pytest.raises(InputError, match=f'line 3: The line "{machines}" .* 1, m and 1'):
        read(f"2\n{stages}\n{machines}\n" + ("7 " * stages + "\n") * 2)


@pytest.mark.parametrize("separator", [" ", "  ", ","])
@pytest.mark.parametrize(
    "header", ["Job,I,II,III", "Job,A,B,C", "Номер детали,1,2,3", "Lot,11,14,20", ",11,14,20"]
)
@pytest.mark.parametrize(
    "labels",
    [
        ("Machine A", "Machine B", "Machine C"),
        ("Станок А", "Станок Б", "Станок В"),
        ("Перший верстат", "Другий верстат", "Третій верстат"),
        ("Cutting time", "Sewing time", "Packing time"),
    ],
)
def test_rows_that_name_stages_are_the_stages(labels, header, separator):
    text = "{}\n{},7,2,9\n{},4,8,3\n{},3,5,2".format(header, *labels).replace(",", separator)
    assert data_of(text, m=1) == Instance(1, [7, 2, 9], [4, 8, 3], [3, 5, 2])


def test_columns_with_labels_of_two_words():
    text = "Job Machine A Machine B Machine C\nI 7 4 3\nII 2 8 5\nIII 9 3 2"
    assert data_of(text, m=1) == Instance(1, [7, 2, 9], [4, 8, 3], [3, 5, 2])


@pytest.mark.parametrize("first", [0, 1])
def test_numbers_that_count_the_rows_belong_to_the_labels(first):
    text = f"Cutting machine {first} 7 2 9 5\nSewing machine {first + 1} 4 8 3 6"
    assert data_of(text, m=1) == Instance(1, ALPHA, BETA, [0] * 4)


def test_words_stay_apart_if_the_header_has_a_cell_for_each():
    assert read("Job Name α β γ\nJ1 Van 7 4 3\nJ2 Bus 2 8 5", m=1)[0].names == ("Van", "Bus")


@pytest.mark.parametrize("labels", ["A B C D", "I II III IV"])
def test_a_fourth_machine_is_not_skipped(labels):
    rows = [f"Machine {label} 7 2 9" for label in labels.split()]
    assert "stages in the table is 4" in question_about("\n".join(["Job I II III", *rows])).problem


UNKNOWN = {
    "two instances with seeds": f"4 3 873654221 31\n{BY_MACHINES}4 3 379008056 28\n{BY_MACHINES}",
    "two instances as wide as their counts": f"4 3 8736\n{BY_JOBS}5 3 3790\n{BY_JOBS}1 1 1",
    "two instances with titles": f"instance a\n4 3\n{PAIRS}instance b\n4 3\n{PAIRS}",
    "two hybrid instances": f"4\n3\n1 2 1\n{BY_JOBS}" * 2,
    "a block for each job": "3\n2\n555\n0\n20\n7 4\n1\n25\n2 8\n2\n30\n9 3",
    "a wide matrix": "7 2 9 5 1\n" * 4,
}


@pytest.mark.parametrize("kind", UNKNOWN)
def test_an_unknown_format_gets_no_cause_and_no_option(kind):
    question = question_about(UNKNOWN[kind])
    assert question.problem == "Cannot tell which numbers are the durations on the three stages."
    assert question.fixes == []


def test_repeated_labels_get_no_option():
    assert question_about("Job 1\nM1 7\nM2 4\nM3 3\nJob 2\nM1 2\nM2 8\nM3 5").fixes == []


def test_a_lone_number_below_a_matrix_is_the_line_that_is_named():
    with pytest.raises(InputError, match=r"line 5: .* is 1, not 3"):
        read(BY_JOBS + "31", m=1)


def test_counts_are_not_trusted_to_say_which_is_the_number_of_stages():
    assert question_about("3 4\n" + BY_JOBS).problem.startswith('If "3 4" counts the jobs and then')


def test_one_short_line_is_named_and_no_comma_is_blamed():
    with pytest.raises(InputError, match=r"line 3: .* is 2, not 3\. Give every line"):
        read("α β γ\n7 4 3\n2 8\n9 3 2", m=1)


@pytest.mark.parametrize(
    "text",
    [
        '{"name": "a", "times": [[7, 4, 3], [2, 8, 5]]}',
        '{"jobs": 2, "times": [[7, 4, 3], [2, 8, 5]]}',
        '{"jobs": [{"id": 1, "times": [7, 4, 3]}]}',
    ],
)
def test_json_of_another_program(text):
    with pytest.raises(InputError, match="Cannot tell which numbers are the durations"):
        read(text, "shop.json")


@pytest.mark.parametrize(
    "content",
    [
        "20\nSaw;Drill;Paint\n7;4;3",
        "7;4;3\n2;8;5\nM1;M2;M3\n1;2;1",
        workbook([["M1", "M2", "M3"], [1, 2, 1]], [[7, 4, 3], [2, 8, 5]]),
    ],
    ids=["a guess", "known headers", "sheets"],
)
def test_a_single_job_beside_other_numbers_is_a_question(content):
    assert question_about(content).problem.startswith("Only one job")


def test_a_single_job_with_a_due_date_and_a_total_is_read():
    text = "Job;M1;M2;Due\n1;7;4;20\nTotal;7;4;20"
    assert data_of(text, m=1) == Instance(1, [7], [4], [0])


@pytest.mark.parametrize(
    "third",
    [
        "11 10 12 11",
        "3 6 6 1",
        "28 16 27 30",
        "4 2 3 5",
        "7 8 9 6",
        "5.5 5 6 5.5",
        "1.75 0.25 3 0.83",
    ],
)
def test_a_third_row_worked_out_from_the_others_is_a_question(third):
    question = question_about(f"7 2 9 5\n4 8 3 6\n{third}")
    assert "row 3 can be worked out" in question.problem
    assert [(str(fix.selection), fix.result) for fix in question.fixes] == [
        ("--rows 1,2,3", f"jobs: 4; job 1 has α = 7, β = 4, γ = {third.split()[0]}"),
        ("--rows 1,2,0", "jobs: 4; job 1 has α = 7, β = 4, γ = 0"),
    ]


def test_a_third_stage_may_equal_the_first():
    assert read("3 2 1 5\n4 8 3 6\n3 2 1 5", m=1)[0].n == 4


def test_a_column_that_is_chosen_as_a_stage_has_no_other_role(folder):
    (folder / "a.csv").write_text("job,cut,glue\n7,4,3\n2,8,5\n9,3,2\n5,6,4", encoding="utf-8")
    assert load("a.csv", m=1, columns=[1, 2, 3]) == Instance(1, ALPHA, BETA, GAMMA)


def test_an_empty_column_is_not_the_column_of_names():
    assert read(",,α,β,γ\n,Axle,7,4,3\n,Bolt,2,8,5", m=1)[0].names == ("Axle", "Bolt")


SHOP = Instance(1, ALPHA, BETA, GAMMA)
JOBS = ["7, 4, 3", "2, 8, 5", "9, 3, 2", "5, 6, 4"]


@pytest.mark.parametrize("labels", ["I II III", "1 2 3", "a b c"])
@pytest.mark.parametrize("rule", [":-:", "-", "---:"])
def test_three_labelled_rows_under_many_names_are_the_stages(labels, rule):
    rows = [
        f"{label} {row}"
        for label, row in zip(labels.split(), BY_MACHINES.splitlines(), strict=True)
    ]
    lines = [" A B C D", " ".join([rule] * 5), *rows]
    assert data_of("\n".join(f"|{line.replace(' ', '|')}|" for line in lines), m=1) == SHOP


@pytest.mark.parametrize("corner", ["", "Job", "Станок"])
def test_numbers_over_the_columns_are_no_job(corner):
    rows = [f"J{job},{times}" for job, times in enumerate(JOBS, 1)]
    assert data_of("\n".join([f"{corner},1,2,3", *rows]), m=1) == SHOP


@pytest.mark.parametrize("form", ["{} ({})", "{}: [{}]", "Job {} = ({})"])
@pytest.mark.parametrize("between", [", ", "\n"])
def test_jobs_in_brackets(form, between):
    text = between.join(map(form.format, "BCDE", JOBS))
    assert data_of(text, m=1) == SHOP
    pairs = between.join(map(form.format, "BCD", (times[:4] for times in JOBS)))
    assert data_of(pairs, m=1) == Instance(1, ALPHA[:3], BETA[:3], [0] * 3)


@pytest.mark.parametrize(
    "text",
    [
        "job,stage,time\n1,1,7\n1,2,4\n1,3,3\n2,1,2\n2,2,8\n2,3,5",
        "Деталь;Станок;Время\nВал;1;7\nОсь;1;2\nВал;2;4\nОсь;2;8",
        "1 1 7\n1 2 4\n2 1 2\n2 2 8",
        "TIMES = [7, 2, 9, 5, 1]",
        "[7, 2, 9, 5, 1]",
        "Времена 7, 2, 9, 5",
    ],
)
def test_operations_and_a_single_list_are_not_taken_for_jobs(text):
    assert question_about(text).problem.startswith(("Cannot tell", "Only one job"))


@pytest.mark.parametrize(
    "text", ["Job;I;II;III\nVan;5;1;3\nBus;6;2;7", "Станок;1;2\nI;5;6\nII;1;2\nIII;3;7"]
)
def test_a_numeral_is_not_the_index_of_a_job(text):
    assert data_of(text, m=1) == Instance(1, [5, 6], [1, 2], [3, 7])


def test_numbers_in_the_brackets_of_names_are_no_durations():
    text = "name;α;β;γ\nВал (2,5);7;4;3\nОсь (1,5);2;8;5"
    assert data_of(text, m=1) == Instance(1, [7, 2], [4, 8], [3, 5])


def test_a_long_list_of_a_program_is_read_whole():
    assert read("p = [" + "[17, 42, 35], " * 3000 + "]", m=1)[0].n == 3000


def test_a_column_that_counts_up_is_passed_over_only_before_two_stages():
    assert data_of("lot;M1;M2\n1;7;4\n2;2;8", m=1) == Instance(1, [7, 2], [4, 8], [0, 0])
    for text in ("M1;lot;M2\n7;1;4\n2;2;8", "M1;M2;lot\n7;4;1\n2;8;2"):
        assert "lot may or may not be a third" in question_about(text).problem
