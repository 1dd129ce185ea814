"""The list of lessons, with what is done."""

from collections.abc import Iterable
from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType

from tracer.core.instance import Instance
from tracer.course.lessons.catalogue import LessonSummary, bundled_lessons, find_lesson_for_mistake
from tracer.course.lessons.playthrough import Playthrough
from tracer.course.lessons.progress import Progress
from tracer.errors import InputError
from tracer.language import N_, _
from tracer.session import Session
from tracer.tui.dialogs.dialog import Confirm
from tracer.tui.keys import Action, Key, bindings, unlisted
from tracer.tui.lessons.player import Player
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.choices import Choices
from tracer.tui.widgets.text_view import TextView
from tracer.views.terminal.colours import ACCENT, FAINT, GOOD, NOTE
from tracer.views.terminal.layout import truncate, wrap_text


class LessonsPane(Pane):
    KEYS: ClassVar[list[Key]] = [
        Key(
            "select",
            "↑↓",
            [
                Action("up", "point(-1)", N_("go up the list")),
                Action("down", "point(1)", N_("go down the list")),
            ],
            N_("select a lesson"),
            N_("lesson"),
        ),
        Key(
            "start",
            "Enter",
            [Action("enter", "start", N_("start the lesson, or go on where you stopped"))],
            N_("start it, or go on where you stopped"),
            N_("start"),
        ),
        Key("reset", "r", [Action("r", "reset")], N_("forget all progress"), N_("reset")),
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(
        [
            *KEYS,
            *unlisted(
                {
                    "home": "point_at(0)",
                    "end": "point_at(9999)",
                    "pageup": "page(-1)",
                    "pagedown": "page(1)",
                }
            ),
        ]
    )

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.lessons, self.progress = session.lessons or bundled_lessons(), Progress()
        self.player: Player | None = None
        self.wanted = session.lesson
        cursor = self.next_lesson_index()
        if self.wanted:
            cursor = self.lessons.index(self.wanted)
        self.list = Choices(self.lesson_line, len(self.lessons), cursor, "lessons")
        self.goal = TextView(self.goal_lines, "goal")
        self.sheets = session.lesson_sheets
        self.open_lesson: LessonSummary | None = None

    def compose(self) -> ComposeResult:
        yield self.list
        yield self.goal

    async def on_mount(self) -> None:
        self.warn(self.progress.take_messages())
        if self.wanted:
            await self.action_start()

    @property
    def lesson_in_view(self) -> LessonSummary:
        return self.open_lesson or self.lessons[self.list.cursor]

    def next_lesson_index(self) -> int:
        """The lesson where the student stopped, or the first after it that is not done."""
        keys = [lesson.key for lesson in self.lessons]
        last = keys.index(self.progress.last) if self.progress.last in keys else 0
        onwards = [*range(last, len(keys)), *range(last)]
        return next((i for i in onwards if not self.progress.record(keys[i]).done), last)

    def heading(self, instance: Instance) -> tuple[str, str]:
        if self.player:
            run = self.player.run
            count = len(run.lesson.tasks)
            return str(run.lesson.title), f" · {min(run.page, count)}/{count}"
        passed = sum(1 for lesson in self.lessons if self.progress.record(lesson.key).passed)
        return _("Passed: {passed} of {count}").format(passed=passed, count=len(self.lessons)), ""

    def active_keys(self) -> list[Key]:
        return self.player.active_keys() if self.player else self.KEYS

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return self.player is None

    def enter(self) -> None:
        if self.player:
            self.player.enter()
        else:
            super().enter()

    def on_focus(self) -> None:
        if self.player:
            self.player.enter()

    def leave(self) -> None:
        if self.player:
            self.player.leave()

    def redraw(self) -> None:
        if self.player:
            self.player.redraw()
        else:
            super().redraw()
            self.list.redraw()

    def action_point(self, by: int) -> None:
        self.list.move_cursor(by)
        self.goal.redraw()

    def action_point_at(self, index: int) -> None:
        self.list.point_at(index)
        self.goal.redraw()

    def action_page(self, pages: int) -> None:
        self.action_point_at(self.list.cursor + pages * self.list.size.height)

    async def on_option_list_option_selected(self) -> None:
        if self.player is None:  # and not the second half of a double click
            self.redraw()
            await self.action_start()

    async def action_start(self) -> None:
        await self.start(self.lessons[self.list.cursor])

    async def start_lesson_on(self, mistake: str) -> None:
        """A teacher's own lessons come before those of the course."""
        listing = find_lesson_for_mistake(mistake, self.lessons) or find_lesson_for_mistake(
            mistake, bundled_lessons()
        )
        if listing is None:
            self.warn([_("No lesson covers this mistake.")])
            return
        await self.start(listing)
        self.notify(_("F4 returns to your sheet."), timeout=3, markup=False)

    async def start(self, listing: LessonSummary) -> None:
        if listing in self.lessons:
            self.list.point_at(self.lessons.index(listing))
        if self.player:  # its place is kept, as by Esc
            self.player.run.close()
        try:
            run = Playthrough.start(listing, self.progress, self.sheets.setdefault(listing.key, {}))
        except InputError as error:
            self.warn([str(error)])
            return
        if self.player:
            await self.player.remove()
        self.player, self.open_lesson = Player(run), listing
        self.list.display = self.goal.display = False
        await self.mount(self.player)
        self.enter()
        self.post_message(self.Changed())

    async def on_player_closed(self) -> None:
        if player := self.player:
            self.player = self.open_lesson = None
            if not player.run.unfinished_pages:
                self.list.point_at(self.next_lesson_index())
            self.list.display = self.goal.display = True
            self.enter()
            await player.remove()
            self.post_message(self.Changed())

    def action_reset(self) -> None:
        def reset() -> None:
            try:
                self.progress.reset()
            except InputError as error:
                self.warn([str(error)])
            self.redraw()
            self.post_message(self.Changed())

        self.app.push_screen(Confirm(_("All lessons will count as not done."), _("Reset"), reset))

    def lesson_line(self, index: int, width: int) -> list[Text]:
        lesson, here = self.lessons[index], index == self.list.cursor
        room = max(min(width, 90) - 24, 1)
        title = Text(
            f"{'▶' if here else ' '}{index + 1:>3}  {truncate(str(lesson.title), room)}",
            f"bold {ACCENT}" if here else "",
        )
        title.align("left", room + 8)
        record = self.progress.record(lesson.key)
        score = f"{record.score:.0%}"
        if record.passed:
            return [Text.assemble(title, (f"✓ {score}", GOOD))]
        if record.done:
            return [Text.assemble(title, (_("seen {score}").format(score=score), NOTE))]
        if record.task:
            return [Text.assemble(title, (_("started"), NOTE))]
        return [title]

    def goal_lines(self, width: int, height: int) -> Iterable[Text]:
        yield from wrap_text(str(self.lessons[self.list.cursor].goal), width)
        yield Text()
        yield from wrap_text(
            _("Press Enter to start. Your progress is saved as you go."), width, FAINT
        )
