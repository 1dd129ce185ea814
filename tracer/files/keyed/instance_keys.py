"""An instance given by keys: `m`, and `alpha`, `beta`, `gamma` or a list of `jobs`."""

from tracer.core.instance import STAGES
from tracer.errors import InputError, quoted
from tracer.files.draft import Draft
from tracer.files.keyed.fields import Column, Fields
from tracer.files.keyed.tree import Node
from tracer.files.numbers import split_order
from tracer.files.origin import Origin
from tracer.language import _

INSTANCE_KEYS = ("m", *STAGES, "order", "title", "names", "jobs", "n")
FILE_KEYS = (*INSTANCE_KEYS, "answer", "student", "id", "format")


def draft_from_keys(node: Node, origin: Origin) -> Draft:
    fields = Fields(node, FILE_KEYS, origin)
    fields.require_known_format()
    draft = Draft(origin, title=fields.text("title"))
    draft.columns = _from_jobs(fields) if "jobs" in fields else _from_lists(fields)
    for key in ("m", "n"):
        if key in fields:
            draft.columns[key] = fields.column(key, [fields.text(key)])
    if "names" in fields:
        draft.columns["names"] = fields.column("names", fields.texts("names"))
    if "order" in fields:
        jobs = fields.readings("order").likely
        if len(jobs) == 1:
            jobs = split_order(jobs[0])
        draft.columns["order"] = fields.column("order", jobs)
    return draft


def _from_jobs(fields: Fields) -> dict[str, Column]:
    for stage in STAGES:
        if stage in fields:
            message = _("Both jobs and {key} are given. Keep either jobs or the three lists.")
            raise InputError(message.format(key=stage), fields.place(stage))
    jobs = [Fields(node, ("name", *STAGES), fields.origin) for node in fields.items("jobs")]
    for job in jobs:
        job.require(*STAGES)

    def column(key: str) -> Column:
        texts = [job.text(key) for job in jobs]
        return Column(texts, fields.place("jobs"), lambda i: jobs[i].place(key))

    return {stage: column(stage) for stage in STAGES} | {"names": column("name")}


def _from_lists(fields: Fields) -> dict[str, Column]:
    """The three lists. Their counts must agree, and that settles what a comma in one means."""
    readings = {stage: fields.readings(stage) for stage in STAGES}
    plain = {stage: reading.likely for stage, reading in readings.items()}
    decimal = {stage: reading.fitting() for stage, reading in readings.items()}
    chosen = plain
    if doubtful := [stage for stage in STAGES if plain[stage] != decimal[stage]]:
        stage = doubtful[0]
        value = quoted(next(text for text in decimal[stage] if "," in text))
        plain_fits, decimal_fits = _counts_agree(plain), _counts_agree(decimal)
        only_one_job = len(decimal[stage]) == 1  # [1,5] is likelier two jobs than a shop of one
        if decimal_fits and not plain_fits:
            chosen = decimal
            fields.origin.note(_("took the commas for decimal commas"))
        elif plain_fits and (not decimal_fits or only_one_job):
            note = _("took {value} for two numbers, not for a decimal comma")
            fields.origin.note(note.format(value=value))
        else:
            message = _(
                "Is {value} one number with a decimal comma, or two? Write decimals with a point,"
                " and put a space after each comma between numbers."
            )
            raise InputError(message.format(value=value), fields.place(stage))
    return {stage: fields.column(stage, texts) for stage, texts in chosen.items()}


def _counts_agree(lists: dict[str, list[str]]) -> bool:
    return len({len(texts) for texts in lists.values()}) == 1
