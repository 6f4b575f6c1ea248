"""Input and output, compared field by field, differ only where they should."""

import json
import subprocess

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime
from qgis.PyQt.QtGui import QColor

from support.geopackages import ask, assert_valid
from support.layers import make_layer, rows_of, run
from support.old_maps import (
    RISE,
    TURN,
    add_table,
    converted,
    dataset,
    execute,
    field,
    first_row,
    new_place,
    one_table,
    read,
)

ASKED = ("Name", "Type", "SubType", "Width", "Precision", "Default", "DomainName")
MATERIALS = {"1": "Betong", "2": "Plast"}


def register(path):
    source = dataset(path)
    source.SetMetadataItem("OWNER", "Simulated water works")
    for name in ("material", "unused"):
        source.AddFieldDomain(
            ogr.CreateCodedFieldDomain(name, "", ogr.OFTInteger, ogr.OFSTNone, MATERIALS)
        )
    fields = [
        field("material", ogr.OFTInteger, DomainName="material", Nullable=False, Default="2"),
        field("number", Width=8, Unique=True, Default="'it''s'"),
        field("inspected", ogr.OFTDateTime),
        field("built", ogr.OFTDate),
        field("details", SubType=ogr.OFSTJSON),
        field("sealed", ogr.OFTInteger, SubType=ogr.OFSTBoolean),
        field("rings", ogr.OFTInteger, SubType=ogr.OFSTInt16),
        field("width", ogr.OFTReal, SubType=ogr.OFSTFloat32, AlternativeName="Width in metres"),
        field("photo", ogr.OFTBinary),
        field("remark", Width=4),
        field("turned", ogr.OFTReal),
    ]
    full = {"id": 7, "wkt": "POINT (100 200)", "material": 1, "number": "B1", "rings": -3}
    full |= {"inspected": "2019/11/05 08:15:30.250-0330", "built": "1962/04/01", "sealed": 1}
    full |= {"details": '{"a": [1, null]}', "width": 0.625, "photo": b"\0\xff", "turned": 10.0}
    rows = [{**full, "remark": "mycket längre än fyra"}, {"id": 9, "material": 2, "number": ""}]
    add_table(source, "wells", rows, fields=fields).SetMetadataItem("SURVEYED", "1974")
    return path


def structure(path, table=0):
    source = gdal.OpenEx(str(path))
    layer = source.GetLayer(table)
    fields = [
        [*(getattr(one, f"Get{what}")() for what in ASKED), one.IsNullable(), one.IsUnique()]
        for one in layer.schema
    ]
    domain = source.GetFieldDomain("material")
    facts = layer.GetFIDColumn(), layer.GetGeometryColumn(), layer.GetMetadataItem("SURVEYED")
    return fields, facts, domain and domain.GetEnumeration()


@pytest.mark.parametrize("how", ["path", "layer", "one", "joined"])
@pytest.mark.parametrize("name", ["wells.gpkg", "wells.gdb"])
def test_only_the_geometry_and_the_named_field_differ(tmp_path, plane, name, how):
    old, new = register(tmp_path / name), tmp_path / "new.gpkg"
    options = {"MODEL": plane, "ANGLE_FIELDS": "turned", "OUTPUT": str(new)}
    if how == "joined":
        one_table(new, [{"wkt": "POINT (1 1)"}])
        options["OUTPUT"] = f"ogr:dbname='{new}' table=\"wells\" (geom)"
    if how in ("one", "joined"):
        run("transform_layer", INPUT=str(old), **options)
    else:
        layer = str(old) if how == "path" else QgsVectorLayer(str(old), "wells")
        run("transform_layers", LAYERS=[layer], **options)
    table = "new" if how == "one" else "wells"
    before, after = read(old), read(new, table)
    assert after[7].pop("points")[0] == pytest.approx(new_place(*before[7].pop("points")[0]))
    assert after[7].pop("turned") == pytest.approx(before[7].pop("turned") + TURN)
    assert after == before
    if name == "a.gpkg":
        assert structure(new, table) == structure(old) and structure(old)[2] == MATERIALS
        assert ask(new, f"SELECT inspected FROM {table}")[0] == ("2019-11-05T08:15:30.250-03:30",)
    else:
        subprocess.run(["ogr2ogr", str(tmp_path / "gdal.gpkg"), str(old)], check=True)
        assert structure(new, table) == structure(tmp_path / "gdal.gpkg")
    if (name, how) == ("a.gdb", "path"):
        aliases = "SELECT name FROM gpkg_data_columns WHERE column_name = 'width'"
        assert ask(new, aliases) == [("Width in metres",)]
    if how == "path":
        source = gdal.OpenEx(str(new))
        assert source.GetFieldDomain("unused").GetEnumeration() == MATERIALS
        assert source.GetMetadataItem("OWNER") == gdal.OpenEx(str(old)).GetMetadataItem("OWNER")


