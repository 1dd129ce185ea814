"""The instance of a lesson or of a task: written out, in a file, an example, or drawn afresh."""

import re
from collections.abc import Sequence
from pathlib import Path
from random import Random

from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.core.instance import Instance
from tracer.course.lessons.faulty_sheet import is_recognised
from tracer.course.lessons.quantities import Facts
from tracer.course.practice.targeted_instances import best_fit, fresh_instances
from tracer.errors import InputError
from tracer.files.bundled import examples
from tracer.files.instances import load
from tracer.files.key_value.fields import Fields, missing_key
from tracer.files.key_value.instance_keys import INSTANCE_KEYS, draft_from_keys
from tracer.files.key_value.yaml_tree import Scalar
from tracer.files.source_location import located
from tracer.language import _

_FRESH = re.compile(r"fresh(?: (?P<n>\d{1,3}))?", re.IGNORECASE)
_FRESH_M = 2
_JOBS_AFTER_THE_FIRST_M = 3


def is_fresh(fields: Fields, folder: Path) -> bool:
    node = fields.nodes.get("instance")
    if not isinstance(node, Scalar) or not _FRESH.fullmatch(node.text):
        return False
    return not (folder / node.text).is_file()


def given_instance(fields: Fields, folder: Path) -> Instance:
    node = fields.node("instance")
    if isinstance(node, Scalar):  # a file beside the lesson, or an example
        path = folder / node.text
        if not path.is_file():
            path = examples().get(node.text, path)
        try:
            return load(path)
        except InputError as error:
            raise InputError(str(error), fields.place("instance")) from None
    instance_fields = Fields(node, INSTANCE_KEYS, fields.origin, strict=True)
    if "m" not in instance_fields:
        raise missing_key("m", fields.place("instance"))
    return draft_from_keys(node, fields.origin).build()


def drawn_instance(
    fields: Fields, users: Sequence[Fields], treats: Sequence[str], chance: Random
) -> Instance:
    """One on which the mistakes show, and which bears out what each of its `users` assumes."""
    spotted = [user.text("spot").strip() for user in users if "spot" in user]
    spotted = [mistake for mistake in spotted if mistake in MISTAKES_BY_ID]
    m = fields.whole("m") if "m" in fields else _FRESH_M
    size = _FRESH.fullmatch(fields.text("instance"))
    n = int(size["n"]) if size and size["n"] else m + _JOBS_AFTER_THE_FIRST_M

    def checks(instance: Instance) -> list[bool]:
        facts = Facts(instance)
        is_as_assumed = all(_bears_out(facts, user) for user in users)
        return [is_as_assumed and all(is_recognised(instance, mistake) for mistake in spotted)]

    with located(fields.place("instance")):
        found = best_fit(fresh_instances([*treats, *spotted], chance, n, m), checks)
        if found and all(checks(found)):
            return found
        raise InputError(
            _("No fresh instance was found that fits assume and treats. Ask for less of it.")
        )


def _bears_out(facts: Facts, fields: Fields) -> bool:
    for node in fields.optional_items("assume"):
        with located(fields.origin.line(node.line)):
            if not facts.holds(node.text if isinstance(node, Scalar) else ""):
                return False
    return True
