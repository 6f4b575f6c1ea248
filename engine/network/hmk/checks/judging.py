"""Verdicts on the checks: HMK's three levels, with what chance gives for their number."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence

import numpy as np
from scipy import special

from ....messages import capitalised, joined, tr
from ....verdict import FAILED, PASSED, WARNING, Verdict
from ....words import word
from ...analysis.judging.chance import RARE, VERY_RARE, chance_of_any, chance_of_count, explained
from .outcome import Check, Scatter

# The shares that HMK asks for within each level.
_WITHIN = (2 / 3, 0.95, 1.0)
# These kinds have limits from tables that presume certain uncertainties, whatever is stated.
_TABLED = ("traverse", "spread")
_CLEARLY_POORER = 1.2


def judge_checks(checks: Sequence[Check], among: int = 0) -> tuple[Verdict, ...]:
    """A verdict for each kind of check. They share their risk, `among` so many if it is more."""
    by_kind = defaultdict(list)
    for check in checks:
        by_kind[check.kind].append(check)
    return tuple(_verdict(own, max(among, len(checks))) for own in by_kind.values())


def beyond_chance(checks: Sequence[Check]) -> np.ndarray:
    """Marks those that are beyond level III, and beyond what chance gives among so many."""
    if not checks:
        return np.zeros(0, dtype=bool)
    sizes = _Sizes(checks)
    return (sizes.values > sizes.limits[2]) & (sizes.chance(sizes.values) * len(checks) < RARE)


class _Sizes:
    def __init__(self, checks: Sequence[Check]) -> None:
        self.values = np.abs([check.value for check in checks])
        self.limits = np.array([check.limits for check in checks]).T
        scatters = [check.scatter or Scatter(check.limits[2] / 3) for check in checks]
        self.u, self.freedom, self.tries = np.array(scatters).T

    def chance(self, sizes: np.ndarray) -> np.ndarray:
        """That a sound survey exceeds them: one as good as stated, or as the limits presume."""
        with np.errstate(divide="ignore", invalid="ignore"):
            stated = special.chdtrc(self.freedom, (sizes / self.u) ** 2)
            presumed = 2 * special.ndtr(-3 * sizes / self.limits[2])
            return np.nan_to_num(np.fmax(chance_of_any(stated, self.tries), presumed), nan=1.0)

    @property
    def poorer(self) -> float:
        """How many times larger the stated uncertainties are than the limits presume."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return float(np.median(self.u * self.freedom**0.5 / self.limits[0]))


def _verdict(checks: list[Check], among: int) -> Verdict:
    sizes, total, kind = _Sizes(checks), len(checks), checks[0].kind
    beyond = (sizes.values > sizes.limits).sum(axis=1).tolist()
    # Neighbouring routes share their lines, so about every other one is independent.
    so_many = {
        level: chance_of_count(count, total, sizes.chance(sizes.limits[level]).mean(), total / 2)
        for level, count in enumerate(beyond)
        if total - count < _WITHIN[level] * total - 1e-9
    }
    so_large = sizes.chance(sizes.values)[sizes.values > sizes.limits[2]].min(initial=1.0)
    chance = min([*so_many.values(), float(chance_of_any(so_large, among))])
    if so_large * among < RARE or so_many.get(2, 1.0) < VERY_RARE:
        outcome, comments = FAILED, [tr("More than chance gives.")]
    elif chance < RARE:
        outcome, comments = WARNING, [tr("More than chance gives.")]
    else:
        outcome = WARNING if beyond[2] and chance < 5 * RARE else PASSED
        comments = [explained(chance)] if so_many else []
    if kind.startswith(_TABLED) and sizes.poorer > _CLEARLY_POORER:
        outcome = WARNING if outcome == PASSED else outcome
        comments.append(
            tr(
                "The stated uncertainties cannot meet these limits: they give {factor:.1f} times "
                "what HMK's table presumes.",
                factor=sizes.poorer,
            )
        )
    first, second, third = (total - count for count in beyond)
    value = tr(
        "of {count}: {first} within I, {second} within II, {third} within III",
        count=total,
        first=first,
        second=second,
        third=third,
    )
    limit = tr("2/3 within I, 95 % within II, all within III")
    return Verdict(capitalised(word(kind)), outcome, value, limit, joined(" ", comments))
