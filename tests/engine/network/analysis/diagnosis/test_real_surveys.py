"""Mistakes planted in real surveys, one to three at a time."""

import math
from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.formats import read_survey
from stomnat.engine.network import Observations, Points, Settings, adjust, check_observations
from support.mistakes import added, names, renamed


@pytest.fixture(scope="module", params=["field/network.GSI", "networks/railway-survey.gkf"])
def survey(request, reference_data):
    """Tied to some points of its own free adjustment, and that tied adjustment."""
    network = read_survey(reference_data / request.param).network
    network = replace(network, observations=check_observations(network).means)
    free = adjust(network, Settings(free=True)).points
    known = np.arange(len(free)) % (4 if len(free) < 100 else 15) == 0
    points = Points(free.id[known], free.north[known], free.east[known], free.h[known], "fixed")
    network = replace(network, points=points)
    return network, adjust(network)


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize(
    "causes",
    [
        ("swapped_ids",),
        ("face", "gross_error"),
        ("reorientation", "additive_constant"),
        ("swapped_ids", "face", "control_point"),
    ],
)
def test_each_is_named(survey, causes, seed):
    network, sound = survey
    table, generator = network.observations, np.random.default_rng(seed)
    rows = [dict(zip(table.names(), row)) for row in zip(*vars(table).values())]
    checked = set(sound.observations.obs_id[sound.observations.k > 0.3])
    stations = generator.permutation(list(dict.fromkeys(table.from_id)))
    points, spoilt = network.points, {}
    for cause, station in zip(causes, stations):
        own = [row for row in rows if row["from_id"] == station]
        directions = [row for row in own if row["type"] == "direction"]
        good = [row for row in own if row["obs_id"] in checked]
        a, b, *_ = (row["to_id"] for row in good if row["type"] == "direction")
        if cause == "swapped_ids":
            spoilt[cause] = renamed(own, **{a: b, b: a})
        elif cause == "face":
            spoilt[cause] = added([row for row in directions if row["to_id"] == a], math.pi)
        elif cause == "gross_error":
            spoilt[cause] = added([row for row in good if "distance" in row["type"]][:1], 1.0)
        elif cause == "reorientation":
            # From the last but one that the rest of the network checks.
            first = [number for number, row in enumerate(directions) if row in good][-2]
            spoilt[cause] = added(directions[first:], 1.0)
        elif cause == "additive_constant":
            added([row for row in rows if "distance" in row["type"]], 0.03)
        else:
            points = replace(points, north=points.north + 100 * (np.arange(len(points)) == 2))
    network = replace(network, points=points, observations=Observations.from_rows(rows))

    result = adjust(network, Settings(snooping=True))

    found = {one.cause: one for one in result.findings}
    assert sorted(one.cause for one in result.findings) == sorted(causes)
    for cause, wrong in spoilt.items():
        assert set(found[cause].obs_ids) == names(wrong)
