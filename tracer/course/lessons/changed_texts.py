"""Find texts that YAML changes with no error, such as by reading ` #` as a comment."""

import re
from collections.abc import Collection, Iterator

import yaml

from tracer.errors import InputError, printable, quoted
from tracer.files.source_location import Origin
from tracer.language import _

_ACCIDENTAL_COMMENT = re.compile(r" #|\s+#\S")  # a real one has two spaces before, one after
_ESCAPED_WORD = re.compile(r"(?<!\\)\\(?:[abtvfreNLP_0]|nu\b)\w*")  # such as \alpha


def find_changed_texts(source: str, origin: Origin, texts: Collection[str]) -> Iterator[InputError]:
    lines = source.split("\n")
    try:
        events = list(yaml.parse(source, yaml.BaseLoader))
    except yaml.YAMLError:
        return  # our own reader has already fixed or reported this error
    for event in events:
        if not (isinstance(event, yaml.ScalarEvent) and event.start_mark and event.end_mark):
            continue
        if "\n".join(map(printable, event.value.strip().split("\n"))) not in texts:
            continue
        typed = source[event.start_mark.index : event.end_mark.index]
        rest = lines[event.end_mark.line][event.end_mark.column :]
        place = origin.line(event.end_mark.line + 1)
        if not event.style and _ACCIDENTAL_COMMENT.match(rest):
            message = _(
                "YAML drops {value} as a comment. Write the text under | or, if it is a comment,"
                " put two spaces before the # and one after."
            )
            yield InputError(message.format(value=quoted(rest.strip())), place)
        escaped = _ESCAPED_WORD.search(typed) if event.style == '"' else None
        is_unused_anchor = event.anchor and f"*{event.anchor}" not in source
        if escaped or is_unused_anchor:
            message = _("YAML does not show {value} as it is typed. Write this text under |.")
            value = escaped[0] if escaped else f"&{event.anchor}"
            yield InputError(message.format(value=quoted(value)), place)
