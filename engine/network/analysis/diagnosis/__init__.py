"""Finds the mistakes in a network, and names their causes."""

from .findings import Finding

__all__ = ["Finding"]
