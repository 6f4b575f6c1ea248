"""The sequence's first step: from readings to the means that are adjusted."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ....messages import tr
from ....progress import Progress
from ....verdict import FAILED, WARNING, Verdict
from ...adjustment import adjust
from ...analysis.diagnosis.consequences import HARMED, MISTAKES, judge_findings, merged
from ...analysis.diagnosis.findings import EXCLUDED, Finding, cause_words
from ...analysis.reliability import ALPHA
from ...analysis.results import Adjustment
from ...input.corrections import SWAP
from ...input.settings import Settings
from ...input.tables import Network
from ...input.trigonometric import with_heights_meaned
from ...model.instruments import Instrument
from ..checks import judge_checks
from ..checks.means import Means, Readings
from .verdicts import verdicts_of

_FEW_MISTAKES = 3


@dataclass(frozen=True, eq=False)
class Meaned:
    """`findings` and `verdicts` are on the readings that were excluded before the means."""

    readings: Readings
    means: Means
    findings: tuple[Finding, ...] = ()
    verdicts: tuple[Verdict, ...] = ()

    def both_ways(self) -> np.ndarray:
        """The obs_id of the distances that are means of both ends."""
        table = self.readings.table
        groups = (
            one.rows for one in self.readings.repeats if table.type[one.rows[0]] == "distance"
        )
        ids = [
            table.obs_id[rows[0]] for rows in groups if len({table.from_id[r] for r in rows}) > 1
        ]
        return np.array([name for name in ids if len(self.means.behind[name]) > 1], dtype=object)

    def by_readings(self, finding: Finding) -> Finding:
        """With the ids of the readings in the place of their means', as the input has them."""
        correction = finding.correction
        if correction is not None:
            ids = self._behind(correction.obs_ids)
            if correction.action == SWAP:
                ids = self._at_one_station(ids)
            correction = replace(correction, obs_ids=ids)
        return replace(finding, obs_ids=self._behind(finding.obs_ids), correction=correction)

    def _behind(self, obs_ids: Iterable[str]) -> tuple[str, ...]:
        return tuple(one for name in obs_ids for one in self.means.behind.get(name, (name,)))

    def _at_one_station(self, obs_ids: tuple[str, ...]) -> tuple[str, ...]:
        """Targets are swapped at one station, and not in the distances measured back to it."""
        table = self.readings.table
        rows = [row for row, name in enumerate(table.obs_id) if name in obs_ids]
        stations = {table.from_id[row] for row in rows if table.type[row] == "direction"}
        back = {
            table.obs_id[row] for row in rows if stations and table.from_id[row] not in stations
        }
        return tuple(name for name in obs_ids if name not in back)


def form_means(
    network: Network, instrument: Instrument, adjusted: Callable[[Network], Adjustment]
) -> Meaned:
    """A mean would hide which reading is wrong. So readings that contradict each other are first
    `adjusted` as rows of their own, and the means are formed without those that it excludes. A
    mistake that is found and not excluded keeps its readings apart.
    """
    readings = Readings(network, instrument)
    if not (contradicted := readings.contradicted()):
        return Meaned(readings, readings.means())
    first = Meaned(readings, readings.means(contradicted))
    trial = adjusted(replace(network, observations=first.means.observations))
    found = [first.by_readings(one) for one in trial.findings]
    # What is wrong in all the readings of a mean is found again in the mean.
    found = [one for one in found if readings.is_split_by(one.obs_ids)]
    excluded = tuple(one for one in found if one.status == EXCLUDED)
    kept = {name for one in found if one.status != EXCLUDED for name in one.obs_ids}
    if not excluded:
        return Meaned(readings, readings.means(kept))
    table = readings.table
    notes = {
        name: tr("check of the readings: {why}", why=cause_words(one.cause))
        for one in excluded
        for name in one.obs_ids
    }
    is_out = np.array([name in notes for name in table.obs_id])
    note = [notes.get(name, note) for name, note in zip(table.obs_id, table.note)]
    rest = replace(table, enabled=table.enabled & ~is_out, note=note)
    verdicts = [_judge_exclusions(len(excluded), int(is_out.sum()), int(table.enabled.sum()))]
    verdicts += [one for one in trial.verdicts if one.check == HARMED]
    readings = Readings(replace(network, observations=rest), instrument)
    return Meaned(readings, readings.means(kept), excluded, tuple(verdicts))


def adjust_means(
    network: Network, settings: Settings, progress: Progress
) -> tuple[Adjustment, dict[str, tuple[str, ...]]]:
    """One adjustment of the means, and the readings behind each. Findings name the readings."""
    network = with_heights_meaned(network, settings)
    meaned = form_means(
        network, settings.instrument, lambda rows: adjust(rows, settings, progress.part(0.0, 0.3))
    )
    means = replace(network, observations=meaned.means.observations)
    result = adjust(means, settings, progress.part(0.3, 1.0))
    findings = merged(meaned.findings, [meaned.by_readings(one) for one in result.findings])
    excluded = set(result.observations.obs_id[result.observations.status == "excluded"])
    own = [one for one in verdicts_of(result, meaned.both_ways()) if one.check != MISTAKES]
    own += judge_checks(meaned.readings.checks(excluded))
    return replace(
        result,
        findings=findings,
        verdicts=(*own, *meaned.verdicts, judge_findings(findings)),
        warnings=(*meaned.readings.warnings, *result.warnings),
    ), meaned.means.behind


def _judge_exclusions(mistakes: int, count: int, total: int) -> Verdict:
    outcome, comment = WARNING, tr("They contradict their repeats and the rest of the network.")
    if mistakes > max(_FEW_MISTAKES, ALPHA * total):
        outcome, comment = FAILED, tr("With so many mistakes, what is left cannot be trusted.")
    value = tr("{snooped} of {total}", snooped=count, total=total)
    return Verdict(tr("Readings excluded before the means"), outcome, value, tr("none"), comment)
