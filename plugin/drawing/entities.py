"""How each kind of entity follows a model. See shapes.py for what a step is."""

from __future__ import annotations

import math
from collections import Counter
from itertools import product
from types import SimpleNamespace
from typing import Any

from ezdxf.lldxf.const import DXFError
from ezdxf.lldxf.types import DXFVertex
from ezdxf.math import NULLVEC, Z_AXIS, TransformError, Vec3

from .shapes import Plane, Similarity, Steps, flat, together, vector

# In metres. A block that reaches farther from its insertion point is a map, and not a symbol.
_LARGEST_SYMBOL = 50
_NEGLIGIBLE = 1e-4
_CORNERS = ("vtx0", "vtx1", "vtx2", "vtx3")
_POINTS = {"LINE": ("start", "end"), "POINT": ("location",), "3DFACE": _CORNERS}
_ANCHORS = ("insert", "center", "start", "location", "axis_base_point", "vtx0")
_SIZES = ("height", "width", "char_height", "xscale", "yscale", "zscale")
_RIGID = {"TEXT", "MTEXT", "ATTDEF", "ATTRIB", "SHAPE", "TOLERANCE", "XLINE", "RAY", "HELIX"}
_RIGID |= {"LIGHT", "PDFUNDERLAY", "PDFREFERENCE", "DWFUNDERLAY", "DGNUNDERLAY"}
_FLAT = {"ARC", "CIRCLE", "ELLIPSE", "LWPOLYLINE", "SOLID", "TRACE", "HATCH", "MPOLYGON"}
# The definition points that each type of dimension uses. The others are left at 0, 0.
_DEFINING = {0: "123", 1: "123", 2: "12345", 3: "14", 4: "14", 5: "1234", 6: "23"}
_CANNOT = (NotImplementedError, TransformError, DXFError, ZeroDivisionError)


