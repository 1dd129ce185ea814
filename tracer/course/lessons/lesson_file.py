"""Read and lint a lesson file, collecting all its errors in one pass."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from pathlib import Path
from random import Random

from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.core.instance import Instance
from tracer.course.lessons.changed_texts import find_changed_texts
from tracer.course.lessons.instance_reader import (
    DATA_KEYS,
    draw_instance,
    is_fresh,
    load_instance,
    load_without_options,
)
from tracer.course.lessons.lesson import REVISION, Lesson, Task, TranslatedText
from tracer.course.lessons.quantities import Evaluator
from tracer.course.lessons.standard_lesson import LessonWriter, standard_goal, standard_title
from tracer.course.lessons.task_reader import TASK_KEYS, TaskReader, refuse_answer_key
from tracer.course.lessons.translated_texts import TextReader
from tracer.course.lessons.yaml_slips import SlipFinder
from tracer.errors import InputError, quoted
from tracer.files.answers import contains_instance
from tracer.files.decoding import decode, origin_of, read_bytes
from tracer.files.detect_format import read_yaml, top_level_pairs
from tracer.files.fuzzy_match import match_key
from tracer.files.instances import open_file, require_app_size
from tracer.files.key_value.fields import Fields
from tracer.files.key_value.instance_keys import INSTANCE_KEYS
from tracer.files.key_value.yaml_tree import MapNode, Node, Scalar, parse_yaml
from tracer.files.source_location import Origin, errors_at
from tracer.language import LANGUAGES, _, using_language

LESSON_FORMAT = 1
LESSON_KEYS = (
    "format", "id", "title", "goal", "text", "instance", "m", "assume", "treats", "tasks", "recap",
    "edition", *DATA_KEYS,
)  # fmt: skip
_LESSON_LINE = re.compile(r"(?im)^\W{0,4}(tasks|instance|goal|text|recap)\W? ?:")
_LINT_SEEDS = 8


def is_lesson_text(path: Path) -> bool:
    """Whether the file has a key that only a lesson has. It need not be valid."""
    return _LESSON_LINE.search(_read_source(path)) is not None


def _read_source(path: Path) -> str:
    with suppress(InputError):  # reading the lesson itself reports that
        return decode(read_bytes(path), origin_of(path))
    return ""


def read_bare_instance(path: Path) -> Instance | None:
    """None if the file is meant as a lesson."""
    if is_lesson_text(path):
        return None
    document = open_file(path).document
    if isinstance(document, MapNode) and not contains_instance(document):
        return None
    with errors_at(origin_of(path).at()):
        return require_app_size(load_without_options(path))


def read_lesson_fields(path: Path, errors: list[InputError], source: str = "") -> Fields:
    """`source` stands in for the file's text."""
    origin = origin_of(path)
    tree = parse_yaml(source, origin) if source else read_yaml(path, origin)
    fields = Fields(tree, LESSON_KEYS, origin, strict=True, errors=errors)
    fields.require_known_format(LESSON_FORMAT)
    return fields


def read_lesson(path: Path, seed: int = 0, revision: int = REVISION) -> Lesson:
    """Read a lesson to play. A missing hint or translation is not an error here.

    The same seed and revision give the same random instances.
    """
    if instance := read_bare_instance(path):
        return standard_lesson(instance, seed, revision)
    reader = _LessonReader(path, seed, revision=revision)
    lesson = reader.read_lesson()
    if reader.errors or lesson is None:
        first, *others = _by_line(_name_slips(reader))
        raise InputError("\n".join([first.message, *map(str, others)]), first.place)
    return lesson


def standard_lesson(instance: Instance, seed: int = 0, revision: int = REVISION) -> Lesson:
    tasks = _LessonReader(Path(), seed, revision=revision).standard_tasks(Evaluator(instance))
    title, goal = standard_heading(instance)
    return Lesson(title, goal, TranslatedText({}), instance, tasks, seed=seed, revision=revision)


def standard_heading(instance: Instance) -> tuple[TranslatedText, TranslatedText]:
    titles, goals = {}, {}
    for language in LANGUAGES:
        with using_language(language):
            titles[language], goals[language] = standard_title(instance), standard_goal()
    return TranslatedText(titles), TranslatedText(goals)


