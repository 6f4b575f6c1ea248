"""Control points that a free network plainly disagrees with, and that would drag its datum."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ....messages import tr
from ...input.indexed import PLANE, VERTICAL, IndexedNetwork
from ...model.kinds import BASELINE, DIFFERENCE, DISTANCE
from ...solve.robust_fit import plane_misfits
from ...solve.wild import WILD, typical_sight
from ..precision import point_uncertainties
from .basis import Basis
from .findings import Finding
from .mistakes import POOR_CONTROL, Mistake
from .wording import control_finding

# A network is often adjusted freely because its control is poor, so a point must stand out both
# from the other control points and from what the measurements allow. Few points say little.
_BEYOND_OTHERS, _BEYOND_FEW_OTHERS, _FEW = 12.0, 40.0, 5
_BEYOND_MEASUREMENT = 8.0


def control_off_free_network(
    network: IndexedNetwork, basis: Basis, coordinates: np.ndarray
) -> Iterator[Mistake]:
    control = network.control & basis.equations.observed
    if not control.any():
        return
    u = point_uncertainties(basis.solution)
    far = WILD * typical_sight(basis.network, basis.tested, coordinates)
    for component, axes in ((PLANE, (0, 1)), (VERTICAL, (2,))):
        points = np.flatnonzero(control[:, component])
        shifts = np.zeros((len(points), 3))
        if component == PLANE and len(points) > 2:
            source, target = (one[points, :2] @ [1, 1j] for one in (coordinates, network.given))
            scaled = basis.network.measuring(DISTANCE, DIFFERENCE, BASELINE)[basis.tested].any()
            misfits = plane_misfits(source, target, scaled)
            shifts[:, 0], shifts[:, 1] = -misfits.real, -misfits.imag
        else:
            shifts[:, axes] = (coordinates - network.given)[points][:, axes]
            shifts -= np.median(shifts, axis=0) if len(points) > 2 else 0.0
        if not len(points):
            continue
        off, own_u = np.linalg.norm(shifts, axis=1), u[points, component]
        own_u = np.maximum(own_u, max(np.median(own_u), 1e-4))
        factor = _BEYOND_OTHERS if len(points) >= _FEW else _BEYOND_FEW_OTHERS
        others = factor * np.sort(off)[len(off) // 2]
        is_off = off > np.maximum(others, _BEYOND_MEASUREMENT * own_u)
        # The start has set these aside, and with two control points nothing else can tell.
        is_off |= (off > far) & np.isnan(basis.network.given[points, axes[0]])
        is_off &= (off > POOR_CONTROL) | (len(points) > 3)
        for index in np.flatnonzero(is_off):
            finding = control_finding(network.points.id[points[index]], shifts[index], axes)
            finding = replace(finding, size=float(off[index] / own_u[index]))
            if component == PLANE and len(points) == 3:
                finding = _with_rival(finding, network, coordinates, points[index], points)
            finding = replace(finding, decided=finding.decided and len(points) > 2)
            yield Mistake(finding, control=(int(points[index]), component), wild=off[index] > far)


def _with_rival(
    finding: Finding, network: IndexedNetwork, found: np.ndarray, blamed: int, points: np.ndarray
) -> Finding:
    """Of three points, one is the odd one only if both its sides are wrong."""
    others = points[points != blamed]
    measured, given = (
        np.linalg.norm(at[others, :2] - at[blamed, :2], axis=1) for at in (found, network.given)
    )
    wrong = np.abs(measured - given)
    if wrong.min() > 0.1 * wrong.max():
        return finding
    rival = network.points.id[others[wrong.argmax()]]
    text = tr(
        "{text} It may as well be {name}, since only the side between them is wrong.",
        text=finding.text,
        name=rival,
    )
    return replace(finding, point_ids=(*finding.point_ids, rival), text=text, decided=False)
