"""Which mistakes this student has made, and how far each is on the way to being mastered."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from tracer.checking.feedback.causes import Cause
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.course.json_store import Damaged, SavedFile
from tracer.errors import InputError
from tracer.language import _

FORMAT = 1
TRIES_TO_MASTER = 3


class Standing(NamedTuple):
    certain: bool  # if not, the mistake has only ever been a guess at the cause
    clean_tries: int = 0  # since it was last made

    @property
    def mastered(self) -> bool:
        return self.clean_tries >= TRIES_TO_MASTER


Standings = dict[str, Standing]  # by the mistake's id, the one last made at the end


class MistakeHistory:
    """Trouble with the file never stops the work: it is told once, by `take_messages`."""

    def __init__(self) -> None:
        self._standings: Standings | None = None
        self._unsaved: list[Callable[[Standings], None]] = []
        self._messages: list[str] = []
        self._told: set[str] = set()

    @property
    def file(self) -> SavedFile[Standings]:
        return SavedFile("mistakes", FORMAT, _parsed)

    def standings(self) -> Standings:
        """The latest first. An id that only a newer version knows just stays in the file."""
        latest_first = reversed(self._loaded().items())
        return {id: standing for id, standing in latest_first if id in MISTAKES_BY_ID}

    def to_practise(self) -> list[str]:
        """Those not yet mastered: the certain ones first, and of them the latest."""
        left = {id: each for id, each in self.standings().items() if not each.mastered}
        return sorted(left, key=lambda id: not left[id].certain)

    def note_made(self, causes: Iterable[Cause]) -> None:
        """`causes` come likeliest first. A notation is sound work, so it is not remembered."""
        mistakes = [cause for cause in causes if not cause.is_notation]
        if mistakes:
            self._change(partial(_add_mistakes, mistakes))

    def note_clean_try(self, tested: Iterable[str]) -> list[str]:
        """A right first answer, where these mistakes give another. Returns those now mastered."""
        ids = [id for id in self.to_practise() if id in set(tested)]
        if ids:
            self._change(partial(_add_clean_try, ids))
        return [id for id, each in self.standings().items() if id in ids and each.mastered]

    def reset(self) -> Path | None:
        """Start afresh, and give the name under which the old file is kept."""
        with self.file.locked():
            with suppress(Damaged):
                self.file.read()  # a newer version's file is not ours to move, and this says so
            self._standings, self._unsaved = {}, []
            return self.file.set_aside("old") if self.file.path.exists() else None

    def take_messages(self) -> list[str]:
        new = [message for message in dict.fromkeys(self._messages) if message not in self._told]
        self._told.update(new)
        self._messages = []
        return new

    def _loaded(self) -> Standings:
        if self._standings is None:
            self._standings = {}
            with self._saying_what_fails():
                try:
                    self._standings = self.file.read() or {}
                except Damaged:
                    with self.file.locked():  # another copy of the app may have mended it
                        self._standings = self._read_or_set_aside()
        return self._standings

    def _change(self, change: Callable[[Standings], None]) -> None:
        """Made again to the file as it is now, since another app may have written it."""
        change(self._loaded())
        self._unsaved.append(change)
        with self._saying_what_fails(), self.file.locked():
            standings = self._read_or_set_aside()
            for unsaved in self._unsaved:
                unsaved(standings)
            self.file.write(mistakes={id: each._asdict() for id, each in standings.items()})
            self._standings, self._unsaved = standings, []

    def _read_or_set_aside(self) -> Standings:
        try:
            return self.file.read() or {}
        except Damaged:
            message = _(
                "The list of your mistakes was damaged. It is kept as {path}, and a new one is"
                " begun."
            )
            self._messages.append(message.format(path=self.file.set_aside("damaged")))
            return {}

    @contextmanager
    def _saying_what_fails(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._messages.append(_("The list of your mistakes is not being saved.") + f" {error}")


def _add_mistakes(causes: list[Cause], standings: Standings) -> None:
    for cause in reversed(causes):
        before = standings.pop(cause.id, Standing(certain=False))
        standings[cause.id] = Standing(certain=cause.certain or before.certain)


def _add_clean_try(ids: list[str], standings: Standings) -> None:
    for id in ids:
        if standing := standings.get(id):  # unless the file was reset meanwhile
            standings[id] = standing._replace(clean_tries=standing.clean_tries + 1)


def _parsed(saved: Any) -> Standings:
    standings = {id: Standing(**values) for id, values in saved["mistakes"].items()}
    for certain, clean_tries in standings.values():
        if type(certain) is not bool or type(clean_tries) is not int or clean_tries < 0:
            raise ValueError("not a standing")
    return standings
