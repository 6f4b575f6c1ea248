"""The coordinates that a project holds itself: its views, bookmarks, annotations and layouts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Callable
from xml.etree.ElementTree import Element  # nosec B405

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle, QgsUnitTypes

from ...engine import InputError
from ...engine.messages import tr
from ..report.document import crs_text
from .document import Document, child, crs_in, remove, set_crs
from .ledger import CONVERTED, KEPT, LEFT, Ledger
from .old_system import OldSystem, centre, vertices

_BOX = ("xmin", "ymin", "xmax", "ymax")
_ITEM_BOX = ("xMin", "yMin", "xMax", "yMax")
_LAYOUT_MAP, _LAYOUT_3D_MAP, _LAYOUT_PROFILE = "65639", "65646", "65654"


class Places:
    """Each thing is moved whole and gets the new CRS, or else stays whole in its own."""

    def __init__(
        self, document: Document, old: OldSystem, ledger: Ledger, warn: Callable[[str], None]
    ) -> None:
        self._document, self._root = document, document.root
        self._old, self._ledger, self._warn = old, ledger, warn
        self._project_crs = crs_in(self._root.find("projectCrs"))

    def convert(self, converted_labels: Sequence[QgsCoordinateReferenceSystem]) -> None:
        """`converted_labels` are the CRSs that the converted layers had."""
        crs, root = self._project_crs, self._root
        shown = box_of(root.find("mapcanvas[@name='theMapCanvas']/extent"))
        follows = self._old.is_named(crs) or not crs.isValid() or crs in converted_labels
        follows = follows or (shown is not None and self._old.holds(crs, centre(shown)))
        if follows:
            self._change_project_crs()
        self._ledger.count(tr("The project's CRS"), CONVERTED if follows else KEPT)
        for canvas in root.findall("mapcanvas"):
            self._canvas(canvas, follows)
        for extent in root.iterfind("ProjectViewSettings/*[@xmin]"):
            self._stored_view(extent)
        for bookmark in root.iterfind("Bookmarks/Bookmark"):
            self._bookmark(bookmark)
        for balloon in root.iterfind("Annotations//AnnotationItem[@mapPositionFixed='1']"):
            self._balloon(balloon)
        for layer in root.iterfind("main-annotation-layer"):
            self.annotation_layer(layer)
        for layout in root.iterfind("Layouts//Layout"):
            self._layout(layout, follows)
        for profile in root.iter("ElevationProfile"):
            self._profile(profile, profile.get("name", ""))
        for view in root.iterfind("mapViewDocks3D/view"):
            self._leave_3d(view.get("name", ""))

    def annotation_layer(self, layer: Element) -> bool:
        """Returns whether it was in the old system. A picture or a box of text stays upright."""
        part, items = tr("Annotations"), layer.findall("items/item")
        crs, places = crs_in(layer.find("srs")), [_place_of(item) for item in items]
        if not (self._old.is_named(crs) or any(self._old.holds(crs, one) for one in places)):
            self._ledger.count(part, KEPT, len(items))
            return False
        with self._moving(part, layer.findtext("layername", ""), len(items)):
            moved = [self._item(item, place) for item, place in zip(items, places)]
            for item, attributes in zip(items, moved):
                item.attrib.update(attributes)
            set_crs(child(layer, "srs"), self._old.new_crs)
            remove(layer, "extent", "wgs84extent")
            return True
        return False

    def _item(self, item: Element, place: np.ndarray) -> dict[str, str]:
        new = {name: self._old.shape(item.attrib[name]) for name in _shapes_of(item)}
        if "x" in item.attrib:
            new.update(_named("xy", self._old.moved(place[None])[0]))
        if (box := box_of(item, _ITEM_BOX)) is not None:
            new.update(_named(_ITEM_BOX, self._old.view(box)))
        return {**new, **self._turned(item, "angle", place, 1)}

    def _change_project_crs(self) -> None:
        document, old, new = self._document, self._project_crs, self._old.new_crs
        set_crs(child(self._root, "projectCrs"), new)
        # Without this, QGIS does not read the CRS.
        document.write_entry("SpatialRefSys", "ProjectionsEnabled", "1", "int")
        for key in ("ProjectCrs", "ProjectCRSID", "ProjectCRSProj4String"):
            document.remove_entry("SpatialRefSys", key)
        if old.isValid() and document.setting("Measure", "Ellipsoid") == old.ellipsoidAcronym():
            document.write_entry("Measure", "Ellipsoid", new.ellipsoidAcronym() or "NONE")
        served = document.entry("WMSExtent")
        box = None if served is None else _numbers([one.text for one in served])
        if served is not None and box is not None and len(box) == 4:
            with self._moving(tr("Map views"), "WMS"):
                for element, number in zip(served, self._old.bounds(box).tolist()):
                    element.text = repr(number)

    def _canvas(self, canvas: Element, follows: bool) -> None:
        part, box = tr("Map views"), box_of(canvas.find("extent"))
        crs = crs_in(canvas.find("destinationsrs"))
        if box is not None and self._is_old(part, crs, centre(box)):
            with self._moving(part, canvas.get("name", "")):
                for name, text in _named(_BOX, self._old.view(box)).items():
                    child(child(canvas, "extent"), name).text = text
                if rotation := float(canvas.findtext("rotation") or 0):
                    child(canvas, "rotation").text = repr(rotation - self._old.turn(centre(box)))
                child(canvas, "units").text = QgsUnitTypes.encodeUnit(self._old.new_crs.mapUnits())
                set_crs(child(canvas, "destinationsrs"), self._old.new_crs)
                return
        # QGIS takes the main map's extent to be in the project's CRS.
        if follows and canvas.get("name") == "theMapCanvas" and crs != self._old.new_crs:
            self._root.remove(canvas)

    def _stored_view(self, extent: Element) -> None:
        part, box = tr("Map views"), box_of(extent)
        if box is not None and self._is_old(part, crs_in(extent), centre(box)):
            with self._moving(part, extent.tag):
                move = self._old.bounds if extent.tag == "PresetFullExtent" else self._old.view
                extent.attrib.update(_named(_BOX, move(box)))
                set_crs(extent, self._old.new_crs)

    def _bookmark(self, bookmark: Element) -> None:
        part, corners = tr("Bookmarks"), vertices(bookmark.get("extent", ""))
        box = np.concatenate([corners.min(axis=0), corners.max(axis=0)]) if len(corners) else None
        if box is not None and self._is_old(part, crs_in(bookmark), centre(box)):
            with self._moving(part, bookmark.get("name", "")):
                new = QgsGeometry.fromRect(QgsRectangle(*self._old.bounds(box).tolist())).asWkt()
                bookmark.attrib.update(self._turned(bookmark, "rotation", centre(box)), extent=new)
                set_crs(bookmark, self._old.new_crs)

    def _balloon(self, balloon: Element) -> None:
        part, names = tr("Annotations"), ("mapPosX", "mapPosY")
        place = _numbers([balloon.get(name) for name in names])
        if place is not None and self._is_old(part, crs_in(balloon), place):
            with self._moving(part, "{:.0f}, {:.0f}".format(*place)):
                balloon.attrib.update(_named(names, self._old.moved(place[None])[0]))
                set_crs(balloon, self._old.new_crs)

    def _layout(self, layout: Element, follows: bool) -> None:
        for item in layout.iterfind("LayoutItem"):
            name = ": ".join(filter(None, (layout.get("name"), item.get("id"))))
            if item.get("type") == _LAYOUT_MAP:
                self._layout_map(item, name, follows)
            elif item.get("type") == _LAYOUT_PROFILE:
                self._profile(item, name)
            elif item.get("type") == _LAYOUT_3D_MAP:
                self._leave_3d(name)

    def _layout_map(self, item: Element, name: str, follows: bool) -> None:
        part, box = tr("Maps in layouts"), box_of(item.find("Extent"))
        own = crs_in(item.find("crs"))
        crs = own if own.isValid() else self._project_crs
        is_moved = False
        if box is not None and self._is_old(part, crs, centre(box)):
            with self._moving(part, name):
                child(item, "Extent").attrib.update(_named(_BOX, self._old.view(box)))
                item.attrib.update(self._turned(item, "mapRotation", centre(box)))
                is_moved = True
        # A map with no CRS of its own has the project's.
        if own.isValid() or is_moved != follows:
            set_crs(child(item, "crs"), self._old.new_crs if is_moved else crs)
        for grid in item.iterfind("ComposerMapGrid"):
            label = crs_in(grid)
            is_old = self._old.is_named(label) or (is_moved and label == crs)
            if is_old and label.isValid():
                set_crs(grid, self._old.new_crs)
            is_new = is_old or (is_moved and not label.isValid())
            self._ledger.count(tr("Grids in layouts"), CONVERTED if is_new else KEPT)
        if is_moved and item.find(".//Option[@name='dataDefinedMapXMin']") is not None:
            self._warn(
                tr(
                    "The layout map '{name}' takes its extent from fields or expressions. Check "
                    "that they give the new coordinates.",
                    name=name,
                )
            )

    def _profile(self, item: Element, name: str) -> None:
        part, line = tr("Elevation profiles"), item.findtext("curve", "")
        places = vertices(line)
        if len(places) and self._is_old(part, crs_in(item.find("crs")), places[0]):
            with self._moving(part, name):
                child(item, "curve").text = self._old.shape(line)
                set_crs(child(item, "crs"), self._old.new_crs)

    def _leave_3d(self, name: str) -> None:
        self._ledger.count(tr("3D views"), LEFT)
        self._warn(tr("The 3D view '{name}' is not converted. Make it anew.", name=name))

    def _turned(self, element: Element, name: str, place: np.ndarray, sense: int = -1) -> dict:
        """What was not turned stays so, and what was keeps its angle to the ground."""
        angle = float(element.get(name) or 0)
        return {name: repr(angle + sense * self._old.turn(place))} if angle else {}

    def _is_old(self, part: str, crs: QgsCoordinateReferenceSystem, place: np.ndarray) -> bool:
        is_old = self._old.holds(crs, place)
        self._ledger.count(part, KEPT, int(not is_old))
        return is_old

    @contextmanager
    def _moving(self, part: str, name: str, count: int = 1) -> Iterator[None]:
        outcome = CONVERTED
        try:
            yield
        except InputError as error:
            outcome = LEFT
            self._warn(
                tr(
                    "{part}: '{name}' stays in the old system, {crs}. {why}",
                    part=part,
                    name=name,
                    crs=crs_text(self._old.crs),
                    why=error.args[0],
                )
            )
        finally:
            self._ledger.count(part, outcome, count)


def box_of(element: Element | None, names: Sequence[str] = _BOX) -> np.ndarray | None:
    """From attributes or from children. None if it is missing, or QGIS's empty extent."""
    if element is None:
        return None
    box = _numbers([element.get(name) or element.findtext(name) for name in names])
    return box if box is not None and box.any() and (box[:2] <= box[2:]).all() else None


def _numbers(texts: Sequence[str | None]) -> np.ndarray | None:
    try:
        numbers = np.array([float(text or "") for text in texts])
    except ValueError:
        return None
    return numbers if np.isfinite(numbers).all() else None


def _named(names: Sequence[str], numbers: np.ndarray) -> dict[str, str]:
    return dict(zip(names, map(repr, numbers.tolist())))


def _shapes_of(item: Element) -> list[str]:
    return [name for name in ("wkt", "calloutAnchor") if len(vertices(item.get(name, "")))]


def _place_of(item: Element) -> np.ndarray:
    """NaN for a kind of annotation that we do not know."""
    if (box := box_of(item, _ITEM_BOX)) is not None:
        return centre(box)
    places = [*vertices(item.get("wkt", "")), _numbers([item.get("x"), item.get("y")])]
    return np.full(2, np.nan) if places[0] is None else places[0]
