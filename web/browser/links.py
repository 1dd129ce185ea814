"""Reads and writes the # part of a link: a lesson, or an instance and a step. It is untrusted."""

from collections.abc import Collection
from functools import lru_cache
from typing import NamedTuple
from urllib.parse import parse_qsl, quote

from tracer.core.instance import STAGES, Instance, is_reordered
from tracer.core.timeline import index_of_stage_3_step
from tracer.errors import InputError, quoted
from tracer.files.decoding import clean_text
from tracer.files.instance_draft import Draft
from tracer.files.instances import require_app_size
from tracer.files.key_value.fields import Column, missing_key_error
from tracer.files.limits import MAX_JOBS_IN_APP
from tracer.files.numbers import parse_integer
from tracer.files.source_location import Origin, errors_at
from tracer.language import _
from tracer.work.files import origin_for
from tracer.work.session import START_PAGE, Session
from tracer.work.values import Work

_LISTS = ("m", *STAGES, "order")
TOO_LONG = "instance=too-long"
OWN_LESSON = "on-instance"  # the name of the standard lesson on a link's instance
_KEYS = (*_LISTS, "title", "file", "instance", "screen", "lesson", "step", "lang")
_LONGEST_ADDRESS = 60_000  # of those that we write; some browsers take little more
_LONGEST_LINK = 1_000_000


class Link(NamedTuple):
    values: dict[str, str]
    names: list[str]
    origin: Origin

    @property
    def has_instance(self) -> bool:
        return any(key in self.values for key in _LISTS)

    def choice(self, key: str, choices: Collection[str]) -> str:
        """Nothing, if the link does not have this key."""
        value = self.values.get(key, "").lower()
        if value and value not in choices:
            message = _("{value} is not known. Choose from {names}.")
            message = message.format(value=quoted(value), names=", ".join(choices))
            raise InputError(message, self.origin.at(key))
        return value

    def session(self) -> Session:
        """Of the instance that it carries. Commas part the numbers, so decimals have a point."""
        place = self.origin.at()
        draft = Draft(self.origin, title=self.values.get("title", ""))
        for key in _LISTS:
            if key in self.values:
                draft.columns[key] = Column.at(place, self.values[key].split(","))
            elif key != "order":
                raise missing_key_error(key, place)
        draft.columns["m"] = Column.at(place, [self.values["m"]])  # 2,5 is no list
        if self.names:
            draft.columns["names"] = Column.at(place, self.names)
        with errors_at(place):
            work = Work(require_app_size(draft.build()))
        return Session(work, origin_for(work))

    def index_in(self, instance: Instance, is_ours: bool = False) -> int:
        """A step that `is_ours` may be past the end, if the instance was edited since."""
        if "step" not in self.values:
            return 0 if self.values.get("screen") == "step" else START_PAGE
        with errors_at(self.origin.at("step")):
            index, last = (
                parse_integer(self.values["step"]),
                index_of_stage_3_step(instance, instance.n),
            )
            index = min(index, last) if is_ours else index
            if not 0 <= index <= last:
                message = _("There is no step {index}. Choose one from 0 to {last}.")
                raise InputError(message.format(index=index, last=last))
        return index


def read_link(fragment: str) -> Link:
    """A full stop at its end belongs to the sentence in which it was sent."""
    link = Link({}, [], Origin(_("the link")))
    if len(fragment) > _LONGEST_LINK or fragment.count("&") > 2 * MAX_JOBS_IN_APP:
        raise InputError(_("It is too long. Ask for a file instead."), link.origin.at())
    for key, value in parse_qsl(fragment.rstrip("."), keep_blank_values=True):
        if key == "name":
            link.names.append(clean_text(value))
        elif key not in _KEYS:
            link.origin.skip(quoted(key))
        elif key in link.values:
            message = _("{key} is given twice. Keep one.").format(key=key)
            raise InputError(message, link.origin.at())
        else:
            link.values[key] = clean_text(value)
    return link


def link_to_lesson(name: str) -> str:
    return f"lesson={quote(name, safe='')}"


@lru_cache(maxsize=1)  # it is asked for after every frame
def link_to_instance(instance: Instance) -> str:
    """It ends a link, and m ends it, so that a link that is cut short is refused."""
    pairs = [("title", instance.title)] if instance.title else []
    pairs += [("name", name) for name in instance.names]
    parts = [f"{key}={quote(value, safe='')}" for key, value in pairs]
    for key in ("order", *STAGES) if is_reordered(instance) else STAGES:
        parts.append(f"{key}={','.join(map(str, getattr(instance, key)))}")
    link = "&".join([*parts, f"m={instance.m}"])
    return link if len(link) <= _LONGEST_ADDRESS else TOO_LONG
