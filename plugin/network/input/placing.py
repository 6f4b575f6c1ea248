"""Puts the points of an imported GNSS survey in a map projection that Stomnat knows."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engine.errors import listed
from ....engine.formats import SurveyFile
from ....engine.messages import tr
from ...framework.run import Run
from ...report.document import crs_text
from .geocentric import suitable_crs, suits_gnss
from .geodesy import to_map

_SAME_PLACE = 0.02


def placed(
    run: Run, survey: SurveyFile, crs: QgsCoordinateReferenceSystem
) -> tuple[SurveyFile, QgsCoordinateReferenceSystem]:
    """Where the file has latitudes and longitudes, they prove its CRS or stand in for it."""
    fields, points = dict(survey.point_fields), survey.network.points
    is_unsuited = crs.isValid() and (crs.isGeographic() or not suits_gnss(crs))
    if not survey.geodetic or not len(survey.network.baselines) or is_unsuited:
        return survey, crs
    unknown = (np.nan, np.nan, np.nan)
    latitude, longitude, _ = np.array([survey.geodetic.get(name, unknown) for name in points.id]).T
    target = crs if crs.isValid() else suitable_crs(run, latitude, longitude)
    north, east = to_map(target, latitude, longitude)
    misfit, is_kept = np.hypot(north - points.north, east - points.east), np.isfinite(points.north)
    is_apart = misfit > _SAME_PLACE
    if crs.isValid() and is_apart.any():
        run.warn(
            tr(
                "In {crs}, these points' north and east do not fit their latitude and longitude, "
                "so the CRS may be wrong: {names}.",
                crs=crs_text(crs),
                names=listed(points.id[is_apart]),
            )
        )
    elif not crs.isValid() and (is_apart.any() or np.isnan(misfit).all()):
        if np.isnan(misfit[is_kept]).any():
            # Some points have grid coordinates only, and could not follow.
            return survey, crs
        run.warn(
            tr(
                "The file's own grid is not known, so the points were put in {crs} by their "
                "latitude and longitude. Its grid coordinates are in north_file and east_file.",
                crs=crs_text(target),
            )
        )
        fields.update(north_file=points.north.tolist(), east_file=points.east.tolist())
        is_kept[:] = False
    north, east = np.where(is_kept, [points.north, points.east], [north, east])
    network = replace(survey.network, points=replace(points, north=north, east=east))
    return replace(survey, network=network, point_fields=fields), target
