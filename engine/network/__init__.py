"""Least-squares adjustment of control networks. The names here are the public interface."""

from .adjustment import adjust
from .analysis.diagnosis import Finding
from .analysis.estimates import Estimate
from .analysis.judging.conclusion import Conclusion, conclusion_of
from .analysis.results import AdjustedObservations, AdjustedPoints, Adjustment
from .hmk.checks import Check, CheckedObservations, check_observations
from .hmk.planning import Simulation, simulate
from .hmk.sequence.run import Decisions, Sequence, hmk_sequence
from .input.corrections import Correction, apply_corrections
from .input.settings import Settings
from .input.tables import Baselines, Covariances, Network, Observations, Points
from .model.ground import Ground
from .model.instruments import INSTRUMENT_CLASSES, Instrument
from .solve.datum import NoDatumError
from .solve.misreadings import NoFitError

__all__ = [
    "INSTRUMENT_CLASSES",
    "AdjustedObservations",
    "AdjustedPoints",
    "Adjustment",
    "Baselines",
    "Check",
    "CheckedObservations",
    "Conclusion",
    "Correction",
    "Covariances",
    "Decisions",
    "Estimate",
    "Finding",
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
    "apply_corrections",
    "check_observations",
    "conclusion_of",
    "hmk_sequence",
    "simulate",
]
