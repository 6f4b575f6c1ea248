"""What a relation needs to know of the CRS at one of its ends."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...engine import InputError
from ...engine.formats.coordinates.shift_grids import Datum
from ...engine.messages import tr
from ...engine.transform.arrays import box_around, lattice
from ...engine.transform.pipeline import inverted, pipeline_text
from ...engine.transform.systems import Projector
from ..host.gdal_errors import collecting
from ..report.document import crs_text
from ..transform.projector import new_projector
from ..transform.systems import crs_as_text, crs_from_text, horizontal
from ..writing.local_system import is_local

FROM_DEGREES = "+proj=unitconvert +xy_in=deg +xy_out=rad"
_NO_PART_OF_A_PROJECTION = re.compile(
    r"\+(towgs84|nadgrids|geoidgrids|geoid_crs|vunits|no_defs|type|wktext|datum)\b\S*"
)
# A CRS is used well beyond its stated area: RT 90 2.5 gon V, for one, in all of Sweden.
_BEYOND_AREA = np.array([[-2, -7], [2, 7]])


def datum_of(reference: Any) -> Datum:
    """Of an `osr.SpatialReference`."""
    code = None
    with collecting([]):
        flat = reference.Clone()
        flat.DemoteTo2D()
        reference = flat.CloneGeogCS() or reference
        code = reference.GetAuthorityName(None) == "EPSG" and reference.GetAuthorityCode(None)
    axes = reference.GetSemiMajor(), reference.GetSemiMinor()
    return Datum(reference.GetName() or "", code or "", axes)


def bare_projection(text: str, datum: Datum) -> str:
    """A CRS's PROJ string as a step: with its ellipsoid, and no datum shift."""
    step = " ".join(_NO_PART_OF_A_PROJECTION.sub("", text).split())
    has_ellipsoid = re.search(r"\+(ellps|a|R)=", step)
    return step if has_ellipsoid else f"{step} {ellipsoid_words(datum)}"


def ellipsoid_words(datum: Datum) -> str:
    return "+a={!r} +b={!r}".format(*datum.axes)


def overlap(box: np.ndarray, other: np.ndarray) -> np.ndarray | None:
    """Of two boxes in latitude and longitude, in the longitudes of the first."""
    other = other + np.array([0, 360]) * round((box[:, 1].mean() - other[:, 1].mean()) / 360)
    common = np.array([np.maximum(box[0], other[0]), np.minimum(box[1], other[1])])
    if np.ptp(other[:, 1]) >= 359:
        common[:, 1] = box[:, 1]
    return common if (common[1] > common[0]).all() else None


@dataclass(frozen=True, eq=False)
class Side:
    """`text` is as in a model file. It keeps the height system, which older QGIS drops."""

    text: str

    @classmethod
    def of(cls, crs: QgsCoordinateReferenceSystem) -> Side:
        return cls("" if is_local(crs) else crs_as_text(crs))

    @cached_property
    def plane(self) -> QgsCoordinateReferenceSystem:
        crs = crs_from_text(self.text)
        is_vertical = crs.toWkt().startswith("VERT_CS")
        return QgsCoordinateReferenceSystem() if is_vertical else horizontal(crs)

    @property
    def known(self) -> bool:
        return bool(self.plane.isValid())

    @property
    def name(self) -> str:
        return crs_text(self.plane)

    @cached_property
    def heights(self) -> Datum:
        """The name and EPSG code of its height system; empty if it has none."""
        whole = osr.SpatialReference()
        with collecting([]):
            # Nothing else, since GDAL would also open a file or an address.
            if re.fullmatch(r"EPSG:[\d+]+", self.text):
                whole.SetFromUserInput(self.text)
            elif "[" in self.text:
                whole.ImportFromWkt(self.text)
            if whole.IsVertical():
                return Datum(whole.GetAttrValue("VERT_CS"), whole.GetAuthorityCode("VERT_CS") or "")
        return Datum("")

    def with_heights(self, code: str) -> str:
        """The text of its plane system, with this height system if the two can be named."""
        plane = crs_as_text(self.plane)
        if self.heights.name and (own := re.search(r'"EPSG","(\d+)"\]\]$', self.plane.toWkt())):
            plane = f"EPSG:{own[1]}"
        return f"{plane}+{code}" if code and plane.startswith("EPSG:") else plane

    @cached_property
    def _reference(self) -> Any:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(self.with_heights(""))
        return reference

    @cached_property
    def datum(self) -> Datum:
        return datum_of(self._reference)

    @property
    def geographic_wkt(self) -> str:
        return self._reference.CloneGeogCS().ExportToWkt(["FORMAT=WKT2_2019"])

    @property
    def is_geocentric(self) -> bool:
        return self.known and bool(self._reference.IsGeocentric())

    @property
    def metre(self) -> float:
        if self.plane.isGeographic():
            return 1 / 111_000
        return 1 / self._reference.GetLinearUnits() if self.known else 1.0

    @cached_property
    def to_radians(self) -> list[str]:
        """The steps from its coordinates to longitude and latitude from Greenwich."""
        step = bare_projection(self.plane.toProj(), self.datum)
        if not self.plane.isGeographic():
            return inverted([step])
        if "+pm=" in step or not math.isclose(self._reference.GetAngularUnits(), math.pi / 180):
            raise InputError(tr("{crs} is not in degrees from Greenwich.", crs=self.name))
        return [FROM_DEGREES]

    @cached_property
    def _projector(self) -> Projector:
        return new_projector()

    def degrees(self, places: np.ndarray, back: bool = False) -> np.ndarray:
        """Latitudes and longitudes of its places, or `back`."""
        text = pipeline_text(self.to_radians + inverted([FROM_DEGREES]))
        return self._projector(text, places[:, :2], back)

    def box_of(self, area: np.ndarray) -> np.ndarray | None:
        """Around an area that is given in latitude and longitude."""
        places = self.degrees(lattice(area, 17), back=True)
        places = places[np.isfinite(places).all(axis=1)]
        return box_around(places) if len(places) else None

    def area(self, of_datum: bool = False) -> np.ndarray | None:
        """Where EPSG says that the CRS or its datum is used, in latitude and longitude."""
        if not self.known or (of_datum and not self.datum.code):
            return None
        side = Side(f"EPSG:{self.datum.code}") if of_datum else self
        area = side._reference.GetAreaOfUse()
        if area is None or area.west_lon_degree < -999:
            return None
        west, east = area.west_lon_degree, area.east_lon_degree
        south, north = area.south_lat_degree, area.north_lat_degree
        return np.array([[south, west], [north, east + 360 * (east < west)]])

    def wide_area(self) -> np.ndarray | None:
        area = self.area()
        return None if area is None else (area + _BEYOND_AREA).clip([-89, -360], [89, 360])
