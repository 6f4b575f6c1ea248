"""Styles for the results of an adjustment. Width and pattern repeat what the colour says."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from qgis.core import (
    QgsProperty,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from ...engine.formats.instruments.fieldbook.turning_points import OWN_ENDING
from ...engine.messages import tr, uncapitalised
from ...engine.verdict import FAILED
from ..styles import palette, sketch
from ..styles.density import ROOM_FOR_LABELS, Density
from ..styles.exaggeration import exaggerated, longer_than, set_exaggeration
from ..styles.storing import suit_to
from ..styles.symbols import (
    arrow,
    bar,
    broken_line,
    cased,
    fill,
    has_status,
    line,
    marker,
    ring,
    set_labels,
    set_rules,
)
from .plates import add_badges, label_findings

# Where a finding is drawn: at its points, at others if those have no position, or amid the network.
AT_POINTS, AT_NEAREST, AT_NETWORK = "points", "nearest", "network"

# A levelled point is shown by its role in height, and any other by its role in plane.
_ROLE = """CASE
    WHEN 'undetermined' IN ("status", "h_status") THEN 'undetermined'
    WHEN "status" <> 'given' THEN "role"
    WHEN "h_status" <> 'given' THEN "h_role"
    ELSE 'unused' END"""
_INPUT_ROLE = """coalesce(nullif("role", 'new'), "h_role", 'new')"""
_EXCLUDED = "\"status\" = 'excluded'"
_UNCHECKED = "\"status\" = 'unchecked'"
_TESTED = "\"status\" IN ('ok', 'flagged')"
_FLAGGED = has_status("flagged")
# The least share of its size that a symbol for something wrong shrinks to.
_WRONG = 0.7
# A legend's label, a filter, a colour, and a width.
_Class = tuple[str, str, str, float]


@dataclass(frozen=True)
class Ranking:
    """Sizes of |w|. The few observations above `worst` get a badge while they are too short to see.

    Where too many are flagged for that to say anything, `limits` grade those that are.
    """

    worst: float = 0.0
    limits: tuple[float, ...] = ()


def points_by_role(layer: QgsVectorLayer, density: Density, of_control: Density) -> None:
    _by_role(layer, _ROLE, density, of_control)


def planned_points(layer: QgsVectorLayer, density: Density, of_control: Density) -> None:
    weak = density.shrinking(ring("circle", palette.VERMILION, 6.0, 0.5), 0.4)
    extra = [(tr("Flat ellipse, or outside the control"), '"weakness" IS NOT NULL', weak)]
    _by_role(layer, _ROLE, density, of_control, extra=extra)


def input_points(layer: QgsVectorLayer, density: Density, of_control: Density) -> None:
    _by_role(layer, _INPUT_ROLE, density, of_control, ("undetermined", "unused"))


def _by_role(
    layer: QgsVectorLayer,
    role_of: str,
    density: Density,
    of_control: Density,
    without: tuple[str, ...] = (),
    extra: Sequence[tuple[str, str, QgsSymbol]] = (),
) -> None:
    """No two roles differ only in black and white, which a dark theme turns about."""
    weighted = marker("equilateral_triangle", palette.WHITE, 4.2, palette.BLUE)
    weighted.appendSymbolLayer(marker("circle", palette.BLUE, 0.8, palette.BLUE).takeSymbolLayer(0))
    symbols = (
        (tr("Fixed"), "fixed", marker("equilateral_triangle", palette.BLUE, 4.2), 0.45),
        (tr("Weighted"), "weighted", weighted, 0.45),
        (tr("Datum"), "datum", marker("square", palette.BLUE, 2.0), 0.3),
        (tr("New"), "new", marker("circle", palette.WHITE, 1.7), 0.25),
        (
            tr("Undetermined"),
            "undetermined",
            marker("cross2", palette.VERMILION, 3.2, palette.VERMILION),
            _WRONG,
        ),
        (tr("Not observed"), "unused", marker("circle", palette.GREY, 1.2, palette.GREY), 0.3),
    )
    rules = [
        (label, f"{role_of} = '{role}'", density.shrinking(symbol, least))
        for label, role, symbol, least in symbols
        if role not in without
    ]
    name, is_sketch = "id", sketch.FIELD in layer.fields().names()
    if is_sketch:
        label, is_new, symbol = rules[3]
        loose = density.shrinking(marker("diamond", palette.GREY, 1.8, palette.SLATE), 0.3)
        rules[3:4] = [
            (label, f"{is_new} AND NOT ({sketch.IS_SKETCH})", symbol),
            (tr("New, sketched: no position"), f"{is_new} AND {sketch.IS_SKETCH}", loose),
        ]
        name = f"if({sketch.IS_SKETCH}, '(' || \"id\" || ')', \"id\")"
    stands_out, is_wrong = f"{role_of} NOT IN ('new', 'unused')", f"{role_of} = 'undetermined'"
    set_rules(layer, [*rules, *extra], draw_order=f"({stands_out}) + ({is_wrong})")
    of_new = (density.of_marks or density).has_room_for_label
    shown = f"{is_wrong} OR if({stands_out}, {of_control.has_room_for_label}, {of_new})"
    priority = f"if({stands_out}, 9, 4)"
    if density.of_marks:
        is_turning = f"\"id\" ~ '{OWN_ENDING}' AND {role_of} IN ('new', 'undetermined')"
        shown = f"if({is_turning}, {density.room} > {ROOM_FOR_LABELS}, {shown})"
        priority = f"if({is_turning}, 1, {priority})"
    set_labels(layer, name, priority, shown=shown)
    suit_to(layer, density, of_control, is_sketch)


def ellipses(layer: QgsVectorLayer, factor: float, density: Density) -> None:
    symbol = exaggerated(density.shrinking(fill(palette.GREEN, 0.15, palette.GREEN), 0.5))
    set_rules(layer, [(tr("Standard ellipse, 39 %"), longer_than(0.5, "a_mm"), symbol)])
    set_exaggeration(layer, factor)
    suit_to(layer, density)


def residual_vectors(
    layer: QgsVectorLayer,
    factor: float,
    density: Density,
    ranking: Ranking,
    vertical: Sequence[str],
    in_plane: bool,
) -> None:
    """`vertical` has the types whose residual is a height; `in_plane` says if there are others."""
    wrong, title = _FLAGGED, tr("Flagged")
    if ranking.limits:
        wrong = f'coalesce(abs("w") > {ranking.limits[0]}, false)'
        title = tr("|w| above {limit:g}", limit=ranking.limits[0])
    is_height = '"type" IN (' + ", ".join(f"'{name}'" for name in vertical or [""]) + ")"
    looks = []
    if in_plane:
        looks += [
            (
                tr("Residual", "legend"),
                f"NOT {is_height} AND NOT {wrong}",
                arrow(palette.SLATE, 0.2),
            ),
            (title, f"NOT {is_height} AND {wrong}", arrow(palette.VERMILION, 0.4)),
        ]
    if vertical:
        looks += [
            (
                tr("Height residual, up is north"),
                f"{is_height} AND NOT {wrong}",
                bar(palette.SLATE, 0.8),
            ),
            (
                tr("In height: {title}", title=uncapitalised(title)),
                f"{is_height} AND {wrong}",
                bar(palette.VERMILION),
            ),
        ]
    # A head on a vector too short to see would only be clutter.
    visible = longer_than(1.3, "length_mm")
    rules = [
        (label, f"{visible} AND {rule}", exaggerated(density.shrinking(symbol, 0.5)))
        for label, rule, symbol in looks
    ]
    set_rules(layer, rules, draw_order=wrong)
    set_exaggeration(layer, factor)
    suit_to(layer, density, ranking.limits, vertical, in_plane)


def observations_by_w(layer: QgsVectorLayer, density: Density, ranking: Ranking) -> None:
    # A shapefile cuts the field's name, and then each component goes by its own w.
    has_whole = "w_baseline" in layer.fields().names()
    size = 'coalesce("w_baseline", abs("w"))' if has_whole else 'abs("w")'
    ok = has_status("ok")
    if ranking.limits:
        low, high = ranking.limits
        sound = [
            (tr("Not flagged"), ok, palette.SKY, 0.2),
            (
                tr("|w| 1.96 to {limit:g}: flagged, as many are", limit=low),
                f"{_FLAGGED} AND {size} <= {low}",
                palette.GREY,
                0.3,
            ),
        ]
        middle = tr("|w| {low:g} to {high:g}", low=low, high=high)
    else:
        low, high, middle = 0, 3, tr("|w| 1.96 to 3: flagged")
        sound = [
            (tr("|w| below 1"), f"{ok} AND {size} < 1", palette.SKY, 0.2),
            (tr("|w| 1 to 1.96"), f"{ok} AND {size} >= 1", palette.BLUE, 0.3),
        ]
    wrong = [
        (middle, f"{_FLAGGED} AND {size} > {low} AND {size} <= {high}", palette.ORANGE, 0.7),
        (
            tr("|w| above {limit:g}", limit=high),
            f"{_FLAGGED} AND {size} > {high}",
            palette.VERMILION,
            1.2,
        ),
    ]
    colour = f"if({size} > {high}, '{palette.VERMILION}', '{palette.ORANGE}')"
    badge = add_badges(
        layer, f"{_FLAGGED} AND {size} > {ranking.worst}", colour, f"min({size}, 10)"
    )
    _observation_rules(layer, density, sound, wrong, f"coalesce({size}, 1.5)", badge)
    suit_to(layer, density, ranking)


def observations_by_k(layer: QgsVectorLayer, density: Density) -> None:
    sound = [
        (tr("k 0.5 or more"), f'{_TESTED} AND "k" >= 0.5', palette.SKY, 0.25),
        (tr("k 0.3 to 0.5"), f'{_TESTED} AND "k" >= 0.3 AND "k" < 0.5', palette.ORANGE, 0.5),
    ]
    weak = [
        (tr("k 0.1 to 0.3"), f'{_TESTED} AND "k" >= 0.1 AND "k" < 0.3', palette.VERMILION, 0.8),
        (tr("k below 0.1"), f'{_TESTED} AND "k" < 0.1', palette.VERMILION, 1.5),
    ]
    _observation_rules(layer, density, sound, weak, '-"k"')
    layer.setLabelsEnabled(False)
    suit_to(layer, density)


def proposals(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Proposed"), "", broken_line(palette.BLUE, 0.7, "dash"))])


def assessed_distances(layer: QgsVectorLayer) -> None:
    set_rules(layer, [(tr("Assessed distance, with u"), "", line(palette.GREEN, 0.5, "dot"))])
    set_labels(layer, "format_number(\"u_mm\", 1) || ' mm'", along_line=True)


def checks_by_status(layer: QgsVectorLayer, density: Density) -> None:
    """What is wrong is wider than any observation, which may be drawn over it."""
    looks = [
        (tr("Within level I"), '"level" = 1', line(palette.SKY, 0.25), 0.25),
        (tr("Within level II"), '"level" = 2', line(palette.BLUE, 0.35), 0.25),
        (tr("Warning: within level III"), '"level" = 3', line(palette.ORANGE, 1.5), _WRONG),
        (tr("Failed"), has_status("failed"), line(palette.VERMILION, 2.0), _WRONG),
        (
            tr("Common to failed loops"),
            has_status("suspect"),
            cased(line(palette.INK, 2.6)),
            _WRONG,
        ),
    ]
    rules = [(label, rule, density.shrinking(one, least)) for label, rule, one, least in looks]
    set_rules(layer, rules, draw_order='"level" + ("status" = \'suspect\')')
    suit_to(layer, density)


def control_by_status(layer: QgsVectorLayer, density: Density) -> None:
    """Rings, so that the adjusted points show inside them."""
    rules = []
    for label, status, colour, width, least in (
        (tr("Passed"), "ok", palette.BLUE, 0.3, 0.35),
        (tr("Flagged and kept"), "flagged", palette.ORANGE, 0.7, _WRONG),
        (tr("Released"), "released", palette.VERMILION, 1.2, _WRONG),
        (tr("Not tested"), "unchecked", palette.GREY, 0.3, 0.35),
    ):
        symbol = ring(
            "diamond" if status == "released" else "circle", colour, 6.5 + 2 * width, width
        )
        rules.append((label, has_status(status), density.shrinking(symbol, least)))
    set_rules(layer, rules, draw_order="\"status\" IN ('flagged', 'released')")
    suit_to(layer, density)


def findings_by_outcome(layer: QgsVectorLayer, density: Density) -> None:
    """Dark rings, since a mistake turns the lines around it red."""

    def halo(colour: str, width: float, pattern: Qt.PenStyle = Qt.PenStyle.SolidLine) -> QgsSymbol:
        symbol, tint = ring("circle", palette.INK, 4.0, width), QColor(colour)
        tint.setAlphaF(0.25)
        symbol.setColor(tint)
        symbol.symbolLayer(0).setStrokeStyle(pattern)
        density.shrinking(cased(symbol), 0.4)
        # The legend has no field to go by, and keeps the small size that fits it.
        size = f'if("cause" IS NULL, NULL, 10 * {density.size(0.4)})'
        symbol.setDataDefinedSize(QgsProperty.fromExpression(size))
        return symbol

    fails = f"\"outcome\" = '{FAILED}'"
    own, nearest, whole = (f"\"shown_at\" = '{at}'" for at in (AT_POINTS, AT_NEAREST, AT_NETWORK))
    rules = [
        (tr("To be dealt with"), f"{own} AND {fails}", halo(palette.VERMILION, 0.9)),
        (tr("Dealt with"), f"{own} AND NOT {fails}", halo(palette.ORANGE, 0.35)),
        (
            tr("Nearest point with a position"),
            nearest,
            halo(palette.GREY, 0.6, Qt.PenStyle.DotLine),
        ),
        (tr("In the whole network"), whole, marker("star", palette.INK, 6.0, palette.WHITE)),
    ]
    set_rules(layer, rules, draw_order=fails)
    label_findings(layer, density, f"if({fails}, '#f8cdb4', '#fbe9b7')")
    suit_to(layer, density)


def _observation_rules(
    layer: QgsVectorLayer,
    density: Density,
    sound: list[_Class],
    wrong: list[_Class],
    badness: str,
    *extra: tuple[str, str, QgsSymbol],
) -> None:
    """Several observations share a line, so the worst is drawn last."""
    rules = [
        (label, condition, density.shrinking(line(colour, width), least))
        for classes, least in ((sound, 0.6), (wrong, _WRONG))
        for label, condition, colour, width in classes
    ]
    unchecked, excluded = (
        broken_line(palette.PURPLE, 0.5, "dot"),
        broken_line(palette.INK, 0.7, "dash"),
    )
    rules.append((tr("Unchecked"), _UNCHECKED, density.shrinking(unchecked, 0.4)))
    rules.append((tr("Excluded"), _EXCLUDED, density.shrinking(excluded, _WRONG)))
    set_rules(layer, [*rules, *extra], draw_order=f"if({_EXCLUDED}, 1e9, {badness})")
