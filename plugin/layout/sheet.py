"""One page: the title, the map, and beside it the legend, the scales and the facts."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsLayoutItem,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsLayoutPoint,
    QgsLayoutSize,
    QgsMapLayer,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsUnitTypes,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from ...engine import InputError
from ...engine.messages import Translator, joined, tr
from ..host.language import wording
from ..report.document import crs_text
from ..styles import sketch
from ..styles.exaggeration import exaggeration_of, frozen_style, kind_of, round_down, true_size_bar
from ..styles.storing import is_result
from ..writing.local_system import for_geopackage, is_local
from .legend import add_legend, entries_in_use
from .text import add_text, format_of

# Lengths are millimetres on paper.
PAPERS = {"A4": (210.0, 297.0), "A3": (297.0, 420.0)}
_MARGIN, _GAP, _TITLE_HEIGHT, _COLUMN_WIDTH = 10.0, 4.0, 12.0, 60.0
# Around the outermost points, for their labels and vectors.
_ROOM = 10.0
_LONGEST_BAR = 40.0
_SCALES = (1, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
_SCALE_OF_MAP = (
    "[% regexp_replace(to_string(to_int(map_get(item_variables('map'), 'map_scale'))), "
    "'(?<=[0-9])(?=([0-9]{3})+$)', ' ') %]"
)
_NORTH_ARROW = ":/images/north_arrows/layout_default_north_arrow.svg"


def add_print_layout(
    project: QgsProject,
    layers: Iterable[QgsMapLayer],
    title: str,
    paper: str = "A4",
    facts: Sequence[tuple[str, str]] = (),
    language: str | None = None,
) -> QgsPrintLayout:
    """Add a layout of the project's `layers`, the topmost first. Call it on the project's thread.

    It keeps today's styles, so that its legend and bars stay true when the sliders are moved.
    """
    if paper not in PAPERS:
        raise InputError(tr("The paper must be A4 or A3, not '{paper}'.", paper=paper))
    drawn = [layer for layer in layers if _has_shapes(layer)]
    # A background map must not decide what the page shows.
    subject = list(filter(is_result, drawn)) or drawn
    if not subject:
        raise InputError(tr("None of the layers has anything to draw."))
    say, crs = wording(language), _crs_of(subject[0])
    extent = _extent(project, subject, crs)
    # Upright or lying, whichever gives the larger map.
    width, height = min(
        (PAPERS[paper], PAPERS[paper][::-1]), key=lambda p: _scale_to_fit(extent, _frame(*p))
    )
    frame = _frame(width, height)

    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(width, height))
    heading = QRectF(_MARGIN, _MARGIN, width - 2 * _MARGIN, _TITLE_HEIGHT - 1)
    add_text(layout, "title", say(title), heading, (14, 11, 8))
    view = _add_map(layout, drawn, crs, extent, frame)
    _add_column(view, subject, paper, facts, say)

    manager, number = project.layoutManager(), 1
    name = first = f"{say(title)} ({paper})"
    while manager.layoutByName(name) is not None:
        number += 1
        name = f"{first} {number}"
    layout.setName(name)
    manager.addLayout(layout)
    return layout


def _has_shapes(layer: QgsMapLayer) -> bool:
    if not (layer.isValid() and layer.isSpatial()):
        return False
    return not isinstance(layer, QgsVectorLayer) or _count(layer, "true", 1) > 0


def _count(layer: QgsVectorLayer, condition: str, most: int) -> int:
    request = QgsFeatureRequest().setFilterExpression(f"$geometry IS NOT NULL AND {condition}")
    return len(list(layer.getFeatures(request.setLimit(most))))


def _crs_of(layer: QgsMapLayer) -> QgsCoordinateReferenceSystem:
    crs = layer.crs()
    if is_local(crs):
        # A map with no CRS would take the project's, which may be in degrees.
        return for_geopackage(QgsCoordinateReferenceSystem())
    if crs.mapUnits() != QgsUnitTypes.DistanceUnit.DistanceMeters:
        raise InputError(
            tr("{owner}: {crs} is not in metres.", owner=layer.name(), crs=crs_text(crs))
        )
    return crs


def _extent(
    project: QgsProject, layers: list[QgsMapLayer], crs: QgsCoordinateReferenceSystem
) -> QgsRectangle:
    xs, ys = [], []
    for layer in layers:
        box = layer.extent()
        if not (is_local(crs) or is_local(layer.crs())):
            try:
                box = QgsCoordinateTransform(layer.crs(), crs, project).transformBoundingBox(box)
            except QgsCsException as error:
                raise InputError(
                    tr("'{name}' cannot be drawn in {crs}.", name=layer.name(), crs=crs_text(crs))
                ) from error
        xs += [box.xMinimum(), box.xMaximum()]
        ys += [box.yMinimum(), box.yMaximum()]
    return QgsRectangle(min(xs), min(ys), max(xs), max(ys))


def _frame(width: float, height: float) -> QRectF:
    page = QRectF(0, 0, width, height)
    return page.adjusted(
        _MARGIN, _MARGIN + _TITLE_HEIGHT, -_MARGIN - _COLUMN_WIDTH - _GAP, -_MARGIN
    )


def _scale_to_fit(extent: QgsRectangle, frame: QRectF) -> float:
    inner = frame.adjusted(_ROOM, _ROOM, -_ROOM, -_ROOM)
    return max(1000 * extent.width() / inner.width(), 1000 * extent.height() / inner.height(), 10)


def _add_map(
    layout: QgsPrintLayout,
    layers: list[QgsMapLayer],
    crs: QgsCoordinateReferenceSystem,
    extent: QgsRectangle,
    frame: QRectF,
) -> QgsLayoutItemMap:
    least = _scale_to_fit(extent, frame)
    power = 10 ** math.floor(math.log10(least))
    metres_per_mm = min(step * power for step in _SCALES if step * power >= least) / 1000
    view = QgsLayoutItemMap(layout)
    view.setId("map")
    view.attemptSetSceneRect(frame)
    view.setFrameEnabled(True)
    view.setCrs(crs)
    view.setLayers(layers)
    view.setKeepLayerSet(True)
    view.setKeepLayerStyles(True)
    view.setLayerStyleOverrides({layer.id(): frozen_style(layer) for layer in layers})
    size = frame.size() * metres_per_mm
    view.setExtent(QgsRectangle.fromCenterAndSize(extent.center(), size.width(), size.height()))
    layout.addLayoutItem(view)
    layout.setReferenceMap(view)
    return view


def _add_column(
    view: QgsLayoutItemMap,
    subject: list[QgsMapLayer],
    paper: str,
    facts: Sequence[tuple[str, str]],
    say: Translator,
) -> None:
    """From the bottom up. The legend gets the room that is left."""
    layout, entries = view.layout(), entries_in_use(view)
    free = QRectF(
        view.pos().x() + view.rect().width() + _GAP,
        view.pos().y(),
        _COLUMN_WIDTH,
        view.rect().height(),
    )

    def stack(item: QgsLayoutItem, gap: float = _GAP / 2) -> None:
        free.setBottom(free.bottom() - item.rect().height())
        item.attemptMove(QgsLayoutPoint(free.x(), free.bottom()))
        free.setBottom(free.bottom() - gap)

    def write(name: str, text: str, share: float = 0.1) -> None:
        box = QRectF(0, 0, _COLUMN_WIDTH, share * view.rect().height())
        stack(add_text(layout, name, say(text), box))

    sketches = [
        one
        for one in subject
        if isinstance(one, QgsVectorLayer) and sketch.FIELD in one.fields().names()
    ]
    is_placed = not sketches or any(
        _count(one, f"NOT ({sketch.IS_SKETCH})", 2) > 1 for one in sketches
    )
    has_crs = is_placed and not is_local(view.crs())
    if is_placed:
        system = crs_text(view.crs() if has_crs else QgsCoordinateReferenceSystem())
        facts = [(tr("Reference system"), system), *facts]
    if facts:
        write("facts", joined("\n", [joined(": ", fact) for fact in facts]), 0.3)
    if sketches:
        write(
            "sketch",
            tr(
                "Sketch: the points named in brackets have no position, and are drawn "
                "only to show the lines."
            ),
        )
    longest = _LONGEST_BAR * view.scale() / 1000
    if is_placed:
        metres = round_down(longest)
        stack(_add_bar(view, "scale bar", metres, 1))
        # It follows the map, should the user change the scale.
        scale = add_text(layout, "scale", "1", free)
        scale.setText(say(tr("Scale 1:{scale} on {paper}", scale=_SCALE_OF_MAP, paper=paper)))
        stack(scale)
    used = {entry.layer for entry in entries}
    enlarged = {(kind_of(one), factor) for one in used if (factor := exaggeration_of(one))}
    for kind, factor in sorted(enlarged, reverse=True):
        metres, caption = true_size_bar(kind, factor, 0.6 * longest)
        stack(_add_bar(view, f"bar of {kind.lower()}", metres, factor), 0)
        write(f"caption of {kind.lower()}", caption)
    if has_crs:
        arrow = QgsLayoutItemPicture(layout)
        arrow.setId("north arrow")
        arrow.setPicturePath(_NORTH_ARROW)
        arrow.setLinkedMap(view)
        arrow.attemptSetSceneRect(QRectF(free.x() - _GAP - 11, free.y() + 3, 8, 12))
        layout.addLayoutItem(arrow)
    add_legend(view, entries, free, say)


def _add_bar(
    view: QgsLayoutItemMap, name: str, metres: float, factor: float
) -> QgsLayoutItemScaleBar:
    """A true length, drawn `factor` times as long. It is measured on the grid, as the map is."""
    unit, size = ("mm", 0.001) if metres < 1 else ("m", 1.0) if metres < 1000 else ("km", 1000.0)
    bar = QgsLayoutItemScaleBar(view.layout())
    bar.setId(name)
    bar.setLinkedMap(view)
    bar.setStyle("Single Box" if name == "scale bar" else "Line Ticks Up")
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceUnknownUnit)
    bar.setUnitLabel(unit)
    bar.setMapUnitsPerScaleBarUnit(size * factor)
    bar.setNumberOfSegmentsLeft(0)
    bar.setNumberOfSegments(1)
    bar.setUnitsPerSegment(metres * factor)
    bar.setHeight(1.5)
    bar.setLabelBarSpace(1)
    bar.setBoxContentSpace(0.5)
    bar.setTextFormat(format_of(7))
    view.layout().addLayoutItem(bar)
    bar.resizeToMinimumWidth()
    bar.attemptResize(bar.minimumSize())
    return bar
