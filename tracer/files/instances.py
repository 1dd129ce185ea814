"""Loads instances from any supported format, and writes them as YAML."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from tracer.core.instance import STAGES, Instance, is_reordered
from tracer.errors import InputError
from tracer.files.bundled import examples, resolve_source
from tracer.files.decoding import Source, origin_of, read_bytes
from tracer.files.detect_format import Document, parse_bytes, top_level_pairs
from tracer.files.fuzzy_match import match_key, suggest_key
from tracer.files.instance_draft import Draft, Order
from tracer.files.key_value.classify_keys import ANSWER_KEYS, parse_key
from tracer.files.key_value.instance_keys import INSTANCE_FORMAT, draft_from_keys
from tracer.files.key_value.yaml_tree import quote_yaml
from tracer.files.limits import MAX_JOBS_IN_APP
from tracer.files.source_location import Origin
from tracer.files.tables.stage_selection import ColumnSelection, parse_selection
from tracer.language import _


class OpenedFile(NamedTuple):
    """A file that has been read. It may hold an instance, an answer, or both."""

    document: Document
    origin: Origin
    selection: ColumnSelection | None = None

    def draft(self) -> Draft:
        if isinstance(self.document, list):
            # Imported lazily, so that reading YAML starts faster.
            from tracer.files.tables.instance_table import draft_from_tables

            return draft_from_tables(self.document, self.selection)
        if self.selection:
            message = _("This option is for tables, and this file names its lists. Leave it out.")
            raise InputError(message, self.selection.flag)
        return draft_from_keys(self.document, self.origin, gamma_optional=True)

    def with_selection(self, selection: ColumnSelection) -> "OpenedFile":
        """A copy to read with this selection. Its skipped list is reset: those may now be used."""
        origin = Origin(self.origin.name, notes=list(self.origin.notes))
        assert isinstance(self.document, list)
        return OpenedFile(
            [replace(table, origin=origin) for table in self.document], origin, selection
        )

    @property
    def has_answer(self) -> bool:
        answer_keys = ("answer", *ANSWER_KEYS)
        file_keys = [key.text for key, _value in top_level_pairs(self.document)]
        if any(parse_key(key, answer_keys) and not match_key(key, ["m"]) for key in file_keys):
            return True
        if isinstance(self.document, list):
            from tracer.files.tables.instance_table import has_answer_columns

            return has_answer_columns(self.document)
        return False

    def matches_instance(self, instance: Instance) -> bool:
        """Whether the file contains this instance, ignoring the title and the job names."""
        try:
            own = self._replace(origin=Origin()).draft().build()
        except InputError:
            return False
        return all(getattr(own, key) == getattr(instance, key) for key in ("m", "order", *STAGES))


def open_file(
    source: Source, encoding: str | None = None, selection: ColumnSelection | None = None
) -> OpenedFile:
    """Read a path, `-` for standard input, or the name of an example."""
    origin = origin_of(source)
    try:
        data = read_bytes(resolve_source(source))
    except InputError as error:
        message = error.message
        if suggestion := suggest_key(str(source), examples()):
            message += " " + _("Did you mean the example {name}?").format(name=suggestion)
        raise InputError(message, origin.at()) from None
    return OpenedFile(parse_bytes(data, origin, encoding), origin, selection)


def load(
    source: Source,
    *,
    m: int | None = None,
    order: Order | None = None,
    encoding: str | None = None,
    columns: Sequence[int] | None = None,
    rows: Sequence[int] | None = None,
) -> Instance:
    """Read an instance from a path or a bundled example; `m` and `order` replace the file's.

    `columns` or `rows` says where α, β and γ are in a table, from 1, with 0 for an absent stage.
    Unusable input raises ValueError, with the place, the value and the fix.
    """
    return open_file(source, encoding, parse_selection(columns, rows)).draft().build(m, order)


def require_app_size(instance: Instance) -> Instance:
    if instance.n > MAX_JOBS_IN_APP:
        message = _(
            "There are {count} jobs, and the app shows at most {limit}. Use tracer solve instead."
        )
        raise InputError(message.format(count=instance.n, limit=MAX_JOBS_IN_APP))
    return instance


def format_yaml_list(values: Iterable[object]) -> str:
    entries = ["_" if value is None else str(value) for value in values]
    return "[" + ", ".join(entries) + "]"


def dump_instance(instance: Instance) -> str:
    lines = [f"format: {INSTANCE_FORMAT}"]
    if instance.title:
        lines.append(f"title: {quote_yaml(instance.title)}")
    lines.append(f"m: {instance.m}")
    lines += [f"{stage}: {format_yaml_list(getattr(instance, stage))}" for stage in STAGES]
    if is_reordered(instance):
        lines.append(f"order: {format_yaml_list(instance.order)}")
    if instance.names:
        lines.append(f"names: {format_yaml_list(map(quote_yaml, instance.names))}")
    return "\n".join(lines) + "\n"
