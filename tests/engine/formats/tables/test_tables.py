import math
import zipfile

import pytest

from stomnat.engine import InputError
from stomnat.engine.formats import ReadOptions, read_survey
from support.survey_files import LONG_TABLE, POINT_TABLE, WIDE_TABLE, positions, read_content, rows
from support.workbooks import write_workbook

GON = math.pi / 200
TRUTH = [
    ("007", 6580123.456, 153001.25, 12.34),
    ("1.10", 6580987.001, 153740.975, None),
    ("Ö3", 6580500.5, 153500.125, -1.5),
]
SEMICOLONS = POINT_TABLE.replace(",", ";").replace(".", ",").replace("1,10", "1.10")
ALIGNED = "\n".join(
    "".join(f"{cell:>14}" for cell in line.split(",")) for line in POINT_TABLE.split()
)


@pytest.mark.parametrize(
    "content",
    [
        POINT_TABLE,
        SEMICOLONS,
        ALIGNED,
        POINT_TABLE.replace(",", "\t").encode("utf-16"),
        POINT_TABLE.replace("\n", "\r").encode("cp1252"),
        POINT_TABLE.replace("\n", "\r\n,,,,\r\n").encode("utf-8-sig"),
        "sep=;\nPunkt och höjd, 2024;;;;\n\n" + SEMICOLONS,
        "Point height list\n# " + POINT_TABLE,
        POINT_TABLE.replace("id,north,east,h", "PUNKT, X (m), Y (m), Höjd [m]"),
        SEMICOLONS.split("\n", 1)[1],
        SEMICOLONS + "Summa;19741610,957;460242,35;10,84",
        POINT_TABLE.replace("code\n", "code\n,(m),(m),(m),\n"),
        SEMICOLONS.replace("6580123", "6 580 123"),
    ],
)
def test_a_table_saved_another_way_gives_the_same_points(tmp_path, content):
    survey = read_content(tmp_path, content, x_is_north=True)
    assert positions(survey) == TRUTH
    assert survey.point_fields["code"] == ["PP", "RÖR", "GR"]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("id,x,y\nA,1,2", "north .Swedish usage. or east"),
        ("id,north,east\nA,1,2\nB,1,5,2,5", "line 3: it has 5 values for 3 columns"),
        ("id,north,east,h,code\nA,1,2,3,\nB,1,5,2,3,", "line 3: it has 6 values"),
        ("id;north;east\nA;1.5;2.25\nB;1,234;2.5", "line 3: .*decimals or thousands"),
        ("id;north;east\nA;1;2\nB;1O;2", "line 3: '1O' in the column 'north'"),
        ("id;north;east\nA;1;", "line 2: only one"),
        ("id;north;east;north\nA;1;2;3", "two columns are headed 'north'"),
        ('id;north;east\n"A;1;2\nB;1;2', "line 2: a quote is not closed"),
        ("a;b;c\nA;1.5;2.5", "line 1: the headings a, b, c"),
        ("1 2 12.3456 99.1234 55.201", "line 1: no header"),
        ("6580123.4 153001.2 12.3", "line 1: no header"),
        ("1,6580123,456,153001,250", "line 1: no header"),
        ("A 6580123.4 153001.2\nB 2 6580123.4 153001.2", "line 2: '2' can be part of the id"),
        ("station target hz sd\nA B 1.5 2.5\nC 1.5 2.5", "line 3: .*which are missing"),
        ("från;till;dh;längd\nA;B;1,5;0,8", "m or km"),
        ("id,north,east\nÅ,1,2\n".encode() + b"\xd6,3,4", "line 3: .*another encoding"),
        ("id,north,east\n" + "1" * 200_000, "line 2: .*limit"),
        ("id,north,east\n", "holds no points"),
        ("", "is empty"),
    ],
)
def test_a_doubtful_table_is_refused_with_the_cause(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        read_content(tmp_path, content)


def test_columns_can_be_named_by_hand(tmp_path):
    survey = read_content(tmp_path, "a b c d\n1.5 2.5 9 P", columns=["east", "north", "-", "id"])
    assert positions(survey) == [("P", 2.5, 1.5, None)]


def test_geocentric_coordinates_are_not_taken_for_north_and_east(reference_data):
    survey = read_survey(reference_data / "gnss" / "czech_points.csv")
    assert positions(survey)[0] == ("27190200", None, None, None)
    assert survey.point_fields["z"][0] == 4862315.43246


@pytest.mark.parametrize("padding", ["{};", "{}\t", "{}; ", "{:<16}"])
def test_a_wide_table_gives_a_row_per_reading_and_carries_the_station_down(tmp_path, padding):
    lines = ("".join(map(padding.format, line.split(";"))) for line in WIDE_TABLE.splitlines())
    table = read_content(tmp_path, "\n".join(lines)).network.observations
    assert rows(table, "type", "from_id", "to_id", "set_id", "hi", "ht")[2:6] == [
        ("slope_distance", "Ö1", "B", "1", 1.55, 1.6),
        ("direction", "Ö1", "C", "1", 1.55, 1.7),
        ("zenith", "Ö1", "C", "1", 1.55, 1.7),
        ("direction", "B", "Ö1", "2", 1.6, 1.55),
    ]
    assert table.value[:3] == pytest.approx([0.0012 * GON, 99.1234 * GON, 120.345])


def test_a_missing_target_height_and_an_unknown_column_of_numbers_are_reported(tmp_path):
    survey = read_content(tmp_path, WIDE_TABLE.replace(";1,7", ";").replace("Riktning", "HR"))
    assert survey.warnings[0].startswith(
        "These columns are not used, but look as if they matter: HR."
    )
    assert survey.warnings[1].endswith("counts as 0, in line 3 (Ö1 → C).")


def test_a_station_written_again_is_a_new_set_up(tmp_path):
    text = "station;punkt;hz\n;A;1\nS;A;2\n;B;3\nS;A;4"
    table = read_content(tmp_path, text).network.observations
    assert rows(table, "from_id", "set_id") == [
        ("UNKNOWN_STATION_1", "1"),
        ("S", "2"),
        ("S", "2"),
        ("S", "3"),
    ]


def test_a_long_table_knows_swedish_types_and_the_units_of_u(tmp_path):
    table = read_content(tmp_path, LONG_TABLE).network.observations
    assert table.type.tolist() == ["direction", "distance", "height_difference"]
    assert table.value == pytest.approx([12.3456 * GON, 100.25, -1.234])
    assert table.u == pytest.approx([0.0005 * GON, 0.0025, 0.0015])


@pytest.mark.parametrize(
    ("heading", "cell", "unit"),
    [
        ("hz (deg)", "90.5", "gon"),
        ("hz", "90.5", "degrees"),
        ("hz", "90.3", "dms"),
        ("hz", "90°30'00\"", "gon"),
    ],
)
def test_angles_may_be_degrees(tmp_path, heading, cell, unit):
    survey = read_content(tmp_path, f"from;to;{heading}\nA;B;{cell}", angle_unit=unit)
    assert survey.network.observations.value[0] == pytest.approx(math.radians(90.5))


def test_units_in_headings_are_converted(tmp_path):
    survey = read_content(tmp_path, "från;till;dh (mm);längd (km);u (m)\nA;B;1234;0,8;0,002")
    assert rows(survey.network.observations, "value", "length", "u") == [
        pytest.approx((1.234, 800, 0.002))
    ]


@pytest.mark.parametrize("ending", ["xlsx", "ods"])
def test_a_workbook_gives_points_and_observations_from_its_sheets(tmp_path, ending):
    sheets = {
        "Om": [["Projekt"], ["Simulerat"]],
        "Punkter": [["Punkt", "N", "E", "Höjd"], *TRUTH],
        "Mätningar": [["Från", "Till", "Längd"], ["007", "Ö3", 625.25]],
    }
    path = write_workbook(tmp_path / f"book.{ending}", sheets)
    survey = read_survey(path)
    assert positions(survey) == TRUTH
    assert rows(survey.network.observations, "type", "from_id", "value") == [
        ("distance", "007", 625.25)
    ]
    assert "not read: Om" in survey.warnings[0]
    assert not len(read_survey(path, ReadOptions(sheet="Punkter")).network.observations)


def excel_file(path, cells):
    header = "".join(f'<c t="inlineStr"><is><t>{name}</t></is></c>' for name in ("id", "N", "E"))
    parts = {
        "xl/workbook.xml": '<workbook><sheets><sheet name="A" r:id="1"/></sheets></workbook>',
        "xl/_rels/workbook.xml.rels": '<a><b Id="1" Target="/xl/s.xml"/></a>',
        "xl/styles.xml": '<s><numFmts><numFmt numFmtId="164" formatCode="000"/></numFmts><cellXfs>'
        '<xf numFmtId="0"/><xf numFmtId="164"/><xf numFmtId="14"/><xf numFmtId="2"/></cellXfs></s>',
        "xl/s.xml": f'<w><sheetData><row>{header}</row><row r="5">{cells}</row></sheetData></w>',
    }
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in parts.items():
            archive.writestr(name, text)
    return path


@pytest.mark.parametrize(("style", "value", "name"), [(1, 7, "007"), (3, 1.1, "1.10"), (0, 7, "7")])
def test_a_number_format_gives_an_id_its_zeros_but_rounds_nothing(tmp_path, style, value, name):
    cells = f'<c s="{style}"><v>{value}</v></c><c s="3"><v>1.2345</v></c><c><f>1+1</f><v>2</v></c>'
    assert positions(read_survey(excel_file(tmp_path / "a.xlsx", cells))) == [
        (name, 1.2345, 2, None)
    ]


@pytest.mark.parametrize("cell", ['<c s="2"><v>45000</v></c>', "<c><f>1+1</f></c>"])
def test_a_date_or_an_uncomputed_formula_is_no_coordinate(tmp_path, cell):
    with pytest.raises(InputError, match=r"sheet 'A', row 5: .* in the column 'N'"):
        read_survey(excel_file(tmp_path / "a.xlsx", f"<c><v>1</v></c>{cell}<c><v>2</v></c>"))


@pytest.mark.parametrize(
    ("head", "repeats", "message"),
    [("", 10**9, "limit"), ('<!DOCTYPE d [<!ENTITY e "x">]>', 1, "entities are not supported")],
)
def test_a_workbook_is_not_expanded_beyond_the_limits(tmp_path, head, repeats, message):
    cell = "<table-cell><p>1</p></table-cell>"
    row = f'<table-row table:number-rows-repeated="{repeats}">{cell}</table-row>'
    with zipfile.ZipFile(tmp_path / "a.ods", "w") as archive:
        body = f"<body><spreadsheet><table>{row}</table></spreadsheet></body>"
        archive.writestr("content.xml", f"{head}<d>{body}</d>")
    with pytest.raises(InputError, match=message):
        read_survey(tmp_path / "a.ods")


def test_a_table_of_baselines_is_read_with_its_covariances_and_further_columns(tmp_path):
    text = "Från;Till;ΔX;ΔY;ΔZ;cxx;cyy;czz;Längd\n007;B;1,5;-2;3;4;5;6;3,9\n"
    survey = read_content(tmp_path, text)
    found = rows(survey.network.baselines, "obs_id", "from_id", "dx", "cyy", "cxy")
    assert found == [("B1", "007", 1.5, pytest.approx(5e-6), None)]
    assert (survey.baseline_fields["Längd"], len(survey.network.observations)) == (["3,9"], 0)
    with pytest.raises(InputError, match="line 2: ΔY is missing"):
        read_content(tmp_path, text.replace("-2", ""))
