"""A table gives the right values whether it is imported or given as a layer."""

import math

import pytest
from qgis.core import QgsProcessingException

from stomnat.engine import InputError
from support.both_ways import WAYS, observations_of, opened, points_of
from support.layers import by_id, make_layer, rows_of, run
from support.survey_files import WIDE_TABLE
from support.transformation_layers import Log
from support.workbooks import write_workbook

GON = math.pi / 200
TRUTH = [("Ö1", 6580000.5, 153000.25, 10.125), ("007", 6580400.0, 153050.75, 14.5)]
BODY = "Ö1;6580000,5;153000,25;10,125\n007;6580400;153050,75;14,5\n"
PLAIN = f"Punkt;N;E;Höjd\n{BODY}"
FIVE = [
    ("Ö1", 6580000, 153000, 10),
    ("B2", 6580400, 153050, 14),
    ("C3", 6580350, 153500, 8.5),
    ("D4", 6579950, 153450, 21.25),
    ("N5", 6580180.123, 153240.456, 12.345),
]


@pytest.fixture(params=WAYS)
def way(request):
    return request.param


@pytest.fixture
def log():
    return Log()


@pytest.fixture
def layer(tmp_path, way, log):
    def of(content, table="POINTS", **parameters):
        path = tmp_path / "table.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return opened(path, way, table, log, **parameters)

    return of


@pytest.fixture
def fault(reference_data, way, log):
    return lambda name, table="POINTS": opened(reference_data / "faults" / name, way, table, log)


@pytest.mark.parametrize(
    "content",
    [
        PLAIN.encode("cp1252"),
        PLAIN.replace("\n", "\r\n").encode("utf-8-sig"),
        f"Stompunkter Ekeby;;;\n;;;\n{PLAIN}",
        f"Stompunkter Ekeby\nMätt 2024\n\n{PLAIN}",
        f"Punkt;N;E;Höjd\n-;[m];-;-\n{BODY}",
        f"sep=;\n{PLAIN}",
        f"Punkt;N;E;Höjd\n;m;m;m\n{BODY}",
        f"{PLAIN};;;\nMätt av firman;;;\n",
        PLAIN.replace("10,125", "10,125;Obs: mätt 2024"),
        PLAIN.replace("10,125", "10,125;;Obs: mätt 2024") + ";;;;;se skiss\n",
        PLAIN.replace("Höjd", "Höjd (mm) RH2000")
        .replace("10,125", "10125")
        .replace("14,5", "14500"),
        *(
            f"{header}\n{BODY}"
            for header in (
                "Punkt;N SWEREF 99 TM;E SWEREF 99 TM;H (RH 2000)",
                "Punkt;Norr (SWEREF99 1800, m);Öst (SWEREF99 1800, m);Höjd [m ö.h.]",
                "Punkt;N_RT90 2.5 gon V;E_RT90 2.5 gon V;H_RH70",
                "Punkt;X (N);Y (Ö);Z (H)",
                "Punkt;N (X);E (Y);H (Z)",
                "Punkt;Y/Northing (m);X/Easting (m);Z/Height (m)",
                "Point ID;Local_N;Local_E;Local_Z",
                "Station;N;E;H",
            )
        ),
    ],
)
def test_points_are_read_however_the_sheet_was_laid_out(layer, content):
    assert points_of(layer(content)) == TRUTH


def test_a_table_without_a_header_keeps_its_first_row(layer):
    assert points_of(layer(BODY, AXES=1), AXES=1) == TRUTH


def test_spaces_within_unknown_headings_do_not_split_them(tmp_path):
    (tmp_path / "a.txt").write_text("Point ID\tRod Height\tNorra\tÖstra\nA\t1.8\t1.5\t2.5", "utf-8")
    with pytest.raises(QgsProcessingException, match="the headings Point ID, Rod Height, Norra"):
        opened(tmp_path / "a.txt", "imported", "POINTS")


@pytest.mark.parametrize(
    ("name", "truth"),
    [
        *((n, FIVE) for n in ("cp1252_direct.csv", "title_direct.xlsx")),
        *((n, FIVE) for n in ("headings_sweref.csv", "headings_x_n.csv")),
        ("note_beside.xlsx", [("A", 6580000.5, 150000.5, 1.5), ("B", 6580001.5, 150001.5, 2.5)]),
        (
            "hojd_rh2000.csv",
            [("A", 6580000, 150000, 30), ("B", 6581000, 150000, 30), ("C", 6580500, 150900, 30)],
        ),
    ],
)
def test_the_faulty_tables_of_points_are_read(fault, name, truth):
    assert points_of(fault(name)) == truth


