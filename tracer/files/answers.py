"""Reads and writes answer sheets."""

from collections.abc import Mapping, Sequence

from tracer.checking.answer import FIELDS, REQUIRED_FIELDS, Answer, RowName, round_rows, round_sizes
from tracer.core.instance import Instance
from tracer.files.answer_rows import AnswerBuilder
from tracer.files.detect_format import Document, top_level_pairs
from tracer.files.fuzzy_match import match_key
from tracer.files.instances import dump_instance, format_yaml_list
from tracer.files.key_value.answer_keys import read_answer_keys
from tracer.files.key_value.classify_keys import has_instance_keys, parse_key
from tracer.files.key_value.yaml_tree import ListNode, MapNode, Node, Scalar, quote_yaml
from tracer.files.source_location import Origin
from tracer.language import _


def read_answer(document: Document, origin: Origin, instance: Instance) -> Answer:
    """Parse the answer in a file, which may also contain the instance. The answer may be blank."""
    builder = AnswerBuilder(instance.n)
    with origin.collect_skipped() as skipped:
        if not isinstance(document, list):
            read_answer_keys(document, origin, instance, builder)
        else:
            from tracer.files.tables.answer_table import has_answer_labels, read_answer_tables

            equations = document[0].equations
            if equations is None or has_answer_labels(document[0]):
                read_answer_tables(document, instance, builder)
            if equations is not None:
                read_answer_keys(equations, origin, instance, builder)
    return builder.answer(list(skipped))


def contains_instance(document: Document) -> bool:
    return isinstance(document, MapNode) and has_instance_keys(document)


def contains_only_answer(document: Document) -> bool:
    if not isinstance(document, MapNode) or has_instance_keys(document):
        return False
    return any(
        parse_key(key.text, ("answer", *REQUIRED_FIELDS, "rounds"))
        for key, _value in document.pairs
    )


def read_identity(document: Document) -> dict[str, str]:
    """The `student` and `id` of a handout."""
    matches = (
        (match_key(key.text, ("student", "id")), value) for key, value in top_level_pairs(document)
    )
    return {key: value.text.strip() for key, value in matches if key and isinstance(value, Scalar)}


def to_yaml_tree(value: object) -> Node:
    """Convert Python lists and dictionaries to the tree that the same data in YAML would give."""
    if isinstance(value, Mapping):
        return MapNode(
            [(Scalar(str(key), 0), to_yaml_tree(item)) for key, item in value.items()], 0
        )
    if isinstance(value, Sequence) and not isinstance(value, str):
        return ListNode([to_yaml_tree(item) for item in value], 0)
    return Scalar("_" if value is None else str(value), 0)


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
    for name in sorted(answer.rows, key=lambda name: name.sort_key):
        if name.M is None:
            lines += [
                f"  # {name.meaning}",
                f"  {name.field}: {format_yaml_list(answer.rows[name])}",
            ]
        elif name.M not in rounds_written:
            if not rounds_written:
                lines += [f"  # {name.meaning}", "  rounds:"]
            V, L = (format_yaml_list(answer.row(array, name.M)) for array in ("V", "L"))
            lines.append(f"    - {{V: {V}, L: {L}}}")
            rounds_written.add(name.M)
    identity_lines = "".join(
        f"{key}: {quote_yaml(text)}\n" for key, text in (identity or {}).items()
    )
    return "\n".join([identity_lines + dump_instance(instance), *lines, ""])
