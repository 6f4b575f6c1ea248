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
from ...report.document import crs_text
from ..input.tables import NetworkInput
from ..layers.checks import checks_layer
from ..layers.tables import observations_layer
from ..report.adjustment import instrument_text
from ..report.checks import check_sections, suspect_text
from ..report.figures import checks_map
from .adjustment import log_conclusion, log_outcome, open_report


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
    run.outputs.layer(
        "OUT_CHECKS", checks_layer(checked.checks, checked.suspects, checked.positions, source.crs)
    )
    unit = np.where(np.isin(means.type, ANGULAR_TYPES), MGON, MM)
    extra = {"readings": checked.readings, "spread": checked.spread / unit}
    run.outputs.layer("OUT_MEANS", observations_layer(means, tr("Means"), extra))
    if run.outputs.wants_report():
        facts = [
            (tr("Reference system"), crs_text(source.crs)),
            (
                tr("Uncertainties where u is empty"),
                instrument_text(settings.instrument, bool(len(source.network.baselines))),
            ),
            (tr("Observations"), counts),
        ]
        report = open_report(
            run,
            title,
            verdicts,
            facts,
            checks_map(checked.checks, checked.suspects, checked.positions),
            corrections=source.corrections,
            conclusion=conclusion,
        )
        report.add(*check_sections(checked.checks, checked.suspects, 2))
        run.outputs.report(report)
    statuses = [check.status for check in checked.checks]
    return {
        "WARNINGS": len(statuses) - statuses.count("ok"),
        "FAILED": statuses.count("failed"),
        **concluded,
    }
