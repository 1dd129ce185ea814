"""A variant for each student, and the teacher's copy of them all."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

from tracer.core.instance import STAGES, Instance
from tracer.course.practice.maker import make_instance
from tracer.errors import InputError, printable, quoted
from tracer.files.answers import identity_of
from tracer.files.decoding import origin_of
from tracer.files.documents import read_yaml
from tracer.files.instances import yaml_list
from tracer.files.keyed.fields import FORMAT, Fields
from tracer.files.keyed.instance_keys import draft_from_keys
from tracer.files.keyed.tree import yaml_text
from tracer.files.words import transliterated
from tracer.language import _

CLASS_FILE = "class.yaml"
_ID = re.compile(r"[a-z0-9-]{1,60}")
_LONGEST_SLUG = 24
_HEX_DIGITS_IN_ID = 6


class Variant(NamedTuple):
    id: str
    student: str
    instance: Instance


def make_variants(students: Iterable[str], n: int, m: int, seed: int) -> Iterator[Variant]:
    """Each depends on the seed and its student's name alone, and so not on the rest of the list."""
    namesakes: Counter[str] = Counter()
    taken: set[str | Instance] = set()
    for student in students:
        name = unicodedata.normalize("NFC", student)
        namesakes[name] += 1
        key = f"{seed} {namesakes[name]} {name}"
        while True:
            digest = hashlib.sha256(key.encode()).hexdigest()
            id = f"{_slug(name)}-{digest[:_HEX_DIGITS_IN_ID]}"
            instance = make_instance(n, m, Random(int(digest, base=16)))
            if taken.isdisjoint((id, instance)):
                break
            key += "+"  # a rare coincidence, and the later student draws again
        taken |= {id, instance}
        yield Variant(id, student, instance)


def _slug(name: str) -> str:
    """Enough of the name to tell whose file it is, in letters that are safe in any file name."""
    latin = transliterated(re.sub("['’ʼ]", "", name.lower()))
    plain = unicodedata.normalize("NFKD", latin).encode("ascii", "ignore").decode()
    words = re.findall(r"[a-z]+", plain)
    slug = "-".join(words)[:_LONGEST_SLUG].rstrip("-")
    return slug or "student"


def dump_class(variants: list[Variant], seed: int) -> str:
    lines = ["# " + _("The teacher's copy of every variant. `tracer grade` marks against it.")]
    lines += [f"format: {FORMAT}", f"seed: {seed}", "students:"]
    for id, student, instance in variants:
        lines += [f"  - id: {id}", f"    student: {yaml_text(student)}", f"    m: {instance.m}"]
        lines += [f"    {stage}: {yaml_list(getattr(instance, stage))}" for stage in STAGES]
    return "\n".join(lines) + "\n"


def read_class(folder: Path) -> list[Variant]:
    path = folder / CLASS_FILE
    if not path.is_file():
        message = _("There is no {name} here. Name the folder that tracer assign wrote.")
        raise InputError(message.format(name=CLASS_FILE), printable(str(folder)))
    origin = origin_of(path)
    tree = read_yaml(path, origin)
    fields = Fields(tree, ("format", "seed", "students"), origin)
    fields.require_known_format()
    variants: dict[str, Variant] = {}
    for node in fields.items("students"):
        identity = identity_of(node)
        id = identity.get("id", "")
        if not _ID.fullmatch(id) or id in variants:  # it will become a file's name
            message = _("The id {value} is malformed or repeated. Run tracer assign again.")
            raise InputError(message.format(value=quoted(id)), origin.line(node.line))
        student = printable(identity.get("student", ""))
        variants[id] = Variant(id, student, draft_from_keys(node, origin).build())
    return list(variants.values())
