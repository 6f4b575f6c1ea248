"""A model in which chosen shapes move as rigid bodies."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..errors import InputError
from ..messages import tr
from ..progress import SILENT, Progress
from ..transform.arrays import cross, distance_to_segments, dot, largest, length, segments_cross
from ..transform.chain import Chain
from ..transform.framed import framed, shaping_step
from ..transform.model import Model
from ..transform.outlines import Outlines
from ..transform.relation import Protected, Relation
from ..transform.rigid import Bodies, RigidShapes
from ..transform.transformation import Transformation
from ..units import MM

TOUCHING = 1 * MM
RIGID = 0.01 * MM
# Two bodies may move against each other by this share of the gap between them. The blend's
# slope is about that share, and a fold needs a slope of 1.
_STEEPEST = 0.1
_MOST_PIECES = 20_000_000


@dataclass(frozen=True, eq=False)
class Protection:
    """The new model, and for each shape what became of it. Lengths are in m, along its outline.

    `status` is "rigid", "anchored" (rigid about a control point), "joined" (rigid together with a
    close neighbour), "relaxed", or "empty" for a shape with no outline. `reason` says why one is
    relaxed: "control_points" or "too_large". `departure` is the largest distance from the plain
    model, and `bending` that from the rigid body.
    """

    model: Model | Relation | Chain
    body: np.ndarray
    status: tuple[str, ...]
    reason: tuple[str, ...]
    departure: np.ndarray
    bending: np.ndarray


@dataclass(frozen=True, eq=False)
class _Pieces:
    """Short stretches of outline, then the control points. `site` numbers shapes, then points."""

    start: np.ndarray
    end: np.ndarray
    site: np.ndarray


def protect_shapes(
    model: Transformation,
    outlines: Outlines,
    tolerance: float = 20 * MM,
    reach: float = 10.0,
    progress: Progress = SILENT,
) -> Protection:
    """Let each shape, given in the source system, move rigidly with the fit's scale.

    No shape departs from `model` by more than `tolerance`, and the map is back to `model` at
    `reach` from the shapes.
    """
    step = shaping_step(model)
    _refuse_unsuitable(step, outlines, tolerance, reach)
    frame = framed(step, outlines.vertices)
    outlines = replace(outlines, vertices=frame.systems.reproject(outlines.vertices))
    pins = step.control.places if isinstance(step, Model) else np.zeros((0, 2))
    count = outlines.count
    sides = outlines.vertices[outlines.sides + 1] - outlines.vertices[outlines.sides]
    if length(sides).sum() > _MOST_PIECES * reach / 2:
        raise InputError(tr("The shapes' outlines are too long in all. Is a vertex far astray?"))
    start, end, shape = outlines.pieces(reach / 2)
    pieces = _Pieces(
        np.vstack([start, pins]),
        np.vstack([end, pins]),
        np.concatenate([shape, count + np.arange(len(pins))]),
    )
    places, site = np.vstack([pieces.start, pieces.end]), np.tile(pieces.site, 2)
    distinct, which = np.unique(places @ np.array([1, 1j]), return_inverse=True)
    distinct = np.column_stack([distinct.real, distinct.imag])
    plain_at_distinct = frame.move(distinct, progress.part(0, 0.3))
    plain = plain_at_distinct[which]
    weight = np.tile(length(pieces.end - pieces.start), 2) + 1e-9

    near, facing, gap = _close_sites(pieces, min(reach, 2 * tolerance / _STEEPEST), progress)
    links = np.vstack([site[near[gap <= TOUCHING]], _sites_within(outlines, pieces)]).reshape(-1, 2)
    touching = group = _groups(links, count + len(pins))
    while True:
        progress.step(0.6)
        shapes = RigidShapes(
            outlines,
            pins,
            group[:count],
            group[count:],
            _fit_bodies(group, count, site, places, plain, weight, frame.scale),
            reach,
        )
        wanted = length(shapes.wanted_by(group[site], places, plain))
        most = largest(group[site], wanted, len(shapes.bodies.centre))
        shapes.bodies.stiffness[:] *= tolerance / np.maximum(most, tolerance)
        first, second = (
            shapes.wanted_by(group[site[s]], places[facing], plain[facing]) for s in near.T
        )
        steep = length(first - second) > _STEEPEST * gap
        if not steep.any():
            break
        links = np.vstack([links, site[near[steep]]])
        group = _groups(links, count + len(pins))

    final = plain + shapes.departures(distinct, plain_at_distinct, progress.part(0.6, 1))[which]
    progress.check()
    bending = largest(site, length(final - shapes.bodies.move(group[site], places)), len(group))
    departure = largest(site, length(final - plain), len(group))
    status, reason = _describe(shapes, touching[:count], bending[:count])
    return Protection(
        _with_shapes(model, step, shapes),
        group[:count],
        status,
        reason,
        departure[:count],
        bending[:count],
    )


def _with_shapes(
    model: Transformation, step: Transformation, shapes: RigidShapes
) -> Model | Relation | Chain:
    assert isinstance(step, (Model, Relation))
    new = replace(step, shapes=shapes) if isinstance(step, Model) else Protected.of(step, shapes)
    if not isinstance(model, Chain):
        return new
    steps = tuple(new if one is step else one for one in model.steps)
    return Chain(
        steps,
        model.systems,
        {at: one for at, one in model.tinshifts.items() if steps[at] is not new},
    )


def _refuse_unsuitable(
    model: Transformation, outlines: Outlines, tolerance: float, reach: float
) -> None:
    if not model.changes_position or model.needs_height:
        raise InputError(tr("Only a plane model bends shapes, so this one needs no protection."))
    if isinstance(model, Chain):
        raise InputError(
            tr(
                "Several steps of this model move points in plane. Protect the shapes in the step "
                "that bends them, and chain the models again."
            )
        )
    if model.changes_height:
        raise InputError(tr("Shapes cannot be protected in a model of both plane and height."))
    if isinstance(model, Model) and not model.has_inverse:
        raise InputError(
            tr(
                "Pointwise affine is discontinuous, so nothing can keep it from folding the map. "
                "Use another residual model."
            )
        )
    if getattr(model, "shapes", None) is not None:
        raise InputError(
            tr(
                "This model already protects shapes. Start from the plain model, and give all the "
                "layers at once."
            )
        )
    if not len(outlines.vertices):
        raise InputError(tr("There are no shapes to protect."))
    if not 0 < tolerance <= _STEEPEST * reach / 2 < np.inf:
        raise InputError(
            tr(
                "The tolerance must be above zero, and the reach at least {factor:g} times the "
                "tolerance.",
                factor=2 / _STEEPEST,
            )
        )


def _close_sites(
    pieces: _Pieces, within: float, progress: Progress
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Piece ends that lie near a piece of another site: both pieces, the end, and the gap.

    An end is an index among all the starts and then all the ends.
    """
    start, end = pieces.start, pieces.end
    middles = (start + end) / 2
    tree = cKDTree(middles)
    radius = length(end - start).max() + within
    found = []
    for offset in range(0, len(start), 20_000):
        progress.step(0.3 + 0.3 * offset / len(start))
        pairs = cKDTree(middles[offset : offset + 20_000]).sparse_distance_matrix(
            tree, radius, output_type="ndarray"
        )
        own, other = pairs["i"] + offset, pairs["j"]
        apart = pieces.site[own] != pieces.site[other]
        own, other = own[apart], other[apart]
        crossing = segments_cross(start[own], end[own], start[other], end[other])
        # Rounding can make pieces of one straight line seem to cross, however far apart they are.
        crossing &= np.abs(cross(end[own] - start[own], end[other] - start[other])) > 1e-6
        for shift, ends in ((0, start), (len(start), end)):
            gap = np.where(crossing, 0, distance_to_segments(ends[own], start[other], end[other]))
            close = gap <= within
            found.append((np.column_stack([own, other])[close], own[close] + shift, gap[close]))
    near, facing, gaps = (np.concatenate(column) for column in zip(*found))
    return near, facing, gaps


