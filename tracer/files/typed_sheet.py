"""A hand calculation as it is being typed."""

from collections.abc import Iterator

from tracer.checking.answer import FIELDS, Answer, Round, Row, round_sizes, row_label
from tracer.core.instance import Instance
from tracer.errors import InputError
from tracer.files.answers import parse_entry

# A field, and for V and L in a round, how many entries that sort has.
RowName = tuple[str, int | None]


class TypedSheet:
    """The texts in its cells, numbers or not. It outlives changes to the instance."""

    def __init__(self, answer: Answer | None = None, n: int = 0) -> None:
        self._rows: dict[RowName, list[str]] = {}
        if answer:
            rows: dict[RowName, Row] = {(field, None): getattr(answer, field) for field in FIELDS}
            for sort in answer.rounds:
                rows["V", sort.M], rows["L", sort.M] = sort.V, sort.L
            for name, row in rows.items():
                padding = [""] * (n - 1) * (name[0] == "U" and len(row) == 1)
                self._rows[name] = padding + ["" if entry is None else str(entry) for entry in row]
        self.mark_saved()

    def row(self, name: RowName, n: int) -> list[str]:
        """The cells themselves, to type into. Those beyond the last job are kept, out of sight."""
        cells = self._rows.setdefault(name, [])
        cells += [""] * ((name[1] or n) - len(cells))
        return cells

    def _typed(self) -> set[tuple[RowName, int, str]]:
        return {
            (name, i, text)
            for name, row in self._rows.items()
            for i, text in enumerate(row)
            if text
        }

    def mark_saved(self) -> None:
        self._saved = self._typed()

    @property
    def unsaved(self) -> bool:
        return bool(typed := self._typed()) and typed != self._saved

    @property
    def has_rounds(self) -> bool:
        return any(M for (_field, M), _i, _text in self._typed())

    def unreadable(self, instance: Instance) -> Iterator[tuple[RowName, int, str]]:
        """Each cell that is not a number, with the message about it."""
        for name, i, text in sorted(self._typed(), key=lambda cell: (str(cell[0]), cell[1])):
            try:
                if i < instance.n and name[1] in (None, *round_sizes(instance)):
                    parse_entry(text)
            except InputError as error:
                yield name, i, f"{row_label(*name)} ({i + 1}): {error.message}"

    def answer(self, instance: Instance) -> Answer:
        """The sheet, with what cannot be read taken as blank."""
        bad = {(name, i) for name, i, _message in self.unreadable(instance)}

        def row(name: RowName) -> Row:
            texts = self.row(name, instance.n)[: name[1] or instance.n]
            return tuple(
                None if (name, i) in bad else parse_entry(text) for i, text in enumerate(texts)
            )

        sizes = [
            M
            for M in round_sizes(instance)
            if any(self._rows.get(("V", M), []) + self._rows.get(("L", M), []))
        ]
        rounds = tuple(Round(M, row(("V", M)), row(("L", M))) for M in sizes)
        return Answer(rounds=rounds, **{field: row((field, None)) for field in FIELDS})