def read_lesson_text(fields: Fields, key: str, path: Path) -> TranslatedText:
    """Read one text and fill in its placeholders, without the cost of reading every task."""
    reader = _LessonReader(path)
    evaluator = reader.get_evaluator(fields, inherited=None)
    reader.errors.clear()  # they are not this text's
    text = reader.texts.read(fields, key, evaluator)
    if reader.errors:
        raise reader.errors[0]
    return text


def lint(path: Path) -> list[InputError]:
    try:
        if read_bare_instance(path):
            return []
    except InputError as error:
        return [error]
    errors: list[InputError] = []
    for seed in range(_LINT_SEEDS):
        reader = _LessonReader(path, seed)
        reader.read_lesson()
        errors = [*_name_slips(reader), *reader.omissions, *reader.texts.lint_errors()]
        if reader.errors or not reader.is_random:
            break
    if reader.texts.all_read:  # or the file was refused, perhaps as too deep to parse again
        errors += find_changed_texts(reader.source, origin_of(path), reader.texts.all_read)
    return _by_line(errors)


def _name_slips(reader: "_LessonReader") -> list[InputError]:
    """Its errors or, if slips in the YAML caused them, those and the errors that would remain."""
    if not reader.errors:
        return []
    keys_under = {
        "": LESSON_KEYS,
        "instance": INSTANCE_KEYS,
        "tasks": _all_task_keys(),
        "options": ("text", "right", "feedback"),
        "notes": ("at", "text"),
        "text": list(LANGUAGES),
    }
    finder = SlipFinder(reader.source, keys_under, origin_of(reader.path))
    slips: list[InputError] = []
    with suppress(InputError):  # a limit, which the reader has reported
        slips = finder.find()
    if not slips:
        return reader.errors
    reader.omissions.clear()
    repaired = _LessonReader(reader.path, reader.seed, "\n".join(finder.lines))
    repaired.read_lesson()
    return slips + repaired.errors


def _by_line(errors: list[InputError]) -> list[InputError]:
    distinct = {str(error): error for error in errors}
    # A shorter place comes first, so that line 9 is before line 10.
    return sorted(distinct.values(), key=lambda error: (len(error.place), error.place))


