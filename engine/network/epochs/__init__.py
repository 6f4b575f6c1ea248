"""Which points have moved between two epochs of a network. The names here are the interface."""

from .compare import compare_epochs
from .epoch import EpochError
from .reference import Reference
from .result import Comparison, Displacements

__all__ = ["Comparison", "Displacements", "EpochError", "Reference", "compare_epochs"]
