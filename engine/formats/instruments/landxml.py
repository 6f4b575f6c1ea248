"""Reads LandXML and Leica's HeXML: set-ups, sights, GNSS vectors and points."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from datetime import datetime

from ...errors import InputError
from ...messages import tr
from ...network.input.tables import FIXED
from ..common.collector import Collector
from ..common.crs_names import note_crs
from ..common.xml_tree import Element, parse_xml
from .fieldbook.book import DELETED, MEANS, FieldBook
from .fieldbook.points import Position
from .fieldbook.sights import NOWHERE, Place, Sight, SightSet
from .fieldbook.units import DEGREES, DMS, FEET, GONS, METRES, RADIANS, US_FEET, Unit
from .fieldbook.vectors import Vector
from .hexml import Leica

_LENGTHS = {
    "meter": METRES,
    "millimeter": Unit("mm", 1e-3),
    "centimeter": Unit("cm", 1e-2),
    "kilometer": Unit("km", 1e3),
    "foot": FEET,
    "feet": FEET,
    "USSurveyFoot": US_FEET,
    "inch": Unit("in", 0.0254),
}
_ANGLES = {"radians": RADIANS, "grads": GONS, "decimal degrees": DEGREES, "decimal dd.mm.ss": DMS}
_DRAWINGS = ("Surfaces", "Alignments", "Parcels", "PlanFeatures", "PipeNetworks", "Roadways")
# The parts of drawings that come by the million.
_BULK = ("Pnts", "Faces", "CoordGeom", "Breaklines", "Contours", *_DRAWINGS)
_COVARIANCES = [f"covariance{axes}" for axes in ("XX", "XY", "XZ", "YY", "YZ", "ZZ")]


def read_landxml(text: str, out: Collector) -> None:
    progress = out.progress.part(0.0, 0.7)
    root = parse_xml(text, out.name, progress, lambda _, parent: parent.tag in _BULK)
    _Reader(FieldBook(out, "LandXML"), root).read()


def _within(element: Element, tag: str) -> Iterator[Element]:
    for child in element.children:
        if child.tag == tag:
            yield child
        elif child.children and child.tag != "HexagonLandXML":
            yield from _within(child, tag)


def _attribute(element: Element, *names: str) -> str:
    """The first of these that has a value."""
    return next(filter(None, map(element.attributes.get, names)), "")


def _is_deleted(element: Element) -> bool:
    return _attribute(element, "status").lower() == "deleted"


class _Reader:
    def __init__(self, book: FieldBook, root: Element) -> None:
        self._book, self._out, self._root = book, book.out, root
        units = next(iter(root.find("Units", "Metric") + root.find("Units", "Imperial")), None)
        if units is None:
            raise InputError(tr("{name} does not state its units.", name=book.out.name))

        def unit(name: str, default: str, known: dict[str, Unit]) -> Unit:
            return book.numbers.option(units.line, name, _attribute(units, name) or default, known)

        self._unit = unit("linearUnit", "", _LENGTHS)
        self._height_unit = unit("elevationUnit", _attribute(units, "linearUnit"), _LENGTHS)
        self._angle_unit = unit("angularUnit", "radians", _ANGLES)
        self._latitude_unit = unit("latLongAngularUnit", "decimal degrees", _ANGLES)
        self._leica = Leica(root, book.numbers, self._unit)
        self._names: dict[str, str] = {}
        self._places: dict[str, Place] = {}
        self._control: set[str] = set()
        self._setups: dict[str, Element] = {}
        self._sets: dict[str, SightSet] = {}
        self._circles: dict[str, tuple[str, ...]] = {}
        self._sighted: set[tuple[SightSet, str]] = set()
        self._instruments: dict[str, str] = {}
        self._sights: list[Sight] = []

    def read(self) -> None:
        root, book = self._root, self._book
        if self._leica.is_hexml:
            self._out.facts[tr("Format")] = "Leica HeXML"
        for point in self._out.progress.checking(_within(root, "CgPoint")):
            self._point(point)
        for survey in root.find("Survey"):
            for one in _within(survey, "InstrumentDetails"):
                names = (_attribute(one, key) for key in ("manufacturer", "model", "serialNumber"))
                self._instruments[_attribute(one, "id")] = " ".join(filter(None, names))
            for tag in ("InstrumentSetup", "GPSSetup"):
                self._setups.update({_attribute(one, "id"): one for one in _within(survey, tag)})
        for survey in root.find("Survey"):
            self._walk(survey, "", "")
        # Coordinates that several sights share, or that are control, came from none of them.
        uses = Counter(sight.recorded for sight in self._sights)
        for sight in self._sights:
            if uses[sight.recorded] > 1 or sight.target in self._control:
                sight.recorded = NOWHERE
        for one in root.children:
            if one.tag in _DRAWINGS:
                book.pass_over(one.tag, one.line)
            elif one.tag == "CoordinateSystem":
                self._system(one)
        book.finish()

    def _system(self, system: Element) -> None:
        note_crs(self._out, _attribute(system, "horizontalCoordinateSystemName", "name", "desc"))
        if (code := _attribute(system, "epsgCode")).isdigit():
            self._out.crs = f"EPSG:{code}"
        # The layers are in metres, which a system in feet is not.
        self._out.crs = self._out.crs if self._unit is METRES else ""

    def _number(self, element: Element, name: str, unit: Unit | None) -> float | None:
        return self._book.numbers.read(element.line, name, _attribute(element, name), unit)

    def _place(self, element: Element) -> Place:
        """Its own coordinates, or those of the point that it refers to."""
        texts = "".join(element.text).split()
        if not texts:
            return self._places.get(_attribute(element, "pntRef"), NOWHERE)
        if len(texts) not in (2, 3):
            raise self._out.error(element.line, tr("a point needs two or three coordinates"))
        north, east, h = (
            None
            if text == "NaN"
            else self._book.numbers.read(element.line, element.tag, text, unit)
            for text, unit in zip([*texts, ""], (self._unit, self._unit, self._height_unit))
        )
        return north, east, h

    def _point(self, point: Element) -> None:
        key, own_id = _attribute(point, "name"), _attribute(point, "oID")
        if not key and _attribute(point, "pntRef"):
            return
        # Leica names each record of a point, and has the point's id in oID.
        self._names[key] = name = own_id if own_id and self._leica.is_maker else key
        if _is_deleted(point):
            self._book.leave_out(DELETED)
            return
        self._places[key] = place = self._place(point)
        position = Position(point.line, name, *place, _attribute(point, "code", "desc"))
        if (
            _attribute(point, "pntSurv") == "control"
            or _attribute(point, "role") == "control point"
        ):
            position.role, position.replaces = FIXED, True
            self._control.add(name)
        self._book.add_position(position)

    def _named(self, element: Element, tag: str, name: str = "") -> tuple[str, Place]:
        """The id and place of the point in this child. Coordinates in it are kept as a point's."""
        point = next(iter(element.find(tag)), None)
        if point is None:
            return name, NOWHERE
        key = _attribute(point, "name", "pntRef", "desc")
        name, place = name or self._names.get(key, key), self._place(point)
        if name and "".join(point.text).strip():
            self._book.add_position(Position(point.line, name, *place))
        return name, self._places.get(key, NOWHERE) if place == NOWHERE else place

    def _walk(self, parent: Element, setup: str, group: str) -> None:
        """A sight's set-up is named on itself, on its group, or on a backsight before it."""
        has_raw = bool(parent.find("RawObservation"))
        for element in self._out.progress.checking(parent.children):
            own = _attribute(element, "setupID") or setup
            if element.tag == "InstrumentSetup":
                self._walk(element, _attribute(element, "id"), "")
            elif element.tag == "ObservationGroup":
                backsights = (_attribute(one, "setupID") for one in element.find("Backsight"))
                own = _attribute(element, "setupID") or next(filter(None, backsights), setup)
                if _is_deleted(element):
                    self._book.leave_out(DELETED)
                else:
                    self._walk(element, own, _attribute(element, "id") or str(element.line))
            elif element.tag == "GPSSetup":
                self._walk(element, _attribute(element, "id"), "")
            elif element.tag in ("Backsight", "RawObservation", "GPSVector", "GPSPosition"):
                setup = own if element.tag == "Backsight" else setup
                self._measurement(element, own, group)
            elif element.tag == "ReducedObservation" and has_raw:
                self._book.leave_out(MEANS)
            elif element.tag.startswith("Reduced") or element.tag == "TestObservation":
                self._book.pass_over(element.tag, element.line)

    def _setup(self, element: Element, name: str) -> Element:
        if name not in self._setups:
            problem = tr("the {record} '{id}' is not in the file", record="setupID", id=name[:40])
            raise self._out.error(element.line, problem)
        return self._setups[name]

    def _measurement(self, element: Element, setup: str, group: str) -> None:
        if _is_deleted(element) or (setup in self._setups and _is_deleted(self._setups[setup])):
            self._book.leave_out(DELETED)
        elif element.tag == "GPSVector":
            self._vector(element)
        elif element.tag == "GPSPosition":
            self._position(element, setup)
        elif element.tag == "RawObservation":
            self._sight(element, setup, group)
        elif setup in self._setups:
            current = self._sets[setup] = self._set_of(element, setup).following()
            name, _ = self._named(element, "BacksightPoint")
            current.backsight = Sight(
                element.line, name, self._number(element, "circle", self._angle_unit)
            )

    def _set_of(self, element: Element, name: str) -> SightSet:
        if name not in self._sets:
            setup = self._setup(element, name)
            station, place = self._named(setup, "InstrumentPoint", _attribute(setup, "stationName"))
            sole = next(iter(self._instruments.values())) if len(self._instruments) == 1 else ""
            self._sets[name] = SightSet(
                station or self._out.placeholder_station(setup.line),
                self._number(setup, "instrumentHeight", self._unit),
                None if place == NOWHERE else place,
                self._instruments.get(_attribute(setup, "instrumentDetailsID"), sole),
            )
        return self._sets[name]

    def _sight(self, element: Element, setup: str, group: str) -> None:
        current, circle = self._set_of(element, setup), (group, _attribute(element, "setID"))
        target, place = self._named(element, "TargetPoint")
        sight = Sight(element.line, target, recorded=place)
        # Some programs give each target a group of its own, and those share one circle.
        before, self._circles[setup] = self._circles.get(setup, circle), circle
        if before[1] != circle[1] or (before[0] != group and (current, target) in self._sighted):
            current = self._sets[setup] = current.following()
        self._sighted.add((current, target))
        sight.direction, zenith = (
            self._number(element, n, self._angle_unit) for n in ("horizAngle", "zenithAngle")
        )
        sight.zenith = zenith % math.tau if zenith and zenith < 0 else zenith
        sight.slope, sight.level, sight.rise, sight.ht = (
            self._number(element, name, self._unit)
            for name in ("slopeDistance", "horizDistance", "vertDistance", "targetHeight")
        )
        point = (element.find("TargetPoint") or [element])[0]
        sight.code, sight.time = (
            _attribute(point, "code", "desc"),
            _attribute(element, "timeStamp").replace("T", " "),
        )
        if sight.direction is None and _attribute(element, "azimuth"):
            self._book.pass_over("RawObservation azimuth", element.line)
        offsets = ((one, name) for one in element.find("OffsetVals") for name in one.attributes)
        if any(self._number(one, name, None) for one, name in offsets if name.startswith("offset")):
            sight.switch_off(tr("The prism stood beside the point"))
        correction = self._leica.correction(setup, element, _attribute(point, "pntRef"), target)
        if correction is None and self._leica.has_corrections and sight.slope:
            self._out.note(
                tr("The file has atmospheric corrections, but none for lines {items}."),
                element.line,
            )
        self._book.add_sight(current, sight, correction)
        self._sights.append(sight)

    def _receiver(self, element: Element, key: str) -> tuple[str, float]:
        """A GNSS set-up's point and antenna height."""
        setup = self._setup(element, key)
        name, _ = self._named(setup, "TargetPoint", _attribute(setup, "stationName"))
        return name, self._number(setup, "antennaHeight", self._unit) or 0.0

    def _position(self, element: Element, setup: str) -> None:
        name, _ = self._named(element, "TargetPoint")
        name = name or (self._receiver(element, setup)[0] if setup in self._setups else "")
        latitude, longitude = (
            self._number(element, f"wgs{n}", self._latitude_unit) for n in ("Latitude", "Longitude")
        )
        height = self._number(element, "wgsHeight", self._unit)
        if name and latitude is not None and longitude is not None and height is not None:
            self._book.geodetic.setdefault(name, (latitude, longitude, height))

    def _vector(self, element: Element) -> None:
        line, required = element.line, self._book.numbers.required
        (start, at_start), (end, at_end) = (
            self._receiver(element, _attribute(element, f"setupID_{n}")) for n in "AB"
        )
        end = end or self._named(element, "TargetPoint")[0]
        if not (start and end):
            raise self._out.error(line, tr("the point is missing"))
        delta = [required(line, n, _attribute(element, n), self._unit) for n in ("dX", "dY", "dZ")]
        vector = Vector(line, start, end, delta)
        for quality in element.find("GPSQCInfoLevel2"):
            if _attribute(quality, *_COVARIANCES):
                values = (required(quality.line, n, _attribute(quality, n)) for n in _COVARIANCES)
                vector.covariance = [value * self._unit.size**2 for value in values]
        times = [_attribute(element, name).replace("T", " ") for name in ("startTime", "endTime")]
        vector.time = " – ".join(filter(None, times))
        with suppress(ValueError):
            vector.span = (
                datetime.fromisoformat(times[0][:19]),
                datetime.fromisoformat(times[1][:19]),
            )
        if at_start != at_end:
            self._out.note(
                tr(
                    "LandXML does not say whether a vector joins the marks or the antennas. These "
                    "were read as from mark to mark; check the heights. Lines: {items}."
                ),
                line,
            )
        self._book.vectors.append(vector)
