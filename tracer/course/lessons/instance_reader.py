"""Read the instance of a lesson or task: inline, from a file or an example, or drawn at random."""

import re
from collections.abc import Sequence
from itertools import chain
from pathlib import Path
from random import Random

from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.core.instance import Instance
from tracer.course.lessons.faulty_sheet import is_recognised
from tracer.course.lessons.quantities import Evaluator
from tracer.course.practice.targeted_instances import draw_exam_instances, draw_instances, pick_best
from tracer.errors import InputError
from tracer.files.bundled import examples
from tracer.files.decoding import Source
from tracer.files.instance_draft import ProcessorsUnknown
from tracer.files.instances import load
from tracer.files.key_value.fields import Fields, missing_key_error
from tracer.files.key_value.instance_keys import INSTANCE_KEYS, draft_from_keys
from tracer.files.key_value.yaml_tree import MapNode, Scalar
from tracer.files.source_location import errors_at
from tracer.files.tables.stage_selection import LayoutUnknown
from tracer.language import _

_FRESH = re.compile(r"fresh(?: (?P<n>\d{1,3}))?", re.IGNORECASE)
DATA_KEYS = ("alpha", "beta", "gamma", "order", "names")
_DEFAULT_M = 2
_DEFAULT_EXTRA_JOBS = 3


def is_fresh(fields: Fields, folder: Path) -> bool:
    node = fields.nodes.get("instance")
    if not isinstance(node, Scalar) or not _FRESH.fullmatch(node.text):
        return False
    return not (folder / node.text).is_file()


def load_without_options(source: Source) -> Instance:
    """For a command that has no -m, and cannot ask which columns are the stages."""
    try:
        return load(source)
    except (ProcessorsUnknown, LayoutUnknown) as error:
        message = _(
            "This file leaves m or the stages open. Open it with tracer step, answer the question,"
            " and save it with s."
        )
        raise InputError(message, error.place) from None


def load_instance(fields: Fields, folder: Path) -> Instance:
    data = [
        (Scalar(key, fields.lines[key]), fields.nodes[key]) for key in DATA_KEYS if key in fields
    ]
    if data and "instance" in fields:
        message = _("{key} belongs under instance. Indent it.").format(key=data[0][0].text)
        raise InputError(message, fields.origin.line(data[0][0].line))
    if data:  # the lesson began as an instance's file
        m = (Scalar("m", fields.line), fields.node("m"))
        return draft_from_keys(MapNode([m, *data], fields.line), fields.origin).build()
    node = fields.node("instance")
    if isinstance(node, Scalar):  # a file beside the lesson, or an example
        path = folder / node.text
        if not path.is_file():
            path = examples().get(node.text, path)
        try:
            return load_without_options(path)
        except InputError as error:
            raise InputError(str(error), fields.place("instance")) from None
    instance_fields = Fields(node, INSTANCE_KEYS, fields.origin, strict=True)
    if "m" not in instance_fields:
        raise missing_key_error("m", fields.place("instance"))
    return draft_from_keys(node, fields.origin).build()


def draw_instance(
    fields: Fields, sections: Sequence[Fields], treats: Sequence[str], rng: Random, revision: int
) -> Instance:
    """Draw an instance that reveals the mistakes and satisfies `assume` in all the `sections`."""
    to_spot = [section.text("spot").strip() for section in sections if "spot" in section]
    to_spot = [mistake for mistake in to_spot if mistake in MISTAKES_BY_ID]
    m = fields.integer("m") if "m" in fields else _DEFAULT_M
    size = _FRESH.fullmatch(fields.text("instance"))
    n = int(size["n"]) if size and size["n"] else m + _DEFAULT_EXTRA_JOBS

    def checks(instance: Instance) -> list[bool]:
        evaluator = Evaluator(instance)
        assumptions_hold = all(_assumptions_hold(evaluator, section) for section in sections)
        return [assumptions_hold and all(is_recognised(instance, mistake) for mistake in to_spot)]

    draws = draw_instances([*treats, *to_spot], rng, n, m)
    is_a_test = any("exam" in section or "blank" in section for section in sections)
    if is_a_test and revision > 1:
        draws = chain(
            draw_exam_instances([*(treats or MISTAKES_BY_ID), *to_spot], rng, n, m), draws
        )
    with errors_at(fields.place("instance")):
        found = pick_best(draws, checks)
        if found and all(checks(found)):
            return found
        raise InputError(
            _(
                "No fresh instance was found that fits assume and treats. Remove some of their"
                " conditions."
            )
        )


def _assumptions_hold(evaluator: Evaluator, fields: Fields) -> bool:
    for node in fields.optional_items("assume"):
        with errors_at(fields.origin.line(node.line)):
            if not evaluator.holds(node.text if isinstance(node, Scalar) else ""):
                return False
    return True
