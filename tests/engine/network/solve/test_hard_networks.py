"""Networks at the edge of what floating point and sparse algebra manage."""

from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine import InputError, StomnatError
from stomnat.engine.network import Network, Observations, Points, Settings, adjust
from stomnat.engine.network.input import validation
from support.ground import move_to
from support.networks import Field, triangle_network


@pytest.mark.parametrize("free", [False, True])
def test_weights_that_differ_by_10_to_the_12_act_as_constraints(free):
    field, corners = triangle_network(5)
    tight = [number for number, row in enumerate(field.rows) if row["type"] == "distance"][5::9]
    results = []
    for factor in (1e-3, 1e-6):
        for number in tight:
            field.rows[number]["u"] = 0.002 * factor
        results.append(adjust(field.network(corners), Settings(free=free)))
    near, extreme = results

    assert np.abs(extreme.observations.v[tight]).max() < 1e-10
    assert extreme.points.north == pytest.approx(near.points.north, abs=1e-6)
    assert extreme.points.a == pytest.approx(near.points.a, rel=2e-3)
    assert extreme.observations.k == pytest.approx(near.observations.k, abs=2e-3)
    assert set(extreme.observations.status[tight]) == {"unchecked"}


def test_weights_beyond_what_doubles_hold_are_refused_with_their_place():
    field, corners = triangle_network(5)
    row = [row for row in field.rows if row["type"] == "distance"][20]
    row["u"] = 1e-13
    with pytest.raises(StomnatError, match="differ too much") as error:
        adjust(field.network(corners))
    assert {row["from_id"], row["to_id"], row["obs_id"]} & set(error.value.ids)


@pytest.mark.parametrize("free", [False, True])
def test_a_200_km_corridor_held_only_at_its_ends(free):
    count = 1000
    field = Field(
        {f"T{n}": (200.0 * n, 15.0 * (n % 2) + 3000 * np.sin(n / 90)) for n in range(count + 1)}
    )
    for n in range(count + 1):
        field.sight(f"T{n}", [f"T{m}" for m in (n - 2, n - 1, n + 1, n + 2) if 0 <= m <= count])
    result = adjust(field.network(["T0", f"T{count}"]), Settings(free=free))
    assert (result.defect, field.largest_error(result) < 1e-4) == (3 * free, True)
    assert result.observations.k.sum() == pytest.approx(result.dof, abs=0.01)


def test_one_station_with_2000_targets():
    places = np.random.default_rng(1).uniform(-400, 400, (2000, 2))
    field = Field({"S": (0, 0)} | {f"T{n}": at for n, at in enumerate(places)})
    field.sight("S", [f"T{n}" for n in range(2000)])
    result = adjust(field.network(["T0", "T1", "T2"]))
    assert (result.dof, field.largest_error(result) < 1e-6) == (3, True)
    assert np.count_nonzero(result.observations.status == "unchecked") == 2 * 1997


@pytest.mark.parametrize("free", [False, True])
def test_coordinates_near_10_million_give_the_same_result(free):
    field, corners = triangle_network(4, spacing=20.0)
    near = adjust(field.network(corners), Settings(free=free))
    move_to(field, 9_999_000, 9_999_000)
    far = adjust(field.network(corners), Settings(free=free))
    assert far.points.north - 9_999_000 == pytest.approx(near.points.north, abs=1e-7)
    assert far.observations.w == pytest.approx(near.observations.w, abs=1e-3)


@pytest.mark.parametrize("bad", [np.nan, np.inf, -np.inf])
@pytest.mark.parametrize("column", ["north", "value", "u", "hi", "n_sets", "length"])
def test_nan_and_infinity_are_refused_or_mean_not_given(column, bad):
    field, corners = triangle_network(
        3, noise=False, kinds=("direction", "slope_distance", "zenith")
    )
    network = field.network(corners)
    part = "points" if column == "north" else "observations"
    values = getattr(getattr(network, part), column).copy()
    values[1] = bad
    network = replace(network, **{part: replace(getattr(network, part), **{column: values})})
    if np.isnan(bad) and column not in ("north", "value"):
        assert field.largest_error(adjust(network), axes=3) < 1e-6
    else:
        with pytest.raises(InputError, match=f"field '{column}'"):
            adjust(network)


def test_a_network_beyond_the_size_limit_is_refused():
    points = Points(np.arange(validation.MAX_POINTS + 1))
    with pytest.raises(InputError, match="the limit is 500,000"):
        adjust(Network(points, Observations(["distance"], "0", "1", 5.0)))


@pytest.mark.parametrize("rise", [30, -30])
def test_a_plumb_zenith_angle_is_left_out_with_a_warning(rise):
    field = Field({"A": (0, 0, 10), "B": (100, 0, 12), "C": (40, 80, 11), "U": (40, 80, 11 + rise)})
    for station in "AB":
        field.sight(station, "ABCU".replace(station, ""), ["direction", "slope_distance", "zenith"])
    result = adjust(field.sight("C", "U", ["slope_distance", "zenith"]).network("AB"))
    assert (result.observations.status[-1], field.largest_error(result, axes=3) < 1e-6) == (
        "excluded",
        True,
    )
    assert "straight up or down" in result.warnings[0]
