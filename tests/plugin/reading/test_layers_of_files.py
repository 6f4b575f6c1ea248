"""What a layer adds to its file survives, in the toolbox and in the panel, and no row is lost."""

import zipfile

import pytest
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
)

from stomnat.engine import InputError
from stomnat.plugin.host.compat import make_field
from stomnat.ui.common.inputs import headings_of, private_copy
from stomnat.ui.common.long_table import with_long_observations
from support.both_ways import delimited, observations_of, opened, points_of
from support.layers import by_id, make_layer, run
from support.survey_files import WIDE_TABLE
from support.workbooks import write_workbook

POINTS = "Punkt;N;E;Höjd;Anm\nÅ1;1,5;2,5;3,5;\nÖ1;4,5;5,5;6,5;\nC;7,5;8,5;9,5;\n"
TRUTH = [("Å1", 1.5, 2.5, 3.5), ("Ö1", 4.5, 5.5, 6.5), ("C", 7.5, 8.5, 9.5)]
INCHES = POINTS.replace("3,5;", '3,5;Rör 2"').replace("6,5;", '6,5;Rör 1"')


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().removeAllMapLayers()


@pytest.fixture(params=["gdal", "delimited"])
def csv(request, tmp_path, project):
    def of(text, encoding="utf-8", name="a å.csv"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return project.addMapLayer(opened(tmp_path / name, request.param, ""))

    return of


@pytest.fixture(params=["toolbox", "panel"])
def handed(request, project):
    return lambda layer: private_copy(project, layer.id()) if request.param == "panel" else layer


def selected(layer, *positions):
    ids = [feature.id() for feature in layer.getFeatures()]
    layer.selectByIds([ids[position] for position in positions])
    return QgsProcessingFeatureSourceDefinition(layer.id(), True)


def join(layer, other):
    link = QgsVectorLayerJoinInfo()
    link.setJoinLayer(other)
    link.setJoinFieldName("Punkt")
    link.setTargetFieldName("Punkt")
    link.setPrefix("")
    assert layer.addJoin(link)


def test_only_the_selected_rows_of_a_file_are_read(csv):
    layer = csv(f"Lista;;;;\n\n{POINTS}".replace("\nC", "\n;;;;\nC"), "cp1252")
    assert points_of(selected(layer, -1, 2)) == TRUTH[1:]


def test_a_filter_holds(csv, handed):
    layer = csv(POINTS, "cp1252")
    layer.setSubsetString("\"Punkt\" <> 'C'")
    assert points_of(handed(layer)) == TRUTH[:2]


def test_joined_and_virtual_fields_go_with_the_rows_of_the_file(csv, handed, project):
    layer = csv(INCHES.replace('"', ""), "cp1252")
    join(layer, project.addMapLayer(make_layer([{"Punkt": "C", "role": "fast"}])))
    layer.addExpressionField("if(\"Punkt\" = 'C', 2000, 1000)", make_field("u_h", float))
    assert points_of(handed(layer), names=("id", "h", "role", "u_h")) == [
        ("Å1", 3.5, "", 1),
        ("Ö1", 6.5, "", 1),
        ("C", 9.5, "fixed", 2),
    ]


def test_a_virtual_field_can_be_picked(csv, handed):
    layer = csv(POINTS)
    layer.addExpressionField("7", make_field("level", float))
    assert [h for *_, h in points_of(handed(layer), POINTS_H="level")] == [7, 7, 7]


def edited(path, text, encoding="utf-8"):
    path.write_bytes(text.encode(encoding))
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(str(path)))
    assert layer.startEditing() and layer.changeAttributeValue(1, 3, "0,5")
    return layer


def test_unsaved_edits_count(tmp_path, handed):
    assert points_of(handed(edited(tmp_path / "a.csv", POINTS)))[0] == ("Å1", 1.5, 2.5, 0.5)


@pytest.mark.parametrize(
    ("text", "encoding", "message"),
    [(INCHES, "utf-8", "reads 2 rows where a.csv has 3"), (POINTS, "cp1252", "layer's encoding")],
)
def test_an_edited_layer_that_qgis_misreads_is_refused(tmp_path, handed, text, encoding, message):
    layer = edited(tmp_path / "a.csv", text, encoding)
    if text == INCHES and layer.featureCount() == 3:
        # Later versions of GDAL lose no row to an inch mark.
        assert points_of(handed(layer)) == [(*TRUTH[0][:3], 0.5), *TRUTH[1:]]
        return
    with pytest.raises(InputError, match=message):
        points_of(handed(layer))


