"""Ticking the layers to convert and to protect, and converting them."""

from __future__ import annotations

import shutil
from collections.abc import Generator
from itertools import count
from pathlib import Path
from typing import Any, Callable

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes
from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import (
    QHeaderView,
    QLineEdit,
    QPushButton,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from ...engine import InputError
from ...plugin.host.language import local
from ..common.choices import Choices
from ..common.inputs import private_copy, title_of
from ..common.runner import Step, algorithm_named
from ..common.widgets import column_in, plain_label, row_of
from ..common.words import tooltip
from ..job.form import number_for
from ..map.result_group import load_outputs

_NAME, _CONVERT, _PROTECT = range(3)
_SHAPES = (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry)
_STATES = {True: Qt.CheckState.Checked, False: Qt.CheckState.Unchecked}
_NUMBERS = {"DENSIFY": "transform_layers", "TOLERANCE": "protect_shapes"}


class Conversion(QWidget):
    changed = pyqtSignal()

    def __init__(self, project: QgsProject, is_result: Callable[[str], bool]) -> None:
        super().__init__()
        self._project, self._is_result = project, is_result
        self._choices = Choices()
        self.layers = QTreeWidget()
        self.layers.setRootIsDecorated(False)
        self.layers.setHeaderLabels([local("Layer"), local("Convert"), local("Protect shapes")])
        header = self.layers.header()
        header.setStretchLastSection(False)
        header.setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        header.setSectionResizeMode(_NAME, QHeaderView.ResizeMode.Stretch)
        self.layers.itemChanged.connect(self._tick)
        self.numbers = {name: QLineEdit() for name in _NUMBERS}
        rows = []
        for name, title in (
            ("TOLERANCE", local("Protected shapes may depart by (mm)")),
            ("DENSIFY", local("Densify lines to keep within (mm)")),
        ):
            editor, default = self.numbers[name], _definition(name).defaultValue()
            editor.setFixedWidth(8 * editor.fontMetrics().averageCharWidth())
            editor.setPlaceholderText("" if default is None else f"{default:g}")
            editor.setAccessibleName(title)
            editor.textEdited.connect(self._store_numbers)
            rows.append(row_of(plain_label(title), editor, stretch=0))
        self.button = QPushButton(local("Convert to a GeoPackage…"))
        column_in(self, self.layers, *rows, row_of(None, self.button))

    def present(self, choices: Choices) -> None:
        self._choices = choices
        for name, editor in self.numbers.items():
            editor.setText(str(choices.conversion.get(name, "")))
        self.layers.clear()
        for node in self._project.layerTreeRoot().findLayers():
            layer = self._project.mapLayer(node.layerId())
            if not isinstance(layer, QgsVectorLayer) or self._is_result(layer.id()):
                continue
            item = QTreeWidgetItem([title_of(self._project, layer)])
            item.setData(_NAME, Qt.ItemDataRole.UserRole, layer.id())
            item.setToolTip(_NAME, tooltip(item.text(_NAME)))
            item.setCheckState(_CONVERT, _STATES[layer.id() in choices.convert])
            if layer.geometryType() in _SHAPES:
                item.setCheckState(_PROTECT, _STATES[layer.id() in choices.protect])
            self.layers.addTopLevelItem(item)
        self.button.setEnabled(bool(self._present(choices.convert)))

    def convert(self, fit: Step, target: Path) -> Generator[Step, None, tuple[str, list[str]]]:
        """Returns what was done, and the warnings. The model and reports go beside the target."""
        given = self._choices.conversion
        numbers = {name: number_for(_definition(name), text) for name, text in given.items()}
        convert, protect = (
            [private_copy(self._project, one) for one in self._present(ids)]
            for ids in (self._choices.convert, self._choices.protect)
        )
        model, fit_report, report = _companions(target)
        before, steps = _stamp(target), []
        try:
            _copy(fit.values["REPORT"], fit_report)
            if protect:
                outputs = {"MODEL": fit.values["MODEL"], "OUTPUT": str(model)}
                steps.append(Step("protect_shapes", {**numbers, **outputs, "LAYERS": protect}))
                yield steps[-1]
            else:
                _copy(fit.values["MODEL"], model)
            outputs = {"MODEL": str(model), "OUTPUT": str(target), "REPORT": str(report)}
            language = fit.parameters.get("REPORT_LANGUAGE", 0)
            settings = {**numbers, "LOAD": True, "REPORT_LANGUAGE": language}
            steps.append(Step("transform_layers", {**settings, **outputs, "LAYERS": convert}))
            yield steps[-1]
        finally:
            if _stamp(target) == before:
                for path in (model, fit_report, report):
                    if path.exists():
                        path.unlink()
        load_outputs(self._project, steps[-1])
        done = local(
            "Converted to {file}. The model {model} and the reports lie beside it.",
            file=target.name,
            model=model.name,
        )
        return done, [text for step in steps for text in step.feedback.warnings]

    def _present(self, ids: list[str]) -> list[str]:
        """Those still in the project, from the top of the map."""
        listed = dict.fromkeys(self._project.layerTreeRoot().findLayerIds())
        return [one for one in listed if one in ids and self._project.mapLayer(one) is not None]

    def _tick(self, item: QTreeWidgetItem, column: int) -> None:
        layer_id = item.data(_NAME, Qt.ItemDataRole.UserRole)
        ids = self._choices.protect if column == _PROTECT else self._choices.convert
        ids[:] = [one for one in ids if one != layer_id]
        if item.checkState(column) == Qt.CheckState.Checked:
            ids.append(layer_id)
        self.button.setEnabled(bool(self._present(self._choices.convert)))
        self.changed.emit()

    def _store_numbers(self) -> None:
        texts = {name: editor.text().strip() for name, editor in self.numbers.items()}
        self._choices.conversion = {name: text for name, text in texts.items() if text}
        self.changed.emit()


def _definition(name: str) -> Any:
    return algorithm_named(_NUMBERS[name]).parameterDefinition(name)


def _companions(target: Path) -> list[Path]:
    """Names that are free: the user has agreed to replace the GeoPackage, and nothing else."""
    endings = ("_model.json", "_fit.html", "_layers.html")
    stems = (target.stem if number == 1 else f"{target.stem}_{number}" for number in count(1))
    sets = ([target.with_name(stem + ending) for ending in endings] for stem in stems)
    return next(paths for paths in sets if not any(path.exists() for path in paths))


def _stamp(path: Path) -> int | None:
    return path.stat().st_mtime_ns if path.exists() else None


def _copy(source: str, target: Path) -> None:
    try:
        shutil.copyfile(source, target)
    except OSError as error:
        raise InputError(
            local("Cannot write {file}: {problem}", file=str(target), problem=error.strerror)
        ) from error