def test_json_overlong_text_and_times_reach_a_temporary_layer(tmp_path, plane):
    old = str(register(tmp_path / "a.gpkg"))
    row = rows_of(run("transform_layer", INPUT=old, MODEL=plane, OUTPUT="memory:")["OUTPUT"])[0]
    assert row["remark"] == "mycket längre än fyra"
    assert row["details"] in ({"a": [1, None]}, '{"a": [1, null]}')
    assert row["inspected"] == QDateTime(
        QDate(2019, 11, 5), QTime(11, 45, 30, 250), Qt.TimeSpec.UTC
    )
    assert (row["fid"], row["sealed"], bytes(row["photo"])) == (7, True, b"\0\xff")
    execute(old, "ALTER TABLE wells DROP photo; ALTER TABLE wells DROP inspected")
    path = run("transform_layer", INPUT=old, MODEL=plane, OUTPUT=str(tmp_path / "b.shp"))["OUTPUT"]
    assert first_row(path)["remark"] == "mycket längre än fyra"


def test_lists_and_maps_become_json(tmp_path, plane):
    fields = [field("owners", ogr.OFTStringList), field("at", ogr.OFTTime)]
    rows = [{"wkt": "POINT (1 2)", "owners": ["a,b", "ö"], "at": "12:30:05"}]
    listed = one_table(tmp_path / "listed.geojson", rows, fields=fields)
    held = QgsVectorLayer(str(register(tmp_path / "a.gpkg")), "held")
    held.startEditing()
    held.deleteFeature(9)
    new, log = converted([listed, held], plane, IGNORE_CRS=True)
    assert json.loads(first_row(new, "listed")["owners"]) == ["a,b", "ö"]
    assert first_row(new, "listed")["at"] == "12:30:05" and log.warned("become text", "owners, at")
    assert rows_of(f"{new}|layername=held")[0]["details"] == rows_of(held)[0]["details"]
    held.rollBack()


def test_keys_checks_and_indexes_are_kept_or_named(tmp_path, height):
    path = one_table(tmp_path / "wells.gpkg", [{"wkt": "POINT Z (1 2 3)"}], ogr.wkbPoint25D)
    execute(
        path,
        """ALTER TABLE wells ADD cover INTEGER DEFAULT 4 CHECK (cover <= 4);
        CREATE TABLE visits (id INTEGER PRIMARY KEY,
            well INTEGER REFERENCES wells ON DELETE CASCADE,
            day TEXT DEFAULT (date('now')), grade TEXT CHECK (grade IN ('a)', 'b')),
            UNIQUE (well, day));
        CREATE INDEX by_grade ON visits (grade);
        CREATE TRIGGER stamp AFTER INSERT ON visits BEGIN SELECT 1; END;
        INSERT INTO visits (well, grade) VALUES (1, 'b');""",
    )
    other = make_layer([{"wkt": "PointZ (1 2 3)"}], "PointZ", name="wells")
    new, log = converted([other, path], height, HEIGHT_FIELDS="cover")
    assert ask(new, "SELECT * FROM visits") == ask(path, "SELECT * FROM visits")
    assert ask(new, "PRAGMA table_info(visits)")[1:] == ask(path, "PRAGMA table_info(visits)")[1:]
    link = ask(new, "PRAGMA foreign_key_list(visits)")[0]
    assert (link[2], link[3], link[6]) == ("wells_2", "well", "CASCADE")
    assert {row[3] for row in ask(new, "PRAGMA index_list(visits)")} == {"c", "u"}
    with pytest.raises(Exception, match="CHECK constraint"):
        execute(new, "UPDATE visits SET grade = 'c'")
    assert first_row(new, "wells_2")["cover"] == pytest.approx(4 + RISE)
    assert log.warned("not kept", "stamp") and log.warned("not kept", "cover <= 4")
    assert_valid(new)


