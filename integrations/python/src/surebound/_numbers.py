"""Doubles go to the JVM exactly, and decimal bounds come back rounded outward."""

import math
from decimal import Decimal
from typing import NamedTuple, Self

Number = int | float | Decimal


def exact(value: Number) -> str:
    """All the digits of a number. The readers take `0.1` for 1/10, which no double is."""
    return str(Decimal.from_float(value) if isinstance(value, float) else value)


class Interval(NamedTuple):
    """The real numbers from `lower` to `upper`. `x in interval` asks whether x is one of them."""

    lower: float
    upper: float

    @classmethod
    def around(cls, lower: Number | None, upper: Number | None) -> Self:
        """The narrowest interval of doubles that holds these decimals. `None` is infinite."""
        return cls(_rounded(lower, -math.inf), _rounded(upper, math.inf))

    def __contains__(self, value: object) -> bool:
        return bool(self.lower <= value <= self.upper)  # type: ignore[operator]


def _rounded(bound: Number | None, outward: float) -> float:
    if bound is None:
        return outward
    decimal = Decimal(exact(bound))
    nearest = float(decimal)
    rounded = Decimal.from_float(nearest)
    inside = rounded > decimal if outward < 0 else rounded < decimal
    return math.nextafter(nearest, outward) if inside else nearest
