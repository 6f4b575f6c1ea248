"""A planned network: observations without values, drawn sights, and sights within a range."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from ....engine import InputError
from ....engine.messages import tr
from ....engine.network import Network, Observations, Points
from ....engine.network.hmk.planning import neighbours_within, planned_observations
from ...framework.run import Run
from ...reading.table import InputTable
from ..parameters import OBSERVATION_FIELDS, PROGRAMME_TITLES
from .decisions import apply_decisions
from .sights import read_sights
from .tables import NetworkInput, read_covariances, read_observations, read_points


def read_plan(run: Run) -> NetworkInput:
    points, crs, tables = read_points(run)
    observations, sights = Observations(), []
    if run.given("OBSERVATIONS"):
        table = InputTable(run, "OBSERVATIONS", OBSERVATION_FIELDS, with_geometry=True)
        observations = read_observations(run, table)
        if ((observations.type != "") & (observations.from_id != "")).all():
            tables[Observations] = table
        else:
            found = read_sights(run, table, points, crs)
            rows = observations.take(np.array([row for row, _, _ in found], dtype=int))
            ends = [[sight[end] for sight in found] for end in (1, 2)]
            # A row keeps its id, for covariances and exclusions, unless it is several segments.
            segments = Counter(rows.obs_id)
            names = [
                f"{name}:{start}>{end}" if segments[name] > 1 else name
                for name, start, end in zip(rows.obs_id, *ends)
            ]
            rows = replace(rows, from_id=ends[0], to_id=ends[1], obs_id=names)
            untyped = rows.take((rows.type == "") & rows.enabled)
            observations, sights = (
                rows.take(rows.type != ""),
                list(zip(untyped.from_id, untyped.to_id)),
            )
    if run.given("RANGE"):
        listed = {frozenset(pair) for pair in zip(observations.from_id, observations.to_id)}
        sights += [
            pair
            for pair in neighbours_within(points, run.number("RANGE"))
            if frozenset(pair) not in listed
        ]
    programme = list(PROGRAMME_TITLES)[run.choice("PROGRAMME")]
    observations = observations.joined(planned_observations(sights, programme, run.number("SETS")))
    if not len(observations):
        raise InputError(
            tr(
                "Nothing is planned. Give observations or sights, or a range that reaches a "
                "neighbour."
            )
        )
    network = Network(points, observations, read_covariances(run, observations))
    network, released = apply_decisions(run, network)
    return NetworkInput(network, crs, tables[Points].layer_name, tables, released)
