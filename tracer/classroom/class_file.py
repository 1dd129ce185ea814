"""Read and write class.yaml, which holds a class's options and every student's variant."""

import re
from pathlib import Path
from typing import NamedTuple

from tracer.classroom.rosters.student import StudentDetails
from tracer.classroom.variants import Variant, VariantOptions
from tracer.core.instance import STAGES, is_reordered
from tracer.errors import InputError, printable, quoted
from tracer.files.decoding import origin_of
from tracer.files.detect_format import read_yaml
from tracer.files.instances import format_yaml_list
from tracer.files.key_value.fields import Fields
from tracer.files.key_value.instance_keys import FILE_KEYS, draft_from_keys
from tracer.files.key_value.yaml_tree import Node, quote_yaml
from tracer.files.source_location import Origin
from tracer.language import _

CLASS_FILE = "class.yaml"
CLASS_FORMAT = 1
_VALID_ID = re.compile(r"[a-z0-9-]{1,60}")


class IssuedClass(NamedTuple):
    options: VariantOptions
    variants: list[Variant]


def dump_class(issued: IssuedClass) -> str:
    lines = ["# " + _("The teacher's copy of every variant. `tracer grade` marks against it.")]
    lines.append(f"format: {CLASS_FORMAT}")
    lines += [f"{option}: {value}" for option, value in issued.options._asdict().items()]
    lines.append("students:")
    for id, student, instance, details in issued.variants:
        lines += [f"  - id: {id}", f"    student: {quote_yaml(student)}"]
        lines += [
            f"    {key}: {quote_yaml(text)}" for key, text in details._asdict().items() if text
        ]
        lines.append(f"    m: {instance.m}")
        lines += [f"    {stage}: {format_yaml_list(getattr(instance, stage))}" for stage in STAGES]
        if is_reordered(instance):
            lines.append(f"    order: {format_yaml_list(instance.order)}")
    return "\n".join(lines) + "\n"


def read_class(folder: Path) -> IssuedClass:
    path = folder / CLASS_FILE
    if not path.is_file():
        message = _("There is no {name} here. Name the folder that tracer assign wrote.")
        raise InputError(message.format(name=CLASS_FILE), printable(str(folder)))
    origin = origin_of(path)
    fields = Fields(
        read_yaml(path, origin), ("format", "students", *VariantOptions._fields), origin
    )
    fields.require_known_format(CLASS_FORMAT)
    variants: dict[str, Variant] = {}
    for node in fields.items("students"):
        variant = _parse_variant(node, origin)
        if not _VALID_ID.fullmatch(variant.id) or variant.id in variants:  # used as a file name
            message = _("The id {value} is malformed or repeated. Copy it from the handout.")
            raise InputError(message.format(value=quoted(variant.id)), origin.line(node.line))
        variants[variant.id] = variant

    options = VariantOptions()
    if variants:  # a file need not state the size
        first = next(iter(variants.values())).instance
        options = VariantOptions(first.n, first.m)
    stated = {
        option: fields.integer(option) for option in VariantOptions._fields if option in fields
    }
    return IssuedClass(options._replace(**stated), list(variants.values()))


def _parse_variant(node: Node, origin: Origin) -> Variant:
    fields = Fields(node, (*FILE_KEYS, *StudentDetails._fields), origin)
    details = StudentDetails(*(printable(fields.text(key)) for key in StudentDetails._fields))
    student = printable(fields.text("student").strip())
    instance = draft_from_keys(node, Origin(origin.name)).build()
    return Variant(fields.text("id").strip(), student, instance, details)
