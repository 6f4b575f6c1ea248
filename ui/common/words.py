"""What the panel calls the codes in the layers."""

from __future__ import annotations

from html import escape
from typing import Callable, Union

from ...engine.messages import capitalised, tr
from ...engine.words import word as engine_word
from ...plugin.host.language import translated

Words = Union[dict, Callable[[str], str]]

STATUSES = {
    "ok": tr("Accepted"),
    "flagged": tr("Flagged"),
    "excluded": tr("Excluded"),
    "unchecked": tr("Unchecked"),
    "released": tr("Released"),
    "undetermined": tr("Undetermined"),
    "adjusted": tr("Adjusted"),
    "fixed": tr("Fixed"),
    "given": tr("Not observed"),
}
ROLES = {"new": tr("New"), "fixed": tr("Fixed"), "weighted": tr("Weighted"), "datum": tr("Datum")}
FIELDS = {
    "id": tr("Point id"),
    "north": tr("North"),
    "east": tr("East"),
    "h": tr("Height"),
    "role": tr("Role"),
    "h_role": tr("Role in height"),
    "u_n": tr("Uncertainty, north"),
    "u_e": tr("Uncertainty, east"),
    "u_h": tr("Uncertainty, height"),
    "type": tr("Type"),
    "from_id": tr("From"),
    "to_id": tr("To"),
    "value": tr("Value"),
    "obs_id": tr("Observation id"),
    "u": tr("Standard uncertainty"),
    "back_id": tr("Backsight"),
    "set_id": tr("Set of directions"),
    "n_sets": tr("Full sets"),
    "hi": tr("Instrument height"),
    "ht": tr("Target height"),
    "length_km": tr("Length (km)"),
    "enabled": tr("In use"),
    "note": tr("Note"),
    "instrument": tr("Instrument"),
    "obs_a": tr("First observation"),
    "obs_b": tr("Second observation"),
    "cov": tr("Covariance"),
    "session": tr("Session"),
}


def word(words: Words, code: str) -> str:
    """A code that has no word, such as dx, is shown as it is."""
    return words(code) if callable(words) else translated(words.get(code, code))


def type_word(code: str) -> str:
    """For any kind of observation that the engine has."""
    return translated(capitalised(engine_word(code)))


def role_words(roles: str) -> str:
    """Of one role, or of those in plane and height with a slash between."""
    return " / ".join(word(ROLES, role) for role in dict.fromkeys(roles.split("/")))


def when(moment: str) -> str:
    """An ISO time, to the minute."""
    return moment[:16].replace("T", " ")


def tooltip(text: str) -> str:
    """Qt reads a tooltip as HTML if it looks like it, so the user's text is escaped."""
    return f"<p>{escape(text)}</p>"