@pytest.mark.parametrize("parent", [5, 6])
def test_a_relationship_becomes_a_foreign_key_if_it_holds(tmp_path, plane, parent):
    source = dataset(tmp_path / "a.gdb")
    add_table(source, "wells", [{"wkt": "POINT (1 2)", "number": 5}])
    add_table(source, "visits", [{"well": parent}], ogr.wkbNone)
    del source
    source = gdal.OpenEx(str(tmp_path / "a.gdb"), gdal.OF_VECTOR | gdal.OF_UPDATE)
    link = gdal.Relationship("visited", "wells", "visits", gdal.GRC_ONE_TO_MANY)
    link.SetLeftTableFields(["number"])
    link.SetRightTableFields(["well"])
    link.SetRelatedTableType("feature")
    assert source.AddRelationship(link)
    del source
    new, log = converted([tmp_path / "a.gdb"], plane)
    links = [row[2:5] for row in ask(new, "PRAGMA foreign_key_list(visits)")]
    assert links == [("wells", "well", "number")] * (parent == 5)
    assert log.warned("relationships", "visited") == (parent != 5)
    assert ask(new, "PRAGMA foreign_key_check") == []


def test_a_relation_of_many_to_many_is_kept(tmp_path, plane):
    path = one_table(tmp_path / "wells.gpkg", [{"wkt": "POINT (1 2)"}] * 2)
    execute(
        path,
        """CREATE TABLE pairs (base_id INTEGER NOT NULL, related_id INTEGER NOT NULL);
        INSERT INTO pairs VALUES (1, 2);
        CREATE TABLE gpkgext_relations (id INTEGER PRIMARY KEY, base_table_name,
            base_primary_column, related_table_name, related_primary_column, relation_name,
            mapping_table_name);
        INSERT INTO gpkgext_relations
            VALUES (1, 'wells', 'fid', 'wells', 'fid', 'features', 'pairs');""",
    )
    new, _ = converted([path], plane)
    for query in ("SELECT * FROM gpkgext_relations", "SELECT base_id, related_id FROM pairs"):
        assert ask(new, query) == ask(path, query)
    source = gdal.OpenEx(new)
    assert len(source.GetRelationshipNames()) == 1


def test_two_domains_of_one_name_stay_apart(tmp_path, plane):
    first, second = register(tmp_path / "a.gpkg"), register(tmp_path / "b.gpkg")
    execute(second, "UPDATE gpkg_data_column_constraints SET description = 'Trä'")
    source = gdal.OpenEx(converted([first, second], plane)[0])
    names = (source.GetLayer(at).schema[0].GetDomainName() for at in (0, 1))
    assert [source.GetFieldDomain(n).GetEnumeration()["1"] for n in names] == ["Betong", "Trä"]


@pytest.mark.parametrize("as_layer", [False, True])
def test_every_stored_style_and_the_layers_metadata_are_kept(tmp_path, plane, as_layer):
    path = one_table(tmp_path / "a.gpkg", [{"wkt": "POINT (1 2)"}])
    layer = QgsVectorLayer(path, "a")
    for name, colour in (("day", "#ffee00"), ("night", "#001144")):
        layer.renderer().symbol().setColor(QColor(colour))
        layer.saveStyleToDatabase(name, f"for the {name}", name == "day", "")
    metadata = layer.metadata()
    metadata.setAbstract("Simulated")
    layer.setMetadata(metadata)
    if not as_layer:
        layer.saveNamedMetadata(str(tmp_path / "a.qmd"))
    new, _ = converted([layer if as_layer else path], plane)
    query = "SELECT styleName, description, styleQML, styleSLD FROM layer_styles"
    assert {*ask(path, query)} <= {*ask(new, query)}
    result = QgsVectorLayer(new)
    assert result.renderer().symbol().color().name() == ("#001144" if as_layer else "#ffee00")
    assert result.metadata().abstract() == "Simulated"
    assert_valid(new)


def test_what_arcgis_has_written_about_a_table_is_kept(tmp_path, plane):
    text, source = (
        "<metadata><abstract>Mätt 1974</abstract></metadata>",
        dataset(tmp_path / "a.gdb"),
    )
    add_table(source, "wells", [{"wkt": "POINT (1 2)"}], options=[f"DOCUMENTATION={text}"])
    del source
    new, _ = converted([tmp_path / "a.gdb"], plane)
    assert (text,) in ask(new, "SELECT metadata FROM gpkg_metadata")


def test_a_domain_of_old_heights_is_named(tmp_path, height):
    source = dataset(tmp_path / "a.gpkg")
    limits = ogr.CreateRangeFieldDomain("low", "", ogr.OFTReal, ogr.OFSTNone, 0, True, 10, True)
    source.AddFieldDomain(limits)
    fields = [field(name, ogr.OFTReal, DomainName="low") for name in ("invert", "depth")]
    add_table(source, "a", [{"wkt": "POINT (1 2)", "invert": 9.9, "depth": 2.0}], fields=fields)
    del source
    _, log = converted([tmp_path / "a.gpkg"], height, HEIGHT_FIELDS="invert")
    assert log.warned("their domains are not", ": invert.")
