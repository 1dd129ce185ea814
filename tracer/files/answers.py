"""Answer sheets in and out."""

from collections.abc import Mapping, Sequence

from tracer.checking.answer import ASKED, FIELDS, Answer, Row, RowName, round_rows, round_sizes
from tracer.core.instance import Instance
from tracer.core.schedule import length
from tracer.core.time import Time
from tracer.errors import InputError, quoted
from tracer.files.documents import Document, pairs_of
from tracer.files.instances import dump_instance, yaml_list
from tracer.files.keyed.fields import Column, Fields
from tracer.files.keyed.instance_keys import FILE_KEYS, INSTANCE_KEYS
from tracer.files.keyed.tree import Items, Node, Pairs, Scalar, yaml_text
from tracer.files.numbers import Readings, is_blank, is_number, parse_number
from tracer.files.origin import Origin
from tracer.files.tables.cells import Table
from tracer.files.tables.labels import part_labels_from_values
from tracer.files.tables.layout import counts_up, note_skipped
from tracer.files.words import key_meant
from tracer.language import _

ANSWER_KEYS = (*FIELDS, "rounds")


def answer_in(document: Document, origin: Origin, instance: Instance) -> Answer:
    """The answer that a file holds, as a whole or in its `answer:` block. It may be blank."""
    if isinstance(document, list):
        return _from_table(document[0], instance)
    # Beside an instance, `processors` is m and `π` is the launch order.
    keys = (*FILE_KEYS, *ANSWER_KEYS) if holds_instance(document) else (*ANSWER_KEYS, *FILE_KEYS)
    fields = Fields(document, keys, origin)
    fields.require_known_format()
    if "answer" in fields and is_number(getattr(fields.node("answer"), "text", "")):
        return Answer.of(U=_row(fields, "answer", [1]))  # a lone number is the length
    if "answer" in fields:
        fields = Fields(fields.node("answer"), ANSWER_KEYS, origin, strict=True)
    rows = {key: _row(fields, key, row_lengths(key, instance.n)) for key in FIELDS}
    if instance.n == 2 and "U" in fields:
        rows["U"] = _two_us_or_one(fields, instance) or rows["U"]
    return Answer({**Answer.of(**rows).rows, **_rounds(fields, instance)})


def _two_us_or_one(fields: Fields, instance: Instance) -> Row:
    """With two jobs, `8,5` is both U's or the length 8.5. The student gets the benefit."""
    entries = ",".join(fields.readings("U").fitting()).split(",")
    if len(entries) != 2 or not all(entry.isdecimal() for entry in entries):
        return ()
    rows = (tuple(map(parse_number, entries)), (parse_number(",".join(entries)),))
    return next((row for row in rows if row[-1] == length(instance)), ())


def holds_instance(document: Document) -> bool:
    return any(
        key_meant(key.text, INSTANCE_KEYS) in ("alpha", "jobs")
        for key, _value in pairs_of(document)
    )


def holds_only_answer(document: Document) -> bool:
    answered = any(
        key_meant(key.text, ("answer", "finish", "rounds", "V", "U"))
        for key, _value in pairs_of(document)
    )
    return answered and not holds_instance(document)


def identity_of(document: Document) -> dict[str, str]:
    """The `student` and `id` of a handout."""
    keyed = ((key_meant(key.text, ("student", "id")), value) for key, value in pairs_of(document))
    return {key: value.text.strip() for key, value in keyed if key and isinstance(value, Scalar)}


def tree_of(value: object) -> Node:
    """Python lists and dictionaries as the tree that the same answer in YAML would give."""
    if isinstance(value, Mapping):
        return Pairs([(Scalar(str(key), 0), tree_of(item)) for key, item in value.items()], 0)
    if isinstance(value, Sequence) and not isinstance(value, str):
        return Items([tree_of(item) for item in value], 0)
    return Scalar("_" if value is None else str(value), 0)


def field_named(label: str) -> str | None:
    """The row that a table's label names. There a small `a` is more likely α than A."""
    if label.strip() in ("A", "A(k)"):
        return "A"
    return key_meant(label, ASKED)


def parse_entry(text: str) -> Time | None:
    return None if is_blank(text) else parse_number(text.strip("_ "))  # a _ may be left beside it


def parse_row(column: Column, key: str, counts: Sequence[int]) -> Row:
    """A row of one of these lengths. A shorter one is refused: the gap could be anywhere."""
    row = tuple(column.parsed(parse_entry, lambda position: f"{key}({position})"))
    if len(row) in counts:
        return row
    if all(entry is None for entry in row):
        return ()
    message = _(
        "The number of entries in {key} is {count}, not {expected}. Write _ for each one that"
        " you leave blank, and decimals with a point if commas part the entries."
    )
    raise InputError(message.format(key=key, count=len(row), expected=counts[0]), column.place)


def row_lengths(key: str, n: int) -> tuple[int, ...]:
    """A row has an entry for each job, but U may be the length alone."""
    return (n, 1) if key == "U" else (n,)


