"""From a model and an extent to the deformation grid's layers and figures."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingContext

from ...engine import InputError
from ...engine.deformation import Grid, GridBand, grid_deformation
from ...engine.errors import listed
from ...engine.messages import tr
from ...engine.transform import Model, Transformation
from ...engine.transform.framed import framed, shaping_step
from ...engine.words import word
from ..framework.run import Run
from ..host.language import translated
from ..reading.positions import usable_crs
from ..report.document import Facts, Heading, Paragraph, Report, ReportTable, fixed
from ..styles import deformation as styles
from ..transform import fit_layers
from ..transform.model_facts import model_facts
from ..transform.systems import given_extent, source_crs, target_crs
from ..writing.result_layer import ResultLayer, Shapes, polygons
from .frames import grid_on_relation
from .raster import DeformationRaster

_TITLE = tr("Deformation, RMS × 10⁴")
_MOST_CELLS_IN_MEMORY = 1_000_000


@dataclass
class _Summary:
    cells: int = 0
    total: float = 0
    largest: float = 0
    deformed: int = 0
    outside: int = 0

    def add(self, band: GridBand) -> None:
        self.cells += band.rms.size
        self.total += float(band.rms.sum())
        self.largest = max(self.largest, float(band.rms.max()))
        self.deformed += int((band.rms >= styles.UNDEFORMED).sum())
        self.outside += int(band.outside.sum())


def write_grid(run: Run, model: Transformation, in_target: bool) -> dict[str, Any]:
    crs = target_crs(model) if in_target else source_crs(model)
    usable_crs(target_crs(model), tr("The model's target"))
    if crs.isGeographic():
        raise InputError(tr("The model's source is in degrees. Lay the grid in the target system."))
    step, cell = shaping_step(model), run.optional_number("CELL_SIZE")
    if isinstance(step, Model):
        frame, grid = (
            framed(step, step.extent()),
            Grid.covering(*_extent(run, step, crs, in_target), cell),
        )
    else:
        frame, grid = grid_on_relation(run, step, in_target, cell)
    run.info(
        tr(
            "{rows} rows of {columns} cells, each {cell:g} m wide.",
            rows=grid.rows,
            columns=grid.columns,
            cell=grid.cell,
        )
    )
    cells = run.outputs.destination("OUTPUT")
    if cells and not cells.is_file and grid.rows * grid.columns > _MOST_CELLS_IN_MEMORY:
        raise InputError(
            tr(
                "{count:,} polygons are too many to hold in memory. Save the cells to a file of "
                "their own, or skip them and keep the raster.",
                count=grid.rows * grid.columns,
            )
        )
    run.outputs.group.name = tr("Deformation")
    worst = _worst_triangles(run, step, in_target) if isinstance(step, Model) else []

    staged = run.outputs.file("RASTER")
    raster = None if staged is None else DeformationRaster(staged.path, grid, crs)
    summary, of_heights = _Summary(), not model.changes_position

    def bands() -> Iterator[tuple[GridBand, dict[str, np.ndarray]]]:
        for band in grid_deformation(frame, grid, in_target, run.progress):
            columns = {"rms": band.rms}
            if model.changes_position:
                columns.update(fit_layers.strain_columns(band.strain, frame))
            summary.add(band)
            if raster is not None:
                raster.write(band.first_row, columns)
            yield band, columns

    try:
        remaining = bands()
        if cells:
            parts = (_cells(band, columns) for band, columns in remaining)
            looks = {tr("Deformation"): partial(styles.cells, of_heights=of_heights)}
            run.outputs.layer("OUTPUT", ResultLayer.from_parts(_TITLE, parts, crs, looks))
        for _ in remaining:
            pass
        if raster is not None:
            raster.finish(of_heights)
    finally:
        if raster is not None:
            raster.close()

    mean = summary.total / summary.cells
    run.info(
        tr(
            "RMS × 10⁴: mean {mean:.2f}, largest {largest:.2f}.",
            mean=mean * 1e4,
            largest=summary.largest * 1e4,
        )
    )
    run.outputs.report(_report(run, model, grid, summary, worst))
    if staged is not None:
        _load_raster(run, str(staged.target), of_heights)
    return {"MEAN_RMS": mean, "MAX_RMS": summary.largest}


def _extent(
    run: Run, model: Model, crs: QgsCoordinateReferenceSystem, in_target: bool
) -> tuple[np.ndarray, np.ndarray]:
    places = model.control.target[:, :2]
    if not in_target:
        places = model.systems.unproject(model.control.places)
    low, high = places.min(axis=0), places.max(axis=0)
    if not run.given("EXTENT"):
        return low, high
    wanted = given_extent(run, crs)
    reach = max(model.size, 2000)
    if (wanted[0] > high + reach).any() or (wanted[1] < low - reach).any():
        raise InputError(
            tr(
                "The extent lies nowhere near the model, whose control points are at north "
                "{south:.0f} to {north:.0f}, east {west:.0f} to {east:.0f}. Is it in the system "
                "chosen under '{title}'?",
                south=low[0],
                north=high[0],
                west=low[1],
                east=high[1],
                title=run.title("FRAME"),
            )
        )
    return wanted[0], wanted[1]


def _cells(band: GridBand, columns: dict[str, np.ndarray]) -> tuple[dict[str, np.ndarray], Shapes]:
    flat = {name: values.ravel() for name, values in {**columns, "outside": band.outside}.items()}
    corners = band.corners.reshape(-1, 4, 2)
    return flat, polygons(corners[..., 0], corners[..., 1])


def _load_raster(run: Run, path: str, of_heights: bool) -> None:
    destination = run.outputs.destination("RASTER")
    if destination is not None and destination.project is not None:
        title = destination.layer_name or translated(_TITLE)
        details = QgsProcessingContext.LayerDetails(title, destination.project, "RASTER")
        details.forceName = True
        run.context.addLayerToLoadOnCompletion(path, details)
        style = partial(styles.raster, of_heights=of_heights)
        run.outputs.group.adopt(run.context, path, {tr("Deformation"): style})


def _worst_triangles(run: Run, model: Model, in_target: bool) -> list[list[str]]:
    """Write their layer, and return rows of rank, points, RMS × 10⁴, smallest angle and status."""
    columns = fit_layers.triangle_columns(model, run.progress)
    rms = columns.get("rms", np.zeros(0))
    order = np.argsort(-rms, kind="stable")
    ranked = {"rank": np.argsort(order) + 1, **columns}
    rows = order[: round(run.number("WORST"))]
    layer = fit_layers.triangles_layer(model, ranked, rows, tr("Worst triangles"), in_target)
    run.outputs.layer("OUT_TRIANGLES", replace(layer, styles={tr("Worst"): styles.worst_triangles}))
    worst = [
        [
            str(rank),
            *(columns[f"id_{letter}"][row] for letter in "abc"),
            fixed(rms[row] * 1e4, 2),
            fixed(columns["min_angle_gon"][row], 1),
            word(str(columns["status"][row])),
        ]
        for rank, row in enumerate(rows, start=1)
    ]
    if worst:
        run.info(
            tr(
                "Worst triangles: {names}.",
                names=listed(f"{a}–{b}–{c} ({r})" for _, a, b, c, r, *_ in worst),
            )
        )
    return worst


def _report(
    run: Run, model: Transformation, grid: Grid, summary: _Summary, worst: list[list[str]]
) -> Report:
    report = Report(tr("Deformation"))
    figures = [
        (
            tr("Cells"),
            tr(
                "{rows} rows of {columns}, each {cell:g} m wide",
                rows=grid.rows,
                columns=grid.columns,
                cell=grid.cell,
            ),
        ),
        (tr("Mean RMS × 10⁴"), fixed(summary.total / summary.cells * 1e4, 2)),
        (tr("Largest RMS × 10⁴"), fixed(summary.largest * 1e4, 2)),
        (
            tr("Deformed, at 1 or more"),
            tr("{share:.1%} of the cells", share=summary.deformed / summary.cells),
        ),
        (
            tr("Outside the hull"),
            tr("{share:.1%} of the cells", share=summary.outside / summary.cells),
        ),
    ]
    meaning = tr(
        "Two 10 m lengths can come to differ by up to 3.5 mm for each unit of RMS × 10⁴. Even "
        "scaling is not counted."
    )
    if not model.changes_position:
        meaning = tr(
            "For a height model, 10 m can tilt by up to 1.4 mm for each unit of RMS × 10⁴."
        )
    report.add(Facts(figures), Paragraph(meaning))
    report.add_warnings(run.warnings)
    if worst:
        header = (
            tr("Rank"),
            tr("Point"),
            tr("Point"),
            tr("Point"),
            "RMS × 10⁴",
            tr("Smallest angle (gon)"),
            tr("Shape"),
        )
        report.add(Heading(tr("Worst triangles")), ReportTable(header, "rlllrrl", worst))
        counts = Counter(name for row in worst if row[-1] == "ok" for name in row[1:4])
        repeated = [name for name, count in counts.most_common() if count >= 3]
        if repeated:
            report.add(
                Paragraph(
                    tr(
                        "Check {names}, in three or more of these triangles.",
                        names=listed(repeated),
                    )
                )
            )
        if any(row[-1] == "sliver" for row in worst):
            report.add(Paragraph(tr("A sliver needs more control points near it, or trimming.")))
    report.add(Heading(tr("Model")), Facts(model_facts(model)))
    return report
