"""Grids of shifts in latitude and longitude, or in height: NTv2, GTX and PROJ's GeoTIFF."""

from __future__ import annotations

import struct
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape

import numpy as np

from ...messages import tr

_HEADER = 11 * 16


@dataclass(frozen=True)
class Datum:
    """`code` is the EPSG code of its geographic CRS, and `axes` its ellipsoid's, if known."""

    name: str
    code: str = ""
    axes: tuple[float, ...] = ()


@dataclass(frozen=True, eq=False)
class Subgrid:
    """`corner` is the south-west node and `step` a cell, as latitude and longitude in degrees.

    `values` is [row from the south, column from the west, value]: seconds of arc to the north and
    east, or metres of height. `parent` is the index of the subgrid that this one refines.
    """

    corner: np.ndarray
    step: np.ndarray
    values: np.ndarray
    parent: int | None = None

    @property
    def box(self) -> np.ndarray:
        return self.corner + np.outer([0, 1], self.step * (np.array(self.values.shape[:2]) - 1))


def is_ntv2(content: bytes) -> bool:
    return content.startswith(b"NUM_OREC")


def read_ntv2(content: bytes) -> tuple[list[Subgrid], Datum, Datum]:
    """The subgrids without their parents, and the two datums. Raises ValueError if damaged."""
    order = "<" if content[8:9] == b"\x0b" else ">"

    def header(at: int, kinds: str) -> list:
        if at + _HEADER > len(content):
            raise ValueError(tr("it is cut short"))
        layout = {"i": "8xi4x", "d": "8xd", "s": "8x8s"}
        fields = struct.unpack_from(order + "".join(map(layout.__getitem__, kinds)), content, at)
        return [f.decode("latin-1").strip(" \0") if isinstance(f, bytes) else f for f in fields]

    _, _, count, unit, _, *systems = header(0, "iiissssdddd")
    if unit != "SECONDS":
        raise ValueError(tr("its unit is '{unit}', and PROJ reads only SECONDS", unit=unit))
    grids, at = [], _HEADER
    for _ in range(max(count, 1)):
        south, north, east, west, *step, nodes = header(at, "ssssddddddi")[4:]
        shape = _shape(np.array([north - south, west - east]), np.array(step), nodes)
        values = _floats(content, at + _HEADER, order, (*shape, 4))[:, ::-1, :2] * [1, -1]
        grids.append(Subgrid(np.array([south, -west]) / 3600, np.array(step) / 3600, values))
        at += _HEADER + 16 * nodes
    # A broken download may have its full length, and zeros for its last shifts and its END.
    if len(content) > at and not any(content[at - 16 :]):
        raise ValueError(tr("it is cut short"))
    if len(content) - at >= _HEADER and content[at:].startswith(b"SUB_NAME"):
        raise ValueError(tr("its header does not agree with its content"))
    source, target = (
        Datum(name, name[4:] if name[:4] == "EPSG" else "", axes if min(axes) > 6e6 else ())
        for name, axes in ((systems[0], tuple(systems[2:4])), (systems[1], tuple(systems[4:])))
    )
    return grids, source, target


def read_gtx(content: bytes) -> Subgrid:
    if len(content) < 40:
        raise ValueError(tr("it is cut short"))
    south, west, *step, rows, columns = struct.unpack_from(">4d2i", content)
    _shape(np.multiply([rows - 1, columns - 1], step), np.array(step), rows * columns)
    values = _floats(content, 40, ">", (rows, columns, 1))
    if len(content) != 40 + values.nbytes or not (abs(south) <= 91 and abs(west) <= 360):
        raise ValueError(tr("its header does not agree with its content"))
    return Subgrid(np.array([south, west]), np.array(step), values)


def _shape(size: np.ndarray, step: np.ndarray, nodes: int) -> tuple[int, ...]:
    with np.errstate(all="ignore"):
        shape = np.round(size / step) + 1
    if not (step.min() > 0 and shape.min() > 1 and shape.prod() == nodes):
        raise ValueError(tr("its header does not agree with its content"))
    return tuple(map(int, shape))


def _floats(content: bytes, at: int, order: str, shape: tuple[int, ...]) -> np.ndarray:
    count = shape[0] * shape[1] * shape[2]
    if at + 4 * count > len(content):
        raise ValueError(tr("it is cut short"))
    return np.frombuffer(content, order + "f4", count, at).reshape(shape)


