"""Benchmarks of the transformations, on the simulated old map."""

from __future__ import annotations

import subprocess
import sys
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
from pyproj import Transformer
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsVectorLayer,
)

from examples import old_map
from stomnat.engine.transform import (
    ControlPoints,
    Interpolation,
    Model,
    build_model,
    export_tinshift,
    fit_points,
    write_model,
)

from .measuring import compare, peak_gigabytes, run, seconds, seconds_in_turn


def _model(old: old_map.OldMap, interpolation: Interpolation = Interpolation.TRIANGLES) -> Model:
    return build_model(
        fit_points(ControlPoints(tuple(old.ids), old.local, old.sweref)), interpolation
    )


def vertices(folder: Path) -> None:
    old = old_map.simulate(158, 158)
    points = np.concatenate([old.buildings.reshape(-1, 2), old.buildings[:360].reshape(-1, 2)])
    triangles, natural = _model(old), _model(old, Interpolation.NATURAL_NEIGHBOUR)
    (folder / "tin.json").write_text(export_tinshift(triangles).text)
    proj = Transformer.from_pipeline(f"+proj=tinshift +file={folder / 'tin.json'}")
    for order, some in (
        ("in map order", points),
        ("shuffled", np.random.default_rng(1).permutation(points)),
    ):
        east, north = some[:, 1].copy(), some[:, 0].copy()
        baseline = seconds(lambda east=east, north=north: proj.transform(east, north))
        for name, model, most in (("triangles", triangles, 1), ("natural neighbour", natural, 15)):
            ours = seconds(lambda model=model, some=some: model.forward(some))
            compare(
                f"{len(some):,} vertices {order}, {name}", ours, "PROJ's tinshift", baseline, most
            )


def cells(folder: Path) -> None:
    old, side = old_map.simulate(100, 100), 2000
    write_model(_model(old), folder / "model.json")
    (south, west), size = old.local.min(axis=0), np.ptp(old.local, axis=0).min() // side
    parameters = {
        "MODEL": str(folder / "model.json"),
        "EXTENT": f"{west},{west + side * size},{south},{south + side * size}",
        "CELL_SIZE": float(size),
        "OUTPUT": str(folder / "cells.gpkg"),
    }
    ours, memory = seconds(lambda: run("deformation_grid", parameters), 1), peak_gigabytes()
    count = QgsVectorLayer(parameters["OUTPUT"]).featureCount()
    compare(f"{count:,} deformation cells as polygons, in {memory:.2f} GB", ours, "limit", 60, 1)


def buildings(folder: Path) -> None:
    """Each conversion runs in a process of its own, so that its peak memory is its own."""
    town, county = old_map.simulate(100, 100), old_map.simulate(316, 317)
    # The county's model has over 20,000 points, and takes memory too, so both sizes get it.
    for old in (town, county):
        many, memory, one, native = _converted(folder, old, 100_000)
        for name, ours in (("transform_layers", many), ("transform_layer", one)):
            work = f"100,000 buildings and {len(old.ids):,} control points, {name}"
            compare(work, ours, "native:affinetransform", native, 1)
    large, large_memory, *_ = _converted(folder, county, 1_000_000)
    work = f"1 million buildings and {len(county.ids):,} control points"
    compare(work, large, "ten times the above", 10 * many, 1.1)
    compare("Their peak memory", large_memory, "that of 100,000", memory, 1.2, "GB")


def _converted(folder: Path, old: old_map.OldMap, count: int) -> list[float]:
    write_model(_model(old), folder / "model.json")
    old_map.write(
        folder / "old.gpkg", replace(old, parcels=old.parcels[:1], buildings=old.buildings[:count])
    )
    command = [sys.executable, "-m", "benchmarks", "convert", str(folder)]
    return [float(word) for word in subprocess.check_output(command, text=True).split()]


def convert(folder: Path) -> None:
    """Prints the time and memory of transform_layers, and for few features the others' times."""
    source = f"{folder / 'old.gpkg'}|layername=buildings"
    common = {"MODEL": str(folder / "model.json"), "OUTPUT": str(folder / "new.gpkg")}
    many = partial(run, "transform_layers", {"LAYERS": [source], **common})
    figures = [seconds(many, 2), peak_gigabytes()]
    if QgsVectorLayer(source).featureCount() <= 100_000:
        common["OUTPUT"] = str(folder / "one.gpkg")
        one = partial(run, "transform_layer", {"INPUT": source, **common})
        provider = QgsNativeAlgorithms()
        QgsApplication.processingRegistry().addProvider(provider)
        native = QgsApplication.processingRegistry().createAlgorithmById("native:affinetransform")
        settings = {"INPUT": source, "DELTA_X": 1e5, "ROTATION_Z": 2}
        settings["OUTPUT"] = str(folder / "affine.gpkg")
        affine = partial(native.run, settings, QgsProcessingContext(), QgsProcessingFeedback())
        best, *others = seconds_in_turn([many, one, affine])
        figures = [best, figures[1], *others]
    print(*figures, flush=True)
