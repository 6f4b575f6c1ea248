"""Simulated field files, and what the tests read back from a job."""

import csv
from pathlib import Path

from qgis.core import QgsProcessingFeedback

from support.layers import by_id, run
from support.network_layers import observation_rows
from support.stored import query


def write_table(path, rows):
    with Path(path).open("w", newline="", encoding="utf-8") as file:
        writer = csv.DictWriter(file, list(dict.fromkeys(name for row in rows for name in row)))
        writer.writeheader()
        writer.writerows(rows)
    return str(path)


def field_file(path, field, count=None):
    names = ("type", "from_id", "to_id", "value", "u")
    return write_table(
        path, [{n: row[n] for n in names} for row in observation_rows(field)[:count]]
    )


def known_file(path, field, names, origin=(0, 0)):
    rows = [
        {"id": name, "north": n + origin[0], "east": e + origin[1]}
        for name, (n, e, _) in field.truth.items()
        if name in names
    ]
    return write_table(path, rows)


def add(job, *inputs, **more):
    """The log."""
    feedback = QgsProcessingFeedback()
    run("import_to_job", feedback, JOB=str(job), INPUTS=list(map(str, inputs)) or None, **more)
    return feedback.textLog()


def tables_of(job):
    return {name for (name,) in query(job, "SELECT table_name FROM gpkg_contents")}


def points_in(job):
    return by_id(f"{job}|layername=result_points")
