import json
import math
import re
import shutil
from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException

from stomnat.engine import InputError
from stomnat.engine.transform.model_file import model_checksum
from stomnat.engine.transform.strain import Strain, local_derivatives
from support.control_points import ORIGIN, distances, queries
from support.layers import crs_name, make_layer, rows_of, run
from support.relations import (
    GERMANY,
    RT90,
    between,
    by_proj,
    chained,
    installed_grid,
    opened,
    relation_file,
    through_grid,
    within,
)
from support.transformation_layers import (
    SWEREF,
    Log,
    model_file,
    path_text,
    point_layer,
    polygon_layer,
    vertices_of,
)

IN_GERMANY = within([5.4e6, 3.4e6], [5.9e6, 3.6e6])
IN_RT90 = within([6.5e6, 1.6e6], [6.7e6, 1.7e6])
# EPSG's operation 1896, and its CRS 3847.
SEVEN = "tx=414.1 ty=41.3 tz=603.1 rx={} ry={} rz={} s=0"
DIRECT = "+proj=tmerc +lon_0=15.8062845294444 +k=1.00000561024 +x_0=1500064.274 +y_0=-667.711"
TO_ZONE = "+step +proj=tmerc +lon_0=18 +x_0=150000 +ellps=GRS80"
PIPELINE = f"+proj=pipeline +step +inv {DIRECT} +ellps=GRS80 {TO_ZONE}"
SWAP = "+step +proj=axisswap +order=2,1"
NORTH_FIRST = f"+proj=pipeline {SWAP} +step +inv {DIRECT} +ellps=GRS80 {TO_ZONE} {SWAP}"


@pytest.fixture
def make(tmp_path):
    return lambda **parameters: opened(relation_file(tmp_path, **parameters))


@pytest.fixture
def refused(tmp_path):
    def check(words, **parameters):
        with pytest.raises(QgsProcessingException, match=words):
            relation_file(tmp_path, name="refused.json", **parameters)
        assert not [*tmp_path.glob("refused*"), *tmp_path.glob(".stomnat*")]

    return check


@pytest.fixture
def german():
    return {**GERMANY, "GRID": installed_grid("BETA2007.gsb")}


@pytest.mark.parametrize(
    ("grid", "source", "target", "low", "high"),
    [
        ("BETA2007.gsb", "EPSG:31467", "EPSG:25832", [5.4e6, 3.4e6], [5.9e6, 3.6e6]),
        ("nzgd2kgrid0005.gsb", "EPSG:27200", "EPSG:2193", [5.5e6, 2.2e6], [6.5e6, 2.8e6]),
        ("CHENYX06a.gsb", "EPSG:21781", "EPSG:2056", [1e5, 5.5e5], [2.5e5, 7.5e5]),
        ("ntf_r93.gsb", "EPSG:4275", "EPSG:2154", [44, -1], [49, 6]),
    ],
)
def test_a_real_grid_gives_what_proj_does_both_ways(make, grid, source, target, low, high):
    grid, old = installed_grid(grid), within(low, high)
    model = make(GRID=grid, SOURCE_CRS=source, TARGET_CRS=target)
    new = through_grid(source, target, grid, old)
    assert distances(model.forward(old), new).max() < 1e-6
    assert distances(model.inverse(new), old).max() < 1e-5 * model.scope.metre[0]
    back = make(GRID=grid, SOURCE_CRS=target, TARGET_CRS=source, REVERSE=True)
    assert distances(back.forward(new), old).max() < 1e-5 * model.scope.metre[0]
    for box, points in ((model.extent(), old), (back.extent(), new)):
        assert ((points > box[0]) & (points < box[1])).all()


