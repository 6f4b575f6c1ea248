"""A result's findings and estimates among the verdicts, and what the user can do with them."""

from __future__ import annotations

import json
from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Callable

from ...plugin.host.language import local
from ...plugin.job.choices import EXCLUDED, RELEASED
from ...plugin.writing.rows import FEATURE_ID, Row
from ..common.runner import Step
from ..common.widgets import Action
from ..job.decision_list import question_about
from ..job.verdicts import ESTIMATED, Entry
from .corrections import correction_of
from .readings import as_read, named_rows
from .remedies import FITTED, remedy

if TYPE_CHECKING:
    from .page import NetworkPage


def entries_of(page: NetworkPage, step: Step) -> list[Entry]:
    findings = [
        Entry(
            row["outcome"],
            row["text"],
            row["remedy"] if row["status"] == "remains" else f"{row['remedy']} {row['done']}",
            (row["label"], partial(_show, page, row)),
            tuple(_offers(page, row)),
        )
        for row in step.rows("OUT_FINDINGS")
    ]
    return findings + [Entry(ESTIMATED, row["text"]) for row in step.rows("OUT_PARAMETERS")]


def _offers(page: NetworkPage, finding: Row) -> Iterator[Action]:
    if finding["correction"]:
        yield local("Accept the correction…"), partial(_correct, page, finding)
    if finding["to_estimate"]:
        yield local("Estimate it"), partial(_estimate, page, int(finding["to_estimate"]))
    if finding["cause"] == "control_point" and finding["status"] != RELEASED:
        name, *others = json.loads(finding["point_ids"])
        yield local("Release {id}…", id=name), partial(_release, page, name)
        if others:
            yield remedy(page, FITTED)
    elif json.loads(finding["obs_ids"]) and not finding["to_estimate"]:
        if finding["status"] == EXCLUDED:
            yield local("Keep…"), partial(_decide, page, finding, page.ticks.keep)
        elif finding["status"] == "remains":
            yield local("Exclude…"), partial(_decide, page, finding, page.ticks.exclude)


def _show(page: NetworkPage, finding: Row) -> None:
    sights = named_rows(page.rows_of("OUT_OBSERVATIONS"), json.loads(finding["obs_ids"]))
    layers = [
        (page.layer("OUT_OBSERVATIONS"), sights.column(FEATURE_ID).tolist()),
        (page.layer("OUT_FINDINGS"), [finding[FEATURE_ID]]),
    ]
    page.place.link.show_together([one for one in layers if one[0] is not None])
    if not finding["shown_at"]:
        page.notice.say(local("Its points have no position, so the map cannot show it."))


def _correct(page: NetworkPage, finding: Row) -> None:
    if page.result is None or not page.is_for_chosen_layers():
        return
    decision = correction_of(finding, page.result.step, page.choices)
    if decision.subject["correction"] in (
        d.subject["correction"] for d in page.choices.corrections()
    ):
        _say_decided(page)
    else:
        page.ask_reason(question_about(decision), decision)


def _decide(page: NetworkPage, finding: Row, decide: Callable[[list[Row]], None]) -> None:
    if page.result is not None:
        decide(list(as_read(page.result.step, json.loads(finding["obs_ids"]))))


def _estimate(page: NetworkPage, option: int) -> None:
    page.run_with(ESTIMATE=sorted({*page.choices.values.get("ESTIMATE", ()), option}))


def _release(page: NetworkPage, name: str) -> None:
    if name in page.choices.decided(RELEASED):
        _say_decided(page)
    else:
        page.ticks.release(name)


def _say_decided(page: NetworkPage) -> None:
    page.notice.say(local("That is decided already. Run again, or undo it under Decisions."))
