import pytest

from stomnat.engine import InputError
from stomnat.engine.formats import read_survey
from support.instrument_files import INSTRUMENT_SAMPLES
from support.survey_files import positions, read_content, rows

# A few simulated lines of each.
UNREAD = [
    ("STAR\\*NET", "# job\nC 1 1000.0 2000.0 ! !\nD 1-2 50.0\n"),
    ("STAR\\*NET", "A 1-2-3 90-00-00\nD 1-2 50.0\n"),
    ("STAR\\*NET", ".UNITS METERS\nC 1 1000.0 2000.0\n"),
    ("SINEX", "%=SNX 2.02 XYZ 20:001:00000\n+FILE/REFERENCE\n"),
    ("RINEX", f"{'     3.04           OBSERVATION DATA    M':60}RINEX VERSION / TYPE\n"),
    ("Nikon RAW", "CO,Nikon RAW data format V2.00\nST,1,,2,,1.5,0.0,0.0\n"),
    ("Topcon GTS-7", "JOB     A,\nSTN     1,1.5,\nBS      2,1.5,\nSD      0.0,90.0,10.0\n"),
    ("Geodimeter", "50=JOB\n2=1\n3=1.5\n5=2\n7=10.0\n"),
    ("KOF", " 05 101        1000      6580000.000  150000.000   10.000\n"),
    ("Trimble DC", "00NMSC V10-70       000001-Jan-20 10:00 113111\n"),
    ("XML of the kind <kml>", '<?xml version="1.0"?>\n<!-- a <b> -->\n<kml/>'),
]


@pytest.mark.parametrize(("name", "text"), UNREAD)
def test_a_format_that_is_not_read_is_refused_by_name(tmp_path, name, text):
    with pytest.raises(InputError, match=f"survey.dat is (a )?{name}"):
        read_content(tmp_path, text)


def test_a_binary_job_is_refused_with_what_to_export(tmp_path):
    (tmp_path / "a.job").write_bytes(bytes(range(256)) * 4)
    with pytest.raises(InputError, match=r"binary job \(Trimble.*Export the job as JobXML"):
        read_survey(tmp_path / "a.job")


@pytest.mark.parametrize(
    "text",
    ["04 1.5 2.5 3.5\n05 4.5 5.5 6.5\n", "C 1.5 2.5\nD 4.5 5.5\n", "SS,1.5,2.5\nOC,4.5,5.5\n"],
)
def test_a_list_of_points_is_not_taken_for_one_of_them(tmp_path, text):
    assert len(read_content(tmp_path, text, x_is_north=True).network.points) == 2


@pytest.mark.parametrize("name", INSTRUMENT_SAMPLES)
@pytest.mark.parametrize(
    ("encoding", "line_end"),
    [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-16-be", "\n"), ("cp1252", "\r")],
)
def test_an_instrument_file_is_the_same_however_it_was_saved(tmp_path, name, encoding, line_end):
    def content(survey):
        observations = rows(survey.network.observations, "to_id", "value")
        return positions(survey), observations, rows(survey.network.baselines, "to_id", "dx")

    text = INSTRUMENT_SAMPLES[name]
    saved = read_content(tmp_path, text.replace("\n", line_end).encode(encoding))
    assert content(saved) == content(read_content(tmp_path, text))
