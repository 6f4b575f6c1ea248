"""Reads Leica GSI-8 and GSI-16: total-station sightings, staff readings and coordinates."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cache
from typing import Any

from ...errors import listed
from ...messages import joined, joined_by_and, tr
from ...words import word
from ..common.collector import Collector
from ..common.survey_file import ReadOptions
from .gsi_levelling import STAFF_WORDS, Levelling
from .gsi_words import Block, starts_block

_STATION_CODES = ("21", "ST", "STA", "STN", "STAT", "STATION", "SETUP", "UPPST")
_HIGHEST_INSTRUMENT = 5.0
_READ_WORDS = {11, 16, 21, 22, 31, 32, 33, *range(41, 50), *range(71, 80), *range(81, 89)}
_UNCLEAR = tr("It is not known whether hi and ht are included in this value")
_DERIVED = tr("Computed by the instrument from the other readings of this sighting")


@dataclass
class _Station:
    """`set_id` is given at the first sighting, so that the sets have no gaps."""

    name: str
    hi: float | None
    place: tuple[float | None, ...] = ()
    set_id: str = ""


def read_gsi(text: str, out: Collector, options: ReadOptions) -> None:
    units: dict[str, None] = {}
    blocks: list[Block] = []
    for number, line in out.numbered(text):
        is_title = not blocks and not starts_block(line) and "+0" not in line
        if is_title or line.lstrip().startswith(("#", "//")):
            out.note(
                tr("These lines are titles or comments, and were passed over: {items}."), number
            )
        else:
            blocks.append(Block(out, number, line, units))
    out.facts[tr("Format")] = joined_by_and(
        f"Leica GSI-{n}" for n in sorted({b.width for b in blocks})
    )
    reader = _Reader(out, _station_codes(blocks, out, options))
    for block in out.progress.checking(blocks):
        reader.read(block)
    reader.finish()
    out.facts[tr("Units")] = joined(", ", units) or tr("none")
    out.facts[tr("Axes")] = tr("words 81 and 84 are east, 82 and 85 north")
    others = {index for block in blocks for index in block.indices()} - _READ_WORDS
    if others := others - set(STAFF_WORDS):
        out.facts[tr("Words passed over")] = listed(sorted(others), 40)


def _station_codes(blocks: list[Block], out: Collector, options: ReadOptions) -> set[str]:
    """Each firm has its own codes, so an unusual one is judged by what its blocks hold."""
    if options.station_codes:
        return {code.upper().lstrip("0") or "0" for code in options.station_codes}
    with_id = [block for block in blocks if block.has(41) and block.text(42)]
    if usual := {block.text(41).upper() for block in with_id} & set(_STATION_CODES):
        return usual
    if any(block.has(84, 85) for block in blocks) or not any(b.has(21, 22) for b in blocks):
        return set()
    heights = [(block.text(41).upper(), block.typed_length(43)) for block in with_id]
    codes = {code for code, hi in heights if hi is not None}
    codes -= {code for code, hi in heights if hi is not None and abs(hi) > _HIGHEST_INSTRUMENT}
    if codes:
        out.warnings.append(
            tr(
                "Code blocks with the code {names} were read as stations, with the id in word 42 "
                "and the instrument height in 43. If that is wrong, name the station codes under "
                "the advanced parameters.",
                names=listed(sorted(codes)),
            )
        )
    return codes


class _Reader:
    def __init__(self, out: Collector, station_codes: set[str]) -> None:
        self._out = out
        self._station_codes = station_codes
        self._levelling = Levelling(out)
        self._station: _Station | None = None
        self._ht: float | None = None
        self._sets = 0
        self._sightings = 0
        self._coordinates: list[tuple[int, dict[str, Any]]] = []

    def read(self, block: Block) -> None:
        if (ht := block.length(87)) is not None:
            self._ht = ht
        if block.has(41) and not block.has(11):
            self._code_block(block)
        elif block.has(*STAFF_WORDS):
            self._levelling.read(block)
            self._add_coordinates(block, block.text(11), (82, 81, 83))
        elif block.has(22, 31, 32, 33) or (block.has(21) and not block.has(84, 85, 86)):
            self._sighting(block)
        elif block.has(84, 85, 86) or (block.has(88, 16) and not block.has(81, 82, 83)):
            self._station_record(block)
        elif block.has(81, 82, 83):
            self._add_coordinates(block, block.text(11), (82, 81, 83))
        elif not block.has(87, 573, 574):
            self._out.note(tr("These lines hold no reading or coordinate: {items}."), block.line)
        if block.has(573, 574):
            self._levelling.close_setup()

    def finish(self) -> None:
        out = self._out
        self._levelling.finish()
        out.observations.sort(key=lambda row: row["line"])
        if self._sets:
            out.facts[tr("Station set-ups")] = str(self._sets)
            out.facts[tr("Sightings")] = str(self._sightings)
        if out.readings:
            out.facts[tr("Staff readings")] = str(len(out.readings))
        if not out.observations:
            out.points += [point for _, point in self._coordinates]
            return
        points: dict[str, dict[str, Any]] = {}
        for run, point in self._coordinates:
            name = self._levelling.renamed.get((run, point["id"]), point["id"])
            out.readings.append({**point, "kind": "coordinates"})
            first = points.setdefault(name or f"@{point['line']}", {**point, "id": name})
            if first["north"] is None:
                first["north"], first["east"] = point["north"], point["east"]
            if first["h"] is None:
                first["h"] = point["h"]
            if any(point[axis] not in (None, first[axis]) for axis in ("north", "east", "h")):
                out.note(
                    tr(
                        "The file gives these points several coordinates. The first are in the "
                        "points, and all are among the readings: {items}."
                    ),
                    name,
                )
        for row in out.observations:
            for name in (row["from_id"], row["to_id"]):
                points.setdefault(name, {"id": name})
        out.points += points.values()
        out.readings.sort(key=lambda row: row["line"])

    def _code_block(self, block: Block) -> None:
        code = block.text(41)
        if code.startswith("?"):
            self._levelling.start_line(code.strip("?.").lstrip("0"))
        elif code.upper() in self._station_codes:
            hi = block.typed_length(43)
            if not block.text(42) or (hi is None and block.text(43)):
                raise self._out.error(
                    block.line,
                    tr("a station needs its id in word 42, and a height or nothing in 43"),
                )
            self._set_up(_Station(block.text(42), hi))
        else:
            words = " ".join(filter(None, map(block.text, range(41, 50))))
            self._out.note(
                tr(
                    "These code blocks were passed over. If they start stations, name the station "
                    "codes under the advanced parameters: {items}."
                ),
                tr("line {line} ({words})", line=block.line, words=words),
            )

    def _station_record(self, block: Block) -> None:
        name = block.text(16) or block.text(11) or self._out.placeholder_station(block.line)
        self._set_up(_Station(name, block.length(88), _place(block)))
        self._add_coordinates(block, name, (85, 84, 86))
        if block.has(21):
            self._out.note(
                tr(
                    "A direction in a station record has no target, and was passed over in lines "
                    "{items}."
                ),
                block.line,
            )
        if block.is_computed(84):
            self._out.note(
                tr(
                    "The instrument computed these free stations. The sightings for that may "
                    "stand before the station record, and then have the wrong from_id and set_id: "
                    "{items}."
                ),
                tr("{name} (line {line})", name=name, line=block.line),
            )

    def _set_up(self, station: _Station) -> None:
        before = self._station
        if before and before.name == station.name and not before.set_id and station.hi is None:
            station.hi = before.hi
        self._station = station

    def _station_of(self, block: Block) -> _Station:
        """Some recording masks repeat the station's id, coordinates or height in each sighting."""
        station, name, hi, place = self._station, block.text(16), block.length(88), _place(block)
        moved = station is not None and (
            name not in ("", station.name) or (place and station.place and place != station.place)
        )
        raised = station is not None and None not in (hi, station.hi) and hi != station.hi
        if station is None or moved or (raised and station.name.startswith("UNKNOWN_STATION_")):
            name = name or self._point_at(place) or self._out.placeholder_station(block.line)
            station = _Station(name, hi, place)
            self._add_coordinates(block, name, (85, 84, 86))
        elif raised and station.set_id:
            self._out.note(
                tr(
                    "The instrument height changes with no station record. A new set was started "
                    "on the same station, which should be checked, in lines {items}."
                ),
                block.line,
            )
            station = _Station(station.name, hi, station.place)
        station.hi = station.hi if hi is None else hi
        station.place = station.place or place
        if not station.set_id:
            self._sets += 1
            station.set_id = str(self._sets)
        self._station = station
        return station

    def _point_at(self, place: tuple[float | None, ...]) -> str:
        points = (point for _, point in reversed(self._coordinates) if place)
        return next((p["id"] for p in points if (p["north"], p["east"]) == place), "")

    def _sighting(self, block: Block) -> None:
        station, target = self._station_of(block), block.text(11)
        if not target:
            raise self._out.error(block.line, tr("the sighting has no point id in word 11"))
        direction, zenith = block.angle(21), block.angle(22)
        slope, level = block.length(31) or None, block.length(32) or None
        rise = block.length(33)
        if not rise and not (slope or level):
            rise = None
        has_zenith = zenith is not None
        # Instruments differ in whether word 33 counts from the marks or from the telescope.
        rise_note = _DERIVED if has_zenith else ""
        if not has_zenith and (station.hi or 0) != (self._ht or 0):
            rise_note = _UNCLEAR
        readings = (
            ("direction", direction, ""),
            ("zenith", zenith, ""),
            ("slope_distance", slope, _DERIVED if level and not has_zenith else ""),
            ("distance", level, _DERIVED if slope and has_zenith else ""),
            ("height_difference", rise, rise_note),
        )
        shared: dict[str, Any] = {"from_id": station.name, "to_id": target, "line": block.line}
        shared |= {"hi": station.hi, "ht": self._ht, "set_id": station.set_id, **_code(block)}
        for kind, value, note in readings:
            if value is not None:
                row = {"type": kind, "value": value, "enabled": not note, "note": note}
                self._out.observations.append({**shared, **row})
                if note:
                    self._out.facts[_kept(kind)] = note
        if all(value is None for _, value, _ in readings):
            self._out.note(tr("These lines hold no reading or coordinate: {items}."), block.line)
        self._sightings += 1
        if slope or level or not block.has(31, 32):
            self._add_coordinates(block, target, (82, 81, 83))
        else:
            self._out.facts[tr("Distances of zero")] = tr("not measured, so they have no row")

    def _add_coordinates(self, block: Block, name: str, words: tuple[int, int, int]) -> None:
        north, east, h = map(block.length, words)
        if (north is None) != (east is None):
            raise self._out.error(block.line, tr("only one of north and east is given"))
        if north is not None or h is not None or (block.has(*words) and not block.has(21, 22)):
            point = {"id": name, "north": north, "east": east, "h": h, "line": block.line}
            self._coordinates.append((self._levelling.run, {**point, **_code(block)}))


def _place(block: Block) -> tuple[float | None, ...]:
    return (block.length(85), block.length(84)) if block.text(84) else ()


@cache
def _kept(kind: str) -> str:
    return tr("Kept, but not enabled ({kind})", kind=word(kind))


def _code(block: Block) -> dict[str, str]:
    texts = {
        "code": block.text(71) or block.text(41),
        "remark": " ".join(
            text for text in map(block.text, range(72, 80)) if text not in ("", "0")
        ),
    }
    return {name: text for name, text in texts.items() if text not in ("", "0")}
