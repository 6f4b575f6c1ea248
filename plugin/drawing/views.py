"""Lets a drawing's extents, stored views, viewports and user coordinate systems follow it."""

from __future__ import annotations

import cmath
import math
from typing import Any, Callable

from ezdxf.math import NULLVEC, X_AXIS, BoundingBox, Vec3

from .shapes import Similarity, flat, vector

PoseAt = Callable[[Vec3], Similarity]
# The centre, target, direction and twist of a view, as each kind of record names them.
_VIEW = ("center", "target", "direction", "view_twist")
_VIEWPORT = ("view_center_point", "view_target_point", "view_direction_vector", "view_twist_angle")


def follow_views(document: Any, pose_at: PoseAt, extents: BoundingBox) -> None:
    for view in (*document.viewports, *document.views):
        is_of_paper = view.dxftype() == "VIEW" and view.dxf.flags & 1
        if not is_of_paper:
            # A view with north up stays so.
            _follow(view.dxf, _VIEW, pose_at, turns=bool(view.dxf.view_twist))
    for layout in document.layouts:
        windows = [] if layout.is_modelspace else list(layout.query("VIEWPORT"))
        for number, window in enumerate(windows):
            # The viewport 1 is the paper itself. In a layout that is not open, none has a number.
            if window.dxf.id > 1 or (number and window.dxf.id < 1):
                _follow(window.dxf, _VIEWPORT, pose_at, turns=True)
    _follow_user_systems(document, pose_at)

    header, space = document.header, document.modelspace().dxf
    header["$EXTMIN"] = space.extmin = extents.extmin.xyz
    header["$EXTMAX"] = space.extmax = extents.extmax.xyz
    low, high = Vec3(header.get("$LIMMIN", NULLVEC)), Vec3(header.get("$LIMMAX", NULLVEC))
    corners = [Vec3(x, y) for x in (low.x, high.x) for y in (low.y, high.y)]
    limits = BoundingBox(map(pose_at(low.lerp(high)), corners))
    header["$LIMMIN"] = space.limmin = limits.extmin.xyz[:2]
    header["$LIMMAX"] = space.limmax = limits.extmax.xyz[:2]
    if base := Vec3(header.get("$INSBASE", NULLVEC)):
        header["$INSBASE"] = pose_at(base)(base).xyz


def _follow(dxf: Any, names: tuple[str, ...], pose_at: PoseAt, turns: bool) -> None:
    """The centre is counted from the target, along the twisted axes of the screen."""
    centre, target, direction, twist = (getattr(dxf, name) for name in names)
    if abs(flat(direction)) > 1e-9 * abs(direction.z):
        pose = pose_at(target)
        dxf.update({names[1]: pose(target), names[2]: pose.turned(direction)})
        return
    seen = vector(flat(target) + flat(centre) / cmath.rect(1, math.radians(twist)))
    pose = pose_at(seen)
    twist = (twist - pose.degrees) % 360 if turns else twist
    centre = vector(flat(pose(seen) - target) * cmath.rect(1, math.radians(twist)))
    dxf.update({names[0]: centre.vec2, names[3]: twist})
    if abs(abs(pose.factor) - 1) > 1e-9:
        height = "view_height" if names is _VIEWPORT else "height"
        dxf.set(height, getattr(dxf, height) * abs(pose.factor))


def _follow_user_systems(document: Any, pose_at: PoseAt) -> None:
    def followed(origin: Vec3, x_axis: Vec3, y_axis: Vec3) -> tuple[Vec3, ...]:
        if not origin and x_axis == X_AXIS:
            return origin, x_axis, y_axis
        pose = pose_at(origin)
        return pose(origin), pose.turned(x_axis).normalize(), pose.turned(y_axis).normalize()

    header, keys = document.header, ("$UCSORG", "$UCSXDIR", "$UCSYDIR")
    if all(key in header for key in keys):
        for key, new in zip(keys, followed(*(Vec3(header[key]) for key in keys))):
            header[key] = new.xyz
    for records, prefix in ((document.ucs, ""), (document.viewports, "ucs_")):
        names = [prefix + name for name in ("origin", "xaxis", "yaxis")]
        for dxf in (record.dxf for record in records):
            if all(map(dxf.hasattr, names)):
                dxf.update(dict(zip(names, followed(*map(dxf.get, names)))))
