"""The words of a Leica GSI-8 or GSI-16 line, and their units."""

from __future__ import annotations

import math
import re

from ...messages import tr
from ...units import DEGREE, GON
from ..common.collector import Collector

_FOOT = 0.3048
_DMS = tr("degrees, minutes and seconds")
# A unit digit as its name, its size, and the number of steps in one.
_LENGTHS = {
    "0": ("m", 1.0, 1e3),
    "6": ("m", 1.0, 1e4),
    "8": ("m", 1.0, 1e5),
    "1": (tr("feet of 0.3048 m"), _FOOT, 1e3),
    "7": (tr("feet of 0.3048 m"), _FOOT, 1e4),
}
_ANGLES = {
    "2": ("gon", GON, 1e5),
    "3": (tr("degrees"), DEGREE, 1e5),
    "5": ("mil", math.tau / 6400, 1e4),
}
_HEAD = r"\d\d[\d.]{4}[+-]"
_WORD_START = re.compile(rf"(?:^|(?<=\s))\*?({_HEAD})", re.ASCII)
_LINE_START = re.compile(rf"^[ \t]*\*?{_HEAD}[^\n]{{8}}", re.ASCII | re.MULTILINE)
_DIGITS = re.compile(r"\d+", re.ASCII)
_NOT_MEASURED = re.compile(r"[0 ]*[-.]+")
# Digital levels use three-digit indices; in other words the third character is a flag or a count.
_LONG_INDEX = re.compile(r"33[0-6]|374|39\d|5[2-9]\d", re.ASCII)


def is_gsi(head: str) -> bool:
    return _LINE_START.search(head) is not None


def starts_block(line: str) -> bool:
    return _LINE_START.match(line) is not None


class Block:
    """One line. `units` collects the names of the units that were read."""

    def __init__(self, out: Collector, line: int, text: str, units: dict[str, None]) -> None:
        self.line = line
        self._out = out
        self._units = units
        self._words: dict[int, tuple[str, str]] = {}
        text = text.strip()
        lead, *parts = _WORD_START.split(text)
        if lead or not parts:
            raise out.error(line, tr("'{text}' is not a GSI word", text=text[:24]))
        self.width = 16 if text.startswith("*") or len(parts[1].rstrip()) > 12 else 8
        for head, data in zip(parts[::2], parts[1::2]):
            index, data = int(head[:3] if _LONG_INDEX.match(head) else head[:2]), data.rstrip()
            is_text = index in (11, 16) or 41 <= index <= 49 or 71 <= index <= 79
            # Text may be padded with spaces, but a number of another width has lost digits.
            if len(data) > self.width or (len(data) < self.width and not is_text):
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
        unit = self._words[index][0][5]
        return self._scaled(index, steps, _LENGTHS.get("0" if unit == "." else unit))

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
        self._units[_DMS] = None
        return math.copysign(degrees + minutes / 60 + tenths / 36_000, steps) * DEGREE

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

    def _scaled(self, index: int, steps: int, unit: tuple[str, float, float] | None) -> float:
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
        name, size, per_unit = unit
        self._units[name] = None
        return steps / per_unit * size
