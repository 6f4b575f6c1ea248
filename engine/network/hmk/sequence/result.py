"""What goes into the HMK sequence as decisions, and what comes out."""

from __future__ import annotations

from dataclasses import dataclass, field

from ....messages import tr
from ....verdict import FAILED, WARNING, Verdict
from ...analysis.diagnosis.findings import Finding
from ...analysis.judging.conclusion import Conclusion, conclusion_of
from ...analysis.results import Adjustment
from ..checks import Check
from ..checks.closures import SuspectLine
from .control_fit import ControlFit


@dataclass(frozen=True)
class Decisions:
    """What HMK leaves to the client.

    `fitted` makes the fitted free network the result, with its measured scale.
    `by_lines` chooses misclosures (True) or
    free and fit (False) as the test; None decides from the network.
    """

    release: bool = True
    rescale: bool = True
    fitted: bool = False
    by_lines: bool | None = None


@dataclass(frozen=True, eq=False)
class Sequence:
    """`final` is the result, and `ending` says which it is: "fixed", "fitted" or "free".

    A step that was not taken is None or empty. `distance_scale` is what distances were scaled by.
    `findings` holds those of all the steps. The adjustments are of means, which have the obs_id of
    their first reading; `readings` gives those of all. `repeats` are the checks among them.
    """

    final: Adjustment
    ending: str
    decisions: Decisions
    verdicts: tuple[Verdict, ...]
    advice: str
    warnings: tuple[str, ...]
    free: Adjustment | None = None
    control: ControlFit | None = None
    fixed: Adjustment | None = None
    distance_scale: float = 1.0
    before: tuple[Check, ...] = ()
    suspects: tuple[SuspectLine, ...] = ()
    after: tuple[Check, ...] = ()
    findings: tuple[Finding, ...] = ()
    repeats: tuple[Check, ...] = ()
    readings: dict[str, tuple[str, ...]] = field(default_factory=dict)

    @property
    def conclusion(self) -> Conclusion:
        own = conclusion_of(self.final, self.verdicts, self.findings)
        if self.ending == "free" and own.outcome != FAILED:
            headline = tr("The network has a shape, but too few control points to place it.")
            return Conclusion(WARNING, headline, own.reason)
        return own
