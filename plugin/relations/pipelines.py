"""A user's PROJ pipeline as a relation: its files, its axes and units, and what it changes."""

from __future__ import annotations

from dataclasses import replace
from itertools import product
from pathlib import Path

import numpy as np
from osgeo import osr

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform.arrays import length
from ...engine.transform.pipeline import Pipeline, inverted, pipeline_text, steps_of, with_files
from ...engine.transform.relation import Scope
from ...engine.transform.stated_parameters import typed_step
from ...engine.units import MM
from ..framework.run import Run
from .ends import Ends
from .grid_file import plain_name, read_bytes, read_grid
from .sides import FROM_DEGREES, Side

# For each choice of AXES: whether north is first on the way in, and on the way out.
_NORTH_FIRST = [(False, False), (True, True), (True, False), (False, True)]
_NOTICEABLE = 0.01 * MM


def from_pipeline(run: Run, ends: Ends) -> Pipeline:
    stated, files, areas = run.text("PIPELINE"), dict[str, bytes](), []

    def embed(name: str) -> str:
        path = _find_file(name)
        own = f"{len(files) + 1}_{plain_name(path.name)}"
        files[own] = read_bytes(path)
        if path.suffix.lower() in (".gsb", ".gtx", ".tif", ".tiff"):
            areas.append(read_grid(path, any_type=True).area)
        return own

    steps = [with_files(typed_step(step), embed) for step in steps_of(stated)]
    if "+t_epoch=" in "".join(steps) and "+v_4=" not in "".join(steps):
        raise InputError(tr("The pipeline depends on the time. Begin it with +proj=set +v_4=YEAR."))
    bare = Pipeline(ends.systems, Scope(stated), "pipeline", pipeline_text(steps), "space", files)
    bare.tried(np.zeros((1, 3)))
    try:
        bare.tried(np.zeros((1, 3)), inverse=True)
    except InputError:
        bare = replace(bare, invertible=False)

    readings = [
        [
            replace(bare, text=pipeline_text(first + steps + inverted(last)))
            for first, last in product(*map(_ways_in, (ends.start, ends.end), north_first))
        ]
        for north_first in _NORTH_FIRST
    ]
    chosen = readings.pop(run.choice("AXES"))
    others = [one for some in readings for one in some]
    relation = ends.landing(chosen, others, areas[0] if len(areas) == 1 else None)
    relation = replace(relation, changes=_changes(run, ends, relation))
    if relation.invertible:
        moved = relation.tried(ends.probes(relation.extent()))
        moved = moved[np.isfinite(moved[:, 0])]
        if relation.covers(moved, inverse=True).any():
            return relation
    run.warn(tr("PROJ has no inverse of this pipeline, and so the model has none."))
    return replace(relation, invertible=False)


def _ways_in(side: Side, north_first: bool) -> list[list[str]]:
    """A pipeline with no unitconvert at a geographic end has radians there."""
    swap = ["+proj=axisswap +order=2,1"] * north_first
    return [swap, [*swap, FROM_DEGREES]] if side.plane.isGeographic() else [swap]


def _changes(run: Run, ends: Ends, relation: Pipeline) -> str:
    places = ends.probes(relation.extent())
    points = np.array([np.insert(places, 2, height, axis=1) for height in (0, 1000)])
    moved = np.array([relation.tried(some) for some in points])
    position, depends = (
        (length(change) > _NOTICEABLE * ends.end.metre).any()
        for change in (moved - points, moved[1] - moved[0])
    )
    if np.isnan(moved).all():
        raise InputError(tr("The pipeline moves no point that was tried. Give a check point."))
    if not (np.abs(moved - points)[..., 2] > _NOTICEABLE).any():
        return "position"
    if not position:
        ends.share_plane()
        return "height"
    if run.flag("CHANGE_HEIGHTS") or any(side.is_geocentric for side in ends.sides):
        return "space" if depends else "both"
    run.warn(
        tr(
            "The pipeline changes heights too, but the model leaves them as they are. Tick "
            "'{title}' if they should change.",
            title=run.title("CHANGE_HEIGHTS"),
        )
    )
    return "position"


def _find_file(name: str) -> Path:
    """Only on this computer, so that PROJ has no reason to fetch anything."""
    if not name.startswith("@") and "://" not in name:
        for folder in ("", *(osr.GetPROJSearchPaths() or [])):
            if Path(folder, name).is_file():
                return Path(folder, name)
    raise InputError(
        tr(
            "The pipeline's grid {name} is not a file on this computer. Give its full path, and "
            "no @, which would let a point outside it pass unshifted.",
            name=name,
        )
    )
