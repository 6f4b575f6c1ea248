"""A drawing's unit. Many a map in metres has kept the inches or millimetres of its template."""

from __future__ import annotations

import numpy as np

from ...engine import InputError
from ...engine.messages import tr
from ..conversion.passage import Account, Passage
from ..transform.placement import within_reach

_INCHES = 1
# By the codes of $INSUNITS.
_METRES = {0: 1, 1: 0.0254, 2: 0.3048, 4: 0.001, 5: 0.01, 6: 1, 7: 1000, 14: 0.1, 21: 1200 / 3937}


def metres_per_unit(code: int, places: np.ndarray, passage: Passage, account: Account) -> float:
    """The stated unit, unless the drawing lies at the model only if it is in metres."""
    stated = _METRES.get(code)
    if stated == 1:
        return 1

    def fits(unit: float) -> bool:
        middle = np.median(places, axis=0)[None] * unit
        is_on_earth = np.abs(middle).max() < 2e7
        return bool(is_on_earth and within_reach(passage.model, middle, passage.inverse)[0])

    if stated is not None and not fits(1):
        return stated
    if stated is not None and (code == _INCHES or not fits(stated)):
        account.warn(
            tr(
                "It states a unit of {stated:g} m, but its coordinates are taken as metres, since "
                "they then lie at the model.",
                stated=stated,
            )
        )
        return 1
    raise InputError(
        tr(
            "'{name}' states another unit than metres ($INSUNITS is {code}), but may as well be in "
            "metres. Choose its unit under 'Unit of the drawing'.",
            name=account.name,
            code=code,
        )
    )
