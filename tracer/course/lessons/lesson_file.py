"""Reading a lesson file, and finding every fault in it at once."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from random import Random

from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.core.instance import Instance
from tracer.course.lessons.instance_reader import drawn_instance, given_instance, is_fresh
from tracer.course.lessons.lesson import Lesson, Task, TranslatedText
from tracer.course.lessons.quantities import Facts
from tracer.course.lessons.task_reader import TASK_KEYS, TaskReader
from tracer.course.lessons.translated_texts import Texts
from tracer.course.lessons.yaml_comments import cut_texts
from tracer.errors import InputError, quoted
from tracer.files.decoding import decode, origin_of, read_bytes
from tracer.files.detect_format import pairs_of, read_yaml
from tracer.files.fuzzy_match import key_meant
from tracer.files.instances import require_app_size
from tracer.files.key_value.fields import Fields, missing_key
from tracer.files.key_value.yaml_tree import Node, Pairs, Scalar
from tracer.files.source_location import Origin, located
from tracer.language import _

LESSON_FORMAT = 1
LESSON_KEYS = (
    "format", "title", "goal", "text", "instance", "m", "assume", "treats", "tasks", "recap",
    "edition",
)  # fmt: skip
_DRAWS_IN_LINT = 8


def lesson_fields(path: Path, faults: list[InputError]) -> Fields:
    origin = origin_of(path)
    tree = read_yaml(path, origin)
    fields = Fields(tree, LESSON_KEYS, origin, strict=True, faults=faults)
    fields.require_known_format(LESSON_FORMAT)
    return fields


def read_lesson(path: Path, seed: int = 0) -> Lesson:
    """A lesson that can be played. A missing hint or translation does not stop it.

    The same seed gives the same fresh numbers.
    """
    reader = _Reader(path, seed)
    lesson = reader.lesson()
    if reader.faults or lesson is None:
        raise reader.faults[0]
    return lesson


def fill_in(fields: Fields, key: str, path: Path) -> TranslatedText:
    """One text of a lesson with its numbers, without the cost of reading every task."""
    reader = _Reader(path)
    return reader.texts.read(fields, key, reader.facts(fields, inherited=None))


def lint(path: Path) -> list[InputError]:
    faults: list[InputError] = []
    for seed in range(_DRAWS_IN_LINT):
        reader = _Reader(path, seed)
        reader.lesson()
        faults = [*reader.faults, *reader.omissions, *reader.texts.gaps()]
        if reader.faults or not reader.has_drawn:
            break
    faults += cut_texts(reader.source, origin_of(path), reader.texts.all_read)
    distinct = {str(fault): fault for fault in faults}
    # A shorter place comes first, so that line 9 is before line 10.
    return sorted(distinct.values(), key=lambda fault: (len(fault.place), fault.place))


class _Reader:
    def __init__(self, path: Path, seed: int = 0) -> None:
        self.path, self.seed, self.chance = path, seed, Random(seed)
        self.has_drawn = False
        self.treats: list[str] = []
        self.source = ""
        with suppress(InputError):  # reading the lesson itself reports that
            self.source = decode(read_bytes(path), origin_of(path))
        self.faults: list[InputError] = []
        self.omissions: list[InputError] = []
        self.texts = Texts(self.source)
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
            recap = self.texts.read_each(fields, "recap", facts)
            edition = fields.whole("edition") if "edition" in fields else 1
            return Lesson(title, goal, text, facts.instance, tasks, recap, edition, self.seed)
        return None

    def check_heading(self, fields: Fields) -> None:
        if "title" not in fields:
            self.faults.append(missing_key("title", fields.place()))
        for key in ("format", "goal"):
            if key not in fields:
                self.omissions.append(missing_key(key, fields.place()))

    def check_treats(self, fields: Fields) -> None:
        for name in fields.optional_texts("treats"):
            if name in MISTAKES_BY_ID:
                self.treats.append(name)
            else:
                message = _("{value} is not a known mistake. Choose from {names}.")
                message = message.format(value=quoted(name), names=", ".join(MISTAKES_BY_ID))
                self.faults.append(InputError(message, fields.place("treats")))

    def facts(self, fields: Fields, inherited: Facts | None) -> Facts:
        """The instance of a lesson or of one task, held to what its author assumes of it."""
        if inherited and "instance" not in fields:
            instance = inherited.instance
        elif is_fresh(fields, self.path.parent):
            self.has_drawn = True
            users = [fields, *_tasks_on_its_instance(fields)]
            instance = drawn_instance(fields, users, self.treats, self.chance)
        else:
            instance = given_instance(fields, self.path.parent)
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

    def task(self, node: Node, origin: Origin, lesson_facts: Facts) -> Task:
        kind = _kind_of_task(node, origin)
        fields = Fields(node, (kind, *TASK_KEYS[kind]), origin, strict=True, faults=self.faults)
        if "hint" in TASK_KEYS[kind] and "hint" not in fields and "exam" not in fields:
            message = _("This question has no hint. Add one.")
            self.omissions.append(InputError(message, fields.place()))
        facts = self.facts(fields, inherited=lesson_facts)
        reader = TaskReader(fields, facts, self.texts, self.faults, self.omissions, self.chance)
        return reader.task(kind)


def _tasks_on_its_instance(lesson: Fields) -> Iterator[Fields]:
    for node in lesson.optional_items("tasks"):
        if isinstance(node, Pairs):  # faults are reported when the task is read
            task = Fields(node, _keys_of_any_task(), lesson.origin, strict=True, faults=[])
            if "instance" not in task and "m" not in task:
                yield task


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
