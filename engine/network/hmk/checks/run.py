"""Runs the checks that a network's observations allow."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ....errors import listed
from ....messages import tr
from ....progress import SILENT, Progress
from ...analysis.results import Adjustment
from ...input.indexed import PLANE, VERTICAL, Survey, index_network
from ...input.settings import Settings
from ...input.tables import FIXED, WEIGHTED, Network, Observations, Points
from ...input.validation import check_baselines, check_points
from ...model.frame import Scene
from ...model.ground import GroundScene, make_scene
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
    check_points(network.points)
    check_baselines(network.baselines)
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
    survey = index_network(Network(unroled, means.joined(stand_ins)), Settings())
    active = survey.observations.enabled & (np.arange(len(survey.kind)) < len(means))
    control = _control(network.points, survey)
    known = np.where(control[:, [0, 0, 1]], survey.given, np.nan)
    with_heights = np.column_stack([known[:, :2], survey.given[:, 2]])

    refraction = ground.refraction if ground else 0.14
    checks += check_returned_sights(survey, instrument, refraction)
    networks: list[tuple[Closures, np.ndarray]] = [
        (TrigonometricClosures(survey, instrument, refraction), control[:, VERTICAL]),
        (LevellingClosures(survey, active, survey.given, instrument), control[:, VERTICAL]),
        (
            TraverseClosures(survey, active, make_scene(with_heights, ground), instrument),
            control[:, PLANE],
        ),
    ]
    if len(baselines):
        positions = np.full_like(survey.given, np.nan)
        if ground is None or np.isnan(survey.given[:, 0]).all():
            warnings.append(
                tr(
                    "With no point on the map, baselines are tested in 3D only, not as north, "
                    "east and up."
                )
            )
        else:
            positions = GroundScene(survey.given, ground).geocentric()
        closures = BaselineClosures(survey, baselines, positions, instrument)
        checks += [*closures.repeats(), *closures.against_distances()]
        networks.append((closures, control.all(axis=1) & np.isfinite(positions[:, 0])))
    levelled = active & survey.of_type("height_difference") & np.isnan(survey.u)
    no_length = (
        levelled
        & np.isnan(survey.observations.length)
        & np.isnan(survey.given[survey.ends, 0]).any(axis=1)
    )
    if no_length.any():
        warnings.append(
            tr(
                "With neither u nor length_km, these are not checked: {names}.",
                names=survey.describe(np.flatnonzero(no_length)),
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
    survey, active = solution.problem.equations.survey, solution.problem.equations.active
    instrument = adjustment.settings.instrument
    held = np.isin(survey.roles, [FIXED, WEIGHTED])
    scene = make_scene(solution.coordinates, solution.problem.ground)
    levelling = LevellingClosures(survey, active, solution.coordinates, instrument)
    traverses = TraverseClosures(survey, active, scene, instrument)
    return (
        *levelling.after_adjustment(set(np.flatnonzero(held[:, VERTICAL]).tolist())),
        *traverses.after_adjustment(set(np.flatnonzero(held[:, PLANE]).tolist())),
    )


def is_line_network(network: Network) -> bool:
    """Whether it is levelling alone, or traverses: most stations lie between two neighbours."""
    if len(network.baselines):
        return False
    survey = index_network(network, Settings(free=True))
    active = survey.observations.enabled
    if not survey.observed(active)[:, PLANE].any():
        return True
    sides = TraverseClosures(
        survey, active, Scene(np.full_like(survey.given, np.nan)), Settings().instrument
    ).sides
    degree = np.bincount(np.array(list(sides), dtype=np.intp).ravel(), minlength=len(survey.points))
    stations = np.unique(survey.ends[active & survey.of_type("direction", "angle"), 0])
    sights = np.unique(
        survey.ends[
            active & survey.of_type("direction", "angle", "distance", "slope_distance"), :2
        ],
        axis=0,
    )
    # Targets seen from several stations brace a network, whatever the stations see of each other.
    braced = np.bincount(sights[:, 1], minlength=len(degree))[degree == 0] > 1
    in_line = np.isin(degree[stations], [1, 2]).sum()
    return bool(in_line > len(stations) / 2 and braced.sum() < len(stations) / 2)


def _control(points: Points, survey: Survey) -> np.ndarray:
    """The components that are fixed or weighted, and given."""
    control = np.zeros((len(survey.points), 2), dtype=bool)
    roles = np.column_stack(
        [points.role, np.where(points.h_role == "", points.role, points.h_role)]
    )
    control[: len(points)] = np.isin(roles, [FIXED, WEIGHTED])
    return control & np.isfinite(survey.given[:, [0, 2]])


def _positions(network: Network, settings: Settings, progress: Progress) -> dict[str, np.ndarray]:
    if settings.ground is None or np.isnan(network.points.north).all():
        network = Network(network.points, network.observations)
    if not (network.observations.enabled.any() or network.baselines.enabled.any()):
        return dict(
            zip(network.points.id, np.column_stack([network.points.north, network.points.east]))
        )
    survey = index_network(network, settings)
    coordinates = approximate_coordinates(
        survey, survey.observations.enabled, survey.given, progress
    )[0]
    return dict(zip(survey.points.id, coordinates[:, :2]))
