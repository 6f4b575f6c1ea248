"""The findings as a layer, each at the points that it is about."""

from __future__ import annotations

import json
import struct
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsWkbTypes

from ....engine.errors import listed
from ....engine.messages import capitalised, joined, numeral, tr
from ....engine.network import Adjustment, Finding
from ....engine.network.analysis.diagnosis import findings as codes
from ....engine.network.analysis.diagnosis.wording import amount
from ....engine.network.model.unknowns import CHOICES
from ...writing import result_layer
from ...writing.result_layer import ResultLayer, Shapes
from ..styles import AT_NEAREST, AT_NETWORK, AT_POINTS, findings_by_outcome
from .drawing import Drawing, drawn_layer

_DONE = {
    codes.EXCLUDED: tr("Its observations are excluded."),
    codes.RELEASED: tr("The point is released."),
    codes.RESCALED: tr("The distances are rescaled."),
    codes.REMAINS: tr("It is still to be dealt with."),
}


@dataclass(frozen=True)
class Mark:
    """Where a finding is drawn, as north + i·east; nowhere if no point has a position."""

    finding: Finding
    places: np.ndarray
    shown_at: str
    sketched: bool = False


def marks_of(findings: Sequence[Finding], adjustment: Adjustment, drawing: Drawing) -> list[Mark]:
    return list(map(_Places(adjustment, drawing).mark, findings)) if findings else []


def size_text(finding: Finding) -> str:
    """Empty for a finding with no size, such as a swap."""
    if finding.estimate is None:
        return ""
    if finding.to_estimate:
        return numeral(finding.shown_estimate or 0, "+.1f" if finding.unit else ".2f", finding.unit)
    return amount(finding.estimate, angular=finding.unit.endswith("gon"))


def what_was_done(finding: Finding) -> str:
    if finding.decided or finding.status == codes.REMAINS:
        return _DONE[finding.status]
    return tr("{done} That is a guess, so the result fails.", done=_DONE[finding.status])


def heading_of(number: int, finding: Finding) -> str:
    cause = capitalised(codes.cause_words(finding.cause))
    return joined("", [f"{number}. ", cause, "" if finding.decided else "?"])


def findings_layer(
    marks: Sequence[Mark], drawing: Drawing, crs: QgsCoordinateReferenceSystem, **more: object
) -> ResultLayer:
    findings = [mark.finding for mark in marks]

    def texts(*names: str) -> dict[str, list[str]]:
        return {name: [getattr(one, name) for one in findings] for name in names}

    def lists(*names: str) -> dict[str, list[str]]:
        return {
            name: [json.dumps(ids, ensure_ascii=False) for ids in column]
            for name, column in texts(*names).items()
        }

    columns = {
        **texts("cause"),
        **lists("point_ids", "obs_ids"),
        "estimate": np.array([one.shown_estimate for one in findings], dtype=float),
        **texts("unit", "text", "remedy", "status"),
        "done": [what_was_done(one) for one in findings],
        **texts("outcome"),
        "decided": np.array([one.decided for one in findings], dtype=bool),
        **lists("other_causes"),
        "size": np.array([one.size for one in findings], dtype=float),
        "correction": [one.correction and one.correction.to_json() for one in findings],
        "proposal": [one.correction and one.correction.describe() for one in findings],
        "to_estimate": [
            one.to_estimate and str(CHOICES.index(one.to_estimate)) for one in findings
        ],
        "label": [_label(number, mark) for number, mark in enumerate(marks, start=1)],
        "shown_at": [mark.shown_at for mark in marks],
        **more,
    }
    shapes = Shapes(QgsWkbTypes.Type.MultiPoint, (_multipoint(mark.places) for mark in marks))
    styles = {tr("By outcome"): partial(findings_by_outcome, density=drawing.density)}
    return drawn_layer(tr("Findings"), columns, shapes, crs, styles, [m.sketched for m in marks])


def _label(number: int, mark: Mark) -> str:
    finding = mark.finding
    detail = size_text(finding)
    if finding.cause in (codes.SWAPPED_IDS, codes.WRONG_ID):
        detail = (" ↔ " if finding.cause == codes.SWAPPED_IDS else " → ").join(
            finding.point_ids[:2]
        )
    label = joined(" ", filter(None, [heading_of(number, finding), detail and f"({detail})"]))
    if mark.shown_at == AT_NEAREST:
        return tr("{label} at {points}", label=label, points=listed(finding.point_ids, 3))
    return label


def _multipoint(places: np.ndarray) -> bytes | None:
    parts = [part for part in result_layer.points(places.real, places.imag).wkb if part]
    return struct.pack("<BII", 1, 4, len(parts)) + b"".join(parts) if parts else None


class _Places:
    def __init__(self, adjustment: Adjustment, drawing: Drawing) -> None:
        points, self._observations = adjustment.points, adjustment.observations
        places, self._drawing = drawing.places, drawing
        placed = np.isfinite(places)
        self._of = dict(zip(points.id[placed], places[placed]))
        self._observed = places[
            placed & ((points.status != "given") | (points.h_status != "given"))
        ]

    def mark(self, finding: Finding) -> Mark:
        if finding.to_estimate or not finding.point_ids:
            middle = [self._observed.mean()] if len(self._observed) else []
            shown_at, sketched = AT_NETWORK if middle else "", bool(self._drawing.sketched.any())
            return Mark(finding, np.array(middle, dtype=complex), shown_at, sketched)
        names, shown_at = [name for name in finding.point_ids if name in self._of], AT_POINTS
        if not names:
            names, shown_at = self._nearest_placed(finding.point_ids), AT_NEAREST
        places = np.array([self._of[name] for name in names], dtype=complex)
        return Mark(
            finding, places, shown_at if names else "", bool(self._drawing.sketches(names).any())
        )

    def _nearest_placed(self, names: Sequence[str]) -> list[str]:
        """An undetermined point may have no place. These are the fewest observations away."""
        seen, front = set(names), set(names)
        while front and not front & self._of.keys():
            front = {other for name in front for other in self._neighbours[name]} - seen
            seen |= front
        return sorted(front & self._of.keys())

    @cached_property
    def _neighbours(self) -> dict[str, set[str]]:
        neighbours = defaultdict(set)
        for start, end in zip(self._observations.from_id, self._observations.to_id):
            if end:
                neighbours[start].add(end)
                neighbours[end].add(start)
        return neighbours
