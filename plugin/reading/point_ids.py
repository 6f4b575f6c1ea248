"""Joins ids that are numbers in one layer and text in another, such as 7 and 007."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from weakref import WeakKeyDictionary

from ...engine import InputError
from ...engine.errors import listed
from ...engine.messages import tr
from ..framework.run import Run

_NUMERAL = re.compile(r"\+?(\d+)(?:[.,](\d+))?", re.ASCII)


@dataclass
class _Number:
    """The ids that have one numeric value. `name` is the first, which all come to be called."""

    name: str
    stored_as_number: bool = False
    twins_in_one_layer: bool = False
    texts: dict[str, str] = field(default_factory=dict)


class IdMatcher:
    """Remembers the ids of one run's layers. The layer read first decides the spelling."""

    def __init__(self) -> None:
        self._numbers: dict[str, _Number] = {}
        self._all_plain = True

    def match(self, run: Run, title: str, ids: Iterable[tuple[str, bool]]) -> dict[str, str]:
        """New names for a layer's ids. Each is given with whether it is stored as a number."""
        groups: dict[str, dict[tuple[str, bool], None]] = defaultdict(dict)
        for text, is_number in run.progress.checking(ids):
            if value := _value(text):
                groups[value][text, is_number] = None
        all_plain = all(text == value for value, group in groups.items() for text, _ in group)
        renamed, apart = {}, []
        for value, group in run.progress.checking(groups.items()):
            spellings = list(dict.fromkeys(text for text, _ in group))
            number = self._numbers.setdefault(value, _Number(spellings[0]))
            is_new = bool(number.texts) and not set(spellings) & set(number.texts)
            number.twins_in_one_layer |= len(spellings) > 1
            number.stored_as_number |= any(is_number for _, is_number in group)
            number.texts.update({text: title for text, is_number in group if not is_number})
            if number.stored_as_number and len(number.texts) > 1:
                raise InputError(
                    tr(
                        "{title}: the id {value} is stored as a number, so it can mean any of "
                        "{names}. Store the ids as text in all layers, spelled alike.",
                        title=title,
                        value=value,
                        names=listed(
                            tr("{text} (in {owner})", text=text, owner=owner)
                            for text, owner in number.texts.items()
                        ),
                    ),
                    number.texts,
                )
            others = [text for text in spellings if text != number.name]
            # A CSV file from a spreadsheet has text only, but no zeros are left in its ids.
            through_spreadsheet = (
                not number.twins_in_one_layer
                and len(number.texts) == 2
                and (all_plain or self._all_plain)
                and value in number.texts
            )
            if number.stored_as_number or through_spreadsheet:
                renamed.update(dict.fromkeys(others, number.name))
            elif is_new:
                apart += [tr("{text} and {name}", text=text, name=number.name) for text in others]
        self._all_plain &= all_plain
        if renamed:
            pairs = listed((f"{text} = {name}" for text, name in renamed.items()), 30)
            run.warn(
                tr("{title}: these ids were matched as numbers: {pairs}.", title=title, pairs=pairs)
            )
        if apart:
            run.warn(
                tr(
                    "{title}: these ids are equal as numbers, but are text in both layers and "
                    "count as different: {names}.",
                    title=title,
                    names=listed(apart, 30),
                )
            )
        return renamed


_MATCHERS: WeakKeyDictionary[Run, dict[str, IdMatcher]] = WeakKeyDictionary()


def matcher_of(run: Run, what: str) -> IdMatcher:
    """`what` keeps the ids of points and of observations apart."""
    return _MATCHERS.setdefault(run, {}).setdefault(what, IdMatcher())


def share_point_ids(run: Run, other: Run) -> None:
    """The `other` run's points get the spellings of this one's."""
    _MATCHERS.setdefault(other, {})["points"] = matcher_of(run, "points")


def _value(text: str) -> str:
    """The text as a spreadsheet would show it, or nothing if it is not a number."""
    match = _NUMERAL.fullmatch(text)
    if not match:
        return ""
    return f"{match[1].lstrip('0') or '0'}.{(match[2] or '').rstrip('0')}".rstrip(".")
