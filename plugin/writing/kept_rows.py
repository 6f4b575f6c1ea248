"""Lets the panel have the arrays behind its temporary layers, and its run's messages."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from ...engine.verdict import Verdict
    from .rows import Rows

# Not a parameter of any algorithm: the panel adds it to the values that it runs one with.
KEPT_ROWS = "STOMNAT_KEPT_ROWS"


class KeptRows:
    """A class of its own, since PyQt would copy a dict on its way to the algorithm."""

    def __init__(self) -> None:
        self.of_output: dict[str, Rows] = {}
        # As messages, by which the panel knows their remedies in any language.
        self.warnings: list[str] = []
        self.verdicts: list[Verdict] = []
        self.problem = ""
        self.problem_ids: tuple[str, ...] = ()
