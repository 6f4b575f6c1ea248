"""Every table of a source comes through, and whatever does not is named."""

import shutil
from pathlib import Path

import pytest
from osgeo import gdal, ogr
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingUtils,
    QgsVectorLayer,
)

from stomnat.plugin.host.compat import make_field
from support.geopackages import ask, assert_valid
from support.layers import make_layer, rows_of, run
from support.old_maps import (
    add_table,
    converted,
    dataset,
    execute,
    field,
    first_row,
    new_place,
    one_table,
    read,
    table_names,
)
from support.transformation_layers import Log

PLACES = {"wells": (100, 200), "lamps": (300, 50), "trees": (640, 700)}


def town(path, *options):
    source = dataset(path, *options)
    for name, (east, north) in PLACES.items():
        add_table(source, name, [{"wkt": f"POINT ({east} {north})", "kind": name}])
    add_table(source, "codes", [{"code": "007"}], ogr.wkbNone)
    return path


@pytest.mark.parametrize("algorithm", ["transform_layer", "transform_layers"])
@pytest.mark.parametrize("name", ["a.gpkg", "a.gdb", "a.gml", "a.sqlite", "spatialite.sqlite"])
def test_a_source_given_by_its_path_is_converted_whole(tmp_path, plane, name, algorithm):
    path = town(tmp_path / name, *["SPATIALITE=YES"] * name.startswith("spatialite"))
    new, log = tmp_path / "new.gpkg", Log()
    given = {"INPUT": str(path)} if algorithm == "transform_layer" else {"LAYERS": [str(path)]}
    run(algorithm, log, **given, MODEL=plane, OUTPUT=str(new))
    assert table_names(new) == sorted([*PLACES, "codes"])
    for table, place in PLACES.items():
        ((key, row),) = read(new, table).items()
        assert (row["kind"], [key]) == (table, list(read(path, table)))
        assert row["points"][0][:2] == pytest.approx(new_place(*place), abs=1e-3)
    assert first_row(new, "codes")["code"] == "007"
    assert len(log.warnings) == 1 and log.warned("codes", "copied unchanged")
    assert_valid(new)


@pytest.mark.parametrize("name", ["a.gpkg", "spatialite.sqlite"])
def test_a_table_that_is_named_nearly_like_the_databases_own_is_converted(tmp_path, plane, name):
    names = ["se_bus_styles", "vector_layers_1998", "wms_get_points"]
    source = dataset(tmp_path / name, *["SPATIALITE=YES"] * name.startswith("spatialite"))
    for table in names:
        add_table(source, table, [{"wkt": "POINT (100 200)"}])
    del source
    assert table_names(converted([str(tmp_path / name)], plane)[0]) == names


def test_the_report_tells_apart_tables_of_one_name_by_their_files(tmp_path, plane):
    paths = [str(town(tmp_path / name)) for name in ("north.gpkg", "south.sqlite")]
    files = {"OUTPUT": str(tmp_path / "new.gpkg"), "REPORT": str(tmp_path / "report.html")}
    run("transform_layers", LAYERS=paths, MODEL=plane, **files)
    report = Path(files["REPORT"]).read_text(encoding="utf-8")
    assert "wells (north.gpkg)" in report and "wells (south.sqlite)" in report


def test_a_folder_of_shapefiles_is_a_source(tmp_path, plane):
    (tmp_path / "map").mkdir()
    for name in PLACES:
        one_table(tmp_path / "map" / f"{name}.shp", [{"wkt": "POINT (1 2)", "n": 1}] * 2)
    new, _ = converted([tmp_path / "map"], plane)
    assert {name: list(read(new, name)) for name in table_names(new)} == {n: [0, 1] for n in PLACES}


