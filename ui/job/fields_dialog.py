"""Shows how a layer's fields are matched, and lets the user pick others."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QWidget,
)

from ...plugin.host.language import local
from ...plugin.reading.field_parameters import field_parameter_name
from ..common.inputs import headings_of, matched_headings
from ..common.widgets import Choice, column_in
from ..common.words import FIELDS, word

# These may hold both sides' coordinates, which the fit tells apart when it runs.
_CONTROL_TABLES = ("SOURCE", "TARGET")


def fields_of(algorithm: QgsProcessingAlgorithm, table: str) -> list[str]:
    return [
        one.name()[len(table) + 1 :].lower()
        for one in algorithm.parameterDefinitions()
        if one.type() == "field" and one.parentLayerParameterName() == table
    ]


class FieldsDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        layer: QgsVectorLayer,
        table: str,
        fields: list[str],
        values: Mapping[str, Any],
    ) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(local("Fields of {layer}", layer=layer.name()))
        self.setMinimumWidth(420)
        self._headings = headings_of(layer, fields)
        self._table = table
        self.boxes = {name: Choice() for name in fields}
        rows = QWidget()
        form = QFormLayout(rows)
        form.setVerticalSpacing(3)
        for name, box in self.boxes.items():
            box.addItem("", "")
            picked = values.get(field_parameter_name(table, name), "")
            # An earlier pick can be the layer's own name for a column, such as Field3.
            earlier = [picked] * (picked in layer.fields().names())
            for heading in dict.fromkeys([*self._headings, *earlier]):
                box.addItem(heading, heading)
            box.select(picked)
            box.activated.connect(self._name_matches)
            form.addRow(word(FIELDS, name), box)
        kinds = QDialogButtonBox.StandardButton
        buttons = QDialogButtonBox(kinds.Ok | kinds.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column_in(self, rows, buttons, margin=6)
        self._name_matches()

    def picked(self) -> dict[str, str]:
        """By parameter name; empty where the match is automatic."""
        return {
            field_parameter_name(self._table, name): box.currentData()
            for name, box in self.boxes.items()
        }

    def _name_matches(self) -> None:
        found = matched_headings(self._headings, self._table, list(self.boxes), self.picked())
        for name, box in self.boxes.items():
            if box.currentData() or (self._table in _CONTROL_TABLES and name != "id"):
                box.setItemText(0, local("Automatic"))
            elif name in found:
                box.setItemText(0, local("Automatic: {field}", field=found[name]))
            else:
                box.setItemText(0, local("Automatic: no field"))
