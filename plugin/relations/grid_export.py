"""A model as grid files, and what PROJ then makes of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...engine import InputError, Progress
from ...engine.files import StagedFile
from ...engine.formats.coordinates.shift_grids import Subgrid, geotiff_bytes, gtx_bytes, ntv2_bytes
from ...engine.messages import tr
from ...engine.transform import Systems, Transformation
from ...engine.transform.arrays import box_around, in_chunks, lattice, length, only_cancel
from ...engine.transform.framed import (
    bends,
    covered_part,
    leading_fit,
    refuse_jumps,
    required_extent,
)
from ...engine.transform.pipeline import Pipeline, pipeline_text
from ...engine.transform.relation import Scope
from ...engine.transform.to_grid import MOST_NODES, ShiftField, first_step, follow
from ...engine.units import MM
from ..framework.run import Run
from ..transform.projector import new_projector
from ..transform.systems import given_extent
from .grid_file import area_text, grid_steps
from .sides import Side

_TEST_POINTS = 200_000


@dataclass(frozen=True)
class Written:
    subgrids: int
    nodes: int
    largest_error: float


class GridExport:
    """Reads the parameters TOLERANCE, MARGIN, EXTENT and SUBGRIDS."""

    def __init__(self, run: Run, model: Transformation) -> None:
        refuse_jumps(model)
        self._run, self._model = run, model
        self._source, self._target = (
            Side(model.systems.source_crs),
            Side(model.systems.target_crs),
        )
        if not self._source.known:
            raise InputError(
                tr(
                    "A grid is laid out in latitude and longitude, and the model's source is a "
                    "local system with no CRS, which has none. Export it as tinshift, which needs "
                    "no CRS, or make the model again with a CRS for the source."
                )
            )
        if model.changes_position and not self._target.known:
            raise InputError(tr("A grid needs a CRS for the model's target too, and it has none."))
        self._tolerance, self._margin = run.number("TOLERANCE") * MM, run.number("MARGIN")
        if run.given("EXTENT"):
            box, self._margin = given_extent(run, self._source.plane), np.inf
        else:
            fit = leading_fit(model)
            box = required_extent(fit or model)
            box = box + np.array([[-1], [1]]) * max(self._margin, 1) * self._source.metre * bool(
                fit
            )
        corners = lattice(box, 33)
        places = self._source.degrees(corners)
        if not np.isfinite(places).all():
            raise InputError(
                tr("The source points do not lie in {source}.", source=self._source.name)
            )
        self._area = box_around(places)
        if model.changes_position and not run.given("EXTENT") and leading_fit(model):
            # PROJ's inverse begins by looking up the target's own position in the grid.
            there = self._target.degrees(model.forward(corners[model.covers(corners)]))
            both = box_around(np.vstack([places, there]))
            if (np.ptp(both, axis=0) < 3 * np.ptp(self._area, axis=0)).all():
                self._area = both

    def pipeline(self, plane: str, height: str) -> str:
        return pipeline_text(grid_steps(self._source, self._target, plane, height))

    def write(self, staged: StagedFile, vertical: bool, progress: Progress) -> Written:
        ending = staged.target.suffix.lower().replace(".tiff", ".tif")
        if ending not in (".tif", ".gtx" if vertical else ".gsb"):
            raise InputError(
                tr("A grid of heights must end in .tif or .gtx; NTv2 holds none.")
                if vertical
                else tr("A grid in plane must end in .gsb, for NTv2, or in .tif.")
            )

        def shifts(degrees: np.ndarray) -> np.ndarray:
            moved = self._model.forward(self._points(degrees, vertical), only_cancel(progress))
            return moved[:, 2:] if vertical else (self._target.degrees(moved) - degrees) * 3600

        def beyond(degrees: np.ndarray) -> np.ndarray:
            return self._model.distance_outside(self._points(degrees, vertical)) - self._margin

        field = ShiftField(shifts, beyond, self._source.degrees(bends(self._model)))
        nested = self._run.flag("SUBGRIDS") and ending != ".gtx"
        grids = follow(
            field, self._covered(vertical), self._tolerance, nested, progress.part(0, 0.9)
        )
        content = self._content(grids, ending, vertical)
        staged.write_bytes(content)
        self._run.info(
            tr(
                "{name} covers {area}, in {size:.1f} MB. Subgrids: {count}.",
                name=staged.target.name,
                area=area_text(grids[0].box),
                count=len(grids),
                size=len(content) / 1e6,
            )
        )
        self._has_subgrids = len(grids) > 1
        error = self._measure(
            self._test_points(grids, vertical),
            "grid" + ending,
            content,
            vertical,
            progress.part(0.9, 1),
        )
        return Written(len(grids), sum(grid.values[..., 0].size for grid in grids), error)

    def _points(self, degrees: np.ndarray, vertical: bool) -> np.ndarray:
        places = self._source.degrees(degrees, back=True)
        return np.insert(places, 2, 0 if vertical else np.nan, axis=1)

    def _covered(self, vertical: bool) -> np.ndarray:
        """The area, less what the model refuses. The grid's last cells reach beyond it."""
        room = np.array([[-2], [2]]) * first_step(self._area)
        wanted = self._area + room
        area = covered_part(
            wanted, lambda degrees: self._model.covers(self._points(degrees, vertical))
        )
        if (area != wanted).any():
            self._run.warn(
                tr("The grid is cut down to a rectangle that the model covers all over.")
            )
        return area - room / 2

    def _content(self, grids: list[Subgrid], ending: str, vertical: bool) -> bytes:
        source, target = self._source, self._target
        if ending == ".gtx":
            return gtx_bytes(grids[0])
        if ending == ".gsb":
            return ntv2_bytes(grids, source.datum, target.datum)
        if vertical:
            items = {
                "source_crs_epsg_code": source.heights.code,
                "target_crs_epsg_code": target.heights.code,
            }
        elif target.datum.code:
            items = {"target_crs_epsg_code": target.datum.code}
        else:
            items = {"target_crs_wkt": target.geographic_wkt}
        return geotiff_bytes(
            grids, source.datum, {key: text for key, text in items.items() if text}
        )

    def _test_points(self, grids: list[Subgrid], vertical: bool) -> np.ndarray:
        """At random: all over the grid, in its subgrids, and where the model bends."""
        random = np.random.default_rng(0)
        boxes = np.array([grid.box for grid in grids])
        boxes = boxes[
            random.integers(len(grids), size=_TEST_POINTS) * (np.arange(_TEST_POINTS) % 2)
        ]
        on_bends = self._source.degrees(bends(self._model, random.random(20).tolist()))
        degrees = np.vstack([random.uniform(boxes[:, 0], boxes[:, 1]), on_bends])
        low, high = grids[0].box
        degrees = degrees[((degrees > low) & (degrees < high)).all(axis=1)]
        # PROJ reads a TIFF's directory anew at each change of subgrid, so neighbours go together.
        order = cKDTree(degrees, balanced_tree=False).indices
        return self._points(degrees[order], vertical)

    def _measure(
        self, points: np.ndarray, name: str, content: bytes, vertical: bool, progress: Progress
    ) -> float:
        """The largest error when PROJ reads the file. It shares nothing with the refining."""
        text = self.pipeline(*(("", name) if vertical else (name, "")))
        parts = "pipeline", text, "height" if vertical else "position", {name: content}
        grid = Pipeline(Systems(projector=new_projector()), Scope(), *parts)
        wanted = self._model.forward(points, progress.part(0, 0.4))
        misses = grid.forward(points, progress.part(0.4, 0.8)) - wanted
        errors = np.abs(misses[:, 2]) if vertical else length(misses) / self._target.metre
        inside = self._model.distance_outside(points) <= self._margin + MM
        largest, outside = (float(errors[some].max(initial=0)) for some in (inside, ~inside))
        back = 0.0
        if not vertical:
            found = in_chunks(
                lambda some: grid.by_proj(some, True), wanted[inside], 20_000, progress.part(0.8, 1)
            )
            back = np.nan_to_num(length(found - points[inside])).max(initial=0) / self._source.metre
        self._report(largest, points[(errors * inside).argmax()], int(inside.sum()), outside, back)
        return largest

    def _report(
        self, largest: float, place: np.ndarray, count: int, outside: float, back: float
    ) -> None:
        run, tolerance = self._run, self._tolerance
        run.info(
            tr(
                "PROJ, reading the file, is within {error:.3f} mm of the model at {count} points.",
                error=largest / MM,
                count=count,
            )
        )
        if largest > tolerance:
            run.warn(
                tr(
                    "The tolerance of {tolerance:g} mm is NOT met: the grid misses by {error:.1f} "
                    "mm at north {north:.3f}, east {east:.3f}. The model bends too sharply there "
                    "for a grid of at most {nodes} nodes. Trim its slivers, allow subgrids, choose "
                    "a smaller extent, or export as tinshift.",
                    tolerance=tolerance / MM,
                    error=largest / MM,
                    north=place[0],
                    east=place[1],
                    nodes=MOST_NODES,
                )
            )
        if outside > tolerance:
            run.warn(
                tr(
                    "Outside the hull and the margin, the grid is up to {error:.1f} mm from the "
                    "model. If there is data there, give a wider margin or an extent.",
                    error=outside / MM,
                )
            )
        if back <= max(tolerance, 1.1 * largest):
            return
        if not self._has_subgrids:
            run.warn(
                tr(
                    "Run backwards, PROJ misses by up to {error:.1f} mm, where the shift takes a "
                    "point across the grid's edge. For that direction, give a wider extent.",
                    error=back / MM,
                )
            )
        else:
            run.warn(
                tr(
                    "Run backwards, PROJ misses by up to {error:.1f} mm, since it may then "
                    "overlook a subgrid. For that direction, export with no subgrids.",
                    error=back / MM,
                )
            )