@pytest.mark.parametrize("zipped", [False, True])
def test_what_gdal_passes_over_in_a_folder_is_named(tmp_path, plane, zipped):
    folder = tmp_path / "map"
    (folder / "older").mkdir(parents=True)
    for name in ("wells.shp", "lamps.shp", "damaged.shp", "wells.tab", "older/a.shp"):
        one_table(folder / name, [{"wkt": "POINT (1 2)", "n": 1}])
    (folder / "damaged.shx").unlink()
    (folder / "lamps.cpg").write_text("UTF-8")
    new, log = converted([shutil.make_archive(folder, "zip", folder) if zipped else folder], plane)
    assert table_names(new) == ["lamps", "wells"]
    assert log.warned("left out: damaged.dbf, damaged.shp, older, wells.tab.")


def test_a_table_that_a_database_lists_but_has_lost_is_named(tmp_path, plane):
    package, folder = town(tmp_path / "a.gpkg"), town(tmp_path / "a.gdb")
    execute(package, "DROP TABLE codes")
    max(folder.glob("*.gdbtable")).unlink()
    for source in (package, folder):
        new, log = converted([source], plane)
        assert table_names(new) == sorted(PLACES) and log.warned("left out: codes.")


def test_an_output_of_one_layer_names_those_that_are_left_out(tmp_path, plane):
    log, path = Log(), str(town(tmp_path / "a.sqlite"))
    result = run("transform_layer", log, INPUT=path, MODEL=plane, OUTPUT="memory:")["OUTPUT"]
    assert [row["kind"] for row in rows_of(result)] == ["wells"]
    assert log.warned("left out", "lamps", "trees", "codes")


def test_the_only_table_of_a_path_is_named_after_the_file_as_in_the_first_release(tmp_path, plane):
    source = dataset(tmp_path / "town.gpkg")
    layer = source.CreateLayer("houses", None, ogr.wkbPoint)
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(ogr.CreateGeometryFromWkt("POINT (10 10)"))
    layer.CreateFeature(feature)
    del feature, layer, source
    new, log = converted([tmp_path / "town.gpkg"], plane)
    assert table_names(new) == ["town"] and log.warned("only table, 'houses'")


@pytest.mark.parametrize("options", [(), ("SPATIALITE=YES",)])
def test_a_second_geometry_column_becomes_a_table_with_the_same_ids(tmp_path, plane, options):
    source = dataset(tmp_path / "plots.sqlite", *options)
    layer = source.CreateLayer("plots", None, ogr.wkbNone)
    layer.CreateGeomField(ogr.GeomFieldDefn("border", ogr.wkbLineString))
    layer.CreateGeomField(ogr.GeomFieldDefn("middle", ogr.wkbPoint25D))
    layer.CreateField(field("name, in full"))
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetFID(17)
    feature.SetField(0, "Ekhagen 1:4")
    for at, wkt in enumerate(["LINESTRING (10 10, 90 10)", "POINT Z (50 40 3)"]):
        feature.SetGeomField(at, ogr.CreateGeometryFromWkt(wkt))
    layer.CreateFeature(feature)
    del feature, layer, source
    new, log = converted([tmp_path / "plots.sqlite"], plane)
    assert table_names(new) == ["plots", "plots_middle"]
    for table, place in (("plots", (10, 10)), ("plots_middle", (50, 40, 3))):
        row = read(new, table)[17]
        assert row["points"][0] == pytest.approx(new_place(*place[:2]) + place[2:])
        assert row["name, in full"] == "Ekhagen 1:4"
    assert log.warned("geometry column middle")


