"""Writes the means, the checks and their report."""

from __future__ import annotations

from typing import Any

import numpy as np

from ....engine.messages import tr
from ....engine.network import CheckedObservations, Settings
from ....engine.network.analysis.judging.conclusion import conclusion_of_checks
from ....engine.network.hmk.checks import judge_checks
from ....engine.network.model.kinds import ANGULAR_TYPES
from ....engine.units import MGON, MM
from ...framework.run import Run
from ...report.document import Heading
from ...report.terms import add_terms
from ..input.tables import NetworkInput
from ..layers.checks import checks_layer
from ..layers.drawing import Drawing
from ..layers.tables import observations_layer
from ..report.checks import check_sections, suspect_text
from ..report.figures import checks_map
from ..report.opening import open_report
from ..report.settings import weights_fact
from ..report.terms import TERMS
from .adjustment import log_conclusion, log_outcome


def write_checks(
    run: Run, source: NetworkInput, settings: Settings, checked: CheckedObservations
) -> dict[str, Any]:
    verdicts, means = judge_checks(checked.checks), checked.means
    conclusion = conclusion_of_checks(verdicts)
    concluded = log_conclusion(run, conclusion)
    log_outcome(run, verdicts, [*map(suspect_text, checked.suspects), *checked.warnings])
    counts = tr(
        "{readings} readings gave {count} means",
        readings=len(source.network.observations),
        count=len(means),
    )
    run.info(counts)

    title = tr("Checks: {name}", name=source.name)
    run.outputs.group.name = title
    drawing = Drawing.of_placed(checked.positions, means)
    run.outputs.layer(
        "OUT_CHECKS", checks_layer(checked.checks, checked.suspects, drawing, source.crs)
    )
    unit = np.where(np.isin(means.type, ANGULAR_TYPES), MGON, MM)
    extra = {"readings": checked.readings, "spread": checked.spread / unit}
    run.outputs.layer("OUT_MEANS", observations_layer(means, tr("Means"), extra))
    if run.outputs.wants_report():
        facts = [weights_fact(settings, source.network)]
        facts += [(tr("Observations"), counts)] if len(means) else []
        figure = checks_map(checked.checks, checked.suspects, drawing)
        report = open_report(
            run, title, source, settings.ground, conclusion, verdicts, facts, figure
        )
        if checked.checks:
            report.add(Heading(tr("Checks")), *check_sections(checked.checks, checked.suspects))
        add_terms(report, TERMS)
        run.outputs.report(report)
    statuses = [check.status for check in checked.checks]
    return {
        "WARNINGS": len(statuses) - statuses.count("ok"),
        "FAILED": statuses.count("failed"),
        **concluded,
    }
