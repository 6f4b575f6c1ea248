"""Checks a network, and turns its names into indices."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import listed
from ...messages import tr
from ...progress import SILENT, Progress
from ..model.kinds import (
    BASELINE,
    COORDINATE,
    DISTANCE,
    NEEDS,
    POINT_COUNT,
    ZENITH_ANGLE,
    measures,
    types_measuring,
)
from .baselines import expand_baselines, expand_planned, setup_covariance
from .correlations import index_covariances, with_added
from .faces import in_second_face
from .groups import direction_sets, numbered
from .indexed import COMPONENT_OF_AXIS, PLANE, VERTICAL, IndexedNetwork
from .settings import Settings
from .tables import DATUM, FIXED, NEW, WEIGHTED, Network, Observations, Points
from .validation import (
    describe,
    refuse,
    validate_observations,
    validate_points,
    validate_uncertainties,
)

# Within about 2 mgon of the vertical, the angle's own noise decides its side.
_PLUMB = 3e-5


def index_network(
    network: Network, settings: Settings, need_values: bool = True, progress: Progress = SILENT
) -> IndexedNetwork:
    """Check the network and index it."""
    validate_points(network.points)
    observations, covariances = with_defaults(network.observations), network.covariances
    reserved = np.isin(observations.type, types_measuring(BASELINE))
    refuse(observations, reserved, "type", tr("baselines belong in a table of their own"))
    warnings: list[str] = []
    if need_values:
        observations = _without_plumb_sights(observations, warnings)
    triples = len(observations) + np.arange(3 * len(network.baselines)).reshape(-1, 3)
    on_map, baseline_ids = np.zeros((0, 3)), np.zeros(0, dtype=object)
    if len(triples):
        expanded = (
            expand_baselines(network, settings.ground, settings.instrument)
            if need_values
            else expand_planned(network, settings.instrument)
        )
        observations = observations.joined(expanded.observations)
        covariances, on_map = covariances.joined(expanded.covariances), expanded.on_map
        baseline_ids = expanded.ids
    progress.check()
    kind = validate_observations(observations, need_values)
    progress.check()
    points = _with_unlisted(network.points, observations, kind)
    index = {name: row for row, name in enumerate(points.id)}
    ends = _ends(observations, kind, index)

    progress.check()
    needed = np.zeros((len(points), 2), dtype=bool)
    for component in (PLANE, VERTICAL):
        needed[ends[observations.enabled & NEEDS[kind, component]], component] = True
    if settings.ground is not None:
        # Digitised points have 0 for a height. Taken at its word, that would spoil the reductions.
        unset = (points.h == 0) & ~needed[:, VERTICAL]
        points = replace(points, h=np.where(unset, np.nan, points.h)) if unset.any() else points
    roles = _roles(points, needed, settings.free, warnings)
    extra = _weighted_coordinates(points, needed & (roles == WEIGHTED))
    if len(extra):
        observations = observations.joined(extra)
        kind = validate_observations(observations, need_values)
        ends = _ends(observations, kind, index)

    value = observations.value.copy()
    # A zenith angle read in face right is the same observation, mirrored.
    is_zenith = measures(kind, ZENITH_ANGLE)
    value[is_zenith] = np.pi - np.abs(np.pi - value[is_zenith] % (2 * np.pi))
    circle = direction_sets(observations, kind)
    sights = (circle * len(points) + ends[:, 1])[circle >= 0]
    if len(np.unique(sights)) < len(sights):
        value[in_second_face(observations)] -= np.pi
    value[measures(kind, DISTANCE, BASELINE) & (observations.u != 0)] *= settings.distance_scale
    u, correlations = index_covariances(observations, covariances)
    if len(held := np.flatnonzero(observations.enabled & (u == 0))):
        names = listed(describe(observations, row) for row in held)
        warnings.append(tr("These have u = 0, and are held exactly: {names}.", names=names))
    indexed = IndexedNetwork(
        points=points,
        observations=observations,
        given=np.column_stack([points.north, points.east, points.h]),
        roles=roles,
        kind=kind,
        ends=ends,
        circle=circle,
        value=value,
        u=u,
        correlations=correlations,
        instrument=numbered(observations.instrument.tolist()),
        triples=triples,
        baseline_ids=baseline_ids,
        baselines_on_map=on_map,
        u_scale=np.ones(len(kind)),
        level=settings.ground.default_height if settings.ground is not None else 0.0,
        free=settings.free,
        estimate=settings.estimate,
        warnings=tuple(warnings),
        is_trigonometric=bool(network.height_lines),
        weighs_sessions=settings.trivial_correction,
    )
    if not (len(triples) and settings.add_centring):
        return indexed
    session = indexed.session[triples[:, 0]]
    session[~np.isin(session, indexed.correlated_sessions)] = -1
    more = setup_covariance(expanded.setups, triples, ends[triples[:, 0], :2], session, len(u))
    u, correlations = with_added(u, correlations, more)
    return replace(indexed, u=u, correlations=correlations)


def with_defaults(observations: Observations) -> Observations:
    unnamed = observations.obs_id == ""
    # An observed coordinate may name its point in either field.
    single = np.isin(observations.type, types_measuring(COORDINATE)) & (observations.from_id == "")
    if not (unnamed.any() or single.any()):
        return observations
    numbers = np.arange(1, len(observations) + 1).astype(object)
    return replace(
        observations,
        obs_id=np.where(unnamed, numbers, observations.obs_id),
        from_id=np.where(single, observations.to_id, observations.from_id),
    )


def _without_plumb_sights(observations: Observations, warnings: list[str]) -> Observations:
    """At the zenith or the nadir, the angle has no derivative."""
    plumb = observations.enabled & np.isin(observations.type, types_measuring(ZENITH_ANGLE))
    plumb[plumb] = (
        np.abs(np.sin(np.nan_to_num(observations.value[plumb], nan=1.0, posinf=1.0, neginf=1.0)))
        < _PLUMB
    )
    if not plumb.any():
        return observations
    warnings.append(
        tr(
            "A zenith angle straight up or down cannot be adjusted, so these are left out: "
            "{rows}. Give a plumb line as differences north and east of 0.",
            rows=listed(describe(observations, row) for row in np.flatnonzero(plumb)),
        )
    )
    note = observations.note.copy()
    note[plumb] = [tr("a plumb sight")]
    return replace(observations, enabled=observations.enabled & ~plumb, note=note)


def _point_ids(observations: Observations, kind: np.ndarray) -> np.ndarray:
    count = POINT_COUNT[kind]
    target = np.where(count > 1, observations.to_id, observations.from_id)
    return np.column_stack(
        [observations.from_id, target, np.where(count > 2, observations.back_id, target)]
    )


def _with_unlisted(points: Points, observations: Observations, kind: np.ndarray) -> Points:
    known = set(points.id)
    named = dict.fromkeys(_point_ids(observations, kind).ravel())
    return points.joined(Points([name for name in named if name not in known]))


def _ends(observations: Observations, kind: np.ndarray, index: dict[str, int]) -> np.ndarray:
    names = _point_ids(observations, kind).ravel()
    return np.fromiter(map(index.__getitem__, names), np.intp, len(names)).reshape(-1, 3)


def _roles(points: Points, needed: np.ndarray, free: bool, warnings: list[str]) -> np.ndarray:
    plane = np.where(points.role == "", NEW, points.role)
    roles = np.column_stack([plane, np.where(points.h_role == "", plane, points.h_role)])
    held = (roles == FIXED) | (roles == WEIGHTED)
    if free:
        roles[held] = DATUM
        return roles
    lacking = held & needed & np.isnan(np.column_stack([points.north, points.h]))
    refuse(points, lacking[:, PLANE], "role", tr("a {value} point needs north and east"))
    explicit = points.h_role != ""
    refuse(
        points, lacking[:, VERTICAL] & explicit, "h_role", tr("a {value} height needs a value in h")
    )
    has_height = needed[:, VERTICAL] & (roles[:, VERTICAL] != NEW) & ~lacking[:, VERTICAL]
    if not has_height.any() and (lacking[:, VERTICAL] <= needed[:, PLANE]).all():
        # Slope sights between control points known in plane only: the heights are left free.
        roles[lacking] = DATUM
    elif lacking.any():
        roles[lacking] = NEW
        names = listed(points.id[lacking[:, VERTICAL]])
        warnings.append(
            tr(
                "These control points have no height, so they are new in height: {names}.",
                names=names,
            )
        )
    return roles


def _weighted_coordinates(points: Points, weighted: np.ndarray) -> Observations:
    rows = []
    axes = (("north", "north", "u_n"), ("east", "east", "u_e"), ("height", "h", "u_h"))
    for (kind, column, u_column), component in zip(axes, COMPONENT_OF_AXIS):
        used, u = weighted[:, component], getattr(points, u_column)
        refuse(points, used & np.isnan(u), u_column, tr("a weighted point needs this uncertainty"))
        validate_uncertainties(points, used, u_column)
        rows += [
            {"type": kind, "from_id": name, "value": value, "u": u_one, "obs_id": f"{name}:{kind}"}
            for name, value, u_one in zip(points.id[used], getattr(points, column)[used], u[used])
        ]
    return Observations.from_rows(rows)