def test_rasters_views_and_strays_in_a_geopackage_are_named(tmp_path, plane):
    path = town(tmp_path / "a.gpkg")
    source = gdal.OpenEx(str(path), gdal.OF_UPDATE | gdal.OF_VECTOR)
    add_table(source, "county", [{"wkt": "POINT (500000 7000000)"}])
    del source
    photo = gdal.GetDriverByName("MEM").Create("", 4, 4)
    photo.SetGeoTransform((0, 1, 0, 4, 0, -1))
    options = ["APPEND_SUBDATASET=YES", "RASTER_TABLE=photo"]
    gdal.GetDriverByName("GPKG").CreateCopy(str(path), photo, options=options)
    execute(path, "CREATE VIEW kinds AS SELECT kind FROM wells; CREATE TABLE loose (note TEXT)")
    before = path.read_bytes()
    new, log = converted([path], plane)
    assert table_names(new) == sorted([*PLACES, "codes", "county", "kinds", "loose"])
    assert log.warned("rasters", "photo") and log.warned("kinds", "view")
    assert log.warned("county", "nowhere near", "copied unchanged")
    assert first_row(new, "county")["points"] == [(500_000, 7_000_000)]
    assert ask(new, "SELECT srs_id = 3011 FROM gpkg_contents WHERE table_name = 'county'") == [(0,)]
    assert path.read_bytes() == before


def pipes(path):
    rows = [{"id": 10 * n, "wkt": f"POINT ({n} 5)", "size": n} for n in range(1, 6)]
    size = field("size", ogr.OFTInteger, Nullable=False)
    return QgsVectorLayer(one_table(path, rows, fields=[size]), "pipes")


@pytest.mark.parametrize("name", ["a.gpkg", "a.sqlite"])
def test_a_filter_and_virtual_fields_are_followed_and_stated(tmp_path, plane, name):
    layer = pipes(tmp_path / name)
    layer.setSubsetString("size > 3")
    layer.addExpressionField("size * 2", make_field("twice", int))
    report = tmp_path / "report.html"
    new, log = converted([layer], plane, REPORT=str(report))
    assert {key: row["twice"] for key, row in read(new).items()} == {40: 8, 50: 10}
    assert ask(new, "SELECT \"notnull\" FROM pragma_table_info('pipes') WHERE name = 'size'") == [
        (1,)
    ]
    assert log.warned("filter", "size > 3") and log.warned("virtual", "twice")
    assert "size &gt; 3" in report.read_text("utf-8")


def test_unsaved_edits_are_included_and_stated_and_old_ids_stay(tmp_path, plane):
    layer = pipes(tmp_path / "a.gpkg")
    layer.startEditing()
    layer.deleteFeature(20)
    layer.changeAttributeValue(30, layer.fields().indexOf("size"), 33)
    feature = QgsFeature(layer.fields())
    feature.setAttributes([None, 6])
    feature.setGeometry(QgsGeometry.fromWkt("Point (6 5)"))
    layer.addFeature(feature)
    new, log = converted([layer], plane)
    layer.rollBack()
    sizes = {key: row["size"] for key, row in read(new).items()}
    assert sizes == {10: 1, 30: 33, 40: 4, 50: 5, 51: 6}
    assert log.warned("unsaved edits") and log.warned("no domains", "size")


def test_layers_of_other_providers_keep_their_feature_ids(tmp_path, plane):
    held = make_layer([{"n": n, "wkt": "Point (1 2)"} for n in range(3)], "Point", name="held")
    held.dataProvider().deleteFeatures([2])
    (tmp_path / "a.csv").write_text("n,e_pos,n_pos\n7,10,20\n8,30,40\n")
    uri = f"{(tmp_path / 'a.csv').as_uri()}?xField=e_pos&yField=n_pos"
    listed = QgsVectorLayer(uri, "listed", "delimitedtext")
    new, _ = converted([held, listed], plane, COORDINATE_FIELDS="e_pos:n_pos")
    for layer in (held, listed):
        expected = {one.id(): one["n"] for one in layer.getFeatures()}
        assert {key: row["n"] for key, row in read(new, layer.name()).items()} == expected
    row = first_row(new, "listed")
    assert (row["e_pos"], row["n_pos"]) == row["points"][0] == pytest.approx(new_place(10, 20))


