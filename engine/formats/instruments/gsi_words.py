"""The words of a Leica GSI-8 or GSI-16 line, and their units."""

from __future__ import annotations

import math
import re

from ...messages import tr
from .fieldbook.book import FieldBook
from .fieldbook.units import DEGREES, DMS, FEET, GONS, METRES, MILS, Unit

# A unit digit as its unit, and the number of steps in one.
_LENGTHS = {
    "0": (METRES, 1e3),
    "6": (METRES, 1e4),
    "8": (METRES, 1e5),
    "1": (FEET, 1e3),
    "7": (FEET, 1e4),
}
_ANGLES = {"2": (GONS, 1e5), "3": (DEGREES, 1e5), "5": (MILS, 1e4)}
_ANGLE_DIGITS = "2345"
_TEXT_WORDS = {11, 12, 13, 16, *range(41, 50), *range(71, 80), 508, 509, 512, 515}
_HEAD = r"\d\d[\d.]{4}[+-]"
_WORD_START = re.compile(rf"(?:^|(?<=\s))\*?({_HEAD})", re.ASCII)
_LINE_START = re.compile(rf"^[ \t]*\*?{_HEAD}[^\n]{{8}}", re.ASCII | re.MULTILINE)
_DIGITS = re.compile(r"\d+", re.ASCII)
_NOT_MEASURED = re.compile(r"[0 ]*[-.]+")
# Digital levels use three-digit indices; in other words the third character is a flag or a count.
_LONG_INDEX = re.compile(r"29\d|33[0-6]|374|39\d|5\d\d", re.ASCII)
_IN_FEET = re.compile(r"\s3[12][\d.]{3}[17][+-]", re.ASCII)


def is_gsi(head: str) -> bool:
    return _LINE_START.search(head) is not None


def starts_block(line: str) -> bool:
    return _LINE_START.match(line) is not None


def usual_length_digit(text: str) -> str:
    """The unit digit for thousandths of the unit that the file's distances have."""
    return "1" if _IN_FEET.search(text) else "0"


class Block:
    """One line. `length_digit` serves the lengths whose own unit digit is an angle's."""

    def __init__(self, book: FieldBook, line: int, text: str, length_digit: str) -> None:
        self.line = line
        self._out = out = book.out
        self._units = book.numbers.units
        self._length_digit = length_digit
        self._words: dict[int, tuple[str, str]] = {}
        text = text.strip()
        lead, *parts = _WORD_START.split(text)
        if lead or not parts:
            raise out.error(line, tr("'{text}' is not a GSI word", text=text[:24]))
        self.width = 16 if text.startswith("*") or len(parts[1].rstrip()) > 12 else 8
        for head, data in zip(parts[::2], parts[1::2]):
            index, data = int(head[:3] if _LONG_INDEX.match(head) else head[:2]), data.rstrip()
            # Text may be padded with spaces, but a number of another width has lost digits.
            if len(data) > self.width or (len(data) < self.width and index not in _TEXT_WORDS):
                raise out.error(
                    line,
                    tr(
                        "the word '{word}' does not have {width} characters of data, so the line "
                        "is damaged or cut short",
                        word=(head + data)[:40],
                        width=self.width,
                    ),
                )
            if index in self._words:
                raise out.error(
                    line, tr("word {index} occurs twice, so a line end is missing", index=index)
                )
            self._words[index] = head, data

    def indices(self) -> list[int]:
        return list(self._words)

    def has(self, *indices: int) -> bool:
        """Whether it has any of these words."""
        return any(index in self._words for index in indices)

    def text(self, index: int) -> str:
        """Without the padding; empty if the word is missing or holds only dashes."""
        data = self._words[index][1].strip() if index in self._words else ""
        if not data or _NOT_MEASURED.fullmatch(data):
            return ""
        return data.lstrip("0").strip() or "0"

    def is_computed(self, index: int) -> bool:
        """Whether a program in the instrument gave the value."""
        return index in self._words and self._words[index][0][4] == "4"

    def length(self, index: int) -> float | None:
        steps = self._steps(index)
        if steps is None:
            return None
        digit = self._words[index][0][5]
        # Older instruments mark what was keyed in with their setting for angles.
        if digit in _ANGLE_DIGITS and index > 40 and index not in range(330, 337):
            digit = self._length_digit
            self._out.facts[tr("Lengths with the unit digit of an angle")] = tr(
                "read as thousandths of the distances' unit"
            )
        return self._scaled(index, steps, _LENGTHS.get("0" if digit == "." else digit))

    def step(self, index: int) -> float:
        """The size of a length's last digit."""
        unit, per_unit = _LENGTHS.get(self._words[index][0][5], _LENGTHS["0"])
        return unit.size / per_unit

    def angle(self, index: int) -> float | None:
        steps = self._steps(index)
        if steps is None:
            return None
        unit = self._words[index][0][5]
        if unit != "4":
            return self._scaled(index, steps, _ANGLES.get(unit))
        degrees, rest = divmod(abs(steps), 100_000)
        minutes, tenths = divmod(rest, 1000)
        if minutes >= 60 or tenths > 600:
            raise self._out.error(
                self.line, tr("word {index} is not degrees, minutes and seconds", index=index)
            )
        self._units[DMS.name] = None
        return math.copysign(degrees + minutes / 60 + tenths / 36_000, steps) * DEGREES.size

    def typed_length(self, index: int) -> float | None:
        """A length keyed into a code block: mm, or metres if it has decimals. None for text."""
        text = self.text(index)
        if _DIGITS.fullmatch(text):
            return self.length(index)
        if re.fullmatch(r"\d*[.,]\d+", text, re.ASCII):
            return float(self._words[index][0][6] + text.replace(",", "."))
        return None

    def _steps(self, index: int) -> int | None:
        if not self.text(index):
            return None
        head, data = self._words[index]
        if not _DIGITS.fullmatch(data.strip()):
            raise self._out.error(
                self.line, tr("'{data}' in word {index} is not a number", data=data, index=index)
            )
        return int(head[6] + data.strip())

    def _scaled(self, index: int, steps: int, unit: tuple[Unit, float] | None) -> float:
        if unit is None:
            head = self._words[index][0]
            raise self._out.error(
                self.line,
                tr(
                    "'{digit}' in '{head}' is no unit for word {index}",
                    digit=head[5],
                    head=head,
                    index=index,
                ),
            )
        self._units[unit[0].name] = None
        return steps / unit[1] * unit[0].size
