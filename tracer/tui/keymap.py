"""Every command of the app, with its key. A key has one meaning, wherever it works.

A widget offers a command by having a method `do_<id>`. The innermost one around the focus runs it.
A method that finds nothing to do returns False, and the user is told so.
"""

from collections.abc import Callable
from inspect import isawaitable
from typing import Any, NamedTuple

from textual.screen import Screen

from tracer.language import N_
from tracer.tui.keyboard import key_name, layout_variants
from tracer.views.terminal.key_names import shortcut_label


class Command(NamedTuple):
    name: str = ""  # for the help and the palette, which leave out a command that has none
    keys: str = ""  # Textual's names, with spaces between
    label: str = ""  # the key as it is shown, if that is not its name

    @property
    def shown_key(self) -> str:
        return self.label or self.keys.partition(" ")[0]


COMMANDS = {
    # Moving
    "next": Command(keys="enter", label="Enter"),
    "back": Command(keys="backspace", label="Backspace"),
    "leave": Command(keys="escape", label="Esc"),
    "left": Command(keys="left", label="←"),
    "right": Command(keys="right", label="→"),
    "up": Command(keys="up", label="↑"),
    "down": Command(keys="down", label="↓"),
    "page_up": Command(keys="pageup", label="PgUp"),
    "page_down": Command(keys="pagedown", label="PgDn"),
    "erase": Command(keys="delete", label="Del"),
    "tab": Command(keys="tab", label="Tab"),
    "tab_back": Command(keys="shift+tab", label="Shift+Tab"),
    # On some screens
    "hint": Command(
        N_("get help: a step's reason, a hint, or the lesson on an error's cause"), "h"
    ),
    "go_to": Command(N_("go to a step"), "g"),
    "example": Command(N_("switch between the small example and the article's"), "x"),
    "new_numbers": Command(N_("practise on new numbers"), "n"),
    "data": Command(N_("show the sheet, with the jobs' data"), "d"),
    "chart": Command(N_("show the chart"), "c"),
    "play": Command(N_("play or pause"), "p"),
    "pick_up": Command(N_("pick the job up, or put it down"), "space", N_("Space")),
    "search": Command(N_("run the search for the shortest schedule, or stop it"), "r"),
    "apply": Command(N_("open this order and m on the other screens, as a work of its own"), "a"),
    "fewer_processors": Command(N_("remove a processor"), "<"),
    "more_processors": Command(N_("add a processor"), ">"),
    "clear": Command(N_("clear every cell"), "ctrl+l", shortcut_label("L")),
    "remove_job": Command(N_("remove the job"), "ctrl+d", "Ctrl+D"),
    "home": Command(N_("go to the start"), "home", "Home"),
    "end": Command(N_("go to the end"), "end", "End"),
    "zoom_in": Command(N_("zoom the chart in"), "+ ="),
    "zoom_out": Command(N_("zoom the chart out"), "-", "−"),
    "pan_left": Command(N_("scroll the chart and the arrays left"), "shift+left", "Shift+←"),
    "pan_right": Command(N_("scroll the chart and the arrays right"), "shift+right", "Shift+→"),
    "pan_up": Command(N_("scroll the chart up"), "shift+up", "Shift+↑"),
    "pan_down": Command(N_("scroll the chart down"), "shift+down", "Shift+↓"),
    # Rare ones, which the palette finds by name
    "next_pass": Command(N_("forward by one pass of a sort")),
    "previous_pass": Command(N_("back by one pass of a sort")),
    "next_step": Command(N_("forward by one numbered step")),
    "previous_step": Command(N_("back by one numbered step")),
    "next_run": Command(N_("to the next time that this line runs")),
    "previous_run": Command(N_("to the last time that this line ran")),
    "faster": Command(N_("play faster")),
    "slower": Command(N_("play slower")),
    "provisional": Command(N_("show or hide stage 3 as it would be if no more jobs came")),
    "plots": Command(N_("show or hide how busy the stages are, and the length against m")),
    "rounds": Command(N_("show or hide V and L after each sort")),
    "restart": Command(N_("start this instance again")),
    "mistakes": Command(N_("list your mistakes, and which of them are mastered")),
    "hand_in": Command(N_("hand the sheet in, to be marked")),
    "skip_task": Command(N_("skip this task")),
    "previous_task": Command(N_("go back a task")),
    "reset_progress": Command(N_("forget all progress")),
    # Everywhere
    "undo": Command(N_("undo"), "u ctrl+z"),
    "redo": Command(N_("redo what was undone"), "y ctrl+y"),
    "edit": Command(N_("type in or edit the instance"), "e"),
    "open": Command(N_("open a file or an example"), "o"),
    "save": Command(N_("save the instance, with your answers"), "s ctrl+s"),
    "report": Command(N_("write a report to hand in, as HTML or Markdown"), "w"),
    "copy_link": Command(N_("copy a link to what you see"), "k"),
    "show_step": Command(N_("go to the screen Step"), "f2", "F2"),
    "show_practice": Command(N_("go to the screen Practice"), "f3", "F3"),
    "show_check": Command(N_("go to the screen Check"), "f4", "F4"),
    "show_optimize": Command(N_("go to the screen Optimize"), "f5", "F5"),
    "show_lessons": Command(N_("go to the screen Lessons"), "f6", "F6"),
    "language": Command(N_("change the language: English / Русский / Українська"), "l"),
    "new_homework": Command(N_("start a new homework")),
    "continue": Command(N_("continue earlier work, or a lesson")),
    "save_as": Command(N_("save under another name")),
    "slides": Command(N_("save the steps as slides")),
    "forget": Command(N_("forget my work")),
    "author": Command(N_("change the name on your reports")),
    "theme": Command(N_("switch between the dark and the light theme")),
    "symbols": Command(N_("switch to plain marks or back, if you see empty boxes"), "f7", "F7"),
    # The ? key types a comma on a Cyrillic layout, and VS Code keeps Ctrl+P for itself.
    "help": Command(N_("show the help"), "? , f1"),
    "palette": Command(keys="ctrl+p :", label="Ctrl+P"),
    "quit": Command(N_("quit"), "q"),
}

COMMAND_BY_KEY = {
    key_name(variant): id
    for id, command in COMMANDS.items()
    for key in command.keys.split()
    for variant in layout_variants(key)
}


def find_handler(screen: Screen[Any], id: str) -> Callable[[], object] | None:
    """What would run this command now. A widget may pass it on by `check_action`."""
    for node in (screen.focused or screen).ancestors_with_self:
        handler: Callable[[], object] | None = getattr(node, f"do_{id}", None)
        if handler and node.check_action(id, ()):
            return handler
    return None


async def run_command(screen: Screen[Any], id: str) -> bool:
    """Whether it did anything."""
    handler = find_handler(screen, id)
    result = handler() if handler else False
    if isawaitable(result):
        result = await result
    return result is not False


def available_commands(screen: Screen[Any]) -> dict[str, Command]:
    """Those with a name that work on this screen now."""
    named = {id: command for id, command in COMMANDS.items() if command.name}
    return {id: command for id, command in named.items() if find_handler(screen, id)}
