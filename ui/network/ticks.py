"""The ticks in the result's tables, and the decisions that a click on one makes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from ...engine.errors import listed
from ...plugin.host.language import local, translated
from ...plugin.job.choices import EXCLUDED, IN_JOB, KEPT, RELEASED, SIGHT, Choices, Decision
from ..common.words import type_word
from ..job.decision_list import question_about
from ..tables.model import Row
from . import tables
from .exclusions import exclusion_kinds, exclusion_of, id_of
from .planning import sight_id
from .readings import readings_behind

if TYPE_CHECKING:
    from .page import NetworkPage

_ENDS = ("from_id", "to_id")


class Ticks:
    """`computed_with` has the kind and id of each decision that the result was computed with."""

    def __init__(self, page: NetworkPage) -> None:
        self._page = page
        self._decided: dict[str, dict[str, Decision]] = {}
        self._scale_ppm: float | None = None
        self.computed_with: set[tuple[str, str]] = set()
        self.planned = False

    def follow_decisions(self) -> None:
        self._decided = _by_kind(self._page.choices, self.planned)

    def follow_result(self, choices: Choices, planned: bool, scale_ppm: float | None) -> None:
        self.planned, self._scale_ppm = planned, scale_ppm
        kinds = _by_kind(choices, planned)
        self.computed_with = {(kind, name) for kind, names in kinds.items() for name in names}

    def of_observation(self, row: Row) -> bool:
        name = id_of(row)
        is_just_kept = name in self._decided[KEPT] and (KEPT, name) not in self.computed_with
        return self._tick(EXCLUDED, name, row["status"] != EXCLUDED or is_just_kept)

    def of_point(self, row: Row) -> bool | None:
        if not (tables.is_control(row) or (RELEASED, row["id"]) in self.computed_with):
            return None
        return self._tick(RELEASED, row["id"], row["status"] != RELEASED)

    def toggle_observation(self, row: Row) -> None:
        page = self._page
        readings = readings_behind(page.result.step, row) if page.result else [row]
        own = next(
            (self._decided[k] for k in (EXCLUDED, KEPT) if id_of(row) in self._decided[k]), {}
        )
        if sight := self._decided[SIGHT].get(sight_id(row["obs_id"])):
            page.undo(sight)
        elif own:
            page.undo(*(own[id_of(one)] for one in readings if id_of(one) in own))
        elif self.of_observation(row):
            self.exclude(readings)
        elif self.planned:
            page.notice.say(local("It is switched off in the layer itself."))
        else:
            self.keep(readings)

    def toggle_point(self, row: Row) -> None:
        page = self._page
        if decision := self._decided[RELEASED].get(row["id"]):
            page.undo(decision)
        elif self.of_point(row):
            self.release(row["id"])
        else:
            page.notice.say(local("The HMK sequence released it, since it was found wrong."))
            page.offers.offer(
                [(local("Hold all control points"), lambda: page.run_with(RELEASE=False))]
            )

    def exclude(self, readings: Sequence[Row]) -> None:
        if decisions := self._about(readings):
            row = readings[0]
            question = local(
                "Why is observation {id} excluded? {type} from {start} to {end}.",
                id=id_of(row),
                type=type_word("baseline" if row["baseline_id"] else row["type"]),
                start=row["from_id"] or "–",
                end=row["to_id"] or "–",
            )
            self._page.ask_reason(question, *decisions)

    def exclude_unadjusted(self, rows: Sequence[Row]) -> None:
        """A job's own rows, where the run has failed on them."""
        decisions = [
            Decision(EXCLUDED, IN_JOB, row["obs_id"], subject={n: row.get(n) for n in _ENDS})
            for row in rows
        ]
        question = local(
            "Why is {id} left out?", id=translated(listed(one.id for one in decisions))
        )
        self._page.ask_reason(question, *decisions)

    def keep(self, readings: Sequence[Row]) -> None:
        if decisions := [replace(one, kind=KEPT) for one in self._about(readings)]:
            self._page.ask_reason(question_about(decisions[0]), *decisions)

    def release(self, name: str) -> None:
        page = self._page
        if page.is_for_chosen_layers():
            question = local("Why is the control point {id} released?", id=name)
            page.ask_reason(question, Decision(RELEASED, page.choices.owner("POINTS"), name))

    def _about(self, readings: Sequence[Row]) -> list[Decision]:
        """An exclusion of each, and one for a baseline."""
        page, rows = self._page, {id_of(one): one for one in reversed(readings)}
        if not page.is_for_chosen_layers():
            return []
        own = reversed(rows.values())
        return [exclusion_of(one, page.choices, self.planned, self._scale_ppm) for one in own]

    def _tick(self, kind: str, name: str, in_use: bool) -> bool:
        """A row that the user has just taken back is ticked, though the result still lacks it."""
        return name not in self._decided[kind] and (in_use or (kind, name) in self.computed_with)


def _by_kind(choices: Choices, planned: bool) -> dict[str, dict[str, Decision]]:
    decided = {kind: choices.decided(kind) for kind in (RELEASED, SIGHT, KEPT)}
    return {**decided, EXCLUDED: choices.decided(*exclusion_kinds(planned))}
