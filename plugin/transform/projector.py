"""Runs any pipeline in GDAL's PROJ. Unlike QGIS, that needs no CRS and tells which points fail."""

from __future__ import annotations

import threading
from contextlib import suppress
from functools import lru_cache
from itertools import chain
from typing import Any

import numpy as np
from osgeo import osr

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform.pipeline import inverted, pipeline_text, steps_of
from ...engine.transform.systems import Projector
from ..host.gdal_errors import collecting

# So few that they never wake Python's garbage collector, which would take most of the time.
_ROWS_AT_ONCE = 250


def new_projector() -> Projector:
    # An operation may be used only in the thread that made it.
    operation = lru_cache(maxsize=None)(lambda text, inverse, _: _operation(text, inverse))

    def project(text: str, points: np.ndarray, inverse: bool) -> np.ndarray:
        order = [1, 0, 2][: points.shape[1]]
        made = operation(text, inverse, threading.get_ident())
        moved = np.full((len(points), 3), np.nan)
        with collecting([]):
            for at in range(0, len(points), _ROWS_AT_ONCE):
                rows = _run(made, points[at : at + _ROWS_AT_ONCE, order].tolist())
                flat = np.fromiter(chain.from_iterable(rows), float)
                moved[at : at + _ROWS_AT_ONCE] = flat.reshape(-1, 3)
        return moved[:, order]

    return project


def _operation(text: str, inverse: bool) -> Any:
    steps, options = steps_of(text), osr.CoordinateTransformationOptions()
    options.SetOperation(pipeline_text(inverted(steps) if inverse else steps))
    problems: list[str] = []
    with collecting(problems):
        if (operation := osr.CreateCoordinateTransformation(None, None, options)) is not None:
            return operation
    cause = problems[0] if problems else text
    raise InputError(tr("PROJ cannot run the pipeline: {cause}", cause=cause))


def _run(operation: Any, rows: list[list[float]]) -> list[Any]:
    with suppress(RuntimeError):
        return operation.TransformPoints(rows)
    # Another plugin has made GDAL raise its errors, which hides the points that went well.
    half = len(rows) // 2
    return _run(operation, rows[:half]) + _run(operation, rows[half:]) if half else [[np.nan] * 3]