def test_a_geoid_is_subtracted_and_leaves_the_plane_and_missing_heights(make, reference_data):
    geoid = reference_data / "gnss" / "se_lantmateriet_SWEN17_RH2000.tif"
    model = make(GRID=str(geoid), SOURCE_CRS="EPSG:3006", TARGET_CRS="EPSG:5845")
    old = within([6.3e6, 4e5, 0], [6.9e6, 6e5, 500])
    degrees = np.column_stack([between("EPSG:3006", "EPSG:4619", old[:, :2]), old[:, 2]])
    new = model.forward(old)
    assert (new[:, :2] == old[:, :2]).all() and (old - new)[:, 2].min() > 20
    assert abs(new - by_proj(f"+proj=vgridshift +grids={geoid}", degrees))[:, 2].max() < 1e-6
    assert abs(model.inverse(new) - old).max() < 1e-6
    assert np.isnan(model.forward([[6.5e6, 5e5, np.nan]])[0, 2])


def test_a_gtx_file_needs_its_sign_stated(make, refused):
    given = {"GRID": installed_grid("egm96_15.gtx"), "SOURCE_CRS": "EPSG:4326"}
    refused("does not say whether", **given)
    points = within([-60, -170, 0], [60, 170, 100])
    expected = by_proj(f"+proj=vgridshift +grids={given['GRID']}", points)
    assert abs(make(**given, GRID_VALUES=2).forward(points) - expected).max() < 1e-6


@pytest.mark.parametrize("raising", [False, True])
def test_a_point_outside_the_grid_is_named(make, german, raising):
    model, points = make(**german), np.vstack([IN_GERMANY, [6.6e6, 3.5e6]])
    modules = [module for module in (gdal, osr) if raising and not module.GetUseExceptions()]
    try:
        for module in modules:
            module.UseExceptions()
        assert model.covers(points).tolist() == [True] * len(IN_GERMANY) + [False]
        with pytest.raises(InputError, match=r"6600000.000, east 3500000.000 lies outside.*BETA"):
            model.forward(points)
        with pytest.raises(InputError, match="lies outside"):
            model.inverse([[6.6e6, 5e5]])
    finally:
        for module in reversed(modules):
            module.DontUseExceptions()
    assert not osr.GetPROJEnableNetwork()


def test_the_model_file_holds_its_grid_and_names_one_that_is_changed(tmp_path, german):
    copy = shutil.copy(german["GRID"], tmp_path / "vårt nät, 2.gsb")
    path = Path(relation_file(tmp_path, **GERMANY, GRID=str(copy)))
    Path(copy).unlink()
    expected = through_grid(*GERMANY.values(), german["GRID"], IN_GERMANY)
    assert distances(opened(path).forward(IN_GERMANY), expected).max() < 1e-6
    content = json.loads(path.read_text(encoding="utf-8"))
    assert (content["format_version"], content.pop("checksum")) == (2, model_checksum(opened(path)))
    (file,) = content["relation"]["files"].values()
    file["base64"] = "AAAA" + file["base64"][4:]
    path.write_text(json.dumps(content))
    with pytest.raises(InputError, match=r"grid vårt_nät__2\.gsb has been changed"):
        opened(path)
    content["relation"]["files"] = {}
    path.write_text(json.dumps(content))
    with pytest.raises(InputError, match="lacks its grid vårt"):
        opened(path)
    assert json.loads(Path(model_file(tmp_path)).read_text())["format_version"] == 1


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda data: data[:50_000], "cut short"),
        (lambda data: data[:100], "cut short"),
        (lambda data: b"", "not NTv2"),
        (lambda data: b'{"file_type": "triangulation_file"}', "used as a model"),
        (lambda data: data[:344] + b"\7" + data[345:], "header does not agree"),
        (lambda data: data[:800] + b"\xff" * 64 + data[864:], "no numbers"),
    ],
)
def test_a_damaged_grid_is_refused_with_the_cause(tmp_path, refused, german, damage, cause):
    (tmp_path / "bad.gsb").write_bytes(damage(Path(german["GRID"]).read_bytes()))
    refused(f"bad.gsb is damaged.*{cause}", **GERMANY, GRID=str(tmp_path / "bad.gsb"))