class _LessonReader:
    def __init__(
        self, path: Path, seed: int = 0, source: str = "", revision: int = REVISION
    ) -> None:
        self.path, self.seed, self.rng = path, seed, Random(seed)
        self.revision = revision
        self.is_random = False
        self.treats: list[str] = []
        self.source = source or _read_source(path)
        self.errors: list[InputError] = []
        self.omissions: list[InputError] = []
        self.files: list[Path] = []
        self.texts = TextReader(self.source, self.errors)
        self.evaluators: dict[Instance, Evaluator] = {}

    @contextmanager
    def collect_errors(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.errors.append(error)

    def read_lesson(self) -> Lesson | None:
        with self.collect_errors():
            fields = read_lesson_fields(self.path, self.errors, self.source)
            self.check_treats(fields)
            evaluator = self.get_evaluator(fields, inherited=None)
            nodes = fields.optional_items("tasks")
            tasks = (
                self.read_tasks(nodes, fields.origin, evaluator)
                if nodes
                else self.standard_tasks(evaluator)
            )
            title = self.texts.read(fields, "title", evaluator)
            if not title.versions:
                title, _goal = standard_heading(evaluator.instance)
            goal = self.texts.read(fields, "goal", evaluator)
            text = self.texts.read(fields, "text", evaluator)
            recap = self.texts.read_each(fields, "recap", evaluator)
            edition = fields.integer("edition") if "edition" in fields else 1
            lesson = Lesson(title, goal, text, evaluator.instance, tasks, recap, edition)
            return replace(lesson, seed=self.seed, files=self.files, revision=self.revision)
        return None

    def standard_tasks(self, evaluator: Evaluator) -> list[Task]:
        """They have their own reader of texts, since their languages are not the author's duty."""
        origin, reader = Origin(), _LessonReader(Path(), self.seed, revision=self.revision)
        text = "\n".join(LessonWriter(evaluator, list(LANGUAGES), self.revision).tasks())
        nodes = Fields(parse_yaml(text, origin), ["tasks"], origin).items("tasks")
        reader.evaluators = {evaluator.instance: evaluator}
        tasks = reader.read_tasks(nodes, origin, evaluator)
        self.errors += reader.errors
        return tasks

    def check_treats(self, fields: Fields) -> None:
        for name in fields.optional_texts("treats"):
            if name in MISTAKES_BY_ID:
                if MISTAKES_BY_ID[name].kind != "misreading":  # no numbers are drawn to show one
                    self.treats.append(name)
            else:
                message = _("{value} is not a known mistake. Choose from {names}.")
                message = message.format(value=quoted(name), names=", ".join(MISTAKES_BY_ID))
                self.errors.append(InputError(message, fields.place("treats")))

    def get_evaluator(self, fields: Fields, inherited: Evaluator | None) -> Evaluator:
        """The evaluator for a lesson's or a task's instance, with its `assume` list checked."""
        if inherited and "instance" not in fields:
            instance = inherited.instance
        elif is_fresh(fields, self.path.parent):
            self.is_random = True
            sections = [fields, *_tasks_sharing_instance(fields)]
            instance = draw_instance(fields, sections, self.treats, self.rng, self.revision)
        else:
            instance = load_instance(fields, self.path.parent)
            if isinstance(node := fields.nodes.get("instance"), Scalar):
                self.files.append(self.path.parent / node.text)
        if "m" in fields:
            with errors_at(fields.place("m")):
                instance = replace(instance, m=fields.integer("m"))
        if instance not in self.evaluators:
            with errors_at(fields.place("instance")):
                self.evaluators[instance] = Evaluator(require_app_size(instance))
        evaluator = self.evaluators[instance]
        for node in fields.optional_items("assume"):
            condition = node.text if isinstance(node, Scalar) else ""
            with self.collect_errors(), errors_at(fields.origin.line(node.line)):
                if not evaluator.holds(condition):
                    message = _(
                        "{value} is false on this instance. Change the instance, or the text that"
                        " relies on it."
                    )
                    raise InputError(message.format(value=quoted(condition)))
        return evaluator

    def read_tasks(self, nodes: Sequence[Node], origin: Origin, evaluator: Evaluator) -> list[Task]:
        tasks = []
        for node in nodes:
            with self.collect_errors():
                if task := self.read_task(node, origin, evaluator):
                    tasks.append(task)
        return tasks

    def read_task(self, node: Node, origin: Origin, lesson_evaluator: Evaluator) -> Task | None:
        """None if the task was added after this attempt began."""
        kind = _task_kind(node, origin)
        if kind == "choose":
            refuse_answer_key(node, origin)
        fields = Fields(node, (kind, *TASK_KEYS[kind]), origin, strict=True, errors=self.errors)
        if "since" in fields and fields.integer("since") > self.revision:
            return None
        if "hint" in TASK_KEYS[kind] and "hint" not in fields and "exam" not in fields:
            message = _("This question has no hint. Add one.")
            self.omissions.append(InputError(message, fields.place()))
        evaluator = self.get_evaluator(fields, inherited=lesson_evaluator)
        reader = TaskReader(
            fields, evaluator, self.texts, self.errors, self.omissions, self.rng, self.seed
        )
        return reader.read(kind)


def _tasks_sharing_instance(lesson: Fields) -> Iterator[Fields]:
    for node in lesson.optional_items("tasks"):
        if isinstance(node, MapNode):  # errors are reported when the task is read
            task = Fields(node, _all_task_keys(), lesson.origin, strict=True, errors=[])
            if "instance" not in task and "m" not in task:
                yield task


def _task_kind(node: Node, origin: Origin) -> str:
    matches = [match_key(key.text, TASK_KEYS) for key, _value in top_level_pairs(node)]
    kinds = [kind for kind in matches if kind]
    if len(kinds) == 1:
        return kinds[0]
    if not kinds:
        # Perhaps it is only misspelt, and then the unknown-key error is more useful.
        errors: list[InputError] = []
        Fields(node, _all_task_keys(), origin, strict=True, errors=errors)
        if errors:
            raise errors[0]
    message = _("Each task begins with a hyphen, and has exactly one of the keys {keys}.")
    raise InputError(message.format(keys=", ".join(TASK_KEYS)), origin.line(node.line))


def _all_task_keys() -> list[str]:
    all_keys = list(TASK_KEYS)
    for keys in TASK_KEYS.values():
        all_keys += [key for key in keys if key not in all_keys]
    return all_keys
