"""The residual models. Each is built on a mesh of control points, and evaluated on an array."""

from __future__ import annotations

from ..methods import Interpolation
from .base import Interpolator
from .natural import NaturalAcrossSeams, NaturalNeighbour
from .pointwise import PointwiseAffine
from .spline import ThinPlateSpline
from .triangles import Triangles

INTERPOLATORS: dict[Interpolation, type[Interpolator]] = {
    kind.method: kind for kind in (Triangles, NaturalNeighbour, PointwiseAffine, ThinPlateSpline)
}

__all__ = [
    "INTERPOLATORS",
    "Interpolator",
    "NaturalAcrossSeams",
    "NaturalNeighbour",
    "PointwiseAffine",
    "ThinPlateSpline",
    "Triangles",
]
