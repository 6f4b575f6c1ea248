"""The figures that sum up an adjustment."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

import numpy as np

from ....engine.messages import joined, numeral, tr
from ....engine.network import Adjustment
from ....engine.network.analysis.judging.verdicts import u0_per_km
from ....engine.network.model.kinds import BASELINE
from ....engine.units import MM
from ....engine.words import word
from ...report.document import Facts, ReportTable, fixed
from .points import shown_roles


def summary(adjustment: Adjustment, is_planned: bool = False) -> Facts:
    points, observations = adjustment.points, adjustment.observations
    used = (observations.status != "excluded") & observations.leads
    types = np.where(observations.measuring(BASELINE), "baseline", observations.type)[used]
    words = {code: word(code) for code in set(types)}
    excluded = np.count_nonzero(observations.leads & ~used)
    held = tr("as the points' roles say") if adjustment.defect else tr("Fixed adjustment")
    pairs = [
        (tr("Type of adjustment"), tr("Free adjustment") if adjustment.settings.free else held),
        (tr("Points"), _counts(filter(None, shown_roles(points)))),
        (tr("Observations used"), _counts(map(words.__getitem__, types))),
        (tr("Excluded observations"), str(excluded)),
        (tr("Unknowns"), str(adjustment.unknowns)),
        *([(tr("Datum defect"), str(adjustment.defect))] if adjustment.defect else []),
        (tr("Degrees of freedom"), str(adjustment.dof)),
    ]
    if not is_planned:
        u0 = adjustment.u0
        pairs.append(("u0", tr("none: uncertainties are a priori") if u0 is None else fixed(u0, 3)))
    if (per_km := u0_per_km(adjustment)) is not None:
        pairs.append((tr("u0 per kilometre"), numeral(per_km / MM, ".2f", "mm/√km")))
    pairs.append(("k", fixed(adjustment.k, 2)))
    if adjustment.trivial_ratio != 1:
        pairs.append(
            (
                tr("Trivial baselines"),
                tr(
                    "{share:.0f} % of all; the sessions are weighted for them, and f and k count "
                    "the others",
                    share=100 - 100 / adjustment.trivial_ratio,
                ),
            )
        )
    for group in adjustment.variance_groups:
        factor = (
            tr("not estimated")
            if group.factor is None
            else joined(" ", ["×", fixed(group.factor, 2)])
        )
        pairs.append(
            (
                tr("Uncertainties: {name}", name=word(group.name)),
                tr(
                    "{factor}, from a redundancy of {redundancy:.1f}",
                    factor=factor,
                    redundancy=group.redundancy,
                ),
            )
        )
    if adjustment.local_uncertainty is not None:
        pairs.append(
            (
                tr("Local uncertainty in plane"),
                numeral(adjustment.local_uncertainty / MM, ".1f", "mm"),
            )
        )
    for name, u in (("u(plan)", points.u_plan), ("u(H)", points.u_h)):
        if (u > 0).any():
            worst = int(np.nanargmax(u))
            text = tr(
                "mean {mean:.1f} mm, largest {u:.1f} mm at {id}",
                mean=u[u > 0].mean() / MM,
                u=u[worst] / MM,
                id=points.id[worst],
            )
            pairs.append((name, text))
    return Facts(pairs)


def side_by_side(adjustments: dict[str, Adjustment]) -> ReportTable:
    """A column for each of them, under its title."""

    def column(one: Adjustment) -> list[str]:
        status = one.observations.status[one.observations.leads]
        counts = [one.dof, *((status == which).sum() for which in ("flagged", "excluded"))]
        return [fixed(one.u0, 3), fixed(one.k, 2), *map(str, counts)]

    names = ("u0", "k", tr("Degrees of freedom"), tr("Flagged", "plural"), tr("Excluded", "plural"))
    rows = list(zip(names, *map(column, adjustments.values())))
    return ReportTable(["", *adjustments], "l" + "r" * len(adjustments), rows)


def _counts(words: Iterable[str]) -> str:
    return joined("; ", (joined(": ", pair) for pair in Counter(words).most_common()))
