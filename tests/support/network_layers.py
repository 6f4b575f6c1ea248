"""A simulated field survey as input layers, in the users' units."""

from support.layers import make_layer
from support.networks import ANGULAR, GON

SINKS = dict.fromkeys(
    ("OUT_POINTS", "OUT_ELLIPSES", "OUT_OBSERVATIONS", "OUT_RESIDUALS"), "memory:"
)


def observation_rows(field):
    rows = []
    for row in field.rows:
        unit = GON if row["type"] in ANGULAR else 1.0
        u = None if row["u"] is None else row["u"] / unit * 1000
        rows.append({**row, "value": row["value"] / unit, "u": u})
    return rows


def baseline_layer(baselines):
    return make_layer(
        [
            {key: value * 1e6 if key[0] == "c" else value for key, value in row.items()}
            for row in baselines
        ]
    )


def point_rows(field, fixed, approximate=False):
    return [
        {"id": name, "role": "fixed" if name in fixed else None, "wkt": f"PointZ({e} {n} {h})"}
        for name, (n, e, h) in field.truth.items()
        if approximate or name in fixed
    ]


def layers_of(field, fixed, crs="", approximate=False):
    return {
        "POINTS": make_layer(point_rows(field, fixed, approximate), "PointZ", crs),
        "OBSERVATIONS": make_layer(observation_rows(field)),
    }


def largest_error(field, points, axes=("north", "east")):
    """`points` maps ids to the rows of an adjusted-points layer."""
    return max(
        sum((points[name][axis] - value) ** 2 for axis, value in zip(axes, truth)) ** 0.5
        for name, truth in field.truth.items()
    )
