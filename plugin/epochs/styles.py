"""Styles for displacements. Shape and width repeat what the colour says."""

from __future__ import annotations

from collections.abc import Collection

from qgis.core import QgsMarkerLineSymbolLayer, QgsVectorLayer

from ...engine.messages import tr
from ..styles import palette, sketch
from ..styles.density import Density
from ..styles.exaggeration import exaggerated, follow_vectors, longer_than, set_exaggeration
from ..styles.storing import suit_to
from ..styles.symbols import arrow, bar, fill, has_status, line, marker, ring, set_labels, set_rules

PLANE, HEIGHT, HEIGHT_LIMIT = "plane", "height", "height_limit"
COLOURS = {"moved": palette.VERMILION, "stable": palette.BLUE, "unchecked": palette.PURPLE}
STATUSES = {"moved": tr("Moved"), "stable": tr("Stable"), "unchecked": tr("Unchecked")}
IN_DATUM = tr("Reference point in the datum")
_IN_HEIGHT = {
    "moved": tr("Moved in height, up is north"),
    "stable": tr("Stable in height"),
    "unchecked": tr("Unchecked in height"),
}
_MOVED = has_status("moved")


def points_by_status(layer: QgsVectorLayer, density: Density) -> None:
    looks = (
        ("diamond", "moved", 3.4, 0.8),
        ("circle", "stable", 1.7, 0.25),
        ("square", "unchecked", 1.7, 0.4),
    )
    rules = [
        (
            STATUSES[name],
            has_status(name),
            density.shrinking(marker(shape, COLOURS[name], size), least),
        )
        for shape, name, size, least in looks
    ]
    triangle = density.shrinking(ring("equilateral_triangle", palette.INK, 5.0, 0.3))
    set_rules(
        layer,
        [*rules, (IN_DATUM, f'("in_datum" OR "h_in_datum") AND NOT {_MOVED}', triangle)],
        _MOVED,
    )
    name, is_sketch = '"id"', sketch.FIELD in layer.fields().names()
    if is_sketch:
        name = f"if({sketch.IS_SKETCH}, '(' || \"id\" || ')', \"id\")"
    for status, size in (
        ("plane_status", 'round("d_plan_mm", 1)'),
        ("h_status", """if("d_h_mm" > 0, 'H +', 'H ') || round("d_h_mm", 1)"""),
    ):
        name += f" || if({status} IS 'moved', char(10) || {size} || ' mm', '')"
    shown = f"{_MOVED} OR {density.has_room_for_label}"
    set_labels(layer, name, f"if({_MOVED}, 10, 4)", shown=shown)
    suit_to(layer, density, is_sketch)


def vectors(
    layer: QgsVectorLayer, factor: float, density: Density, components: Collection[str]
) -> None:
    rules = []
    for status, colour in COLOURS.items():
        is_moved = status == "moved"
        rules += [
            (PLANE, STATUSES[status], has_status(status), arrow(colour, 0.6 if is_moved else 0.2)),
            (HEIGHT, _IN_HEIGHT[status], has_status(status), bar(colour, 1.6 if is_moved else 0.9)),
        ]
    limit, end = (
        line(palette.GREEN, 0.15),
        QgsMarkerLineSymbolLayer.create({"placement": "lastvertex"}),
    )
    end.setSubSymbol(ring("line", palette.GREEN, 2.6, 0.35))
    limit.appendSymbolLayer(end)
    rules.append((HEIGHT_LIMIT, tr("Limit in height"), "true", limit))
    # A head on a vector too short to see would only be clutter.
    visible = f"({_MOVED} OR {longer_than(1.0, 'length_mm')})"
    set_rules(
        layer,
        [
            (
                label,
                f"\"component\" = '{part}' AND {rule} AND {visible}",
                exaggerated(density.shrinking(symbol, 0.6)),
            )
            for part, label, rule, symbol in sorted(rules, key=lambda one: one[0] != PLANE)
            if part in components
        ],
        f"\"component\" <> '{HEIGHT_LIMIT}'",
    )
    set_exaggeration(layer, factor)
    suit_to(layer, density, sorted(components))


def ellipses(layer: QgsVectorLayer, factor: float, density: Density) -> None:
    looks = (
        (tr("Ellipse of a moved point"), _MOVED, fill(palette.VERMILION, 0.12, palette.VERMILION)),
        (tr("Confidence ellipse"), f"NOT {_MOVED}", fill(palette.GREEN, 0.1, palette.GREEN, 0.2)),
    )
    visible = longer_than(0.5, "a_mm")
    set_rules(
        layer,
        [
            (label, f"{rule} AND {visible}", exaggerated(density.shrinking(symbol, 0.5)))
            for label, rule, symbol in looks
        ],
    )
    follow_vectors(layer)
    set_exaggeration(layer, factor)
    suit_to(layer, density)
