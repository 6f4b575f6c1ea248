"""The slow chapters of a fit's report: deformation, and the cross-validated comparison."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...engine import InputError, Progress
from ...engine.deformation import compare_methods
from ...engine.deformation.compare import HOUSE
from ...engine.deformation.measure import SQUARE, move_level, rms_of_moved
from ...engine.messages import joined, numeral, tr
from ...engine.transform import Fit, FitMethod, Model, fit_points
from ...engine.transform.mesh import delaunay
from ...engine.units import MM
from ..framework.run import Run
from ..report.document import Block, Facts, Heading, Paragraph, fixed
from ..report.sheet import Sheet
from ..styles import palette
from ..transform.fit_report import Analysis
from .comparison import comparison_report

MOST_COMPARED = 1000
_CELLS = 6000
# The least RMS × 10⁴ of each class. Those that count as undeformed are all but white.
_CLASSES = {
    0: "#ffffff",
    0.03: "#edf1f5",
    0.1: "#dae2ea",
    0.3: "#c3cfdb",
    1: "#fff78c",
    2: "#fec43c",
    5: "#f77d23",
    10: "#d6281e",
    20: "#67000d",
}
_COMPARISON = tr("Cross-validated error, and the residual models compared")


def analyse_fit(run: Run, fit: Fit, model: Model) -> Analysis:
    if fit.method is FitMethod.SPATIAL:
        return Analysis()
    if not run.flag("REPORT_ANALYSIS"):
        left_out = tr("They were not asked for in this report.")
        return Analysis([Heading(tr("Deformation and cross-validation")), Paragraph(left_out)])
    blocks: list[Block] = []
    try:
        blocks += _deformation(fit, model, run.progress.part(0.7, 0.75))
        compared = _comparison(run, fit, model)
    except InputError as error:
        why = tr("They cannot be computed: {problem}", problem=error.args[0])
        return Analysis([*blocks, Heading(_COMPARISON), Paragraph(why)])
    return replace(compared, blocks=[*blocks, *compared.blocks])


def _deformation(fit: Fit, model: Model, progress: Progress) -> Iterator[Block]:
    """That of a 10 m square in the middle of each cell of a grid over the hull."""
    used = fit.control.subset(fit.used)
    hull = delaunay(used.ids, used.places)
    low, extent = used.places.min(axis=0), np.ptp(used.places, axis=0)
    cell = max(np.sqrt(hull.areas.sum() / _CELLS), extent.max() / 300)
    centres = low + cell * (np.indices(np.ceil(extent / cell).astype(int)).reshape(2, -1).T + 0.5)
    centres = centres[hull.distance_outside(centres) == 0]
    if not len(centres):
        return

    def squares(places: np.ndarray, side: float) -> np.ndarray:
        return move_level(model, places[:, None] + side * (SQUARE - 0.5), progress)

    rms, in_triangles = (
        rms_of_moved(model, squares(places, HOUSE), HOUSE) * 1e4
        for places in (centres, (model.mesh or hull).corners.mean(axis=1))
    )
    yield Heading(tr("Deformation"))
    yield Facts(
        [
            (tr("Mean RMS × 10⁴"), fixed(rms.mean(), 2)),
            (tr("Largest RMS × 10⁴"), fixed(max(rms.max(), in_triangles.max()), 2)),
            (tr("Deformed, at 1 or more"), numeral(100 * (rms >= 1).mean(), ".1f", "%")),
        ]
    )
    sampled = tr(
        "It is measured on {count} squares of 10 m, {cell:.0f} m apart within the hull. The "
        "largest value is also sought in the middle of each triangle.",
        count=len(centres),
        cell=cell,
    )
    limits = list(_CLASSES)
    rank = np.digitize(rms, limits) - 1
    if rank.min() == rank.max():
        yield Paragraph(sampled)
        return
    places = used.target[:, :2] @ [1, 1j]
    sheet = Sheet(places)
    corners = sheet.place(squares(centres, cell)[..., :2] @ [1, 1j])
    for number, (least, colour) in enumerate(_CLASSES.items()):
        span = joined("–", [numeral(limit, "g") for limit in limits[number : number + 2]])
        sheet.paths(
            span if least < limits[-1] else f"> {least}",
            [
                "M" + "L".join(f"{x} {y}" for x, y in one) + "z"
                for one in corners[rank == number].tolist()
            ],
            f'fill="{colour}" stroke="{colour}" stroke-width="0.6"',
            "M-13 -6h26v12h-26z",
        )
    start, end = places[hull.boundary].T
    sheet.lines("", start, end, palette.GREY, 0.8)
    sheet.markers(tr("Control point", "fit"), places, 8, 2, palette.INK)
    yield sheet.figure(joined(" ", [tr("Deformation as RMS × 10⁴, north up."), sampled]))


def _comparison(run: Run, fit: Fit, model: Model) -> Analysis:
    notes, count = [], int(fit.used.sum())
    if count > MOST_COMPARED:
        fit = _middle_of(fit)
        notes.append(
            tr(
                "To save time, only the {most} most central of the {count} control points are "
                "used for it. '{title}' tries them all.",
                most=MOST_COMPARED,
                count=count,
                title=tr("Compare residual models"),
            )
        )
    if run.given("MESH") or run.flag("TRIM_SLIVERS"):
        notes.append(tr("It is computed with the plain triangles, not the edited or trimmed ones."))
    radius = run.optional_number("RADIUS")
    comparison = compare_methods(fit, None, radius, run.progress.part(0.75, 0.95))
    own = next(one for one in comparison.results if one.interpolation is model.interpolation)
    summary = ""
    if np.isfinite(own.rms):
        error = tr(
            "Between the control points, the model's cross-validated error is {rms:.1f} mm RMS, "
            "and at most {largest:.1f} mm.",
            rms=own.rms / MM,
            largest=own.largest / MM,
        )
        summary = joined(" ", [error, *notes])
    # The fit's own report lists the excluded points.
    blocks = comparison_report(comparison, replace(fit, excluded={}), False, ()).blocks
    lower = [replace(one, level=3) if isinstance(one, Heading) else one for one in blocks]
    opening = [Paragraph(text) for text in ([summary] if summary else notes)]
    return Analysis([Heading(_COMPARISON), *opening, *lower], summary)


def _middle_of(fit: Fit) -> Fit:
    """Thinning the points would overstate the error, so a part is taken with all of its."""
    used = fit.control.subset(fit.used)
    distances = np.linalg.norm(used.places - np.median(used.places, axis=0), axis=1)
    nearest = np.isin(np.arange(len(used)), np.argsort(distances)[:MOST_COMPARED])
    return fit_points(used.subset(nearest), fit.method, degree=fit.degree or 1)
