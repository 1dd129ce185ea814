"""Reads and writes answer sheets."""

from collections.abc import Mapping, Sequence

from tracer.checking.answer import ASKED, FIELDS, Answer, RowName, round_rows, round_sizes
from tracer.core.instance import Instance
from tracer.files.answer_rows import Gathered
from tracer.files.detect_format import Document, pairs_of
from tracer.files.fuzzy_match import key_meant
from tracer.files.instances import dump_instance, yaml_list
from tracer.files.key_value.answer_keys import read_answer_keys
from tracer.files.key_value.top_level_keys import has_instance_keys, named
from tracer.files.key_value.yaml_tree import Items, Node, Pairs, Scalar, yaml_text
from tracer.files.source_location import Origin
from tracer.language import _


def answer_in(document: Document, origin: Origin, instance: Instance) -> Answer:
    """Parse the answer in a file, which may also contain the instance. The answer may be blank."""
    builder = Gathered(instance.n)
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


def holds_instance(document: Document) -> bool:
    return isinstance(document, Pairs) and has_instance_keys(document)


def holds_only_answer(document: Document) -> bool:
    if not isinstance(document, Pairs) or has_instance_keys(document):
        return False
    return any(named(key.text, ("answer", *ASKED, "rounds")) for key, _value in document.pairs)


def identity_of(document: Document) -> dict[str, str]:
    """The `student` and `id` of a handout."""
    matches = ((key_meant(key.text, ("student", "id")), value) for key, value in pairs_of(document))
    return {key: value.text.strip() for key, value in matches if key and isinstance(value, Scalar)}


def tree_of(value: object) -> Node:
    """Convert Python lists and dictionaries to the tree that the same data in YAML would give."""
    if isinstance(value, Mapping):
        return Pairs([(Scalar(str(key), 0), tree_of(item)) for key, item in value.items()], 0)
    if isinstance(value, Sequence) and not isinstance(value, str):
        return Items([tree_of(item) for item in value], 0)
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
    for name in sorted(answer.rows, key=lambda name: name.rank):
        if name.M is None:
            lines += [f"  # {name.meaning}", f"  {name.field}: {yaml_list(answer.rows[name])}"]
        elif name.M not in rounds_written:
            if not rounds_written:
                lines += [f"  # {name.meaning}", "  rounds:"]
            V, L = (yaml_list(answer.row(array, name.M)) for array in ("V", "L"))
            lines.append(f"    - {{V: {V}, L: {L}}}")
            rounds_written.add(name.M)
    identity_lines = "".join(
        f"{key}: {yaml_text(text)}\n" for key, text in (identity or {}).items()
    )
    return "\n".join([identity_lines + dump_instance(instance), *lines, ""])
