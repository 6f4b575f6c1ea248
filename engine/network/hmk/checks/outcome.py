"""A misclosure held against HMK's three levels."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

Limits = tuple[float, float, float]
# Two measurements may differ by 2·√2 times the uncertainty of one (4.3).
TWO_MEASUREMENTS = 2.8


class Scatter(NamedTuple):
    """How a check's value varies by the stated uncertainties: as the largest of so many `tries`,
    each the length of a vector of `freedom` components with the standard uncertainty `u`.
    """

    u: float
    freedom: float = 1.0
    tries: float = 1.0


def range_of(count: int, u: float) -> Scatter:
    """Of the largest difference among `count` values that each have this u."""
    return Scatter(2**0.5 * u, 1.0, count * (count - 1) / 2)


@dataclass(frozen=True)
class Check:
    """`value` and the `limits` of levels I to III are radians if `angular`, else metres.

    `route` names the points in order, and `length` is its length in metres, or NaN. Without a
    `scatter`, the limits are taken to follow from the stated uncertainties.
    """

    kind: str
    route: tuple[str, ...]
    value: float
    limits: Limits
    angular: bool = False
    length: float = float("nan")
    note: str = ""
    scatter: Scatter | None = None

    @property
    def level(self) -> int:
        """The lowest level whose limit holds; 4 if none does."""
        return 1 + sum(abs(self.value) > limit for limit in self.limits)

    @property
    def excess(self) -> float:
        """The value as a multiple of level II."""
        return abs(self.value) / self.limits[1]

    @property
    def status(self) -> str:
        """ok within level II, warning within level III, else failed."""
        return ("ok", "ok", "warning", "failed")[self.level - 1]


def from_level_two(limit: float) -> Limits:
    """The three levels stand as 1, 2 and 3 standard uncertainties."""
    return limit / 2, limit, 1.5 * limit
