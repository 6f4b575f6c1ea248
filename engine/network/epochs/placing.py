"""Adjusts the two epochs from coordinates that place and reduce them alike."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ...errors import listed
from ...messages import tr
from ...progress import Progress
from ..analysis.diagnosis.findings import CONTROL_POINT
from ..input.indexed import PLANE, VERTICAL
from ..input.settings import Settings
from ..input.tables import DATUM, FIXED, Network, Points
from ..model.kinds import KINDS
from .epoch import AXES, Epoch, EpochError
from .reference import measured_ids

# Most given coordinates in the other epoch's frame are this near its adjusted ones, in metres.
_SAME_FRAME = 1.0
# A known point that is off by less, in metres or of the network's size, hardly turns the frame.
_OFF, _TURN = 0.1, 1e-3


def adjusted_epochs(
    networks: Sequence[Network],
    settings: Sequence[Settings],
    means: Sequence[bool],
    progress: Progress,
) -> list[Epoch]:
    """The one that is better placed goes first, and lends the other what it lacks."""

    def adjusted(number: int, network: Network, own: Settings, share: Progress) -> Epoch:
        adjust = partial(Epoch.of, number, settings=own, means=means[number], progress=share)
        return _soundly_placed(network, adjust) if own.free else adjust(network)

    lender, borrower = (1, 0) if _standing(networks[1]) > _standing(networks[0]) else (0, 1)
    epochs = {lender: adjusted(lender, networks[lender], settings[lender], progress.part(0.0, 0.5))}
    lent = _lent(networks[borrower], settings[borrower], epochs[lender])
    epochs[borrower] = adjusted(borrower, *lent, progress.part(0.5, 1.0))
    return [epochs[0], epochs[1]]


def given_at(network: Network, ids: Sequence[str] | np.ndarray) -> np.ndarray:
    """North, east and height; NaN for what is not given."""
    points = network.points
    row_of = {name: row for row, name in enumerate(points.id)}
    given = np.vstack([np.column_stack([points.north, points.east, points.h]), np.full(3, np.nan)])
    return given[np.array([row_of.get(name, -1) for name in ids], dtype=np.intp)]


def _standing(network: Network) -> tuple[int, bool, int]:
    """By whether it is placed, then by how much it knows of the heights."""
    counts = np.isfinite(given_at(network, [*measured_ids(network)])).sum(axis=0)
    kinds, table = {kind.name for kind in KINDS if kind.height}, network.observations
    has_heights = bool(network.baselines.enabled.any() or kinds & set(table.type[table.enabled]))
    return min(int(counts[0]), 2), has_heights, int(counts[2] > 0 if has_heights else counts[2])


def _lent(network: Network, settings: Settings, lender: Epoch) -> tuple[Network, Settings]:
    """An epoch with no coordinates is not reduced, and one with few heights is reduced wrongly.
    Neither need be able to start by itself, as one of distances alone may not.
    """
    measured, given = measured_ids(network), lender.equations.network.given
    ids = [name for name in lender.ids if name in measured]
    rows, own = lender.rows(ids), given_at(network, ids)
    observed, offered = lender.equations.observed, lender.solution.coordinates[rows]
    offered[~observed[rows, PLANE], :2] = np.nan
    offered[:, 2] = np.where(observed[rows, VERTICAL], offered[:, 2], given[rows, 2])
    has, alike = np.isfinite(given_at(network, [*measured])).any(axis=0), []
    for component, axes in AXES.items():
        off = np.linalg.norm((own - offered)[:, axes], axis=1)
        alike.append(not has[axes[0]] or 2 * (off < _SAME_FRAME).sum() > np.isfinite(off).sum())
        lends = given[observed[:, PLANE] if component == PLANE else slice(None), axes[0]]
        if not (alike[-1] and np.isfinite(lends).any()):
            offered[:, axes] = np.nan
        offered[np.ix_(np.isfinite(own[:, axes]).any(axis=1), axes)] = np.nan

    if settings.ground is not None and settings.ground.local_level is not None:
        # A local system is true to scale amid its own points, and so another for other points.
        ground = lender.adjustment.settings.ground
        if ground is None or not all(alike):
            return network, settings
        settings = replace(settings, ground=replace(ground, refraction=settings.ground.refraction))
    return _with_given(network, ids, np.where(np.isnan(own), offered, own)), settings


def _with_given(network: Network, ids: Sequence[str], coordinates: np.ndarray) -> Network:
    points, named = network.points, set(network.points.id)
    points = points.joined(Points([name for name in ids if name not in named]))
    row_of = {name: row for row, name in enumerate(points.id)}
    given = np.column_stack([points.north, points.east, points.h])
    given[np.array([row_of[name] for name in ids], dtype=np.intp)] = coordinates
    north, east, h = given.T
    return replace(network, points=replace(points, north=north, east=east, h=h))


def _soundly_placed(network: Network, adjust: Callable[[Network], Epoch]) -> Epoch:
    """A slip in a known point's coordinates would turn the frame, and every vector with it."""
    try:
        epoch = adjust(network)
    except EpochError:
        if not (wrong := _wrong_points(network, adjust)):
            raise
    else:
        if not (_is_dragged(epoch) and (wrong := _wrong_points(network, adjust))):
            return epoch
    epoch = adjust(_with_given(network, wrong, given_at(network, wrong) * [np.nan, np.nan, 1]))
    text = tr(
        "These known points lie far from their given coordinates, which are therefore not used "
        "to place the network: {names}.",
        names=listed(wrong),
    )
    warnings = (text, *epoch.adjustment.warnings)
    return replace(epoch, adjustment=replace(epoch.adjustment, warnings=warnings))


def _is_dragged(epoch: Epoch) -> bool:
    network, in_plane = epoch.equations.network, epoch.equations.observed[:, PLANE]
    places = epoch.solution.coordinates[in_plane, :2]
    off = np.hypot(*(places - network.given[in_plane, :2]).T)
    off = off[(network.roles[in_plane, PLANE] == DATUM) & np.isfinite(off)]
    return len(off) > 2 and bool(off.max() > max(_OFF, _TURN * np.ptp(places, axis=0).max()))


def _wrong_points(network: Network, adjust: Callable[[Network], Epoch]) -> list[str]:
    """Those that a free adjustment blames, when it is told that they are control points."""
    points = network.points
    if (is_known := points.role == DATUM).any():
        control = replace(points, role=np.where(is_known, FIXED, points.role))
        with suppress(EpochError):
            return [
                one.point_ids[0]
                for one in adjust(replace(network, points=control)).adjustment.findings
                if one.cause == CONTROL_POINT and one.decided and not one.in_height
            ]
    return []
