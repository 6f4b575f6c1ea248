"""A simulated free-station network, good to 1 mm, among control points from RTK."""

from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.network import INSTRUMENT_CLASSES, Decisions, Settings, hmk_sequence
from support.mistakes import added, failed, verdict_on
from support.networks import GON, Field, triangle_network

PRECISE = Settings(snooping=True, instrument=INSTRUMENT_CLASSES["T1"])
MARKS = [f"W{number}" for number in range(12)]


def site(seed, rtk=0.015, change=lambda field: None):
    generator = np.random.default_rng(seed)
    walls = 80 * generator.uniform(0.8, 1.2, 12) * np.exp(2j * np.pi * np.arange(12) / 12)
    stations = {f"S{n}": generator.uniform(-30, 30, 2) for n in range(4)}
    field = Field({name: (at.real, at.imag) for name, at in zip(MARKS, walls)} | stations, seed)
    for station in stations:
        field.sight(station, MARKS, ["direction"], u=0.0003 * GON)
        field.sight(station, MARKS, ["distance"], u=0.001)
    change(field)
    network = field.network(MARKS[::2])
    points, (north, east) = network.points, generator.normal(0, rtk, (2, 6))
    points = replace(points, north=points.north + north, east=points.east + east)
    return field, replace(network, points=points)


def distance_errors(field, adjustment):
    """Across the site, where nothing is measured; and their uncertainties."""
    starts, ends = MARKS[:6], MARKS[6:]
    true = [np.linalg.norm(field.truth[a] - field.truth[b]) for a, b in zip(starts, ends)]
    length, u = adjustment.distances(starts, ends)
    return length - true, u


def scaled_by_the_control(seed):
    field, network = site(seed, rtk=0.004)
    points = network.points
    points = replace(points, north=points.north * 1.00019, east=points.east * 1.00019)
    return field, replace(network, points=points)


@pytest.mark.parametrize("seed", range(4))
def test_control_points_never_rescale_an_instrument_that_knows_better(seed):
    sequence = hmk_sequence(scaled_by_the_control(seed)[1], PRECISE)
    assert (sequence.control.scale.significant, sequence.distance_scale) == (True, 1.0)
    assert "the instrument knows" in verdict_on(sequence, "Fit: scale").comment
    assert {one.cause for one in sequence.findings} == {"control_point"}
    assert (sequence.conclusion.outcome, "fitted free network" in sequence.advice) == (
        "failed",
        True,
    )


def test_the_fitted_network_keeps_the_measured_shape_and_its_distances_have_true_uncertainties():
    ratios, failures = [], 0
    for seed in range(20):
        field, network = site(seed)
        sequence = hmk_sequence(network, PRECISE, Decisions(fitted=True))
        errors, u = distance_errors(field, sequence.final)
        assert (sequence.distance_scale, np.abs(errors).max() < 0.002) == (1.0, True)
        assert verdict_on(sequence, "Fixed: Unit weight").outcome == "warning"
        ratios += list(errors / u)
        failures += bool(failed(sequence))
    assert (np.sqrt(np.mean(np.square(ratios))), failures <= 3) == (pytest.approx(1, abs=0.2), True)


def test_a_mistyped_control_point_among_poor_ones_is_released_or_fails():
    def mistyped(field):
        field.truth["W2"][0] += 0.3

    network = site(1, change=mistyped)[1]
    released, kept = (
        hmk_sequence(network, PRECISE, Decisions(on, fitted=True)) for on in (True, False)
    )
    assert (list(released.control.released), failed(released)) == (["W2"], [])
    assert (kept.findings[0].point_ids[0], failed(kept)) == ("W2", ["Mistakes found"])


def test_a_blunder_that_only_the_control_points_show_fails_the_fitted_network():
    field, corners = triangle_network(5)
    distances = [row for row in field.rows if row["type"] == "distance"]
    field.rows = [row for row in field.rows if row["type"] == "direction"] + added(
        distances[:1], 0.05
    )
    sequence = hmk_sequence(field.network(corners), decisions=Decisions(fitted=True))
    assert "Mistakes found" in failed(sequence)


@pytest.mark.parametrize(
    ("ratio", "outcome", "says"),
    [
        (0.5, "passed", "more certain"),
        (2.5 / 2.4, "passed", "about equally"),
        (3, "warning", "less certain"),
    ],
)
def test_table_8_has_three_outcomes(ratio, outcome, says):
    field, _ = triangle_network(4, noise=False)
    network = field.network([f"P{n}" for n in range(0, 16, 2)])
    errors = np.random.default_rng(1).normal(0, 0.001, (2, 8))

    def with_errors(factor):
        points = network.points
        north, east = [points.north, points.east] + factor * errors
        return replace(network, points=replace(points, north=north, east=east))

    decisions = Decisions(release=False, rescale=False)
    trial = hmk_sequence(with_errors(1.0), decisions=decisions)
    factor = ratio * trial.free.local_uncertainty / trial.control.scale.unitary.u0
    verdict = verdict_on(hmk_sequence(with_errors(factor), decisions=decisions), "(8.3)")
    assert (verdict.outcome, says in verdict.comment) == (outcome, True)
