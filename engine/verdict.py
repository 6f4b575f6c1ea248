"""The outcome of holding a figure against its limit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from .errors import listed
from .messages import joined, tr

PASSED = "passed"
WARNING = "warning"
FAILED = "failed"

_MOST_NAMED = 3


@dataclass(frozen=True)
class Verdict:
    """`outcome` is "passed", "warning" or "failed"; the rest is text for a reader."""

    check: str
    outcome: str
    value: str
    limit: str
    comment: str = ""

    @property
    def outcome_word(self) -> str:
        return {PASSED: tr("Passed"), WARNING: tr("Warning"), FAILED: tr("Failed")}[self.outcome]

    def sentence(self) -> str:
        head = tr(
            "{outcome}. {check}: {value} ({limit}).",
            outcome=self.outcome_word,
            check=self.check,
            value=self.value,
            limit=self.limit,
        )
        return joined(" ", [head, self.comment]) if self.comment else head

    def __str__(self) -> str:
        return self.sentence()


def failures_of(verdicts: Sequence[Verdict]) -> str:
    return tr("It fails these tests: {names}.", names=_named(verdicts, FAILED))


def remarks_on(verdicts: Sequence[Verdict]) -> str:
    names = _named(verdicts, WARNING)
    return tr("Read the warnings on: {names}.", names=names) if names else ""


def _named(verdicts: Sequence[Verdict], outcome: str) -> str:
    names = [tr("“{name}”", name=one.check) for one in verdicts if one.outcome == outcome]
    return listed(dict.fromkeys(names), _MOST_NAMED) if names else ""
