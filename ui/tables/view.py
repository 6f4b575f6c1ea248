"""A table whose rows are features on the map."""

from __future__ import annotations

from collections.abc import Callable, Sequence

from qgis.core import QgsPointXY, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QAbstractItemView, QHeaderView, QTableView

from ..common.connections import Connections
from ..map.link import MapLink, features_at
from .model import FEATURE_ID, Column, Row, TableModel

_ROWS_MEASURED = 60
_WIDEST_COLUMN = 220


class FeatureTable(QTableView):
    def __init__(
        self, link: MapLink | None = None, ticked: Callable[[Row], bool | None] = lambda row: None
    ) -> None:
        super().__init__()
        self.rows = TableModel(ticked)
        self.rows.setParent(self)
        self._link = link
        self._layer: QgsVectorLayer | None = None
        self._connections = Connections()
        self._zooms = True
        self.setModel(self.rows)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.setWordWrap(False)
        self.setShowGrid(False)
        self.setTabKeyNavigation(False)
        # With one height for all rows, Qt never has to measure them.
        side, top = self.verticalHeader(), self.horizontalHeader()
        side.hide()
        side.setMinimumSectionSize(1)
        side.setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        side.setDefaultSectionSize(self.fontMetrics().height() + 5)
        top.setResizeContentsPrecision(_ROWS_MEASURED)
        top.setMinimumSectionSize(24)
        top.setStretchLastSection(True)
        top.setHighlightSections(False)
        top.setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.setSortingEnabled(True)
        self.selectionModel().selectionChanged.connect(self._show_selected)
        if link is not None:
            # Sorting drops the selection, and the highlight must not outlast it.
            top.sectionClicked.connect(lambda: link.clear())

    def fill(
        self,
        columns: Sequence[Column],
        worst_first: Sequence[Row],
        layer: QgsVectorLayer | None = None,
    ) -> None:
        self._connections.clear()
        self._layer = layer
        if layer is not None:
            self._connections.add(layer, "selectionChanged", self._follow_selection)
        self.horizontalHeader().setSortIndicator(-1, Qt.SortOrder.AscendingOrder)
        self.rows.fill(columns, worst_first)
        metrics = self.horizontalHeader().fontMetrics()
        for section in range(self.rows.columnCount()):
            title = self.rows.headerData(section, Qt.Orientation.Horizontal)
            width = max(self.sizeHintForColumn(section) + 4, metrics.horizontalAdvance(title) + 18)
            self.setColumnWidth(section, min(width, _WIDEST_COLUMN))
        self.scrollToTop()

    def selected(self) -> Row | None:
        indexes = self.selectionModel().selectedRows()
        return self.rows.rows[indexes[0].row()] if indexes else None

    def layer(self) -> QgsVectorLayer | None:
        return None if self._layer is None or sip.isdeleted(self._layer) else self._layer

    def pick(self, point: QgsPointXY) -> bool:
        """Select the row at a place on the map. Where rows share it, each click takes the next."""
        layer = self.layer()
        if layer is None or self._link is None:
            return False
        places = self._positions({one.id() for one in features_at(self._link.canvas, layer, point)})
        if places:
            now = self.currentIndex().row() if self.selected() else -1
            self._select(places[(places.index(now) + 1) % len(places) if now in places else 0])
        return bool(places)

    def _positions(self, ids: set[int]) -> list[int]:
        return self.rows.rows.among(FEATURE_ID, ids).nonzero()[0].tolist()

    def _follow_selection(self) -> None:
        layer = self.layer()
        if layer is not None and (places := self._positions(set(layer.selectedFeatureIds()))):
            self._select(places[0])

    def _select(self, position: int) -> None:
        # The user is looking at the feature already, so the map stays where it is.
        self._zooms = False
        self.selectRow(position)
        self._zooms = True
        self.scrollTo(self.rows.index(position, 0), QAbstractItemView.ScrollHint.PositionAtCenter)

    def _show_selected(self) -> None:
        row, layer = self.selected(), self.layer()
        if self._link is not None and row is not None and layer is not None:
            self._link.show(layer, row[FEATURE_ID], zoom=self._zooms)
