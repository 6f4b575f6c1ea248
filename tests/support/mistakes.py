"""Mistakes to plant in a simulated `Field`."""


def swap_targets(field, station):
    """Swaps the station's last two targets. Returns them, and the ids of the changed rows."""
    own = [row for row in field.rows if row["from_id"] == station]
    a, b = sorted({row["to_id"] for row in own if row["type"] == "distance"})[-2:]
    changed = [row for row in own if row["to_id"] in (a, b)]
    for row in changed:
        row["to_id"] = a if row["to_id"] == b else b
    return (a, b), [row["obs_id"] for row in changed]


def add_to_distances(field, metres):
    for row in field.rows:
        if row["type"] == "distance":
            row["value"] += metres
