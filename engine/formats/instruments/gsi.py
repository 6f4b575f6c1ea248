"""Reads Leica GSI-8 and GSI-16: total-station sightings, staff readings and coordinates."""

from __future__ import annotations

from ...errors import listed
from ...messages import joined_by_and, tr
from ..common.collector import Collector
from ..common.survey_file import ReadOptions
from .fieldbook import levelling
from .fieldbook.book import FieldBook
from .fieldbook.points import Position
from .fieldbook.sights import NOWHERE, Place, Sight, SightSet
from .gsi_words import Block, starts_block, usual_length_digit

_STATION_CODES = ("21", "ST", "STA", "STN", "STAT", "STATION", "SETUP", "UPPST")
_HIGHEST_INSTRUMENT = 5.0
_STAFF_WORDS = {
    330: levelling.SINGLE,
    331: levelling.BACK,
    332: levelling.FORE,
    333: levelling.INTERMEDIATE,
    334: levelling.SETTING_OUT,
    335: levelling.BACK_2,
    336: levelling.FORE_2,
}
_READ_WORDS = {11, 12, 13, 16, 21, 22, 31, 32, 33, *range(41, 50), *range(71, 80), *range(81, 89)}
_CLOSING_WORDS = (*range(505, 519), 573, 574)
_BACK_FIRST_METHODS = ("1", "2")
_CHECK_AND_ADJUST = "10"
_TARGET, _STATION = (82, 81, 83), (85, 84, 86)


