"""A grid file: what it holds, and whether it is for these CRSs."""

from __future__ import annotations

import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal

from ...engine import InputError
from ...engine.formats.coordinates.shift_grids import Datum, Subgrid, is_ntv2, read_gtx, read_ntv2
from ...engine.messages import tr
from ...engine.transform.pipeline import inverted
from ..host.gdal_errors import collecting
from .sides import Side, datum_of, overlap

_SIGNS = {"VERTICAL_OFFSET_VERTICAL_TO_VERTICAL": 1, "VERTICAL_OFFSET_GEOGRAPHIC_TO_VERTICAL": -1}
_NO_DATUM = Datum("")
# Of the smaller of a grid and its datum's area. Neighbours' boxes overlap less than this.
_LEAST_OVERLAP = 0.1


@dataclass
class GridFile:
    """`sign` is 1 if the values are added to heights, −1 for a geoid, and 0 if it is not said.

    `boxes` are the subgrids' areas, and `cell` the smallest cell, in degrees. `heights` are the
    EPSG codes of the old and the new height system.
    """

    name: str
    content: bytes
    boxes: list[np.ndarray] = field(default_factory=list)
    cell: float = np.inf
    vertical: bool = False
    sign: int = 0
    datums: tuple[Datum, Datum] = (_NO_DATUM, _NO_DATUM)
    heights: tuple[str, str] = ("", "")

    @property
    def area(self) -> np.ndarray:
        return np.array([np.min(self.boxes, axis=0)[0], np.max(self.boxes, axis=0)[1]])

    def add(self, grid: Subgrid, largest: float) -> None:
        if not (np.abs(grid.values) <= largest).all():
            raise ValueError(tr("some of its shifts are no numbers, or far too large"))
        self.boxes.append(grid.box)
        self.cell = min(self.cell, float(grid.step.min()))


def read_bytes(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError as error:
        raise InputError(
            tr("Cannot read the grid {path}: {problem}.", path=path, problem=error.strerror)
        ) from error


def plain_name(name: str) -> str:
    """With nothing that a pipeline would take for the end of the name."""
    return re.sub(r"[^\w.-]", "_", name)


def read_grid(path: Path, any_type: bool = False) -> GridFile:
    """All of it is read, since PROJ would meet damage only when a point falls there."""
    grid = GridFile(path.name, read_bytes(path))
    try:
        if is_ntv2(grid.content):
            subgrids, source, target = read_ntv2(grid.content)
            grid.datums = source, target
            for one in subgrids:
                grid.add(one, 36_000)
        elif grid.content[:2] in (b"II", b"MM"):
            _read_geotiff(path, grid, any_type)
        elif path.suffix.lower() == ".gtx":
            grid.vertical = True
            grid.add(read_gtx(grid.content), np.inf)
        elif b'"triangulation_file"' in grid.content:
            raise ValueError(tr("it is a tinshift file, which is used as a model just as it is"))
        else:
            raise ValueError(tr("it is not NTv2 in binary form, GeoTIFF or GTX"))
    except ValueError as error:
        raise InputError(
            tr("{name} is damaged, or no grid: {cause}.", name=path.name, cause=error.args[0])
        ) from error
    return grid


def _read_geotiff(path: Path, grid: GridFile, any_type: bool) -> None:
    problems: list[str] = []
    with collecting(problems):
        first = gdal.OpenEx(str(path), gdal.OF_RASTER, ["GTiff"])
        if first is not None:
            if not any_type:
                _describe(first, grid)
            names = [name for name, _ in first.GetSubDatasets()]
            for image in map(gdal.Open, names) if names else [first]:
                if image is None or problems:
                    break
                west, width, _, north, _, height = image.GetGeoTransform()
                shape = -1, image.RasterYSize, image.RasterXSize
                data = image.ReadRaster(buf_type=gdal.GDT_Float32)
                if data is None:
                    break
                values = np.moveaxis(np.frombuffer(data, np.float32).reshape(shape)[:2], 0, 2)
                corner = np.array([north + height * (shape[1] - 0.5), west + width / 2])
                # A vertical grid may have holes, which PROJ knows of.
                values = np.zeros_like(values) if grid.vertical or any_type else values
                grid.add(Subgrid(corner, np.array([-height, width]), values), np.inf)
    if problems or not grid.boxes:
        raise ValueError(problems[0].rstrip(".") if problems else tr("it is cut short"))


def _describe(image: Any, grid: GridFile) -> None:
    items, reference = image.GetMetadata(), image.GetSpatialRef()
    kind = items.get("TYPE", "")
    if reference is None or not reference.IsGeographic():
        raise ValueError(tr("it is not laid out in latitude and longitude"))
    if kind not in ("", "HORIZONTAL_OFFSET", *_SIGNS) or not (kind or image.RasterCount == 1):
        raise ValueError(tr("its TYPE is '{kind}', which needs a pipeline of its own", kind=kind))
    grid.vertical, grid.sign = kind != "HORIZONTAL_OFFSET", _SIGNS.get(kind, 0)
    old, new = (items.get(f"{end}_crs_epsg_code", "") for end in ("source", "target"))
    target = Side(f"EPSG:{new}")
    grid.datums = datum_of(reference), target.datum if target.known else _NO_DATUM
    if grid.vertical:
        grid.heights = old, new


def grid_steps(
    source: Side, target: Side, plane: str = "", height: str = "", sign: int = 1
) -> list[str]:
    """The steps that apply the grids of these names. Both are read at the source's position."""
    shifts = [f'+proj=vgridshift +grids="{height}" +multiplier={sign}'] * bool(height)
    shifts += [f'+proj=hgridshift +grids="{plane}"'] * bool(plane)
    return [*source.to_radians, *shifts, *inverted((target if plane else source).to_radians)]


def mismatch(grid: GridFile, source: Side, target: Side) -> str:
    """Why the grid is not from `source` to `target`; empty if nothing in it says so."""
    sides = [source] if grid.vertical else [source, target]
    for side, stated in zip(sides, grid.datums):
        own = side.datum
        other_ellipsoid = stated.axes and not np.allclose(stated.axes, own.axes, rtol=0, atol=0.5)
        if other_ellipsoid or (stated.code and own.code and stated.code != own.code):
            return tr(
                "it is made for {stated}, and {crs} rests on {own}",
                stated=_named(stated),
                crs=side.name,
                own=_named(own),
            )
    for side in sides:
        area = side.area(of_datum=True)
        if area is not None:
            common = overlap(area, grid.area)
            least = _LEAST_OVERLAP * min(np.ptp(box, axis=0).prod() for box in (area, grid.area))
            if common is None or np.ptp(common, axis=0).prod() < least:
                return tr(
                    "it covers {area}, where {crs} is not used",
                    area=area_text(grid.area),
                    crs=side.name,
                )
    if grid.sign < 0 and source.heights.code:
        return tr("it is a geoid, which takes heights above the ellipsoid")
    for side, code in zip((source, target), grid.heights):
        if code and side.heights.code and code != side.heights.code:
            return tr(
                "it has heights in EPSG:{stated} where the CRS has EPSG:{own}",
                stated=code,
                own=side.heights.code,
            )
    return ""


def area_text(area: np.ndarray) -> str:
    (south, west), (north, east) = area
    return tr(
        "latitudes {south:.4f}° to {north:.4f}° and longitudes {west:.4f}° to {east:.4f}°",
        south=south,
        north=north,
        west=west,
        east=east,
    )


def _named(datum: Datum) -> str:
    if not datum.axes:
        return datum.name
    return "{} (a = {:.3f} m, b = {:.3f} m)".format(datum.name, *datum.axes)
