"""Hypotheses about the instruments and the air."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...input.parameters import NO_POINT, number_parameters
from ...model.kinds import DISTANCE
from ...model.unknowns import CHOICES
from .basis import Basis
from .findings import ADDITIVE_CONSTANT, SCALE
from .hypothesis import INSTRUMENT, TARGET, Hypothesis
from .suspects import Evidence

_MOST_PRISMS = 6
_PROMISING = 9.0
_LEAST_SIGHTS = 3


def systematic_hypotheses(basis: Basis) -> Iterator[Hypothesis]:
    """An unknown that could be estimated, and is not."""
    network = basis.network
    others = [choice for choice in CHOICES if choice not in network.estimate]
    parameters = number_parameters(
        network.kind, network.ends[:, 0], network.parameter_groups, others
    )
    for block in parameters.blocks:
        unknown = block.unknown
        for parameter in np.flatnonzero(parameters.owner[block.span] == NO_POINT):
            rows = np.flatnonzero(basis.tested & (block.of_row == block.span.start + parameter))
            if len(rows) > 2 and unknown.cause:
                effect = network.coefficients(unknown, basis.frame, rows, network.rows(rows))
                yield Hypothesis(
                    unknown.cause,
                    rows,
                    (),
                    block.span.stop - block.span.start,
                    effect[:, None],
                    # Of a constant and a scale that fit alike, the constant is the usual one.
                    surcharge=2.0 if unknown.cause == SCALE else 0.0,
                    unknown=unknown.name,
                )


def prism_hypotheses(basis: Basis, evidence: Evidence) -> Iterator[Hypothesis]:
    """A wrong prism constant at one station only, or another prism on one point."""
    network = basis.network
    rows = np.flatnonzero(basis.equations.active & network.measuring(DISTANCE))
    for form, end in ((INSTRUMENT, 0), (TARGET, 1)) if len(rows) else ():
        point = network.ends[rows, end]
        pull, variance = (
            np.bincount(point, one[rows]) for one in (evidence.signal, evidence.variance)
        )
        score = pull**2 / np.where(variance > 0, variance, np.inf)
        for one in np.argsort(-score, kind="stable")[
            : min((score > _PROMISING).sum(), _MOST_PRISMS)
        ]:
            own = rows[point == one]
            if len(own) < len(rows) and len(np.unique(network.ends[own, 1 - end])) >= _LEAST_SIGHTS:
                yield Hypothesis(
                    ADDITIVE_CONSTANT,
                    own,
                    (int(one),),
                    2 * len(np.unique(point)),
                    np.full((len(own), 1), -1.0),
                    form=form,
                    unknown=ADDITIVE_CONSTANT,
                )