@pytest.mark.parametrize("way", ["imported", "delimited"])
def test_tabs_go_before_the_spaces_in_headings(fault):
    assert points_of(fault("tab_split_at_spaces.txt")) == [
        ("101", 6580000.123, 150000.456, 12.345),
        ("102", 6580010.123, 150010.456, 13.345),
    ]


@pytest.mark.parametrize("name", ["inch_obs_one.csv", "inch_obs_two.csv"])
def test_an_inch_mark_drops_no_row(fault, name):
    tables = {"POINTS": fault("inch_points.csv"), "OBSERVATIONS": fault(name, "OBSERVATIONS")}
    result = run("adjust_network", **tables, OUT_OBSERVATIONS="memory:")
    assert (len(rows_of(result["OUT_OBSERVATIONS"])), result["DOF"]) == (6, 4)
    assert result["U0"] == pytest.approx(2.158, abs=5e-4)


def test_a_height_of_minus_999_moves_no_point(fault, log):
    result = run(
        "adjust_network",
        log,
        POINTS=fault("minus999_points.csv"),
        OBSERVATIONS=fault("minus999_obs.csv", "OBSERVATIONS"),
        CRS="EPSG:3011",
        GEOID_HEIGHT=23,
        MEAN_HEIGHT=30,
        OUT_POINTS="memory:",
    )
    assert by_id(result["OUT_POINTS"])["C"]["east"] == pytest.approx(150900, abs=5e-4)
    assert log.warned("no height, in lines 2, 3, 4")


@pytest.mark.parametrize("mark", ["-999", "-999,999", "-9999", "9999,99", "-32768", "-3,4e38", "-"])
def test_the_kin_of_minus_999_are_no_height(layer, mark):
    assert [h for *_, h in points_of(layer(PLAIN.replace("10,125", mark)))] == [None, 14.5]


@pytest.mark.parametrize(("height", "doubtful"), [(999, True), (-99, True), (-999.5, False)])
def test_a_height_that_a_point_can_have_is_kept(layer, log, height, doubtful):
    text = PLAIN.replace("10,125", str(height).replace(".", ","))
    assert points_of(layer(text), log)[0][3] == height
    assert (log.warned("A height of nines")) == doubtful


def test_a_z_of_minus_999_is_no_height():
    assert points_of(make_layer([{"id": "A", "wkt": "PointZ(1 2 -999)"}], "PointZ")) == [
        ("A", 2, 1, None)
    ]


@pytest.mark.parametrize("name", ["target_height_hr.csv", "target_height_hr_long.csv"])
def test_hr_is_the_target_height(fault, name):
    points, observations = fault("target_height_points.csv"), fault(name, "OBSERVATIONS")
    result = run("adjust_network", POINTS=points, OBSERVATIONS=observations, OUT_POINTS="memory:")
    assert by_id(result["OUT_POINTS"])["C"]["h"] == pytest.approx(12, abs=5e-4)


@pytest.mark.parametrize(
    "headings", ["Instr.höjd;Prismhöjd", "Inst Ht;Rod Height (m)", "IH;RH", "Instrument;Refl.höjd"]
)
def test_the_usual_names_for_heights_are_known(layer, headings):
    table = layer(f"Station;Punkt;V;{headings}\nA;B;99;1,55;1,8", "OBSERVATIONS")
    assert observations_of(table, "hi", "ht", "instrument") == [(1.55, 1.8, "")]


def test_a_blank_target_height_is_named(fault, log):
    observations_of(fault("blank_obs.csv", "OBSERVATIONS"), feedback=log)
    assert log.warned("target height is missing, and counts as 0, in lines 9 (A → Q), 10 (A → Q)")


@pytest.mark.parametrize("blank", ["", "-", "-999"])
def test_a_blank_instrument_height_is_named(layer, log, blank):
    text = f"type;from;to;value;hi;ht\nzenith;A;B;99;1,5;1,6\nzenith;B;A;101;{blank};1,6"
    assert observations_of(layer(text, "OBSERVATIONS"), "hi", feedback=log) == [(1.5,), (None,)]
    assert log.warned("instrument height is missing, and counts as 0, in line 3 (B → A)")


