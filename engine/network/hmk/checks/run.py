"""Runs the checks that a network's observations allow."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....messages import tr
from ....progress import SILENT, Progress
from ...analysis.results import Adjustment
from ...input.indexed import PLANE, VERTICAL, IndexedNetwork
from ...input.indexing import index_network
from ...input.settings import Settings
from ...input.tables import FIXED, WEIGHTED, Network, Observations, Points
from ...input.validation import validate_baselines
from ...model.ground import GroundFrame, make_frame
from ...model.kinds import DISTANCE, types_measuring
from ...solve.approximate import approximate_coordinates
from .closures import Closures, SuspectLine
from .gnss import BaselineClosures
from .levelling import LevellingClosures, TrigonometricClosures
from .means import Readings
from .outcome import Check
from .returned_sights import check_returned_sights
from .traverses import TraverseClosures, traverse_sides


@dataclass(frozen=True, eq=False)
class CheckedObservations:
    """`means` is the adjustment's input; `readings` and `spread` have a value for each mean.

    `positions` maps the points that could be placed to north and east, for drawing.
    """

    means: Observations
    readings: np.ndarray
    spread: np.ndarray
    checks: tuple[Check, ...]
    suspects: tuple[SuspectLine, ...]
    positions: dict[str, np.ndarray]
    warnings: tuple[str, ...]


@dataclass(frozen=True)
class Misclosures:
    checks: tuple[Check, ...]
    suspects: tuple[SuspectLine, ...]
    warnings: tuple[str, ...]


def check_observations(
    network: Network, settings: Settings | None = None, progress: Progress = SILENT
) -> CheckedObservations:
    """Form means, and hold repeats and misclosures against HMK's tolerances."""
    settings = settings or Settings()
    readings = Readings(network, settings.instrument)
    means = readings.means()
    progress.step(0.3)
    meaned = replace(network, observations=means.observations)
    refraction = settings.ground.refraction if settings.ground else 0.14
    found = check_means(meaned, settings, refraction, progress.part(0.3, 0.8))
    return CheckedObservations(
        means.observations,
        means.readings,
        means.spread,
        (*readings.checks(), *found.checks),
        found.suspects,
        _positions(replace(meaned, points=_unroled(network.points)), settings, progress),
        (*readings.warnings, *found.warnings),
    )


def check_means(
    network: Network, settings: Settings, refraction: float, progress: Progress, routes: bool = True
) -> Misclosures:
    """What is measured in two ways, and with `routes` the loops and lines between known points."""
    instrument, ground, means = settings.instrument, settings.ground, network.observations
    validate_baselines(network.baselines)
    baselines = network.baselines.take(network.baselines.enabled)
    if not (routes or len(baselines) or (means.type == "slope_distance").any()):
        return Misclosures((), (), ())
    warnings: list[str] = []
    # Stand-ins name the baselines' points, and are used for nothing else.
    ids = [f"baseline {number}" for number in range(len(baselines))]
    stand_ins = Observations(
        ["delta_north"] * len(ids), baselines.from_id, baselines.to_id, 0.0, obs_id=ids
    )
    indexed = index_network(Network(_unroled(network.points), means.joined(stand_ins)), Settings())
    active = indexed.observations.enabled & (np.arange(len(indexed.kind)) < len(means))
    control = _control(network.points, indexed)
    known = np.where(control[:, [0, 0, 1]], indexed.given, np.nan)
    with_heights = np.column_stack([known[:, :2], indexed.given[:, 2]])

    checks = list(check_returned_sights(indexed, instrument, refraction))
    networks: list[tuple[Closures, np.ndarray]] = []
    if routes:
        frame = make_frame(with_heights, ground)
        networks = [
            (TrigonometricClosures(indexed, instrument, refraction), control[:, VERTICAL]),
            (LevellingClosures(indexed, active, indexed.given, instrument), control[:, VERTICAL]),
            (TraverseClosures(indexed, active, frame, instrument), control[:, PLANE]),
        ]
    if len(baselines):
        positions = np.full_like(indexed.given, np.nan)
        if ground is None or np.isnan(indexed.given[:, 0]).all():
            warnings.append(
                tr(
                    "With no point on the map, baselines are tested in 3D only, not as north, "
                    "east and up."
                )
            )
        else:
            positions = GroundFrame(indexed.given, ground).geocentric()
        closures = BaselineClosures(indexed, baselines, positions, instrument)
        checks += [*closures.repeats(), *closures.against_distances()]
        networks.append((closures, control.all(axis=1) & np.isfinite(positions[:, 0])))
    if not routes:
        return Misclosures(tuple(checks), (), ())
    levelled = active & indexed.of_type("height_difference") & np.isnan(indexed.u)
    no_length = (
        levelled
        & np.isnan(indexed.observations.length)
        & np.isnan(indexed.given[indexed.ends, 0]).any(axis=1)
    )
    if no_length.any():
        warnings.append(
            tr(
                "With neither u nor a length, these are not checked: {names}.",
                names=indexed.describe(np.flatnonzero(no_length)),
            )
        )

    suspects: list[SuspectLine] = []
    for number, (one, is_known) in enumerate(networks):
        progress.step(number / len(networks))
        found, lines = one.before_adjustment(set(np.flatnonzero(is_known).tolist()), progress)
        checks += found
        suspects += lines
    return Misclosures(tuple(checks), tuple(suspects), tuple(warnings))


