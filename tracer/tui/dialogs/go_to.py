"""Asks which step to go to."""

from collections.abc import Callable

from tracer.core.timeline import Timeline
from tracer.course.lessons.step_names import find_typed_step
from tracer.language import _
from tracer.tui.dialogs.prompt import Prompt


def go_to_prompt(timeline: Timeline, index: int, go: Callable[[int], object]) -> Prompt[int]:
    hint = _(
        "Type a job (job 8), a step (step 5, step 2e pass 2), or a position from 0 to {last}. You"
        " are at {index}."
    ).format(last=len(timeline) - 1, index=index)
    return Prompt(_("Go to"), hint, lambda text: find_typed_step(timeline, text, index), go)
