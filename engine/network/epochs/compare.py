"""The comparison of two epochs from start to end."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...errors import InputError, listed
from ...messages import tr
from ...progress import SILENT, Progress
from ..input.indexed import PLANE, VERTICAL
from ..input.settings import Settings
from ..input.tables import Network
from . import verdicts as judging
from .component import Component
from .epoch import AXES, Epoch
from .other_marks import with_other_marks_unchecked
from .placing import adjusted_epochs, given_at
from .reference import Reference, freed, held_alike, known_ids
from .result import Comparison, overall_status


def compare_epochs(
    first: Network,
    second: Network,
    settings: Settings | None = None,
    second_settings: Settings | None = None,
    reference: Reference | None = None,
    progress: Progress = SILENT,
    means: tuple[bool, ...] = (True, True),
) -> Comparison:
    """Adjust each epoch, find the stable points, and test each common point against them.

    The second epoch has the first's settings, unless it gets its own. `reference` decides the
    datum, whatever `Settings.free` says, and no estimate is robust. `means` says for each epoch
    whether its repeated readings are meaned, or adjusted as independent observations.
    """
    reference, settings = reference or Reference(), settings or Settings()
    both = first, second
    networks = held_alike(*both, reference.dropped) if reference.hold else [*map(freed, both)]
    choices = [
        replace(one, free=not reference.hold, robust=False)
        for one in (settings, second_settings or settings)
    ]
    epochs = adjusted_epochs(networks, choices, means, progress.part(0.0, 0.6))
    ids, common = _common_points(epochs, reference)
    known, quiet = [known_ids(both, one) for one in AXES], progress.part(0.6, 0.6)
    anchors = [set(ids[reference.among(ids, own)]) for own in known]
    # The epoch with more given coordinates, or else fewer parts, keeps its frame. It moves only in
    # what it leaves free and the other measures.
    given = [
        (np.isfinite(given_at(network, ids)).sum(), -len(np.unique(one.parts)))
        for network, one in zip(both, epochs)
    ]
    for moving in (1, 0) if given[0] >= given[1] else (0, 1):
        epochs[moving] = epochs[moving].aligned_with(epochs[1 - moving], anchors, quiet)

    adjustments = tuple(one.adjustment for one in epochs)
    limits = judging.limits_for(adjustments, int(common.sum()))
    checked = [one.checked_parts(quiet) for one in epochs]
    components, verdicts = [], []
    for one in AXES:
        quiet = progress.part(0.7 + 0.2 * one, 0.7 + 0.2 * one)
        quiet.step(0.0)
        component = Component(epochs, one, ids, common[:, one], limits)
        verdicts += component.compare(reference, known[one], quiet)
        components.append(component.displacements(checked))
    places = epochs[0].solution.coordinates[epochs[0].rows(ids)]
    components = with_other_marks_unchecked(places, *components)
    for one in AXES:
        verdicts += judging.judge_points(components[one], ids, one)
    verdicts += judging.judge_epochs(adjustments)
    shared = set(ids)
    only = tuple(
        tuple(name for name in one.ids[one.equations.observed.any(axis=1)] if name not in shared)
        for one in epochs
    )
    return Comparison(
        ids,
        plane=components[PLANE],
        height=components[VERTICAL],
        only=only,
        epochs=adjustments,
        positions=_positions(epochs),
        risk=limits.risk,
        factor=limits.variance**0.5,
        verdicts=tuple(verdicts),
        warnings=tuple(judging.warnings_of(epochs, only, common, reference)),
        conclusion=judging.conclude(ids, overall_status(*components), components, verdicts),
    )


def _common_points(epochs: list[Epoch], reference: Reference) -> tuple[np.ndarray, np.ndarray]:
    """Their ids, and the components that both epochs have of them."""
    first, second = epochs
    twins = second.rows(first.ids)
    common = first.equations.observed & second.equations.observed[twins] & (twins >= 0)[:, None]
    ids = first.ids[common.any(axis=1)]
    if len(ids) < 2:
        text = tr(
            "The epochs have too few points in common, in plane or in height: {names}. The first "
            "has {first}, and the second {second}. A point must have the same id in both.",
            names=listed(ids) or tr("none"),
            first=listed(first.ids[first.equations.observed.any(axis=1)], 6),
            second=listed(second.ids[second.equations.observed.any(axis=1)], 6),
        )
        raise InputError(text, ids)
    # A list of reference points outlives some of them, so only a misspelling is refused.
    if unknown := sorted({*reference.added, *reference.dropped} - {*first.ids, *second.ids}):
        text = tr("These reference points are in neither epoch: {names}.", names=listed(unknown))
        raise InputError(text, unknown)
    return ids, common[common.any(axis=1)]


def _positions(epochs: list[Epoch]) -> dict[str, np.ndarray]:
    """An adjusted position goes before a given one, and the first epoch's before the second's."""
    positions: dict[str, np.ndarray] = {}
    for is_adjusted in (False, True):
        for epoch in reversed(epochs):
            places, observed = epoch.solution.coordinates[:, :2], epoch.equations.observed
            rows = observed[:, PLANE] if is_adjusted else np.isfinite(places).all(axis=1)
            positions.update(zip(epoch.ids[rows], places[rows]))
    return positions
