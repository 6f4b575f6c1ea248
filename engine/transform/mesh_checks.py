"""Checks on a mesh that comes from outside: an edited layer or a file."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NoReturn

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..errors import InputError, listed
from ..messages import filled, joined, tr
from .arrays import cross, segments_cross
from .mesh import Mesh, doubled_areas


def refuse_triangles(ids: Sequence[str], parts: np.ndarray, message: str, *advice: str) -> NoReturn:
    """Raise `message`, with these rows of point indices named at its {names}."""
    names = ["–".join(ids[index] for index in np.atleast_1d(part)) for part in parts]
    raise InputError(
        joined(" ", [filled(message, names=listed(dict.fromkeys(names))), *advice]),
        (ids[index] for index in np.unique(parts)),
    )


def checked_mesh(
    ids: Sequence[str], points: np.ndarray, triangles: np.ndarray, allow_gaps: bool = False
) -> Mesh:
    """The mesh, if it uses every point and has neither overlaps nor gaps."""
    if not len(triangles):
        raise InputError(tr("The mesh has no triangles."))
    mesh = Mesh(points, triangles)
    no_area = doubled_areas(mesh.corners) == 0
    if no_area.any():
        refuse_triangles(ids, mesh.triangles[no_area], tr("These triangles have no area: {names}."))
    overlaps = overlapping(mesh)
    if len(overlaps):
        refuse_triangles(
            ids, mesh.triangles[overlaps], tr("The mesh has overlapping triangles: {names}.")
        )
    if not allow_gaps:
        at_gaps = _points_at_gaps(mesh)
        if len(at_gaps):
            refuse_triangles(
                ids, at_gaps, tr("The mesh has a gap at {names}. Fill it with triangles.")
            )
    unused = np.setdiff1d(np.arange(len(points)), mesh.triangles)
    if len(unused):
        refuse_triangles(
            ids,
            unused,
            tr("No triangle has a corner at {names}. Join them to the mesh, or exclude them."),
        )
    return mesh


def overlapping(mesh: Mesh) -> np.ndarray:
    """Triangles that are all turned one way overlap only where the boundary winds twice."""
    keys = mesh.sides[:, 0] * len(mesh.points) + mesh.sides[:, 1]
    _, which, counts = np.unique(keys, return_inverse=True, return_counts=True)
    if counts.max() > 1:
        return np.unique(np.flatnonzero(counts[which] > 1) // 3)

    owners = np.flatnonzero(mesh.twins < 0) // 3
    start, end = mesh.points[mesh.boundary.T]
    centres = mesh.points[mesh.triangles[owners]].mean(axis=1)
    faulty = np.zeros(len(owners), dtype=bool)
    step = max(1, 200_000 // len(owners))
    for first in range(0, len(owners), step):
        some = slice(first, first + step)
        crosses = segments_cross(start[some, None], end[some, None], start, end).any(axis=1)
        before, after = start - centres[some, None], end - centres[some, None]
        turn = cross(before, after)
        rising = (before[..., 1] <= 0) & (after[..., 1] > 0) & (turn > 0)
        falling = (before[..., 1] > 0) & (after[..., 1] <= 0) & (turn < 0)
        faulty[some] = crosses | (rising.sum(axis=1) - falling.sum(axis=1) > 1)
    return np.unique(owners[faulty])


def _points_at_gaps(mesh: Mesh) -> np.ndarray:
    """A mesh without gaps has one boundary, which passes no point twice."""
    start, end = mesh.boundary.T
    size = len(mesh.points)
    passed_twice = np.flatnonzero(np.bincount(start) > 1)
    links = coo_matrix((np.ones(len(start)), (start, end)), shape=(size, size))
    loop = connected_components(links, directed=False)[1]
    outer = loop[start[np.argmin(mesh.points[start, 0])]]
    return np.union1d(passed_twice, start[loop[start] != outer])