class Entities:
    """Lengths are in the drawing's unit, `metre` of which make one. It notes what needs a look.

    Rigid things turn as the model does within `nudge` of them, and are multiplied by `scale`.
    """

    def __init__(self, document: Any, metre: float = 1, nudge: float = 0, scale: float = 1) -> None:
        self._document, self._metre, self._nudge, self._scale = document, metre, nudge, scale
        self._contents: dict[str, list[Vec3]] = {}
        dimensions = (one for block in document.blocks for one in block.query("DIMENSION"))
        self._uses = Counter(one.dxf.geometry for one in dimensions)
        self.failed: list[Any] = []
        self.misfits: list[tuple[float, Any]] = []
        self.copied_blocks: dict[str, str] = {}
        self.unmoved_references: list[str] = []
        self.ordinates: list[Any] = []

    def points_of(self, entity: Any) -> list[Vec3]:
        """Where an entity lies. Nothing is changed."""
        try:
            return next(self._steps(entity), [])
        except _CANNOT:
            return []

    def follow(self, entity: Any) -> Steps[None]:
        lists = entity.xdata.data.values() if entity.xdata else ()
        places = [
            (tags, i, tag.value) for tags in lists for i, tag in enumerate(tags) if tag.code == 1011
        ]
        try:
            misfit = yield from self._steps(entity)
        except _CANNOT:
            self.failed.append(entity)
            return
        if misfit and misfit > _NEGLIGIBLE * self._metre:
            self.misfits.append((misfit / self._metre, entity))
        # A picture of the entity at its old place, for programs that do not know its kind.
        entity.proxy_graphic = None
        if places:
            for (tags, i, _), new in zip(places, (yield Vec3.list(place[2] for place in places))):
                tags[i] = DXFVertex(1011, new.xyz)

    def pose(self, anchor: Vec3) -> Steps[Similarity]:
        ways = (1, -1, 1j, -1j) if self._nudge else ()
        new, *around = yield [anchor, *(anchor + vector(way * self._nudge) for way in ways)]
        turns = [flat(point - new) / way for point, way in zip(around, ways)] or [1] * 4
        # A step across a jump in the model would spin the entity. The two that agree cross none.
        east, north = min(product(turns[:2], turns[2:]), key=lambda two: abs(two[0] - two[1]))
        turn = east + north
        return Similarity(anchor, new, self._scale * turn / abs(turn))

    def _steps(self, entity: Any) -> Steps[Any]:
        """They return by how much the entity, in keeping its form, departs from the model."""
        kind = entity.dxftype()
        if kind == "POLYLINE" and not entity.is_2d_polyline:
            return self._vertices(entity)
        if kind in _POINTS:
            return self._points(entity.dxf, _POINTS[kind])
        is_flat = kind in _FLAT or kind in ("POLYLINE", "DIMENSION")
        if kind in _RIGID or (is_flat and abs(flat(entity.dxf.extrusion)) > 1e-9):
            return self._rigid(entity)
        if kind not in _STEPS:
            raise NotImplementedError
        return _STEPS[kind](self, entity)

    def _rigid(self, entity: Any, anchor: Vec3 | None = None) -> Steps[None]:
        _transform(entity, (yield from self.pose(_anchor(entity) if anchor is None else anchor)))

    def _points(self, dxf: Any, names: tuple[str, ...]) -> Steps[None]:
        names = tuple(name for name in names if dxf.get(name) is not None or name != "vtx3")
        for name, new in zip(names, (yield [Vec3(dxf.get(name, NULLVEC)) for name in names])):
            dxf.set(name, new)

    def _vertices(self, entity: Any) -> Steps[None]:
        vertices = [one.dxf for one in entity.vertices if not one.is_face_record]
        for vertex, new in zip(vertices, (yield [one.location for one in vertices])):
            vertex.location = new

    def _mesh(self, entity: Any) -> Steps[None]:
        entity.vertices = yield Vec3.list(entity.vertices)

    def _spline(self, entity: Any) -> Steps[None]:
        old, count = (
            Vec3.list([*entity.control_points, *entity.fit_points]),
            len(entity.control_points),
        )
        new = yield old
        entity.control_points, entity.fit_points = new[:count], new[count:]
        _turn(entity.dxf, Similarity.fitted(old, new), "start_tangent", "end_tangent")

    def _arc(self, entity: Any) -> Steps[float]:
        dxf = entity.dxf
        angles = ("start_angle", "end_angle") if entity.dxftype() == "ARC" else ()
        arc = SimpleNamespace(
            **{name: getattr(dxf, name) for name in ("center", "radius", *angles)}
        )
        plane = Plane(dxf.extrusion, dxf.center.z)
        misfit = yield from plane.arc(arc)
        dxf.update({**vars(arc), "center": vector(flat(arc.center), plane.elevation)})
        return max(misfit, plane.misfit)

    def _ellipse(self, entity: Any) -> Steps[float]:
        dxf = entity.dxf
        plane, ratio = Plane((0, 0, 1), dxf.center.z), math.copysign(dxf.ratio, dxf.extrusion.z)
        shape = flat(dxf.center), flat(dxf.major_axis), ratio, dxf.start_param, dxf.end_param
        fit, misfit = yield from plane.ellipse(*shape)
        dxf.center = fit(dxf.center).replace(z=plane.elevation)
        dxf.major_axis = fit.turned(dxf.major_axis)
        return max(misfit, plane.misfit)

    def _solid(self, entity: Any) -> Steps[None]:
        ocs, names = entity.ocs(), [name for name in _CORNERS if entity.dxf.hasattr(name)]
        for name, new in zip(names, (yield [ocs.to_wcs(entity.dxf.get(n)) for n in names])):
            entity.dxf.set(name, ocs.from_wcs(new))

    def _light_polyline(self, entity: Any) -> Steps[float]:
        plane, old = Plane(entity.dxf.extrusion, entity.dxf.elevation), entity.get_points()
        path = plane.path(list(map(flat, old)), [row[4] for row in old], entity.closed)
        rows = zip(old, *(yield from path))
        entity.set_points([(new.real, new.imag, *row[2:4], bulge) for row, new, bulge in rows])
        entity.dxf.elevation = plane.elevation
        return plane.misfit

    def _polyline(self, entity: Any) -> Steps[float]:
        """Its height stands in the polyline, in each vertex, or in both."""
        vertices, elevation = [one.dxf for one in entity.vertices], Vec3(entity.dxf.elevation).z
        if not elevation and len({one.location.z for one in vertices}) > 1:
            yield from self._vertices(entity)
            return 0
        plane = Plane(
            entity.dxf.extrusion, elevation or sum(one.location.z for one in vertices[:1])
        )
        old = [flat(one.location) for one in vertices]
        new, bulges = yield from plane.path(old, [one.bulge for one in vertices], entity.is_closed)
        turn = Similarity.fitted(*(list(map(vector, some or [0])) for some in (old, new))).degrees
        for vertex, place, bulge in zip(vertices, new, bulges):
            vertex.location = vector(place, vertex.location.z and plane.elevation)
            vertex.bulge = bulge
            if vertex.hasattr("tangent"):
                vertex.tangent += turn
        if elevation:
            entity.dxf.elevation = (0, 0, plane.elevation)
        return plane.misfit

    def _hatch(self, entity: Any) -> Steps[float]:
        dxf = entity.dxf
        plane = Plane(dxf.extrusion, Vec3(dxf.elevation).z)
        offset = flat(dxf.offset_vector) if dxf.hasattr("offset_vector") else 0
        corners = next(plane.boundary(entity.paths, offset), [])
        yield from plane.boundary(entity.paths, offset)
        if offset:
            dxf.offset_vector = (0, 0)
        if not corners:
            return 0
        ocs, pose = entity.ocs(), (yield from self.pose(corners[0]))
        factor = pose.factor if plane.side > 0 else pose.factor.conjugate()
        pose = Similarity(ocs.from_wcs(pose.old), ocs.from_wcs(pose.new), factor)
        dxf.elevation = (0, 0, plane.elevation)
        entity.seeds = [pose(seed).vec2 for seed in entity.seeds]
        if entity.gradient:
            entity.gradient.rotation += pose.degrees
        if not dxf.solid_fill:
            dxf.pattern_angle = (dxf.pattern_angle + pose.degrees) % 360
            dxf.pattern_scale *= self._scale
        for line in entity.pattern.lines if entity.pattern else ():
            line.angle = (line.angle + pose.degrees) % 360
            line.base_point, line.offset = pose(line.base_point).vec2, pose.turned(line.offset).vec2
            line.dash_length_items = [dash * self._scale for dash in line.dash_length_items]
        return plane.misfit

    def _leader(self, entity: Any) -> Steps[None]:
        old = Vec3.list(entity.vertices)
        entity.vertices = yield old
        entity.dxf.horizontal_direction = entity.dxf.horizontal_direction
        offsets = ("leader_offset_block_ref", "leader_offset_annotation_placement")
        for end in old[-1:]:
            _turn(entity.dxf, (yield from self.pose(end)), "horizontal_direction", *offsets)

    def _multileader(self, entity: Any) -> Steps[None]:
        """Its text is rigid, and its arrows stay on what they point at."""
        context = entity.context
        lines = [line for leader in context.leaders for line in leader.lines]
        old = [Vec3.list(line.vertices) for line in lines]
        content = context.mtext or context.block
        yield from self._rigid(entity, content.insert if content else context.base_point)
        moved = iter((yield [point for points in old for point in points]))
        for line in lines:
            line.vertices = [next(moved) for _ in line.vertices]

    def _multiline(self, entity: Any) -> Steps[None]:
        old = entity.get_locations()
        new = yield old
        fit = Similarity.fitted(old, new)
        for vertex, place in zip(entity.vertices, new):
            vertex.location = place
            vertex.line_direction = fit.turned(vertex.line_direction).normalize()
            vertex.miter_direction = fit.turned(vertex.miter_direction).normalize()

    def _image(self, entity: Any) -> Steps[float]:
        dxf = entity.dxf
        width, height = dxf.u_pixel * dxf.image_size.x, dxf.v_pixel * dxf.image_size.y
        old = [dxf.insert + width * u + height * v for u in (0, 0.5, 1) for v in (0, 0.5, 1)]
        new = yield old
        fit = Similarity.fitted(old, new)
        _transform(entity, fit)
        return fit.misfit(old, new)

    def _dimension(self, entity: Any) -> Steps[None]:
        """Its points move as what they measure does, and so does its picture, a block."""
        dxf, ocs, kind = entity.dxf, entity.ocs(), entity.dimtype
        names = ["defpoint", *(f"defpoint{n}" for n in range(2, 6)), "text_midpoint"]
        old = {
            name: ocs.to_wcs(dxf.get(name)) if number > 4 else dxf.get(name, NULLVEC)
            for number, name in enumerate(names, start=1)
            if dxf.hasattr(name) and (flat(dxf.get(name)) or str(number) in _DEFINING.get(kind, ""))
        }
        moved = yield list(old.values())
        picture, shift = (
            self._document.blocks.get(dxf.get("geometry", "?")),
            dxf.get("insert", NULLVEC),
        )
        if picture is not None and (shift or self._uses[dxf.geometry] > 1):
            place = Similarity(NULLVEC, ocs.to_wcs(shift), 1)
            picture = self._copy(
                picture, place.matrix, self._document.blocks.anonymous_block_name("D")
            )
            dxf.geometry = picture.name
            dxf.discard("insert")
        for name, new in zip(old, moved):
            dxf.set(name, ocs.from_wcs(new) if name in names[4:] else new)
        turn = Similarity.fitted(list(old.values()), moved).degrees * ocs.uz.z
        if kind == 0:
            dxf.angle = (dxf.angle + turn) % 360
        if dxf.text_rotation:
            dxf.text_rotation += turn
        if kind == 6:
            self.ordinates.append(entity)
        yield from together(map(self.follow, picture or ()))

    def _insert(self, entity: Any) -> Steps[float]:
        block, anchor, matrix = entity.block(), _anchor(entity), entity.matrix44()
        if block is not None and block.block.is_xref and not (flat(anchor) or entity.dxf.rotation):
            yield []
            self.unmoved_references.append(block.block.dxf.get("xref_path", block.name))
            return 0
        old = [] if block is None else list(matrix.transform_vertices(self._content(block)))
        if not (old or flat(anchor) or entity.attribs):
            # It is empty, or holds only solids and the like, which may lie anywhere.
            if block is not None and len(block):
                raise NotImplementedError
            yield []
            return 0
        if all(abs(flat(point - anchor)) <= _LARGEST_SYMBOL * self._metre for point in old):
            yield from self._rigid(entity, anchor)
            return 0
        # The origin may lie far from the map, where the model does not reach.
        is_placed = any(abs(flat(point - anchor)) <= _LARGEST_SYMBOL * self._metre for point in old)
        old += [anchor] * is_placed
        new = yield old
        fit = Similarity.fitted(old, new)
        misfit, base = fit.misfit(old, new), new[-1] if is_placed else fit(anchor)
        if misfit > _NEGLIGIBLE * self._metre and (copy := self._unfolded(entity, block, base)):
            yield from together(map(self.follow, [*copy, *entity.attribs]))
            return 0
        _transform(entity, fit)
        return misfit

    def _content(self, block: Any) -> list[Vec3]:
        if block.name not in self._contents:
            # A block may hold itself, in a damaged drawing.
            self._contents[block.name] = []
            self._contents[block.name] = [p for one in block for p in self.points_of(one)]
        return self._contents[block.name]

    def _unfolded(self, entity: Any, block: Any, base: Vec3) -> Any:
        """A copy in world coordinates, which the entity then shows; None if there can be none."""
        is_clipped = entity.has_extension_dict and "ACAD_FILTER" in entity.get_extension_dict()
        if (
            is_clipped
            or entity.mcount > 1
            or any(one.dxf.name == block.name for one in block.query("INSERT"))
        ):
            return None
        number = 1
        while (name := f"{block.name.lstrip('*')}_{number}") in self._document.blocks:
            number += 1
        try:
            copy = self._copy(block, entity.matrix44(), name)
        except _CANNOT:
            return None
        self.copied_blocks[name] = block.name
        for attribute in ("rotation", "xscale", "yscale", "zscale", "extrusion"):
            entity.dxf.discard(attribute)
        entity.dxf.update({"name": name, "insert": base})
        copy.block.dxf.base_point = base
        return copy

    def _copy(self, block: Any, matrix: Any, name: str) -> Any:
        if not all(one.dxftype() in {*_STEPS, *_RIGID, *_POINTS} for one in block):
            raise NotImplementedError
        parts = [one.copy().transform(matrix) for one in block]
        copy = self._document.blocks.new(name, dxfattribs={"flags": int(name.startswith("*"))})
        for part in parts:
            copy.add_entity(part)
        return copy


