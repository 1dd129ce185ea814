"""Writes the standard lesson on any instance, as YAML: to play, or for a teacher to start from.

The instance decides which tasks there are. Their texts quote its numbers and claim nothing else, so
they stay true when a teacher changes those numbers.
"""

from collections.abc import Iterator, Sequence
from textwrap import wrap

from tracer.core.instance import Instance
from tracer.core.schedule import Schedule
from tracer.course.lessons.lesson import REVISION
from tracer.course.lessons.quantities import Evaluator, escape_braces
from tracer.files.bundled import display_title
from tracer.files.instances import dump_instance
from tracer.language import N_, _, current_language, using_language

STARTER_INSTANCE = Instance(2, [1, 2, 4, 1], [4, 6, 5, 2], [2, 1, 2, 3])
_MOST_WATCHED = 3  # jobs
_MOST_ON_A_SHEET = 12
_LINE_WIDTH = 88


class LessonWriter:
    def __init__(
        self, evaluator: Evaluator, languages: Sequence[str], revision: int = REVISION
    ) -> None:
        self.evaluator, self.languages, self.revision = evaluator, languages, revision
        self.instance, self.schedule = evaluator.instance, evaluator.schedule

    def text(self, key: str, message: str, **values: object) -> Iterator[str]:
        """A text goes under |, where colons and quotes are safe."""
        if len(self.languages) > 1:
            yield f"{key}:"
        for language in self.languages:
            with using_language(language):
                text = _(message).format(**values)
            if len(self.languages) > 1:
                yield from [f"  {language}: |", f"    {text}"]
            else:
                yield from [f"{key}: |", f"  {text}"]

    def tasks(self, has_choice: bool = False) -> Iterator[str]:
        yield "tasks:"
        tasks = list(self._task_lines())
        if has_choice:
            tasks.insert(1, list(self._choose()))
        for first, *others in tasks:
            yield f"  - {first}"
            yield from (f"    {line}" for line in others)

    def _task_lines(self) -> Iterator[list[str]]:
        instance = self.instance
        yield list(self._watch())
        waits = _waits_on_stage_2(self.schedule)
        has_a_choice = 1 < instance.m < instance.n and self.revision > 1  # of a processor
        for k, job in enumerate(instance.order, 1):
            if has_a_choice and k == instance.m + 1:
                yield list(self._predict_sort())
            if has_a_choice and k == min(instance.m + 2, instance.n):
                yield list(self._predict_processor(job))
            if job in waits:
                yield list(self._predict_finish(job))
        for k in _positions_to_ask_on_stage_3(self.schedule):
            yield list(self._predict_U(k))
        if 1 < instance.n <= _MOST_ON_A_SHEET:
            yield list(self._spot())
            yield list(self._sheet())
        if self.evaluator.can_be_improved():
            yield list(self._reorder())

    def _watch(self) -> Iterator[str]:
        n, m, order = self.instance.n, self.instance.m, self.instance.order
        message = N_("A job leaves stage 1 at its A, and goes to stage 2. Press Enter to watch.")
        yield from self.text("watch", message)
        if m < n and m <= _MOST_WATCHED and (m == 1 or self.revision == 1):
            yield f"to: step 2 for job {order[m]}"
        else:
            yield f"to: step 1 for job {order[min(n, m, _MOST_WATCHED) - 1]}"

    def _choose(self) -> Iterator[str]:
        """On other numbers, since its feedback would answer the later questions."""
        message = N_(
            "Two other jobs each find a free processor. Job 1 leaves stage 1 at {A1}, with"
            " β = {beta1}, and job 2 at {A2}, with β = {beta2}. Which leaves stage 2 first?"
        )
        numbers = {"A1": "{A 1}", "beta1": "{beta 1}", "A2": "{A 2}", "beta2": "{beta 2}"}
        yield from self.text("choose", message, **numbers)
        yield from self.text("hint", N_("Work out each finish time, in the launch order."))
        yield from ["instance: fresh", "shuffle: true", "options:"]
        for job, other in ((1, 2), (2, 1)):
            first, *others = self.text("text", N_("Job {job}"), job=job)
            others += self.text("feedback", N_("It leaves at {time}."), time=f"{{finish {job}}}")
            yield f"  - {first}"
            yield from (
                f"    {line}" for line in [*others, f"right: finish {job} <= finish {other}"]
            )

    def _predict_sort(self) -> Iterator[str]:
        yield "predict: step 2e in sort 1, pass 1"
        message = N_("Which processor frees first? To see, step 2 sorts V, and L with it.")
        yield from self.text("text", message)
        yield from self.text("hint", N_("Give the position of the least entry, not its value."))

    def _predict_processor(self, job: int) -> Iterator[str]:
        yield f"predict: step 2 for job {job}"
        yield from self.text("text", N_("A job takes the processor that frees first."))
        hint = N_("Find the job in L under the first unused entry of V. Which processor ran it?")
        yield from self.text("hint", hint)

    def _predict_finish(self, job: int) -> Iterator[str]:
        yield f"predict: step 3 for job {job}"
        message = N_("To start stage 2, job {job} must have arrived, and a processor must be free.")
        yield from self.text("text", message, job=job)
        hint = N_("It arrives at {ready}, and a processor is free at {free}. Add β to the later.")
        yield from self.text("hint", hint, ready=f"{{A {job}}}", free=f"{{free {job}}}")

    def _predict_U(self, k: int) -> Iterator[str]:
        job = self.schedule.L[k - 1]
        message = N_(
            "Stage 3 takes the jobs one at a time, in the order in which they end stage 2."
        )
        yield "predict: step 5" if k == 1 else f"predict: step 6 for job {job}"
        yield from self.text("text", message)
        if k == 1:
            yield from self.text("hint", N_("Stage 3 is free, so add γ to V(1)."))
        else:
            hint = N_("It arrives at {ready}. Take the later of that and U, and add its γ.")
            yield from self.text("hint", hint, ready=f"{{finish {job}}}")

    def _spot(self) -> Iterator[str]:
        yield "spot: slip"
        yield from self.text("text", N_("Here is somebody else's calculation."))
        yield from self.text("hint", N_("Work out each finish time, in the launch order."))

    def _sheet(self) -> Iterator[str]:
        yield "sheet: [finish, V, L, U]"
        if self.revision > 1:  # the tasks before it have shown most of this instance's sheet
            yield "instance: fresh"
            yield from self.text("text", N_("Now do the whole calculation, on new numbers."))
        else:
            yield from self.text("text", N_("Now do the whole calculation yourself."))
        hint = N_("Find A, place the jobs one by one, sort, and then find each U.")
        yield from self.text("hint", hint)

    def _reorder(self) -> Iterator[str]:
        yield "reorder: below length"
        message = N_("This order gives {length}. Find a launch order with a shorter schedule.")
        yield from self.text("text", message, length="{length}")
        yield from self.text("hint", N_("Try other jobs in the first place and in the last."))


