"""How the results of a fit look."""

from __future__ import annotations

from qgis.core import QgsVectorLayer
from qgis.PyQt.QtCore import Qt

from ...engine.messages import tr
from ..styles import palette
from ..styles.density import Density
from ..styles.exaggeration import exaggerated, set_exaggeration
from ..styles.storing import suit_to
from ..styles.symbols import (
    arrow,
    bar,
    cased,
    fill,
    has_status,
    hatched,
    marker,
    set_labels,
    set_rules,
)

_SUSPECT = "\"status\" IN ('flagged', 'excluded')"


def control_points(layer: QgsVectorLayer, density: Density, of_suspects: Density) -> None:
    looks = [
        (tr("Accepted"), "ok", marker("triangle", palette.BLUE, 2.6, palette.BLUE), 0.3),
        (tr("Flagged"), "flagged", marker("triangle", palette.VERMILION, 4), 0.45),
        (tr("Excluded"), "excluded", cased(marker("cross2", palette.INK, 3)), 0.6),
        (tr("Unchecked"), "unchecked", marker("square", palette.WHITE, 2.2), 0.45),
    ]
    rules = [
        (label, has_status(s), density.shrinking(one, least)) for label, s, one, least in looks
    ]
    set_rules(layer, rules, draw_order=_SUSPECT)
    shown = f"if({_SUSPECT}, {of_suspects.has_room_for_label}, {density.has_room_for_label})"
    set_labels(layer, "id", f"if({_SUSPECT}, 10, 3)", shown=shown)
    suit_to(layer, density)


def residuals(layer: QgsVectorLayer, factor: float, density: Density, of_heights: bool) -> None:
    accepted, shape = f"NOT {_SUSPECT}", bar if of_heights else arrow
    looks = [(tr("Residual", "fit"), accepted, arrow(palette.SLATE))]
    if of_heights:
        looks = [
            (tr("Height residual, up"), f'{accepted} AND "v_h_mm" >= 0', bar(palette.GREEN)),
            (tr("Height residual, down"), f'{accepted} AND "v_h_mm" < 0', bar(palette.PURPLE)),
        ]
    flagged = bar(palette.VERMILION, 1.8) if of_heights else arrow(palette.VERMILION, 0.6)
    looks.append((tr("Flagged"), has_status("flagged"), flagged))
    looks.append((tr("Excluded"), has_status("excluded"), cased(shape(palette.INK))))
    rules = [(label, rule, exaggerated(density.shrinking(one, 0.55))) for label, rule, one in looks]
    set_rules(layer, rules, _SUSPECT)
    set_exaggeration(layer, factor)
    suit_to(layer, density, of_heights)


def triangles(layer: QgsVectorLayer, density: Density) -> None:
    """Hatched and in cold colours, since solid yellow to red stands for deformation."""
    plain = density.shrinking(fill(palette.WHITE, 0, palette.GREY, 0.2))
    brushes = Qt.BrushStyle
    rules = [
        (tr("Triangle"), has_status("ok"), plain),
        (
            tr("Sliver, under 5 gon"),
            has_status("sliver"),
            hatched(palette.SKY, brushes.BDiagPattern, 0.35),
        ),
        (
            tr("Folds over"),
            has_status("folded"),
            hatched(palette.VIOLET, brushes.DiagCrossPattern, 0.8),
        ),
        (tr("Seam, mended"), has_status("seam"), hatched(palette.GREEN, brushes.FDiagPattern, 0.8)),
    ]
    set_rules(layer, rules, draw_order=f"({has_status('folded')}) - ({has_status('ok')})")
    suit_to(layer, density)
