"""What a survey file holds beyond a network, as layers and fields, and lines from a layer."""

from __future__ import annotations

import math
import struct
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ....engine.formats import Line, SurveyFile
from ....engine.formats.common.collector import further_field
from ....engine.formats.common.point_rows import field_text
from ....engine.messages import tr
from ...framework.run import Run
from ...reading.table import InputTable
from ...writing.result_layer import ResultLayer, Shapes
from .tables import baselines_layer, covariances_layer, observations_layer, points_layer

_LINE_STRING, _LINE_STRING_Z = 2, 1002


def as_columns(fields: Mapping[str, Sequence[Any]]) -> dict[str, np.ndarray]:
    """Arrays of the values' own type, under names that differ in more than their case."""
    columns: dict[str, np.ndarray] = {}
    for name, values in fields.items():
        while name.lower() in map(str.lower, columns):
            name += "_"
        kinds = {type(value) for value in values}
        kind = object if str in kinds else int if kinds == {int} else float
        columns[name] = np.array(values, dtype=kind)
    return columns


def lines_layer(
    lines: Sequence[Line], crs: QgsCoordinateReferenceSystem, title: str
) -> ResultLayer:
    """A vertex without a height has NaN as its z."""
    has_z = any(not math.isnan(vertex[2]) for line in lines for vertex in line.vertices)
    names = dict.fromkeys(name for line in lines for name in line.attributes)
    columns = {
        "id": np.array([line.id for line in lines], dtype=object),
        "code": np.array([line.code for line in lines], dtype=object),
        "closed": np.array([line.closed for line in lines], dtype=int),
        "vertex_ids": np.array([", ".join(line.vertex_ids) for line in lines], dtype=object),
    }
    for name in names:
        own = f"{name}_file" if name.lower() in columns else further_field(name)
        columns[own] = np.array([line.attributes.get(name) for line in lines], dtype=object)
    kind = QgsWkbTypes.Type.LineStringZ if has_z else QgsWkbTypes.Type.LineString
    shapes = Shapes(kind, [_wkb(line, has_z) for line in lines])
    return ResultLayer.from_columns(title, columns, shapes, crs)


def _wkb(line: Line, has_z: bool) -> bytes | None:
    if len(line.vertices) < 2:
        return None
    vertices = np.array(line.vertices, dtype="<f8")
    if line.closed and (vertices[0, :2] != vertices[-1, :2]).any():
        vertices = np.vstack([vertices, vertices[:1]])
    header = struct.pack("<BII", 1, _LINE_STRING_Z if has_z else _LINE_STRING, len(vertices))
    return header + vertices[:, [1, 0, 2] if has_z else [1, 0]].tobytes()


def further_fields(table: InputTable) -> dict[str, list[Any]]:
    """The fields that a file can carry along, as numbers and text."""
    return {
        name: [
            value.toString(Qt.DateFormat.ISODate)
            if isinstance(value, (QDate, QDateTime, QTime))
            else value
            for value in table.progress.checking(values)
        ]
        for name, values in table.other_fields().items()
        if name.lower() != "fid"
    }


def read_lines(run: Run, table: InputTable) -> tuple[Line, ...]:
    """A line for each part of a line layer, or for each ring of a polygon layer."""
    lines, fields = [], further_fields(table)
    vertex_ids = fields.pop("vertex_ids", [None] * len(table))
    fields.pop("closed", None)
    labels = zip(table.texts("id"), table.texts("code"), table.geometries)
    for row, (name, code, geometry) in enumerate(run.progress.checking(labels)):
        if geometry.isEmpty():
            run.warn(
                tr(
                    "{title}: row {row} has no geometry, and is left out.",
                    title=table.title,
                    row=table.row_numbers[row],
                )
            )
            continue
        if geometry.constGet().hasCurvedSegments():
            raise table.error(row, None, tr("the geometry has arcs; segmentize the layer first"))
        texts = {key: field_text(values[row]) for key, values in fields.items()}
        for part in geometry.constGet().coordinateSequence():
            for ring in part:
                vertices = [(point.y(), point.x(), point.z()) for point in ring]
                closed = len(ring) > 3 and np.array_equal(vertices[0], vertices[-1], equal_nan=True)
                vertices = vertices[:-1] if closed else vertices
                names = tuple(field_text(vertex_ids[row]).split(", "))
                lines.append(
                    Line(
                        name or str(table.row_numbers[row]),
                        tuple(vertices),
                        closed,
                        code,
                        names if len(names) == len(vertices) else (),
                        {key: text for key, text in texts.items() if text},
                    )
                )
    return tuple(lines)


def survey_layers(
    survey: SurveyFile, crs: QgsCoordinateReferenceSystem, stem: str
) -> dict[str, tuple[int, ResultLayer]]:
    """By output name, each with its number of rows."""
    network = survey.network
    points, observations = network.points, network.observations
    point_fields, fields = as_columns(survey.point_fields), as_columns(survey.observation_fields)
    readings = as_columns({"line": [], "id": [], **survey.readings})
    return {
        "POINTS": (
            len(points),
            points_layer(points, crs, tr("{stem} points", stem=stem), point_fields),
        ),
        "LINES": (len(survey.lines), lines_layer(survey.lines, crs, tr("{stem} lines", stem=stem))),
        "OBSERVATIONS": (
            len(observations),
            observations_layer(observations, tr("{stem} observations", stem=stem), fields),
        ),
        "COVARIANCES": (
            len(network.covariances),
            covariances_layer(network, tr("{stem} covariances", stem=stem)),
        ),
        "BASELINES": (
            len(network.baselines),
            baselines_layer(
                network.baselines,
                tr("{stem} baselines", stem=stem),
                as_columns(survey.baseline_fields),
            ),
        ),
        "READINGS": (
            len(readings["line"]),
            ResultLayer.from_columns(tr("{stem} readings", stem=stem), readings),
        ),
    }
