"""The report on a comparison of two epochs."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from ...engine.errors import listed
from ...engine.messages import joined, numeral, tr
from ...engine.network import Adjustment
from ...engine.network.epochs import Comparison, Displacements, Reference
from ...engine.network.epochs.epoch import TITLES
from ..framework.delivery import remark_sections, title_page
from ..framework.run import Run
from ..network.report.adjustment import summary
from ..network.report.findings import correction_sections, estimate_sections, finding_sections
from ..network.report.observations import observation_sections
from ..network.report.settings import settings_facts, title_facts
from ..network.report.tables import table_of
from ..network.report.terms import TERMS
from ..report.document import Block, Facts, Heading, Outcome, Paragraph, Report, Verdicts
from ..report.terms import add_terms
from .dates import days_text
from .figure import displacement_map
from .input import EpochInput
from .layers import ComparisonMap

_PLANE = (
    ("d_n_mm", "ΔN", 1),
    ("d_e_mm", "ΔE", 1),
    ("d_plan_mm", tr("Length"), 1),
    ("a_mm", "a", 1),
    ("b_mm", "b", 1),
    ("theta_gon", tr("Bearing of a"), 0),
    ("t", "t", 1),
    ("detectable_mm", tr("Detectable"), 1),
)
_HEIGHT = (
    ("d_h_mm", "ΔH", 1),
    ("h_limit_mm", tr("Limit"), 1),
    ("t_h", "t", 1),
    ("h_detectable_mm", tr("Detectable"), 1),
)
_METHOD = tr(
    "Each epoch is adjusted and checked by itself. The largest group of reference points that has "
    "kept its shape is then made common to both, in plane and in height apart. A point of the "
    "group is tested against the rest of it. If all points move alike, no measurement between them "
    "can show it."
)
_HELD = tr(
    "Each epoch is adjusted and checked by itself, with the known points held. These are taken to "
    "be stable and are not tested: if one has moved, the displacements are wrong."
)


def comparison_report(
    run: Run,
    title: str,
    epochs: list[EpochInput],
    drawn: ComparisonMap,
    factor: float,
    reference: Reference,
    reasons: Mapping[str, str],
) -> Report:
    comparison, conclusion = drawn.comparison, drawn.comparison.conclusion
    report = Report(title, title_page=_title_page(run, epochs))
    report.add(
        Heading(tr("Conclusion")),
        Outcome(conclusion.outcome, conclusion.headline, conclusion.reason),
        *finding_sections([mark.finding for _, mark in drawn.marks]),
        Heading(tr("Verdicts")),
        Verdicts(comparison.verdicts),
    )
    report.add_warnings(run.warnings)
    report.add(*remark_sections(epochs[1].run))
    for found in (comparison.plane, comparison.height):
        if (found.status != "").any():
            report.add(*_displacements(drawn, found, factor))
    if any(comparison.only):
        only = [(one, listed(ids, len(ids))) for one, ids in zip(TITLES, comparison.only) if ids]
        report.add(Heading(tr("Points in one epoch only")), Facts(only))
    report.add(
        Heading(tr("Method and settings")),
        Paragraph(_HELD if reference.hold else _METHOD),
        Facts(_method_facts(comparison, reference, reasons)),
    )
    for heading, epoch, adjustment in zip(TITLES, epochs, comparison.epochs):
        report.add(Heading(heading), *_epoch(run, epoch, adjustment))
    add_terms(report, TERMS)
    return report


def _title_page(run: Run, epochs: list[EpochInput]) -> list[Block]:
    """Of two jobs, the later has the say, but the files are those of both."""
    facts = [title_facts(one.run, one.source, one.settings.ground) for one in epochs]
    merged = [
        (name, joined("; ", dict.fromkeys(filter(None, (first, second)))))
        for (name, first), (_, second) in zip(*facts)
    ]
    for heading, one in zip(TITLES, epochs):
        merged.append((heading, joined(", ", filter(None, [one.source.name, days_text(one.days)]))))
    if run.given("JOB"):
        files = dict.fromkeys(one.run.text("INPUT_FILES") for one in epochs)
        run = epochs[1].run
        run.parameters["INPUT_FILES"] = "\n".join(files)
    return title_page(run, merged)


def _displacements(drawn: ComparisonMap, found: Displacements, factor: float) -> Iterator[Block]:
    in_plane = found is drawn.comparison.plane
    yield Heading(tr("Displacements in plane") if in_plane else tr("Displacements in height"))
    if figure := displacement_map(drawn, found, factor):
        yield figure
    legend = tr(
        "Second epoch less first, in mm. A point has moved if t is above {limit:.1f}. A movement "
        "of the detectable size is found four times in five.",
        limit=found.limit,
    )
    ellipse = tr(
        "That holds along a, the major semi-axis of the confidence ellipse, whose bearing is in "
        "gon. The point is weakest in that direction."
    )
    yield Paragraph(joined(" ", [legend, ellipse]) if in_plane else legend)
    roles = np.full(len(found.t), "", dtype=object)
    roles[found.candidate], roles[found.in_datum] = [tr("left out")], [tr("in the datum")]
    layout = (
        ("id", tr("Point"), None),
        ("status", tr("Status"), None),
        *(_PLANE if in_plane else _HEIGHT),
        ("role", tr("Reference", "point"), None),
        ("note", tr("Note"), None),
    )
    order = np.lexsort([-np.nan_to_num(found.t), found.status != "moved"])
    columns = {**drawn.columns, "status": found.status, "role": roles, "note": found.note}
    yield table_of(columns, layout, order[found.status[order] != ""], worst_first=True)


def _method_facts(
    comparison: Comparison, reference: Reference, reasons: Mapping[str, str]
) -> list[tuple[str, str]]:
    risk = tr(
        "5 % that any stable point is called moved; the ellipses therefore cover {share:.6g} %",
        share=round(100 - 100 * comparison.risk, 2 - int(np.log10(100 * comparison.risk))),
    )
    scaled = joined(" ", ["×", numeral(comparison.factor, ".2f")])
    facts = [(tr("Common points"), str(len(comparison.id))), (tr("Risk"), risk)]
    if comparison.factor != 1:
        facts.append((tr("Uncertainties, since a u0 is too large"), scaled))
    for name, why in reasons.items():
        if reference.hold and name not in reference.dropped:
            continue
        left_out = tr("Not a reference point: {name}", name=name)
        chosen = tr("Chosen as a reference point: {name}", name=name)
        facts.append(
            (left_out if name in reference.dropped else chosen, why or tr("No reason was given."))
        )
    return facts


def _epoch(run: Run, epoch: EpochInput, adjustment: Adjustment) -> Iterator[Block]:
    yield Facts([*settings_facts(adjustment, epoch.source), *summary(adjustment).pairs])
    for block in (
        *correction_sections(epoch.source.corrections),
        *estimate_sections(adjustment.parameters),
        *observation_sections(adjustment, run.progress),
    ):
        yield Heading(block.text, 3) if isinstance(block, Heading) else block
