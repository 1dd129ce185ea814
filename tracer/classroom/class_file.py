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
from tracer.language import _, parse_language

CLASS_FILE = "class.yaml"
CLASS_FORMAT = 2  # format 1 has no earlier tries
_VALID_ID = re.compile(r"[a-z0-9-]{1,60}")


class IssuedClass(NamedTuple):
    options: VariantOptions
    variants: list[Variant]
    language: str | None = None  # of its pages


def dump_class(issued: IssuedClass) -> str:
    lines = ["# " + _("The teacher's copy of every variant. `tracer grade` marks against it.")]
    has_retakes = any(variant.earlier for variant in issued.variants)
    lines.append(f"format: {CLASS_FORMAT if has_retakes else 1}")
    lines += [f"{option}: {value}" for option, value in issued.options._asdict().items()]
    if issued.language:
        lines.append(f"language: {issued.language}")
    lines.append("students:")
    for variant in issued.variants:
        lines += _variant_lines(variant)
        if variant.earlier:
            lines.append("    earlier:")
            lines += ["    " + line for old in variant.tries[:-1] for line in _variant_lines(old)]
    return "\n".join(lines) + "\n"


def _variant_lines(variant: Variant) -> list[str]:
    instance, details = variant.instance, variant.details._asdict()
    lines = [f"  - id: {variant.id}", f"    student: {quote_yaml(variant.student)}"]
    lines += [f"    {key}: {quote_yaml(text)}" for key, text in details.items() if text]
    lines.append(f"    m: {instance.m}")
    lines += [f"    {stage}: {format_yaml_list(getattr(instance, stage))}" for stage in STAGES]
    if is_reordered(instance):
        lines.append(f"    order: {format_yaml_list(instance.order)}")
    return lines


def require_class(folder: Path) -> None:
    if not (folder / CLASS_FILE).is_file():
        message = _("There is no {name} here. Name the folder that tracer assign wrote.")
        raise InputError(message.format(name=CLASS_FILE), printable(str(folder)))


def read_class(folder: Path) -> IssuedClass:
    require_class(folder)
    path = folder / CLASS_FILE
    origin = origin_of(path)
    fields = Fields(
        read_yaml(path, origin), ("format", "language", "students", *VariantOptions._fields), origin
    )
    fields.require_known_format(CLASS_FORMAT)
    ids: set[str] = set()
    variants = [_parse_variant(node, origin, ids) for node in fields.items("students")]

    options = VariantOptions()
    if variants:  # a file need not state the size
        options = VariantOptions(variants[0].instance.n, variants[0].instance.m)
    stated = {
        option: fields.integer(option) for option in VariantOptions._fields if option in fields
    }
    return IssuedClass(
        options._replace(**stated), variants, parse_language(fields.text("language"))
    )


def _parse_variant(node: Node, origin: Origin, used_ids: set[str]) -> Variant:
    fields = Fields(node, (*FILE_KEYS, *StudentDetails._fields, "earlier"), origin)
    id = fields.text("id").strip()
    if not _VALID_ID.fullmatch(id) or id in used_ids:  # it is used as a file name
        message = _("The id {value} is malformed or repeated. Copy it from the handout.")
        raise InputError(message.format(value=quoted(id)), origin.line(node.line))
    used_ids.add(id)
    details = StudentDetails(*(printable(fields.text(key)) for key in StudentDetails._fields))
    student = printable(fields.text("student").strip())
    instance = draft_from_keys(node, Origin(origin.name)).build()
    earlier = [_parse_variant(old, origin, used_ids) for old in fields.optional_items("earlier")]
    return Variant(id, student, instance, details, tuple(earlier))
