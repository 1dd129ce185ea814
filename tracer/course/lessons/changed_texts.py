"""Find texts that YAML has truncated, because it reads ` #` as the start of a comment."""

import re
from collections.abc import Collection, Iterator

import yaml

from tracer.errors import InputError, quoted
from tracer.files.source_location import Origin
from tracer.language import _

_ACCIDENTAL_COMMENT = re.compile(r" #|\s+#\S")  # a real one has two spaces before, one after


def find_truncated_texts(
    source: str, origin: Origin, texts: Collection[str]
) -> Iterator[InputError]:
    lines = source.split("\n")
    try:
        events = list(yaml.parse(source, yaml.BaseLoader))
    except yaml.YAMLError:
        return  # our own reader has already fixed or reported this error
    for event in events:
        if not isinstance(event, yaml.ScalarEvent) or event.style or not event.end_mark:
            continue
        rest = lines[event.end_mark.line][event.end_mark.column :]
        if event.value.strip() in texts and _ACCIDENTAL_COMMENT.match(rest):
            message = _(
                "YAML drops {value} as a comment. Put the text in quotes or, if it is a comment,"
                " two spaces before the # and one after."
            )
            place = origin.line(event.end_mark.line + 1)
            yield InputError(message.format(value=quoted(rest.strip())), place)
