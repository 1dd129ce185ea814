"""A worked sheet with a fault in it, for the student to find."""

from random import Random

from tracer.checking.answer import Answer
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.checking.report import check_answer
from tracer.core.instance import Instance
from tracer.course.practice.mistaken_sheets import mistaken_sheet, slipped_sheet
from tracer.errors import InputError, quoted
from tracer.language import _

SLIP = "slip"
_SIZES_OF_A_SLIP = (1, 2, 3)


def is_recognised(instance: Instance, mistake_id: str) -> bool:
    """Whether the mistake changes the sheet so that the checker names it."""
    return mistake_id in check_answer(instance, mistaken_sheet(instance, mistake_id)).mistakes


def faulty_sheet(instance: Instance, fault: str, chance: Random) -> Answer:
    """The sheet of a student who makes this mistake, or a slip."""
    if fault == SLIP:
        return _with_a_slip(instance, chance)
    if fault not in MISTAKES_BY_ID:
        message = _("{value} is not a known mistake. Choose from {names}.")
        names = ", ".join([SLIP, *MISTAKES_BY_ID])
        raise InputError(message.format(value=quoted(fault), names=names))
    if not is_recognised(instance, fault):
        message = _("{value} does not show on this instance. Change it, or write instance: fresh.")
        raise InputError(message.format(value=quoted(fault)))
    return mistaken_sheet(instance, fault)


def _with_a_slip(instance: Instance, chance: Random) -> Answer:
    """If it can be had, one that no known mistake would give, and not in the very first entry."""
    slips = [(job, by) for job in instance.order[1:] or instance.order for by in _SIZES_OF_A_SLIP]
    chance.shuffle(slips)
    for job, by in slips:
        sheet = slipped_sheet(instance, job, by)
        if not check_answer(instance, sheet).causes:
            break
    return sheet
