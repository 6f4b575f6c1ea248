import math

import pytest

from stomnat.engine import InputError
from support import instrument_files as made
from support.instrument_files import dms, error_of, fact, rw5, rw5_sight
from support.survey_files import read_content, rows


@pytest.mark.parametrize(
    "variant",
    [
        {},
        {"mode": "UN0", "size": made.FOOT},
        {"mode": "UN2,AU1", "size": made.US_FOOT, "angle": lambda a: f"{a / 0.9:.7f}"},
    ],
)
def test_every_unit_gives_the_true_points_with_the_backsight_from_its_record(tmp_path, variant):
    survey = read_content(tmp_path, rw5(**variant))
    assert (error_of(survey) < 1e-4, survey.warnings) == (True, ())
    assert rows(survey.network.points, "id", "north")[0] == ("A", pytest.approx(1080, abs=1e-5))
    assert survey.observation_fields["code"][-1] == '5/8" ROD,CAP'


def test_each_round_is_a_set_and_the_mean_after_them_is_not_used(tmp_path):
    order = (("BD", "A", 1), ("FD", "B", 1), ("FR", "B", 2), ("BR", "A", 2))
    rounds = [rw5_sight(*one, orientation=zero) for zero in (20, 110) for one in order]
    survey = read_content(tmp_path, rw5(*rounds, rw5_sight("SS", "B")))
    found = rows(survey.network.observations, "set_id", "enabled")[::3]
    assert found == [("1", True)] * 6 + [("2", True)] * 4 + [("2", False)]
    assert error_of(survey) < 1e-4


@pytest.mark.parametrize(
    ("field", "degrees"), [("AL30", 330), ("DR30", 210), ("DL30", 150), ("AZ130", 30)]
)
def test_other_horizontal_angles_become_readings_of_the_circle(tmp_path, field, degrees):
    survey = read_content(tmp_path, rw5("BK,OPS,BPA,BS100,BC0", f"SS,OPS,FPC,{field},VA-10,SD5"))
    assert survey.network.observations.value[-3:-1] == pytest.approx(
        [math.radians(degrees), math.radians(100)]
    )


def test_the_controllers_remark_checks_the_sight_before_it(tmp_path):
    level = math.dist(made.TRUTH["S"][:2], made.TRUTH["Ö3"][:2])
    remark = "--Measured: AR0°00'00\", HD{:.3f}, Z{}"
    assert fact(read_content(tmp_path, rw5(remark.format(level, 51))), "Sights").startswith(
        "1 of 1"
    )
    assert read_content(tmp_path, rw5(remark.format(level, 51.1))).warnings[0].endswith("Lines: 9.")


def test_a_sight_that_misses_its_known_point_is_named(tmp_path):
    text = rw5().replace(f"ZE{dms(made.sight('B')[1])}", "ZE80")
    assert read_content(tmp_path, text).warnings[0].endswith("Lines: 8.")


def test_records_that_are_not_read_are_named(tmp_path):
    survey = read_content(tmp_path, rw5("G1,BP0,PN5,DX1,DY2,DZ3"))
    assert survey.warnings == ("These kinds of record are not read: G1 (first in line 10).",)


def test_the_units_are_never_assumed(tmp_path):
    with pytest.raises(InputError, match="line 3: no earlier record states the units"):
        read_content(tmp_path, rw5().replace("MO,AD0", "--"))


def test_a_backsight_circle_that_the_points_contradict_is_caught(tmp_path):
    text = rw5().replace(f"BC{dms(made.sight('A')[0])}", "BC0")
    assert (
        "Other sights against their points' coordinates: 1 of 2"
        in read_content(tmp_path, text).warnings[0]
    )


def test_a_zenith_angle_that_only_stands_in_is_not_enabled(tmp_path):
    table = read_content(tmp_path, rw5("SS,OPS,FPC,AR1,ZE90.0000,SD0.000")).network.observations
    assert rows(table, "type", "enabled")[-2:] == [("direction", True), ("zenith", False)]