def check_lines(adjustment: Adjustment) -> tuple[Check, ...]:
    """The misclosures of levelling lines and traverses between adjusted junction points."""
    solution = adjustment._solution
    network, active = solution.problem.equations.network, solution.problem.equations.active
    instrument = adjustment.settings.instrument
    network = replace(
        network, value=with_estimates(network.observations, network.value, adjustment)
    )
    held = np.isin(network.roles, [FIXED, WEIGHTED])
    frame = make_frame(solution.coordinates, solution.problem.ground)
    levelling = LevellingClosures(network, active, solution.coordinates, instrument)
    for row in np.flatnonzero(active & network.of_type("height_difference")):
        a, b = network.ends[row, :2].tolist()
        levelling.k[a, b] = levelling.k[b, a] = levelling.k[a, b] + adjustment.observations.k[row]
    traverses = TraverseClosures(network, active, frame, instrument)
    return (
        *levelling.after_adjustment(set(np.flatnonzero(held[:, VERTICAL]).tolist())),
        *traverses.after_adjustment(set(np.flatnonzero(held[:, PLANE]).tolist())),
    )


def with_estimates(table: Observations, value: np.ndarray, adjustment: Adjustment) -> np.ndarray:
    """The rows' values, with the additive constants and scales that were estimated."""
    is_distance = np.isin(table.type, types_measuring(DISTANCE))
    for one in adjustment.parameters:
        if one.name in ("additive_constant", "scale"):
            change = one.value * (value if one.name == "scale" else 1.0)
            value = np.where(
                is_distance & (table.instrument == one.instrument), value + change, value
            )
    return value


def is_line_network(network: Network) -> bool:
    """Whether it is levelling alone, or traverses: most stations lie between two neighbours."""
    if len(network.baselines):
        return False
    indexed = index_network(network, Settings(free=True))
    active = indexed.observations.enabled
    if not indexed.observed(active)[:, PLANE].any():
        return True
    return bool(traverse_sides(indexed, active))


def _unroled(points: Points) -> Points:
    """Roles matter here only to say which points are known."""
    return replace(points, role="", h_role="")


def _control(points: Points, network: IndexedNetwork) -> np.ndarray:
    """The components that are fixed or weighted, and given."""
    control = np.zeros((len(network.points), 2), dtype=bool)
    roles = np.column_stack(
        [points.role, np.where(points.h_role == "", points.role, points.h_role)]
    )
    control[: len(points)] = np.isin(roles, [FIXED, WEIGHTED])
    return control & np.isfinite(network.given[:, [0, 2]])


def _positions(network: Network, settings: Settings, progress: Progress) -> dict[str, np.ndarray]:
    if settings.ground is None or np.isnan(network.points.north).all():
        network = Network(network.points, network.observations)
    if not (network.observations.enabled.any() or network.baselines.enabled.any()):
        return dict(
            zip(network.points.id, np.column_stack([network.points.north, network.points.east]))
        )
    indexed = index_network(network, settings)
    coordinates = approximate_coordinates(
        indexed, indexed.observations.enabled, indexed.given, progress
    )[0]
    return dict(zip(indexed.points.id, coordinates[:, :2]))
