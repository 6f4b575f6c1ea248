import math

import pytest

from stomnat.engine import InputError
from support import instrument_files as made
from support.instrument_files import dms, error_of, fact, landxml, xml
from support.survey_files import read_content, rows


@pytest.mark.parametrize(
    ("linear", "angular"),
    [
        (("meter", 1.0), ("radians", math.radians)),
        (("foot", made.FOOT), ("decimal degrees", float)),
        (("USSurveyFoot", made.US_FOOT), ("decimal dd.mm.ss", lambda a: f"-{dms(360 - a)}")),
        (("millimeter", 0.001), ("grads", lambda a: a / 0.9)),
    ],
)
def test_every_unit_gives_the_true_points(tmp_path, linear, angular):
    survey = read_content(tmp_path, landxml(linear=linear, angular=angular))
    assert error_of(survey) < 1e-5
    assert (fact(survey, "Sights against")[:6], survey.warnings) == ("3 of 3", ())
    assert set(survey.network.observations.instrument) == {"Make TS 7"}


def hexml(application):
    sights = "".join(
        xml("h:RawObservation", targetPntRef=name, tpsCorrectionRef="c", reflectorConstant=0.0344)
        for name in made.TARGETS
    )
    content = xml("h:TPSCorrection", uniqueID="c", atmosphericPPM=100)
    content += xml("h:InstrumentSetup", sights, uniqueID="s")
    return xml("Application", name=application) + xml("h:HexagonLandXML", xml("h:Survey", content))


def test_leicas_atmosphere_is_applied_around_its_reflector_constant(tmp_path):
    text = landxml(measured=lambda d: (d - 0.0344) / 1.0001 + 0.0344, after=hexml("Captivate"))
    survey = read_content(tmp_path, text)
    assert error_of(survey) < 1e-7
    assert fact(survey, "Corrections") == "applied on import: atmosphere 100.0 ppm"
    assert fact(survey, "Format") == "Leica HeXML"


def test_distances_that_the_exporter_has_corrected_are_left_alone(tmp_path):
    assert error_of(read_content(tmp_path, landxml(after=hexml("LandXML Export")))) < 1e-7


def test_an_own_number_in_oid_is_the_id_only_in_leicas_files(tmp_path):
    text = landxml().replace('name="B"', 'name="B@7" oID="17"').replace('"B"', '"B@7"')
    assert "B@7" in read_content(tmp_path, text).network.observations.to_id
    leica = text.replace("</Survey>", "</Survey>" + xml("Application", manufacturer="Leica"))
    assert "17" in read_content(tmp_path, leica).network.observations.to_id


def test_a_group_that_returns_to_a_target_or_has_a_backsight_is_a_new_set(tmp_path):
    def group(name, before="", **more):
        sight = xml("RawObservation", xml("TargetPoint", name=name), horizAngle=1, **more)
        return xml("ObservationGroup", before + sight, setupID="s")

    backsight = xml("Backsight", xml("BacksightPoint", pntRef="B"), circle=0)
    text = landxml(group("C"), group("A"), group("D", backsight), group("E", status="deleted"))
    found = rows(read_content(tmp_path, text).network.observations, "to_id", "set_id")[9:]
    assert found == [("C", "1"), ("A", "2"), ("B", "3"), ("D", "3")]


def test_a_sight_with_an_offset_is_not_taken_for_one_to_the_point(tmp_path):
    content = xml("TargetPoint", name="C") + xml("OffsetVals", offsetInOut=0.2)
    survey = read_content(
        tmp_path, landxml(xml("RawObservation", content, setupID="s", horizAngle=1))
    )
    assert rows(survey.network.observations, "to_id", "enabled")[-1] == ("C", False)


def test_a_vector_gets_its_points_and_covariance_and_is_checked(tmp_path):
    parts = []
    for name, height in (("P", 0), ("Q", 2)):
        place = dict(zip(("wgsLatitude", "wgsLongitude", "wgsHeight"), made.GEODETIC[name]))
        content = xml("GPSPosition", **place)
        parts.append(
            xml("GPSSetup", content, id=f"g{name}", stationName=name, antennaHeight=height)
        )
    names = (f"covariance{axes}" for axes in ("XX", "XY", "XZ", "YY", "YZ", "ZZ"))
    quality = xml("GPSQCInfoLevel2", **dict(zip(names, made.COVARIANCE)))
    delta = dict(zip(("dX", "dY", "dZ"), made.geocentric("Q") - made.geocentric("P")))
    parts.append(xml("GPSVector", quality, setupID_A="gP", setupID_B="gQ", **delta))
    survey = read_content(tmp_path, landxml(*parts))
    found = rows(survey.network.baselines, "from_id", "to_id", "dx", "cxz")
    assert found == [("P", "Q", delta["dX"], 2e-6)]
    assert fact(survey, "Other vectors").startswith("1 of 1")
    assert "marks or the antennas" in survey.warnings[0]


def test_a_system_in_feet_is_not_given_to_layers_in_metres(tmp_path):
    system = xml("CoordinateSystem", epsgCode=2229)
    assert read_content(tmp_path, landxml(linear=("foot", made.FOOT), after=system)).crs == ""


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ('"grads"', '"mils"', "line 2: 'mils' is no known value of angularUnit"),
        ("Metric", "Other", "does not state its units"),
        ('setupID="s"', 'setupID="x"', "line 12: the setupID 'x' is not in the file"),
        ("<LandXML>", '<!DOCTYPE LandXML [<!ENTITY a "b">]><LandXML>', "entities are not"),
    ],
)
def test_what_cannot_be_understood_is_refused(tmp_path, old, new, message):
    with pytest.raises(InputError, match=message):
        read_content(tmp_path, landxml().replace(old, new))
