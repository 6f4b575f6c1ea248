"""How lines, arcs and areas follow a model.

Each step yields the points that it needs moved, in world coordinates, and is sent them back. So
the points of all entities can go through the model together. None changes anything before that.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Generator, Iterable
from dataclasses import dataclass
from typing import Any, TypeVar

from ezdxf.math import Matrix44, Vec2, Vec3, bulge_to_arc

_Result = TypeVar("_Result")
Steps = Generator[list[Vec3], list[Vec3], _Result]


def flat(point: Any) -> complex:
    return complex(point[0], point[1])


def vector(place: complex, z: float = 0) -> Vec3:
    return Vec3(place.real, place.imag, z)


@dataclass(frozen=True)
class Similarity:
    """Takes `old` to `new`, and turns and scales around it by `factor`."""

    old: Vec3
    new: Vec3
    factor: complex

    @classmethod
    def fitted(cls, old: list[Vec3], new: list[Vec3]) -> Similarity:
        start, end = Vec3.sum(old) / len(old), Vec3.sum(new) / len(new)
        pairs = [(flat(a - start), flat(b - end)) for a, b in zip(old, new)]
        spread = sum(abs(a) ** 2 for a, _ in pairs)
        factor = sum(b * a.conjugate() for a, b in pairs) / spread if spread > 1e-14 else 1
        return cls(start, end, factor)

    def __call__(self, point: Any) -> Vec3:
        return self.new + self.turned(Vec3(point) - self.old)

    def turned(self, direction: Any) -> Vec3:
        return vector(flat(direction) * self.factor, Vec3(direction).z)

    def misfit(self, old: list[Vec3], new: list[Vec3]) -> float:
        return max(self(a).distance(b) for a, b in zip(old, new))

    @property
    def degrees(self) -> float:
        """Anticlockwise, as in DXF."""
        return math.degrees(cmath.phase(self.factor))

    @property
    def matrix(self) -> Any:
        a, b = self.factor.real, self.factor.imag
        return Matrix44((a, b, 0, 0), (-b, a, 0, 0), (0, 0, 1, 0), (*self((0, 0, 0)), 1))


def together(steps: Iterable[Steps[Any]]) -> Steps[None]:
    """Runs the steps side by side, so that each round asks once."""
    waiting: list[tuple[Any, Any]] = [(one, None) for one in steps]
    while True:
        asked = []
        for one, answer in waiting:
            try:
                asked.append((one, one.send(answer)))
            except StopIteration:
                continue
        if not asked:
            return
        moved = iter((yield [point for _, points in asked for point in points]))
        waiting = [(one, [next(moved) for _ in points]) for one, points in asked]


class Plane:
    """The level plane of a flat entity. Seen from below, its x runs west."""

    def __init__(self, extrusion: Any, elevation: float) -> None:
        self.side = math.copysign(1, extrusion[2])
        self._elevation, self._rises = elevation, list[float]()

    def move(self, places: list[complex]) -> Steps[list[complex]]:
        side, z = self.side, self.side * self._elevation
        moved = yield [Vec3(side * place.real, place.imag, z) for place in places]
        self._rises += [point.z - z for point in moved]
        return [complex(side * point.x, point.y) for point in moved]

    @property
    def elevation(self) -> float:
        """One for the whole entity, though the model may raise its points unequally."""
        rises = self._rises or [0]
        return self._elevation + self.side * (max(rises) + min(rises)) / 2

    @property
    def misfit(self) -> float:
        return (max(self._rises, default=0) - min(self._rises, default=0)) / 2

    def path(
        self, corners: list[complex], bulges: list[float], closed: bool
    ) -> Steps[tuple[list[complex], list[float]]]:
        """An arc passes through its moved ends and middle, as in a vector layer."""
        count = len(corners)
        arcs = [(i, (i + 1) % count) for i in range(count - (not closed)) if bulges[i]]
        middles = [
            (corners[i] + corners[j] - 1j * bulges[i] * (corners[j] - corners[i])) / 2
            for i, j in arcs
        ]
        moved, bulges = (yield from self.move(corners + middles)), list(bulges)
        for (i, j), middle in zip(arcs, moved[count:]):
            if middle not in (moved[i], moved[j]):
                bulge = math.tan(cmath.phase((moved[j] - middle) / (middle - moved[i])) / 2)
                # The model's own bend could turn a nearly straight arc inside out.
                bulges[i] = bulge if 0.5 < bulge / bulges[i] < 2 else bulges[i]
        return moved[:count], bulges

    def arc(self, arc: Any) -> Steps[float]:
        """Anything with a centre, a radius and perhaps angles. Returns the misfit."""
        centre, radius = flat(arc.center), arc.radius
        first, last = (math.radians(getattr(arc, f"{e}_angle", 0)) for e in ("start", "end"))
        ends = [centre + cmath.rect(radius, angle) for angle in (first, last)]
        if radius < 0 or abs(ends[1] - ends[0]) <= 1e-6 * max(radius, 1e-3):
            fit, misfit = yield from self.oval(centre, radius, 1)
            arc.center, arc.radius = fit.new.vec2, radius * abs(fit.factor)
            for name in ("start_angle", "end_angle") if 0 < abs(last - first) < 1e-3 else ():
                setattr(arc, name, getattr(arc, name) + fit.degrees)
            return misfit
        bulge = math.tan((last - first) % math.tau / 4)
        (start, end), (bulge, _) = yield from self.path(ends, [bulge, 0], False)
        # From the start, since seven-digit coordinates would cost precision.
        middle, first, last, arc.radius = bulge_to_arc((0, 0), vector(end - start), bulge)
        arc.center = vector(start + flat(middle)).vec2
        arc.start_angle, arc.end_angle = math.degrees(first) % 360, math.degrees(last) % 360
        return 0

    def oval(self, centre: complex, axis: complex, ratio: float) -> Steps[tuple[Similarity, float]]:
        """A whole circle or ellipse keeps its shape, around its moved centre."""
        places = [centre + axis * way for way in (0, 1, 1j * ratio, -1, -1j * ratio)]
        old, new = (list(map(vector, some)) for some in (places, (yield from self.move(places))))
        fit = Similarity(old[0], new[0], Similarity.fitted(old, new).factor)
        return fit, fit.misfit(old, new)

    def ellipse(
        self, centre: complex, axis: complex, ratio: float, first: float, last: float
    ) -> Steps[tuple[Similarity, float]]:
        """A part of an ellipse keeps its shape too, between its moved ends."""
        angles = (first, last, first + (last - first) % math.tau / 2)
        places = [centre + axis * complex(math.cos(t), ratio * math.sin(t)) for t in angles]
        if abs(places[1] - places[0]) <= 1e-6 * abs(axis):
            return (yield from self.oval(centre, axis, ratio))
        old, new = (list(map(vector, some)) for some in (places, (yield from self.move(places))))
        fit = Similarity.fitted(old[:2], new[:2])
        return fit, fit.misfit(old, new)

    def boundary(self, paths: Iterable[Any], offset: complex) -> Steps[None]:
        """A hatch's paths move just as the lines and arcs that they were made from."""
        parts = [part for path in paths for part in getattr(path, "edges", [path])]
        yield from together(self._part(part, offset) for part in parts)

    def _part(self, part: Any, offset: complex) -> Steps[None]:
        kind = part.type.name
        if kind == "POLYLINE":
            corners, bulges = (
                [flat(v) + offset for v in part.vertices],
                [v[2] for v in part.vertices],
            )
            rows = zip(*(yield from self.path(corners, bulges, True)))
            part.vertices = [(place.real, place.imag, bulge) for place, bulge in rows]
        elif kind == "LINE":
            moved = yield from self.move([flat(part.start), flat(part.end)])
            part.start, part.end = Vec2.list(map(vector, moved))
        elif kind == "ARC":
            yield from self.arc(part)
        elif kind == "ELLIPSE":
            shape = flat(part.center), flat(part.major_axis), part.ratio
            fit, _ = yield from self.ellipse(*shape, part.start_param, part.end_param)
            part.center, part.major_axis = fit(part.center).vec2, fit.turned(part.major_axis).vec2
        else:
            old, count = (
                Vec3.list([*part.control_points, *part.fit_points]),
                len(part.control_points),
            )
            new = list(map(vector, (yield from self.move(list(map(flat, old))))))
            part.control_points, part.fit_points = Vec2.list(new[:count]), Vec2.list(new[count:])
            for name in ("start_tangent", "end_tangent"):
                if old and getattr(part, name) is not None:
                    setattr(
                        part, name, Similarity.fitted(old, new).turned(getattr(part, name)).vec2
                    )
