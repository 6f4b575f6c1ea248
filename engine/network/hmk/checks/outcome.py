"""A misclosure held against HMK's three levels."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from ....messages import capitalised, tr
from ....verdict import FAILED, PASSED, WARNING, Verdict
from ....words import word

Limits = tuple[float, float, float]


@dataclass(frozen=True)
class Check:
    """`value` and the `limits` of levels I to III are radians if `angular`, else metres.

    `route` names the points in order, and `length` is its length in metres, or NaN.
    """

    kind: str
    route: tuple[str, ...]
    value: float
    limits: Limits
    angular: bool = False
    length: float = float("nan")
    note: str = ""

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


def judge_checks(checks: Sequence[Check]) -> tuple[Verdict, ...]:
    """A verdict for each kind of check."""
    by_kind = defaultdict(list)
    for check in checks:
        by_kind[check.kind].append(check.level)
    verdicts = []
    for kind, levels in by_kind.items():
        within = [sum(level <= most for level in levels) for most in (1, 2, 3)]
        outcome = (
            FAILED
            if within[2] < len(levels)
            else WARNING
            if within[1] < 0.95 * len(levels)
            else PASSED
        )
        value = tr(
            "of {count}: {first} within I, {second} within II, {third} within III",
            count=len(levels),
            first=within[0],
            second=within[1],
            third=within[2],
        )
        verdicts.append(
            Verdict(capitalised(word(kind)), outcome, value, tr("95 % within II, all within III"))
        )
    return tuple(verdicts)
