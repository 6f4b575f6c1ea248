"""Runs the checks that a network's observations allow."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....errors import listed
from ....messages import tr
from ....progress import SILENT, Progress
from ...analysis.results import Adjustment
from ...input.indexed import PLANE, VERTICAL, IndexedNetwork, index_network
from ...input.settings import Settings
from ...input.tables import FIXED, WEIGHTED, Network, Observations, Points
from ...input.validation import validate_baselines, validate_points
from ...model.frame import Frame
from ...model.ground import GroundFrame, make_frame
from ...model.kinds import DISTANCE
from ...solve.approximate import approximate_coordinates
from .closures import Closures, SuspectLine
from .gnss import BaselineClosures
from .levelling import LevellingClosures, TrigonometricClosures
from .means import form_means
from .outcome import Check
from .returned_sights import check_returned_sights
from .traverses import TraverseClosures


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


def check_observations(
    network: Network, settings: Settings | None = None, progress: Progress = SILENT
) -> CheckedObservations:
    """Form means, and hold repeats and misclosures against HMK's tolerances."""
    settings = settings or Settings()
    instrument, ground = settings.instrument, settings.ground
    validate_points(network.points)
    validate_baselines(network.baselines)
    baselines = network.baselines.take(network.baselines.enabled)
    # Roles matter here only to say which points are known.
    unroled = replace(network.points, role="", h_role="")
    means, readings, spread, checks = Observations(), np.zeros(0, int), np.zeros(0), []
    warnings: list[str] = []
    if len(network.observations) or not len(baselines):
        formed = form_means(
            index_network(Network(unroled, network.observations), Settings()), instrument
        )
        means, readings, spread, checks = (
            formed.observations,
            formed.readings,
            formed.spread,
            formed.checks,
        )
        if formed.assumed_faces:
            warnings.append(
                tr(
                    "Without zenith angles, each target's first reading in a set is taken as "
                    "face 1 at {stations}. If the faces alternate, some means are 200 gon wrong.",
                    stations=listed(formed.assumed_faces),
                )
            )
    progress.step(0.3)

    # Stand-ins name the baselines' points, and are used for nothing else.
    ids = [f"baseline {number}" for number in range(len(baselines))]
    stand_ins = Observations(
        ["delta_north"] * len(ids), baselines.from_id, baselines.to_id, 0.0, obs_id=ids
    )
    indexed = index_network(Network(unroled, means.joined(stand_ins)), Settings())
    active = indexed.observations.enabled & (np.arange(len(indexed.kind)) < len(means))
    control = _control(network.points, indexed)
    known = np.where(control[:, [0, 0, 1]], indexed.given, np.nan)
    with_heights = np.column_stack([known[:, :2], indexed.given[:, 2]])

    refraction = ground.refraction if ground else 0.14
    checks += check_returned_sights(indexed, instrument, refraction)
    networks: list[tuple[Closures, np.ndarray]] = [
        (TrigonometricClosures(indexed, instrument, refraction), control[:, VERTICAL]),
        (LevellingClosures(indexed, active, indexed.given, instrument), control[:, VERTICAL]),
        (
            TraverseClosures(indexed, active, make_frame(with_heights, ground), instrument),
            control[:, PLANE],
        ),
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
    levelled = active & indexed.of_type("height_difference") & np.isnan(indexed.u)
    no_length = (
        levelled
        & np.isnan(indexed.observations.length)
        & np.isnan(indexed.given[indexed.ends, 0]).any(axis=1)
    )
    if no_length.any():
        warnings.append(
            tr(
                "With neither u nor length_km, these are not checked: {names}.",
                names=indexed.describe(np.flatnonzero(no_length)),
            )
        )

    suspects: list[SuspectLine] = []
    for number, (one, is_known) in enumerate(networks):
        progress.step(0.4 + 0.1 * number)
        found, lines = one.before_adjustment(set(np.flatnonzero(is_known).tolist()), progress)
        checks += found
        suspects += lines
    positions_by_id = _positions(
        replace(network, points=unroled, observations=means), settings, progress
    )
    return CheckedObservations(
        means, readings, spread, tuple(checks), tuple(suspects), positions_by_id, tuple(warnings)
    )


def check_lines(adjustment: Adjustment) -> tuple[Check, ...]:
    """The misclosures of levelling lines and traverses between adjusted junction points."""
    solution = adjustment._solution
    network, active = solution.problem.equations.network, solution.problem.equations.active
    instrument = adjustment.settings.instrument
    held = np.isin(network.roles, [FIXED, WEIGHTED])
    frame = make_frame(solution.coordinates, solution.problem.ground)
    levelling = LevellingClosures(network, active, solution.coordinates, instrument)
    traverses = TraverseClosures(network, active, frame, instrument)
    return (
        *levelling.after_adjustment(set(np.flatnonzero(held[:, VERTICAL]).tolist())),
        *traverses.after_adjustment(set(np.flatnonzero(held[:, PLANE]).tolist())),
    )


def is_line_network(network: Network) -> bool:
    """Whether it is levelling alone, or traverses: most stations lie between two neighbours."""
    if len(network.baselines):
        return False
    indexed = index_network(network, Settings(free=True))
    active = indexed.observations.enabled
    if not indexed.observed(active)[:, PLANE].any():
        return True
    sides = TraverseClosures(
        indexed, active, Frame(np.full_like(indexed.given, np.nan)), Settings().instrument
    ).sides
    degree = np.bincount(
        np.array(list(sides), dtype=np.intp).ravel(), minlength=len(indexed.points)
    )
    stations = np.unique(indexed.ends[active & indexed.of_type("direction", "angle"), 0])
    sights = np.unique(
        indexed.ends[
            active & (indexed.of_type("direction", "angle") | indexed.measuring(DISTANCE)), :2
        ],
        axis=0,
    )
    # Targets seen from several stations brace a network, whatever the stations see of each other.
    braced = np.bincount(sights[:, 1], minlength=len(degree))[degree == 0] > 1
    in_line = np.isin(degree[stations], [1, 2]).sum()
    return bool(in_line > len(stations) / 2 and braced.sum() < len(stations) / 2)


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
