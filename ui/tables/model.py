"""A result layer's rows as a sortable table, with a tick for each row that is in use."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Callable

from qgis.core import QgsFeatureRequest, QgsVectorLayer
from qgis.PyQt.QtCore import QAbstractTableModel, QModelIndex, Qt, QVariant, pyqtSignal
from qgis.PyQt.QtGui import QColor

from ...plugin.host.language import translated
from ...plugin.styles import palette
from ...plugin.writing.rows import FEATURE_ID, Row, Rows
from ..common.words import Words, tooltip, word

WORST_FIRST = ("undetermined", "excluded", "released", "flagged")

_ROLE = Qt.ItemDataRole
_TINTS = {
    "flagged": palette.ORANGE,
    "warning": palette.ORANGE,
    "failed": palette.VERMILION,
    "gross": palette.VERMILION,
    "undetermined": palette.VERMILION,
    "excluded": palette.GREY,
    "released": palette.GREY,
    "unchecked": palette.PURPLE,
    "recommended": palette.GREEN,
}
_NO_PARENT = QModelIndex()


@dataclass(frozen=True)
class Column:
    """A number has `decimals`, and a code has `words`. A signed number sorts by its size."""

    field: str
    title: str
    decimals: int | None = None
    words: Words | None = None
    help: str = ""

    def text(self, value: Any) -> str:
        if value is None:
            return ""
        if self.decimals is not None:
            return f"{round(value, self.decimals) + 0.0:.{self.decimals}f}"
        return word(self.words, value) if self.words else str(value)

    def key(self, value: Any) -> Any:
        if self.decimals is not None:
            return abs(value)
        text = self.text(value)
        # Ids that are numbers go by their value: 9 before 10.
        return (0, len(text), text) if text.isdigit() else (1, 0, text.casefold())


def rows_of(layer: QgsVectorLayer) -> list[Row]:
    """Read back from the layer, which suits only a small one."""
    names = [*layer.fields().names(), FEATURE_ID]
    request = QgsFeatureRequest().setFlags(QgsFeatureRequest.Flag.NoGeometry)
    # Only an empty attribute comes as a QVariant.
    return [
        {
            name: None if type(value) is QVariant or value != value else value
            for name, value in zip(names, (*feature.attributes(), feature.id()))
        }
        for feature in layer.getFeatures(request)
    ]


def _look(row: Row) -> str:
    """As on the map, a flagged observation is redder where |w| is above 3."""
    is_gross = abs(row.get("w_baseline") or row.get("w") or 0) > 3
    return "gross" if is_gross and row["status"] == "flagged" else row.get("status") or ""


class TableModel(QAbstractTableModel):
    """`ticked` tells a row's tick, or None if it has none. A click only asks for a change."""

    tick_clicked = pyqtSignal(object)

    def __init__(self, ticked: Callable[[Row], bool | None] = lambda row: None) -> None:
        super().__init__()
        self._ticked = ticked
        self._worst_first = self.rows = Rows({})
        self.columns: Sequence[Column] = ()

    def fill(self, columns: Sequence[Column], worst_first: Sequence[Row]) -> None:
        """A column that is empty in every row is left out."""
        self.beginResetModel()
        self._worst_first = self.rows = Rows.of(worst_first)
        self.columns = [column for column in columns if not self.rows.is_empty(column.field)]
        self.endResetModel()

    def show_ticks(self) -> None:
        if self.rows:
            self.dataChanged.emit(self.index(0, 0), self.index(len(self.rows) - 1, 0))

    def rowCount(self, parent: QModelIndex = _NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.rows)

    def columnCount(self, parent: QModelIndex = _NO_PARENT) -> int:
        return 0 if parent.isValid() else len(self.columns)

    def headerData(self, section: int, orientation: Any, role: int = _ROLE.DisplayRole) -> Any:
        if orientation != Qt.Orientation.Horizontal or section >= len(self.columns):
            return None
        if role == _ROLE.DisplayRole:
            return translated(self.columns[section].title)
        return translated(self.columns[section].help) if role == _ROLE.ToolTipRole else None

    def data(self, index: QModelIndex, role: int = _ROLE.DisplayRole) -> Any:
        row, column = self.rows[index.row()], self.columns[index.column()]
        if role == _ROLE.DisplayRole:
            return column.text(row.get(column.field))
        if role == _ROLE.TextAlignmentRole and column.decimals is not None:
            return int(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        if role == _ROLE.TextAlignmentRole and column.field == "unit":
            return int(Qt.AlignmentFlag.AlignCenter)
        if role == _ROLE.CheckStateRole and index.column() == 0:
            states = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked, None: None}
            return states[self._ticked(row)]
        if role == _ROLE.BackgroundRole and (look := _look(row)) in _TINTS:
            # See-through, so that it suits a light theme and a dark one.
            tint = QColor(_TINTS[look])
            tint.setAlpha(60)
            return tint
        if role == _ROLE.ToolTipRole and (note := row.get("note") or row.get("reason")):
            return tooltip(note)
        return None

    def flags(self, index: QModelIndex) -> Any:
        flags = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
        if index.column() == 0 and self._ticked(self.rows[index.row()]) is not None:
            flags |= Qt.ItemFlag.ItemIsUserCheckable
        return flags

    def setData(self, index: QModelIndex, value: Any, role: int = _ROLE.EditRole) -> bool:
        if role == _ROLE.CheckStateRole:
            self.tick_clicked.emit(self.rows[index.row()])
        return False

    def sort(self, section: int, order: Any = Qt.SortOrder.AscendingOrder) -> None:
        """Empty cells go last. The status sorts the worst first, as does no column at all."""
        rows, descending = self._worst_first, order == Qt.SortOrder.DescendingOrder
        column = self.columns[section] if 0 <= section < len(self.columns) else None
        self.beginResetModel()
        if column is None:
            self.rows = rows
        elif column.field == "status":
            self.rows = rows[::-1] if descending else rows
        else:
            values = rows.column(column.field).tolist()
            keys = {one: column.key(one) for one in set(values) if one is not None and one == one}
            filled = [place for place, value in enumerate(values) if value in keys]
            filled.sort(key=lambda place: keys[values[place]], reverse=descending)
            empty = [place for place, value in enumerate(values) if value not in keys]
            self.rows = rows.picked(filled + empty)
        self.endResetModel()


def worst_first(rows: Rows, *keys: Any) -> Rows:
    """What is left out stays at the top, where the user sees it. Then the least keys come."""
    return rows.sorted_by(rows.ranks("status", WORST_FIRST), *keys)
