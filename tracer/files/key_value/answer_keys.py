"""Reads an answer from keys: whole rows such as `V: [7, 8]`, or entries such as `V(1) = 7`."""

import re
from collections.abc import Sequence

from tracer.checking.answer import Cell, Row, RowName, round_sizes
from tracer.core.instance import Instance
from tracer.core.schedule import length, schedule
from tracer.core.time import Time
from tracer.errors import InputError, quoted
from tracer.files.answer_rows import AnswerBuilder, parse_entry, parse_row, row_lengths
from tracer.files.instance_draft import job_numbers
from tracer.files.key_value.classify_keys import (
    ANSWER_KEYS,
    Pair,
    has_instance_keys,
    merge_indexed_entries,
    parse_key,
    split_instance_and_answer,
)
from tracer.files.key_value.fields import Fields
from tracer.files.key_value.instance_keys import FILE_KEYS, INSTANCE_FORMAT, read_order
from tracer.files.key_value.yaml_tree import ListNode, MapNode, Node, Scalar
from tracer.files.numbers import ListSplits, is_blank, is_number, parse_number
from tracer.files.source_location import Origin, errors_at
from tracer.files.tables.headers import is_unit
from tracer.language import _

_NUMBERS_AND_WORD = re.compile(r"(?s)(?P<numbers>.*\d) ?(?P<word>[^\W\d_]{1,12}\.?)\s*")


def read_answer_keys(
    node: Node, origin: Origin, instance: Instance, builder: AnswerBuilder
) -> None:
    """Add the top-level answer keys, and those of the `answer:` block, to the builder."""
    pairs: list[Pair] = []
    rest = node
    if isinstance(node, MapNode):
        others, pairs = split_instance_and_answer(node)
        rest = MapNode(merge_indexed_entries(others, origin), node.line)
    fields = Fields(rest, (*ANSWER_KEYS, *FILE_KEYS), origin)
    fields.require_known_format(INSTANCE_FORMAT)
    if isinstance(node, MapNode) and not has_instance_keys(node):
        _skip_conflicting_data(fields, instance)
    if "answer" in fields:
        pairs += _answer_block_pairs(fields.node("answer"), origin, instance)

    entries = AnswerBuilder(instance.n)
    for key_node, value in pairs:
        key, position = parse_key(key_node.text, ANSWER_KEYS) or ("", None)
        pair = (Scalar(key, key_node.line), _without_unit(value, origin))
        single_field = Fields(MapNode([pair], key_node.line), [key], origin)
        place = origin.line(key_node.line)
        if key == "rounds":
            for name, row in _read_rounds(single_field, instance).items():
                builder.add_row(name, row, place)
        elif position is None:
            builder.add_row(RowName(key), _read_full_row(single_field, key, instance), place)
        else:
            with errors_at(place):
                entries.add_entry(
                    Cell(key, position),
                    _parse_named_entry(key_node.text, single_field.text(key)),
                    place,
                )
    if RowName("finish") not in builder.rows:
        _convert_unsorted_v_to_finish(entries, origin, instance)
    for name, cells in entries.rows.items():
        builder.add_row(name, tuple(cells), origin.at())


def _without_unit(node: Node, origin: Origin) -> Node:
    """`25 27 min` is `25 27`."""
    if isinstance(node, ListNode) and node.items:
        *others, last = node.items
        bare = _without_unit(last, origin)
        if bare is last:
            return node
        # The text in the brackets tells a decimal comma from one between entries.
        inline_text = node.inline_text and _NUMBERS_AND_WORD.sub(r"\g<numbers>", node.inline_text)
        return ListNode([*others, bare], node.line, inline_text)
    found = _NUMBERS_AND_WORD.fullmatch(node.text) if isinstance(node, Scalar) else None
    if found and is_unit(found["word"]):
        origin.note(_("skipped {value}").format(value=quoted(found["word"])))
        return Scalar(found["numbers"], node.line)
    return node


def _parse_named_entry(name: str, text: str) -> Time | None:
    try:
        return parse_entry(text)
    except InputError as error:
        raise InputError(f"{name}: {error.message}") from None


def _answer_block_pairs(block: Node, origin: Origin, instance: Instance) -> list[Pair]:
    if isinstance(block, Scalar) and is_number(block.text):  # a lone number is the length
        return [(Scalar("U", block.line), block)]
    pairs, unknown = [], []
    for key_node, value in block.pairs if isinstance(block, MapNode) else ():
        if parse_key(key_node.text, ANSWER_KEYS):
            pairs.append((key_node, value))
        else:
            unknown.append((key_node, value))
    rest = MapNode(unknown, block.line) if isinstance(block, MapNode) else block
    fields = Fields(rest, (*ANSWER_KEYS, "order"), origin, strict=True)
    if "order" in fields and not _matches_launch_order(fields, instance):
        origin.note(_("read π in the answer as L, since it is not the launch order"))
        pairs.append((Scalar("L", fields.lines["order"]), fields.node("order")))
    return pairs


