import numpy as np
import pytest

from stomnat.engine import InputError
from support import instrument_files as made
from support.instrument_files import error_of, fact, grid, jobxml, jobxml_point, xml
from support.survey_files import read_content, rows

CIRCLE = {"HorizontalCircle": 1, "VerticalCircle": 90, "EDMDistance": 42.22885}
LINKS = {"StationID": "s", "TargetID": "t"}


@pytest.mark.parametrize("raw", [True, False])
def test_rounds_in_two_faces_give_the_true_points(tmp_path, raw):
    survey = read_content(tmp_path, jobxml(raw=raw))
    table = survey.network.observations
    assert error_of(survey) < 1e-6
    assert (len(table), set(table.set_id), set(table.instrument)) == (
        36,
        {"1", "2"},
        {"Trimble S7 123"},
    )
    assert (fact(survey, "Sights against")[:8], survey.warnings) == ("12 of 12", ())
    assert ("atmosphere -20.0 ppm" in fact(survey, "Corrections")) == raw
    assert "prism constant -34.4 mm" in fact(survey, "Corrections")
    assert survey.observation_fields["time"][0] == "2020-05-04 10:00:00"
    assert rows(survey.network.points, "id", "role")[:3] == [
        ("S", "fixed"),
        ("A", "fixed"),
        ("B", ""),
    ]


def test_a_distance_is_corrected_as_in_a_controllers_own_report(tmp_path):
    survey = read_content(tmp_path, jobxml(jobxml_point("C", Circle=CIRCLE, **LINKS), ppm=-2.9002))
    assert survey.network.observations.value[-1] == pytest.approx(42.1943, abs=5e-5)


def test_deleted_records_and_means_are_not_counted(tmp_path):
    deleted = jobxml_point("C", Deleted="true", Circle=CIRCLE, **LINKS)
    mean = jobxml_point("B", Method="MeanTurnedAngle", Circle=CIRCLE, **LINKS)
    survey = read_content(tmp_path, jobxml(deleted, mean))
    assert (len(survey.network.observations), "C" in survey.network.points.id) == (36, False)
    assert (fact(survey, "Deleted"), fact(survey, "Means")) == ("1", "1")


def test_a_check_shot_is_an_observation_but_gives_no_coordinates(tmp_path):
    check = jobxml_point(
        "C", Classification="Check", Circle=CIRCLE, **LINKS, ComputedGrid=grid("A")
    )
    survey = read_content(tmp_path, jobxml(check))
    assert rows(survey.network.points, "id", "north")[-1] == ("C", None)
    assert "1 of 13 do not agree" in survey.warnings[0]
    assert survey.warnings[0].endswith("Lines: 19.")


def test_a_prism_constant_that_is_in_the_distances_already_is_caught(tmp_path):
    survey = read_content(tmp_path, jobxml(prism=0.0).replace(">0.0</Prism", ">-0.0344</Prism"))
    assert "12 of 12 do not agree, by up to 34." in survey.warnings[0]


def test_a_map_scale_in_the_coordinates_is_found_and_is_no_disagreement(tmp_path):
    text = jobxml(xml("ProjectionRecord", {"Projection": {"Type": "ScaleOnly"}}))
    for north, east, _ in made.TRUTH.values():
        scaled = f"{1000 + (north - 1000) * 0.9996}</North><East>{2000 + (east - 2000) * 0.9996}<"
        text = text.replace(f"{north}</North><East>{east}<", scaled)
    survey = read_content(tmp_path, text)
    assert (fact(survey, "Scale"), survey.warnings) == ("-400 ppm", ())


def test_a_lost_target_record_is_refused_with_the_line_that_needs_it(tmp_path):
    with pytest.raises(InputError, match="line 6: the TargetRecord 't' is not in the file"):
        read_content(tmp_path, jobxml().replace('ID="t"', 'ID="u"'))


def vector_job(placed=True):
    delta = made.geocentric("Q", 2.0) - made.geocentric("P", 1.25)
    base = dict(zip(("Latitude", "Longitude", "Height"), made.GEODETIC["P"]))
    records = [
        jobxml_point("P", Method="FromBase", WGS84=base if placed else "", Grid=grid("S")),
        xml("AntennaRecord", {"ReducedHeight": 1.25}, ID="b"),
        xml("AntennaRecord", {"ReducedHeight": 2.0}, ID="r"),
        xml("ReferenceRecord", {"PointName": "P", "AntennaID": "b"}, ID="f"),
        jobxml_point(
            "Q",
            ECEFDeltas=dict(zip(("DeltaX", "DeltaY", "DeltaZ"), delta)),
            ReferenceRecordID="f",
            AntennaID="r",
            Precision={"Horizontal": 0.01, "Vertical": 0.02},
        ),
    ]
    return xml("JOBFile", xml("FieldBook", "\n".join(records)))


def test_both_antenna_heights_come_off_a_vector(tmp_path):
    table = read_content(tmp_path, vector_job()).network.baselines
    true = made.geocentric("Q") - made.geocentric("P")
    assert rows(table, "dx", "dy", "dz")[0] == pytest.approx(true, abs=1e-6)
    up = made.geocentric("Q", 1.0) - made.geocentric("Q")
    xx, xy, xz, yy, yz, zz = rows(table, "cxx", "cxy", "cxz", "cyy", "cyz", "czz")[0]
    matrix = np.array([[xx, xy, xz], [xy, yy, yz], [xz, yz, zz]])
    assert (up @ matrix @ up, matrix.trace()) == pytest.approx((0.02**2, 0.02**2 + 0.01**2))


def test_a_vector_whose_antenna_heights_cannot_come_off_is_not_enabled(tmp_path):
    survey = read_content(tmp_path, vector_job(placed=False))
    assert not survey.network.baselines.enabled[0]
    assert "between the antennas" in survey.warnings[0]


@pytest.mark.parametrize(
    ("adjustment", "crs"), [("NoAdjustment", "EPSG:3011"), ("PlaneAdjustment", "")]
)
def test_a_site_calibration_takes_the_job_out_of_its_named_system(tmp_path, adjustment, crs):
    system = {"SystemName": "Sweden/SWEREF99", "ZoneName": "18 00"}
    system["HorizontalAdjustment"] = {"Type": adjustment}
    ending = xml("Environment", {"CoordinateSystem": system}) + "</JOBFile>"
    assert read_content(tmp_path, jobxml().replace("</JOBFile>", ending)).crs == crs


def test_a_sight_after_the_rounds_is_oriented_by_its_backsight(tmp_path):
    back = {"BackSight": "A", "Face1HorizontalCircle": 7.5}
    later = jobxml_point("C", Circle=CIRCLE, BackBearingID="b", **LINKS)
    text = jobxml(xml("EndRoundRecord"), xml("BackBearingRecord", back, ID="b"), later)
    found = rows(read_content(tmp_path, text).network.observations, "to_id", "set_id", "value")
    assert found[36:38] == [("A", "3", np.radians(7.5)), ("C", "3", np.radians(1))]