def ntv2_bytes(grids: Sequence[Subgrid], source: Datum, target: Datum) -> bytes:
    """NTv2 counts longitudes westwards, and begins each row in the east."""

    def header(**fields: object) -> bytes:
        layout = {int: "i4x", float: "d", bytes: "8s"}
        values = (
            f.ljust(8).encode("ascii", "replace") if isinstance(f, str) else f
            for f in fields.values()
        )
        return b"".join(
            struct.pack("<8s" + layout[type(value)], name.ljust(8).encode(), value)
            for name, value in zip(fields, values)
        )

    old, new = (f"EPSG{one.code}" if len(one.code) == 4 else one.name for one in (source, target))
    parts = [
        header(NUM_OREC=11, NUM_SREC=11, NUM_FILE=len(grids), GS_TYPE="SECONDS", VERSION="NTv2.0"),
        header(SYSTEM_F=old, SYSTEM_T=new),
        header(
            **dict(zip(("MAJOR_F", "MINOR_F", "MAJOR_T", "MINOR_T"), source.axes + target.axes))
        ),
    ]
    for index, grid in enumerate(grids):
        (south, west), (north, east), step = (np.vstack([grid.box, grid.step]) * 3600).tolist()
        # The accuracies are unknown, which is written −1.
        nodes = np.full((*grid.values.shape[:2], 4), -1, "<f4")
        nodes[..., :2] = grid.values[:, ::-1] * [1, -1]
        parent = "NONE" if grid.parent is None else f"G{grid.parent}"
        parts += [
            header(SUB_NAME=f"G{index}", PARENT=parent, CREATED="", UPDATED=""),
            header(S_LAT=south, N_LAT=north, E_LONG=-east, W_LONG=-west),
            header(LAT_INC=step[0], LONG_INC=step[1], GS_COUNT=nodes.size // 4),
            nodes.tobytes(),
        ]
    return b"".join([*parts, header(END=0.0)])


def gtx_bytes(grid: Subgrid) -> bytes:
    header = struct.pack(">4d2i", *grid.corner, *grid.step, *grid.values.shape[:2])
    return header + grid.values.astype(">f4").tobytes()


def geotiff_bytes(grids: Sequence[Subgrid], datum: Datum, items: Mapping[str, str]) -> bytes:
    """An image for each subgrid. Not by GDAL, which rereads all the images to append one."""
    bands = grids[0].values.shape[2]
    kind, unit, names = ("HORIZONTAL_OFFSET", "arc-second", ["latitude_offset", "longitude_offset"])
    if bands == 1:
        kind, unit, names = "VERTICAL_OFFSET_VERTICAL_TO_VERTICAL", "metre", ["vertical_offset"]
    samples = "".join(
        f'<Item name="{role.upper()}" sample="{band}" role="{role}">{text}</Item>'
        for band, name in enumerate(names)
        for role, text in (("description", name), ("unittype", unit))
    )
    # Geographic, with values at points, in a known CRS or else one with this ellipsoid.
    keys = [1024, 0, 1, 2, 1025, 0, 1, 2, 2048, 0, 1, int(datum.code or 32767)]
    if not datum.code:
        keys += [2050, 0, 1, 32767, 2054, 0, 1, 9102, 2056, 0, 1, 32767]
        keys += [2057, 34736, 1, 0, 2058, 34736, 1, 1]
    file, link = bytearray(b"II*\0\0\0\0\0"), 4

    def add(data: bytes) -> int:
        file.extend(bytes(len(file) % 2) + data)
        return len(file) - len(data)

    for index, grid in enumerate(grids):
        rows, columns, _ = grid.values.shape
        own = {"TYPE": kind, "grid_name": f"G{index}"}
        own |= items if grid.parent is None else {"parent_grid_name": f"G{grid.parent}"}
        text = "".join(f'<Item name="{key}">{escape(value)}</Item>' for key, value in own.items())
        planes = np.moveaxis(grid.values[::-1], 2, 0).astype("<f4")
        strips = [
            zlib.compress(plane[at : at + 64].tobytes())
            for plane in planes
            for at in range(0, rows, 64)
        ]
        tags = {
            256: ("I", [columns]),
            257: ("I", [rows]),
            258: ("H", [32] * bands),  # bits
            259: ("H", [8]),  # deflated
            262: ("H", [1]),  # zero is black
            273: ("I", list(map(add, strips))),
            277: ("H", [bands]),
            278: ("I", [64]),  # rows in a strip
            279: ("I", list(map(len, strips))),
            284: ("H", [2]),  # a band at a time
            338: ("H", [0] * (bands - 1)),  # extra samples
            339: ("H", [3] * bands),  # floats
            33550: ("d", [*grid.step[::-1], 0]),
            33922: ("d", [0, 0, 0, grid.corner[1], grid.box[1, 0], 0]),
            34735: ("H", [1, 1, 1, len(keys) // 4, *keys]),
            34736: ("d", [] if datum.code else datum.axes),
            42112: ("B", f"<GDALMetadata>{text}{samples}</GDALMetadata>\0".encode()),
        }
        entries = []
        for tag, (code, values) in tags.items():
            if data := struct.pack(f"<{len(values)}{code}", *values):
                value = data if len(data) <= 4 else struct.pack("<I", add(data))
                tiff_type = {"B": 2, "H": 3, "I": 4, "d": 12}[code]
                entries.append(struct.pack("<HHI4s", tag, tiff_type, len(values), value))
        struct.pack_into(
            "<I", file, link, add(struct.pack("<H", len(entries)) + b"".join(entries) + bytes(4))
        )
        link = len(file) - 4
    return bytes(file)
