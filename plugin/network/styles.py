"""Styles for the results of an adjustment. Width and pattern repeat what the colour says."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsPalLayerSettings,
    QgsProperty,
    QgsSymbol,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QSizeF, Qt
from qgis.PyQt.QtGui import QColor

from ...engine.messages import tr
from ...engine.verdict import FAILED
from ..styles import palette
from ..styles.exaggeration import VARIABLE, exaggerated, set_exaggeration
from ..styles.symbols import arrow, broken_line, fill, line, marker, set_labels, set_rules

# Where a finding is drawn: at its points, at others if those have no position, or amid the network.
AT_POINTS, AT_NEAREST, AT_NETWORK = "points", "nearest", "network"

# A levelled point is shown by its role in height, and any other by its role in plane.
_ROLE = """CASE
    WHEN 'undetermined' IN ("status", "h_status") THEN 'undetermined'
    WHEN "status" <> 'given' THEN "role"
    WHEN "h_status" <> 'given' THEN "h_role"
    ELSE 'unused' END"""
_INPUT_ROLE = """coalesce(nullif("role", 'new'), "h_role", 'new')"""
_ON_MAP = (
    "if(@layer_crs NOT IN ('', @map_crs) AND @map_crs != '', transform($geometry, @layer_crs, "
    "@map_crs), $geometry)"
)
_EXCLUDED = "\"status\" = 'excluded'"
_UNCHECKED = "\"status\" = 'unchecked'"
_TESTED = "\"status\" IN ('ok', 'flagged')"


def points_by_role(layer: QgsVectorLayer) -> None:
    _by_role(layer, _ROLE)


def planned_points(layer: QgsVectorLayer) -> None:
    ring = marker("circle", "0,0,0,0", 6.0, palette.VERMILION)
    ring.symbolLayer(0).setStrokeWidth(0.5)
    _by_role(
        layer,
        _ROLE,
        extra=[(tr("Flat ellipse, or outside the control"), '"weakness" IS NOT NULL', ring)],
    )


def input_points(layer: QgsVectorLayer) -> None:
    _by_role(layer, _INPUT_ROLE, ("undetermined", "unused"))


def _by_role(
    layer: QgsVectorLayer,
    role_of: str,
    without: tuple[str, ...] = (),
    extra: Sequence[tuple[str, str, QgsSymbol]] = (),
) -> None:
    symbols = (
        (tr("Fixed"), "fixed", marker("equilateral_triangle", palette.INK, 4.2, palette.WHITE)),
        (tr("Weighted"), "weighted", marker("equilateral_triangle", palette.WHITE, 4.0)),
        (tr("Datum"), "datum", marker("square", palette.INK, 2.2, palette.WHITE)),
        (tr("New"), "new", marker("circle", palette.WHITE, 1.7)),
        (
            tr("Undetermined"),
            "undetermined",
            marker("cross2", palette.VERMILION, 3.2, palette.VERMILION),
        ),
        (tr("Not observed"), "unused", marker("circle", palette.GREY, 1.2, palette.GREY)),
    )
    rules = [
        (label, f"{role_of} = '{role}'", s) for label, role, s in symbols if role not in without
    ]
    stands_out = f"{role_of} NOT IN ('new', 'unused')"
    set_rules(layer, [*rules, *extra], draw_order=stands_out)
    set_labels(layer, "id", f"if({stands_out}, 9, 4)")


def ellipses(layer: QgsVectorLayer, factor: float) -> None:
    symbol = exaggerated(fill(palette.GREEN, 0.15, palette.GREEN))
    set_rules(layer, [(tr("Standard ellipse, 39 %"), "", symbol)])
    set_exaggeration(layer, factor)


def residual_vectors(layer: QgsVectorLayer, factor: float) -> None:
    # A head on a vector too short to see would only be clutter.
    shown = f"length({_ON_MAP}) * to_real(@{VARIABLE})"
    visible = f"coalesce({shown} > @map_extent_width / 150, true)"
    flagged = "\"status\" = 'flagged'"
    rules = [
        (
            tr("Residual", "legend"),
            f"NOT {flagged} AND {visible}",
            exaggerated(arrow("#555555", 0.2)),
        ),
        (tr("Flagged"), f"{flagged} AND {visible}", exaggerated(arrow(palette.VERMILION, 0.4))),
    ]
    set_rules(layer, rules, draw_order=flagged)
    set_exaggeration(layer, factor)


def observations_by_w(layer: QgsVectorLayer) -> None:
    # A shapefile cuts the field's name, and then each component goes by its own w.
    has_whole = "w_baseline" in layer.fields().names()
    size = 'coalesce("w_baseline", abs("w"))' if has_whole else 'abs("w")'
    ok, flagged = "\"status\" = 'ok'", "\"status\" = 'flagged'"
    classes = (
        (tr("|w| below 1"), f"{ok} AND {size} < 1", palette.SKY, 0.2),
        (tr("|w| 1 to 1.96"), f"{ok} AND {size} >= 1", palette.BLUE, 0.3),
        (tr("|w| 1.96 to 3: flagged"), f"{flagged} AND {size} <= 3", palette.ORANGE, 0.7),
        (tr("|w| above 3"), f"{flagged} AND {size} > 3", palette.VERMILION, 1.2),
    )
    _observation_rules(layer, classes, f"coalesce({size}, 1.5)")


def observations_by_k(layer: QgsVectorLayer) -> None:
    classes = (
        (tr("k 0.5 or more"), f'{_TESTED} AND "k" >= 0.5', palette.SKY, 0.25),
        (tr("k 0.3 to 0.5"), f'{_TESTED} AND "k" >= 0.3 AND "k" < 0.5', palette.ORANGE, 0.5),
        (tr("k 0.1 to 0.3"), f'{_TESTED} AND "k" >= 0.1 AND "k" < 0.3', palette.VERMILION, 0.8),
        (tr("k below 0.1"), f'{_TESTED} AND "k" < 0.1', palette.VERMILION, 1.5),
    )
    _observation_rules(layer, classes, '-"k"')


def proposals(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Proposed"), "", broken_line(palette.BLUE, 0.7, "dash"))])


def assessed_distances(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Assessed distance, with u"), "", line(palette.GREEN, 0.5, "dot"))])
    set_labels(layer, "format_number(\"u_mm\", 1) || ' mm'", along_line=True)


def checks_by_status(layer: QgsVectorLayer) -> None:
    rules = [
        (tr("Within level I"), '"level" = 1', line(palette.SKY, 0.25)),
        (tr("Within level II"), '"level" = 2', line(palette.BLUE, 0.35)),
        (tr("Warning: within level III"), '"level" = 3', line(palette.ORANGE, 0.8)),
        (tr("Failed"), "\"status\" = 'failed'", line(palette.VERMILION, 1.2)),
        (tr("Common to failed loops"), "\"status\" = 'suspect'", line(palette.INK, 2.0)),
    ]
    set_rules(layer, rules, draw_order='"level" + ("status" = \'suspect\')')


def control_by_status(layer: QgsVectorLayer) -> None:
    """Rings, so that the adjusted points show inside them."""
    rules = []
    for label, status, colour, width in (
        (tr("Passed"), "ok", palette.BLUE, 0.3),
        (tr("Flagged and kept"), "flagged", palette.ORANGE, 0.7),
        (tr("Released"), "released", palette.VERMILION, 1.2),
        (tr("Not tested"), "unchecked", palette.GREY, 0.3),
    ):
        ring = marker(
            "diamond" if status == "released" else "circle", "0,0,0,0", 6.5 + 2 * width, colour
        )
        ring.symbolLayer(0).setStrokeWidth(width)
        rules.append((label, f"\"status\" = '{status}'", ring))
    set_rules(layer, rules)


def findings_by_outcome(layer: QgsVectorLayer) -> None:
    """Dark rings, since a mistake turns the lines around it red."""

    def ring(colour: str, width: float, pattern: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QgsSymbol:
        symbol, tint = marker("circle", colour, 4.0), QColor(colour)
        tint.setAlphaF(0.25)
        symbol.setColor(tint)
        symbol.symbolLayer(0).setStrokeWidth(width)
        symbol.symbolLayer(0).setStrokeStyle(pattern)
        # The legend has no field to go by, and keeps the small size that fits it.
        symbol.setDataDefinedSize(QgsProperty.fromExpression('if("cause" IS NULL, NULL, 10)'))
        return symbol

    fails = f"\"outcome\" = '{FAILED}'"
    own, nearest, whole = (f"\"shown_at\" = '{at}'" for at in (AT_POINTS, AT_NEAREST, AT_NETWORK))
    rules = [
        (tr("To be dealt with"), f"{own} AND {fails}", ring(palette.VERMILION, 0.9)),
        (tr("Dealt with"), f"{own} AND NOT {fails}", ring(palette.ORANGE, 0.35)),
        (
            tr("Nearest point with a position"),
            nearest,
            ring(palette.GREY, 0.6, Qt.PenStyle.DotLine),
        ),
        (tr("In the whole network"), whole, marker("star", palette.INK, 6.0, palette.WHITE)),
    ]
    set_rules(layer, rules, draw_order=fails)
    _label_on_plates(layer, "label", f"if({fails}, '#f8cdb4', '#fbe9b7')")


def _label_on_plates(layer: QgsVectorLayer, field: str, colour: str) -> None:
    """One at each feature's first point, on top of all other labels, and never left out."""
    set_labels(layer, field)
    settings = layer.labeling().settings()
    text = settings.format()
    text.setSize(9)
    text.buffer().setEnabled(False)
    text.background().setEnabled(True)
    text.background().setSize(QSizeF(1.0, 0.4))
    text.background().setStrokeWidth(0.2)
    settings.setFormat(text)
    settings.geometryGenerator, settings.geometryGeneratorEnabled = "point_n($geometry, 1)", True
    settings.geometryGeneratorType = QgsWkbTypes.GeometryType.PointGeometry
    settings.placement = QgsPalLayerSettings.Placement.OverPoint
    settings.obstacleSettings().setIsObstacle(False)
    settings.priority, settings.zIndex, settings.displayAll = 10, 10, True
    # It leans away from the map's edges. The quadrants count by rows: 1 is above, and 7 below.
    x, y = (f"({axis}(point_n({_ON_MAP}, 1)) - {axis}(@map_extent_center))" for axis in "xy")
    is_low = f"{y} < -0.25 * @map_extent_height"
    quadrant = f"if({is_low}, 1, 7) - round(clamp(-1, 3 * {x} / @map_extent_width, 1))"
    for key, expression in (
        (QgsPalLayerSettings.Property.ShapeFillColor, colour),
        (QgsPalLayerSettings.Property.OffsetQuad, f"coalesce({quadrant}, 7)"),
        (QgsPalLayerSettings.Property.OffsetXY, f"if({is_low}, '0,-7', '0,6')"),
    ):
        settings.dataDefinedProperties().setProperty(key, QgsProperty.fromExpression(expression))
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))


def _observation_rules(
    layer: QgsVectorLayer, classes: tuple[tuple[str, str, str, float], ...], badness: str
) -> None:
    """Several observations share a line, so the worst is drawn last."""
    rules = [(label, condition, line(colour, width)) for label, condition, colour, width in classes]
    rules.append((tr("Unchecked"), _UNCHECKED, broken_line(palette.PURPLE, 0.5, "dot")))
    rules.append((tr("Excluded"), _EXCLUDED, broken_line(palette.INK, 0.7, "dash")))
    set_rules(layer, rules, draw_order=f"if({_EXCLUDED}, 1e9, {badness})")
