import json
import math
import random

import pytest

from stomnat.engine import InputError
from stomnat.engine.formats import SurveyFile, read_survey, write_survey
from stomnat.engine.network import Covariances, Network, Observations, Points, adjust
from support.survey_files import GSI, read_content, rows


def rewritten(folder, network):
    warnings = write_survey(folder / "out.gkf", SurveyFile(network))
    return read_survey(folder / "out.gkf").network, warnings


def test_rewritten_reference_networks_still_give_gamas_answers(reference_data, tmp_path):
    paths = [p for p in (reference_data / "networks").glob("*.gkf") if p.stat().st_size < 30_000]
    assert len(paths) > 20
    for path in paths:
        result = adjust(rewritten(tmp_path, read_survey(path).network)[0])
        expected = json.loads(path.with_suffix(".json").read_text())
        assert result.dof == expected["dof"], path.name
        assert result.u0 == pytest.approx(expected["u0"], rel=1e-3, abs=1e-3), path.name
        for row, name in enumerate(result.points.id):
            for axis in {"north", "east", "h"} & set(expected["points"].get(name, ())):
                value = expected["points"][name][axis]
                assert getattr(result.points, axis)[row] == pytest.approx(value, abs=1e-4, rel=0)


@pytest.mark.parametrize("seed", range(10))
def test_a_written_network_reads_back(tmp_path, seed):
    rng = random.Random(seed)
    ids = rng.sample(["007", "<&>", 'a"b', "Å Ö", "=1+1"], 3)
    kinds = ["direction", "angle", "azimuth", "distance", "slope_distance", "zenith"]
    rng.shuffle(kinds)
    observations = Observations(
        kinds, ids[0], ids[1], obs_id=list("123456"), hi=1.5, ht=rng.random(),
        value=[rng.uniform(0.1, 3) for _ in kinds], u=[rng.uniform(1e-5, 1e-3) for _ in kinds],
        back_id=[ids[2] * (kind == "angle") for kind in kinds],
    )  # fmt: skip
    north, east, h = ([rng.uniform(-7e6, 7e6) for _ in ids] for _ in range(3))
    points = Points(ids, north, east, h, role=["fixed", "datum", "new"])
    covariances = Covariances(list("12345"), list("23456"), 1e-11)
    network, _ = rewritten(tmp_path, Network(points, observations, covariances))
    names = ("id", "north", "east", "h", "role")
    assert rows(network.points, *names) == rows(points, *names)
    names = ("type", "from_id", "to_id", "back_id", "hi", "ht")
    assert rows(network.observations, *names) == rows(observations, *names)
    assert network.observations.value == pytest.approx(observations.value, rel=1e-13)
    assert network.observations.u == pytest.approx(observations.u, rel=1e-13)
    assert network.covariances.cov * 1e11 == pytest.approx([1] * 5, rel=1e-13)


def test_a_weighted_point_becomes_observed_coordinates_and_an_empty_u_the_instruments(tmp_path):
    points = Points(["A"], 1.0, 2.0, role="weighted", u_n=0.003, u_e=0.004)
    table = Observations(["distance"] * 2, "A", "B", 1000.0, enabled=[True, False])
    network, warnings = rewritten(tmp_path, Network(points, table))
    assert network.observations.type.tolist() == ["distance", "north", "east"]
    assert network.observations.u == pytest.approx([math.hypot(0.005, 0.002), 0.003, 0.004])
    assert "left out: 2" in warnings[0] and "instrument model: 1" in warnings[1]


def test_readings_in_face_right_are_written_in_face_left(tmp_path):
    table = rewritten(tmp_path, read_content(tmp_path, GSI).network)[0].observations
    first_station = table.from_id == "ST1"
    for kind, gon in (("direction", [12.34567, 12.346]), ("zenith", [98.76543, 98.766])):
        values = table.value[first_station & (table.type == kind)]
        assert values * 200 / math.pi == pytest.approx(gon, abs=1e-9)


def test_opposite_directions_that_the_zenith_angles_do_not_explain_are_refused(tmp_path):
    table = Observations(["direction", "zenith"] * 2, "A", "B", [0.1, 1.5, 0.1 + math.pi, 1.5])
    with pytest.raises(InputError, match="other face"):
        rewritten(tmp_path, Network(Points(), table))
