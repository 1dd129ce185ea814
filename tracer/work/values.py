"""One piece of work, and where it came from, as values that never change."""

from __future__ import annotations

import hashlib
import json
import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from tracer.core.instance import STAGES, Instance
from tracer.work.sheet import Sheet


def fingerprint(value: object) -> str:
    return hashlib.sha256(json.dumps(value, default=str).encode()).hexdigest()[:20]


def numbers_of(instance: Instance) -> list[object]:
    """All of it but the title and the names."""
    return [getattr(instance, key) for key in ("m", "order", *STAGES)]


def new_id() -> str:
    return os.urandom(6).hex()


class Trial(NamedTuple):
    """What is tried on the Optimize screen."""

    m: int
    order: tuple[int, ...]


class EditorText(NamedTuple):
    """What is typed in the editor, and not applied yet."""

    title: str = ""
    m: str = ""
    order: str = ""
    rows: tuple[tuple[str, ...], ...] = ((), (), (), ())  # α, β, γ and the names
    jobs: tuple[int, ...] = ()  # the number that each of the first columns has in the instance
    is_new_homework: bool = False  # and no change to the instance that is open
    began_blank: bool = False  # the editor was opened empty, and not on that instance


class PracticeNumbers(NamedTuple):
    instance: Instance
    mistake: str = ""  # from the student's sheet, if they were drawn to test one


@dataclass(frozen=True)
class Work:
    instance: Instance
    sheets: Mapping[int, Sheet] = field(default_factory=dict)  # by a lesson's page; else only 0
    editor: EditorText | None = None
    trial: Trial | None = None
    practice: PracticeNumbers | None = None
    id: str = field(default_factory=new_id)

    def sheet(self, page: int = 0) -> Sheet:
        return self.sheets.get(page, Sheet())

    def with_sheet(self, sheet: Sheet, page: int = 0) -> Work:
        sheets = {**self.sheets, page: sheet}
        return replace(self, sheets={key: each for key, each in sheets.items() if each != Sheet()})

    @property
    def tried_instance(self) -> Instance:
        return replace(self.instance, **self.trial._asdict()) if self.trial else self.instance

    def with_trial(self, trial: Trial) -> Work:
        is_different = trial != (self.instance.m, self.instance.order)
        return replace(self, trial=trial if is_different else None)

    def with_instance(self, instance: Instance, jobs: Sequence[int]) -> Work:
        """`jobs` has the old number of each job that stays. Their answers stay with them."""
        work = replace(self, instance=instance, editor=None, trial=None, practice=None)
        if len(jobs) < self.instance.n:
            return work.with_sheet(self.sheet().for_jobs(self.instance, jobs))
        return work.with_trial(self.trial) if self.trial and instance.n == len(jobs) else work

    @property
    def answers(self) -> str:
        """A fingerprint of the numbers on the sheet, however they were typed; or nothing."""
        cells = self.sheet().finished().answer(self.instance).cells(self.instance.n)
        given = sorted(f"{cell} {value}" for cell, value in cells.items() if value is not None)
        return fingerprint(given) if given else ""


@dataclass(frozen=True)
class Origin:
    """The file, link or lesson that a work came from, or was last saved to."""

    name: str = ""  # of the file or the example, as it was given
    path: str = ""  # of that file, from the root
    lesson: str = ""  # the key of a lesson, if the work is its sheets
    keys: tuple[str, ...] = ()  # by which the work is found when its origin is opened again
    identity: Mapping[str, str] = field(default_factory=dict)  # a handout's student and id
    needs_m: bool = False  # the file gave none, so m is 1 until the user is asked
    # Fingerprints of what the file held, and of the trial that was saved to a file of its own.
    instance: str = ""
    answers: str = ""
    trial: str = ""

    def holding(self, work: Work) -> Origin:
        return replace(self, instance=fingerprint(work.instance), answers=work.answers)
