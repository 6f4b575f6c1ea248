from dataclasses import replace

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from stomnat.engine.transform import (
    ControlPoints,
    FitMethod,
    Interpolation,
    Systems,
    to_grid,
    write_model,
)
from support.control_points import distances, model_of, reference_points
from support.layers import run
from support.relations import (
    GERMANY,
    RT90,
    by_proj,
    chained,
    installed_grid,
    opened,
    relation_file,
    through_grid,
    town_control,
    town_in_rt90,
    within,
)
from support.transformation_layers import SWEREF, Log, model_file


def in_hull(model):
    """Random points, and the kinks: the control points, and places along the triangles' sides."""
    start, end = model.mesh.points[model.mesh.edges.T]
    points = np.vstack([within(*model.extent(), 20_000), start, 0.37 * start + 0.63 * end])
    return points[model.distance_outside(points) < 1e-6]


def saved(folder, model):
    write_model(model, folder / "model.json")
    return str(folder / "model.json")


def southern_finland(reference_data, source, target):
    control = reference_points(reference_data, source, target)
    near = distances(control.places, [6.8e6, 3.4e6]) < 45_000
    return ControlPoints(
        control.named(np.flatnonzero(near)), control.source[near], control.target[near]
    )


@pytest.mark.parametrize(
    ("name", "interpolation"),
    [("å b.gsb", Interpolation.TRIANGLES), ("a.tif", Interpolation.NATURAL_NEIGHBOUR)],
)
def test_proj_agrees_with_us_over_the_town(tmp_path, name, interpolation):
    (path, model), log = town_in_rt90(tmp_path, interpolation), Log()
    found = run("export_grid", log, MODEL=path, OUTPUT=str(tmp_path / name))
    old = in_hull(model)
    new = through_grid(*RT90.values(), found["OUTPUT"], old)
    assert found["SUBGRID_COUNT"] > 1
    assert distances(new, model.forward(old)).max() < 1e-3
    assert 0.5 < found["MAX_ERROR_MM"] < 1
    assert distances(by_proj(found["PIPELINE"], old), new).max() < 1e-6
    back = distances(by_proj(found["PIPELINE"], new, direction="INVERSE"), old)
    assert np.isfinite(back).all() and log.warned("Run backwards") == (back.max() > 1e-3)
    # With its subgrids, the file makes a model again.
    again = opened(relation_file(tmp_path, GRID=found["OUTPUT"], **RT90))
    assert distances(again.forward(old), new).max() < 1e-6
    assert distances(again.forward(again.inverse(new)), new).max() < 1e-5
    assert distances(again.inverse(new), old).max() < 1e-3
    with pytest.raises(QgsProcessingException, match="for other CRSs"):
        relation_file(
            tmp_path, GRID=found["OUTPUT"], SOURCE_CRS="EPSG:3021", TARGET_CRS="EPSG:25833"
        )


def test_with_no_subgrids_proj_agrees_backwards_too(tmp_path):
    (path, model), log = town_in_rt90(tmp_path), Log()
    given = {"MODEL": path, "TOLERANCE": 10, "SUBGRIDS": False}
    found = run("export_grid", log, **given, OUTPUT=str(tmp_path / "a.gsb"))
    old = in_hull(model)
    back = by_proj(found["PIPELINE"], model.forward(old), direction="INVERSE")
    assert distances(back, old).max() < 0.01
    assert (found["SUBGRID_COUNT"], log.warnings) == (1, [])


@pytest.mark.parametrize("name", ["a.gsb", "a.tif"])
def test_a_grid_that_has_lost_some_subgrids_makes_no_model(tmp_path, name):
    run("export_grid", MODEL=town_in_rt90(tmp_path)[0], TOLERANCE=5, OUTPUT=str(tmp_path / name))
    content = (tmp_path / name).read_bytes()
    for share in (0.999, 0.97, 0.9):
        (tmp_path / name).write_bytes(content[: int(share * len(content))])
        with pytest.raises(QgsProcessingException, match="is damaged"):
            relation_file(tmp_path, GRID=str(tmp_path / name), **RT90)


def test_proj_agrees_with_us_on_finnish_points(tmp_path, reference_data):
    control = southern_finland(reference_data, "finland_ykj", "finland_etrs35fin")
    model = model_of(control, systems=Systems("EPSG:2393", "EPSG:3067"))
    found = run("export_grid", MODEL=saved(tmp_path, model), OUTPUT=str(tmp_path / "a.gsb"))
    old = in_hull(model)
    assert (
        distances(
            through_grid("EPSG:2393", "EPSG:3067", found["OUTPUT"], old), model.forward(old)
        ).max()
        < 1e-3
    )
    assert gdal.Open(found["OUTPUT"]).GetMetadata()["MAJOR_F"] == "6378388"