def test_a_spatialite_layer_keeps_its_rules_and_names_its_triggers(tmp_path, plane):
    path = town(tmp_path / "a.sqlite", "SPATIALITE=YES")
    execute(path, "CREATE TRIGGER stamp AFTER DELETE ON lamps BEGIN SELECT 1; END")
    layer = QgsVectorLayer(f"dbname='{path}' table=\"lamps\" (GEOMETRY)", "lamps", "spatialite")
    new, log = converted([layer], plane)
    assert first_row(new)["points"] == [pytest.approx(new_place(*PLACES["lamps"]))]
    assert len(log.warnings) == 1 and log.warnings[0].endswith("not kept: stamp.")
    assert converted([QgsVectorLayer(str(path))], plane)[1].warned("first layer", "lamps, trees")


@pytest.mark.parametrize(("values", "ids"), [([70, 5], [5, 70]), ([7, 7], [0, 1])])
def test_a_field_named_fid_is_the_row_id_unless_it_repeats(tmp_path, plane, values, ids):
    path = one_table(tmp_path / "a.shp", [{"wkt": "POINT (1 2)", "fid": one} for one in values])
    new = run("transform_layer", INPUT=path, MODEL=plane, OUTPUT=str(tmp_path / "b.gpkg"))["OUTPUT"]
    assert list(read(new)) == ids
    assert sorted(row["fid"] for row in rows_of(new)) == sorted(values)


def shapefile(path, encoding, name, texts):
    """With no code page declared."""
    rows = [{"wkt": "POINT (1 2)", "#" * 10: str(at) * 20} for at in range(len(texts))]
    table = Path(one_table(path, rows)).with_suffix(".dbf")
    data = table.read_bytes().replace(b"#" * 10, name.encode(encoding).ljust(10, b"\0"))
    for at, text in enumerate(texts):
        data = data.replace(b"%d" % at * 20, text.encode(encoding).ljust(20))
    table.write_bytes(data[:29] + b"\0" + data[30:])
    return str(path)


@pytest.mark.parametrize("as_layer", [False, True])
@pytest.mark.parametrize(
    ("encoding", "said"), [("CP1252", "Windows-1252"), ("UTF-8", "UTF-8"), ("CP850", "CP850")]
)
def test_an_undeclared_code_page_is_found_and_stated(tmp_path, plane, encoding, said, as_layer):
    path = shapefile(tmp_path / "a.shp", encoding, "FÖRE", ["Älvsjö gård", "Vid ån", "plain"])
    new, log = converted([QgsVectorLayer(path, "a") if as_layer else path], plane)
    held = run("transform_layer", INPUT=path, MODEL=plane, OUTPUT="memory:")["OUTPUT"]
    for rows in (read(new).values(), rows_of(held)):
        assert [row["FÖRE"] for row in rows] == ["Älvsjö gård", "Vid ån", "plain"]
    assert len(log.warnings) == 1 and log.warned("code page", said)


def test_a_stray_byte_or_a_cut_letter_spoils_no_other_text(tmp_path, plane):
    path = shapefile(tmp_path / "a.shp", "UTF-8", "name", ["Ån", "Ön", "Än", "Gård ?n", "Sj!"])
    table = tmp_path / "a.dbf"
    table.write_bytes(table.read_bytes().replace(b"?n", b"\xf6n").replace(b"j!", b"j\xc3"))
    new, log = converted([path], plane)
    assert [row["name"] for row in read(new).values()] == ["Ån", "Ön", "Än", "Gård ön", "Sj"]
    assert log.warned("UTF-8 + Windows-1252")


def test_the_code_page_that_the_user_chose_goes_before_a_guess(tmp_path, plane):
    path = shapefile(tmp_path / "a.shp", "CP1250", "town", ["Łódź"])
    (tmp_path / "a.cpg").write_text("1250")
    new, log = converted([path], plane, "declared.gpkg")
    assert (first_row(new)["town"], log.warnings) == ("Łódź", [])
    (tmp_path / "a.cpg").unlink()
    layer = QgsVectorLayer(path, "a")
    layer.setProviderEncoding("windows-1250")
    assert first_row(converted([layer], plane)[0])["town"] == "Łódź"


