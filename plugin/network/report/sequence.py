"""The steps of the HMK sequence, as the report shows them."""

from __future__ import annotations

from collections.abc import Iterator

from ....engine.messages import joined, numeral, plus_minus, tr
from ....engine.network import Adjustment, Points, Sequence
from ....engine.network.hmk.sequence.control_fit import ControlFit
from ....engine.network.model.kinds import BASELINE, DISTANCE
from ....engine.progress import Progress
from ....engine.transform import Fit
from ....engine.units import MGON, MM, PPM
from ....engine.words import word
from ...report.document import Block, Bullets, Facts, Heading, Paragraph, ReportTable, fixed
from ..layers.control import control_columns
from .adjustment import side_by_side, summary
from .checks import check_sections
from .observations import observation_sections
from .points import point_listing
from .settings import snooping_fact
from .tables import table_of

ENDINGS = {
    "fixed": tr("the fixed adjustment"),
    "fitted": tr("the free network, fitted to the control points"),
    "free": tr("the free network"),
}
_CONTROL = (
    ("id", tr("Point"), None),
    ("v_n_mm", "v(N)", 1),
    ("v_e_mm", "v(E)", 1),
    ("e_n_mm", "e(N)", 1),
    ("e_e_mm", "e(E)", 1),
    ("t", "T", 2),
    ("v_h_mm", "v(H)", 1),
    ("e_h_mm", "e(H)", 1),
    ("t_h", "T(H)", 2),
    ("status", tr("Status"), None),
)


def decision_facts(sequence: Sequence) -> list[tuple[str, str]]:
    first = sequence.free or sequence.final
    released = tr("released, and determined anew") if sequence.decisions.release else tr("kept")
    facts = [
        snooping_fact(first.settings, only_certain=sequence.free is None),
        (tr("The result is"), ENDINGS[sequence.ending]),
    ]
    if sequence.ending == "free":
        return facts
    facts.append((tr("Control points that fail are"), released))
    if sequence.free is not None and first.observations.measuring(DISTANCE, BASELINE).any():
        scaled = tr("rescaled by {scale:+.1f} ppm", scale=(sequence.distance_scale - 1) / PPM)
        if sequence.distance_scale == 1:
            scaled = (
                tr("rescaled if the scale is significant and well known; they were not")
                if sequence.decisions.rescale and not sequence.decisions.fitted
                else tr("never rescaled")
            )
        facts.append((tr("Distances are"), scaled))
    return facts


def count_of_means(sequence: Sequence) -> str:
    """Empty if nothing is meaned."""
    counts = [len(names) for names in sequence.readings.values() if len(names) > 1]
    text = tr("{readings} readings gave {count} means", readings=sum(counts), count=len(counts))
    return text if counts else ""


def _readings(sequence: Sequence) -> Iterator[Block]:
    checks = (*sequence.repeats, *(sequence.before if sequence.free is not None else ()))
    counts = count_of_means(sequence)
    if checks or counts:
        yield Heading(tr("Checks of the readings"))
    if counts:
        yield Paragraph(
            tr(
                "Of what was measured more than once, {counts}. Those means are adjusted, each "
                "under its first reading's id.",
                counts=counts,
            )
        )
    if checks:
        yield from check_sections(checks)


def steps(sequence: Sequence, points: Points, progress: Progress) -> Iterator[Block]:
    def step(title: str, adjustment: Adjustment) -> Iterator[Block]:
        yield from (Heading(title), summary(adjustment))
        if adjustment is sequence.fixed and sequence.free is not None:
            yield side_by_side({tr("Free"): sequence.free, tr("Fixed"): adjustment})
        yield from observation_sections(adjustment, progress)
        if adjustment is not sequence.final:
            yield Heading(tr("Points"), 3)
            yield from point_listing(adjustment.points, note=tr("These are not the result."))

    yield from _readings(sequence)
    if sequence.free is None or sequence.control is None:
        yield Heading(tr("Step 1: misclosures before the adjustment"))
        yield from check_sections(sequence.before, sequence.suspects)
        yield from step(tr("Step 2: adjustment"), sequence.final)
        yield from _released(sequence.control or ControlFit(()), points)
        yield Heading(tr("Step 3: misclosures after the adjustment, line by line"))
        yield from check_sections(sequence.after)
        return
    yield from step(tr("Step 1: free adjustment"), sequence.free)
    yield from _fit(sequence.control, points)
    yield from _released(sequence.control, points)
    if sequence.fixed is not None:
        yield from step(tr("Step 3: fixed adjustment"), sequence.fixed)
    if sequence.ending == "fitted":
        yield from step(tr("The fitted free network"), sequence.final)


def _fit(control: ControlFit, points: Points) -> Iterator[Block]:
    yield Heading(tr("Step 2: fit to the control points"))
    if control.plane is None and control.height is None:
        yield Paragraph(tr("There are too few control points for a fit, so none is tested."))
        return
    if control.scale is not None:
        names = ("u0 (mm)", tr("Degrees of freedom"), tr("Scale (ppm)"), tr("Rotation (mgon)"))
        rows = list(zip(names, *map(_parameters, (control.scale.helmert, control.scale.unitary))))
        yield ReportTable(("", tr("Helmert"), tr("Unitary")), "lrr", rows)
    if control.height is not None:
        heights = tr("Heights, {kind}", kind=word(control.height.method.value))
        u0 = numeral((control.height.u0 or 0) / MM, ".1f", "mm")
        yield Facts([(heights, joined(" = ", ["u0", u0]))])
    yield Paragraph(
        tr(
            "v is the fitted point less the control point, and e the same when the point is left "
            "out, in mm."
        )
    )
    yield table_of(control_columns(control, points), _CONTROL)


def _released(control: ControlFit, points: Points) -> Iterator[Block]:
    columns = control_columns(control, points)
    reasons = [
        joined(", ", [name, why]) for name, why in zip(columns["id"], columns["reason"]) if why
    ]
    if reasons:
        yield from (Heading(tr("Released control points"), 3), Bullets(reasons))


def _parameters(fit: Fit) -> list[str]:
    scale, rotation = fit.parameters.get("scale"), fit.parameters["rotation"]
    return [
        fixed((fit.u0 or 0) / MM, 1),
        str(fit.dof),
        plus_minus((scale.value - 1) / PPM, (scale.u or 0) / PPM, 1) if scale else "–",
        plus_minus(rotation.value / MGON, (rotation.u or 0) / MGON, 3),
    ]
