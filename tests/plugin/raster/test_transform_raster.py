"""transform_raster, against where points land and what the rasters were made to hold."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, osr
from pyproj import Transformer
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingException,
    QgsRasterLayer,
)

from stomnat.engine.transform import FitMethod, Interpolation, Systems
from support.control_points import ORIGIN, lattice, model_of, named, turned
from support.layers import run
from support.rasters import (
    PLACES,
    TURN,
    bending,
    centres,
    converted,
    has_data,
    places_in,
    places_of,
    rise_at,
    rising,
    saved,
    to_new,
    turning,
    write_raster,
)
from support.transformation_layers import SWEREF, Log, point_layer

RANDOM = np.random.default_rng(1)
PHOTO = RANDOM.integers(0, 256, (3, 200, 200), dtype=np.uint8)
PHOTO[:, 50:150, 50:150] = 0
CLASSES = np.kron(RANDOM.choice([0, 10, 200], (20, 20)), np.ones((10, 10))).astype(np.uint8)
NORTH_UP = (0, 5, 0, 1000, 0, -5)


def ramp(path, size=200, place=NORTH_UP, **more):
    """Each pixel holds its own column and row, so that a new pixel tells where it came from."""
    return write_raster(path, np.moveaxis(centres(size, size), -1, 0), place, **more)


def misses(result, move, size=200, place=NORTH_UP):
    """In pixels, between each new pixel and a point that starts where its value came from."""
    origins = np.moveaxis(result.ReadAsArray(), 0, -1)
    assert has_data(result).sum() == pytest.approx(size**2, rel=0.02)
    inner = ((origins > 1) & (origins < size - 1)).all(axis=-1)
    apart = move(places_of(origins[inner], place)) - places_in(result)[inner]
    return np.hypot(*apart.T) / result.GetGeoTransform()[1]


def old_places(result):
    return turned(places_in(result) - ORIGIN, -TURN)


def opacities(layer):
    """As drawn in a corner and in the middle."""
    drawn = layer.renderer().block(1, layer.extent(), 50, 50)
    return drawn.color(0, 0) >> 24, drawn.color(25, 25) >> 24


def within(places, low=0, high=1000):
    return ((places > low) & (places < high)).all(axis=-1)


@pytest.mark.parametrize(
    ("interpolation", "noise", "area", "size"),
    [
        (Interpolation.TRIANGLES, 0.05, 1000, 200),
        (Interpolation.TRIANGLES, 0.002, 60, 1200),
        (Interpolation.TRIANGLES, 0.4, 60, 1200),
        (Interpolation.NATURAL_NEIGHBOUR, 0.1, 20, 400),
        (Interpolation.THIN_PLATE_SPLINE, 0.1, 20, 400),
    ],
)
def test_every_pixel_lands_where_a_point_does(tmp_path, interpolation, noise, area, size):
    model, place = bending(noise, interpolation, area), (0, area / size, 0, area, 0, -area / size)
    source, output = ramp(tmp_path / "old.tif", size, place), str(tmp_path / "new.tif")
    results = run("transform_raster", INPUT=source, MODEL=saved(tmp_path, model), OUTPUT=output)
    largest = misses(gdal.Open(output), model.forward, size, place).max()
    # The run checks a sample of the pixels, so it may overlook the lattice's 0.01.
    assert largest < 0.05 and results["ERROR_PIXELS"] == pytest.approx(largest, abs=0.01)


def test_a_sliver_between_the_nodes_of_the_lattice_is_found(tmp_path):
    random, place = np.random.default_rng(4), (0, 0.02, 0, 30, 0, -0.02)
    old = 30 * np.vstack([lattice(2, 2, 1.2) - 0.1, random.uniform(0, 1, (60, 2))])
    model = model_of(named(old, to_new(old) + random.normal(0, 0.003, old.shape)))
    result = converted(ramp(tmp_path / "old.tif", 1500, place), saved(tmp_path, model))
    assert misses(result, model.forward, 1500, place).max() < 0.05


def test_a_bright_spot_lands_where_a_point_there_does(tmp_path):
    place = (0, 1, 0, 1000, 0, -1)
    squares = ((places_of(centres(1000, 1000), place) - [700, 300]) ** 2).sum(axis=2)
    source = write_raster(tmp_path / "old.tif", np.exp(-squares / 50).astype("f4"), place)
    result = converted(source, turning(tmp_path))
    weights = np.nan_to_num(result.ReadAsArray()).astype(float).ravel()
    spot = np.average(places_in(result).reshape(-1, 2), axis=0, weights=weights)
    assert np.hypot(*(spot - to_new([700, 300]))) < 0.005


def test_pointwise_affine_needs_no_inverse_and_its_gaps_are_filled_and_reported(tmp_path):
    model, log = bending(0.3, Interpolation.POINTWISE_AFFINE), Log()
    result = converted(ramp(tmp_path / "old.tif"), saved(tmp_path, model), log)
    off = misses(result, model.forward)
    assert np.quantile(off, 0.98) < 0.05 and off.max() < 0.3
    with pytest.raises(QgsProcessingException, match="no inverse"):
        converted(str(tmp_path / "new.tif"), saved(tmp_path, model), name="b.tif", INVERSE=True)


def test_the_inverse_takes_a_raster_back(tmp_path):
    model, place = bending(2), (ORIGIN[1], 5, 0, ORIGIN[0] + 1000, 0, -5)
    result = converted(ramp(tmp_path / "a.tif", place=place), saved(tmp_path, model), INVERSE=True)
    assert misses(result, model.inverse, place=place).max() < 0.05
    assert not result.GetProjection()


TILTED = (100, 3, 2, 600, 2, -3)
CORNERS = np.array([[0.0, 0], [200, 0], [0, 200], [200, 200]])


def by_control_points(dataset, _):
    rows = zip(places_of(CORNERS, TILTED).tolist(), CORNERS.tolist())
    dataset.SetGCPs([gdal.GCP(east, north, 0, *pixel) for (north, east), pixel in rows], "")


@pytest.mark.parametrize(
    ("place", "how"),
    [
        (TILTED, {}),
        ((0, 5, 0, 0, 0, 5), {}),
        (None, {"edit": by_control_points}),
        (TILTED, {"options": ["PROFILE=BASELINE", "TFW=YES"]}),
        (NORTH_UP, {"edit": lambda file, _: file.SetMetadataItem("AREA_OR_POINT", "Point")}),
    ],
)
def test_any_kind_of_georeference_gives_a_raster_with_north_up(tmp_path, place, how):
    source = ramp(tmp_path / "old.tif", place=place, **how)
    (tmp_path / "old.tif.aux.xml").unlink(missing_ok=True)
    result = converted(source, turning(tmp_path))
    assert misses(result, to_new, place=place or TILTED).max() < 0.01
    assert result.GetGeoTransform()[2] == 0 and not result.GetGCPCount()
    assert result.GetSpatialRef().GetAuthorityCode(None) == "3011"
    kind = gdal.Open(source).GetMetadataItem("AREA_OR_POINT") or "Area"
    assert result.GetMetadataItem("AREA_OR_POINT") == kind


def test_a_raster_in_degrees_goes_through_a_model_that_reprojects(tmp_path):
    proj = Transformer.from_crs(4619, 3011)
    old, place = PLACES * [1e-4, 2e-4] + [59.3, 18.0], (18, 1e-3, 0, 59.4, 0, -5e-4)

    def true(places):
        return np.column_stack(proj.transform(*places.T)) + 3

    ids, model = list("ABCDE"), str(tmp_path / "model.json")
    layers = {"SOURCE": point_layer(ids, old, "EPSG:4619")}
    layers["TARGET"] = point_layer(ids, true(old), SWEREF)
    run("fit_transformation", **layers, REPROJECT=True, MODEL=model)
    result = converted(ramp(tmp_path / "old.tif", place=place), model)
    origins = np.moveaxis(result.ReadAsArray(), 0, -1)
    inner = within(origins, 1, 199)
    apart = true(places_of(origins[inner], place)) - places_in(result)[inner]
    assert inner.sum() > 38_000 and np.abs(apart).max() < 0.05 * 55


def test_black_stays_data_and_the_new_corners_are_empty(tmp_path):
    source = write_raster(tmp_path / "old.tif", PHOTO, options=["PHOTOMETRIC=RGB", "COMPRESS=LZW"])
    result = converted(source, turning(tmp_path))
    old = old_places(result)
    assert (has_data(result) == within(old)).all()
    assert not result.ReadAsArray()[:, within(old, 260, 740)].any()
    assert result.RasterCount == 3 and result.GetRasterBand(1).GetNoDataValue() is None
    assert result.GetRasterBand(3).GetColorInterpretation() == gdal.GCI_BlueBand
    assert result.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "LZW"
    assert result.GetGeoTransform()[1] == 5 and result.GetGeoTransform()[0] % 5 == 0


@pytest.mark.parametrize("kind", ["alpha", "mask", "no data"])
def test_a_hole_stays_a_hole_and_does_not_stain_its_edge(tmp_path, kind):
    values = np.full((4, 200, 200), 200, np.uint8)
    values[3], values[:, 50:150, 50:150] = 255, 0

    def edit(dataset, band):
        if kind == "alpha":
            dataset.GetRasterBand(4).SetColorInterpretation(gdal.GCI_AlphaBand)
        elif kind == "mask":
            dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
            band.GetMaskBand().WriteArray(values[3])
        for number in (1, 2, 3) if kind == "no data" else ():
            dataset.GetRasterBand(number).SetNoDataValue(0)

    source = write_raster(tmp_path / "old.tif", values[: 3 + (kind == "alpha")], edit=edit)
    result, before = converted(source, turning(tmp_path)), gdal.Open(source)
    old = old_places(result)
    assert (has_data(result) == within(old) & ~within(old, 250, 750)).all()
    assert (result.ReadAsArray()[:3, has_data(result)] == 200).all()
    assert result.GetRasterBand(1).GetMaskFlags() == before.GetRasterBand(1).GetMaskFlags()


def test_classes_keep_their_values_palette_and_names(tmp_path):
    def edit(dataset, band):
        palette, table = gdal.ColorTable(), gdal.RasterAttributeTable()
        palette.SetColorEntry(10, (1, 2, 3, 255))
        table.CreateColumn("slag", gdal.GFT_String, gdal.GFU_Name)
        table.SetValueAsString(0, 0, "åker")
        band.SetColorTable(palette)
        band.SetDefaultRAT(table)
        band.SetCategoryNames(["skog", "äng"])
        band.SetDescription("marktäcke")
        band.SetMetadata({"år": "1998", "STATISTICS_MEAN": "3"})

    source = write_raster(tmp_path / "old.tif", CLASSES, edit=edit)
    gdal.Open(source, gdal.GA_Update).SetMetadata({"blad": "7"}, "ARKIV")
    result = converted(source, turning(tmp_path))
    band, old = result.GetRasterBand(1), old_places(result)
    assert (has_data(result) == within(old)).all()
    north, east = old[within(old)].T
    expected = CLASSES[((1000 - north) // 5).astype(int), (east // 5).astype(int)]
    assert (band.ReadAsArray()[within(old)] == expected).all()
    assert band.GetColorTable().GetColorEntry(10) == (1, 2, 3, 255)
    assert band.GetCategoryNames() == ["skog", "äng"] and band.GetDescription() == "marktäcke"
    assert band.GetDefaultRAT().GetValueAsString(0, 0) == "åker"
    assert band.GetMetadataItem("år") == "1998" and band.GetMetadataItem("STATISTICS_MEAN") != "3"
    assert result.GetMetadata("ARKIV") == {"blad": "7"}


@pytest.mark.parametrize(
    ("values", "parameters", "mixed"),
    [
        (CLASSES, {}, False),
        (np.kron(7 * np.arange(400).reshape(20, 20), np.ones((10, 10))).astype("i4"), {}, False),
        (CLASSES, {"RESAMPLING": 3}, True),
        (CLASSES, {"CONTENT": 1}, True),
        (PHOTO[0] // 2 * 2, {}, True),
        (PHOTO[0] // 2 * 2, {"RESAMPLING": 1}, False),
    ],
)
def test_the_resampling_suits_the_data_unless_told(tmp_path, values, parameters, mixed):
    result = converted(write_raster(tmp_path / "a.tif", values), turning(tmp_path), **parameters)
    new = result.ReadAsArray()
    assert new.dtype == values.dtype and (not np.isin(new[has_data(result)], values).all()) == mixed


def test_a_bilevel_scan_stays_one_and_its_style_hides_the_corners(tmp_path):
    options = ["NBITS=1", "COMPRESS=CCITTFAX4"]
    source = write_raster(tmp_path / "old.tif", (CLASSES > 0).astype(np.uint8), options=options)
    result = converted(source, turning(tmp_path))
    assert result.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == "CCITTFAX4"
    assert (has_data(result) == within(old_places(result))).all()
    layer = QgsRasterLayer(str(tmp_path / "new.tif"))
    assert layer.renderer().type() == "paletted" and opacities(layer) == (0, 255)


@pytest.mark.parametrize(("lossless", "compression"), [(False, "YCbCr JPEG"), (True, "DEFLATE")])
def test_a_jpeg_with_a_world_file_stays_small_unless_told(tmp_path, lossless, compression):
    source = write_raster(tmp_path / "old.jpg", PHOTO, options=["WORLDFILE=YES"], driver="JPEG")
    log = Log()
    result = converted(source, turning(tmp_path), log, LOSSLESS=lossless)
    assert result.GetMetadataItem("COMPRESSION", "IMAGE_STRUCTURE") == compression
    assert log.warned("JPEG once more") != lossless
    assert (has_data(result) == within(old_places(result))).all()


@pytest.mark.parametrize(
    ("dtype", "count", "options"),
    [
        ("u1", 4, ["ALPHA=YES", "PHOTOMETRIC=RGB"]),
        ("u2", 4, ["ALPHA=YES", "PHOTOMETRIC=RGB"]),
        ("u1", 2, ["ALPHA=YES"]),
        ("u1", 4, ["PHOTOMETRIC=RGB", "ALPHA=UNSPECIFIED"]),
        ("u1", 4, ["PHOTOMETRIC=MINISBLACK"]),
        ("u2", 5, ["NBITS=12"]),
        ("i2", 1, ["COMPRESS=DEFLATE", "PREDICTOR=2"]),
        ("c8", 1, []),
    ],
)
def test_bands_keep_their_type_meaning_and_values(tmp_path, dtype, count, options):
    values = (
        np.ones((count, 200, 200), dtype) * np.arange(120, 120 + count, dtype=dtype)[:, None, None]
    )
    before = gdal.Open(write_raster(tmp_path / "old.tif", values, options=options))
    result = converted(str(tmp_path / "old.tif"), turning(tmp_path))
    inside = within(old_places(result))
    assert not has_data(result)[~inside].any()
    for number in range(1, count + 1):
        old, new = before.GetRasterBand(number), result.GetRasterBand(number)
        assert (new.DataType, new.GetColorInterpretation()) == (
            old.DataType,
            old.GetColorInterpretation(),
        )
        found = new.ReadAsArray()[inside]
        is_long_alpha = dtype == "u2" and new.GetColorInterpretation() == gdal.GCI_AlphaBand
        if is_long_alpha and int(gdal.VersionInfo()) >= 3130000 and (found == 122).all():
            pytest.xfail("this GDAL's warper gives 122 for a 16-bit alpha of 123")
        assert (found == 119 + number).all()


@pytest.mark.parametrize("empty", [np.nan, float(np.finfo("f4").min), -9999])
@pytest.mark.parametrize("declared", [True, False])
def test_no_data_in_heights_is_never_mixed_in(tmp_path, empty, declared):
    values = np.zeros((200, 200), "f4")
    values[50:150, 50:150] = empty
    edit = (lambda _, band: band.SetNoDataValue(empty)) if declared else None
    result = converted(write_raster(tmp_path / "old.tif", values, edit=edit), turning(tmp_path))
    old = old_places(result)
    assert (has_data(result) == within(old) & ~within(old, 250, 750)).all()
    assert not result.ReadAsArray()[has_data(result)].any()


@pytest.mark.parametrize("dtype", ["u1", "f4"])
def test_tiles_far_from_a_slanting_strip_are_empty(tmp_path, dtype):
    place, values = (0, 0.3, 0.3, 0, 0.3, -0.3), np.zeros((20, 2000), dtype)
    result = converted(
        write_raster(tmp_path / "a.tif", values, place), turning(tmp_path), CONTENT=1
    )
    assert has_data(result).sum() == pytest.approx(values.size, rel=0.01)


def test_a_gdal_that_misplaces_pixels_is_refused(tmp_path, monkeypatch):
    warp = gdal.Warp

    def half_a_pixel_off(part, *arguments, **options):
        part.SetMetadataItem("PIXEL_OFFSET", "0", "GEOLOCATION")
        return warp(part, *arguments, **options)

    monkeypatch.setattr(gdal, "Warp", half_a_pixel_off)
    with pytest.raises(QgsProcessingException, match="GDAL 3.6 or later"):
        converted(write_raster(tmp_path / "old.tif", PHOTO), turning(tmp_path))


def test_overviews_are_made_anew(tmp_path):
    source = write_raster(tmp_path / "old.tif", PHOTO)
    gdal.Open(source, gdal.GA_Update).BuildOverviews("NEAREST", [2, 4])
    result = converted(source, turning(tmp_path))
    band = result.GetRasterBand(1)
    assert band.GetOverviewCount() == 2
    assert band.GetOverview(0).ReadAsArray().mean() == pytest.approx(band.ReadAsArray().mean(), 0.1)


@pytest.mark.parametrize(
    ("dtype", "scale", "offset", "unit", "declared"),
    [("f4", 1, 0, "", True), ("i2", 0.01, 50, "m", True), ("i4", 1, 0, "cm", False)],
)
def test_a_height_model_changes_heights_in_place(tmp_path, dtype, scale, offset, unit, declared):
    values = RANDOM.integers(0, 300, (200, 200)).astype(dtype)
    values[:20] = -9999

    def edit(_, band):
        band.SetScale(scale), band.SetOffset(offset), band.SetUnitType(unit)
        if declared:
            band.SetNoDataValue(-9999)

    log, source = Log(), write_raster(tmp_path / "old.tif", values, TILTED, edit=edit)
    result = converted(source, rising(tmp_path), log)
    band, new = result.GetRasterBand(1), result.ReadAsArray()
    metres = (new - values) * scale * (0.01 if unit == "cm" else 1)
    inside = within(places_in(result)) & (values != -9999)
    assert metres[inside] == pytest.approx(rise_at(places_in(result))[inside], abs=1e-4)
    assert (new[:20] == -9999).all() and band.GetNoDataValue() == -9999
    assert (band.GetScale() or 1, band.GetOffset() or 0, band.GetUnitType()) == (
        scale,
        offset,
        unit,
    )
    assert result.GetGeoTransform() == TILTED and log.warned("decimals") == (dtype != "f4")


@pytest.mark.parametrize("values", [PHOTO, PHOTO[0], PHOTO[0].astype("u2")])
def test_a_height_model_never_changes_a_photograph(tmp_path, values):
    with pytest.raises(QgsProcessingException, match="not taken for an elevation model"):
        converted(write_raster(tmp_path / "old.tif", values), rising(tmp_path))


def test_a_3d_fit_moves_and_raises_heights_but_only_moves_colours(tmp_path):
    old = np.column_stack([PLACES, [0, 30, 60, 10, 90]])
    new = np.column_stack([to_new(PLACES * 1.001), old[:, 2] * 1.001 + 0.5])
    model = model_of(named(old, new), Interpolation.NONE, FitMethod.SPATIAL)
    ground = 100 + centres(200, 200)[..., 0]
    result = converted(write_raster(tmp_path / "a.tif", ground), saved(tmp_path, model))
    places = old_places(result) / 1.001
    inner = within(places, 10, 990)
    expected = (100 + places[inner][:, 1] / 5) * 1.001 + 0.5
    assert result.ReadAsArray()[inner] == pytest.approx(expected, abs=1e-3)
    photo = write_raster(tmp_path / "b.tif", np.full((3, 200, 200), 7, np.uint8))
    assert converted(photo, saved(tmp_path, model), name="c.tif").ReadAsArray().max() == 7


def test_a_second_pass_is_refused_but_another_model_or_the_way_back_is_not(tmp_path):
    nudge = saved(tmp_path, model_of(named(PLACES, PLACES + 0.3), systems=Systems("", "")))
    converted(write_raster(tmp_path / "old.tif", PHOTO[0].astype("f4")), nudge)
    converted(str(tmp_path / "new.tif"), rising(tmp_path), name="raised.tif")
    raised = str(tmp_path / "raised.tif")
    for model in (nudge, rising(tmp_path)):
        with pytest.raises(QgsProcessingException, match="converted already"):
            converted(raised, model, name="twice.tif")
    assert converted(raised, nudge, name="twice.tif", CONVERT_AGAIN=True)
    assert converted(raised, nudge, name="back.tif", INVERSE=True)
    assert converted(str(tmp_path / "back.tif"), nudge, name="again.tif")


@pytest.mark.parametrize("as_layer", [True, False])
def test_the_style_is_kept(tmp_path, as_layer):
    source = write_raster(tmp_path / "old.tif", PHOTO)
    layer = QgsRasterLayer(source)
    layer.renderer().setOpacity(0.4)
    layer.renderer().setRedBand(3)
    if not as_layer:
        layer.saveNamedStyle(str(tmp_path / "old.qml"))
    output, given = str(tmp_path / "new.tif"), layer if as_layer else source
    run("transform_raster", INPUT=given, MODEL=turning(tmp_path), OUTPUT=output)
    new = QgsRasterLayer(output)
    assert (new.renderer().opacity(), new.renderer().redBand()) == (0.4, 3)
    assert new.renderer().alphaBand() == 4 and new.crs() == QgsCoordinateReferenceSystem(SWEREF)


@pytest.mark.parametrize("values", [PHOTO, PHOTO[0], CLASSES, PHOTO[0].astype("i2")])
def test_qgis_draws_nothing_in_the_new_corners(tmp_path, values):
    source, output = write_raster(tmp_path / "old.tif", values), str(tmp_path / "new.tif")
    run("transform_raster", INPUT=QgsRasterLayer(source), MODEL=turning(tmp_path), OUTPUT=output)
    assert opacities(QgsRasterLayer(output)) == (0, 255)


@pytest.mark.parametrize("values", [PHOTO, CLASSES, PHOTO[0].astype("f4")])
def test_nothing_is_written_in_or_beside_the_input(tmp_path, values):
    (tmp_path / "in").mkdir()
    source = Path(write_raster(tmp_path / "in" / "old.tif", values))
    before = source.read_bytes()
    converted(str(source), turning(tmp_path), name="../new.tif")
    assert list(source.parent.iterdir()) == [source] and source.read_bytes() == before


def in_rt90(dataset, _):
    system = osr.SpatialReference()
    system.ImportFromEPSG(3021)
    dataset.SetSpatialRef(system)


@pytest.mark.parametrize(
    ("how", "cause"),
    [
        ({"place": None}, "no georeference"),
        ({"place": (500_000, 5, 0, 7e6, 0, -5)}, "nowhere near"),
        ({"edit": in_rt90}, "is in RT90"),
        ({"cut": True}, "could not be converted"),
        ({"name": "new.png"}, "must be a GeoTIFF"),
    ],
)
def test_a_bad_raster_gets_its_cause_and_leaves_no_file(tmp_path, how, cause):
    how, control = dict(how), named(PLACES, to_new(PLACES))
    cut, name = how.pop("cut", False), how.pop("name", "new.tif")
    model = saved(tmp_path, model_of(control, systems=Systems("EPSG:3152", SWEREF)))
    source = Path(write_raster(tmp_path / "old.tif", PHOTO, **how))
    if cut:
        source.write_bytes(source.read_bytes()[:60_000])
    with pytest.raises(QgsProcessingException, match=cause):
        converted(str(source), model, name=name)
    assert {path.name for path in tmp_path.iterdir()} == {"old.tif", "model.json"}


def test_a_cancel_or_a_dry_run_leaves_no_file(tmp_path):
    source = write_raster(
        tmp_path / "old.tif", np.zeros((2100, 2100), "u1"), (0, 0.4, 0, 900, 0, -0.4)
    )
    given = {"INPUT": source, "MODEL": turning(tmp_path)}
    assert not run("transform_raster", Log(30), **given, OUTPUT=str(tmp_path / "new.tif"))
    assert "ERROR_PIXELS" in run("transform_raster", **given)
    assert {path.name for path in tmp_path.iterdir()} == {"old.tif", "model.json"}
