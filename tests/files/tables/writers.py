"""An instance written as a table, in a layout that a seed chooses, with whatever people add."""

from decimal import Decimal
from random import Random

from tracer import Instance

KNOWN_HEADERS = [
    ("alpha", "beta", "gamma"),
    ("α", "β", "γ"),
    ("M1", "M2", "M3"),
    ("Stage 1", "Stage 2", "Stage 3"),
    ("Станок 1", "Станок 2", "Станок 3"),
    ("Етап 1, хв", "Етап 2, хв", "Етап 3, хв"),
]
OWN_HEADERS = [("Cut", "Glue", "Pack"), ("Токарный", "Фрезерный", "Сборка"), ("A", "B", "C")]
JOB_HEADERS = ["Job", "№", "Деталь", "Робота", "Task"]
EXTRA_HEADERS = ["Due date", "Weight", "Срок", "Priority", "Ціна"]
NAMES = ["Van", "Taxi", "Bus", "Max", "Вал", "Ось", "Total", "Q", "Диск", "Min"]
TITLES = ["Variant 7", "Задача 2", "Homework 3 of 12", "Лабораторна робота", "Таблица 1.2"]
NOTES = ["Times are in minutes", "Hand in by 12 May", "Источник: методичка, с. 14", "2 attempts"]


def random_table(seed):
    """The instance, with m = 1, and its text."""
    random = Random(seed)
    stages, n = random.choice([2, 3, 3]), random.randint(1, 9)
    longest = random.choice([3, 9, 99])
    jobs = [[random.randint(0, longest) for _stage in range(stages)] for _job in range(n)]
    write = random.choice([_with_headers] * 4 + [_with_counts, _bare])
    if write is _with_headers and random.random() < 0.3:
        jobs = [[Decimal(time) / 2 for time in job] for job in jobs]
    if write is _bare and _is_also_another_bare_table(jobs):
        write = _with_headers
    columns = [[str(job[stage]) if stage < stages else 0 for job in jobs] for stage in range(3)]
    return Instance(1, *columns), write(jobs, random)


def _is_also_another_bare_table(jobs):
    """Some two-stage tables are, letter for letter, other instances in other layouts."""
    is_three_stages = len(jobs) == 3
    is_two_numbered_jobs = len(jobs) == 4 and jobs[0] == [1, 2]
    begins_with_counts = sorted(jobs[0]) == sorted([len(jobs) - 1, 2])
    if jobs[0] == [len(jobs) - 2, 2] and jobs[1][0] == 1:  # counts, and machines on two stages
        return True
    return len(jobs[0]) == 2 and (is_three_stages or is_two_numbered_jobs or begins_with_counts)


def _with_headers(jobs, random):
    headers = random.choice(KNOWN_HEADERS + OWN_HEADERS)
    rows = [list(headers[: len(jobs[0])]), *map(list, jobs)]
    for extra in random.sample(EXTRA_HEADERS, random.choice([0, 0, 1, 2])):
        at = random.choice([0, len(rows[0]), len(rows[0])])
        for row, cell in zip(rows, [extra, *(random.randint(1, 60) for _ in jobs)], strict=True):
            row.insert(at, cell)
    numbers = range(1, len(jobs) + 1)
    labels = random.choice([None, numbers, [f"J{job}" for job in numbers], _names(jobs, random)])
    if labels:
        sums = [sum(column) for column in zip(*rows[1:], strict=True)]
        corner = random.choice(JOB_HEADERS)
        rows = [[label, *row] for label, row in zip([corner, *labels], rows, strict=True)]
        if random.random() < 0.2:
            rows.append([random.choice(["Итого", "Sum"]), *sums])
    # Transposed, a few named jobs under unknown headers are the stages of another instance.
    may_transpose = headers in KNOWN_HEADERS or len(jobs) > 3
    return _framed(_transpose(rows) if may_transpose and random.random() < 0.3 else rows, random)


def _names(jobs, random):
    """Among them may be Max, Min and Total, where their numbers are not those of a summary."""
    names = random.sample(NAMES, len(jobs))
    summaries = {"Max": max, "Min": min, "Total": sum}
    plain = [job for name, job in zip(names, jobs, strict=True) if name not in summaries]
    for i, name in enumerate(names):
        for others in filter(None, (jobs[:i], plain) if name in summaries else ()):
            summary = [summaries[name](column) for column in zip(*others, strict=True)]
            differences = [a for a, b in zip(summary, jobs[i], strict=True) if a != b]
            if len(differences) <= (1 if name == "Total" else 0):
                return None
    return names


def _with_counts(jobs, random):
    counts = [len(jobs), len(jobs[0])]
    style = random.choice(["by jobs", "by machines", "Taillard", "pairs"])
    if style == "Taillard":
        counts += [random.randint(10**6, 10**9), 300, 280]
    if style == "pairs":
        rows = [[cell for pair in enumerate(job) for cell in pair] for job in jobs]
    else:
        rows = jobs if style == "by jobs" else _transpose(jobs)
    if len(counts) == len(rows[0]) == len(rows) == 2:  # three bare rows are the stages
        return _with_headers(jobs, random)
    heading = random.choice(["", "number of jobs, number of machines\n", "instance 4\n"])
    return heading + "".join(" ".join(map(str, row)) + "\n" for row in [counts, *rows])


def _bare(jobs, random):
    return _framed(_transpose(jobs) if random.random() < 0.5 else jobs, random)


def _transpose(rows):
    return [list(column) for column in zip(*rows, strict=True)]


def _framed(rows, random):
    """With a separator, and perhaps a title and a note."""
    separator = random.choice([";", "\t", ",", "  ", "|"])
    lines = [separator.join(_cell(cell, separator, random) for cell in row) for row in rows]
    if separator == "|":
        lines = [f"| {line} |" for line in lines]
    if random.random() < 0.4:
        lines.insert(0, random.choice(TITLES))
    if random.random() < 0.3:
        lines += ["", _cell(random.choice(NOTES), separator, random)]
    return "\n".join(lines) + "\n"


def _cell(value, separator, random):
    text = str(value)
    if isinstance(value, Decimal) and separator != "," and random.random() < 0.5:
        text = text.replace(".", ",")
    return f'"{text}"' if separator == "," and "," in text else text
