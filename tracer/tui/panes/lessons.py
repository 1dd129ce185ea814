"""The list of lessons, with what is done."""

from collections.abc import Iterable

from rich.text import Text
from textual.app import ComposeResult
from textual.widget import Widget

from tracer.core.instance import Instance
from tracer.course.lessons.catalogue import (
    LessonSummary,
    bundled_lessons,
    find_lesson_for_mistake,
    lesson_on,
)
from tracer.course.lessons.playthrough import Playthrough
from tracer.course.lessons.progress import LessonRecord, Progress
from tracer.errors import InputError
from tracer.files.bundled import ARTICLE_EXAMPLE, OPENING_EXAMPLE
from tracer.files.instances import load
from tracer.language import _
from tracer.tui.dialogs.dialog import Menu
from tracer.tui.lessons.player import Player
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.choices import Choices
from tracer.views.terminal.colours import FAINT, GOOD, NOTE
from tracer.views.terminal.layout import title_rule, truncate, wrap_text
from tracer.work.record import Record
from tracer.work.workspace import Workspace


class LessonList(Pane):
    def __init__(self, owner: "LessonsPane", cursor: int) -> None:
        super().__init__()
        self.owner = owner
        self.choices = Choices(self.lesson_lines, self.pick, cursor)

    def compose(self) -> ComposeResult:
        yield Panel(self.title_lines)
        yield self.choices

    def focus_target(self) -> Widget:
        return self.choices

    def enter(self) -> None:
        super().enter()
        self.choices.select(self.choices.cursor)

    def footer(self) -> Footer:
        return {
            "next": _("start"),
            "up down": _("choose"),
            "report": _("report"),
            "tab": _("screen"),
            "quit": _("quit"),
        }

    def title_lines(self, width: int) -> Iterable[Text]:
        lessons, progress = self.owner.course, self.owner.progress
        passed = sum(1 for lesson in lessons if progress.record(lesson.key).passed)
        count = _("Passed: {passed} of {count}").format(passed=passed, count=len(lessons))
        yield title_rule(_("Lessons"), width, Text(count))
        is_the_course = lessons[-1].key == lessons[-1].id  # a teacher's lessons have longer keys
        if is_the_course and not progress.record(lessons[-1].key).passed:
            advice = _("If you know the method, go straight to lesson {number}.")
            yield from wrap_text(advice.format(number=len(lessons)), width, FAINT)

    def lesson_lines(self, width: int) -> list[list[Text]]:
        """The selected lesson is unfolded to show its goal."""
        items = []
        for index, lesson in enumerate(self.owner.lessons):
            status = _status(self.owner.progress.record(lesson.key))
            name = f"{index + 1:>2} {lesson.title}"
            if lesson.instance:
                name = "   " + _("A lesson on your own instance")
            title = Text(truncate(name, width - status.cell_len - 1))
            title.align("left", width - status.cell_len)
            lines = [title + status]
            if index == self.choices.cursor:
                lines += wrap_text(str(lesson.goal), width, f"not bold {FAINT}", indent=3)
            items.append(lines)
        return items

    async def pick(self, index: int) -> None:
        await self.owner.start(self.owner.lessons[index])

    def do_home(self) -> bool:
        return self.choices.select(0)

    def do_end(self) -> bool:
        return self.choices.select(len(self.owner.lessons) - 1)

    def do_report(self) -> None:
        self.post_message(self.ProgressReportRequested(self.owner.course))

    def do_reset_progress(self) -> None:
        def reset() -> None:
            try:
                self.owner.progress.reset()
            except InputError as error:
                self.warn([str(error)])
            self.redraw()

        text = _("All lessons will count as not done.")
        self.app.push_screen(Menu(_("Are you sure?"), {_("Reset"): reset}, text))


def _status(record: LessonRecord) -> Text:
    score = f"{record.score:.0%}"
    if record.passed:
        return Text(f"✓ {score}", GOOD)
    if record.done:
        return Text(_("seen {score}").format(score=score), NOTE)
    return Text(_("started") if record.task else "", NOTE)


class LessonsPane(Pane):
    """Shows either the list or the player of one lesson."""

    DEFAULT_CLASSES = "-container"
    has_own_instance = True

    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self.workspace = workspace
        self.progress = Progress()
        self.lessons = list(map(self.progress.identify, workspace.lessons or bundled_lessons()))
        own = lesson_on(workspace.session.instance)
        examples = (lesson_on(load(name)).key for name in (OPENING_EXAMPLE, ARTICLE_EXAMPLE))
        if own.key not in examples:  # they are nobody's own
            self.lessons.append(own)
        self.list = LessonList(self, self.next_lesson_index())
        self.player: Player | None = None
        self.open_lesson: LessonSummary | None = None

    def compose(self) -> ComposeResult:
        yield self.list

    def on_mount(self) -> None:
        self.warn(self.progress.take_messages())

    @property
    def course(self) -> list[LessonSummary]:
        """Without the lesson on the open instance."""
        return [lesson for lesson in self.lessons if not lesson.instance]

    @property
    def shown(self) -> Pane:
        return self.player or self.list

    @property
    def lesson_in_view(self) -> LessonSummary:
        return self.open_lesson or self.lessons[self.list.choices.cursor or 0]

    def next_lesson_index(self) -> int:
        """The lesson where the student stopped, or the first after it that is not done."""
        keys = [lesson.key for lesson in self.course]
        last = keys.index(self.progress.last) if self.progress.last in keys else 0
        onwards = [*range(last, len(keys)), *range(last)]
        return next((i for i in onwards if not self.progress.record(keys[i]).done), last)

    def heading(self, instance: Instance) -> tuple[str, str]:
        return (str(self.player.run.lesson.title) if self.player else ""), ""

    def footer(self) -> Footer:
        return self.shown.footer()

    def focus_target(self) -> Widget:
        return self.shown.focus_target()

    def enter(self) -> None:
        self.shown.enter()

    def leave(self) -> None:
        self.shown.leave()

    def redraw(self) -> None:
        self.shown.redraw()

    async def start_lesson_on(self, mistake: str) -> None:
        """A teacher's own lessons come before those of the course."""
        lesson = find_lesson_for_mistake(mistake, self.lessons) or find_lesson_for_mistake(
            mistake, bundled_lessons()
        )
        if lesson is None:
            self.warn([_("No lesson covers this mistake.")])
            return
        await self.start(lesson)

    async def start(self, lesson: LessonSummary, record: Record | None = None) -> None:
        """`record` has its sheets, if they were chosen from the list of kept work."""
        if not record and lesson not in self.lessons:
            lesson = self.progress.identify(lesson)
        if lesson in self.lessons:
            self.list.choices.cursor = self.lessons.index(lesson)
        if self.player:  # its place is kept
            self.player.run.close()
        try:
            run = Playthrough.start(lesson, self.progress)
        except InputError as error:
            self.warn([str(error)])
            return
        if self.player:
            await self.player.remove()
        session = self.workspace.open_lesson(lesson, run, record)
        self.player, self.open_lesson = Player(run, lesson, session), lesson
        self.list.display = False
        await self.mount(self.player)
        self.enter()

    def on_player_finished(self) -> None:
        self.workspace.close_lesson(is_over=True)

    async def on_player_closed(self) -> None:
        if player := self.player:
            self.workspace.close_lesson(is_over=not player.run.is_in_progress)
            self.player = self.open_lesson = None
            if not player.run.unfinished_pages and not player.run.mistake:
                self.list.choices.cursor = self.next_lesson_index()
            self.list.display = True
            self.enter()
            await player.remove()
            self.post_message(self.Changed())
