"""PROJ's tinshift format: a JSON file of triangles, in which x is east and y is north."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...errors import InputError
from ...messages import tr
from ..common.json_text import indices, numbers, to_text

_FILE_TYPE = "triangulation_file"
_CORNERS = ["idx_vertex1", "idx_vertex2", "idx_vertex3"]


@dataclass(frozen=True, eq=False)
class Tinshift:
    """`source` and `target` are rows of north and east. Either change may be absent."""

    source: np.ndarray
    triangles: np.ndarray
    target: np.ndarray | None = None
    height_change: np.ndarray | None = None
    source_crs: str = ""
    target_crs: str = ""
    description: str = ""


def is_tinshift(content: Any) -> bool:
    return isinstance(content, dict) and content.get("file_type") == _FILE_TYPE


def parse_tinshift(content: dict[str, Any]) -> Tinshift:
    """From the parsed JSON. Raises KeyError for an entry that is missing."""
    if str(content["format_version"]) not in ("1.0", "1.1"):
        raise InputError(
            tr("Its format version {found} is not 1.0 or 1.1.", found=content["format_version"])
        )
    components = content["transformed_components"]
    if not components or not set(components) <= {"horizontal", "vertical"}:
        raise InputError(tr("The entry 'transformed_components' must list horizontal or vertical."))

    def vertices(*names: str) -> np.ndarray:
        return numbers(_columns(content, "vertices", names), "vertices", None, len(names))

    source = vertices("source_y", "source_x")
    height_change = None
    if "vertical" in components and "offset_z" in content["vertices_columns"]:
        height_change = vertices("offset_z")[:, 0]
    elif "vertical" in components:
        height_change = np.diff(vertices("source_z", "target_z"))[:, 0]
    corners = _columns(content, "triangles", tuple(_CORNERS))
    return Tinshift(
        source=source,
        triangles=indices(corners, "triangles", len(source), None, 3),
        target=vertices("target_y", "target_x") if "horizontal" in components else None,
        height_change=height_change,
        source_crs=str(content.get("input_crs") or ""),
        target_crs=str(content.get("output_crs") or ""),
        description=str(content.get("description") or ""),
    )


def _columns(content: dict[str, Any], table: str, names: tuple[str, ...]) -> list[list[Any]]:
    headings = content[f"{table}_columns"]
    for name in names:
        if name not in headings:
            raise InputError(
                tr("The entry '{table}_columns' lacks '{name}'.", table=table, name=name)
            )
    for number, row in enumerate(content[table], start=1):
        if not isinstance(row, list) or len(row) != len(headings):
            raise InputError(
                tr(
                    "In the entry '{table}', row {number} needs {count} values.",
                    table=table,
                    number=number,
                    count=len(headings),
                )
            )
    positions = [headings.index(name) for name in names]
    return [[row[position] for position in positions] for row in content[table]]


def tinshift_text(tin: Tinshift) -> str:
    """Format 1.0, which PROJ reads from 7.2 and which has no fallback outside the triangles."""
    components, headings, columns = [], ["source_x", "source_y"], [tin.source[:, ::-1]]
    if tin.target is not None:
        components.append("horizontal")
        headings += ["target_x", "target_y"]
        columns.append(tin.target[:, ::-1])
    if tin.height_change is not None:
        components.append("vertical")
        headings.append("offset_z")
        columns.append(tin.height_change)
    content = {
        "file_type": _FILE_TYPE,
        "format_version": "1.0",
        "description": tin.description,
        "input_crs": tin.source_crs,
        "output_crs": tin.target_crs,
        "transformed_components": components,
        "vertices_columns": headings,
        "triangles_columns": _CORNERS,
        "vertices": np.column_stack(columns).tolist(),
        "triangles": tin.triangles.tolist(),
    }
    return to_text({key: value for key, value in content.items() if value}, compact=True)