def test_a_geotiff_that_is_cut_short_or_for_other_heights_is_refused(
    tmp_path, refused, reference_data
):
    geoid = reference_data / "gnss" / "se_lantmateriet_SWEN17_RH2000.tif"
    (tmp_path / "bad.tif").write_bytes(geoid.read_bytes()[:1_000_000])
    refused("bad.tif is damaged", SOURCE_CRS=SWEREF, GRID=str(tmp_path / "bad.tif"))
    datum = re.escape(crs_name(4619))
    refused(f"made for {datum}.*rests on RT90", SOURCE_CRS="EPSG:3021", GRID=str(geoid))
    refused("geoid.*other way round", SOURCE_CRS="EPSG:5845", GRID=str(geoid))
    refused("only heights", **RT90, GRID=str(geoid))


@pytest.mark.parametrize(
    ("source", "target", "cause"),
    [
        ("EPSG:2393", "EPSG:3067", "made for DHDN90"),
        ("EPSG:3021", "EPSG:3006", "covers latitudes 47.*not used"),
        ("EPSG:25832", "EPSG:31467", "other way round"),
        (None, "EPSG:25832", "local system lacks"),
    ],
)
def test_a_grid_for_other_crss_is_refused_with_the_cause(refused, german, source, target, cause):
    refused(cause, GRID=german["GRID"], SOURCE_CRS=source, TARGET_CRS=target)


@pytest.mark.parametrize(
    "text",
    [
        f"x0=6550000.5 y0=150000 a={1.00002 * 0.9995065604} b={1.00002 * 0.0314107591}",
        "X0 = 6 550 000,5 m; Y0 = 150 000, scale = 20 ppm, rotation = 2 gon",
        "x0=6550000.5\ny0=1.5e5 scale=1.00002 rotation=1.8°",
    ],
)
def test_helmert_parameters_turn_clockwise_however_they_are_written(make, text):
    model = make(HELMERT=text, TARGET_CRS=SWEREF)
    # A point due north gets the bearing 2 gon, of which the cosine and sine are these.
    new = [6550000.5 + 1000.02 * 0.9995065604, 150000 + 1000.02 * 0.0314107591, 7]
    assert model.forward([[1000, 0, 7]])[0] == pytest.approx(new, abs=1e-6, rel=0)
    assert model.inverse([new])[0] == pytest.approx([1000, 0, 7], abs=1e-6)
    strain = Strain.of(local_derivatives(model, [[1000, 0]]))
    assert (*strain.rotation, *strain.scale) == pytest.approx((math.pi / 100, 1.00002), abs=1e-8)


@pytest.mark.parametrize(
    ("parameters", "cause"),
    [
        ({}, "exactly one"),
        ({"HELMERT": "x0=1 y0=1 a=1 b=0", "HEIGHT_SHIFT": 1}, "exactly one"),
        ({"HELMERT": "x0=1 y0=1 scale=1 rotation=2"}, "rotation.*lacks a unit"),
        ({"HELMERT": "x0=1 y0=1 scale=12 rotation=2gon"}, "scale 12"),
        ({"HELMERT": "x0=1 a=1 b=0"}, "must be x0, y0"),
        ({"HELMERT": "x0=1 2 y0=1 a=1 b=0"}, "not a number"),
        ({"HELMERT": "1, 2, 1, 0"}, "name=value"),
        ({"HELMERT": "x0=1 y0=1 a=1 b=0", **RT90}, "does not lead from"),
        ({"HELMERT": "x0=1 y0=2 a=1 b=0", "CHECK_POINT": "0 0 2 1"}, "1.4142 m from"),
        ({"SEVEN_PARAMETERS": SEVEN.format(1, 2, 3), **RT90}, "convention"),
        ({"PIPELINE": NORTH_FIRST, **RT90}, "another choice under.*axis order"),
        ({"PIPELINE": PIPELINE, **RT90, "AXES": 1}, "another choice under.*axis order"),
        ({"PIPELINE": PIPELINE + " +units=ft", **RT90}, "units"),
        ({"PIPELINE": "+proj=nonsense"}, "PROJ cannot run"),
        ({"PIPELINE": "EPSG:3006"}, "not a PROJ pipeline"),
        ({"PIPELINE": "+proj=hgridshift +grids=@BETA2007.gsb"}, "unshifted"),
        ({"PIPELINE": "+proj=hgridshift +grids=absent.gsb"}, "absent.gsb is not a file"),
        ({"PIPELINE": "+proj=helmert +dx=1 +t_epoch=2000"}, "depends on the time"),
        ({"PROJECTION": DIRECT + " +ellps=bessel", **RT90}, "on the ellipsoid of"),
    ],
)
def test_a_relation_that_cannot_be_right_is_refused(refused, parameters, cause):
    refused(cause, **parameters)


