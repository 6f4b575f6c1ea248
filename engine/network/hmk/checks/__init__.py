"""Checks of the observations before an adjustment, and of its lines afterwards."""

from .judging import judge_checks
from .outcome import Check
from .run import CheckedObservations, check_lines, check_observations, is_line_network

__all__ = [
    "Check",
    "CheckedObservations",
    "check_lines",
    "check_observations",
    "is_line_network",
    "judge_checks",
]
