"""Reads Trimble's JobXML: a total station's rounds, GNSS vectors and points.

It is always in metres and degrees. Records refer to each other by id, in any order.
"""

from __future__ import annotations

from collections import deque
from typing import Callable

from ...messages import tr
from ...network.input.tables import DATUM, FIXED
from ..common.collector import Collector
from ..common.xml_tree import Element, parse_xml
from .fieldbook.book import DELETED, MEANS, FieldBook
from .fieldbook.points import Position
from .fieldbook.sights import NOWHERE, Correction, Sight, SightSet
from .fieldbook.vectors import Geodetic, Vector
from .jobxml_records import Record
from .jobxml_system import note_system

_BOUNDS_OF_ROUNDS = ("StartRoundRecord", "EndRoundRecord", "StationRecord")
_REFERRED_TO = {
    *("StationRecord", "TargetRecord", "AtmosphereRecord", "InstrumentRecord"),
    *("BackBearingRecord", "AntennaRecord", "ReferenceRecord", "GPSEquipmentRecord"),
}
_MEAN_METHODS = ("MeanTurnedAngle", "MeanTurnedAngleHidden", "MatchedPair", "MatchedPairHidden")
_NO_CONTROL = ("Check", "Stakeout")
_COVARIANCES = [f"QualityControl2/VCV{axes}" for axes in ("xx", "xy", "xz", "yy", "yz", "zz")]
_UNREAD_MEASUREMENTS = ("Polar", "Laser", "LevelObservation", "ReducedLevelObservation")


def read_jobxml(text: str, out: Collector) -> Callable[[], None]:
    """Returns the rest of the work, which does not need the text."""
    reader = _Reader(FieldBook(out, "Trimble JobXML"))
    root = parse_xml(text, out.name, out.progress.part(0.0, 0.7), reader.take)
    for system in root.find("Environment", "CoordinateSystem"):
        note_system(out, Record(system, reader.book.numbers))
    return reader.finish


def _words(record: Record | None, *paths: str) -> str:
    return " ".join(filter(None, (record[path] for path in paths))) if record else ""