@pytest.mark.parametrize(("convention", "sign"), [(1, 1), (2, -1)])
def test_seven_parameters_give_epsgs_operation_in_either_convention(make, convention, sign):
    text = SEVEN.format(*(sign * np.array([0.855, -2.141, 7.023])))
    model = make(SEVEN_PARAMETERS=text, CONVENTION=convention, **RT90)
    old = np.insert(IN_RT90, 2, 250, axis=1)
    new = model.forward(old)
    assert distances(new[:, :2], between(*RT90.values(), IN_RT90)).max() < 1e-5
    assert (new[:, 2] == 250).all() and abs(model.inverse(new) - old).max() < 1e-5


def test_a_check_point_that_fits_outweighs_the_crss(tmp_path):
    given = {"HELMERT": "x0=1 y0=2 a=1 b=0", "CHECK_POINT": "10 20 11,003 22,004", **RT90}
    found = run("model_from_relation", **given, MODEL=str(tmp_path / "a.json"))
    assert found["CHECK_MM"] == pytest.approx(5)


def test_seven_parameters_move_geocentric_points_and_then_need_heights(make):
    model = make(SEVEN_PARAMETERS="tx=1 ty=2 tz=3 rx=0 ry=0 rz=1 s=2", CONVENTION=2)
    x, turn = 6e6, math.radians(1 / 3600)
    new = [2 + x * turn * 1.000002, 1 + x * 1.000002, 3]
    assert model.forward([[0, x, 0]])[0] == pytest.approx(new, abs=1e-6, rel=0)
    with pytest.raises(InputError, match="needs heights"):
        model.forward([[0, x]])


@pytest.mark.parametrize(
    "given",
    [
        {"PROJECTION": DIRECT, **RT90},
        {"PROJECTION": DIRECT, "TARGET_CRS": SWEREF},
        {"PIPELINE": PIPELINE, **RT90},
        {"PIPELINE": PIPELINE.replace("+", ""), "TARGET_CRS": SWEREF},
        {"PIPELINE": NORTH_FIRST, **RT90, "AXES": 1},
    ],
)
def test_a_direct_projection_gives_what_its_epsg_crs_does(make, given):
    model, new = make(**given), between("EPSG:3847", SWEREF, IN_RT90)
    assert distances(model.forward(IN_RT90), new).max() < 1e-5
    assert distances(model.inverse(new), IN_RT90).max() < 1e-5
    assert not model.changes_height


@pytest.mark.parametrize("target", ["EPSG:3021", None])
def test_a_bare_projection_is_given_radians(make, target):
    model = make(PIPELINE=DIRECT, SOURCE_CRS="EPSG:4619", TARGET_CRS=target)
    degrees = between("EPSG:3847", "EPSG:4619", IN_RT90)
    assert distances(model.forward(degrees), IN_RT90).max() < 1e-5


