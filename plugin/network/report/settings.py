"""What a network report states of systems, instruments and settings: only what bears on it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np

from ....engine.errors import listed
from ....engine.messages import joined, numeral, tr, uncapitalised
from ....engine.network import Adjustment, Ground, Network, Settings
from ....engine.network.model import kinds
from ....engine.units import MGON, MM, PPM
from ...framework.delivery import given_text
from ...framework.run import Run
from ...report.document import BLANK, crs_text
from ..input.tables import NetworkInput
from ..parameters import ESTIMATE_TITLES

Fact = tuple[str, str]

_REWEIGHTINGS = {"u0": tr("all uncertainties times u0"), "groups": tr("variance components")}
_ANGLES = (kinds.DIRECTION, kinds.HORIZONTAL_ANGLE)
_SIGHTED = (*_ANGLES, kinds.ZENITH_ANGLE, kinds.DISTANCE)


def measures(network: Network, *quantities: kinds.Quantity, rows: Any = ...) -> bool:
    return bool(np.isin(network.observations.type[rows], kinds.types_measuring(*quantities)).any())


def title_facts(run: Run, source: NetworkInput, ground: Ground | None) -> list[Fact]:
    """What only the user knows is a line to fill in, if it applies to this network."""
    network, is_planned = source.network, source.is_planned
    types, has_baselines = set(network.observations.type), bool(len(network.baselines))
    plane = has_baselines or any(kind.plane for kind in kinds.KINDS if kind.name in types)
    height = has_baselines or any(kind.height for kind in kinds.KINDS if kind.name in types)
    shape = tr("Three-dimensional network") if height else tr("Plane network")
    if has_baselines:
        shape = tr("GNSS and terrestrial network") if types else tr("GNSS network")
    uses_geoid = ground is not None and (has_baselines or measures(network, kinds.DISTANCE))
    geoid = _geoid(ground) if ground is not None and uses_geoid else ""
    heights = given_text(run, "HEIGHT_SYSTEM") or BLANK * (height and not is_planned)
    if has_baselines and not geoid and not is_planned:
        above = tr("no geoid was used, so the heights are taken as above the ellipsoid")
        heights = joined("; ", filter(None, [given_text(run, "HEIGHT_SYSTEM"), above]))
    if named := given_text(run, "GEOID_MODEL"):
        used = tr("computed with: {geoid}", geoid=geoid) if geoid else tr("not used here")
        geoid = named if named == geoid else joined("", [named, " (", used, ")"])
    is_projected = ground is not None and ground.local_level is None
    if not geoid and uses_geoid and is_projected and not has_baselines and not is_planned:
        geoid = tr("none: the geoid height is taken as 0")
    instruments = listed(dict.fromkeys(filter(None, network.observations.instrument)))
    origins = listed(dict.fromkeys(filter(None, source.descriptions.get("origin", {}).values())))
    is_tied = any(
        np.isin(role, ["fixed", "weighted", "datum"]).any()
        for role in (network.points.role, network.points.h_role)
    )
    return [
        (tr("Type of network"), shape if plane else tr("Height network")),
        (tr("Reference system"), crs_text(source.crs) if plane else ""),
        (tr("Height system"), heights),
        (tr("Geoid model"), geoid),
        (
            tr("Origin of the control points"),
            given_text(run, "CONTROL_ORIGIN") or (origins or BLANK if is_tied else ""),
        ),
        (tr("Instruments"), given_text(run, "INSTRUMENTS") or instruments or BLANK),
    ]


def _geoid(ground: Ground) -> str:
    if ground.geoid is None or ground.local_level is not None:
        return ""
    if callable(ground.geoid):
        return getattr(ground.geoid, "name", "")
    return tr("a constant geoid height of {height}", height=numeral(ground.geoid, "g", "m"))


def settings_facts(adjustment: Adjustment, source: NetworkInput) -> list[Fact]:
    settings, network, is_planned = adjustment.settings, source.network, source.is_planned
    asked = joined("; ", (uncapitalised(ESTIMATE_TITLES[name]) for name in settings.estimate))
    added = settings.add_centring and len(network.baselines)
    is_sighted = measures(network, *_SIGHTED) and not is_planned
    ground = settings.ground if adjustment.reduced else None
    facts = [
        (tr("Reductions"), _reductions(ground, network) if is_sighted else ""),
        weights_fact(settings, network),
        (
            tr("Baselines' covariances"),
            tr("centring and antenna height are added") if added else "",
        ),
        (tr("Reweighting"), _REWEIGHTINGS.get(settings.reweighting, "")),
        (tr("Also estimate"), asked),
        *([] if is_planned else [snooping_fact(settings)]),
        (tr("Tests"), tr("risk 5 %, power 80 %, with the a priori uncertainties")),
    ]
    return [fact for fact in facts if fact[1]]


def snooping_fact(settings: Settings, only_certain: bool = False) -> Fact:
    if settings.robust:
        how = tr("robust estimation: large residuals get less weight, and the tests do not hold")
    elif not settings.snooping:
        how = tr("flag only")
    elif only_certain:
        how = tr(
            "exclude the observations of a mistake only if it is certain, and |w| > {limit:g}",
            limit=settings.exclusion_limit,
        )
    else:
        how = tr(
            "exclude the observations of each mistake, and then one by one while |w| > {limit:g}",
            limit=settings.exclusion_limit,
        )
    return tr("Data snooping"), how


def weights_fact(settings: Settings, network: Network) -> Fact:
    has_own = np.isfinite(network.observations.u).any() or np.isfinite(network.baselines.cxx).any()
    text = model = joined("; ", _models(settings, network))
    if has_own:
        text = tr("as given in the input")
    if has_own and model:
        text = tr("as given in the input, and else: {model}", model=model)
    return tr("A priori uncertainties"), text


def _models(settings: Settings, network: Network) -> Iterator[str]:
    """Those that some observation relies on."""
    u, lacking = settings.instrument, np.isnan(network.observations.u)
    by_model = np.isnan(network.baselines.cxx).any()
    adds_setups = by_model or (settings.add_centring and len(network.baselines))
    if measures(network, *_ANGLES, rows=lacking):
        yield tr("direction {u:g} mgon in one set", u=u.direction / MGON)
    if measures(network, kinds.ZENITH_ANGLE, rows=lacking):
        yield tr("zenith angle {u:g} mgon in one set", u=u.zenith / MGON)
    if measures(network, kinds.DISTANCE, rows=lacking):
        yield tr("distance {a:g} mm + {b:g} ppm", a=u.distance / MM, b=u.distance_scale / PPM)
    if (network.observations.type[lacking] == "height_difference").any():
        text = tr("levelling {u:g} mm/√km", u=u.levelling / MM)
        yield tr("{text} in single runs", text=text) if u.single_run else text
    if by_model:
        yield tr(
            "baselines {a:g} mm + {b:g} ppm horizontally and {c:g} mm + {d:g} ppm vertically",
            a=u.gnss_horizontal / MM,
            b=u.gnss_horizontal_scale / PPM,
            c=u.gnss_vertical / MM,
            d=u.gnss_vertical_scale / PPM,
        )
    if adds_setups or measures(network, *_SIGHTED, rows=lacking):
        yield tr("centring {u:g} mm", u=u.centring / MM)
    if adds_setups:
        yield tr("antenna height {u:g} mm", u=u.antenna / MM)


def _reductions(ground: Ground | None, network: Network) -> str:
    if ground is None:
        return tr("none")
    parts = []
    if measures(network, kinds.ZENITH_ANGLE):
        parts.append(
            tr("curvature and refraction (κ = {refraction:g})", refraction=ground.refraction)
        )
    if ground.local_level is not None:
        local = tr(
            "to a local system that is true to scale at the height {level:.1f} m",
            level=ground.local_level,
        )
        return joined("; ", [*parts, local])
    parts.append(tr("to the ellipsoid and the map projection"))
    if ground.mean_height is not None:
        parts.append(tr("points with no height lie at {height:g} m", height=ground.mean_height))
    return joined("; ", parts)
