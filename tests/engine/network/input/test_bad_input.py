from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine import Cancelled, InputError, Progress
from stomnat.engine.network import NoFitError, Points, Settings, adjust
from support.networks import GON, triangle_network


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"type": "bearing?"}, "Observation 4 .*'type': 'bearing\\?' is an unknown type"),
        ({"type": "direction", "u": 0.0}, "Observation 4 .*'u': the uncertainty must be above 0"),
        ({"u": -1.0}, "Observation 4 .*'u'"),
        ({"value": None}, "Observation 4 .*'value': the value is missing"),
        ({"value": np.inf}, "Observation 4 .*'value'"),
        ({"type": "distance", "value": 0.0}, "a distance must be above 0"),
        ({"to_id": "P0"}, "P0 is the station itself"),
        ({"to_id": ""}, "'to_id': the point is missing"),
        ({"type": "angle"}, "an angle needs its back point"),
        ({"type": "delta_north", "u": None}, "Observation 4 .*needs its own u"),
        ({"obs_id": "1"}, "Duplicate observation ids: 1"),
        ({"value": "12,x"}, "column 'value'"),
    ],
)
def test_a_bad_observation_is_named(change, message):
    field, corners = triangle_network(3)
    field.rows[3].update(change)
    with pytest.raises(InputError, match=message):
        adjust(field.network(corners))


@pytest.mark.parametrize(
    ("point", "message"),
    [
        ({"id": "P0"}, "Duplicate point ids: P0"),
        ({"id": "P4", "role": "stable"}, "Point P4, field 'role': 'stable' is not a role"),
        ({"id": "P4", "role": "fixed"}, "Point P4.*needs north and east"),
        ({"id": "P4", "north": 1}, "Point P4.*only one of north and east"),
        ({"id": "P4", "north": 1, "east": 1, "role": "weighted"}, "Point P4, field 'u_n'"),
    ],
)
def test_a_bad_point_is_named(point, message):
    field, corners = triangle_network(3)
    network = field.network(corners)
    with pytest.raises(InputError, match=message):
        adjust(replace(network, points=network.points.joined(Points.from_rows([point]))))


@pytest.mark.parametrize(
    ("entries", "message"),
    [
        ([("1", "999", 0.0)], "no observation has the obs_id '999'"),
        ([("1", "2", 1.0)], "between observations 1, 2 are impossible"),
        ([("1", "2", 1e-12), ("2", "1", 2e-12)], "given twice"),
        ([("1", "1", 1.0)], "not the square of the observation's u"),
    ],
)
def test_bad_covariances_are_named(entries, message):
    field, corners = triangle_network(3)
    field.covariances = [dict(zip(("obs_a", "obs_b", "cov"), entry)) for entry in entries]
    with pytest.raises(InputError, match=message):
        adjust(field.network(corners))


@pytest.mark.parametrize("snooping", [False, True])
@pytest.mark.parametrize(("fixed", "approximate"), [(4, False), (4, True), (2, True)])
def test_swapped_north_and_east_are_suggested(fixed, approximate, snooping):
    field, corners = triangle_network(4)
    field.truth = {name: at[[1, 0, 2]] for name, at in field.truth.items()}
    with pytest.raises(NoFitError, match=r"fit worst: \d+ \(.*north and east are swapped"):
        adjust(field.network(corners[:fixed], approximate), Settings(snooping=snooping))


@pytest.mark.parametrize("approximate", [False, True])
@pytest.mark.parametrize(("factor", "unit"), [(0.9, "degrees"), (1 / 0.9, "gon")])
def test_the_other_angle_unit_is_suggested(factor, unit, approximate):
    field, corners = triangle_network(4)
    for row in field.rows:
        row["value"] *= factor if row["type"] == "direction" else 1
    with pytest.raises(NoFitError, match=f"They fit if the angles are in {unit},"):
        adjust(field.network(corners, approximate))


def test_nonsense_either_names_the_worst_observations_or_fails_its_tests():
    refused = 0
    for seed in range(2):
        field, corners = triangle_network(3, seed, kinds=("direction",))
        for row, value in zip(field.rows, np.random.default_rng(seed).uniform(0, 400 * GON, 99)):
            row["value"] = value
        try:
            verdicts = adjust(field.network(corners, approximate=True)).verdicts
            assert "failed" in {verdict.outcome for verdict in verdicts}
        except NoFitError as error:
            refused += 1
            assert len(error.ids) == 5
            assert "They fit if" not in str(error)
    assert refused


def test_raw_repeats_get_a_warning():
    field, corners = triangle_network(3)
    field.rows += [{**row, "obs_id": f"again {row['obs_id']}"} for row in field.rows]
    assert any("inflate k" in text for text in adjust(field.network(corners)).warnings)


def test_progress_rises_and_a_cancel_stops_the_work():
    field, corners = triangle_network(5)
    field.rows[50]["value"] += 0.1
    shares = []
    adjust(field.network(corners), Settings(snooping=True), Progress(shares.append))
    assert shares == sorted(shares)
    assert 0 < shares[0] < shares[-1] <= 1

    shares.clear()
    with pytest.raises(Cancelled):
        adjust(field.network(corners), progress=Progress(shares.append, lambda: len(shares) > 1))
    assert len(shares) == 2


def test_the_other_angle_unit_is_suggested_for_a_large_network_too():
    field, corners = triangle_network(17)
    for row in field.rows:
        row["value"] *= 0.9 if row["type"] == "direction" else 1
    with pytest.raises(NoFitError, match="They fit if the angles are in degrees"):
        adjust(field.network(corners, approximate=True))
