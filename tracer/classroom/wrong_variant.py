"""Detect an answer that fits a classmate's variant, or one from an earlier class."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping
from functools import cached_property
from pathlib import Path

from tracer.checking.answer import Answer, Cell
from tracer.checking.report import Report, check_answer
from tracer.classroom.notes import Note, Text, note
from tracer.classroom.variants import Variant
from tracer.core.schedule import schedule
from tracer.core.time import Time
from tracer.language import N_

# A length or an order of jobs can match a classmate's by chance. Several time values do not.
_MIN_MATCHES = 5
_MIN_MATCHES_IN_SMALL_VARIANT = 3
_MIN_SCORE = 0.75
_MIN_LEAD = 0.2


class WrongVariantDetector:
    def __init__(self, variants: Iterable[Variant], earlier: Mapping[Path, list[Variant]]) -> None:
        self.candidates: list[tuple[Variant, str]] = [(variant, "") for variant in variants]
        self.candidates += [
            (variant, folder.name) for folder in earlier for variant in earlier[folder]
        ]

    @cached_property
    def time_index(self) -> dict[tuple[int, Cell, Time | None], list[int]]:
        """Map (n, cell, time) to the indices of the candidates with that time in that cell."""
        index: dict[tuple[int, Cell, Time | None], list[int]] = defaultdict(list)
        for number, (variant, _folder) in enumerate(self.candidates):
            n, solved = variant.instance.n, schedule(variant.instance)
            finish = tuple(job.end[1] for job in solved.jobs)
            for cell, time in Answer.of(finish=finish, V=solved.V, U=solved.U).cells(n).items():
                index[n, cell, time].append(number)
        return index

    def detect(self, answer: Answer, own: Report) -> Text:
        """Return a note for the teacher, or "" if no other variant fits clearly better."""
        if own.correct:
            return ""
        n = own.truth.instance.n
        matches: Counter[int] = Counter()
        for cell, time in answer.cells(n).items():
            matches.update(self.time_index.get((n, cell, time), ()))
        for number, count in matches.most_common(1):
            variant, folder = self.candidates[number]
            is_enough = count >= max(min(n, _MIN_MATCHES), _MIN_MATCHES_IN_SMALL_VARIANT)
            if is_enough and variant.instance != own.truth.instance:
                other = check_answer(variant.instance, answer)
                lead = (other.count("right") - own.count("right")) / own.given
                if other.score >= _MIN_SCORE and other.score > own.score and lead >= _MIN_LEAD:
                    return _format_note(variant, folder, other, own)
        return ""


def _format_note(variant: Variant, folder: str, other: Report, own: Report) -> Note:
    name: Text = f"{variant.id} ({variant.student})"
    if folder:
        name = note(N_("{variant} in {folder}"), variant=name, folder=folder)
    message = N_(
        "The answers fit the variant {name}: {there} of {count} entries are right for it,"
        " and {here} for this student's."
    )
    return note(
        message, name=name, there=other.count("right"), count=own.given, here=own.count("right")
    )
