"""Approximate coordinates for the points that have none."""

from .placement import approximate_coordinates

__all__ = ["approximate_coordinates"]
