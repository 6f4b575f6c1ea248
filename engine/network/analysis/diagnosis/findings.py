"""A mistake as it is told to the user."""

from __future__ import annotations

from dataclasses import dataclass

from ....messages import tr
from ....units import GON, MGON, MM, PPM
from ....verdict import FAILED, WARNING
from ...input.corrections import Correction

GROSS_ERROR = "gross_error"
FACE = "face"
SWAPPED_IDS = "swapped_ids"
WRONG_ID = "wrong_id"
ID_USED_TWICE = "id_used_twice"
REORIENTATION = "reorientation"
SETUP_HEIGHT = "setup_height"
CENTRING = "centring"
ADDITIVE_CONSTANT = "additive_constant"
SCALE = "scale"
REFRACTION = "refraction"
CONTROL_POINT = "control_point"

EXCLUDED, RELEASED, RESCALED, REMAINS = "excluded", "released", "rescaled", "remains"
UNIT_SIZES = {"": 1.0, "m": 1.0, "mm": MM, "ppm": PPM, "gon": GON, "mgon": MGON}
_WORDS = {
    GROSS_ERROR: tr("gross error"),
    FACE: tr("wrong face"),
    SWAPPED_IDS: tr("swapped ids"),
    WRONG_ID: tr("wrong id"),
    ID_USED_TWICE: tr("id used twice"),
    REORIENTATION: tr("turned circle"),
    SETUP_HEIGHT: tr("wrong set-up height"),
    CENTRING: tr("centring error"),
    ADDITIVE_CONSTANT: tr("additive constant"),
    SCALE: tr("scale error"),
    REFRACTION: tr("refraction"),
    CONTROL_POINT: tr("wrong control point"),
}


def cause_words(cause: str) -> str:
    return _WORDS.get(cause, cause)


@dataclass(frozen=True)
class Finding:
    """`estimate` is in metres, radians or as a ratio, and is shown in `unit`; None if it has none.

    `status` says what was done about it: "excluded", "released", "rescaled" or "remains". If the
    data leave it open, it is not `decided`, and `other_causes` has those of the other explanations.
    The user may accept its `correction`, or ask for `to_estimate` in `Settings.estimate`. `size`
    is the square root of its share of vᵀPv, which for one observation is |w|.
    """

    cause: str
    point_ids: tuple[str, ...]
    obs_ids: tuple[str, ...]
    estimate: float | None
    unit: str
    text: str
    remedy: str
    size: float
    status: str = REMAINS
    decided: bool = True
    other_causes: tuple[str, ...] = ()
    correction: Correction | None = None
    to_estimate: str = ""
    # Of a control point: whether it is its height that is wrong.
    in_height: bool = False

    @property
    def outcome(self) -> str:
        """A mistake that is known and dealt with is a warning, and any other fails."""
        return WARNING if self.decided and self.status != REMAINS else FAILED

    @property
    def shown_estimate(self) -> float | None:
        return None if self.estimate is None else self.estimate / UNIT_SIZES[self.unit]
