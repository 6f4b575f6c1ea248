"""Azimuths and distances that are held exactly. Like fixed points, they can be blamed but stay."""

from __future__ import annotations

from dataclasses import replace

from ...errors import InputError
from ...messages import tr
from ..input.indexed import IndexedNetwork
from ..solve.solver import Solution
from .diagnosis.diagnose import Diagnosis
from .diagnosis.mistakes import Mistake
from .reliability import Reliability

# Only another held value, or fixed points, can check a held value this much.
_BOUND = 0.01


def sparing_held(diagnosis: Diagnosis, network: IndexedNetwork) -> Diagnosis:
    held, mistakes = network.held, []
    for one in diagnosis.mistakes:
        is_held = held[one.rows[one.rows < len(held)]].any()
        remedy = tr("It is held exactly. Check its value, or give it an uncertainty.")
        if is_held and len(one.rows) == 1:
            mistakes.append(Mistake(replace(one.finding, remedy=remedy)))
        else:
            mistakes.append(Mistake(one.finding) if is_held else one)
    return replace(diagnosis, mistakes=mistakes)


def check_held(solution: Solution, tests: Reliability) -> None:
    equations = solution.problem.equations
    network = equations.network
    bound = equations.rows[network.held[equations.rows] & (tests.k > _BOUND)]
    if len(bound):
        raise InputError(
            tr(
                "These have u = 0, but cannot be held exactly, since fixed points or other held "
                "values already determine them: {names}. Give them a u, or leave it empty.",
                names=network.describe(bound),
            ),
            network.observations.obs_id[bound],
        )
