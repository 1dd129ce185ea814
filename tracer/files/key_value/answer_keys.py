"""An answer given by keys: whole rows such as `V: [7, 8]`, or entries such as `V(1) = 7`."""

from collections.abc import Sequence

from tracer.checking.answer import Cell, Row, RowName, round_sizes
from tracer.core.instance import Instance
from tracer.core.schedule import length, schedule
from tracer.core.time import Time
from tracer.errors import InputError, quoted
from tracer.files.answer_rows import Gathered, parse_entry, parse_row, row_lengths
from tracer.files.instance_draft import job_numbers
from tracer.files.key_value.fields import Fields
from tracer.files.key_value.instance_keys import FILE_KEYS, INSTANCE_FORMAT, order_in
from tracer.files.key_value.top_level_keys import (
    ANSWER_KEYS,
    Pair,
    data_and_answer,
    has_data,
    named,
    with_entries_gathered,
)
from tracer.files.key_value.yaml_tree import Node, Pairs, Scalar
from tracer.files.numbers import Readings, is_blank, is_number, parse_number
from tracer.files.source_location import Origin, located
from tracer.language import _


def gather_from_keys(node: Node, origin: Origin, instance: Instance, gathered: Gathered) -> None:
    """From the top of a file, and from its `answer:` block."""
    others, pairs = data_and_answer(node) if isinstance(node, Pairs) else ([], [])
    rest = (
        Pairs(with_entries_gathered(others, origin), node.line) if isinstance(node, Pairs) else node
    )
    fields = Fields(rest, (*ANSWER_KEYS, *FILE_KEYS), origin)
    fields.require_known_format(INSTANCE_FORMAT)
    if isinstance(node, Pairs) and not has_data(node):
        _skip_other_data(fields, instance)
    if "answer" in fields:
        pairs += _pairs_of_block(fields.node("answer"), origin, instance)

    entries = Gathered(instance.n)
    for word, value in pairs:
        key, position = named(word.text, ANSWER_KEYS) or ("", None)
        alone = Fields(Pairs([(Scalar(key, word.line), value)], word.line), [key], origin)
        place = origin.line(word.line)
        if key == "rounds":
            for name, row in _rounds(alone, instance).items():
                gathered.add_row(name, row, place)
        elif position is None:
            gathered.add_row(RowName(key), _whole_row(alone, key, instance), place)
        else:
            with located(place):
                entries.add_entry(Cell(key, position), _entry(word.text, alone.text(key)), place)
    if RowName("finish") not in gathered.rows:
        _take_unsorted_v_for_finish(entries, origin, instance)
    for name, cells in entries.rows.items():
        gathered.add_row(name, tuple(cells), origin.at())


def _entry(name: str, text: str) -> Time | None:
    try:
        return parse_entry(text)
    except InputError as error:
        raise InputError(f"{name}: {error.message}") from None


def _pairs_of_block(block: Node, origin: Origin, instance: Instance) -> list[Pair]:
    if isinstance(block, Scalar) and is_number(block.text):  # a lone number is the length
        return [(Scalar("U", block.line), block)]
    pairs, unknown = [], []
    for word, value in block.pairs if isinstance(block, Pairs) else ():
        if named(word.text, ANSWER_KEYS):
            pairs.append((word, value))
        else:
            unknown.append((word, value))
    rest = Pairs(unknown, block.line) if isinstance(block, Pairs) else block
    fields = Fields(rest, (*ANSWER_KEYS, "order"), origin, strict=True)
    if "order" in fields and not _is_the_launch_order(fields, instance):
        origin.note(_("took π in the answer for L, since it is not the launch order"))
        pairs.append((Scalar("L", fields.lines["order"]), fields.node("order")))
    return pairs


def _skip_other_data(fields: Fields, instance: Instance) -> None:
    """An answer may repeat n, m and π. What differs from the instance is of no use."""
    origin = fields.origin
    for key, own in (("n", instance.n), ("m", instance.m)):
        text = fields.text(key)
        if key in fields and not (is_number(text) and parse_number(text) == own):
            origin.skip(quoted(f"{key} = {text}"))
    if "order" in fields and not _is_the_launch_order(fields, instance):
        origin.skip(quoted("π = " + " ".join(order_in(fields)[:20])))
        origin.note(_("π is the launch order, and the order of stage 3 is Π or L"))
    if any(map(str.isdigit, fields.text("title"))) and "format" not in fields:
        origin.skip(quoted(fields.text("title")))
    for key in ("beta", "gamma"):
        if key in fields:
            origin.skip(quoted(key))


def _is_the_launch_order(fields: Fields, instance: Instance) -> bool:
    try:
        jobs = job_numbers(fields.column("order", order_in(fields)), instance.names)
    except InputError:
        return False
    return tuple(jobs) == instance.order


def _take_unsorted_v_for_finish(entries: Gathered, origin: Origin, instance: Instance) -> None:
    """Steps 1 and 3 set V(k) for the k-th job launched. A student may have written those."""
    V = entries.rows.get(RowName("V"))
    if not V:
        return
    truth = schedule(instance)
    given = {k: value for k, value in enumerate(V) if value is not None}
    as_placed = [k for k in given if given[k] == truth.placement(k + 1).end]
    as_sorted = [k for k in given if given[k] == truth.V[k]]
    is_rising = list(given.values()) == sorted(given.values())
    if len(as_placed) <= len(as_sorted) or (is_rising and len(as_placed) < len(given)):
        return
    by_job = dict(zip(instance.order, entries.rows.pop(RowName("V")), strict=True))
    for job, value in by_job.items():
        entries.add_entry(Cell("finish", job), value, origin.at())
    origin.note(
        _("took each V(k) for the finish time of the k-th job launched, as in steps 1 and 3")
    )
    L = entries.rows.get(RowName("L"), [])
    if L and all(job in (None, launched) for job, launched in zip(L, instance.order, strict=True)):
        del entries.rows[RowName("L")]
        origin.note(_("took each L(k) for the k-th job launched"))


def _whole_row(fields: Fields, key: str, instance: Instance) -> Row:
    row = _row(fields, key, row_lengths(key, instance.n))
    if instance.n == 2 and key == "U" and key in fields:
        return _two_us_or_one(fields, instance) or row
    return row


def _two_us_or_one(fields: Fields, instance: Instance) -> Row:
    """With two jobs, `8,5` is both U's or the length 8.5. The student gets the benefit."""
    entries = ",".join(fields.readings("U").fitting()).split(",")
    if len(entries) != 2 or not all(entry.isdecimal() for entry in entries):
        return ()
    rows = (tuple(map(parse_number, entries)), (parse_number(",".join(entries)),))
    return next((row for row in rows if row[-1] == length(instance)), ())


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
