"""Reads the work that versions 1.1 and 1.2 kept."""

from dataclasses import replace
from typing import Any

from tracer.checking.answer import Cell
from tracer.core.instance import STAGES, Instance
from tracer.course.json_store import JsonStore
from tracer.errors import printable
from tracer.language import N_
from tracer.work.record import WORK_FORMAT, Json, dump_session, patched, read_cell, read_instance
from tracer.work.session import Place, Session
from tracer.work.sheet import Sheet
from tracer.work.values import Origin, Work, fingerprint, numbers_of


def upgraded(saved: Json) -> Json:
    """A record in the present format, if it was in an earlier one."""
    if saved["format"] >= WORK_FORMAT:
        return saved
    instance, trial = read_instance(saved["instance"]), saved["trial"]
    patch: Json = {
        "trial": trial and (trial["m"], trial["order"]),
        "sheets": [{"page": 0, "cells": saved["sheet"], "typing": None, "skipped": []}],
    }
    if saved["editor"]:
        (title, m, order), *rows = saved["editor"]
        is_new = bool(saved.get("is_homework"))
        jobs = [] if is_new else _jobs_in(rows, instance)
        fields = {"title": title, "m": m, "order": order, "rows": rows, "jobs": jobs}
        patch["editor"] = fields | {"is_new_homework": is_new, "began_blank": is_new}
    work = patched(Work(instance, id=fingerprint(saved)), patch)
    session = Session(work, _origin(saved, work))
    session.place = Place(saved["tab"], saved["index"])
    return dump_session(session, saved.get("time", 0)) | {"lesson": saved["lesson"]}


def _jobs_in(rows: list[list[str]], instance: Instance) -> list[int]:
    """These records do not say which jobs were removed, so a job is known by its durations."""
    jobs = list(range(1, instance.n + 1))
    columns = list(zip(*rows[: len(STAGES)], strict=False))
    durations = zip(*(map(str, getattr(instance, stage)) for stage in STAGES), strict=True)
    staying: list[int] = []
    for job, column in zip(jobs, durations, strict=True):
        if columns[len(staying) : len(staying) + 1] == [column]:
            staying.append(job)
    return staying if len(staying) == len(columns) else jobs


def _origin(saved: Json, work: Work) -> Origin:
    """These records say whether the work differs from its file, and not what the file held."""
    keys = [saved.get("source"), saved.get("first_source")]
    if saved.get("source") and not saved["edited"]:
        keys.append(fingerprint([saved["name"], numbers_of(work.instance)]))
    origin = Origin(
        saved["name"],
        saved.get("path", ""),
        keys=tuple(filter(None, keys)),
        identity=saved["identity"],
        needs_m=saved["needs_m"],
        trial="" if saved["trial_unsaved"] else fingerprint(work.tried_instance),
    ).holding(work)
    if saved["edited"]:
        origin = replace(origin, instance="")
    if saved["sheet_unsaved"]:
        origin = replace(origin, answers=saved.get("file_answers", ""))
    return origin


class EarlierLessonSheets(JsonStore[dict[str, list[Any]]]):
    """By the lesson's key. Each moves to a record of its own when its lesson is next opened."""

    NAME = "lesson-sheets"
    FORMAT = 1
    DAMAGED = N_("The file of your lessons' sheets was damaged. It is kept as {path}.")
    NOT_SAVED = N_("What you type on a lesson's sheet is not being kept.")

    def empty(self) -> dict[str, list[Any]]:
        return {}

    def from_json(self, saved: Any) -> dict[str, list[Any]]:
        for rows in saved["lessons"].values():
            _read_sheets(rows)
        return dict(saved["lessons"])

    def to_json(self, content: dict[str, list[Any]]) -> dict[str, object]:
        return {"lessons": content}

    def take_in(self, saved: Json) -> None:
        """Version 1.1 had them in the browser's work."""
        found: dict[str, list[Any]] = {}
        for key, *row in saved.get("lesson_sheets", []):
            found.setdefault(key, []).append(row)
        if found:
            sheets = self.from_json({"lessons": found})
            self.update(lambda content: content.update(sheets | content))

    def sheets(self, key: str) -> dict[int, tuple[Sheet, set[Cell]]]:
        """By page, each with the cells that were ever marked wrong."""
        return _read_sheets(self.content.get(key, []))

    def remove(self, key: str) -> None:
        def remove_key(content: dict[str, list[Any]]) -> None:
            content.pop(key, None)

        if key in self.content:
            self.update(remove_key)


def _read_sheets(rows: list[Any]) -> dict[int, tuple[Sheet, set[Cell]]]:
    sheets = {}
    for page, cells, ever_wrong, _earned in rows:  # an exam's credit is in the progress too
        texts = {read_cell(*cell): printable(text) for cell, text in cells}
        sheets[int(page)] = Sheet(texts), {read_cell(*cell) for cell in ever_wrong}
    return sheets
