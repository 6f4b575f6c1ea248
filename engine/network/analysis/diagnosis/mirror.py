"""Some rows at a point lie beside the others. That fits just as well whichever of the two are off.

A new point follows the rows that are believed, so no test can tell. What can is how likely each
mistake is, or the point's given coordinates.
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...input.indexed import PLANE, VERTICAL
from ...input.tables import FIXED, WEIGHTED
from ...model.kinds import NEEDS
from .basis import Basis
from .findings import CENTRING, ID_USED_TWICE, SETUP_HEIGHT
from .hypothesis import ANTENNA, INSTRUMENT, TARGET, Hypothesis
from .suspects import target_surcharge


def mirrored(basis: Basis, one: Hypothesis, shift: np.ndarray) -> Hypothesis | None:
    """The hypothesis that the point lies `shift` away and its other rows are off instead, if one
    mistake could do that. Its `offset` is all of its shift.
    """
    if one.cause not in (CENTRING, SETUP_HEIGHT, ID_USED_TWICE):
        return None
    network, point = basis.network, one.points[0]
    components = sorted({PLANE if axis < 2 else VERTICAL for axis in one.axes})
    if np.isin(network.roles[point, components], [FIXED, WEIGHTED]).any():
        return None
    others = basis.tested & (network.ends == point).any(axis=1)
    others &= NEEDS[network.kind][:, components].any(axis=1)
    others[one.rows] = False
    rows = np.flatnonzero(others)
    if not len(rows):
        return None
    mirror = replace(one, rows=rows, reread=None, offset=-shift)
    if one.cause == ID_USED_TWICE:
        return mirror
    table, is_station = network.observations, network.ends[rows, 0] == point

    def is_one(values: np.ndarray) -> bool:
        return len(np.unique(np.nan_to_num(values[rows]))) == 1

    if network.is_baseline[rows].all() and is_one(network.setup):
        return replace(mirror, form=ANTENNA, surcharge=0.0)
    if network.sighted[rows].all() and is_station.all() and is_one(table.hi):
        return replace(mirror, form=INSTRUMENT, surcharge=0.0)
    if network.sighted[rows].all() and not is_station.any() and is_one(table.ht):
        surcharge = target_surcharge(basis, rows, one.cause == SETUP_HEIGHT)
        return replace(mirror, form=TARGET, surcharge=surcharge)
    return None