def test_a_pipeline_changes_heights_only_if_that_is_asked_for_or_all_it_does(tmp_path, make):
    log, both = Log(), "+proj=affine +xoff=1 +zoff=2"
    assert opened(relation_file(tmp_path, log, PIPELINE=both)).forward([[0, 0, 5]]).tolist() == [
        [0, 1, 5]
    ]
    assert log.warned("leaves them")
    assert make(PIPELINE=both, CHANGE_HEIGHTS=True).forward([[0, 0, 5]]).tolist() == [[0, 1, 7]]
    assert not make(PIPELINE="+proj=affine +zoff=2", SOURCE_CRS=SWEREF).changes_position
    assert not make(PIPELINE="+proj=affine +s11=0").has_inverse


def test_a_pipeline_takes_its_tinshift_file_with_it(make, reference_data):
    pipeline = f"+proj=tinshift +file={reference_data}/fit/fi_nls_ykj_etrs35fin.json"
    model = make(PIPELINE=pipeline, SOURCE_CRS="EPSG:2393", TARGET_CRS="EPSG:3067")
    old = within([6.8e6, 3.3e6], [7e6, 3.5e6])
    assert distances(model.forward(old), by_proj(pipeline, old)).max() < 1e-6
    assert len(model.files) == 1


def areas(*rows):
    """Each is south, west, north, east and shift, from ORIGIN."""
    features = [
        {
            "dh": dh,
            "wkt": "Polygon (("
            + path_text(np.add(ORIGIN, [[s, w], [s, e], [n, e], [n, w], [s, w]]))
            + "))",
        }
        for s, w, n, e, dh in rows
    ]
    return {"AREAS": make_layer(features, "Polygon", SWEREF), "SHIFT_FIELD": "dh"}


def test_height_areas_give_borders_to_the_first_and_refuse_the_outside(make):
    model = make(**areas((0, 0, 100, 100, 0.25), (0, 100, 100, 200, -0.5)))
    places = ORIGIN + np.array([[50, 50], [50, 150], [50, 100], [0, 0], [100, 200], [50, 100.01]])
    points = np.insert(places, 2, 10, axis=1)
    assert model.forward(points)[:, 2].tolist() == [10.25, 9.5, 10.25, 10.25, 9.5, 9.5]
    assert (model.inverse(model.forward(points)) == points).all()
    with pytest.raises(InputError, match=r"6580100\.010, east 150050\.000 lies outside"):
        model.forward([[ORIGIN[0] + 100.01, ORIGIN[1] + 50, 10]])


def test_an_area_with_many_corners_and_a_hole_is_kept_whole(make):
    ring = np.exp(2j * np.pi * np.append(np.arange(900), 0) / 900)
    rings = (path_text(ORIGIN + r * np.column_stack([ring.real, ring.imag])) for r in (900, 300))
    layer = make_layer([{"dh": "0,4", "wkt": "Polygon (({}), ({}))".format(*rings)}], "Polygon")
    points = queries(1, 5000, -1000, 1000)
    radii = distances(points, ORIGIN)
    assert (
        make(AREAS=layer, SHIFT_FIELD="dh").covers(points) == ((radii > 300) & (radii < 900))
    ).all()


def test_overlaps_and_missing_shifts_are_refused_and_gaps_are_named(tmp_path, refused):
    refused("feature 2: it overlaps feature 1", **areas((0, 0, 9, 9, 0.1), (0, 8, 9, 20, 0.2)))
    refused("feature 2: 'dh' holds no number", **areas((0, 0, 9, 9, 0.1), (0, 9, 9, 20, None)))
    refused(
        re.escape(f"is in {crs_name(3011)}"), **areas((0, 0, 9, 9, 0.1)), SOURCE_CRS="EPSG:3006"
    )
    log, frame = Log(), [(0, 0, 1, 9, 1.0), (8, 0, 9, 9, 1.0), (0, 0, 9, 1, 1.0), (0, 8, 9, 9, 1.0)]
    relation_file(tmp_path, log, **areas(*frame))
    assert log.warned("gaps", "6580004.500")