def test_rows_lost_behind_a_filter_a_selection_or_a_join_are_an_error(csv, handed, project):
    layer = csv(INCHES)
    assert points_of(handed(layer)) == TRUTH
    if layer.providerType() == "ogr" and layer.featureCount() == 3:
        # Later versions of GDAL lose no row to an inch mark.
        assert points_of(selected(layer, 0)) == TRUTH[:1]
        return
    with pytest.raises(InputError, match="has 3.*lines 2, 3"):
        points_of(selected(layer, 0))
    joining = project.addMapLayer(make_layer([{"Punkt": "C"}]))
    join(joining, layer)
    with pytest.raises(InputError, match="has 3"):
        points_of(handed(joining))
    layer.setSubsetString("\"Punkt\" <> 'X'")
    with pytest.raises(InputError, match="has 3"):
        points_of(handed(layer))


def test_a_quoted_text_of_several_lines_is_no_lost_row(csv):
    layer = csv(POINTS.replace("3,5;", '3,5;"Rör 2""\ni mark"'))
    assert points_of(selected(layer, 0, 2)) == [TRUTH[0], TRUTH[2]]


def test_a_selection_does_not_borrow_another_set_ups_station(csv):
    layer = csv("Station;Punkt;Hz\nA;B;1\n;C;2\nB;A;3\n;C;4\n")
    assert observations_of(selected(layer, 2, 3), "from_id") == [("B",), ("B",)]
    with pytest.raises(InputError, match=r"line 5 .*leaves out rows"):
        observations_of(selected(layer, 0, 3))


@pytest.mark.parametrize("top", ["a;b;c;d;e\n", "Lista;;;;\na;b;c;d;e\n", "", "å;2019;2020;ö;e\n"])
def test_fields_are_picked_by_the_layers_names(csv, handed, top, request):
    if "2019" in top and request.node.callspec.params["csv"] == "gdal":
        top = top.replace(";20", ";y")
    layer = csv(top + POINTS.split("\n", 1)[1].replace(",", "."), "cp1252")
    picks = dict(
        zip(("POINTS_ID", "POINTS_NORTH", "POINTS_EAST", "POINTS_H"), layer.fields().names())
    )
    assert points_of(handed(layer), **picks) == TRUTH


def test_the_panel_offers_the_true_headings_and_they_can_be_picked(csv):
    layer = csv(f"Lista;;;;\n{POINTS}", "cp1252")
    assert headings_of(layer, ["id"]) == ["Punkt", "N", "E", "Höjd", "Anm"]
    assert points_of(layer, POINTS_NORTH="Höjd")[0] == ("Å1", 3.5, 2.5, None)


def test_a_delimited_text_layer_keeps_its_geometry_and_crs(tmp_path, project, handed):
    path = tmp_path / "a.csv"
    path.write_text('Lista\nid;upp åt;b;c;role;anm\nA;6580000,5;150000,5;3,5;fixed;2"\n', "utf-8")
    settings = {"xField": "b", "yField": "upp åt", "zField": "c", "crs": "EPSG:3011"}
    layer = project.addMapLayer(delimited(path, skipLines=1, decimalPoint=",", **settings))
    observations = make_layer([{"type": "dh", "from": "A", "to": "B", "value": 1.0, "u": 1.0}])
    tables = {"POINTS": handed(layer), "OBSERVATIONS": observations}
    points = run("adjust_network", **tables, REDUCE=False, OUT_POINTS="memory:")["OUT_POINTS"]
    assert points.crs().authid() == "EPSG:3011"
    assert [by_id(points)["A"][axis] for axis in ("north", "east", "h")] == [
        6580000.5,
        150000.5,
        3.5,
    ]


def test_a_layers_own_separator_code_page_and_wkt_hold(tmp_path):
    path = tmp_path / "a.txt"
    path.write_text(POINTS.replace(";", ":"), "utf-8")
    assert points_of(delimited(path, ":")) == TRUTH
    path.write_text("id;h\nŘ1;2", "cp1250")
    assert points_of(delimited(path, encoding="windows-1250"))[0][0] == "Ř1"
    path.write_text("id;shape\nA;Point(1 2)\n", "utf-8")
    assert points_of(delimited(path, wktField="shape")) == [("A", 2, 1, None)]
    path.write_text("id;shape\nA;Point(1 2)\nB;Point(1 x)\n", "utf-8")
    with pytest.raises(InputError, match="Check its lines 3"):
        points_of(delimited(path, wktField="shape"))


