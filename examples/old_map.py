"""Simulates the example town's old map: buildings and parcels in a distorted local system.

Nothing in it was measured. The control points are also given in SWEREF 99 18 00.
"""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from stomnat.engine.files import StagedFile
from stomnat.plugin.styles.symbols import fill, set_rules
from stomnat.plugin.writing.geopackage import GeoPackage
from stomnat.plugin.writing.result_layer import ResultLayer, Shapes, points, polygons

CRS = "EPSG:3011"
CENTRE = np.array([6_580_000.0, 175_000.0])
LOCAL_CENTRE = np.array([30_000.0, 12_000.0])
# This point's marker was moved between the two surveys.
MOVED_POINT = "P29"

_PARCEL = np.array([36.0, 28.0])
_PARCELS_PER_BLOCK = 5
_STREET = 14.0
_SQUARE = np.array([[0, 0], [1, 0], [1, 1], [0, 1]])


@dataclass(frozen=True)
class OldMap:
    """Rows of north and east. Buildings and parcels have four corners, in the local system."""

    ids: list[str]
    local: np.ndarray
    sweref: np.ndarray
    parcels: np.ndarray
    buildings: np.ndarray


def true_position(local: np.ndarray) -> np.ndarray:
    """Where a point of the old map really lies: turned, scaled, and bent by the old network."""
    north, east = np.moveaxis(local - LOCAL_CENTRE, -1, 0)
    turned = (north + 1j * east) * 1.000035 * np.exp(0.031j)
    bend = 0.2 * np.sin(north / 420 + 0.6) * np.cos(east / 510) + 0.16j * np.sin(
        (north - east) / 480
    )
    return CENTRE + np.stack([(turned + bend).real, (turned + bend).imag], axis=-1)


def simulate(rows: int = 14, columns: int = 10, seed: int = 3) -> OldMap:
    """Blocks of ten parcels, each with a house. Some houses stand in a corner of their parcel."""
    generator = np.random.default_rng(seed)
    block = _PARCEL * [2, _PARCELS_PER_BLOCK] + _STREET
    size = block * [rows, columns]
    cells = np.indices((rows, columns, 2, _PARCELS_PER_BLOCK)).reshape(4, -1).T
    origins = cells[:, :2] * block + cells[:, 2:] * _PARCEL - size / 2
    parcels = origins[:, None] + _SQUARE * _PARCEL
    sides = generator.uniform([9, 8], [20, 16], (len(origins), 2))
    setback = generator.uniform(0.15, 0.85, sides.shape) * (_PARCEL - sides)
    setback[generator.uniform(size=len(origins)) < 0.15] = 0
    buildings = (origins + setback)[:, None] + _SQUARE * sides[:, None]

    counts = np.ceil(size / 260).astype(int) + 2
    places = np.indices(counts).reshape(2, -1).T / (counts - 1) * 2 - 1
    # The outer points bulge outwards, as a well-planned network's do, so the hull has no slivers.
    bulge = 1.2 - 0.13 * places[:, ::-1] ** 2
    scatter = generator.uniform(-70, 70, places.shape) * (np.abs(places) < 1).all(axis=1)[:, None]
    local = (LOCAL_CENTRE + places * bulge * size / 2 + scatter).round(3)
    ids = [f"P{number + 1}" for number in range(len(local))]
    sweref = true_position(local) + generator.normal(0, 0.04, local.shape)
    sweref[np.array(ids) == MOVED_POINT] += [0.42, -0.28]
    parcels, buildings = ((LOCAL_CENTRE + shape).round(3) for shape in (parcels, buildings))
    return OldMap(ids, local, sweref.round(3), parcels, buildings)


def write(path: Path, old: OldMap) -> dict[str, str]:
    """Write a GeoPackage, and return each table's name with its layer source."""

    def areas(name: str, corners: np.ndarray, colour: str, outline: str) -> ResultLayer:
        def style(layer: Any) -> None:
            set_rules(layer, [("Simulated", "", fill(colour, 1, outline, 0.1))])

        numbers = {"number": np.arange(len(corners)) + 1}
        shapes = polygons(corners[..., 0], corners[..., 1])
        return ResultLayer.from_columns(name, numbers, shapes, styles={"Map": style})

    def control(name: str, shapes: Shapes, crs: str) -> ResultLayer:
        system = QgsCoordinateReferenceSystem(crs)
        return ResultLayer.from_columns(name, {"id": old.ids}, shapes, system)

    layers = [
        control("control_local", points(*old.local.T), ""),
        control("control_sweref", points(*old.sweref.T), CRS),
        areas("buildings", old.buildings, "#8a8078", "#5c554f"),
        areas("parcels", old.parcels, "#f3f1e7", "#c4bfa8"),
    ]
    with StagedFile(path) as staged:
        package = GeoPackage(staged.path)
        return {layer.title: f"{path}|layername={package.add(layer)}" for layer in layers}
