"""Writes a simulation's log lines, layers and report."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import numpy as np

from ....engine.messages import tr
from ....engine.network import Baselines, Simulation
from ....engine.network.analysis.judging.conclusion import conclusion_of_plan
from ....engine.network.hmk.planning import sessions_needed
from ....engine.network.model.kinds import BASELINE
from ...framework.run import Run
from ...report.document import Block, Heading, Paragraph
from ...writing.result_layer import ResultLayer
from .. import styles
from ..input.tables import NetworkInput
from ..layers.adjustment import point_columns, points_layer
from ..layers.tables import observations_layer
from ..parameters import SESSION_FIELDS
from ..report.adjustment import summary
from ..report.observations import observation_sections
from ..report.tables import table_of
from .adjustment import AdjustmentOutput, log_outcome
from .distances import lines_between

_TITLE = tr("Simulation")
_PROPOSED = (("type", tr("Type"), None), ("from_id", tr("From"), None), ("to_id", tr("To"), None))


def write_simulation(run: Run, source: NetworkInput, simulation: Simulation) -> dict[str, Any]:
    plan, proposals = simulation.plan, simulation.proposals
    log_outcome(run, simulation.verdicts, plan.warnings)
    count = int(((plan.points.status != "given") | (plan.points.h_status != "given")).sum())
    receivers = int(run.number("RECEIVERS"))
    sessions = sessions_needed(count, receivers)
    gnss = tr(
        "{sessions} sessions for {count} points with {receivers} receivers",
        sessions=sessions,
        count=count,
        receivers=receivers,
    )
    advice = _advice(simulation, run.number("TARGET_K"))
    planned = _sessions(source.network.baselines)
    if len(source.network.baselines):
        run.info(tr("{advice} HMK's rule for GNSS gives {gnss}.", advice=advice, gnss=gnss))
    else:
        run.info(tr("{advice} By GNSS it would take {gnss}.", advice=advice, gnss=gnss))

    output = AdjustmentOutput(run, source, plan)
    proposed = observations_layer(
        proposals,
        tr("Proposed observations"),
        None,
        lines_between(plan, proposals.from_id, proposals.to_id),
        source.crs,
    )
    weak = {**point_columns(plan.points, output.only_adjusted), "weakness": simulation.weakness}
    layers = output.layers
    by_k = layers["OUT_OBSERVATIONS"].styles[tr("By k")]
    output.layers = {
        "OUT_POINTS": points_layer(
            weak, output.shapes, source.crs, tr("Planned points"), styles.planned_points
        ),
        "OUT_ELLIPSES": layers["OUT_ELLIPSES"],
        "OUT_PROPOSALS": replace(proposed, styles={tr("Proposed"): styles.proposals}),
        "OUT_DISTANCES": layers["OUT_DISTANCES"],
        "OUT_OBSERVATIONS": replace(layers["OUT_OBSERVATIONS"], styles={tr("By k"): by_k}),
        "OUT_SESSIONS": _sessions_layer(planned),
        "OUT_RESIDUALS": replace(layers["OUT_RESIDUALS"], features=()),
    }
    output.write_layers(_TITLE)
    if run.outputs.wants_report():
        chapters = _chapters(run, simulation, planned)
        facts = [(tr("HMK's rule for GNSS"), gnss)] if len(source.network.baselines) else []
        conclusion = conclusion_of_plan(simulation.verdicts)
        output.write_report(_TITLE, conclusion, simulation.verdicts, chapters, facts, advice)
    return {**output.numbers(), "MIN_K": simulation.weakest_k, "SESSIONS": sessions}


def _chapters(run: Run, simulation: Simulation, planned: dict[str, list[str]]) -> Iterator[Block]:
    yield from (Heading(_TITLE), summary(simulation.plan, is_planned=True))
    yield from observation_sections(simulation.plan, run.progress)
    if planned:
        columns = {"session": list(planned), "points": [", ".join(p) for p in planned.values()]}
        names = (("session", tr("Session"), None), ("points", tr("Points"), None))
        yield from (Heading(tr("Session plan")), table_of(columns, names))
    if len(simulation.proposals):
        columns = {key: getattr(simulation.proposals, key) for key, _, _ in _PROPOSED}
        yield Heading(tr("Proposed observations"))
        yield from (Paragraph(tr("The most useful comes first.")), table_of(columns, _PROPOSED))


def _sessions(baselines: Baselines) -> dict[str, list[str]]:
    """The points of each named session."""
    points: dict[str, dict[str, None]] = defaultdict(dict)
    used = baselines.take(baselines.enabled & (baselines.session != ""))
    for session, *ends in zip(used.session, used.from_id, used.to_id):
        points[session].update(dict.fromkeys(ends))
    return {session: list(names) for session, names in points.items()}


def _sessions_layer(sessions: dict[str, list[str]]) -> ResultLayer:
    rows = [(session, name) for session, names in sessions.items() for name in names]
    columns = np.array(rows, dtype=object).reshape(-1, 2).T
    return ResultLayer.from_columns(tr("Session plan"), dict(zip(SESSION_FIELDS, columns)))


def _advice(simulation: Simulation, target: float) -> str:
    before, after, count = (
        simulation.weakest_k,
        simulation.weakest_k_after,
        len(simulation.proposals),
    )
    if before >= target - 1e-9:
        return tr("Every observation has a k of at least {target:g}.", target=target)
    if not count and simulation.plan.observations.measuring(BASELINE).any():
        return tr("The smallest k is {before:.2f}. More sessions would raise it.", before=before)
    if not count:
        return tr(
            "The smallest k is {before:.2f}, and no sight between neighbours is proposed to raise "
            "it.",
            before=before,
        )
    reached = (
        ""
        if after >= target - 1e-9
        else tr(" That is still below the target of {target:g}.", target=target)
    )
    return tr(
        "The proposed observations ({count}) raise the smallest k from {before:.2f} to "
        "{after:.2f}.{reached}",
        count=count,
        before=before,
        after=after,
        reached=reached,
    )
