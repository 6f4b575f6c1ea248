"""The tab for converting: what to take, which shapes to protect, and how it went."""

from __future__ import annotations

from html import escape
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsMapLayer, QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import Qt, QUrl, pyqtSignal
from qgis.PyQt.QtGui import QDesktopServices
from qgis.PyQt.QtWidgets import (
    QCheckBox,
    QHeaderView,
    QLineEdit,
    QPushButton,
    QTextBrowser,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ...plugin.host.language import local
from ...plugin.job.choices import Choices, setting_parameters
from ..common.inputs import title_of
from ..common.runner import algorithm_named
from ..common.widgets import Choice, column_in, plain_label, row_of
from ..common.words import tooltip
from ..job.form import Form
from .converting import Order, Outcome

_NAME, _CONVERT, _PROTECT = range(3)
_SHAPES = (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry)
_STATES = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked}
_SET_ELSEWHERE = ("INVERSE", "DRY_RUN", "UNCHANGED", "REPORT_LANGUAGE")
# Keys of `Choices.conversion`, beside the algorithms' settings.
_ONLY_TICKED, _LEFT = "ONLY_TICKED", "LEFT"


class Conversion(QWidget):
    changed = pyqtSignal()

    def __init__(self, project: QgsProject, is_result: Callable[[str], bool]) -> None:
        super().__init__()
        self._project, self._is_result = project, is_result
        self._choices = Choices()
        self.scope = Choice()
        self.scope.addItems([local("The whole project"), local("Only the ticked layers")])
        self.scope.setAccessibleName(local("Convert"))
        self.scope.activated.connect(lambda at: self._store(_ONLY_TICKED, bool(at)))
        self.text = plain_label()
        self.layers = QTreeWidget()
        self.layers.setRootIsDecorated(False)
        self.layers.setMinimumHeight(3 * self.fontMetrics().height())
        self.layers.setHeaderLabels([local("Layer"), local("Convert"), local("Protect shapes")])
        header = self.layers.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(_NAME, QHeaderView.ResizeMode.Stretch)
        self.layers.itemChanged.connect(self._tick)
        title, self.tolerance = local("Protected shapes may depart by (mm)"), QLineEdit()
        default = algorithm_named("protect_shapes").parameterDefinition("TOLERANCE").defaultValue()
        self.tolerance.setFixedWidth(8 * self.fontMetrics().averageCharWidth())
        self.tolerance.setPlaceholderText("" if default is None else f"{default:g}")
        self.tolerance.setAccessibleName(title)
        self.tolerance.textEdited.connect(lambda text: self._store("TOLERANCE", text.strip()))
        self._tolerance_row = row_of(plain_label(title), self.tolerance, stretch=0)
        self.settings = Form(project, {}, is_result)
        self.settings.changed.connect(self.changed)
        self.outcome = QTextBrowser()
        self.outcome.setOpenLinks(False)
        self.outcome.setMinimumHeight(3 * self.fontMetrics().height())
        self.outcome.anchorClicked.connect(QDesktopServices.openUrl)
        self.preview = QCheckBox(local("Preview on the map"))
        self.preview.setToolTip(local("Draw the old layers through the model, converting nothing"))
        self.dry_run, self.button = QPushButton(local("Dry run")), QPushButton(local("Convert…"))
        self.dry_run.setToolTip(local("List what would happen, and write no data"))
        buttons = row_of(self.preview, None, self.dry_run, self.button)
        parts = (self.layers, self._tolerance_row, self.settings, self.outcome, buttons)
        layout = column_in(self, self.scope, self.text, *parts)
        layout.setStretchFactor(self.layers, 2)
        layout.setStretchFactor(self.outcome, 3)

    @property
    def takes_project(self) -> bool:
        return not self._choices.conversion.get(_ONLY_TICKED)

    def present(self, choices: Choices) -> None:
        self._choices = choices
        self.scope.setCurrentIndex(int(not self.takes_project))
        self.tolerance.setText(str(choices.conversion.get("TOLERANCE", "")))
        self.settings.more.setChecked(False)
        own = Choices(values=choices.conversion)
        self.settings.present(algorithm_named("transform_project"), own, _SET_ELSEWHERE)
        self.settings.keep_low()
        self.list_layers()

    def list_layers(self) -> None:
        self.layers.clear()
        ticked = self._ticked()
        for layer in self._listed():
            item = QTreeWidgetItem([title_of(self._project, layer)])
            item.setData(_NAME, Qt.ItemDataRole.UserRole, layer.id())
            item.setToolTip(_NAME, tooltip(item.text(_NAME)))
            # The project's target points are where the model leads, whatever their CRS says.
            if not (self.takes_project and layer.id() == self._choices.layers.get("TARGET")):
                item.setCheckState(_CONVERT, _STATES[layer.id() in ticked])
            if isinstance(layer, QgsVectorLayer) and layer.geometryType() in _SHAPES:
                item.setCheckState(_PROTECT, _STATES[layer.id() in self._choices.protect])
            self.layers.addTopLevelItem(item)
        self._show_state()

    def order(self) -> Order:
        given, ids = self._choices.conversion, [layer.id() for layer in self._listed()]
        return Order(
            convert=self._ticked(),
            left=[one for one in ids if one in given.get(_LEFT, ())],
            protect=[one for one in ids if one in self._choices.protect],
            settings={
                **self.settings.parameters(),
                **setting_parameters(algorithm_named("protect_shapes"), given),
                "REPORT_LANGUAGE": self._choices.values.get("REPORT_LANGUAGE", 0),
            },
        )

    def tell(self, outcome: Outcome | None) -> None:
        self.outcome.setVisible(outcome is not None)
        self.text.setVisible(outcome is None)
        if outcome is not None:
            links = " · ".join(_link(title, path) for title, path in outcome.links.items())
            warnings = "".join(
                f"<p style='margin:3px'>• {escape(one)}</p>" for one in outcome.warnings
            )
            self.outcome.setHtml(
                f"<p style='margin:3px'><b>{escape(outcome.text)}</b> {links}</p>{warnings}"
            )

    def _listed(self) -> list[QgsMapLayer]:
        """From the top of the map. Services and the like cannot be converted."""
        layers = map(
            self._project.mapLayer, dict.fromkeys(self._project.layerTreeRoot().findLayerIds())
        )
        return [
            layer
            for layer in layers
            if isinstance(layer, QgsVectorLayer) or (layer and layer.providerType() == "gdal")
            if not self._is_result(layer.id())
        ]

    def _ticked(self) -> list[str]:
        ids = (layer.id() for layer in self._listed())
        if self.takes_project:
            return [one for one in ids if one not in self._choices.conversion.get(_LEFT, ())]
        return [one for one in ids if one in self._choices.convert]

    def _tick(self, item: QTreeWidgetItem, column: int) -> None:
        layer_id, choices = item.data(_NAME, Qt.ItemDataRole.UserRole), self._choices
        is_in = item.checkState(column) == Qt.CheckState.Checked
        if column == _PROTECT or not self.takes_project:
            ids = choices.protect if column == _PROTECT else choices.convert
        else:
            ids, is_in = choices.conversion.setdefault(_LEFT, []), not is_in
        ids[:] = [one for one in ids if one != layer_id] + [layer_id] * is_in
        self._show_state()
        self.changed.emit()

    def _store(self, name: str, value: Any) -> None:
        self._choices.conversion[name] = value
        if not value:
            del self._choices.conversion[name]
        self.list_layers()
        self.changed.emit()

    def _show_state(self) -> None:
        what = (
            local("A new project is written, with your unsaved changes. This one stays as it is.")
            if self.takes_project
            else local("Vector layers go to one GeoPackage, and rasters and drawings beside it.")
        )
        fields = local("Name any fields with heights, coordinates or angles under More settings.")
        self.text.setText(f"{what} {fields}")
        self._tolerance_row.setVisible(any(map(self._project.mapLayer, self._choices.protect)))
        for button in (self.dry_run, self.button):
            button.setEnabled(bool(self._ticked()))


def _link(title: str, path: Path) -> str:
    address = bytes(QUrl.fromLocalFile(str(path)).toEncoded()).decode()
    return f'<a href="{escape(address)}">{escape(title)}</a>'
