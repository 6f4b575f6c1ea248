"""The network algorithms' parameter values as the engine's settings."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ....engine import InputError
from ....engine.messages import tr
from ....engine.network import INSTRUMENT_CLASSES, Ground, Instrument, Network, Settings
from ....engine.network.input.local_frame import local_ground
from ....engine.network.input.settings import REWEIGHTINGS
from ....engine.units import MGON, MM, PPM
from ...framework.run import Run
from ...reading.positions import lies_in_area
from ...report.document import crs_text
from ..parameters import CLASSES, CURVED, ESTIMATE_TITLES, EXCLUDING, ROBUST
from .decisions import kept_observations
from .geocentric import check_suits_gnss
from .geodesy import ground_of, read_geoid
from .tables import NetworkInput

# A map projection has a northing or easting this large, and a local system seldom.
_LIKE_A_PROJECTION = 1e6
_INSTRUMENT_PARAMETERS = {
    "direction": ("U_DIRECTION", MGON),
    "zenith": ("U_ZENITH", MGON),
    "distance": ("U_DISTANCE", MM),
    "distance_scale": ("U_DISTANCE_PPM", PPM),
    "centring": ("U_CENTRING", MM),
    "levelling": ("U_LEVELLING", MM),
    "gnss_horizontal": ("U_GNSS_HORIZONTAL", MM),
    "gnss_horizontal_scale": ("U_GNSS_HORIZONTAL_PPM", PPM),
    "gnss_vertical": ("U_GNSS_VERTICAL", MM),
    "gnss_vertical_scale": ("U_GNSS_VERTICAL_PPM", PPM),
    "antenna": ("U_ANTENNA", MM),
}


def read_settings(run: Run, source: NetworkInput) -> Settings:
    return Settings(
        free=run.choice("DATUM") == 1,
        snooping=run.choice("SNOOPING") == EXCLUDING,
        exclusion_limit=run.number("EXCLUSION_LIMIT"),
        instrument=read_instrument(run),
        ground=read_ground(run, source),
        reweighting=REWEIGHTINGS[run.choice("WEIGHTS")],
        trivial_correction=run.flag("TRIVIAL_CORRECTION"),
        estimate=_read_estimate(run),
        robust=run.choice("SNOOPING") == ROBUST,
        add_centring=run.flag("ADD_CENTRING"),
        on_ground=run.flag("REDUCE"),
        keep=kept_observations(run, source.network),
    )


def _read_estimate(run: Run) -> tuple[str, ...]:
    # QGIS reads no value as the first option.
    if not run.given("ESTIMATE"):
        return ()
    chosen = run.algorithm.parameterAsEnums(run.parameters, "ESTIMATE", run.context)
    return tuple(name for number, name in enumerate(ESTIMATE_TITLES) if number in chosen)


def read_instrument(run: Run) -> Instrument:
    changes = {
        field: run.number(name) * unit
        for field, (name, unit) in _INSTRUMENT_PARAMETERS.items()
        if run.given(name)
    }
    preset = INSTRUMENT_CLASSES[CLASSES[run.choice("INSTRUMENT")]]
    return replace(preset, single_run=run.flag("SINGLE_RUN"), **changes)


def read_ground(run: Run, source: NetworkInput) -> Ground | None:
    network, crs, points = source.network, source.crs, source.network.points
    reduce = run.flag("REDUCE") or len(network.baselines) > 0
    if len(network.baselines) and crs.isValid():
        check_suits_gnss(crs)
        if len(network.observations) and not run.flag("REDUCE"):
            raise InputError(
                tr(
                    "Observations that join baselines must be as on the ground: switch the "
                    "reductions on."
                )
            )
    is_placed = np.isfinite(points.north).any() or (network.observations.type == "north").any()
    is_curved = run.flag("REDUCE") and run.choice("LOCAL_FRAME") == CURVED
    if not crs.isValid() or (is_curved and not is_placed):
        return _local_ground(run, network, is_curved)
    if lies_in_area(run, crs, points.north, points.east) is False:
        swapped = lies_in_area(run, crs, points.east, points.north)
        advice = (
            tr("They lie inside it if north and east are swapped.")
            if swapped
            else tr("Check the CRS; a local system needs none.")
        )
        problem = tr(
            "The points lie outside the area of {crs}. {advice}", crs=crs_text(crs), advice=advice
        )
        if reduce:
            raise InputError(
                tr("{problem} Reductions to that projection would be wrong.", problem=problem)
            )
        run.warn(problem)
    if not reduce:
        return None
    return replace(
        ground_of(crs, source.geoid or read_geoid(run, crs)),
        refraction=run.number("REFRACTION"),
        mean_height=run.optional_number("MEAN_HEIGHT"),
        grid_azimuths=run.choice("AZIMUTHS") == 1,
    )


def _local_ground(run: Run, network: Network, is_curved: bool) -> Ground | None:
    points, observations = network.points, network.observations
    is_large = np.fmax(np.abs(points.north), np.abs(points.east)) > _LIKE_A_PROJECTION
    if run.flag("REDUCE") and is_large.any() and (observations.type != "height_difference").any():
        run.warn(
            tr(
                "The coordinates look like a map projection's, but have no CRS. If they are, set "
                "'CRS': without it, distances lack the projection's scale."
            )
        )
    if not is_curved:
        run.info(
            tr("The points have no CRS, so the frame is local and Cartesian: nothing is reduced.")
        )
        return None
    ground = local_ground(points, observations, run.optional_number("MEAN_HEIGHT"))
    run.info(
        tr(
            "The frame is a local system on the curved earth, true to scale at the height "
            "{level:.1f} m.",
            level=ground.local_level,
        )
    )
    return replace(ground, refraction=run.number("REFRACTION"))
