"""Make a filled-in sheet with a mistake in it, for the student to find."""

from random import Random

from tracer.checking.answer import Answer
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.checking.report import check_answer
from tracer.core.instance import Instance
from tracer.course.practice.mistaken_sheets import sheet_with_mistake, sheet_with_slip
from tracer.errors import InputError, quoted
from tracer.language import _

SLIP = "slip"
_SLIP_SIZES = (1, 2, 3)


def is_recognised(instance: Instance, mistake_id: str) -> bool:
    """Whether the mistake changes the sheet so that the checker names it."""
    return mistake_id in check_answer(instance, sheet_with_mistake(instance, mistake_id)).mistakes


def make_faulty_sheet(instance: Instance, mistake_id: str, rng: Random) -> Answer:
    """The sheet of a student who makes this known mistake, or a random arithmetic slip."""
    if mistake_id == SLIP:
        return _sheet_with_random_slip(instance, rng)
    if mistake_id not in MISTAKES_BY_ID:
        message = _("{value} is not a known mistake. Choose from {names}.")
        names = ", ".join([SLIP, *MISTAKES_BY_ID])
        raise InputError(message.format(value=quoted(mistake_id), names=names))
    if not is_recognised(instance, mistake_id):
        message = _("{value} does not show on this instance. Change it, or write instance: fresh.")
        raise InputError(message.format(value=quoted(mistake_id)))
    return sheet_with_mistake(instance, mistake_id)


def _sheet_with_random_slip(instance: Instance, rng: Random) -> Answer:
    """Prefer a slip that no known mistake explains, and that is not in the very first entry."""
    jobs = instance.order[1:] or instance.order
    slips = [(job, offset) for job in jobs for offset in _SLIP_SIZES]
    rng.shuffle(slips)
    for job, offset in slips:
        sheet = sheet_with_slip(instance, job, offset)
        if not check_answer(instance, sheet).causes:
            break
    return sheet
