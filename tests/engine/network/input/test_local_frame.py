from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.network import Settings, adjust
from stomnat.engine.network.input.local_frame import local_ground
from support.gnss import Campaign
from support.ground import local_survey
from support.networks import Field


def curved(network):
    return Settings(ground=local_ground(network.points, network.observations))


def test_a_local_system_on_the_earth_gives_the_true_points():
    field, corners = local_survey()
    network = field.network(corners)
    result = adjust(network, curved(network))
    assert field.largest_error(result, axes=3) < 2e-4
    assert (result.reduced, result.warnings, result.premises) == (True, (), ())


def test_a_free_network_with_no_coordinates_lies_on_the_earth_too():
    field, _ = local_survey()
    network = field.network()
    points = adjust(network, replace(curved(network), free=True)).points
    off = points.h - [field.truth[name][2] for name in points.id]
    assert np.ptp(off) < 2e-4


def test_a_level_sight_of_1_km_lacks_67_mm_in_a_cartesian_frame():
    field = Field({"A": [0, 0, 10], "B": [1000, 0, 10]})
    field.sight("A", ["B"], ["azimuth", "zenith", "slope_distance"])
    network = field.network("A")
    assert adjust(network, curved(network)).points.h[1] == pytest.approx(10.0673, abs=1e-4)
    (verdict,) = adjust(network, Settings(on_ground=True)).premises
    assert verdict.outcome == "failed"
    assert verdict.value == "67.3 mm in 2 (zenith angle A → B); points move up to 67.3 mm"
    assert not adjust(network).premises


def test_small_effects_that_add_up_along_a_traverse_fail_too():
    field = Field({f"P{n}": [100.0 * n, 0, 10] for n in range(12)})
    for n in range(11):
        field.sight(f"P{n}", [f"P{n + 1}"], ["azimuth", "zenith", "slope_distance"])
    assert adjust(field.network(["P0"]), Settings(on_ground=True)).premises
    del field.rows[3:]
    assert not adjust(field.network(["P0"]), Settings(on_ground=True)).premises


def test_a_small_site_passes_in_a_cartesian_frame():
    field, corners = local_survey(spacing=30.0)
    assert not adjust(field.network(corners), Settings(on_ground=True)).premises


def test_a_long_sight_that_snooping_excludes_still_fails_the_frame():
    field, corners = local_survey(spacing=30.0)
    field.truth["mast"] = field.truth["P5"] + [1000, 0, 0]
    field.add("zenith", "P5", "mast", error=0.01)
    field.add("height_difference", "P0", "mast")
    result = adjust(field.network([*corners, "mast"]), Settings(on_ground=True, snooping=True))
    assert result.observations.status[-2] == "excluded"
    assert "mast" in result.premises[0].value


def test_baselines_are_refused_in_it():
    network = Campaign().network()
    with pytest.raises(InputError, match="need a map projection"):
        adjust(network, curved(network))
