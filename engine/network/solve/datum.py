"""Finds what the observations leave undetermined, and how the datum points take it up."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import linalg

from ...errors import InputError, listed
from ...messages import joined_by_and, tr
from ...progress import Progress
from ...sparse.structure import Structure
from ...words import word
from ..input.indexed import COMPONENT_OF_AXIS, PLANE, VERTICAL, IndexedNetwork, label_parts
from ..input.tables import DATUM, NEW
from ..model.frame import Frame
from ..model.kinds import NEEDS, POINT_COUNT
from .equations import Equations
from .motions import MOTIONS, fit_motion, similarity_motions, strays
from .null_space import geometric_design, moving_alone, null_space

# A point is loose if a metre's move changes no observation by more than this many metres.
LOOSE = 1e-4
_NOTHING = 1e-7
# Three points always fit one motion in space, so a smaller network may rightly hinge.
_SMALLEST_RIGID = 4


class NoDatumError(InputError):
    """A part of the network can move as a whole. `ids` holds its points."""


@dataclass(frozen=True, eq=False)
class Datum:
    """`pins` are as few unknowns as hold the network still, one for each defect.

    Of all solutions, the one is wanted that changes the unknowns marked `carrying` least.
    """

    pins: np.ndarray
    carrying: np.ndarray


def check_parts_are_anchored(network: IndexedNetwork, active: np.ndarray) -> None:
    """Raise if a connected part has only new points, in plane or in height."""
    for component, where in ((PLANE, tr("plane")), (VERTICAL, tr("height"))):
        rows = active & NEEDS[network.kind, component]
        observed = network.observed(rows)[:, component]
        anchors = observed & (network.roles[:, component] != NEW)
        anchors[network.ends[rows & (POINT_COUNT[network.kind] == 1), 0]] = True
        if network.free and not anchors.any():
            continue
        part = network.parts(rows)
        adrift = observed & ~np.isin(part, part[anchors])
        if adrift.any():
            names = network.point_names(adrift)
            advice = (
                tr("connect them to the rest") if anchors.any() else tr("choose the free datum")
            )
            raise NoDatumError(
                tr(
                    "A part of the network has no datum in {where}: {names}. Make some of these "
                    "points fixed, weighted or datum points in {where}, or {advice}.",
                    where=where,
                    names=listed(names),
                    advice=advice,
                ),
                names,
            )


def analyse_datum(
    equations: Equations,
    structure: Structure,
    coordinates: np.ndarray,
    progress: Progress,
    tolerance: float = LOOSE,
) -> Datum | np.ndarray:
    """The datum; or, if some components are not determined, a mask of these.

    The equations must be without the parameters that belong to no point.
    """
    progress.check()
    at_rest = np.zeros(len(equations.network.parameters))
    design = equations.linearise(Frame(coordinates), at_rest).design
    progress.check()
    design = geometric_design(equations, design)
    progress.check()
    normal = design.T @ design
    progress.check()
    part = _parts(equations)
    progress.check()
    loose = moving_alone(equations, normal, tolerance)
    loose &= np.bincount(part[equations.observed], minlength=part.size)[part] >= 2 * _SMALLEST_RIGID
    if loose.any():
        return loose

    null = null_space(design, normal, structure, tolerance, progress)
    shifts = equations.per_point(null)
    shift = shifts @ np.random.default_rng(0).uniform(1, 2, null.shape[1])
    part_of_axis = part[:, COMPONENT_OF_AXIS]
    moving = [part == label for label in np.unique(part_of_axis[np.abs(shift) > _NOTHING])]
    for members in moving:
        progress.check()
        loose |= _loose_in_part(equations, coordinates, members & equations.observed, shift)
    if loose.any():
        return loose

    carrying = np.zeros(equations.size, dtype=bool)
    for members in moving:
        inside = (members & equations.observed)[:, COMPONENT_OF_AXIS]
        carrying[equations.columns[_carriers(equations, coordinates, inside, shifts)]] = True
    pins = np.zeros(0, dtype=np.intp)
    if null.shape[1]:
        order = linalg.qr(null[: equations.coordinate_count].T, mode="r", pivoting=True)[1]
        pins = order[: null.shape[1]]
    return Datum(pins, carrying)


def _parts(equations: Equations) -> np.ndarray:
    """A label for each component, equal for those that observations connect."""
    ends, needs = (
        equations.network.ends[equations.rows],
        NEEDS[equations.network.kind[equations.rows]],
    )
    a, b = [2 * ends[needs.all(axis=1), 0]], [2 * ends[needs.all(axis=1), 0] + 1]
    for component in (PLANE, VERTICAL):
        nodes = 2 * ends[needs[:, component]] + component
        a.append(nodes[:, [0, 0]].ravel())
        b.append(nodes[:, 1:].ravel())
    return label_parts(equations.observed.size, np.concatenate(a), np.concatenate(b)).reshape(-1, 2)


def _loose_in_part(
    equations: Equations, coordinates: np.ndarray, members: np.ndarray, shift: np.ndarray
) -> np.ndarray:
    network = equations.network
    adjusted = members & equations.adjusted
    moves = np.abs(shift) > _NOTHING
    moved = adjusted & np.column_stack([moves[:, :2].any(axis=1), moves[:, 2]])
    if adjusted.any(axis=1).sum() == 1 and not (network.roles[adjusted] == DATUM).any():
        # One point that swings about a fixed one is not a network in want of a datum.
        return moved
    points = np.flatnonzero(members.any(axis=1))
    inside = members[points][:, COMPONENT_OF_AXIS]
    ends = network.ends[equations.rows]
    links = np.searchsorted(points, ends[np.isin(ends, points).all(axis=1), :2])
    anchors = (members & (network.roles != NEW))[points]
    motions = similarity_motions(coordinates[points], inside)
    loose = np.zeros_like(members)
    loose[points] = strays(motions, shift[points] * inside, anchors, links)
    # If fixed points fail to follow the main body, it is the body that is loose.
    return moved if (loose & ~adjusted).any() else loose


def _carriers(
    equations: Equations, coordinates: np.ndarray, inside: np.ndarray, shifts: np.ndarray
) -> np.ndarray:
    """The coordinates of this part that take up its defect."""
    network = equations.network
    vectors, sizes, _ = np.linalg.svd(shifts[inside], full_matrices=False)
    defect = vectors[:, sizes > _NOTHING]
    unknown = inside & equations.is_unknown
    is_datum = unknown & (network.roles == DATUM)[:, COMPONENT_OF_AXIS]
    is_given = np.isfinite(network.given)
    # Coordinates that we had to guess define the datum only where nothing better can.
    choices = [is_datum & is_given, is_datum]
    if network.free:
        choices += [unknown & is_given, unknown]
    chosen = np.zeros_like(inside)
    for choice in choices:
        for axes in ([0, 1], [2]):
            extra = np.zeros_like(inside)
            extra[:, axes] = choice[:, axes]
            before = _left_over(defect, chosen[inside]).shape[1]
            if (
                _left_over(defect, (chosen | extra)[inside]).shape[1] < before
                or choice is choices[0]
            ):
                chosen |= extra
    left = _left_over(defect, chosen[inside])
    if left.shape[1] == 0:
        return chosen
    shift = np.zeros(inside.shape)
    shift[inside] = left.sum(axis=1)
    amounts = np.abs(fit_motion(similarity_motions(coordinates, inside), shift))
    free = list(dict.fromkeys(np.array(MOTIONS)[amounts > 1e-4 * amounts.max()]))
    # A turn about a fixed point also shifts the centre, which is not what is missing.
    motions = [motion for motion in free if motion not in ("position", "height")] or free
    what = joined_by_and(map(word, motions))
    names = network.point_names(unknown.any(axis=1))
    raise NoDatumError(
        tr(
            "A part of the network has no datum for its {what}: {names}. Add a fixed, weighted or "
            "datum point there, or an observation that holds it, or choose the free datum.",
            what=what,
            names=listed(names),
        ),
        names,
    )


def _left_over(defect: np.ndarray, held: np.ndarray) -> np.ndarray:
    """The motions in `defect` that leave the `held` coordinates where they are."""
    stiffness, turns = np.linalg.eigh(defect[held].T @ defect[held])
    return defect @ turns[:, stiffness < 1e-13]
