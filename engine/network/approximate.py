"""The path by which scripts for release 0.1.0 import `solve.approximate`."""

from .solve.approximate import approximate_coordinates

__all__ = ["approximate_coordinates"]
