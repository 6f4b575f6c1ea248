"""What the panel calls the codes in the layers."""

from __future__ import annotations

from html import escape

from ...engine.messages import tr
from ...plugin.host.language import translated

TYPES = {
    "direction": tr("Direction"),
    "angle": tr("Angle"),
    "azimuth": tr("Azimuth"),
    "distance": tr("Distance"),
    "slope_distance": tr("Slope distance"),
    "zenith": tr("Zenith angle"),
    "height_difference": tr("Height difference"),
    "delta_north": tr("North difference"),
    "delta_east": tr("East difference"),
    "north": tr("North"),
    "east": tr("East"),
    "height": tr("Height"),
    "baseline_x": tr("Baseline X"),
    "baseline_y": tr("Baseline Y"),
    "baseline_z": tr("Baseline Z"),
}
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


def word(words: dict, code: str) -> str:
    """A code that has no word, such as dx, is shown as it is."""
    return translated(words.get(code, code))


def tooltip(text: str) -> str:
    """Qt reads a tooltip as HTML if it looks like it, so the user's text is escaped."""
    return f"<p>{escape(text)}</p>"
