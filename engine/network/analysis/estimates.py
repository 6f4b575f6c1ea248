"""The estimated parameters, each with its uncertainty and a test of its significance."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import special

from ...messages import tr
from ..input.indexed import IndexedNetwork
from ..input.parameters import NO_POINT
from ..solve.solver import Solution
from .reliability import ALPHA, FLAG_LIMIT


@dataclass(frozen=True)
class Estimate:
    """`value` and `u` are in metres, radians or as a ratio; `unit`, of `unit_size`, is for showing
    them. It is `significant` if it lies over `t_limit` times u from what is `assumed` without it.
    """

    name: str
    title: str
    instrument: str
    value: float
    u: float
    unit: str
    unit_size: float
    assumed: float
    t_limit: float

    @property
    def t(self) -> float:
        return abs(self.value - self.assumed) / self.u if self.u else 0.0

    @property
    def significant(self) -> bool:
        return self.t > self.t_limit


def estimates(solution: Solution, u0: float | None) -> tuple[Estimate, ...]:
    """Student's test at a risk of 5 %. Like the points' uncertainties, u is scaled by u0."""
    equations = solution.problem.equations
    network, parameters = equations.network, equations.shared_parameters
    columns = equations.parameter_columns[parameters]
    u = np.sqrt(solution.cofactors.entries(columns, columns)) * (1.0 if u0 is None else u0)
    limit = FLAG_LIMIT if u0 is None else float(special.stdtrit(solution.dof, 1 - ALPHA / 2))
    found = []
    for parameter, own_u in zip(parameters.tolist(), u.tolist()):
        unknown = network.parameters.unknown_of(parameter)
        assumed = unknown.assumed(solution.problem.ground)
        found.append(
            Estimate(
                unknown.name,
                unknown.title,
                instrument_of(network, parameter),
                assumed + float(solution.parameters[parameter]),
                own_u,
                unknown.unit,
                unknown.unit_size,
                assumed,
                limit,
            )
        )
    return tuple(found)


def instrument_of(network: IndexedNetwork, parameter: int) -> str:
    if network.parameters.unknown_of(parameter).per != "instrument":
        return ""
    return network.observations.instrument[network.parameters.first_row[parameter]]


def with_instrument(title: str, instrument: str) -> str:
    if not instrument:
        return title
    return tr("{title} of {instrument}", title=title, instrument=instrument)


def not_estimated(solution: Solution) -> list[str]:
    """The names of what was asked for and is left out."""
    equations = solution.problem.equations
    network = equations.network
    shared = np.flatnonzero(network.parameters.owner == NO_POINT)
    names = [
        block.unknown.title
        for block in network.parameters.blocks
        if block.unknown.choice and block.span.start == block.span.stop
    ]
    return names + [
        with_instrument(network.parameters.unknown_of(one).title, instrument_of(network, one))
        for one in np.setdiff1d(shared, equations.parameters).tolist()
    ]
