"""The second step: the coordinate system, and which points are known."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsCoordinateReferenceSystem, QgsPointXY, QgsVectorLayer, QgsWkbTypes
from qgis.gui import QgsProjectionSelectionDialog
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QCursor
from qgis.PyQt.QtWidgets import QAbstractItemView, QWidget

from ...engine import StomnatError
from ...engine.messages import tr
from ...plugin.host.language import local, translated
from ...plugin.job.choices import LOCAL, RELEASED, ROLE, Decision, chosen_crs, stamp, stored_crs
from ...plugin.job.outline import likely_systems, role_layer, with_decided_roles
from ...plugin.job.points import NEW, has_height, has_position
from ...plugin.report.document import crs_text
from ...plugin.writing.rows import FEATURE_ID, Row
from ..common.inputs import given_points, private_copy, title_of
from ..common.widgets import (
    CAUTION,
    Choice,
    Notice,
    ask_file,
    column_in,
    menu_button,
    plain_label,
    row_of,
    tool_button,
)
from ..common.words import ROLES
from ..map.tools import ButtonTool
from ..tables.model import Column
from ..tables.view import FeatureTable

if TYPE_CHECKING:
    from .page import NetworkPage

_OTHER = "other"
_OFFERED = {
    "fixed/fixed": tr("Fixed"),
    "fixed/new": tr("Fixed in plane only"),
    "new/fixed": tr("Fixed in height only"),
    "weighted/weighted": tr("Weighted"),
    "datum/datum": tr("Datum point"),
    "new/new": tr("New"),
}
_COLUMNS = (
    Column("id", tr("Point")),
    Column("role", tr("Plane"), words=ROLES),
    Column("h_role", tr("Height"), words=ROLES),
    Column("north", tr("North"), 3),
    Column("east", tr("East"), 3),
    Column("h", tr("H"), 3),
    Column("file", tr("File")),
)


class KnownStep(QWidget):
    def __init__(self, page: NetworkPage) -> None:
        super().__init__()
        self._page = page
        self._given: dict[str, Row] = {}
        self.crs = Choice()
        self.crs.activated.connect(self._choose_crs)
        label = plain_label(local("Coordinate system"))
        label.setWordWrap(False)
        self._crs_row = row_of(label, self.crs, stretch=1)
        self.outline = Notice()
        self.table = FeatureTable(page.place.link, _is_control)
        self.table.setSelectionMode(QAbstractItemView.SelectionMode.ExtendedSelection)
        self.table.rows.tick_clicked.connect(self._toggle)
        self.add_button = menu_button(local("Add"), "/symbologyAdd.svg")
        self.add_button.menu().aboutToShow.connect(self._list_sources)
        self.role_button = menu_button(local("Role"))
        for roles, title in _OFFERED.items():
            self.role_button.menu().addAction(translated(title), partial(self._set_selected, roles))
        self.table.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.table.customContextMenuRequested.connect(lambda: self._offer_roles())
        self.map_button = tool_button(local("On the map"), "/mActionSelect.svg")
        self.map_button.setToolTip(local("Click on a point to set its role"))
        tool = ButtonTool(page.place.link.canvas, self.map_button)
        tool.clicked.connect(self._pick)
        page.tools.append(tool)
        buttons = row_of(
            self.add_button, self.role_button, self.map_button, None, page.steps.onward(self)
        )
        column_in(self, self._crs_row, self.outline, self.table, buttons).setStretch(2, 1)

    def lacks_crs(self) -> bool:
        """It is asked for only where it matters. Geocentric points choose one by themselves."""
        job, outline = self._page.job, self._page.job.outline()
        is_placed = any("north" in row or "latitude" in row for row in job.points.rows)
        is_plane = outline is not None and outline.held[0] is not None
        return is_plane and is_placed and "CRS" not in self._page.choices.values

    def present(self) -> None:
        page = self._page
        for part in (self._crs_row, self.add_button):
            part.setVisible(not page.choices.layers)
        try:
            crs, given = chosen_crs(page.choices.values), page.job.points.rows
            if page.choices.layers.get("POINTS"):
                given, crs = given_points(page.form.parameters())
        except StomnatError as error:
            page.fail(translated(error.args[0]))
            crs, given = QgsCoordinateReferenceSystem(), []
        self._given = {row["id"]: row for row in given}
        self._list_systems(crs)
        self._show_roles(crs)

    def _show_roles(self, crs: QgsCoordinateReferenceSystem) -> None:
        page, scrolled = self._page, self.table.verticalScrollBar().value()
        rows = with_decided_roles(list(self._given.values()), page.choices)
        measured = page.job.stored.tables["observations"] if page.job.stored else []
        layer = (
            page.steps.show_layers({"POINTS": role_layer(rows, measured, crs)}, "points")[0]
            if rows
            else None
        )
        rows = [{**row, FEATURE_ID: number} for number, row in enumerate(rows, start=1)]
        # By what is given, so that a row stays in its place when its role is changed.
        rows.sort(key=lambda r: (not _is_control(self._given[r["id"]]), _is_control(r) is None))
        outline = page.job.outline()
        unmeasured = (
            [n for n, held in zip(("role", "h_role"), outline.held) if held is None]
            if outline
            else []
        )
        self.table.fill([one for one in _COLUMNS if one.field not in unmeasured], rows, layer)
        self.table.verticalScrollBar().setValue(scrolled)
        parts = [translated(outline.text())] if outline else []
        if unused := page.job.points.unused:
            parts.append(
                local("Known points that the readings do not name: {count}.", count=len(unused))
            )
        self.outline.say(" ".join(parts))

    def _list_systems(self, crs: QgsCoordinateReferenceSystem) -> None:
        likely = likely_systems(list(self._given.values()), self._page.place.project)
        self.crs.clear()
        # The entries keep their places, or the arrow keys would skip some.
        self.crs.addItem(local("Choose…") if self.lacks_crs() else local("(not chosen)"), "")
        for one in [crs] * (crs.isValid() and crs not in likely) + likely:
            self.crs.addItem(crs_text(one), stored_crs(one))
        self.crs.addItem(local("A local system, with no CRS"), LOCAL)
        self.crs.addItem(local("Another…"), _OTHER)
        self.crs.select(self._page.choices.values.get("CRS", ""))

    def _choose_crs(self) -> None:
        if self.crs.currentData() != _OTHER:
            self._set_crs(self.crs.currentData())
            return
        dialog = QgsProjectionSelectionDialog(self)
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.accepted.connect(lambda: self._set_crs(stored_crs(dialog.crs()) or LOCAL))
        dialog.rejected.connect(self.present)
        dialog.open()

    def _set_crs(self, text: str) -> None:
        page = self._page
        if text and page.choices.file:
            page.choices.values["CRS"] = text
            page.notice.say("")
            page.show_choices()
            page.decided()
        page.steps.show_step(self)

    def _list_sources(self) -> None:
        project, menu = self._page.place.project, self.add_button.menu()
        menu.clear()
        menu.addAction(local("From a file…"), self._ask_file)
        for layer in project.mapLayers().values():
            is_vector = isinstance(layer, QgsVectorLayer) and not self._page.is_result(layer.id())
            if is_vector and layer.geometryType() == QgsWkbTypes.GeometryType.PointGeometry:
                title = title_of(project, layer).replace("&", "&&")
                menu.addAction(title, partial(self._add_layer, layer.id()))

    def _ask_file(self) -> None:
        def add(path: str) -> None:
            self._page.files.change(Path(path), CONTROL=path)

        ask_file(self, local("Known points"), local("All files (*)"), "", add)

    def _add_layer(self, layer_id: str) -> None:
        try:
            copy = private_copy(self._page.place.project, layer_id)
        except StomnatError as error:
            self._page.fail(translated(error.args[0]))
            return
        self._page.files.change(None, CONTROL_LAYER=copy)

    def _toggle(self, row: Row) -> None:
        self._set_roles([row["id"]], "new/new" if _is_control(row) else "fixed/fixed")

    def _set_selected(self, roles: str) -> None:
        selected = self.table.selectionModel().selectedRows()
        if not selected:
            self._page.notice.say(local("Select the points first."))
        self._set_roles([self.table.rows.rows[index.row()]["id"] for index in selected], roles)

    def _set_roles(self, names: list[str], roles: str) -> None:
        """A point is held only in what is given for it."""
        page, lacking = self._page, []
        decided = [page.choices.decided(kind) for kind in (ROLE, RELEASED)]
        for name in names:
            given = self._given[name]
            has = has_position(given), has_height(given)
            own = [role if is_given else NEW for role, is_given in zip(roles.split("/"), has)]
            if own == [NEW, NEW] and roles != "new/new":
                lacking.append(name)
                continue
            for earlier in filter(None, (one.get(name) for one in decided)):
                page.choices.decisions.remove(earlier)
            if own != [given["role"], given["h_role"]]:
                subject = {"role": "/".join(own)}
                page.choices.decisions.append(
                    Decision(ROLE, page.choices.owner("POINTS"), name, "", subject, *stamp())
                )
        if names:
            text = local("Nothing is given to hold {names} by.", names=", ".join(lacking))
            page.notice.say(text if lacking else "", CAUTION)
            page.show_choices()
            page.decided()
            layer = self.table.layer()
            self._show_roles(layer.crs() if layer else QgsCoordinateReferenceSystem())

    def _pick(self, point: QgsPointXY) -> None:
        self.table.clearSelection()
        if self.table.pick(point):
            self._offer_roles()
        else:
            self._page.miss()

    def _offer_roles(self) -> None:
        self.role_button.menu().popup(QCursor.pos())


def _is_control(row: Row) -> bool | None:
    """None for a point that has nothing to be held by."""
    given = {name: value for name, value in row.items() if value is not None}
    if not (has_position(given) or has_height(given)):
        return None
    return (row["role"], row["h_role"]) != (NEW, NEW)