def test_unused_columns_are_named_with_a_warning_if_they_may_matter(layer, log):
    text = "type;from;to;value;Väder;Stav\nzenith;A;B;99;sol;1,8"
    observations_of(layer(text, "OBSERVATIONS"), feedback=log)
    assert "Väder, Stav" in log.textLog()
    assert log.warned("as if they matter: Stav.")


def test_an_ellipsoidal_height_is_not_taken_for_the_height(layer, log):
    assert points_of(layer(f"Punkt;N;E;h SWEREF 99\n{BODY}"), log)[0][3] is None
    assert log.warned("as if they matter: h SWEREF 99.")


def test_heights_in_two_systems_are_not_chosen_between(layer):
    with pytest.raises((InputError, QgsProcessingException), match="H RH70, H RH2000 can be 'h'"):
        points_of(layer("Punkt;H RH70;H RH2000\nA;1,5;1,7"))


def test_fields_in_another_system_do_not_go_before_the_geometry():
    row = {"id": "A", "N_RT90": 5.0, "E_RT90": 6.0, "H_RH2000": 7.0, "wkt": "Point(1 2)"}
    assert points_of(make_layer([row], "Point")) == [("A", 2, 1, 7)]


def test_a_wide_table_gives_an_observation_for_each_reading(layer):
    text = WIDE_TABLE.replace("höjd\n", "höjd;Totalstation\n").replace(
        "1,55;1,6\n", "1,55;1,6;TS\n"
    )
    names = ("obs_id", "type", "from_id", "to_id", "set_id", "hi", "ht", "instrument", "value")
    assert observations_of(layer(text, "OBSERVATIONS"), *names)[2:6] == [
        ("3", "slope_distance", "Ö1", "B", "1", 1.55, 1.6, "TS", 120.345),
        ("4", "direction", "Ö1", "C", "1", 1.55, 1.7, "TS", round(50.5 * GON, 9)),
        ("5", "zenith", "Ö1", "C", "1", 1.55, 1.7, "TS", round(100.25 * GON, 9)),
        ("6", "direction", "B", "Ö1", "2", 1.6, 1.55, "", round(200.25 * GON, 9)),
    ]


@pytest.mark.parametrize(
    ("heading", "angle", "length", "u"),
    [
        ("Värde (deg)", "90", "2", math.radians(1 / 3600)),
        ("Värde (m/gon)", "100", "2", GON / 1000),
        ("Värde (mgon)", "100000", "2", GON / 1000),
        ("Värde (mm)", "100", "2000", GON / 1000),
        ("Värde", "90°00'00\"", "2", math.radians(1 / 3600)),
    ],
)
def test_a_unit_in_a_heading_is_for_its_own_kind(layer, heading, angle, length, u):
    text = f"Typ;Från;Till;{heading};u\nriktning;A;B;{angle};1\nlängd;A;B;{length};1"
    assert observations_of(layer(text, "OBSERVATIONS"), "value", "u") == [
        (round(math.pi / 2, 9), round(u, 9)),
        (2, 0.001),
    ]


@pytest.mark.parametrize("name", ["TS16", "2"])
def test_the_instrument_is_read(layer, name):
    table = layer(f"type;from;to;value;Instrument\ndistance;A;B;5;{name}", "OBSERVATIONS")
    assert observations_of(table, "instrument", "hi") == [(name, None)]


def test_the_instrument_is_written_only_if_a_row_has_one(tmp_path):
    (tmp_path / "a.csv").write_text("type;from;to;value;instrument\ndistance;A;B;5;")
    imported = opened(tmp_path / "a.csv", "imported", "OBSERVATIONS")
    assert "instrument" not in imported.fields().names()


@pytest.mark.parametrize("ending", ["xlsx", "ods"])
def test_control_points_are_fitted_from_under_a_title(tmp_path, way, ending):
    places = [(0, 0), (100, 0), (0, 100), (100, 100)]
    rows = [[f"P{n}", *map(str, (a, b, a + 5, b + 7))] for n, (a, b) in enumerate(places)]
    header = ["Punkt", "Från N", "Från E", "Till N", "Till E"]
    path = write_workbook(
        tmp_path / f"a.{ending}", {"A": [["Passpunkter", *"abcd"], header, *rows]}
    )
    result = run("fit_transformation", SOURCE=opened(path, way, "POINTS"), OUT_POINTS="memory:")
    assert (result["DOF"], result["U0"]) == (4, pytest.approx(0, abs=1e-9))
    assert by_id(result["OUT_POINTS"])["P1"]["geometry"].asWkt() == "Point (7 105)"
