"""When each epoch was measured, and whether they come in the right order."""

from __future__ import annotations

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import date, datetime
from typing import Any

from qgis.PyQt.QtCore import QDate, QDateTime, Qt

from ...engine import InputError
from ...engine.messages import tr
from ..framework.run import Run

# The first and the last day, or nothing.
Days = tuple[date, ...]

_YEAR_FIRST = re.compile(r"((?:19|20)\d\d)([-/.]?)(\d\d)\2(\d\d)(?!\d)")
_MONTH_BY_NAME = re.compile(r"(\d\d?)-([a-z]{3})-(\d\d(?:\d\d)?)(?!\d)")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")


def days_of(run: Run, parameter: str, times: Iterable[Any]) -> Days:
    """The parameter goes before the readings' own times."""
    if not run.given(parameter):
        days = sorted(filter(None, map(_day, set(times))))
        return (days[0], days[-1]) if days else ()
    if (day := _day(run.parameters[parameter])) is None:
        text = tr(
            "{title}: '{text}' is no date. Write it as 2025-05-31.",
            title=run.title(parameter),
            text=run.text(parameter),
        )
        raise InputError(text)
    return day, day


def days_text(days: Days) -> str:
    return " – ".join(dict.fromkeys(map(date.isoformat, days)))


def check_order(run: Run, first: Days, second: Days) -> None:
    if not (first and second):
        return
    dates = {"first": days_text(first), "second": days_text(second)}
    if second[0] < first[0] and second[1] <= first[0]:
        text = tr(
            "The epochs are swapped: the first is from {first}, and the second from {second}. "
            "Swap them, or give the dates if the readings' own are wrong.",
            **dates,
        )
        raise InputError(text)
    if second[0] < first[1]:
        run.warn(tr("The epochs overlap in time: {first} and {second}.", **dates))


def _day(value: Any) -> date | None:
    """None also where the order of day and month would be a guess."""
    if isinstance(value, (QDate, QDateTime)):
        value = value.toString(Qt.DateFormat.ISODate)
    text = str(value).strip().lower()
    with suppress(ValueError):
        if found := _YEAR_FIRST.match(text):
            return date(int(found[1]), int(found[3]), int(found[4]))
        if found := _MONTH_BY_NAME.match(text):
            year = datetime.strptime(found[3][-2:], "%y").year
            return date(year, _MONTHS.index(found[2]) + 1, int(found[1]))
    return None
