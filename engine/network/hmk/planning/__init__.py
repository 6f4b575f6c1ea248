"""Simulation of a network that is not yet measured."""

from .design import Simulation, simulate
from .sessions import plan_sessions, session_baselines, sessions_needed
from .sights import neighbours_within, planned_observations

__all__ = [
    "Simulation",
    "neighbours_within",
    "plan_sessions",
    "planned_observations",
    "session_baselines",
    "sessions_needed",
    "simulate",
]
