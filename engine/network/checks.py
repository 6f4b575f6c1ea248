"""The path by which scripts for release 0.1.0 import `hmk.checks`."""

from .hmk.checks import (
    Check,
    CheckedObservations,
    check_lines,
    check_observations,
    is_line_network,
    judge_checks,
)

__all__ = [
    "Check",
    "CheckedObservations",
    "check_lines",
    "check_observations",
    "is_line_network",
    "judge_checks",
]
