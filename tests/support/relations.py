"""Known relations as model files, and real PROJ to compare them with."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import osr
from pyproj import CRS, Transformer

from stomnat.engine.transform import ControlPoints, Systems, write_model
from stomnat.plugin.transform.systems import open_model
from support.control_points import model_of, read_csv
from support.layers import run

TOWN = Path(__file__).parents[2] / "examples" / "town"
GERMANY = {"SOURCE_CRS": "EPSG:31467", "TARGET_CRS": "EPSG:25832"}
RT90 = {"SOURCE_CRS": "EPSG:3021", "TARGET_CRS": "EPSG:3011"}


def installed_grid(name):
    found = [Path(folder, name) for folder in osr.GetPROJSearchPaths()]
    return next((str(path) for path in found if path.exists()), None) or pytest.skip(f"no {name}")


def relation_file(folder, feedback=None, name="relation.json", **parameters):
    return run("model_from_relation", feedback, MODEL=str(folder / name), **parameters)["MODEL"]


def opened(path):
    return open_model(path, pytest.fail)


def chained(folder, *paths):
    steps = dict(zip(("FIRST", "SECOND", "THIRD"), paths))
    return run("chain_models", MODEL=str(folder / "chain.json"), **steps)["MODEL"]


def by_proj(transformer, points, **options):
    """Rows of north, east and perhaps height through a pipeline that has east first."""
    if isinstance(transformer, str):
        transformer = Transformer.from_pipeline(transformer)
    order = [1, 0, 2][: np.shape(points)[1]]
    return np.column_stack(transformer.transform(*np.transpose(points)[order], **options))[:, order]


def between(source, target, points):
    return by_proj(Transformer.from_crs(source, target, always_xy=True), points)


def through_grid(source, target, grid, points):
    """With pyproj's own projections, so that only the grid file is ours."""
    degrees = between(source, CRS(source).geodetic_crs, points)
    shifted = by_proj(f'+proj=hgridshift +grids="{grid}"', degrees)
    return between(CRS(target).geodetic_crs, target, shifted)


def within(low, high, count=2000):
    return np.random.default_rng(5).uniform(low, high, (count, len(low)))


def town_control():
    """The simulated town, with its local system."""
    ids, source = read_csv(TOWN / "simulated_control_local.csv")
    return ControlPoints(ids, source, read_csv(TOWN / "simulated_control_sweref.csv")[1])


def town_in_rt90(folder, *choices):
    """The town's own distortion, as if its old network had been in RT 90."""
    local = town_control()
    undistorted = model_of(local).position(local.source)
    old = between("EPSG:3011", "EPSG:3021", undistorted)
    systems = Systems("EPSG:3021", "EPSG:3011")
    model = model_of(ControlPoints(local.ids, old, local.target), *choices, systems=systems)
    write_model(model, folder / "town.json")
    return str(folder / "town.json"), model
