"""The result of a comparison. Values are metres; NaN means that there is none."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...verdict import Verdict
from ..analysis.judging.conclusion import Conclusion
from ..analysis.results import Adjustment

STABLE, MOVED, UNCHECKED = "stable", "moved", "unchecked"


@dataclass(frozen=True, eq=False)
class Displacements:
    """In plane or in height, with a row for each point of `Comparison.id`.

    `shift` is second less first, as north and east, or as height. `covariance` is its own, from
    the a priori weights. A point has moved if `t` is above `limit`, which is where the shift leaves
    the ellipse with the semi-axes `a` and `b` and the bearing `theta`; in height, ±`a`. A movement
    of `detectable` along `a` is found four times in five, and in any other direction more often.

    `status` is stable, moved or unchecked, and `note` says why it is unchecked. It is empty for a
    point that the epochs do not both have in this component. `in_datum` marks the stable group.
    """

    shift: np.ndarray
    covariance: np.ndarray
    t: np.ndarray
    limit: float
    a: np.ndarray
    b: np.ndarray
    theta: np.ndarray
    detectable: np.ndarray
    status: np.ndarray
    note: np.ndarray
    candidate: np.ndarray
    in_datum: np.ndarray


@dataclass(frozen=True, eq=False)
class Comparison:
    """`id` holds the common points, and `only` those that each epoch alone determines.

    `positions` has north and east for the points of both epochs, in one frame. Each point's test
    has the `risk`, and uses the a priori uncertainties times `factor`.
    """

    id: np.ndarray
    plane: Displacements
    height: Displacements
    only: tuple[tuple[str, ...], ...]
    epochs: tuple[Adjustment, ...]
    positions: dict[str, np.ndarray]
    risk: float
    factor: float
    verdicts: tuple[Verdict, ...]
    warnings: tuple[str, ...]
    conclusion: Conclusion

    @property
    def status(self) -> np.ndarray:
        return overall_status(self.plane, self.height)


def overall_status(*components: Displacements) -> np.ndarray:
    """Moved if it has in either component, and stable only if it is in all that it has."""
    status = np.array([one.status for one in components])
    found = [(status == which).any(axis=0) for which in (MOVED, UNCHECKED)]
    return np.select(found, [MOVED, UNCHECKED], STABLE).astype(object)
