"""A relation's entry in a model file."""

from __future__ import annotations

import base64
import hashlib
from typing import Any

import numpy as np

from ..errors import InputError
from ..formats.common.json_text import indices, numbers
from ..messages import tr
from .functions import Affine
from .outlines import Outlines
from .pipeline import KINDS, Pipeline, steps_of, with_files
from .relation import HeightShifts, PlaneHelmert, Relation, Scope
from .systems import Systems


def relation_entry(relation: Relation) -> dict[str, Any]:
    scope = relation.scope
    entry: dict[str, Any] = {
        **vars(scope),
        "extents": [None if box is None else box.tolist() for box in scope.extents],
        "metre": list(scope.metre),
    }
    if isinstance(relation, PlaneHelmert):
        parts = {name: value.tolist() for name, value in vars(relation.function).items()}
        return {"kind": "helmert", **entry, **parts}
    if isinstance(relation, HeightShifts):
        paths = relation.areas and paths_entry(relation.areas)
        return {"kind": "height_shift", **entry, "shifts": relation.shifts.tolist(), "paths": paths}
    assert isinstance(relation, Pipeline)
    files = {
        name: {
            "sha256": hashlib.sha256(data).hexdigest(),
            "base64": base64.b64encode(data).decode(),
        }
        for name, data in relation.files.items()
    }
    entry.update(pipeline=relation.text, changes=relation.changes, invertible=relation.invertible)
    return {"kind": relation.kind, **entry, "files": files}


def read_relation(entry: dict[str, Any], systems: Systems) -> Relation:
    source, target = (box and numbers(box, "extents", 2, 2) for box in entry["extents"])
    metre, spacing = numbers(entry["metre"], "metre", 2), numbers(entry["spacing"], "spacing")
    if min(*metre, spacing) <= 0:
        raise InputError(tr("Its 'metre' or 'spacing' is not positive."))
    stated, backwards = str(entry["stated"]), bool(entry["backwards"])
    scope = Scope(stated, (source, target), (metre[0], metre[1]), float(spacing), backwards)
    if entry["kind"] == "helmert":
        matrix = numbers(entry["matrix"], "matrix", 2, 2)
        if np.linalg.det(matrix) <= 0:
            raise InputError(tr("Its 'matrix' mirrors or flattens the map."))
        centre, image = (numbers(entry[name], name, 2) for name in ("centre", "image"))
        return PlaneHelmert(systems, scope, Affine(centre, image, matrix))
    if entry["kind"] == "height_shift":
        shifts = numbers(entry["shifts"], "shifts", None if entry["paths"] else 1)
        areas = read_paths(entry["paths"], len(shifts)) if entry["paths"] else None
        return HeightShifts(systems, scope, shifts, areas)
    for name, known in (("kind", KINDS), ("changes", ("position", "height", "both", "space"))):
        if entry[name] not in known:
            raise InputError(tr("Its '{name}' is unknown to this Stomnat.", name=name))
    files: dict[str, bytes] = {}

    def unpack(name: str) -> str:
        if name not in entry["files"]:
            raise InputError(tr("The model lacks its grid {name}.", name=name))
        files[name] = base64.b64decode(entry["files"][name]["base64"])
        if hashlib.sha256(files[name]).hexdigest() != entry["files"][name]["sha256"]:
            raise InputError(tr("Its grid {name} has been changed.", name=name))
        return name

    with_files(" ".join(steps_of(entry["pipeline"])), unpack)
    parts = entry["kind"], entry["pipeline"], entry["changes"], files, bool(entry["invertible"])
    return Pipeline(systems, scope, *parts)


def paths_entry(outlines: Outlines) -> list[list[Any]]:
    paths = np.split(outlines.vertices.ravel(), 2 * np.cumsum(outlines.sizes)[:-1])
    return [
        [owner, ring, path.tolist()]
        for owner, ring, path in zip(outlines.owner.tolist(), outlines.ring.tolist(), paths)
    ]


def read_paths(entry: list[list[Any]], count: int) -> Outlines:
    owners, rings, paths = zip(*entry)
    vertices = numbers([value for path in paths for value in path], "paths", None).reshape(-1, 2)
    sizes = np.array([len(path) // 2 for path in paths], dtype=np.intp)
    if sizes.sum() != len(vertices):
        raise InputError(tr("Its 'paths' are incomplete."))
    ring = np.sign(numbers(rings, "paths", None)).astype(int)
    return Outlines(vertices, sizes, indices(owners, "paths", count, None), ring, count)
