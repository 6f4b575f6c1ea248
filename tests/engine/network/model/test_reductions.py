from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.network import Settings, adjust
from support.ground import ground, move_to, put_on_ground
from support.networks import triangle_network

PLACES = [
    ("EPSG:3011", 6_580_000, 190_000, 20),
    ("EPSG:3006", 6_580_000, 500_000, 100),
    ("EPSG:3006", 7_330_000, 880_000, 900),
    ("EPSG:3006", 6_420_000, 300_000, 0),
]


def ground_field(crs, north, east, height, kinds, **more):
    field, corners = triangle_network(4, noise=False, kinds=kinds, spacing=1000.0)
    for row in field.rows:
        row.update(hi=1.6, ht=1.35) if "zenith" in kinds else None
    move_to(field, north, east, height)
    put_on_ground(field, crs, lambda *_: 27.0, **more)
    return field, corners


@pytest.mark.parametrize("place", PLACES)
def test_noise_free_3d_observations_come_back_within_0_2_mm_over_1_km_sides(place):
    field, corners = ground_field(*place, ("direction", "slope_distance", "zenith"))
    result = adjust(field.network(corners[:2]), Settings(ground=ground(place[0], geoid=27.0)))
    assert field.largest_error(result, axes=3) < 0.0002


@pytest.mark.parametrize("place", PLACES)
def test_noise_free_plane_observations_come_back_with_one_point_and_true_azimuths(place):
    field, corners = ground_field(*place, ("azimuth", "direction", "distance"))
    settings = Settings(ground=ground(place[0], geoid=27.0))
    result = adjust(field.network(corners[:1], approximate=True), settings)
    assert field.largest_error(result) < 0.0002
    assert any("true north" in warning for warning in result.warnings)


def test_without_reductions_the_same_observations_are_decimetres_off():
    field, corners = ground_field(*PLACES[1], ("direction", "slope_distance", "zenith"))
    assert field.largest_error(adjust(field.network(corners[:2])), axes=3) > 0.1


def test_the_refraction_coefficient_is_a_setting():
    field, corners = ground_field(
        *PLACES[0], ("direction", "slope_distance", "zenith"), refraction=-0.3
    )
    settings = Settings(ground=ground(PLACES[0][0], geoid=27.0, refraction=-0.3))
    assert adjust(field.network(corners), settings).u0 < 0.02


def test_a_free_network_is_reduced_too():
    field, corners = ground_field(*PLACES[2], ("direction", "slope_distance", "zenith"))
    result = adjust(
        field.network(corners), Settings(free=True, ground=ground("EPSG:3006", geoid=27.0))
    )
    assert (result.defect, field.largest_error(result, axes=3) < 0.0002) == (4, True)


def test_grid_azimuths_are_left_as_they_are():
    field, corners = triangle_network(3, noise=False, kinds=("azimuth",))
    move_to(field, 7_330_000, 880_000)
    settings = Settings(ground=ground("EPSG:3006", grid_azimuths=True))
    assert field.largest_error(adjust(field.network(corners), settings)) < 1e-6


def test_assumed_heights_and_a_missing_geoid_are_said_aloud():
    field, corners = ground_field(*PLACES[0], ("direction", "distance"))
    text = " ".join(adjust(field.network(corners), Settings(ground=ground("EPSG:3011"))).warnings)
    assert "No geoid" in text
    assert "nearest point with a height" in text


def test_points_outside_the_geoid_model_are_named():
    field, corners = ground_field(*PLACES[0], ("direction", "distance"))
    edge = field.truth["P15"][0] - 1
    model = ground("EPSG:3011", geoid=lambda north, east: np.where(north < edge, 27.0, np.nan))
    with pytest.raises(InputError, match=r"geoid model has no value at .*P15"):
        adjust(field.network(corners), Settings(ground=model))


def test_a_projection_that_is_not_for_surveying_is_refused():
    field, corners = triangle_network(3)
    move_to(field, 8_200_000, 2_000_000)
    with pytest.raises(InputError, match="scale is off"):
        adjust(field.network(corners), Settings(ground=ground("EPSG:3857")))


def test_a_height_of_exactly_0_that_nothing_observes_is_taken_as_not_given():
    field, corners = ground_field("EPSG:3011", 6_580_000, 190_000, 600, ("direction", "distance"))
    network = field.network(corners, approximate=True)
    points = replace(network.points, h=np.where(network.points.role == "new", 0, network.points.h))
    result = adjust(
        replace(network, points=points), Settings(ground=ground("EPSG:3011", geoid=27.0))
    )
    assert field.largest_error(result) < 0.01
    assert any("nearest point with a height" in text for text in result.warnings)


@pytest.mark.parametrize("free", [False, True])
def test_slope_sights_between_points_without_heights_are_reduced_from_the_mean_height(free):
    field, corners = ground_field(*PLACES[2], ("direction", "slope_distance", "zenith"))
    network = field.network(corners)
    network = replace(network, points=replace(network.points, h=None))
    mean = np.mean([at[2] for at in field.truth.values()])
    told, untold = (
        adjust(network, Settings(free=free, ground=ground("EPSG:3006", geoid=27.0, mean_height=h)))
        for h in (mean, None)
    )
    assert field.largest_error(told) < 0.0002
    assert any("heights are arbitrary" in text for text in told.warnings)
    assert any("at sea level" in text for text in untold.warnings)