def read_gsi(text: str, out: Collector, options: ReadOptions) -> None:
    book, length_digit = FieldBook(out, ""), usual_length_digit(text)
    blocks: list[Block] = []
    for number, line in out.numbered(text):
        is_title = not blocks and not starts_block(line) and "+0" not in line
        if is_title or line.lstrip().startswith(("#", "//")):
            out.note(
                tr("These lines are titles or comments, and were passed over: {items}."), number
            )
        else:
            blocks.append(Block(book, number, line, length_digit))
    out.facts[tr("Format")] = joined_by_and(
        f"Leica GSI-{n}" for n in sorted({b.width for b in blocks})
    )
    reader = _Reader(book, _station_codes(blocks, out, options))
    for block in out.progress.checking(blocks):
        reader.read(block)
    book.finish(keep_all_positions=True)
    out.facts[tr("Axes")] = tr("words 81 and 84 are east, 82 and 85 north")
    others = {index for block in blocks for index in block.indices()} - _READ_WORDS
    if others := others - set(_STAFF_WORDS):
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
    def __init__(self, book: FieldBook, station_codes: set[str]) -> None:
        self._book, self._out, self._levelling = book, book.out, book.levelling
        self._station_codes = station_codes
        self._set: SightSet | None = None
        self._ht: float | None = None
        self._method = ""
        self._instrument = ""
        self._point_at: dict[tuple[float | None, ...], str] = {}

    def read(self, block: Block) -> None:
        if (ht := block.length(87)) is not None:
            self._ht = ht
        if block.has(12, 13):
            names = filter(None, ("Leica", block.text(13), block.text(12)))
            self._instrument = self._levelling.instrument = " ".join(names)
        if block.has(41) and not block.has(11):
            self._code_block(block)
        elif block.has(*_STAFF_WORDS):
            self._staff_readings(block)
        elif block.has(22, 31, 32, 33) or (block.has(21) and not block.has(*_STATION)):
            self._sighting(block)
        elif block.has(*_STATION) or (block.has(88, 16) and not block.has(*_TARGET)):
            self._station_record(block)
        elif block.has(*_TARGET):
            self._add_position(block, block.text(11), _TARGET)
        elif not block.has(12, 13, 87, *_CLOSING_WORDS):
            self._out.note(tr("These lines hold no reading or coordinate: {items}."), block.line)
        if block.has(*_CLOSING_WORDS):
            self._levelling.close_setup()

    def _staff_readings(self, block: Block) -> None:
        for word in filter(block.has, _STAFF_WORDS):
            staff, point = block.length(word), block.text(11)
            if staff is None or not point:
                problem = tr("the staff reading or its point id is missing")
                raise self._out.error(block.line, problem)
            self._levelling.add(
                levelling.SINGLE if self._method == _CHECK_AND_ADJUST else _STAFF_WORDS[word],
                levelling.Reading(
                    block.line, point, staff, block.length(32) or None, block.step(word)
                ),
            )
        self._add_position(block, block.text(11), _TARGET)

    def _code_block(self, block: Block) -> None:
        code = block.text(41)
        if code.startswith("?"):
            self._method = code.strip("?.").lstrip("0")
            self._levelling.start_line(
                self._method in _BACK_FIRST_METHODS if self._method else None
            )
        elif code.upper() in self._station_codes:
            hi = block.typed_length(43)
            if not block.text(42) or (hi is None and block.text(43)):
                raise self._out.error(
                    block.line,
                    tr("a station needs its id in word 42, and a height or nothing in 43"),
                )
            self._set_up(SightSet(block.text(42), hi, NOWHERE))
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
        self._set_up(SightSet(name, block.length(88), _place(block, _STATION)))
        self._add_position(block, name, _STATION)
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

    def _set_up(self, new: SightSet) -> None:
        before = self._set
        if before and before.station == new.station and not before.sights and new.hi is None:
            new.hi = before.hi
        self._set = new

    def _set_of(self, block: Block) -> SightSet:
        """Some recording masks repeat the station's id, coordinates or height in each sighting."""
        current, name, hi = self._set, block.text(16), block.length(88)
        place = _place(block, _STATION)
        held = NOWHERE if current is None else current.place or NOWHERE
        moved = current is not None and (
            name not in ("", current.station)
            or (None not in (place[1], held[1]) and place[:2] != held[:2])
        )
        raised = current is not None and None not in (hi, current.hi) and hi != current.hi
        if current is None or moved or (raised and current.station.startswith("UNKNOWN_STATION_")):
            name = (
                name or self._point_at.get(place[:2]) or self._out.placeholder_station(block.line)
            )
            current = SightSet(name, hi, place)
            self._add_position(block, name, _STATION)
        elif raised and current.sights:
            self._out.note(
                tr(
                    "The instrument height changes with no station record. A new set was started "
                    "on the same station, which should be checked, in lines {items}."
                ),
                block.line,
            )
            current = current.following()
        current.hi = current.hi if hi is None else hi
        if place[1] is not None and (current.place or NOWHERE)[1] is None:
            current.place = place
        current.instrument, self._set = self._instrument, current
        return current

    def _sighting(self, block: Block) -> None:
        current, target = self._set_of(block), block.text(11)
        if not target:
            raise self._out.error(block.line, tr("the sighting has no point id in word 11"))
        sight = Sight(block.line, target, block.angle(21), block.angle(22), ht=self._ht)
        sight.slope, sight.level, sight.rise = map(block.length, (31, 32, 33))
        sight.code, sight.remark = _code(block)
        self._book.add_sight(current, sight)
        if sight.slope or sight.level or not block.has(31, 32):
            sight.recorded = _place(block, _TARGET)
            self._add_position(block, target, _TARGET)
        else:
            self._out.facts[tr("Distances of zero")] = tr("not measured, so they have no row")

    def _add_position(self, block: Block, name: str, words: tuple[int, int, int]) -> None:
        place = _place(block, words)
        if place == NOWHERE and (not block.has(*words) or block.has(21, 22)):
            return
        position = Position(block.line, name, *place, *_code(block))
        if place[:2] == (None, None):
            self._levelling.add_height(position)
        else:
            self._book.add_position(position)
            self._point_at[place[:2]] = name


def _place(block: Block, words: tuple[int, int, int]) -> Place:
    north, east, h = map(block.length, words)
    return north, east, h


def _code(block: Block) -> tuple[str, str]:
    """The code, and the remarks."""
    code = block.text(71) or block.text(41)
    remarks = (text for text in map(block.text, range(72, 80)) if text not in ("", "0"))
    return "" if code == "0" else code, " ".join(remarks)
