"""The buttons beside verdicts, warnings and errors. A message is known by a part of its English
template, so that the language does not matter.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial
from typing import TYPE_CHECKING

from ...engine.messages import Message
from ...engine.verdict import PASSED
from ...plugin.host.language import local, translated
from ...plugin.job.choices import FIXED, FREE, HMK, SIMULATE
from ...plugin.job.file import MEASURED
from ...plugin.network.parameters import CURVED, EXCLUDING
from ..common.runner import Step
from ..common.widgets import Action

if TYPE_CHECKING:
    from .page import NetworkPage

LOOSE_PART, BAD_ROW = "connect them to the rest", "{title}, row {row}"
OPEN_AXES = "the first coordinate, can be north"
WEIGHTS, CRS, GO_FREE, GO_FIXED, FITTED, CURVE, GEOID, LEVEL, MEANS, SNOOP, PLAN = range(11)
# These only lead to a place in the panel.
KNOWN, CHECKS, ROWS, UNCHECKED, POINTS = range(11, 16)
_BY_GROUP = 2

REMEDIES = {
    "Gross errors, or too small a priori u": (WEIGHTS,),
    "The a priori u are too large": (WEIGHTS,),
    "times as much as their uncertainties allow": (WEIGHTS,),
    "Level III: |w| above 3": (SNOOP, ROWS),
    "Level {numeral}: |w| below": (ROWS,),
    "Flagged: |w| above": (ROWS,),
    "Unchecked observations": (UNCHECKED,),
    "cannot tell apart the suspects": (ROWS,),
    "Undetermined points": (POINTS,),
    "do not determine the {what}": (POINTS,),
    "is barely determined": (POINTS,),
    "end far from their given coordinates": (KNOWN,),
    "Redundancy k": (PLAN,),
    "look like a map projection's": (CRS,),
    "lie outside the area of": (CRS,),
    "is not a projection of a modern": (CRS,),
    "is a geographic CRS": (CRS,),
    "has no datum": (KNOWN,),
    "determine none of the new points": (GO_FIXED, GO_FREE),
    "choose the free datum": (GO_FREE,),
    "are given to place the free network": (KNOWN,),
    "Too few control points to test": (KNOWN,),
    "known heights are whole metres": (KNOWN,),
    "has control points of its own": (KNOWN,),
    "these known points are not used": (KNOWN,),
    "none of its points is in the readings": (KNOWN,),
    "has other coordinates for": (KNOWN,),
    "Fit: control points in": (POINTS, FITTED),
    "Connection: u0": (FITTED,),
    "Curvature and refraction are neglected": (CURVE,),
    "No geoid is given, so its height": (GEOID,),
    "No geoid is given, so all heights": (GEOID,),
    "give heights or a mean height": (LEVEL,),
    "as if it lay at sea level": (LEVEL,),
    "Adjust their means": (MEANS,),
    "contradict their repeats": (CHECKS,),
}


def says(text: object, part: str) -> bool:
    """Whether the message, or one within it, has this in its template."""
    if not isinstance(text, Message):
        return False
    return part in text.template or any(says(one, part) for one in text.values.values())


def for_problem(page: NetworkPage, *texts: str) -> tuple[Action, ...]:
    found = (kinds for part, kinds in REMEDIES.items() if any(says(text, part) for text in texts))
    return _offered(page, dict.fromkeys(kind for kinds in found for kind in kinds))


def for_error(page: NetworkPage, step: Step) -> tuple[Action, ...]:
    problem, named, job = step.kept.problem, set(step.kept.problem_ids), page.job.stored
    offers = for_problem(page, problem)
    for part, field, title in (
        (LOOSE_PART, "from_id", local("Leave that part out…")),
        (BAD_ROW, "obs_id", local("Exclude…")),
    ):
        if job is not None and says(problem, part):
            rows = [row for name in MEASURED for row in job.tables[name] if row.get(field) in named]
            if part == BAD_ROW and rows and rows[0].get("from_id") == rows[0].get("to_id"):
                # A sight has several rows, and the run has only named the first.
                own = job.tables["observations"]
                rows = [row for row in own if row.get("from_id") == row.get("to_id")] or rows
            offers += ((title, partial(page.ticks.exclude_unadjusted, rows)),) * bool(rows)
    return offers


def for_result(page: NetworkPage, step: Step) -> dict[str, tuple[Action, ...]]:
    """While a mistake is left, it is the reason for u0, and new weights would only hide it."""
    hides = step.rows("OUT_FINDINGS").among("status", {"remains"}).any()
    buttons = {translated(text): for_problem(page, text) for text in step.kept.warnings}
    for verdict in (one for one in step.kept.verdicts if one.outcome != PASSED):
        if not (hides and says(verdict.comment, "Gross errors, or too small")):
            buttons[translated(verdict.check)] = for_problem(page, verdict.check, verdict.comment)
    return buttons


def remedy(page: NetworkPage, kind: int) -> Action:
    run, steps = page.run_with, page.steps
    asks_crs = partial(steps.enter, page.known) if page.choices.file else partial(_ask, page, "CRS")
    return {
        WEIGHTS: (local("Rescale the weights"), partial(run, WEIGHTS=_BY_GROUP)),
        CRS: (local("Set the CRS"), asks_crs),
        GO_FREE: (local("Adjust free"), partial(run, FREE)),
        GO_FIXED: (local("Adjust fixed"), partial(run, FIXED)),
        FITTED: (local("Use the fitted free network"), partial(run, HMK, FINAL=1)),
        KNOWN: (local("Known points"), partial(steps.enter, page.known)),
        CURVE: (local("Use the curved earth"), partial(run, LOCAL_FRAME=CURVED)),
        GEOID: (local("Give the geoid height"), partial(_ask, page, "GEOID_HEIGHT")),
        LEVEL: (local("Give a mean height"), partial(_ask, page, "MEAN_HEIGHT")),
        MEANS: (local("Adjust the means"), partial(run, MEANS=True)),
        CHECKS: (local("Checks"), partial(steps.enter, page.checks)),
        ROWS: (local("Show"), partial(_show, page, kind)),
        UNCHECKED: (local("Show"), partial(_show, page, kind)),
        POINTS: (local("Show"), partial(_show, page, kind)),
        SNOOP: (local("Exclude one by one"), partial(run, SNOOPING=EXCLUDING)),
        PLAN: (local("Plan more sights"), partial(run, SIMULATE)),
    }[kind]


def _offered(page: NetworkPage, kinds: Iterable[int]) -> tuple[Action, ...]:
    """Not what is done already, or cannot be."""
    mode, values = page.chosen_mode(), page.choices.values
    is_spent = {
        WEIGHTS: values.get("WEIGHTS") == _BY_GROUP,
        GO_FREE: mode in (FREE, SIMULATE),
        GO_FIXED: mode != HMK,
        FITTED: mode == HMK and values.get("FINAL") == 1,
        SNOOP: values.get("SNOOPING", EXCLUDING * (mode == HMK)) == EXCLUDING,
        PLAN: bool(page.choices.file) or mode == SIMULATE,
        MEANS: mode in (HMK, SIMULATE) or bool(values.get("MEANS")),
    }
    return tuple(remedy(page, kind) for kind in kinds if not is_spent.get(kind))


def _ask(page: NetworkPage, setting: str) -> None:
    page.steps.show_step(page.adjusting)
    page.open_tab(page.form)
    if setting in page.form.editors:
        page.form.point_at(setting)


def _show(page: NetworkPage, kind: int) -> None:
    """The first row of its kind, or else the worst."""
    table = page.points if kind == POINTS else page.observations
    page.open_tab(table)
    status = "unchecked" if kind == UNCHECKED else "flagged"
    found = table.rows.rows.among("status", {status, "undetermined"}).nonzero()[0].tolist()
    table.selectRow(found[0] if found else 0)
