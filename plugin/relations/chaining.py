"""Joins model files into one model, if each begins where the one before it ends."""

from __future__ import annotations

from pathlib import Path
from typing import Any, Callable

import numpy as np

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform import Systems, Transformation
from ...engine.transform.chain import Chain
from ...engine.transform.model_file import model_checksum, tinshifts_in
from ..transform.systems import open_model, same_plane_system
from .sides import Side

# As for a layer: a step may lie as far from the next as that is wide, and at least this far.
_LEAST_REACH = 2000.0


def chain_of(paths: list[str], warn: Callable[[str], None]) -> Chain:
    steps: list[Transformation] = []
    names: list[str] = []
    tinshifts: list[Any] = []
    for path in paths:
        steps += open_model(path, warn).steps
        tinshifts += tinshifts_in(path)
        names += [Path(path).name] * (len(steps) - len(names))
    checksums = list(map(model_checksum, steps))
    # Where the points are after each step. None is anywhere, as after a bare height shift.
    first = plane = box = None
    heights: list[Side] = []
    for at, (step, name) in enumerate(zip(steps, names)):
        source, target = Side(step.systems.source_crs), Side(step.systems.target_crs)
        problem = ""
        if checksums[at] in checksums[:at]:
            problem = tr("it has been applied already")
        if source.known or step.changes_position or step.extent() is not None:
            if plane is not None and not _same(plane, source):
                problem = tr(
                    "it takes {wanted}, and the points are then in {crs}",
                    wanted=source.name,
                    crs=plane.name,
                )
            elif _apart(box, step.extent(), _LEAST_REACH * source.metre):
                problem = tr("it lies nowhere near where the points then are")
            first = first or source
            plane = target if step.changes_position else source
            if step.changes_position or box is None:
                box = step.extent(inverse=True)
        if step.changes_height:
            has, wanted = (
                heights[-1].heights.name if heights else "",
                source.heights.name,
            )
            if has and wanted and has != wanted:
                problem = tr(
                    "it takes {wanted}, and the points are then in {crs}", wanted=wanted, crs=has
                )
            heights += [source, target]
        if problem:
            raise InputError(
                tr(
                    "{name} cannot be step {number}: {problem}. Are the models in the right order?",
                    name=name,
                    number=at + 1,
                    problem=problem,
                )
            )
    codes = [heights[end].heights.code if heights else "" for end in (0, -1)]
    ends = (side.with_heights(code) if side else "" for side, code in zip((first, plane), codes))
    return Chain(
        tuple(steps),
        Systems(next(ends), next(ends)),
        {at: one for at, one in enumerate(tinshifts) if one},
    )


def _same(first: Side, second: Side) -> bool:
    return first.known == second.known and (
        not first.known or same_plane_system(first.plane, second.plane)
    )


def _apart(box: np.ndarray | None, other: np.ndarray | None, least: float) -> bool:
    if box is None or other is None:
        return False
    reach = max(least, float(np.hypot(*np.ptp(other, axis=0))))
    return bool((np.maximum(box[0] - other[1], other[0] - box[1]) > reach).any())
