import pytest

from stomnat.engine import InputError
from support import instrument_files as made
from support.instrument_files import fact, tdef
from support.survey_files import read_content, rows


def test_vectors_have_covariances_and_sessions_and_meet_the_stations(tmp_path):
    survey = read_content(tmp_path, tdef())
    table = survey.network.baselines
    assert rows(table, "cxx", "cxy", "cxz", "cyy", "cyz", "czz") == [made.COVARIANCE] * 3
    assert table.session.tolist() == ["1", "1", "2"]
    assert (fact(survey, "Other vectors")[:6], survey.warnings) == ("3 of 3", ())
    assert survey.point_fields["geoid_height"] == [made.GEOID] * 3


def test_the_files_own_separator_and_disabled_vectors_are_obeyed(tmp_path):
    survey = read_content(tmp_path, tdef().replace(":E:", ":D:", 1).replace(":", ";"))
    assert survey.network.baselines.enabled.tolist() == [False, True, True]


def test_vectors_in_another_unit_than_the_stated_one_are_caught(tmp_path):
    survey = read_content(tmp_path, tdef().replace("[Stations]", "DistanceUnits=feet\n[Stations]"))
    assert "3 of 3 do not agree" in survey.warnings[0]


def test_vectors_between_antennas_are_refused(tmp_path):
    with pytest.raises(InputError, match="line 3: the vectors do not run from mark to mark"):
        read_content(tmp_path, tdef().replace("MarkToMark", "APCToAPC"))
