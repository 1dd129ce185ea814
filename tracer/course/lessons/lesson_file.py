"""Reading a lesson file, and finding every fault in it at once."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from tracer.checking.mistakes import MISTAKES_BY_ID
from tracer.core.instance import Instance
from tracer.course.lessons.facts import Facts
from tracer.course.lessons.lesson import Lesson, Task, Words
from tracer.course.lessons.tasks import TASK_KEYS, TaskReader
from tracer.course.lessons.texts import Texts
from tracer.errors import InputError, quoted
from tracer.files.bundled import examples
from tracer.files.decoding import origin_of
from tracer.files.documents import pairs_of, read_yaml
from tracer.files.instances import load, require_app_size
from tracer.files.keyed.fields import Fields, missing_key
from tracer.files.keyed.instance_keys import INSTANCE_KEYS, draft_from_keys
from tracer.files.keyed.tree import Node, Scalar
from tracer.files.origin import Origin, located
from tracer.files.words import key_meant
from tracer.language import _

LESSON_KEYS = ("format", "title", "goal", "text", "instance", "assume", "treats", "tasks")


def lesson_fields(path: Path, faults: list[InputError]) -> Fields:
    origin = origin_of(path)
    tree = read_yaml(path, origin)
    fields = Fields(tree, LESSON_KEYS, origin, strict=True, faults=faults)
    fields.require_known_format()
    return fields


def read_lesson(path: Path) -> Lesson:
    """A lesson that can be played. A missing hint or translation does not stop it."""
    reader = _Reader(path)
    lesson = reader.lesson()
    if reader.faults or lesson is None:
        raise reader.faults[0]
    return lesson


def fill_in(fields: Fields, key: str, path: Path) -> Words:
    """One text of a lesson with its numbers, without the cost of reading every task."""
    reader = _Reader(path)
    return reader.texts.read(fields, key, Facts(reader.instance(fields)))


def lint(path: Path) -> list[InputError]:
    reader = _Reader(path)
    reader.lesson()
    faults = [*reader.faults, *reader.omissions, *reader.texts.gaps()]
    distinct = {str(fault): fault for fault in faults}
    # A shorter place comes first, so that line 9 is before line 10.
    return sorted(distinct.values(), key=lambda fault: (len(fault.place), fault.place))


class _Reader:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.faults: list[InputError] = []
        self.omissions: list[InputError] = []
        self.texts = Texts()
        self.known: dict[Instance, Facts] = {}

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except InputError as fault:
            self.faults.append(fault)

    def lesson(self) -> Lesson | None:
        with self.collecting():
            fields = lesson_fields(self.path, self.faults)
            self.check_heading(fields)
            self.check_treats(fields)
            facts = self.facts(fields, inherited=None)
            nodes = fields.items("tasks")
            if not nodes:
                raise InputError(_("The lesson has no tasks. Add one."), fields.place("tasks"))
            tasks = []
            for node in nodes:
                with self.collecting():
                    tasks.append(self.task(node, fields.origin, facts))
            title = self.texts.read(fields, "title", facts)
            goal = self.texts.read(fields, "goal", facts)
            text = self.texts.read(fields, "text", facts)
            return Lesson(title, goal, text, facts.instance, tasks)
        return None

    def check_heading(self, fields: Fields) -> None:
        if "title" not in fields:
            self.faults.append(missing_key("title", fields.place()))
        for key in ("format", "goal"):
            if key not in fields:
                self.omissions.append(missing_key(key, fields.place()))

    def check_treats(self, fields: Fields) -> None:
        for name in fields.optional_texts("treats"):
            if name not in MISTAKES_BY_ID:
                message = _("{value} is not a known mistake. Choose from {names}.")
                message = message.format(value=quoted(name), names=", ".join(MISTAKES_BY_ID))
                self.faults.append(InputError(message, fields.place("treats")))

    def facts(self, fields: Fields, inherited: Facts | None) -> Facts:
        """The instance of a lesson or of one task, held to what its author assumes of it."""
        if inherited and "instance" not in fields:
            instance = inherited.instance
        else:
            instance = self.instance(fields)
        if "m" in fields:
            with located(fields.place("m")):
                instance = replace(instance, m=fields.whole("m"))
        if instance not in self.known:
            with located(fields.place("instance")):
                self.known[instance] = Facts(require_app_size(instance))
        facts = self.known[instance]
        for node in fields.optional_items("assume"):
            condition = node.text if isinstance(node, Scalar) else ""
            with self.collecting(), located(fields.origin.line(node.line)):
                if not facts.holds(condition):
                    message = _(
                        "{value} is false on this instance. Mend the instance, or the text that"
                        " relies on it."
                    )
                    raise InputError(message.format(value=quoted(condition)))
        return facts

    def instance(self, fields: Fields) -> Instance:
        node = fields.node("instance")
        if isinstance(node, Scalar):  # a file beside the lesson, or an example
            path = self.path.parent / node.text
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

    def task(self, node: Node, origin: Origin, lesson_facts: Facts) -> Task:
        kind = _kind_of_task(node, origin)
        fields = Fields(node, (kind, *TASK_KEYS[kind]), origin, strict=True, faults=self.faults)
        if "hint" in TASK_KEYS[kind] and "hint" not in fields:
            message = _("This question has no hint. Add one.")
            self.omissions.append(InputError(message, fields.place()))
        facts = self.facts(fields, inherited=lesson_facts)
        return TaskReader(fields, facts, self.texts, self.faults, self.omissions).task(kind)


def _kind_of_task(node: Node, origin: Origin) -> str:
    meanings = [key_meant(key.text, TASK_KEYS) for key, _value in pairs_of(node)]
    kinds = [kind for kind in meanings if kind]
    if len(kinds) == 1:
        return kinds[0]
    if not kinds:
        # Perhaps it is only misspelt, and then the fault in the key says more.
        faults: list[InputError] = []
        Fields(node, _keys_of_any_task(), origin, strict=True, faults=faults)
        if faults:
            raise faults[0]
    message = _("A task has exactly one of the keys {keys}.")
    raise InputError(message.format(keys=", ".join(TASK_KEYS)), origin.line(node.line))


def _keys_of_any_task() -> list[str]:
    every = list(TASK_KEYS)
    for keys in TASK_KEYS.values():
        every += [key for key in keys if key not in every]
    return every
