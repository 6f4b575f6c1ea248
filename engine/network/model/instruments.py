"""Standard uncertainties from the instrument models of HMK."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...messages import tr
from ...units import KM, MGON, MM, PPM


@dataclass(frozen=True)
class Instrument:
    """Standard uncertainties in metres and radians. The defaults are class T3.

    `direction` and `zenith` are for one full set, and `distance_scale` is a ratio. `levelling`
    is for a double run of 1 km; `single_run` says that each line was levelled one way only.
    The `gnss_` values and `antenna` height are the standard model for baselines.
    """

    direction: float = 0.6 * MGON
    zenith: float = 0.6 * MGON
    distance: float = 2 * MM
    distance_scale: float = 3 * PPM
    centring: float = 2 * MM
    levelling: float = 2 * MM
    single_run: bool = False
    gnss_horizontal: float = 3 * MM
    gnss_horizontal_scale: float = 0.5 * PPM
    gnss_vertical: float = 5 * MM
    gnss_vertical_scale: float = 0.5 * PPM
    antenna: float = 2 * MM

    def __post_init__(self) -> None:
        for name, value in vars(self).items():
            if not 0 <= value < np.inf:
                raise InputError(tr("The instrument's '{name}' must be 0 or more.", name=name))

    def distance_u(self, length: np.ndarray) -> np.ndarray:
        """HMK-TR 2018:3 (4.1). More sets do not lower it, since they repeat the same errors."""
        return np.hypot(self.distance + self.distance_scale * length, self.centring)

    def direction_u(self, length: np.ndarray, sets: np.ndarray) -> np.ndarray:
        """HMK-TR 2018:3 (4.2)."""
        return np.hypot(self.direction / np.sqrt(sets), self.centring / length)

    def zenith_u(self, length: np.ndarray, sets: np.ndarray) -> np.ndarray:
        """As (4.2), with the centring standing for the measured instrument and target heights."""
        return np.hypot(self.zenith / np.sqrt(sets), self.centring / length)

    def levelling_u(self, length: np.ndarray) -> np.ndarray:
        """HMK Stommätning 2024, C.1.3."""
        return self.levelling * np.sqrt(length / KM * (2 if self.single_run else 1))

    def baseline_u(self, length: np.ndarray) -> np.ndarray:
        """North, east and up (C.1.5). North and east share the horizontal variance equally."""
        horizontal = (self.gnss_horizontal + self.gnss_horizontal_scale * length) / np.sqrt(2)
        vertical = self.gnss_vertical + self.gnss_vertical_scale * length
        return np.hypot(np.column_stack([horizontal, horizontal, vertical]), self.setup_u)

    @property
    def setup_u(self) -> np.ndarray:
        """What the two set-ups of a baseline add to it north, east and up."""
        return np.array([self.centring, self.centring, self.antenna])


# The total-station classes of SIS-TS 21143:2016.
INSTRUMENT_CLASSES = {
    "T1": Instrument(0.15 * MGON, 0.15 * MGON, 1 * MM, 1 * PPM),
    "T2": Instrument(0.3 * MGON, 0.3 * MGON, 1 * MM, 2 * PPM),
    "T3": Instrument(0.6 * MGON, 0.6 * MGON, 2 * MM, 3 * PPM),
    "T4": Instrument(2 * MGON, 2 * MGON, 5 * MM, 5 * PPM),
}
