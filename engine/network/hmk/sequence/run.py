"""The HMK sequence: check the readings, adjust their means, and judge the whole."""

from __future__ import annotations

from dataclasses import replace

from ....progress import SILENT, Progress
from ...adjustment import adjust_with
from ...analysis.diagnosis.consequences import merged
from ...analysis.diagnosis.remedies import Policy
from ...analysis.results import Adjustment
from ...input.settings import Settings
from ...input.tables import Network
from ...input.trigonometric import with_heights_meaned
from ..checks import is_line_network
from ..checks.run import Misclosures, check_means, with_estimates
from .carry import passed_on
from .control_fit import ControlFit
from .lines import by_lines
from .readings import form_means
from .result import Decisions, Sequence
from .steps import by_steps
from .verdicts import judge_lines, judge_whole

__all__ = ["Decisions", "Sequence", "hmk_sequence"]


def hmk_sequence(
    network: Network,
    settings: Settings | None = None,
    decisions: Decisions | None = None,
    progress: Progress = SILENT,
) -> Sequence:
    """By default with data snooping, and with failed control points released."""
    settings, decisions = settings or Settings(snooping=True), decisions or Decisions()
    network = with_heights_meaned(network, replace(settings, free=False))
    in_lines = is_line_network(network) if decisions.by_lines is None else decisions.by_lines

    def first_step(rows: Network) -> Adjustment:
        share = progress.part(0.05, 0.15)
        if in_lines:
            return by_lines(rows, settings, decisions, share).final
        return adjust_with(rows, replace(settings, free=True), Policy(decisions.release), share)

    meaned = form_means(network, settings.instrument, first_step)
    network, share = (
        replace(network, observations=meaned.means.observations),
        progress.part(0.15, 0.8),
    )
    both_ways = meaned.both_ways()
    if in_lines:
        sequence = by_lines(network, settings, decisions, share)
    else:
        sequence = by_steps(network, settings, decisions, both_ways, share)

    final = sequence.final
    closed = _misclosures(network, sequence, in_lines, progress.part(0.8, 1.0))
    excluded = set(final.observations.obs_id[final.observations.status == "excluded"])
    sequence = replace(
        sequence,
        warnings=(*meaned.readings.warnings, *closed.warnings, *sequence.warnings),
        before=closed.checks,
        suspects=closed.suspects,
        findings=merged(meaned.findings, [meaned.by_readings(one) for one in sequence.findings]),
        repeats=tuple(meaned.readings.checks(excluded)),
        readings=meaned.means.behind,
    )
    if in_lines:
        sequence = judge_lines(sequence, both_ways)
    return judge_whole(sequence, meaned.verdicts)


def _misclosures(
    network: Network, sequence: Sequence, routes: bool, progress: Progress
) -> Misclosures:
    """Of what was not excluded or released, and with what the adjustment assumed or estimated."""
    final = sequence.final
    rest = passed_on(network, final, sequence.control or ControlFit(()))
    table = rest.observations
    table = replace(
        table,
        enabled=table.enabled & (final.observations.status[: len(table)] != "excluded"),
        value=with_estimates(table, table.value, final),
    )
    # A coefficient of 1 cancels the earth's curvature, as a Cartesian frame does.
    refraction = (
        final.settings.ground.refraction if final.reduced and final.settings.ground else 1.0
    )
    refraction = next((p.value for p in final.parameters if p.name == "refraction"), refraction)
    return check_means(
        replace(rest, observations=table), final.settings, refraction, progress, routes
    )
