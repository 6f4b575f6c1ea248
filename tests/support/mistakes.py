"""Simulated field mistakes. Each changes a field's rows, and returns the rows that it spoilt."""

import math

import numpy as np

from support.ground import geocentric
from support.networks import ANGULAR, GON, triangle_network, true_value

SPATIAL = ("direction", "zenith", "slope_distance")


def rows_at(field, station, *kinds):
    return [r for r in field.rows if r["from_id"] == station and (not kinds or r["type"] in kinds)]


def targets_of(field, station):
    return list(dict.fromkeys(row["to_id"] for row in rows_at(field, station, "direction")))


def names(rows):
    return {row["obs_id"] for row in rows}


def renamed(rows, **new_names):
    changed = [row for row in rows if {row["from_id"], row["to_id"]} & new_names.keys()]
    for row in changed:
        row.update({end: new_names.get(row[end], row[end]) for end in ("from_id", "to_id")})
    return changed


def added(rows, error):
    for row in rows:
        row["value"] += error
        if row["type"] in ANGULAR:
            row["value"] %= math.tau
    return rows


def turned(field, station, gon):
    directions = rows_at(field, station, "direction")
    return added(directions[(len(directions) + 1) // 2 :], gon * GON)


def stood_beside(field, station, shift):
    rows, moved = rows_at(field, station), {**field.truth, station: field.truth[station] + shift}
    for row in rows:
        added([row], true_value(row, moved) - true_value(row, field.truth))
    return rows


def both_ways(side=4, seed=1, kinds=("direction", "distance"), noise=True, **more):
    """A triangle network in which every kind is measured from both ends; and its corners."""
    plan, corners = triangle_network(side, seed, noise, kinds=("direction",))
    sights, plan.rows = [(row["from_id"], row["to_id"]) for row in plan.rows], []
    for start, end in sights:
        plan.sight(start, [end], kinds, **more)
    return plan, corners


def statuses(result, status):
    observations = result.observations
    return set(observations.obs_id[observations.status == status])


def failed(result):
    return [verdict.check for verdict in result.verdicts if verdict.outcome == "failed"]


def is_right(field, result):
    """Whether each point is within 5 u and 3 mm of the truth."""
    points = result.points
    truth = np.array([field.truth[name] for name in points.id])
    plane = np.hypot(points.north - truth[:, 0], points.east - truth[:, 1])
    in_plane = (plane <= 5 * points.u_plan + 0.003) | (points.status == "given")
    in_height = (abs(points.h - truth[:, 2]) <= 5 * points.u_h + 0.003) | (
        points.h_status == "given"
    )
    return bool((in_plane & in_height).all())


def baselines_again(field, baselines):
    """Between the points as they lie now, without noise."""
    at = geocentric(field, "EPSG:3011")
    return [
        row | dict(zip(("dx", "dy", "dz"), at[row["to_id"]] - at[row["from_id"]]))
        for row in baselines
    ]
