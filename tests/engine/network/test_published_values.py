"""Figures printed in HMK-TR 2018:3 and HMK Stommätning 2024."""

from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.network import INSTRUMENT_CLASSES, Instrument, Settings, adjust
from stomnat.engine.network.analysis.judging.verdicts import u0_limit
from stomnat.engine.network.analysis.reliability import DELTA, FLAG_LIMIT
from stomnat.engine.units import MGON, MM, PPM
from support.ground import ground
from support.networks import Field


def modelled_u(kind, length, instrument=None, **more):
    field = Field({"A": (0, 0), "B": (length, 0), "C": (0, length)})
    field.add(kind, "A", "B", **more)["u"] = None
    settings = Settings(instrument=instrument or Instrument())
    return adjust(field.network("ABC"), settings).observations.u[0]


def test_a_distance_of_1_km_has_5_4_mm_whatever_the_number_of_sets():
    assert modelled_u("distance", 1000, n_sets=4) / MM == pytest.approx(5.4, abs=0.05)


def test_a_direction_over_300_m_in_two_sets_has_0_6_mgon():
    assert modelled_u("direction", 300, n_sets=2) / MGON == pytest.approx(0.6, abs=0.005)


def test_an_angle_has_the_uncertainty_of_its_two_directions():
    u = modelled_u("angle", 300, n_sets=2, back_id="C")
    assert u / MGON == pytest.approx(0.6 * 2**0.5, abs=0.005)


def test_2_km_of_single_run_levelling_has_4_mm():
    field = Field({"A": (0, 0), "B": (10, 0)})
    field.add("height_difference", "A", "B", length=2000)["u"] = None
    settings = Settings(instrument=Instrument(levelling=2 * MM, single_run=True))
    assert adjust(field.network("A"), settings).observations.u[0] == pytest.approx(4 * MM)


@pytest.mark.parametrize(
    ("name", "mgon", "mm", "ppm"),
    [("T1", 0.15, 1, 1), ("T2", 0.3, 1, 2), ("T3", 0.6, 2, 3), ("T4", 2, 5, 5)],
)
def test_the_instrument_classes_are_those_of_sis_ts_21143(name, mgon, mm, ppm):
    instrument = replace(INSTRUMENT_CLASSES[name], centring=0)
    assert modelled_u("direction", 500, instrument) == pytest.approx(mgon * MGON)
    assert modelled_u("zenith", 500, instrument) == pytest.approx(mgon * MGON)
    assert modelled_u("distance", 2000, instrument) == pytest.approx((mm + 2 * ppm) * MM)


@pytest.mark.parametrize(("dof", "limit"), [(1, 1.96), (10, 1.35), (50, 1.16), (200, 1.08)])
def test_the_limits_of_u0_are_those_of_table_41(dof, limit):
    assert u0_limit(dof) == pytest.approx(limit, abs=0.005)


def test_the_test_constants_are_1_96_and_2_80():
    assert (round(FLAG_LIMIT, 2), round(DELTA, 2)) == (1.96, 2.80)


def test_three_levelling_lines_with_weights_1_2_17_have_the_published_k():
    field = Field({name: (number, 0, number) for number, name in enumerate("ABCP")})
    for start, weight in zip("ABC", (1, 2, 17)):
        field.add("height_difference", start, "P", u=MM / weight**0.5)
    assert adjust(field.network("ABC")).observations.k == pytest.approx([0.95, 0.90, 0.15])


@pytest.mark.parametrize("p", [1, 4, 9])
def test_a_traverse_has_k_3_over_5_plus_3p(p):
    ids = [str(number) for number in range(p + 4)]
    field = Field({name: (200 * int(name), 30 * (int(name) % 2)) for name in ids})
    for back, station, fore in zip(ids, ids[1:], ids[2:]):
        field.sight(station, [back, fore], ["direction"])
        if fore != ids[-1]:
            field.add("distance", station, fore)
    assert adjust(field.network(ids[:2] + ids[-2:])).k == pytest.approx(3 / (5 + 3 * p))


@pytest.mark.parametrize(("s", "p"), [(2, 3), (3, 6), (5, 4)])
def test_free_stations_have_the_published_k_in_plane_and_height(s, p):
    stations, targets = [f"S{n}" for n in range(s)], [f"T{n}" for n in range(p)]
    positions = np.random.default_rng(s).uniform(0, 100, (s + p, 3))
    expected = {
        ("direction", "distance"): (s - 1) * (2 * p - 3) / (2 * s * p),
        ("height_difference",): (s - 1) * (p - 1) / (s * p),
    }
    for kinds, k in expected.items():
        field = Field(dict(zip(stations + targets, positions)))
        for station in stations:
            field.sight(station, targets, kinds)
        assert adjust(field.network(), Settings(free=True)).k == pytest.approx(k)


@pytest.mark.parametrize(("east", "height", "ppm"), [(150_000, 128, -20), (190_000, 0, 20)])
def test_128_m_of_height_gives_minus_20_ppm_and_40_km_from_the_meridian_plus_20(east, height, ppm):
    field = Field({"A": (6_580_000, east, height), "B": (6_581_000, east, height)})
    field.add("distance", "A", "B")
    result = adjust(field.network("AB"), Settings(ground=ground("EPSG:3011", geoid=0.0)))
    assert (1000 / result.observations.adjusted[0] - 1) / PPM == pytest.approx(ppm, abs=0.5)