def test_a_file_in_a_zip_or_a_folder_is_read_whole(tmp_path):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.writestr("a.csv", INCHES)
    (tmp_path / "tables").mkdir()
    (tmp_path / "tables" / "b.csv").write_text(INCHES, "utf-8")
    for uri in ("/vsizip/{}/a.zip/a.csv", "/vsizip/{}/a.zip", "{}/tables|layername=b"):
        assert points_of(QgsVectorLayer(uri.format(tmp_path))) == TRUTH


@pytest.mark.parametrize("ending", ["xlsx", "ods"])
@pytest.mark.parametrize(("choice", "row"), [("", 0), ("|layername=Två", 1), ("|layerid=1", 1)])
def test_the_chosen_sheet_is_read(tmp_path, ending, choice, row):
    sheets = {name: [["id", "N", "E", "H"], one] for name, one in zip(("Ett", "Två"), TRUTH)}
    path = write_workbook(tmp_path / f"a.{ending}", sheets)
    assert points_of(QgsVectorLayer(f"{path}{choice}")) == [TRUTH[row]]


def test_rows_are_numbered_as_in_the_layer_and_errors_name_the_line(csv):
    text = "type;from;to;value\ndh;A;B;1\n\n;;;\ndh;A;B;2\n"
    layer = csv(text)
    # Exclusions that users have stored rest on these numbers.
    assert observations_of(layer, "obs_id") == [("1",), (str(layer.featureCount()),)]
    with pytest.raises(InputError, match=r"row \d \(line 6 in b.csv\), field 'value': '2x'"):
        observations_of(csv(f"Lista;;;\n{text}".replace(";2", ";2x"), name="b.csv"))


def test_an_engines_error_in_a_wide_table_names_the_row_and_the_column(csv):
    layer = csv(WIDE_TABLE.replace("120,346", "-5"))
    with pytest.raises(QgsProcessingException, match=r"row 3 \(line 4 .*'Lutande längd': a dist"):
        run("adjust_network", OBSERVATIONS=layer)


def test_the_panel_can_add_sights_to_a_wide_file(csv, project):
    layer = private_copy(project, csv(f"Lista;;\n{WIDE_TABLE}", "cp1252").id())
    long = with_long_observations({"OBSERVATIONS": layer})["OBSERVATIONS"]
    rows = by_id(long, "obs_id")
    assert len(rows) == 8
    assert [rows["5"][n] for n in ("type", "from_id", "to_id", "hi")] == ["zenith", "Ö1", "C", 1.55]


def saved(layer, path):
    options = QgsVectorFileWriter.SaveVectorOptions()
    QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, str(path), QgsCoordinateTransformContext(), options
    )
    return QgsProject.instance().addMapLayer(QgsVectorLayer(str(path)))


def test_a_geopackage_is_read_with_its_filter_selection_and_edits(tmp_path, handed):
    rows = [{"id": i, "a`b": None, "wkt": f"PointZ({e} {n} {h})"} for i, n, e, h in TRUTH]
    layer = saved(make_layer([*rows, {"id": "D"}], "PointZ"), tmp_path / "a ?#%.gpkg")
    assert points_of(handed(layer)) == [*TRUTH, ("D", None, None, None)]
    assert points_of(selected(layer, 2, 1)) == TRUTH[1:]
    layer.setSubsetString("id = 'C'")
    assert points_of(handed(layer)) == TRUTH[2:]
    layer.setSubsetString("")
    assert layer.startEditing() and layer.deleteFeatures([1, 4])
    assert points_of(handed(layer)) == TRUTH[1:]
    assert layer.commitChanges()
    assert points_of(handed(layer)) == TRUTH[1:]


def test_a_layer_that_was_saved_with_its_title_finds_its_header(tmp_path, project):
    (tmp_path / "a.csv").write_text(f"Lista;;;;\n{POINTS}", "utf-8")
    assert points_of(saved(QgsVectorLayer(str(tmp_path / "a.csv")), tmp_path / "a.gpkg")) == TRUTH
