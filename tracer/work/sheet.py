"""The text of an answer sheet, as it was typed."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from tracer.checking.answer import FIELDS, Answer, Cell, RowName, round_rows, round_sizes
from tracer.core.instance import Instance
from tracer.core.schedule import schedule
from tracer.core.time import Time
from tracer.errors import InputError
from tracer.files.answer_rows import parse_entry


@dataclass(frozen=True)
class Sheet:
    cells: Mapping[Cell, str] = field(default_factory=dict)  # those with any text, valid or not
    typing: Cell | None = None  # the one that is half typed, and so is not marked yet
    skipped: tuple[str, ...] = ()  # the parts of a file or a paste that were not read

    @staticmethod
    def of(answer: Answer, n: int) -> Sheet:
        values = answer.cells(n).items()
        texts = {cell: str(value) for cell, value in values if value is not None}
        return Sheet(texts, skipped=answer.skipped)

    def with_texts(self, texts: Mapping[Cell, str], typing: Cell | None = None) -> Sheet:
        cells = {cell: text for cell, text in {**self.cells, **texts}.items() if text}
        return replace(self, cells=cells, typing=typing)

    def finished(self) -> Sheet:
        return replace(self, typing=None)

    def texts(self, name: RowName, n: int) -> list[str]:
        positions = range(1, (name.M or n) + 1)
        return [self.cells.get(Cell(name.field, position, name.M), "") for position in positions]

    @property
    def has_rounds(self) -> bool:
        return any(cell.M for cell in self.cells)

    def parse_errors(self, instance: Instance) -> dict[Cell, str]:
        """The error message for each finished cell that is not a number."""
        messages = {}
        for name in self._rows_in_use(instance):
            for cell in name.cells(instance):
                try:
                    self._parse(cell)
                except InputError as error:
                    messages[cell] = f"{name.label} ({cell.position}): {error.message}"
        return messages

    def answer(self, instance: Instance, fields: Iterable[str] = FIELDS) -> Answer:
        """The given fields and any rounds. A cell that is half typed, or no number, is blank."""
        rows = {}
        for name in self._rows_in_use(instance):
            if name.M or name.field in fields:
                rows[name] = tuple(map(self._number, sorted(name.cells(instance))))
        return Answer(rows, self.skipped)

    def for_jobs(self, instance: Instance, kept: Sequence[int]) -> Sheet:
        """Without the entries of the other jobs. Those in `kept` are numbered 1, 2, … now."""
        numbers = {job: number for number, job in enumerate(kept, 1)}
        columns: dict[str, Sequence[int]] = {"A": instance.order}  # the job in each column
        columns |= dict.fromkeys(("finish", "processor"), range(1, instance.n + 1))
        columns |= dict.fromkeys("VLU", self._jobs_on_stage_3(instance))
        cells = {}
        for name, jobs in columns.items():
            staying = [k for k, job in enumerate(jobs, 1) if job in numbers]
            for position, old_position in enumerate(staying, 1):
                old = Cell(name, old_position)
                cells[Cell(name, position)] = self.cells.get(old, "")
                if name == "L" and (job := self._number(old)) in numbers:
                    cells[Cell(name, position)] = str(numbers[int(job or 0)])
        return Sheet(skipped=self.skipped).with_texts(cells)

    def _jobs_on_stage_3(self, instance: Instance) -> list[int]:
        """As the sheet's own L has them, and the others in their right order."""
        unplaced = dict.fromkeys(schedule(instance).L)
        jobs = []
        for cell in RowName("L").cells(instance):
            job = self._number(cell)
            jobs.append(int(job) if job and job in unplaced else 0)
            unplaced.pop(jobs[-1], None)
        others = iter(unplaced)
        return [job or next(others) for job in jobs]

    def _parse(self, cell: Cell) -> Time | None:
        text = self.cells.get(cell)
        return parse_entry(text) if text and cell != self.typing else None

    def _number(self, cell: Cell) -> Time | None:
        try:
            return self._parse(cell)
        except InputError:
            return None

    def _rows_in_use(self, instance: Instance) -> list[RowName]:
        """Every field, and the rounds in which something is typed."""
        started = {cell.M for cell in self.cells}
        rounds = [name for name in round_rows(round_sizes(instance)) if name.M in started]
        return [*map(RowName, FIELDS), *rounds]
