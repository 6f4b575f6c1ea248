"""Checks of the observations before an adjustment, and of its lines afterwards."""

from .outcome import Check, judge_checks
from .run import CheckedObservations, check_lines, check_observations, is_line_network

__all__ = [
    "Check",
    "CheckedObservations",
    "check_lines",
    "check_observations",
    "is_line_network",
    "judge_checks",
]