_STEPS: dict[str, Any] = {
    **dict.fromkeys(("ARC", "CIRCLE"), Entities._arc),
    **dict.fromkeys(("SOLID", "TRACE"), Entities._solid),
    **dict.fromkeys(("HATCH", "MPOLYGON"), Entities._hatch),
    **dict.fromkeys(("IMAGE", "WIPEOUT"), Entities._image),
    **dict.fromkeys(("MULTILEADER", "MLEADER"), Entities._multileader),
    **dict.fromkeys(("ARC_DIMENSION", "LARGE_RADIAL_DIMENSION"), Entities._rigid),
    "DIMENSION": Entities._dimension,
    "ELLIPSE": Entities._ellipse,
    "INSERT": Entities._insert,
    "LEADER": Entities._leader,
    "LWPOLYLINE": Entities._light_polyline,
    "MESH": Entities._mesh,
    "MLINE": Entities._multiline,
    "POLYLINE": Entities._polyline,
    "SPLINE": Entities._spline,
}


def _anchor(entity: Any) -> Vec3:
    """The point that a rigid thing hangs by, in world coordinates."""
    dxf, kind = entity.dxf, entity.dxftype()
    if kind in ("TEXT", "ATTRIB", "ATTDEF"):
        return entity.ocs().to_wcs(entity.get_placement()[1])
    if kind.endswith("DIMENSION"):
        return Vec3(dxf.defpoint)
    if kind in ("LWPOLYLINE", "POLYLINE", "HATCH", "MPOLYGON"):
        from ezdxf.path import from_hatch, make_path

        return (make_path(entity) if "LINE" in kind else next(from_hatch(entity))).start
    point = Vec3(next((dxf.get(name) for name in _ANCHORS if dxf.hasattr(name)), NULLVEC))
    in_own_plane = kind in ("INSERT", "ARC", "CIRCLE", "SOLID", "TRACE") or "UNDERLAY" in kind
    return entity.ocs().to_wcs(point) if in_own_plane else point


def _transform(entity: Any, similarity: Similarity) -> None:
    """ezdxf's own, without the rounding errors that it gives the sizes."""
    if entity.dxftype() == "SHAPE":
        # ezdxf 1.4 gives up halfway through one.
        dxf = entity.dxf
        if not Z_AXIS.isclose(dxf.extrusion):
            raise NotImplementedError
        dxf.insert, dxf.rotation = similarity(dxf.insert), dxf.rotation + similarity.degrees
        dxf.size *= round(abs(similarity.factor), 12)
        return
    parts = [entity, *getattr(entity, "attribs", ())]
    sizes = [(p.dxf, n, getattr(p.dxf, n)) for p in parts for n in _SIZES if p.dxf.is_supported(n)]
    entity.transform(similarity.matrix)
    for dxf, name, size in sizes:
        if size and math.isclose(size, getattr(dxf, name), rel_tol=1e-12):
            dxf.set(name, size)


def _turn(dxf: Any, similarity: Similarity, *names: str) -> None:
    for name in filter(dxf.hasattr, names):
        dxf.set(name, similarity.turned(dxf.get(name)) / abs(similarity.factor))