class _Reader:
    def __init__(self, book: FieldBook) -> None:
        self.book = book
        self._history: deque[Record] = deque()
        self._by_id: dict[tuple[str, str], Record] = {}
        self._reduced: dict[str, Geodetic] = {}
        self._sets: dict[tuple[str, str | None, int], SightSet] = {}
        self._backsights: dict[str, str | None] = {}
        self._round = 0

    def take(self, element: Element, parent: Element) -> bool:
        if parent.tag not in ("FieldBook", "Reductions"):
            return False
        record = Record(element, self.book.numbers)
        if record.tag in ("PointRecord", *_BOUNDS_OF_ROUNDS):
            self._history.append(record)
        if record.tag == "Point":
            self._reduced_point(record)
        elif record.tag in _REFERRED_TO:
            self._by_id[record.tag, record.id] = record
            scale = record.number("ScaleFactor")
            self.book.is_scaled |= scale not in (None, 1)
        elif record.tag == "ProjectionRecord":
            self.book.is_scaled |= record["Projection/Type"] not in ("", "NoProjection")
        elif "Level" in record.tag:
            self.book.pass_over(record.tag, record.line)
        return True

    def finish(self) -> None:
        while self._history:
            if len(self._history) % 1000 == 0:
                self.book.out.progress.check()
            record = self._history.popleft()
            if record.tag in _BOUNDS_OF_ROUNDS:
                self._round = len(self._history) if record.tag == "StartRoundRecord" else 0
            elif record["Deleted"].lower() in ("true", "1"):
                self.book.leave_out(DELETED)
            else:
                self._point_record(record)
        self.book.finish()

    def _reduced_point(self, record: Record) -> None:
        """The controller's best coordinates."""
        if geodetic := record.geodetic():
            self.book.geodetic[record["Name"]] = self._reduced[record["ID"]] = geodetic
        role = FIXED if record["Classification"] == "Control" else ""
        position = Position(record.line, record["Name"], *record.place("Grid"), record["Code"])
        position.role, position.replaces = role, True
        self.book.add_position(position)

    def _point_record(self, record: Record) -> None:
        if not record["Name"]:
            raise self.book.out.error(record.line, tr("{what} is missing", what="Name"))
        if record["Method"] in _MEAN_METHODS or "MTA" in record.texts:
            self.book.leave_out(MEANS)
        elif record.has_group("Circle"):
            self._sight(record)
        elif record.has_group("ECEFDeltas"):
            self._vector(record)
        else:
            for kind in {*record.texts, record["Method"]}.intersection(_UNREAD_MEASUREMENTS):
                self.book.pass_over(kind, record.line)
        if record["Classification"] in _NO_CONTROL:
            return
        given = record.place("Grid")
        place = record.place("ComputedGrid") if given == NOWHERE else given
        position = Position(record.line, record["Name"], *place, record["Code"])
        if record["Classification"] == "Control" or record["Method"] == "FromBase":
            position.role = FIXED
        elif record["SurveyMethod"] == "KeyedIn" and record["Method"] in ("Coordinates", "KeyedIn"):
            position.role = DATUM
        position.replaces = position.role == FIXED
        self.book.add_position(position)
        if geodetic := record.geodetic():
            self.book.geodetic.setdefault(record["Name"], geodetic)

    def _referred(self, record: Record, path: str, tag: str) -> Record | None:
        """None if it names none. One that is named but absent has been lost."""
        found = self._by_id.get((tag, record[path]))
        if record[path] and found is None:
            problem = tr("the {record} '{id}' is not in the file", record=tag, id=record[path][:40])
            raise self.book.out.error(record.line, problem)
        return found if record[path] else None

    def _set_of(self, record: Record, station: Record) -> SightSet:
        """Each round is a set. The other sights make one for each backsight."""
        backsight = record["BackBearingID"] or self._backsights.get(station.id)
        key = station.id, backsight, self._round
        if key not in self._sets:
            instrument = self._referred(station, "InstrumentID", "InstrumentRecord")
            name = station["StationName"] or self.book.out.placeholder_station(station.line)
            self._sets[key] = new = SightSet(name, station.length("TheodoliteHeight"))
            new.is_new_setup = station.id not in self._backsights
            new.instrument = _words(instrument, "Model", "Serial")
            if instrument and instrument["Type"].startswith("Trimble"):
                new.instrument = "Trimble " + new.instrument.removeprefix("Trimble ")
            back = self._by_id.get(("BackBearingRecord", backsight or ""))
            if back is not None and not self._round:
                circle = back.angle("Face1HorizontalCircle")
                new.backsight = Sight(back.line, back["BackSight"], circle)
        self._backsights[station.id] = backsight
        return self._sets[key]

    def _sight(self, record: Record) -> None:
        station = self._referred(record, "StationID", "StationRecord")
        if station is None:
            raise self.book.out.error(record.line, tr("{what} is missing", what="StationID"))
        target = self._referred(record, "TargetID", "TargetRecord")
        air = self._referred(station, "AtmosphereID", "AtmosphereRecord")
        lacks_ppm = air is not None and air["ApplyPPMToRawDistances"].lower() not in ("false", "0")
        correction = Correction(
            (air.number("PPM") if air and lacks_ppm else None) or 0.0,
            (target.length("PrismConstant") if target else None) or 0.0,
        )
        sight = Sight(
            record.line,
            record["Name"],
            record.angle("Circle/HorizontalCircle"),
            record.angle("Circle/VerticalCircle"),
            record.length("Circle/EDMDistance"),
            ht=target.length("TargetHeight") if target else None,
            code=record["Code"],
            time=record.time,
            recorded=record.place("ComputedGrid"),
        )
        if "Offset" in record["Method"] or record["Method"].endswith("Object"):
            sight.note = tr("Not sighted directly: {method}", method=record["Method"])
        self.book.add_sight(self._set_of(record, station), sight, correction)

    def _vector(self, record: Record) -> None:
        """It joins the antennas' phase centres."""
        base = self._referred(record, "ReferenceRecordID", "ReferenceRecord")
        start = record["RTK_Base"] or (base["PointName"] if base else "")
        if not start:
            raise self.book.out.error(record.line, tr("{what} is missing", what="RTK_Base"))
        delta = record.all_of(*(f"ECEFDeltas/Delta{axis}" for axis in "XYZ"))
        vector = Vector(record.line, start, record["Name"], delta, time=record.time)
        antennas = [
            one and self._referred(one, "AntennaID", "AntennaRecord") for one in (base, record)
        ]
        at_base, at_rover = (one.length("ReducedHeight") if one else None for one in antennas)
        vector.antennas = at_base or 0.0, at_rover or 0.0
        if None in (at_base, at_rover):
            self.book.out.note_place(
                tr("An antenna height is missing, and counts as 0, in {places}."), record.line
            )
        if record[_COVARIANCES[0]]:
            vector.covariance = record.all_of(*_COVARIANCES)
        horizontal, vertical = (record.length(f"Precision/{n}") for n in ("Horizontal", "Vertical"))
        vector.precision = (horizontal, vertical) if horizontal and vertical else None
        receiver = antennas[1] and self._by_id.get(
            ("GPSEquipmentRecord", antennas[1]["GPSEquipmentID"])
        )
        vector.instrument = _words(receiver, "ReceiverType", "ReceiverSerialNumber")
        vector.code, vector.solution = record["Code"], record["SurveyMethod"]
        vector.recorded = self._reduced.get(record.id) if record.id else None
        self.book.vectors.append(vector)