def test_plane_and_then_height_convert_a_layer_and_bring_it_back(tmp_path):
    plane = relation_file(tmp_path, HELMERT="x0=6580000 y0=150000 a=1 b=0", TARGET_CRS=SWEREF)
    height = relation_file(tmp_path, name="h.json", **areas((0, 0, 99, 99, 0.25)))
    chain = chained(tmp_path, plane, height)
    assert [model_checksum(step) for step in opened(chain).steps] == [
        model_checksum(opened(path)) for path in (plane, height)
    ]
    layer = point_layer(["A"], [[10, 20, 5]])
    new = run("transform_layer", INPUT=layer, MODEL=chain, OUTPUT="memory:")["OUTPUT"]
    assert new.crs().authid() == SWEREF
    assert vertices_of(rows_of(new)[0]["geometry"])[0, :3].tolist() == [6580010, 150020, 5.25]
    old = run("transform_layer", INPUT=new, MODEL=chain, INVERSE=True, OUTPUT="memory:")["OUTPUT"]
    assert vertices_of(rows_of(old)[0]["geometry"])[0, :3].tolist() == [10, 20, 5]
    # With no height, a point need not lie in a height area.
    assert opened(chain).forward([[500, 0]]).tolist() == [[6580500, 150000]]
    assert opened(chain).covers(np.array([[500, 0, 1.0], [5, 5, 1.0]])).tolist() == [False, True]
    zone = re.escape(crs_name(3011))
    with pytest.raises(QgsProcessingException, match=f"cannot be step 2.*then in {zone}"):
        chained(tmp_path, height, plane)
    with pytest.raises(QgsProcessingException, match="applied already"):
        chained(tmp_path, plane, height, height)


def test_a_chain_holds_tinshift_files_and_checks_height_systems(tmp_path, reference_data):
    tin = str(reference_data / "fit" / "fi_nls_ykj_etrs35fin.json")
    shift = relation_file(tmp_path, HEIGHT_SHIFT=0.3)
    old = within([6.8e6, 3.3e6, 0], [7e6, 3.5e6, 9])
    expected = by_proj(f"+proj=tinshift +file={tin}", old) + np.array([0, 0, 0.3])
    assert abs(opened(chained(tmp_path, shift, tin)).forward(old) - expected).max() < 1e-6
    systems = {"SOURCE_CRS": "EPSG:3011+5718", "TARGET_CRS": "EPSG:5850"}
    first, second = (
        relation_file(tmp_path, name=f"{h}.json", HEIGHT_SHIFT=h, **systems) for h in (1, 2)
    )
    with pytest.raises(QgsProcessingException, match=r"takes RH70.*then in RH2000"):
        chained(tmp_path, first, second)


@pytest.fixture
def sheared(tmp_path):
    """North grows by a thousandth of the easting."""
    return relation_file(
        tmp_path, PIPELINE="+proj=affine +s21=0.001", SOURCE_CRS=SWEREF, TARGET_CRS=SWEREF
    )


@pytest.mark.parametrize("frame", [0, 1])
def test_the_deformation_of_a_relation_is_mapped(tmp_path, sheared, german, frame):
    # A small shear g changes the two diagonals by ±g/2, and none of the four sides.
    found = run("deformation_grid", MODEL=sheared, FRAME=frame, REPORT=str(tmp_path / "a.html"))
    assert found["MAX_RMS"] == pytest.approx(0.0005 / math.sqrt(3), rel=1e-3)
    grid = relation_file(tmp_path, **german)
    assert 0 < run("deformation_grid", MODEL=grid, FRAME=frame, CELL_SIZE=1e4)["MEAN_RMS"] < 1e-5


