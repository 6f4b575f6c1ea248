"""A possible mistake: what it does to which rows, and how much it must explain to be believed."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass, field

import numpy as np
from scipy import special

from ...solve.equations import Linearised
from .findings import GROSS_ERROR

# The risk that a sound network is accused of a gross error, and of each other cause.
GROSS_RISK = 0.01
RISK = 0.001

# What a hypothesis is about, where its cause has several forms.
INSTRUMENT, TARGET, ANTENNA = "instrument", "target", "antenna"


@dataclass(frozen=True, eq=False)
class Hypothesis:
    """With neither `effect` nor `reread`, the `rows` may have any values.

    `reread` holds the rows' equations as they should have been, and replaces them. `effect` has a
    column for each unknown of the hypothesis: what one unit adds to the rows' computed values.
    Where those are the `axes` of a shift, `offset` is the part of it that is in `reread` already.
    It was picked among `choices` equals, and has a `surcharge` if it takes a coincidence too.
    """

    cause: str
    rows: np.ndarray
    points: tuple[int, ...]
    choices: float
    effect: np.ndarray | None = None
    reread: Linearised | None = None
    form: str = ""
    axes: tuple[int, ...] = ()
    offset: np.ndarray = field(default_factory=lambda: np.zeros(3))
    surcharge: float = 0.0
    # For a systematic cause: the name of the unknown that would model it.
    unknown: str = ""

    @property
    def key(self) -> Hashable:
        return self.cause, self.form, self.points, self.axes, self.unknown, self.rows.tobytes()

    @property
    def discards(self) -> bool:
        """Whether the rows, as they were given, take no part under it."""
        return self.effect is None or self.reread is not None

    @property
    def freedom(self) -> int:
        if self.effect is not None:
            return self.effect.shape[1]
        return len(self.rows) if self.reread is None else 0

    def price(self, size: float) -> float:
        """By how much it must lower vᵀPv, where the largest |w| among its rows is `size`.

        The first term is the test's limit, with the risk shared among the choices. The second is
        Occam's: an unknown that is free to take a huge value explains less than a hypothesis that
        foretells it, such as exactly 200 gon.
        """
        # One with no unknown is tried on gross errors only, so it cannot accuse a sound network.
        is_gross = self.cause == GROSS_ERROR or not self.freedom
        risk = (GROSS_RISK if is_gross else RISK) / max(self.choices, 1)
        limit = float(special.chdtri(max(self.freedom, 1), risk))
        vague = 0.0 if self.unknown else self.freedom * np.log1p((size / 5) ** 2)
        return limit + vague + self.surcharge


def chance_limit(count: int) -> float:
    """The |w| that a sound network of so many observations exceeds one time in a hundred."""
    return float(-special.ndtri(GROSS_RISK / max(count, 1) / 2))