def _waits_on_stage_2(schedule: Schedule) -> list[int]:
    """The first job that waits for a processor, and the first that a processor waits for."""
    first: dict[bool, int] = {}
    for k in range(schedule.instance.m + 1, schedule.instance.n + 1):
        operation = schedule.placement(k)
        if operation.ready != operation.free:
            first.setdefault(operation.ready < operation.free, operation.job)
    return list(first.values())


def _positions_to_ask_on_stage_3(schedule: Schedule) -> list[int]:
    """The waits that stage 2 could not show, and the last job if there will be no sheet."""
    n = schedule.instance.n
    first: dict[bool, int] = {}
    for k in range(2, n + 1):
        operation = schedule.stage_3_operation(k)
        if operation.ready != operation.free:
            first.setdefault(operation.ready < operation.free, k)
    waits = list(first.values()) or [min(n, 2)]
    positions = waits[:1] if len(_waits_on_stage_2(schedule)) == 2 else waits
    return sorted({*positions, n}) if n > _MOST_ON_A_SHEET else positions


def standard_title(instance: Instance) -> str:
    return display_title(instance.title) or _("A lesson on these numbers")


def standard_goal() -> str:
    return _("Find the length of the schedule, and see who waits for whom.")


def starter_text(instance: Instance) -> str:
    """A whole lesson in the current language, with comments."""
    writer = LessonWriter(Evaluator(instance), [current_language()])
    data = dump_instance(instance).splitlines()
    lines = [
        *_comment(
            _("Open this file with tracer learn. The app shows your changes whenever you save it.")
        ),
        *_comment(_("Under | you can write anything, if its lines start in the same column.")),
        "format: 1",
        "title: |",
        f"  {escape_braces(standard_title(instance)).strip()}",
        "goal: |",
        f"  {standard_goal()}",
        *_comment(_("The opening page. A name in braces becomes its number.")),
        *writer.text("text", N_("Jobs: {n}. Processors on stage 2: {m}."), n="{n}", m="{m}"),
        "instance:",
        *(f"  {line}" for line in data if not line.startswith(("format:", "title:"))),
        *_comment(_("Change, remove or add tasks. With no tasks, the program chooses them.")),
        *writer.tasks(has_choice=True),
    ]
    return "\n".join(lines) + "\n"


def _comment(text: str) -> list[str]:
    return [f"# {line}" for line in wrap(text, _LINE_WIDTH)]