@pytest.mark.parametrize("with_heights", [False, True])
def test_a_house_is_bent_by_a_relation_unless_it_is_protected(tmp_path, sheared, with_heights):
    corners = ORIGIN + np.array([[0, 0], [0, 10], [10, 10], [10, 0]])
    houses = polygon_layer([corners], SWEREF)
    if with_heights:
        sheared = chained(tmp_path, sheared, relation_file(tmp_path, name="h", HEIGHT_SHIFT=1))
    bent = run("feature_deformation", MODEL=sheared, INPUT=houses)["MAX_RMS"]
    assert bent == pytest.approx(0.0005 / math.sqrt(3), rel=1e-3)
    rigid = run("protect_shapes", MODEL=sheared, LAYERS=[houses], OUTPUT=str(tmp_path / "p.json"))
    assert run("feature_deformation", MODEL=rigid["OUTPUT"], INPUT=houses)["MAX_RMS"] < 1e-8
    model, points = opened(rigid["OUTPUT"]), queries(1, 500, -20, 30)
    assert distances(model.inverse(model.forward(points)), points).max() < 1e-5
    assert model.changes_height == with_heights


def test_proj_follows_a_relation_that_is_exported_as_tinshift(tmp_path, german):
    given = {"MODEL": relation_file(tmp_path, **german), "OUTPUT": str(tmp_path / "tin.json")}
    run("export_tinshift", **given, EXTENT="3500000,3530000,5500000,5530000")
    old = within([5.5e6, 3.5e6], [5.53e6, 3.53e6])
    expected = through_grid(*GERMANY.values(), german["GRID"], old)
    assert distances(by_proj(f"+proj=tinshift +file={given['OUTPUT']}", old), expected).max() < 1e-3
    for parameters, cause in (
        ({"HEIGHT_SHIFT": 1}, "no extent"),
        (areas((0, 0, 9, 9, 0.1), (0, 9, 9, 20, 0.2)), "jump at the borders"),
    ):
        relation_file(tmp_path, **parameters)
        with pytest.raises(QgsProcessingException, match=cause):
            run("export_tinshift", **given)


@pytest.mark.parametrize(
    "typed",
    [
        DIRECT.replace(".", ",").replace("-", "−"),
        DIRECT.replace("15.8062845294444", "15°48′22,624306″E"),
    ],
)
def test_a_direct_projection_may_be_typed_as_it_is_printed(tmp_path, typed):
    model = opened(relation_file(tmp_path, **RT90, PROJECTION=typed))
    assert distances(model.forward(IN_RT90), by_proj(PIPELINE, IN_RT90)).max() < 1e-4


def test_decimal_commas_in_a_pipeline_do_not_cut_its_numbers(tmp_path):
    typed = f"+proj=pipeline {SWAP} +step +proj=affine +xoff=1000,5 +yoff=-0,25 {SWAP}"
    model = opened(relation_file(tmp_path, PIPELINE=typed))
    assert model.forward(np.zeros((1, 2))).tolist() == [[1000.5, -0.25]]


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ({"PROJECTION": DIRECT.replace("y_0", "y0"), **RT90}, "ignore '.y0=-667.711'"),
        ({"PIPELINE": "+proj=helmert +tx=1 +y=2"}, "ignore '.tx=1'"),
        ({"PIPELINE": "+proj=affine +xoff=150 000"}, "ignore '.000'"),
        ({"PIPELINE": "+proj=affine +xoff=1.000,5"}, "xoff: '1.000,5' is not a number"),
        ({"PIPELINE": "+proj=affine +xoff=15O"}, "xoff: '15O' is not a number"),
    ],
)
def test_what_proj_would_skip_in_silence_is_refused(tmp_path, typed, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        relation_file(tmp_path, **typed)


def test_a_grid_that_ends_in_zeros_is_refused(tmp_path):
    whole = Path(installed_grid("BETA2007.gsb")).read_bytes()
    (tmp_path / "a.gsb").write_bytes(whole[:30_000].ljust(len(whole), b"\0"))
    with pytest.raises(QgsProcessingException, match="cut short"):
        relation_file(tmp_path, **GERMANY, GRID=str(tmp_path / "a.gsb"))


def test_a_neighbours_grid_on_the_same_ellipsoids_gets_a_warning(tmp_path):
    relation_file(tmp_path, log := Log(), **GERMANY, GRID=installed_grid("CHENYX06_etrs.gsb"))
    assert log.warned("from 'CH1903' to 'ETRS89', which are taken as DHDN")
