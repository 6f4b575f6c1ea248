"""Simulation of a network that is not yet measured."""

from .design import Simulation, sessions_needed, simulate
from .sights import neighbours_within, planned_observations

__all__ = [
    "Simulation",
    "neighbours_within",
    "planned_observations",
    "sessions_needed",
    "simulate",
]
