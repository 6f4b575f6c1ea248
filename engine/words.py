"""Codes as words. Layers and files hold a code as it is; a report or a message translates it."""

from __future__ import annotations

from .messages import Message, tr

# For the catalogue of translations. The kinds of observation list their own.
WORDS = (
    # The one group of variance components that is no kind's
    tr("all"),
    # Roles and statuses
    tr("new"),
    tr("fixed"),
    tr("weighted"),
    tr("datum"),
    tr("undetermined"),
    tr("ok"),
    tr("flagged"),
    tr("excluded"),
    tr("unchecked"),
    tr("stable"),
    tr("moved"),
    tr("released"),
    tr("warning"),
    tr("failed"),
    tr("suspect"),
    tr("hull"),
    tr("sliver"),
    tr("folded"),
    tr("seam"),
    tr("rigid"),
    tr("anchored"),
    tr("joined"),
    tr("relaxed"),
    # Checks
    tr("spread of directions"),
    tr("spread of zenith angles"),
    tr("faces of directions"),
    tr("faces of zenith angles"),
    tr("trigonometric height loop"),
    tr("trigonometric height between known points"),
    tr("repeated distance"),
    tr("repeated height difference"),
    tr("repeated baseline"),
    tr("distance from both ends"),
    tr("trigonometric height from both ends"),
    tr("baseline against distance"),
    tr("levelling loop"),
    tr("levelling between known points"),
    tr("levelling after adjustment"),
    tr("baselines loop"),
    tr("baselines between known points"),
    tr("baselines after adjustment"),
    tr("traverse angles loop"),
    tr("traverse angles between known points"),
    tr("traverse angles after adjustment"),
    tr("traverse position loop"),
    tr("traverse position between known points"),
    tr("traverse position after adjustment"),
    tr("line common to failed loops"),
    tr("known point common to failed routes"),
    # Components and motions
    tr("up"),
    tr("plane"),
    tr("position"),
    tr("rotation"),
    tr("scale"),
    tr("tilt"),
    # Parameters of fits
    tr("shift"),
    tr("shift north"),
    tr("shift east"),
    tr("scale north"),
    tr("scale east"),
    tr("shear"),
    tr("slope north"),
    tr("slope east"),
    tr("height shift"),
    tr("tilted plane"),
    # Units of angles
    tr("degrees"),
    tr("dms"),
)


_SPELLED_OUT = {"zenith": tr("zenith angle")}


def word(code: str) -> str:
    """The code as a message, with spaces for underscores. One with no translation reads so."""
    return _SPELLED_OUT.get(code) or Message(code.replace("_", " "), {})
