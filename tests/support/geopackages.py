"""Looks into a GeoPackage, with SQLite and with GDAL's validator."""

import sqlite3
from contextlib import closing

import numpy as np
import pytest
from osgeo import ogr
from osgeo_utils.samples import validate_gpkg


def ask(path, statement, *values):
    with closing(sqlite3.connect(path)) as database:
        return database.execute(statement, values).fetchall()


def assert_valid(path, has_true_extent=True):
    """And each table's index, extent and count agree with its geometries, as GDAL reads them."""
    faults = validate_gpkg.check(str(path), abort_at_first_error=False, extra_checks=True)
    # That of GDAL 3.6 looks for the flag in the wrong bit, and so refuses GDAL's own files too.
    assert [text for _, text in faults if "empty_flag" not in text] == []
    assert ask(path, "PRAGMA integrity_check") == [("ok",)]
    dataset = ogr.Open(str(path))
    for name, column in ask(path, "SELECT table_name, column_name FROM gpkg_geometry_columns"):
        table, tree = dataset.GetLayerByName(name), f"rtree_{name}_{column}"
        features = list(table)
        assert table.GetFeatureCount() == len(features)
        shapes = {one.GetFID(): one.geometry() for one in features}
        true = {n: one.GetEnvelope() for n, one in shapes.items() if one and not one.IsEmpty()}
        assert ask(path, "SELECT rtreecheck(?)", tree) == [("ok",)]
        indexed = ask(path, 'SELECT * FROM "{}" ORDER BY id'.format(tree.replace('"', '""')))
        assert [row[0] for row in indexed] == sorted(true)
        if true:
            boxes = np.array([true[row[0]] for row in indexed])
            margins = (np.array(indexed)[:, 1:] - boxes) * [-1, 1, -1, 1]
            assert margins.min() >= 0 and margins.max() <= 1
        if true and has_true_extent:
            low, high = boxes.min(axis=0), boxes.max(axis=0)
            assert table.GetExtent() == pytest.approx((low[0], high[1], low[2], high[3]), abs=1e-6)
