"""The choices of an adjustment."""

from __future__ import annotations

from dataclasses import dataclass, field

from ...errors import InputError
from ...messages import tr
from ..model.ground import Ground
from ..model.instruments import Instrument
from ..model.unknowns import CHOICES

REWEIGHTINGS = ("none", "u0", "groups")


@dataclass(frozen=True)
class Settings:
    """`free` turns fixed and weighted points into datum points. `snooping` excludes observations
    one by one while |w| exceeds `exclusion_limit`. Without `ground`, the frame is Cartesian.

    `reweighting` is "none", "u0" (all uncertainties times u0) or "groups" (variance components).
    `distance_scale` multiplies distances and baselines. `trivial_correction` weights each session
    by its non-trivial baselines. `estimate` names further unknowns: "additive_constant",
    "scale", "refraction" and "baselines" (their scale and rotations). `robust` lowers the weights
    of large residuals instead of excluding them, as a way of looking at a network.

    `add_centring` adds the instrument's centring and antenna height to the baselines' given
    covariances. `on_ground` says that the observations are not reduced although there is no
    `ground`, so that a verdict fails if that matters. `keep` has the obs_id of what data snooping
    may not exclude; it is still tested.
    """

    free: bool = False
    snooping: bool = False
    exclusion_limit: float = 3.0
    instrument: Instrument = field(default_factory=Instrument)
    ground: Ground | None = None
    reweighting: str = "none"
    distance_scale: float = 1.0
    trivial_correction: bool = True
    estimate: tuple[str, ...] = ()
    robust: bool = False
    add_centring: bool = False
    on_ground: bool = False
    keep: tuple[str, ...] = ()

    def __post_init__(self) -> None:
        asked = (self.estimate,) if isinstance(self.estimate, str) else tuple(self.estimate)
        object.__setattr__(self, "estimate", asked)
        kept = (self.keep,) if isinstance(self.keep, str) else tuple(self.keep)
        object.__setattr__(self, "keep", kept)
        if not set(asked) <= set(CHOICES):
            raise InputError(tr("What can be estimated is {names}.", names=", ".join(CHOICES)))
        if self.reweighting not in REWEIGHTINGS:
            raise InputError(
                tr("The reweighting must be one of {names}.", names=", ".join(REWEIGHTINGS))
            )
        if not 0.9 < self.distance_scale < 1.1:
            raise InputError(tr("The scale of the distances must be a factor near 1."))
        if not self.exclusion_limit >= 1:
            raise InputError(tr("The limit for exclusion must be at least 1."))
