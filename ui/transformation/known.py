"""A model that needs no control points: a file, or a relation that is known already."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, Callable

from qgis.core import QgsProject
from qgis.gui import QgsFieldComboBox, QgsFileWidget
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...engine import InputError
from ...engine.messages import tr
from ...plugin.host.language import local, translated
from ...plugin.job.choices import Choices
from ..common.runner import algorithm_named
from ..common.widgets import column_in, plain_label
from ..job.form import Form

ALGORITHM, FILE = "model_from_relation", "model_file"
# The key of `Choices.values` under which these modes have settings of their own.
KNOWN = "KNOWN"


@dataclass(frozen=True)
class Way:
    """The first of its `parameters` holds the relation."""

    title: str
    parameters: tuple[str, ...]
    hint: str


_CRSS = ("SOURCE_CRS", "TARGET_CRS")
_SHARED = (*_CRSS, "CHECK_POINT", "REVERSE")
WAYS = {
    FILE: Way(tr("Model file"), ("MODEL",), tr("One that Stomnat has saved, or a tinshift file.")),
    "known_grid": Way(
        tr("Grid file"),
        ("GRID", "GRID_VALUES", "IGNORE_CRS"),
        tr("NTv2, GTX or PROJ's GeoTIFF, in plane or in height."),
    ),
    "known_helmert": Way(
        tr("Helmert parameters"),
        ("HELMERT",),
        tr("As x0=… y0=… a=… b=…, where X = x0 + a·x − b·y, Y = y0 + b·x + a·y, and x is north."),
    ),
    "known_seven_parameters": Way(
        tr("Seven parameters"),
        ("SEVEN_PARAMETERS", "CONVENTION", "CHANGE_HEIGHTS", "EXACT_ROTATION"),
        tr("As tx=… ty=… tz=… rx=… ry=… rz=… s=…, in metres, seconds of arc and ppm."),
    ),
    "known_projection": Way(
        tr("Direct projection"),
        ("PROJECTION",),
        tr("As +proj=tmerc +lon_0=… +k=… +x_0=… +y_0=…, where x_0 is the false easting."),
    ),
    "known_pipeline": Way(
        tr("PROJ pipeline"),
        ("PIPELINE", "AXES", "CHANGE_HEIGHTS"),
        tr("East comes first, unless another order is chosen under More settings."),
    ),
    "known_height_shift": Way(
        tr("Height shift"), ("HEIGHT_SHIFT",), tr("The new height less the old, in metres.")
    ),
    "known_height_areas": Way(
        tr("Height shifts by area"),
        ("AREAS", "SHIFT_FIELD"),
        tr("The new height less the old, in metres."),
    ),
}
# Those that the form shows first, with short labels.
_MAIN = {
    "SOURCE_CRS": tr("Source CRS"),
    "TARGET_CRS": tr("Target CRS"),
    "HELMERT": tr("Parameters"),
    "SEVEN_PARAMETERS": tr("Parameters"),
    "CONVENTION": tr("Rotations"),
    "PROJECTION": tr("Projection"),
    "PIPELINE": tr("Pipeline"),
    "HEIGHT_SHIFT": tr("Shift (m)"),
    "AREAS": tr("Areas and field"),
    "CHECK_POINT": tr("Check point"),
}


class KnownModel(QWidget):
    """The form, with the file and the field that it cannot show. It is a tab of the page."""

    changed = pyqtSignal()

    def __init__(self, project: QgsProject, is_result: Callable[[str], bool]) -> None:
        super().__init__()
        self._project, self._choices = project, Choices()
        self._way = WAYS[FILE]
        self.form = Form(project, _MAIN, is_result)
        self.hint, self.file = plain_label(), QgsFileWidget()
        column_in(self, self.hint, self.file, self.form).addStretch(0)
        self.layout().setStretchFactor(self.form, 1)
        self.file.fileChanged.connect(lambda path: self._store(self._way.parameters[0], path))
        self.form.changed.connect(self.changed)
        self.form.layer_chosen.connect(self._list_fields)

    def present(self, choices: Choices) -> None:
        self._way = way = WAYS[choices.mode]
        self._choices = Choices(layers=choices.layers, values=choices.values.setdefault(KNOWN, {}))
        algorithm, first = algorithm_named(ALGORITHM), way.parameters[0]
        shown = () if choices.mode == FILE else (*_SHARED, *way.parameters)
        names = (one.name() for one in algorithm.parameterDefinitions())
        self.form.present(algorithm, self._choices, tuple(n for n in names if n not in shown))
        self.form.setVisible(bool(shown))
        for name in filter(shown.__contains__, _CRSS):
            self.form.editors[name].setNotSetText(local("Local, with no CRS"))
        if shown:
            self.form.editors["CHECK_POINT"].setPlaceholderText(
                local("North and east in the source, then in the target")
            )
        self.hint.setText(translated(way.hint))
        self.file.setVisible(first in ("MODEL", "GRID"))
        self.file.setAccessibleName(translated(way.title))
        self.file.blockSignals(True)
        self.file.setFilePath(self.path())
        self.file.blockSignals(False)
        if first == "AREAS":
            self._offer_fields()

    def path(self) -> str:
        """Of the model or the grid; empty for the other ways."""
        first = self._way.parameters[0]
        return str(self._choices.values.get(first, "")) if first in ("MODEL", "GRID") else ""

    def parameters(self) -> dict[str, Any]:
        values, names = self._choices.values, self._way.parameters
        own = {name: values[name] for name in ("MODEL", "GRID", "SHIFT_FIELD") if name in values}
        parameters = {**self.form.parameters(), **{n: own[n] for n in names if n in own}}
        if names[0] not in parameters:
            raise InputError(local("Give the model or the relation under Input."))
        return parameters

    def _offer_fields(self) -> None:
        """The form's own button is for fields that are found by their names."""
        button, self.field = self.form.field_buttons["AREAS"], QgsFieldComboBox()
        self.field.setAllowEmptyFieldName(True)
        self.field.setToolTip(local("Field with the shifts (m)"))
        self.field.activated.connect(lambda: self._store("SHIFT_FIELD", self.field.currentField()))
        button.hide()
        button.parent().layout().addWidget(self.field, 1)
        self._list_fields()

    def _list_fields(self) -> None:
        self.field.setLayer(self._project.mapLayer(self._choices.layers.get("AREAS", "")))
        self.field.setField(self._choices.values.get("SHIFT_FIELD", ""))

    def _store(self, name: str, text: str) -> None:
        self._choices.values[name] = text
        if not text:
            del self._choices.values[name]
        self.changed.emit()