@pytest.mark.parametrize("name", ["h.tif", "h.gtx"])
def test_proj_agrees_with_us_on_finnish_heights(tmp_path, reference_data, name):
    control = southern_finland(reference_data, "finland_n60", "finland_n2000")
    model = model_of(
        control, method=FitMethod.HEIGHT_SHIFT, systems=Systems("EPSG:2393", "EPSG:2393")
    )
    found = run("export_grid", MODEL=saved(tmp_path, model), OUTPUT=str(tmp_path / name))
    old = np.insert(in_hull(model), 2, 100, axis=1)
    new = by_proj(found["PIPELINE"], old)
    assert abs(new - model.forward(old)).max() < 1e-3 and new[:, 2].min() > 100.1
    given = {"GRID_VALUES": 1} if name == "h.gtx" else {}
    again = opened(relation_file(tmp_path, GRID=found["OUTPUT"], SOURCE_CRS="EPSG:2393", **given))
    assert abs(again.forward(old) - new).max() < 1e-6


def test_a_chain_gives_two_grids_or_says_that_the_heights_are_left_out(tmp_path):
    path, model = town_in_rt90(tmp_path, Interpolation.NONE)
    given = {"MODEL": chained(tmp_path, path, relation_file(tmp_path, HEIGHT_SHIFT=0.5))}
    log = Log()
    run("export_grid", log, **given, OUTPUT=str(tmp_path / "a.gsb"))
    assert log.warned("only the change in plane")
    found = run(
        "export_grid", **given, OUTPUT=str(tmp_path / "b.gsb"), OUT_HEIGHTS=str(tmp_path / "h.tif")
    )
    old = np.insert(in_hull(model), 2, 10, axis=1)
    assert abs(by_proj(found["PIPELINE"], old) - model.forward(old) - [0, 0, 0.5]).max() < 1e-3


def test_a_grid_is_cut_to_what_a_relation_covers(tmp_path):
    grid, log = installed_grid("BETA2007.gsb"), Log()
    given = {"MODEL": relation_file(tmp_path, **GERMANY, GRID=grid), "TOLERANCE": 100}
    found = run("export_grid", log, **given, OUTPUT=str(tmp_path / "a.tif"))
    old = within([5.4e6, 3.4e6], [5.9e6, 3.6e6])
    ours, theirs = (through_grid(*GERMANY.values(), one, old) for one in (found["OUTPUT"], grid))
    assert distances(ours, theirs).max() < 0.1 and log.warned("cut down")


def test_a_grid_with_no_room_to_spare_has_an_inverse_up_to_its_edge(tmp_path):
    path, model = town_in_rt90(tmp_path, Interpolation.NONE)
    (south, west), (north, east) = model.extent()
    extent = f"{west},{east},{south},{north}"
    found = run("export_grid", MODEL=path, EXTENT=extent, OUTPUT=str(tmp_path / "a.gsb"))
    old = within(*model.extent())
    new = by_proj(found["PIPELINE"], old)
    again = opened(relation_file(tmp_path, GRID=found["OUTPUT"], **RT90))
    assert distances(again.inverse(new), old).max() < 1e-5


def test_a_size_limit_that_stops_the_refining_is_stated_with_the_true_error(tmp_path, monkeypatch):
    monkeypatch.setattr(to_grid, "MOST_NODES", 1000)
    (path, model), log = town_in_rt90(tmp_path), Log()
    found = run("export_grid", log, MODEL=path, OUTPUT=str(tmp_path / "a.gsb"))
    old = in_hull(model)
    error = distances(by_proj(found["PIPELINE"], old), model.forward(old)).max() * 1000
    assert error > 1 and log.warned("NOT met")
    assert found["MAX_ERROR_MM"] == pytest.approx(error, rel=0.2)


def test_what_no_grid_can_hold_is_refused_and_nothing_is_written(tmp_path):
    local = model_of(town_control(), systems=Systems("", SWEREF))
    for path, name, cause in (
        (model_file(tmp_path, name="local.json"), "a.gsb", "local system with no CRS"),
        (saved(tmp_path, replace(local, systems=Systems(SWEREF, SWEREF))), "a.gsb", "32-bit"),
        (town_in_rt90(tmp_path)[0], "a.txt", "must end in .gsb"),
        (relation_file(tmp_path, HEIGHT_SHIFT=1, SOURCE_CRS=SWEREF), "a.gsb", "NTv2 holds none"),
    ):
        with pytest.raises(QgsProcessingException, match=cause):
            run("export_grid", MODEL=path, OUTPUT=str(tmp_path / name))
    assert {path.suffix for path in tmp_path.iterdir()} == {".json"}


def test_a_miss_backwards_at_the_edge_is_not_blamed_on_subgrids(tmp_path):
    helmert = "x0=6500614 y0=53110 a=1 b=0.0009"
    model = relation_file(tmp_path, SOURCE_CRS="EPSG:3854", TARGET_CRS=SWEREF, HELMERT=helmert)
    given = {"EXTENT": "99000,101000,79000,81000", "OUTPUT": str(tmp_path / "a.gsb")}
    assert run("export_grid", log := Log(), MODEL=model, **given)["SUBGRID_COUNT"] == 1
    assert log.warned("give a wider extent") and not log.warned("no subgrids")
