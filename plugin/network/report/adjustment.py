"""The sections of a report on an adjustment."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ....engine.messages import joined, tr, uncapitalised
from ....engine.network import Adjustment, Ground, Instrument, Settings
from ....engine.network.analysis.judging.verdicts import u0_per_km
from ....engine.network.model.kinds import BASELINE
from ....engine.progress import SILENT, Progress
from ....engine.units import MGON, MM, PPM
from ....engine.words import word
from ...report.document import Block, Facts, Heading, Paragraph, ReportTable, crs_text, fixed_column
from ..layers.adjustment import observation_columns, point_columns
from ..parameters import ESTIMATE_TITLES
from .figures import histogram_of_w

# A column as its key, its heading, and its decimals; None for text.
Column = tuple[str, str, "int | None"]

_CODES = ("type", "status")
_WORST = 20
_REWEIGHTINGS = {
    "none": tr("none", "singular"),
    "u0": tr("all uncertainties times u0"),
    "groups": tr("variance components"),
}
_NAMES: tuple[Column, ...] = (
    ("obs_id", tr("No."), None),
    ("type", tr("Type"), None),
    ("from_id", tr("From"), None),
    ("to_id", tr("To"), None),
)
_OBSERVATIONS: tuple[Column, ...] = (
    *_NAMES,
    ("value", tr("Value"), 5),
    ("u", "u", 2),
    ("v", "v", 2),
    ("k", "k", 2),
    ("w", "w", 2),
    ("w_baseline", tr("|w| whole"), 2),
    ("u_adj", tr("u(adj)"), 2),
    ("muf", "MUF", 1),
    ("yt", "YT", 1),
    ("status", tr("Status"), None),
)
_POINTS: tuple[Column, ...] = (
    ("id", tr("Point"), None),
    ("shown_role", tr("Role"), None),
    ("north", tr("North"), 4),
    ("east", tr("East"), 4),
    ("h", tr("Height"), 4),
    ("u_n_mm", "u(N)", 1),
    ("u_e_mm", "u(E)", 1),
    ("u_h_mm", "u(H)", 1),
    ("u_plan_mm", "u(plan)", 1),
    ("a_mm", "a", 1),
    ("b_mm", "b", 1),
    ("theta_gon", "θ", 1),
)


def table_of(
    columns: Mapping[str, Any],
    layout: Sequence[Column],
    rows: Any = ...,
    progress: Progress = SILENT,
) -> ReportTable:
    """These rows of the columns, without the columns that are empty in all of them."""
    header, align, cells = [], "", []
    for key, heading, decimals in layout:
        progress.check()
        values = np.asarray(columns[key], object if decimals is None else None)[rows].tolist()
        texts = values if decimals is None else fixed_column(values, decimals)
        if key in _CODES:
            texts = list(map(word, texts))
        if any(text not in ("", "–") for text in texts):
            header.append(heading)
            align += "l" if decimals is None else "r"
            cells.append(texts)
    return ReportTable(header, align, list(zip(*cells)))


def settings_facts(
    adjustment: Adjustment, crs: QgsCoordinateReferenceSystem
) -> list[tuple[str, str]]:
    settings = adjustment.settings
    asked = joined("; ", (uncapitalised(ESTIMATE_TITLES[name]) for name in settings.estimate))
    added = tr("centring and antenna height are added")
    return [
        (tr("Reference system"), crs_text(crs)),
        (tr("Reductions"), _reductions(settings.ground if adjustment.reduced else None)),
        (
            tr("Weights where u is empty"),
            instrument_text(
                settings.instrument, bool(adjustment.observations.measuring(BASELINE).any())
            ),
        ),
        *([(tr("Baselines' covariances"), added)] if settings.add_centring else []),
        (tr("Reweighting"), _REWEIGHTINGS[settings.reweighting]),
        *([(tr("Also estimate"), asked)] if asked else []),
        snooping_fact(settings),
        (tr("Tests"), tr("risk 5 %, power 80 %, with the a priori uncertainties")),
        (tr("Units"), tr("values in m and gon; u, v, MUF and YT in mm and mgon")),
    ]


def snooping_fact(settings: Settings, only_certain: bool = False) -> tuple[str, str]:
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


def instrument_text(instrument: Instrument, gnss: bool) -> str:
    baselines = tr(
        "baselines {gnss_horizontal:g} mm + {gnss_horizontal_scale:g} ppm horizontally and "
        "{gnss_vertical:g} mm + {gnss_vertical_scale:g} ppm vertically, antenna height "
        "{antenna:g} mm",
        gnss_horizontal=instrument.gnss_horizontal / MM,
        gnss_horizontal_scale=instrument.gnss_horizontal_scale / PPM,
        gnss_vertical=instrument.gnss_vertical / MM,
        gnss_vertical_scale=instrument.gnss_vertical_scale / PPM,
        antenna=instrument.antenna / MM,
    )
    text = tr(
        "direction {direction:g} mgon, zenith angle {zenith:g} mgon, distance {distance:g} mm + "
        "{distance_scale:g} ppm, centring {centring:g} mm, levelling {levelling:g} mm/√km",
        direction=instrument.direction / MGON,
        zenith=instrument.zenith / MGON,
        distance=instrument.distance / MM,
        distance_scale=instrument.distance_scale / PPM,
        centring=instrument.centring / MM,
        levelling=instrument.levelling / MM,
    )
    if instrument.single_run:
        text = tr("{text} in single runs", text=text)
    return joined("; ", [text, baselines]) if gnss else text


def summary(adjustment: Adjustment) -> Facts:
    points, observations = adjustment.points, adjustment.observations
    used = observations.status != "excluded"
    roles = _shown_roles(adjustment)
    pairs = [
        (tr("Datum"), tr("free") if adjustment.settings.free else tr("as the points' roles say")),
        (tr("Points"), _counts(roles[roles != ""])),
        (tr("Observations used"), joined(": ", [used.sum(), _counts(observations.type[used])])),
        (
            tr("Unknowns and datum defect"),
            tr("{unknowns} and {defect}", unknowns=adjustment.unknowns, defect=adjustment.defect),
        ),
        (tr("Degrees of freedom"), str(adjustment.dof)),
        (
            "u0",
            tr("none: uncertainties are a priori")
            if adjustment.u0 is None
            else f"{adjustment.u0:.3f}",
        ),
        ("k", f"{adjustment.k:.2f}"),
    ]
    if (per_km := u0_per_km(adjustment)) is not None:
        pairs.insert(-1, (tr("u0 per kilometre"), f"{per_km / MM:.2f} mm/√km"))
    if adjustment.trivial_ratio != 1:
        pairs.append(
            (
                tr("Trivial baselines"),
                tr(
                    "{share:.0f} % of all; the sessions are weighted for them, and f and k count "
                    "the others",
                    share=100 - 100 / adjustment.trivial_ratio,
                ),
            )
        )
    for group in adjustment.variance_groups:
        factor = tr("not estimated") if group.factor is None else f"× {group.factor:.2f}"
        pairs.append(
            (
                tr("Uncertainties: {name}", name=word(group.name)),
                tr(
                    "{factor}, from a redundancy of {redundancy:.1f}",
                    factor=factor,
                    redundancy=group.redundancy,
                ),
            )
        )
    if adjustment.local_uncertainty is not None:
        pairs.append(
            (tr("Local uncertainty in plane"), f"{adjustment.local_uncertainty / MM:.1f} mm")
        )
    for name, u in (("u(plan)", points.u_plan), ("u(H)", points.u_h)):
        if (u > 0).any():
            worst = int(np.nanargmax(u))
            text = tr(
                "mean {mean:.1f} mm, largest {u:.1f} mm at {id}",
                mean=u[u > 0].mean() / MM,
                u=u[worst] / MM,
                id=points.id[worst],
            )
            pairs.append((name, text))
    return Facts(pairs)


def snooping_sections(adjustment: Adjustment, level: int = 2) -> Iterator[Block]:
    observations = adjustment.observations
    columns = observation_columns(observations)
    w = observations.w[(observations.status != "excluded") & np.isfinite(observations.w)]
    if len(w):
        yield from (Heading(tr("Standardised residuals"), level), histogram_of_w(w))
    layout = (
        *_NAMES,
        ("v", "v", 1),
        ("error", tr("Estimated error"), 1),
        ("unit", tr("Unit"), None),
        ("w", "w", 2),
    )
    flagged = np.flatnonzero(observations.status == "flagged")
    if len(flagged):
        worst = flagged[np.argsort(-observations.size[flagged], kind="stable")[:_WORST]]
        yield Paragraph(
            tr(
                "Flagged observations, the worst first ({worst} of {flagged}):",
                worst=len(worst),
                flagged=len(flagged),
            )
        )
        yield table_of(columns, (*layout, ("note", tr("Note"), None)), worst)
    yield Heading(tr("Excluded observations"), level)
    excluded = observations.status == "excluded"
    if excluded.any():
        yield Paragraph(
            tr("v is the misclosure against the result, and w what it would get if put back.")
        )
        yield table_of(columns, (*layout, ("note", tr("Why"), None)), excluded)
    else:
        yield Paragraph(tr("None."))


def listings(adjustment: Adjustment, progress: Progress) -> Iterator[Block]:
    roles = _shown_roles(adjustment)
    yield Heading(tr("Points"))
    yield Paragraph(
        tr(
            "Coordinates in m and standard uncertainties in mm. The standard ellipse has the "
            "semi-axes a and b, and a's bearing θ in gon. It covers 39 %; 2.45 times larger it "
            "covers 95 %."
        )
    )
    yield table_of({**point_columns(adjustment.points), "shown_role": roles}, _POINTS, roles != "")
    yield Heading(tr("Observations"))
    yield table_of(observation_columns(adjustment.observations), _OBSERVATIONS, ..., progress)


def _shown_roles(adjustment: Adjustment) -> np.ndarray:
    """Such as 'fixed' or 'fixed, height new'; empty for a point that nothing observes."""
    points = adjustment.points
    plane, height = (
        np.select([status == "given", status == "undetermined"], ["", "undetermined"], role)
        for role, status in ((points.role, points.status), (points.h_role, points.h_status))
    )
    return np.array(
        [_role(p, h) for p, h in zip(plane, height)],
        dtype=object,
    )


@cache
def _role(plane: str, height: str) -> str:
    if plane and height and plane != height:
        return tr("{plane}, height {height}", plane=word(plane), height=word(height))
    return word(plane or height)


def _counts(values: np.ndarray) -> str:
    return joined(
        "; ",
        (
            tr("{count} {name}", count=count, name=word(name))
            for name, count in Counter(values).most_common()
        ),
    )


def _reductions(ground: Ground | None) -> str:
    if ground is None:
        return tr("none")
    if ground.local_level is not None:
        return tr(
            "curvature and refraction (κ = {refraction:g}), in a local system that is true to "
            "scale at the height {level:.1f} m",
            refraction=ground.refraction,
            level=ground.local_level,
        )
    geoid = getattr(ground.geoid, "name", None) or f"{ground.geoid or 0:g} m"
    height = (
        ""
        if ground.mean_height is None
        else tr("; mean height {mean_height:g} m", mean_height=ground.mean_height)
    )
    return tr(
        "curvature, refraction (κ = {refraction:g}), height and projection; geoid {geoid}{height}",
        refraction=ground.refraction,
        geoid=geoid,
        height=height,
    )
