"""Reads an instance from keys: `m`, and `alpha`, `beta`, `gamma` or a list of `jobs`."""

import re

from tracer.core.instance import STAGES
from tracer.errors import InputError, quoted
from tracer.files.fuzzy_match import match_key, suggest_key
from tracer.files.instance_draft import Draft
from tracer.files.key_value.classify_keys import (
    has_instance_keys,
    merge_indexed_entries,
    parse_key,
    split_instance_and_answer,
)
from tracer.files.key_value.fields import Column, Fields
from tracer.files.key_value.yaml_tree import ListNode, MapNode, Node, Scalar
from tracer.files.numbers import split_order
from tracer.files.source_location import Origin, errors_at
from tracer.language import _

INSTANCE_KEYS = ("m", *STAGES, "order", "title", "names", "jobs", "n")
INSTANCE_FORMAT = 1  # of answers too, since one file may hold both
FILE_KEYS = (*INSTANCE_KEYS, "answer", "student", "id", "format")


def draft_from_keys(node: Node, origin: Origin, gamma_optional: bool = False) -> Draft:
    """Read the instance keys. Answer keys in the same file are left for `read_answer_keys`."""
    if gamma_optional and isinstance(node, MapNode) and not _may_name_stages(node):
        message = _(
            "Cannot tell which numbers are the durations. Give"
            " them as the lists alpha, beta and gamma, as in alpha: [2, 4, 1]."
        )
        raise InputError(message, origin.at())
    if isinstance(node, MapNode) and has_instance_keys(node):
        data, _answer = split_instance_and_answer(node)
        node = MapNode(merge_indexed_entries(data, origin), node.line)
    fields = Fields(node, FILE_KEYS, origin)
    fields.require_known_format(INSTANCE_FORMAT)
    draft = Draft(origin, title=fields.text("title"))
    gamma_optional = gamma_optional and "format" not in fields  # our own files always have gamma
    read_columns = _columns_from_jobs if "jobs" in fields else _columns_from_lists
    draft.columns = read_columns(fields, gamma_optional)
    if "gamma" not in draft.columns:
        zeros = ["0"] * len(draft.columns["alpha"].texts)
        draft.columns["gamma"] = Column.at(fields.place(), zeros)
        origin.note(_("there are two stages, so γ = 0"))
    for key in ("m", "n"):
        if key in fields:
            draft.columns[key] = fields.column(key, [fields.text(key)])
    if "names" in fields:
        draft.columns["names"] = fields.column("names", fields.texts("names"))
    if "order" in fields:
        draft.columns["order"] = fields.column("order", read_order(fields))
    return draft


def _may_name_stages(node: MapNode) -> bool:
    """Whether a key, here or in a job, is a stage's name or close to one. Ours have `format`."""
    keys = [key.text for key, _value in node.pairs]
    for key, value in node.pairs:
        if match_key(key.text, ["jobs"]) and isinstance(value, ListNode):
            jobs = [job for job in value.items if isinstance(job, MapNode)]
            keys += [job_key.text for job in jobs for job_key, _value in job.pairs]
    return any(parse_key(key, (*STAGES, "format")) or suggest_key(key, STAGES) for key in keys)


def read_order(fields: Fields) -> list[str]:
    node = fields.node("order")
    texts = fields.texts("order") if isinstance(node, ListNode) else []
    if any(re.search(r"[^\W\d]", text) for text in texts):
        return texts  # names, which may have spaces in them
    if isinstance(node, Scalar):
        with errors_at(fields.place("order")):
            return split_order(node.text)
    jobs = fields.splits("order").likely
    return split_order(jobs[0]) if len(jobs) == 1 else jobs


def _stages_to_read(mappings: list[Fields], gamma_optional: bool) -> list[str]:
    """All three, or two if gamma is optional and absent, and no skipped key could be it."""
    has_no_gamma = not any(
        "gamma" in mapping.nodes or mapping.has_skipped_numbers for mapping in mappings
    )
    return list(STAGES)[:2] if gamma_optional and has_no_gamma and mappings else list(STAGES)


def _columns_from_jobs(fields: Fields, gamma_optional: bool) -> dict[str, Column]:
    for stage in STAGES:
        if stage in fields:
            message = _("Both jobs and {key} are given. Keep either jobs or the three lists.")
            raise InputError(message.format(key=stage), fields.place(stage))
    jobs = [Fields(node, ("name", *STAGES), fields.origin) for node in fields.items("jobs")]
    stages = _stages_to_read(jobs, gamma_optional)
    for job in jobs:
        job.require(*stages)

    def column(key: str) -> Column:
        texts = [job.text(key) for job in jobs]
        return Column(texts, fields.place("jobs"), lambda i: jobs[i].place(key))

    return {stage: column(stage) for stage in stages} | {"names": column("name")}


def _columns_from_lists(fields: Fields, gamma_optional: bool) -> dict[str, Column]:
    """Read the stage lists. Their lengths must agree, which decides what a comma means."""
    splits = {stage: fields.splits(stage) for stage in _stages_to_read([fields], gamma_optional)}
    plain = {stage: split.likely for stage, split in splits.items()}
    decimal = {stage: split.best_fit() for stage, split in splits.items()}
    chosen = plain
    if ambiguous := [stage for stage in splits if plain[stage] != decimal[stage]]:
        stage = ambiguous[0]
        value = quoted(next(text for text in decimal[stage] if "," in text))
        plain_fits, decimal_fits = _have_equal_lengths(plain), _have_equal_lengths(decimal)
        only_one_job = len(decimal[stage]) == 1  # [1,5] is more likely two jobs than one
        if decimal_fits and not plain_fits:
            chosen = decimal
            fields.origin.note(_("read the commas as decimal commas"))
        elif plain_fits and (not decimal_fits or only_one_job):
            note = _("read {value} as two numbers, not as a decimal comma")
            fields.origin.note(note.format(value=value))
        else:
            message = _(
                "Is {value} one number with a decimal comma, or two? Write decimals with a point,"
                " and put a space after each comma between numbers."
            )
            raise InputError(message.format(value=value), fields.place(stage))
    return {stage: fields.column(stage, texts) for stage, texts in chosen.items()}


def _have_equal_lengths(lists: dict[str, list[str]]) -> bool:
    return len({len(texts) for texts in lists.values()}) == 1
