"""A planned network: observations without values, drawn sights, and sights within a range."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from ....engine import InputError
from ....engine.messages import tr
from ....engine.network import Baselines, Network, Observations, Points
from ....engine.network.hmk.planning import neighbours_within, planned_observations
from ...framework.run import Run
from ..parameters import PROGRAMME_TITLES
from .decisions import apply_decisions
from .sessions import read_planned_baselines
from .sights import read_sights
from .tables import (
    NetworkInput,
    Tables,
    observation_table,
    read_covariances,
    read_observations,
    read_points,
)


def read_plan(run: Run) -> NetworkInput:
    points, crs, points_table = read_points(run)
    if points_table is None:
        raise InputError(run.algorithm.invalidSourceError(run.parameters, "POINTS"))
    tables: Tables = {Points: points_table}
    observations, sights, given = Observations(), [], None
    if run.given("OBSERVATIONS"):
        table = observation_table(run, planned=True)
        given = read_observations(run, table, planned=True)
        observations = given.observations
        if ((observations.type != "") & (observations.from_id != "")).all():
            tables[Observations] = given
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
    baselines, baselines_table = read_planned_baselines(run, points)
    if baselines_table is not None:
        tables[Baselines] = baselines_table
    if not (len(observations) or len(baselines)):
        raise InputError(
            tr(
                "Nothing is planned. Give observations, sights or GNSS sessions, or a range that "
                "reaches a neighbour."
            )
        )
    network = Network(points, observations, read_covariances(run, given), baselines)
    network, released = apply_decisions(run, network)
    return NetworkInput(network, crs, points_table.layer_name, tables, released, is_planned=True)
