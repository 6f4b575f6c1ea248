"""Lets the panel have the arrays behind its temporary layers, which are slow to read back."""

from __future__ import annotations

from typing import Any

# Not a parameter of any algorithm: the panel adds it to the values that it runs one with.
PARAMETER = "STOMNAT_KEPT_COLUMNS"


class KeptColumns:
    """By output and field, with NaN or None for NULL. Row 0 is the feature with id 1.

    A class of its own, since PyQt would copy a dict on its way to the algorithm.
    """

    def __init__(self) -> None:
        self.of_output: dict[str, dict[str, Any]] = {}
