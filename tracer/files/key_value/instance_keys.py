"""An instance given by keys: `m`, and `alpha`, `beta`, `gamma` or a list of `jobs`."""

import re

from tracer.core.instance import STAGES
from tracer.errors import InputError, quoted
from tracer.files.instance_draft import Draft
from tracer.files.key_value.fields import Column, Fields
from tracer.files.key_value.top_level_keys import data_and_answer, has_data, with_entries_gathered
from tracer.files.key_value.yaml_tree import Items, Node, Pairs, Scalar
from tracer.files.numbers import split_order
from tracer.files.source_location import Origin, located
from tracer.language import _

INSTANCE_KEYS = ("m", *STAGES, "order", "title", "names", "jobs", "n")
INSTANCE_FORMAT = 1  # of answers too, since one file may hold both
FILE_KEYS = (*INSTANCE_KEYS, "answer", "student", "id", "format")


def draft_from_keys(node: Node, origin: Origin, may_lack_gamma: bool = False) -> Draft:
    """The rows of an answer that stand beside the data are left for the reader of answers."""
    if isinstance(node, Pairs) and has_data(node):
        data, _answer = data_and_answer(node)
        node = Pairs(with_entries_gathered(data, origin), node.line)
    fields = Fields(node, FILE_KEYS, origin)
    fields.require_known_format(INSTANCE_FORMAT)
    draft = Draft(origin, title=fields.text("title"))
    may_lack_gamma = may_lack_gamma and "format" not in fields  # we always write it
    read = _from_jobs if "jobs" in fields else _from_lists
    draft.columns = read(fields, may_lack_gamma)
    if "gamma" not in draft.columns:
        draft.columns["gamma"] = Column.at(
            fields.place(), ["0"] * len(draft.columns["alpha"].texts)
        )
        origin.note(_("there are two stages, so γ = 0"))
    for key in ("m", "n"):
        if key in fields:
            draft.columns[key] = fields.column(key, [fields.text(key)])
    if "names" in fields:
        draft.columns["names"] = fields.column("names", fields.texts("names"))
    if "order" in fields:
        draft.columns["order"] = fields.column("order", order_in(fields))
    return draft


def order_in(fields: Fields) -> list[str]:
    node = fields.node("order")
    if isinstance(node, Items) and any(
        re.search(r"[^\W\d]", text) for text in fields.texts("order")
    ):
        return fields.texts("order")  # names, which may have spaces in them
    if isinstance(node, Scalar):
        with located(fields.place("order")):
            return split_order(node.text)
    jobs = fields.readings("order").likely
    return split_order(jobs[0]) if len(jobs) == 1 else jobs


def _stages_in(parts: list[Fields], may_lack_gamma: bool) -> list[str]:
    """Two, if no key was skipped that could be the third."""
    has_no_gamma = not any("gamma" in part.nodes or part.has_skipped_numbers for part in parts)
    return list(STAGES)[:2] if may_lack_gamma and has_no_gamma and parts else list(STAGES)


def _from_jobs(fields: Fields, may_lack_gamma: bool) -> dict[str, Column]:
    for stage in STAGES:
        if stage in fields:
            message = _("Both jobs and {key} are given. Keep either jobs or the three lists.")
            raise InputError(message.format(key=stage), fields.place(stage))
    jobs = [Fields(node, ("name", *STAGES), fields.origin) for node in fields.items("jobs")]
    stages = _stages_in(jobs, may_lack_gamma)
    for job in jobs:
        job.require(*stages)

    def column(key: str) -> Column:
        texts = [job.text(key) for job in jobs]
        return Column(texts, fields.place("jobs"), lambda i: jobs[i].place(key))

    return {stage: column(stage) for stage in stages} | {"names": column("name")}


def _from_lists(fields: Fields, may_lack_gamma: bool) -> dict[str, Column]:
    """The lists. Their counts must agree, and that settles what a comma in one means."""
    readings = {stage: fields.readings(stage) for stage in _stages_in([fields], may_lack_gamma)}
    plain = {stage: reading.likely for stage, reading in readings.items()}
    decimal = {stage: reading.fitting() for stage, reading in readings.items()}
    chosen = plain
    if doubtful := [stage for stage in readings if plain[stage] != decimal[stage]]:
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