def _sites_within(outlines: Outlines, pieces: _Pieces) -> np.ndarray:
    """Pairs of a site and a shape that holds it, or holds one of its parts."""
    is_pin = pieces.site >= outlines.count
    firsts = np.cumsum(outlines.sizes) - outlines.sizes
    point, shape = outlines.containing(np.vstack([outlines.vertices[firsts], pieces.start[is_pin]]))
    return np.column_stack([np.concatenate([outlines.owner, pieces.site[is_pin]])[point], shape])


def _groups(links: np.ndarray, count: int) -> np.ndarray:
    graph = coo_matrix((np.ones(len(links)), (links[:, 0], links[:, 1])), shape=(count, count))
    return connected_components(graph, directed=False)[1].astype(np.int64)


def _fit_bodies(
    group: np.ndarray,
    shape_count: int,
    site: np.ndarray,
    places: np.ndarray,
    plain: np.ndarray,
    weight: np.ndarray,
    scale: float,
) -> Bodies:
    """For each group, the rigid motion nearest to the plain model along its outlines."""
    count, body = group.max() + 1, group[site]
    pins = np.bincount(group[shape_count:], minlength=count)
    has_outline = np.bincount(body[site < shape_count], minlength=count) > 0

    def mean(values: np.ndarray) -> np.ndarray:
        # About one of the body's own places, so that the sums keep their digits.
        origin = np.zeros((count, 2))
        origin[body] = values
        sums = [np.bincount(body, weight * column, count) for column in (values - origin[body]).T]
        total = np.bincount(body, weight, count).clip(min=1e-300)
        return origin + np.column_stack(sums) / total[:, None]

    centre, image = mean(places), mean(plain)
    before, after = places - centre[body], plain - image[body]
    sine, cosine = (np.bincount(body, weight * f(before, after), count) for f in (cross, dot))
    angle = np.arctan2(sine, cosine)
    # One control point can be met by moving the body; two or more only by bending it.
    anchors = np.flatnonzero((site >= shape_count) & (pins[body] == 1))
    centre[body[anchors]], image[body[anchors]] = places[anchors], plain[anchors]
    turn = scale * np.column_stack([np.cos(angle), np.sin(angle)])
    has_extent = np.bincount(body, weight, count) > TOUCHING
    return Bodies(centre, image, turn, (has_outline & has_extent).astype(float), pins > 1)


def _describe(
    shapes: RigidShapes, touching: np.ndarray, bending: np.ndarray
) -> tuple[tuple[str, ...], tuple[str, ...]]:
    body, bodies = shapes.body_of_shape, shapes.bodies
    count = len(bodies.centre)
    _, one_of_each = np.unique(touching, return_index=True)
    joined = np.bincount(body[one_of_each], minlength=count)[body] > 1
    anchored = np.bincount(shapes.body_of_pin, minlength=count)[body] == 1
    empty = np.bincount(shapes.outlines.owner, minlength=len(body)) == 0
    relaxed = bending > RIGID
    status = np.select(
        [empty, relaxed, anchored, joined], ["empty", "relaxed", "anchored", "joined"], "rigid"
    )
    by_points = bodies.pinned[body] & (bodies.stiffness[body] == 1)
    reason = np.select([~relaxed, by_points], ["", "control_points"], "too_large")
    return tuple(status.tolist()), tuple(reason.tolist())
