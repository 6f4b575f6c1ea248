"""Least-squares adjustment of control networks. The names here are the public interface."""

from .adjustment import adjust
from .analysis.estimates import Estimate
from .analysis.results import AdjustedObservations, AdjustedPoints, Adjustment
from .hmk.checks import Check, CheckedObservations, check_observations
from .hmk.planning import Simulation, simulate
from .hmk.sequence import Decisions, Sequence, hmk_sequence
from .input.settings import Settings
from .input.tables import Baselines, Covariances, Network, Observations, Points
from .model.ground import Ground
from .model.instruments import INSTRUMENT_CLASSES, Instrument
from .solve.datum import NoDatumError
from .solve.start import NoFitError

__all__ = [
    "INSTRUMENT_CLASSES",
    "AdjustedObservations",
    "AdjustedPoints",
    "Adjustment",
    "Baselines",
    "Check",
    "CheckedObservations",
    "Covariances",
    "Decisions",
    "Estimate",
    "Ground",
    "Instrument",
    "Network",
    "NoDatumError",
    "NoFitError",
    "Observations",
    "Points",
    "Sequence",
    "Settings",
    "Simulation",
    "adjust",
    "check_observations",
    "hmk_sequence",
    "simulate",
]
