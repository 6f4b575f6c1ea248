"""Levelling and traverse networks, where misclosures take the place of the free adjustment."""

from __future__ import annotations

from dataclasses import replace

from ....progress import Progress
from ...adjustment import adjust_with
from ...analysis.diagnosis.remedies import Policy
from ...input.settings import Settings
from ...input.tables import Network
from ...solve.datum import NoDatumError
from ..checks import check_lines
from .control_fit import ControlFit
from .result import Decisions, Sequence
from .verdicts import without_fixed


def by_lines(
    network: Network, settings: Settings, decisions: Decisions, progress: Progress
) -> Sequence:
    """The adjustment and the misclosures after it, not yet judged.

    A line's observations can seldom be told apart, so only what is certain is excluded.
    """
    policy, warnings = Policy(decisions.release, doubtful=False), []
    settings = replace(settings, free=decisions.fitted)
    try:
        final = adjust_with(network, settings, policy, progress)
        ending = "fitted" if decisions.fitted else "fixed"
    except NoDatumError as error:
        final = adjust_with(network, replace(settings, free=True), policy, progress.part(1.0, 1.0))
        ending = "free"
        warnings.append(without_fixed(error))
    control = ControlFit.releasing(final.findings)
    is_held = (final.points.status == "fixed") | (final.points.h_status == "fixed")
    ids = tuple(dict.fromkeys([*final.points.id[is_held], *control.ids]))
    return Sequence(
        final,
        ending,
        decisions,
        (),
        "",
        (*warnings, *final.warnings),
        control=replace(control, ids=ids) if control.ids else None,
        fixed=final if ending == "fixed" else None,
        after=check_lines(final),
        findings=final.findings,
    )