def _skip_conflicting_data(fields: Fields, instance: Instance) -> None:
    """An answer may repeat n, m and π. Values that differ from the instance are skipped."""
    origin = fields.origin
    for key, expected in (("n", instance.n), ("m", instance.m)):
        text = fields.text(key)
        if key in fields and not (is_number(text) and parse_number(text) == expected):
            origin.skip(quoted(f"{key} = {text}"))
    if "order" in fields and not _matches_launch_order(fields, instance):
        origin.skip(quoted("π = " + " ".join(read_order(fields)[:20])))
        origin.note(_("π is the launch order, and the order of stage 3 is Π or L"))
    if any(map(str.isdigit, fields.text("title"))) and "format" not in fields:
        origin.skip(quoted(fields.text("title")))
    for key in ("beta", "gamma"):
        if key in fields:
            origin.skip(quoted(key))


def _matches_launch_order(fields: Fields, instance: Instance) -> bool:
    try:
        jobs = job_numbers(fields.column("order", read_order(fields)), instance.names)
    except InputError:
        return False
    return tuple(jobs) == instance.order


def _convert_unsorted_v_to_finish(
    entries: AnswerBuilder, origin: Origin, instance: Instance
) -> None:
    """Steps 1 and 3 set V(k) for the k-th job launched. A student may have written those."""
    V = entries.rows.get(RowName("V"))
    if not V:
        return
    solved = schedule(instance)
    given = {k: value for k, value in enumerate(V) if value is not None}
    as_placed = [k for k in given if given[k] == solved.placement(k + 1).end]
    as_sorted = [k for k in given if given[k] == solved.V[k]]
    is_ascending = list(given.values()) == sorted(given.values())
    if len(as_placed) <= len(as_sorted) or (is_ascending and len(as_placed) < len(given)):
        return
    by_job = dict(zip(instance.order, entries.rows.pop(RowName("V")), strict=True))
    for job, value in by_job.items():
        entries.add_entry(Cell("finish", job), value, origin.at())
    origin.note(
        _("read each V(k) as the finish time of the k-th job launched, as in steps 1 and 3")
    )
    L = entries.rows.get(RowName("L"), [])
    if L and all(job in (None, launched) for job, launched in zip(L, instance.order, strict=True)):
        del entries.rows[RowName("L")]
        origin.note(_("read each L(k) as the k-th job launched"))


def _read_full_row(fields: Fields, key: str, instance: Instance) -> Row:
    row = _read_row(fields, key, row_lengths(key, instance.n))
    if instance.n == 2 and key == "U" and key in fields:
        return _resolve_two_job_u(fields, instance) or row
    return row


def _resolve_two_job_u(fields: Fields, instance: Instance) -> Row:
    """With two jobs, `8,5` is two U's or the length 8.5. Choose whichever gives the true length."""
    entries = ",".join(fields.splits("U").best_fit()).split(",")
    if len(entries) != 2 or not all(entry.isdecimal() for entry in entries):
        return ()
    rows = (tuple(map(parse_number, entries)), (parse_number(",".join(entries)),))
    return next((row for row in rows if row[-1] == length(instance)), ())


def _split_row(fields: Fields, key: str) -> ListSplits:
    splits = fields.splits(key) if key in fields else ListSplits([])
    only_entry = splits.likely[0] if len(splits.likely) == 1 else ""
    # Unless it is the length, a lone `1,2` is more likely two entries than one.
    return (
        ListSplits(only_entry.split(","), [only_entry])
        if "," in only_entry and key != "U"
        else splits
    )


def _read_row(fields: Fields, key: str, counts: Sequence[int]) -> Row:
    texts = _split_row(fields, key).best_fit(*counts)
    return parse_row(fields.column(key, texts), key, counts) if texts else ()


def _read_rounds(fields: Fields, instance: Instance) -> dict[RowName, Row]:
    """A round's length tells which sort it follows, so any of them may be left out."""
    sizes = round_sizes(instance)
    rounds: dict[RowName, Row] = {}
    next_size = sizes[0]
    for node in fields.items("rounds") if "rounds" in fields else ():
        if isinstance(node, Scalar) and is_blank(node.text):
            continue
        round_fields = Fields(node, ("V", "L"), fields.origin, strict=True)
        M = len(
            _split_row(round_fields, "L").likely
            or _split_row(round_fields, "V").best_fit(next_size)
        )
        if M and not next_size <= M <= instance.n:
            message = _(
                "The number of entries in this round is {count}. The sorts have from {first} to"
                " {last}: give each once, in order, with _ for a blank."
            ).format(count=M, first=sizes[0], last=sizes[-1])
            raise InputError(message, round_fields.place())
        if M:
            for array in ("V", "L"):
                if row := _read_row(round_fields, array, [M]):
                    rounds[RowName(array, M)] = row
            next_size = M + 1
    return rounds
