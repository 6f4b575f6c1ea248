"""The path by which scripts for release 0.1.0 import `hmk.planning`."""

from .hmk.planning import (
    Simulation,
    neighbours_within,
    planned_observations,
    sessions_needed,
    simulate,
)

__all__ = [
    "Simulation",
    "neighbours_within",
    "planned_observations",
    "sessions_needed",
    "simulate",
]
