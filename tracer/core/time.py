"""Exact times: 0.1 + 0.2 is 0.3."""

from __future__ import annotations

from decimal import Context, Decimal, Inexact, InvalidOperation

MAX_WHOLE_DIGITS = 12
MAX_DECIMALS = 20

# Python's own context keeps 28 digits and then rounds silently. This one has room for any sum.
_EXACT = Context(prec=100, traps=[Inexact, InvalidOperation])


class Time(Decimal):
    """A Decimal whose sums, products and signs never round. It prints as one would write it."""

    __slots__ = ()

    def __add__(self, other: Decimal | int) -> Time:
        return Time(_EXACT.add(self, other))

    __radd__ = __add__

    def __sub__(self, other: Decimal | int) -> Time:
        return Time(_EXACT.subtract(self, other))

    def __rsub__(self, other: Decimal | int) -> Time:
        return Time(_EXACT.subtract(other, self))

    def __mul__(self, other: Decimal | int) -> Time:
        return Time(_EXACT.multiply(self, other))

    __rmul__ = __mul__

    def __neg__(self) -> Time:
        return Time(_EXACT.minus(self))

    def __pos__(self) -> Time:
        return self

    def __abs__(self) -> Time:
        return Time(_EXACT.abs(self))

    def __str__(self) -> str:
        if not self:
            return "0"
        text = Decimal.__format__(self, "f")
        return text.rstrip("0").rstrip(".") if "." in text else text

    __repr__ = __str__

    def __format__(self, specifier: str, context: Context | None = None, /) -> str:
        return format(Decimal(str(self)), specifier or "f")

    @property
    def decimals(self) -> int:
        """How many digits follow the point."""
        _whole, _point, fraction = str(self).partition(".")
        return len(fraction)

    def to_ticks(self, decimals: int) -> int:
        """This time as a whole number of ticks, each 10 ** -decimals long."""
        return int(_EXACT.scaleb(self, decimals))

    @classmethod
    def from_ticks(cls, ticks: int, decimals: int) -> Time:
        return cls(_EXACT.scaleb(ticks, -decimals) if decimals else ticks)


ZERO = Time(0)