def _readings(fields: Fields, key: str) -> Readings:
    readings = fields.readings(key) if key in fields else Readings([])
    lone = readings.likely[0] if len(readings.likely) == 1 else ""
    # Unless it is the length, a lone `1,2` is more likely two entries than one.
    return Readings(lone.split(","), [lone]) if "," in lone and key != "U" else readings


def _row(fields: Fields, key: str, counts: Sequence[int]) -> Row:
    texts = _readings(fields, key).fitting(*counts)
    return parse_row(fields.column(key, texts), key, counts) if texts else ()


def _rounds(fields: Fields, instance: Instance) -> dict[RowName, Row]:
    """A round's length tells which sort it follows, so any of them may be left out."""
    sizes = round_sizes(instance)
    rounds: dict[RowName, Row] = {}
    next_size = sizes[0]
    for node in fields.items("rounds") if "rounds" in fields else ():
        if isinstance(node, Scalar) and is_blank(node.text):
            continue
        sort = Fields(node, ("V", "L"), fields.origin, strict=True)
        M = len(_readings(sort, "L").likely or _readings(sort, "V").fitting(next_size))
        if M and not next_size <= M <= instance.n:
            message = _(
                "The number of entries in this round is {count}. The sorts have from {first} to"
                " {last}: give each once, in order, with _ for a blank."
            ).format(count=M, first=sizes[0], last=sizes[-1])
            raise InputError(message, sort.place())
        if M:
            for array in ("V", "L"):
                if row := _row(sort, array, [M]):
                    rounds[RowName(array, M)] = row
            next_size = M + 1
    return rounds


def _from_table(table: Table, instance: Instance) -> Answer:
    """A table whose columns, or rows, are headed finish, processor, V, L or U."""
    header = next((line for line in table.lines if _is_answer_header(line.cells)), None)
    if not header:  # under one, `L 200` is a job's name
        part_labels_from_values(table)
    lines = table.lines
    if len(lines) == 1 and is_number(lone := table.separator.join(lines[0].filled)):
        return Answer.of(U=(parse_entry(lone),))
    columns: list[tuple[str, Column]] = []
    if header:
        body = lines[lines.index(header) + 1 :]
        note_skipped(table, lines[: lines.index(header)])
        for i, label in enumerate(header.cells):
            places = [table.place(line.number, i) for line in body]
            texts = [line.cell(i) for line in body]
            columns.append((label, Column(texts, table.place(header.number), places.__getitem__)))
    for line in () if header else lines:
        start = line.cells.index(line.filled[0]) + 1
        texts = line.cells[start:]
        places = [table.place(line.number, i) for i in range(start, len(line.cells))]
        columns.append(
            (line.filled[0], Column(texts, table.place(line.number), places.__getitem__))
        )
    return _from_columns(columns, table.origin, instance)


def _is_answer_header(cells: list[str]) -> bool:
    keys = [key_meant(cell, ASKED) for cell in cells]
    return any(keys) and not any(cell[:1].isdigit() or cell == "_" for cell in cells)


def _from_columns(columns: list[tuple[str, Column]], origin: Origin, instance: Instance) -> Answer:
    rows: dict[str, Row] = {}
    has_stage_b = any(label == "B" for label, _column in columns)
    for label, column in columns:
        key = field_named(label.rstrip(":= "))
        if key == "A" and has_stage_b:  # the stages are called A, B and C
            key = None
        if key in rows:
            raise InputError(_("{key} is given twice. Keep one.").format(key=key), column.place)
        if key:
            rows[key] = parse_row(column, key, row_lengths(key, instance.n))
        elif sorted(column.texts) == sorted(map(str, instance.order)):
            if not counts_up(column.texts):
                message = _("List the jobs by number, from 1 to {n}.").format(n=instance.n)
                raise InputError(message, column.place)
        elif label:
            origin.note(_("skipped {value}").format(value=quoted(label)))
    return Answer.of(**rows)


def blank_answer(instance: Instance, with_rounds: bool = True) -> Answer:
    names = list(map(RowName, FIELDS))
    if with_rounds:
        names += round_rows(round_sizes(instance)[:-1])
    return Answer({name: (None,) * (name.M or instance.n) for name in names})


def dump_sheet(
    instance: Instance, answer: Answer, identity: Mapping[str, str] | None = None
) -> str:
    """An instance with its `answer:` block, and a comment on what each row asks for."""
    lines = [
        "# " + _("Put your numbers in place of the _ marks. Write decimals like 0.5."),
        "answer:",
    ]
    rounds_written: set[int] = set()
    for name in sorted(answer.rows, key=lambda name: name.rank):
        if name.M is None:
            lines += [f"  # {name.meaning}", f"  {name.field}: {yaml_list(answer.rows[name])}"]
        elif name.M not in rounds_written:
            if not rounds_written:
                lines += [f"  # {name.meaning}", "  rounds:"]
            V, L = (yaml_list(answer.row(array, name.M)) for array in ("V", "L"))
            lines.append(f"    - {{V: {V}, L: {L}}}")
            rounds_written.add(name.M)
    named = "".join(f"{key}: {yaml_text(text)}\n" for key, text in (identity or {}).items())
    return "\n".join([named + dump_instance(instance), *lines, ""])
