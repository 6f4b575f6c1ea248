"""Tells the folds at seams, which are mended, from those of wrong points, which are not."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
from scipy.spatial import cKDTree

from ..errors import InputError, listed
from ..messages import filled, joined, joined_by_and, tr
from ..progress import Progress
from .arrays import length, share_along
from .folds import find_folds, is_folded, linear_slopes, steep_points
from .functions import Affine
from .interpolators import NaturalAcrossSeams, Triangles
from .mend import are_new, mended
from .methods import Interpolation
from .model import Model

FOLDS = tr("These triangles fold over, so that the map would overlap itself: {names}.")
# As a share of the median side. Networks that meet differ by far less; a wrong point by more.
_LARGEST_STEP = 1 / 20
_NEIGHBOURS = 8


@dataclass(frozen=True, eq=False)
class Draft:
    """A model that must not be applied if any triangle is `folded`.

    `seam` marks the triangles that mending made or changed. `steps` has the mended folds, by
    their points and the largest first, with how far the corrections disagree across each.
    """

    model: Model
    folded: np.ndarray
    seam: np.ndarray
    steps: Mapping[str, float] = field(default_factory=dict)
    swapped: tuple[str, ...] = ()

    def seams_text(self) -> str:
        places = (f"{names} ({step:.3f} m)" for names, step in self.steps.items())
        return tr(
            "The map would have folded at {names}. That is mended, and every point still lands "
            "exactly, but shapes are badly bent there. Check that old networks meet at these "
            "points, and that none of them is wrong.",
            names=listed(places),
        )

    def refusal(self) -> InputError:
        model = self.model
        assert model.mesh is not None
        triangles = model.mesh.triangles[self.folded]
        triangles = triangles[np.argsort(-steps_across(model, triangles))]
        text = [filled(FOLDS, names=listed(_name(model, row) for row in triangles))]
        if self.swapped:
            text.append(tr("These ids seem to be swapped: {names}.", names=listed(self.swapped)))
        text.append(tr("A point there is wrong, or two ids are mixed up: correct or exclude it."))
        if model.interpolation is Interpolation.TRIANGLES:
            text.append(
                tr("If they are slivers along the edge, trim the slivers or edit the mesh.")
            )
        if model.interpolation is Interpolation.THIN_PLATE_SPLINE:
            text.append(tr("If two old networks meet there, use triangles or natural neighbour."))
        if not isinstance(model.position, Affine):
            text.append(tr("The polynomial's degree may also be too high."))
        return InputError(joined(" ", text), model.control.named(np.unique(triangles)))


def mend_seams(model: Model, folded: np.ndarray, progress: Progress) -> Draft:
    """For a model of triangles or natural neighbour, in which these triangles are `folded`."""
    old = model.mesh
    assert old is not None and model.residuals is not None
    steps = steps_across(model, old.triangles)
    swaps = _swapped_pairs(model, np.unique(old.triangles[folded]))
    wrong = (steps > _LARGEST_STEP * old.median_side) | np.isin(old.triangles, swaps).any(axis=1)
    wrong &= folded
    mesh = mended(model, wrong, 2 * steps[folded & ~wrong].max(initial=0), progress)
    result = replace(model, residuals=Triangles(mesh, model.residuals.values))
    remaining = is_folded(result, linear_slopes(result, mesh))
    seam = are_new(mesh.triangles, old.triangles)
    seam[np.flatnonzero(mesh.twins < 0)[are_new(mesh.boundary, old.boundary)] // 3] = True

    if model.interpolation is Interpolation.NATURAL_NEIGHBOUR:
        remaining |= ~are_new(mesh.triangles, old.triangles[wrong])
        seam |= ~are_new(mesh.triangles, old.triangles[folded & ~wrong])
        linear = np.union1d(mesh.triangles[seam], steep_points(result))
        while True:
            blend = NaturalAcrossSeams(mesh, model.residuals.values, linear)
            result = replace(model, residuals=blend)
            folding = find_folds(result, progress)
            wider = np.union1d(linear, mesh.triangles[folding])
            if len(wider) == len(linear):
                break
            linear = wider

    gone = np.flatnonzero(folded & are_new(old.triangles, mesh.triangles[remaining]))
    # Natural neighbour also folds in the triangles around a fold, which need no names of their own.
    own = is_folded(model, linear_slopes(model, old))
    gone = gone[own[gone] | ~np.isin(old.triangles[gone], old.triangles[own]).any(axis=1)]
    gone = gone[np.argsort(-steps[gone])]
    named = {_name(model, old.triangles[index]): float(steps[index]) for index in gone}
    swapped = tuple(joined_by_and(model.control.named(pair)) for pair in swaps)
    return Draft(result, remaining, seam & ~remaining, named, swapped)


def steps_across(model: Model, triangles: np.ndarray) -> np.ndarray:
    """How far each triangle's tip moves against its longest side, beyond a Helmert fit."""
    places, shifts = model.control.places, _shifts(model)
    first = length(places[triangles[:, [1, 2, 0]]] - places[triangles]).argmax(axis=1)
    start, end, tip = np.take_along_axis(triangles, (first[:, None] + np.arange(3)) % 3, axis=1).T
    share = share_along(places[tip], places[start], places[end])[:, None]
    return length(shifts[tip] - shifts[start] - share * (shifts[end] - shifts[start]))


def _shifts(model: Model) -> np.ndarray:
    """What a Helmert fit leaves, in the source system."""
    return model.similarity.inverted()(model.control.target[:, :2]) - model.control.places


def _swapped_pairs(model: Model, suspects: np.ndarray) -> np.ndarray:
    """Pairs that would agree with the points around them if they had each other's target.

    At a seam, those points would disagree among themselves.
    """
    places, shifts = model.control.places, _shifts(model)
    tree = cKDTree(places)
    around = tree.query(places[suspects], min(_NEIGHBOURS + 2, len(places)))[1]
    usual = np.median(shifts[around], axis=1)
    scatter = np.quantile(length(shifts[around] - usual[:, None]), 0.7, axis=1)
    miss, other = tree.query(places[suspects] + shifts[suspects] - usual)
    fits_there = np.maximum(miss, scatter) < length(places[other] - places[suspects]) / 4
    moves = set(zip(suspects[fits_there].tolist(), other[fits_there].tolist()))
    pairs = sorted(move for move in moves if move[0] < move[1] and move[::-1] in moves)
    return np.array(pairs, dtype=np.intp).reshape(-1, 2)


def _name(model: Model, triangle: np.ndarray) -> str:
    return "–".join(model.control.named(triangle))
