"""Points that hang on one direction follow a turn of the circle, and leave no trace of it."""

from __future__ import annotations

import numpy as np

from ...input.indexed import PLANE
from ...model.kinds import NEEDS
from ..reliability import UNCHECKED
from .basis import Basis


def exposed_directions(basis: Basis, wrong: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The unchecked directions that were read among the `wrong` ones of a set, and those that were
    read between a wrong one and a sound one. None, if sound ones both begin and end the set.
    """
    network, nothing = basis.network, wrong[:0]
    circle = network.circle[wrong]
    if circle[0] < 0 or (circle != circle[0]).any():
        return nothing, nothing
    is_checked = basis.out | (basis.spread(basis.tests.control) > UNCHECKED)
    is_checked[wrong] = True
    has_check = np.zeros(len(network.points), dtype=bool)
    has_check[network.ends[is_checked & NEEDS[network.kind, PLANE]]] = True
    members = np.flatnonzero(basis.tested & (network.circle == circle[0]))
    targets = network.ends[members, 1]
    hangs = basis.equations.adjusted[targets, PLANE] & ~has_check[targets]
    hanging, checked = members[hangs], members[~hangs]
    is_wrong = np.isin(checked, wrong)
    if not len(hanging) or not (is_wrong[0] or is_wrong[-1]):
        return nothing, nothing
    after = np.searchsorted(checked, hanging)
    sides = is_wrong[np.maximum(after - 1, 0)], is_wrong[np.minimum(after, len(checked) - 1)]
    return hanging[sides[0] & sides[1]], hanging[sides[0] != sides[1]]
