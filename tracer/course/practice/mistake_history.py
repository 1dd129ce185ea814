"""Store which mistakes the student has made, and the progress towards mastering each."""

from collections.abc import Iterable
from functools import partial
from typing import Any, NamedTuple

from tracer.checking.feedback.causes import Cause
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.course.json_store import JsonStore
from tracer.language import N_

TRIES_TO_MASTER = 3


class MistakeStatus(NamedTuple):
    certain: bool  # if not, the mistake has only ever been a guess at the cause
    clean_tries: int = 0  # since it was last made

    @property
    def mastered(self) -> bool:
        return self.clean_tries >= TRIES_TO_MASTER


MistakeStatuses = dict[str, MistakeStatus]  # by the mistake's id, the most recent last


class MistakeHistory(JsonStore[MistakeStatuses]):
    NAME = "mistakes"
    FORMAT = 1
    DAMAGED = N_(
        "The list of your mistakes was damaged. It is kept as {path}, and a new one is started."
    )
    NOT_SAVED = N_("The list of your mistakes is not being saved.")

    def statuses(self) -> MistakeStatuses:
        """The latest first. An id from a newer version is skipped, but stays in the file."""
        latest_first = reversed(self.content.items())
        return {id: status for id, status in latest_first if id in MISTAKES_BY_ID}

    def unmastered(self) -> list[str]:
        """The ids not yet mastered: the certain ones first, and then the latest first."""
        pending = {id: status for id, status in self.statuses().items() if not status.mastered}
        return sorted(pending, key=lambda id: not pending[id].certain)

    def record_mistakes(self, causes: Iterable[Cause]) -> None:
        """`causes` come likeliest first. A different notation is no error, so it is skipped."""
        mistakes = [cause for cause in causes if not cause.is_notation]
        if mistakes:
            self.update(partial(_add_mistakes, mistakes))

    def record_clean_try(self, tested: Iterable[str]) -> list[str]:
        """Count a right first answer that avoided these mistakes. Return those now mastered."""
        ids = [id for id in self.unmastered() if id in set(tested)]
        if ids:
            self.update(partial(_add_clean_try, ids))
        return [id for id, status in self.statuses().items() if id in ids and status.mastered]

    def empty(self) -> MistakeStatuses:
        return {}

    def from_json(self, saved: Any) -> MistakeStatuses:
        statuses = {id: MistakeStatus(**values) for id, values in saved["mistakes"].items()}
        for certain, clean_tries in statuses.values():
            if type(certain) is not bool or type(clean_tries) is not int or clean_tries < 0:
                raise ValueError("not a standing")
        return statuses

    def to_json(self, content: MistakeStatuses) -> dict[str, object]:
        return {"mistakes": {id: status._asdict() for id, status in content.items()}}


def _add_mistakes(causes: list[Cause], statuses: MistakeStatuses) -> None:
    for cause in reversed(causes):
        before = statuses.pop(cause.id, MistakeStatus(certain=False))
        statuses[cause.id] = MistakeStatus(certain=cause.certain or before.certain)


def _add_clean_try(ids: list[str], statuses: MistakeStatuses) -> None:
    for id in ids:
        if status := statuses.get(id):  # unless the file was reset meanwhile
            statuses[id] = status._replace(clean_tries=status.clean_tries + 1)
