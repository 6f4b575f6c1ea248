"""What chance alone does to many tests of a sound network."""

from __future__ import annotations

import numpy as np
from scipy import special

from ....messages import tr

# The shares of a normal distribution that lie beyond levels I, II and III.
BEYOND_LEVELS = tuple(float(2 * special.ndtr(-level)) for level in (1, 2, 3))
# The test of u0 fails one sound network in twenty. So that the other tests add little to that,
# they complain only of what is rare, and a count fails only if it is very rare.
RARE, VERY_RARE = 0.01, 0.001


def chance_of_count(count: int, total: int, share: float, independent: float) -> float:
    """That at least `count` of `total` values pass a limit that each passes with the chance
    `share`. Correlated values pass it together, and act as fewer `independent` ones.
    """
    if not count:
        return 1.0
    scales = np.array([1.0, min(independent / total, 1.0)])
    return float(
        special.betainc(1 + (count - 1) * scales, (total - count + 1) * scales, share).max()
    )


def chance_of_any(chance: np.ndarray | float, tries: np.ndarray | float) -> np.ndarray:
    return -np.expm1(tries * np.log1p(-np.minimum(chance, 1 - 1e-12)))


def explained(chance: float) -> str:
    """Why a figure beyond HMK's literal limit does not fail."""
    return tr(
        "Beyond HMK's limit, but chance alone does that to {percent:.2g} % of sound networks of "
        "this size.",
        percent=min(100 * chance, 99),
    )