@pytest.mark.parametrize("algorithm", ["transform_layer", "transform_layers"])
def test_a_dry_run_reports_what_the_real_one_does_and_writes_no_data(tmp_path, plane, algorithm):
    path, out = str(town(tmp_path / "a.gdb")), tmp_path / "out"
    given = {"INPUT": path} if algorithm == "transform_layer" else {"LAYERS": [path]}
    given |= {"MODEL": plane, "OUTPUT": str(out / "new.gpkg"), "REPORT": str(out / "r.html")}
    dry = run(algorithm, **given, DRY_RUN=True)
    assert [one.name for one in out.iterdir()] == ["r.html"] and "OUTPUT" not in dry
    text = (out / "r.html").read_text("utf-8")
    real = run(algorithm, **given)
    assert dry["WARNINGS_TEXT"] == real["WARNINGS_TEXT"] != ""
    assert "dry run" in text and "dry run" not in (out / "r.html").read_text("utf-8")
    for name, (east, north) in PLACES.items():
        shift = abs(complex(*new_place(east, north)) - complex(east, north))
        assert name in text and f"{shift:.3f}" in text


@pytest.mark.parametrize("fault", ["cancel", "damage"])
def test_a_cancel_or_a_damaged_geometry_leaves_nothing_behind(tmp_path, plane, fault):
    path = town(tmp_path / "a.gpkg")
    if fault == "damage":
        for (name,) in ask(path, "SELECT name FROM sqlite_master WHERE name LIKE '%trees%update%'"):
            execute(path, f"DROP TRIGGER {name}")
        execute(path, "UPDATE trees SET geom = substr(geom, 1, 20)")
    scratch = Path(QgsProcessingUtils.tempFolder())
    before = {*tmp_path.iterdir(), *scratch.iterdir()}
    options = {"LAYERS": [str(path)], "MODEL": plane, "OUTPUT": str(tmp_path / "new.gpkg")}
    if fault == "damage":
        with pytest.raises(QgsProcessingException, match="'trees'"):
            run("transform_layers", **options)
    else:
        registry = QgsApplication.processingRegistry()
        algorithm = registry.createAlgorithmById("stomnat:transform_layers")
        assert algorithm.run(options, QgsProcessingContext(), Log(cancel_at=30)) == ({}, True)
    left = {*tmp_path.iterdir(), *scratch.iterdir()} - before
    assert [one for one in left if not one.name.startswith("a.gpkg")] == []


def test_signs_in_paths_and_names_stay_text(tmp_path, plane):
    folder = tmp_path / "å 100% #1's"
    folder.mkdir()
    source = dataset(folder / "a.gpkg")
    for name in ("moved", "select", 'it\'s "new"'):
        add_table(source, name, [{"wkt": "POINT (1 2)", 'a"b': 4.0, "c0": "x"}])
    del source
    new, _ = converted([folder / "a.gpkg"], shutil.copy(plane, folder), ANGLE_FIELDS='a"b')
    assert [first_row(new, name)['a"b'] for name in table_names(new)] == pytest.approx([16] * 3)


@pytest.mark.parametrize("with_exceptions", [False, True])
def test_a_shapefile_that_is_cut_short_is_refused_however_gdal_reports_errors(
    tmp_path, plane, with_exceptions
):
    rows = [{"wkt": f"POINT ({at} 5)", "number": at} for at in range(30)]
    whole = one_table(tmp_path / "whole.shp", [*rows, {"number": 30}])
    cut = Path(one_table(tmp_path / "cut.shp", rows))
    cut.write_bytes(cut.read_bytes()[:600])
    switch = {False: gdal.DontUseExceptions, True: gdal.UseExceptions}
    before = bool(gdal.GetUseExceptions())
    switch[with_exceptions]()
    try:
        assert len(read(converted([whole], plane)[0])) == 31
        with pytest.raises(QgsProcessingException, match="could not be read whole"):
            converted([cut], plane)
    finally:
        switch[before]()
