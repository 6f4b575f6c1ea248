"""How the results of a fit look."""

from __future__ import annotations

from qgis.core import QgsVectorLayer

from ...engine.messages import tr
from ..styles import palette
from ..styles.exaggeration import exaggerated, set_exaggeration
from ..styles.symbols import arrow, fill, has_status, marker, set_labels, set_rules

_SUSPECT = "\"status\" IN ('flagged', 'excluded')"


def control_points(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Accepted"), has_status("ok"), marker("triangle", palette.BLUE, 2.8)),
        (tr("Flagged"), has_status("flagged"), marker("triangle", palette.VERMILION, 4)),
        (tr("Excluded"), has_status("excluded"), marker("cross2", palette.INK, 3)),
        (tr("Unchecked"), has_status("unchecked"), marker("triangle", palette.WHITE, 2.8)),
    ]
    set_rules(layer, rules, draw_order=_SUSPECT)
    set_labels(layer, "id", priority=f"if({_SUSPECT}, 10, 3)")


def residuals(layer: QgsVectorLayer, factor: float) -> None:
    rules = [
        (tr("Residual", "fit"), f"NOT {_SUSPECT}", arrow(palette.BLUE)),
        (tr("Flagged"), has_status("flagged"), arrow(palette.VERMILION, 0.6)),
        (tr("Excluded"), has_status("excluded"), arrow(palette.INK)),
    ]
    set_rules(
        layer, [(label, rule, exaggerated(symbol)) for label, rule, symbol in rules], _SUSPECT
    )
    set_exaggeration(layer, factor)


def triangles(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Triangle"), has_status("ok"), fill(palette.WHITE, 0, palette.GREY, 0.2)),
        (
            tr("Sliver, under 5 gon"),
            has_status("sliver"),
            fill(palette.ORANGE, 0.5, palette.ORANGE),
        ),
        (
            tr("Folds over"),
            has_status("folded"),
            fill(palette.VERMILION, 0.7, palette.VERMILION, 0.6),
        ),
    ]
    set_rules(layer, rules, draw_order=f"NOT {has_status('ok')}")
