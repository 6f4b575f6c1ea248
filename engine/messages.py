"""Text for users. It reads as English, and remembers its template so that it can be translated."""

from __future__ import annotations

from collections.abc import Iterable
from functools import reduce
from typing import Any, Callable

Translator = Callable[[str], str]
# From a template and its sense to the translation, or to "" if there is none.
Lookup = Callable[[str, str], str]


class Message(str):
    """A `str` that can be worded anew. Pieces glued on with + or an f-string make it plain text."""

    template: str
    values: dict[str, Any]
    sense: str
    case: Translator | None

    def __new__(
        cls, template: str, values: dict[str, Any], sense: str = "", case: Translator | None = None
    ) -> Message:
        shown = {n: _Decimal(v, ".") if isinstance(v, float) else v for n, v in values.items()}
        message = super().__new__(cls, _render(template, shown, case))
        message.template, message.values = template, values
        message.sense, message.case = sense, case
        return message

    def __str__(self) -> str:
        return self

    def __getnewargs__(self) -> tuple[Any, ...]:
        return self.template, self.values, self.sense, self.case


class Digits(str):
    """Formatted numbers and nothing else, so that each point in it is a decimal point.

    It is much cheaper than a message, for the cells of long tables.
    """

    __slots__ = ()

    def __str__(self) -> str:
        return self


def tr(template: str, sense: str = "", /, **values: Any) -> str:
    """A message from a literal template, with `str.format` fields for the values.

    `sense` tells apart texts that are alike in English alone.
    """
    return Message(template, values, sense)


def filled(blank: str, /, **values: Any) -> str:
    """Gives its values to a message that `tr` made without them."""
    return Message(blank, values)


def numeral(value: float, spec: str, unit: str = "") -> str:
    """A number and its unit as a message, which an f-string is not."""
    return Message(f"{{_0:{spec}}} {unit}".rstrip(), {"_0": value})


def plus_minus(value: float, u: float, decimals: int, unit: str = "") -> str:
    return joined(" ± ", [numeral(value, f"+.{decimals}f"), numeral(u, f".{decimals}f", unit)])


def joined(separator: str, parts: Iterable[object]) -> str:
    """Like `str.join`, but the messages among the parts can still be translated."""
    values = {f"_{number}": part for number, part in enumerate(parts)}
    return Message(separator.join(f"{{{name}}}" for name in values), values)


def joined_by_and(parts: Iterable[str]) -> str:
    def both(first: str, second: str) -> str:
        return tr("{first} and {second}", first=first, second=second)

    texts = list(parts)
    return reduce(both, texts) if texts else ""


def capitalised(text: str) -> str:
    """With a capital first letter, in every language."""
    return Message("{_0}", {"_0": text}, case=str.upper)


def uncapitalised(text: str) -> str:
    return Message("{_0}", {"_0": text}, case=str.lower)


def worded(text: str, lookup: Lookup, mark: str = ".") -> str:
    """A message in another language, with `mark` before the decimals of its numbers.

    Plain text, such as a user's own or a point's id, stays as it is.
    """
    if isinstance(text, Digits):
        return text.replace(".", mark)
    if not isinstance(text, Message):
        return text
    values = {
        name: _Decimal(value, mark) if isinstance(value, float) else worded(value, lookup, mark)
        for name, value in text.values.items()
    }
    return _render(lookup(text.template, text.sense) or text.template, values, text.case)


class _Decimal:
    def __init__(self, value: float, mark: str) -> None:
        self._value, self._mark = value, mark

    def __format__(self, spec: str) -> str:
        text = format(self._value, spec)
        # What rounds to zero has no sign.
        if text == format(-0.0, spec):
            text = format(0.0, spec)
        return text.replace(".", self._mark)


def _render(template: str, values: dict[str, Any], case: Translator | None) -> str:
    text = template.format(**values) if values else template
    return case(text[:1]) + text[1:] if case else text
