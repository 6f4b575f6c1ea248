"""Numbers and angles as people write them. Each parser raises ValueError for anything else."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from decimal import Decimal

from ...messages import tr
from ...units import DEGREE
from .names import plain

_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?", re.ASCII)
# Groups of thousands are accepted only where they cannot be taken for decimals.
_GROUPED = (
    (re.compile(r"[+-]?\d{1,3}([ \xa0\u202f'’]\d{3})+([.,]\d*)?"), " \xa0\u202f'’"),
    (re.compile(r"[+-]?\d{1,3}(,\d{3})+\.\d+"), ","),
    (re.compile(r"[+-]?\d{1,3}(\.\d{3})+,\d+"), "."),
)
_SEXAGESIMAL = re.compile(
    r"([+-]?)\s*(\d+)\s*[-:°d\s]\s*(\d+)\s*[-:'′’m\s]\s*(\d+(?:[.,]\d*)?)\s*(?:[\"″”s]|'')?"
)
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}([.,])\d{3}")
_YES = {"1", "true", "t", "yes", "y", "ja", "j", "sant", "x", "on"}
_NO = {"0", "false", "f", "no", "n", "nej", "falskt", "off"}
_FORMULA = re.compile(r"'*\s*[=+@-]|'*[\t\r]")
_LONGEST_NUMBER = 400


def parse_number(text: str) -> float:
    """A finite number with a decimal point or comma."""
    try:
        # Nearly all numbers are plain, and float alone is several times faster.
        if text.isascii() and "_" not in text and math.isfinite(value := float(text)):
            return value
    except ValueError:
        pass
    text = text.strip().replace("−", "-").replace("–", "-")
    if len(text) > _LONGEST_NUMBER:
        raise ValueError(tr("not a number"))
    if not _NUMBER.fullmatch(text):
        for pattern, separators in _GROUPED:
            if pattern.fullmatch(text):
                text = "".join(letter for letter in text if letter not in separators)
                break
        text = text.replace(",", ".")
    if not _NUMBER.fullmatch(text) or not math.isfinite(value := float(text)):
        raise ValueError(tr("not a number"))
    return value


def is_sexagesimal(text: str) -> bool:
    """Whether the text is written as degrees, minutes and seconds: 12-34-56.7 or 12°34'56.7"."""
    return len(text) < _LONGEST_NUMBER and _SEXAGESIMAL.fullmatch(text.strip()) is not None


def parse_dms(text: str) -> float:
    """Radians from 12-34-56.7, 12°34'56.7" or the calculator form 12.34567."""
    match = _SEXAGESIMAL.fullmatch(text.strip()) if is_sexagesimal(text) else None
    if match:
        negative = match[1] == "-"
        degrees, minutes, seconds = int(match[2]), int(match[3]), parse_number(match[4])
    else:
        packed = parse_number(text)
        negative = packed < 0
        # Through text, since 0.29 * 100 is just below 29.
        whole, digits = f"{abs(packed):.10f}".split(".")
        degrees, minutes, seconds = int(whole), int(digits[:2]), int(digits[2:]) / 1e6
    if minutes >= 60 or seconds > 60:
        raise ValueError(tr("not an angle in degrees, minutes and seconds"))
    return (-1 if negative else 1) * (degrees + minutes / 60 + seconds / 3600) * DEGREE


def parse_flag(text: str) -> bool:
    word = plain(re.sub(r"[.,]0+$", "", text.strip()))
    if word not in _YES and word not in _NO:
        raise ValueError(tr("neither yes (1) nor no (0)"))
    return word in _YES


def is_number(text: str) -> bool:
    try:
        parse_number(text)
    except ValueError:
        return False
    return True


def doubtful_number(texts: Sequence[str], strict: bool) -> int | None:
    """The position of a number such as 1,234 whose mark may as well group thousands.

    That is so if another number groups them with that mark. With `strict` it is enough that all
    the clear cases have the other mark for decimals.
    """
    doubtful: dict[str, int] = {}
    decimal, grouping = set(), set()
    for position, text in enumerate(texts):
        if match := _MAYBE_THOUSANDS.fullmatch(text):
            doubtful.setdefault(match[1], position)
        elif "," in text and "." in text:
            grouping.add(min(",.", key=text.index))
        elif "," in text or "." in text:
            decimal.add("," if "," in text else ".")
    for mark, position in doubtful.items():
        other_in_use = bool(decimal) or len(doubtful) == 2
        if mark in grouping or (strict and other_in_use and mark not in decimal):
            return position
    return None


def format_number(value: float, decimals: int = 3) -> str:
    """The shortest text that reads back as the same float, with at least these decimals."""
    whole, _, fraction = f"{Decimal(repr(float(value) + 0.0)):f}".partition(".")
    return f"{whole}.{fraction.rstrip('0').ljust(decimals, '0')}".rstrip(".")


def guard_text(text: str) -> str:
    """With an apostrophe in front, if a spreadsheet would take the text for a formula."""
    is_negative_number = text.startswith("-") and _NUMBER.fullmatch(text.replace(",", "."))
    return f"'{text}" if _FORMULA.match(text) and not is_negative_number else text


def unguard_text(text: str) -> str:
    return text[1:] if text.startswith("'") and _FORMULA.match(text) else text
