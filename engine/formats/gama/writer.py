"""Writes a network as gama-local XML, with x north, y east and clockwise gon."""

from __future__ import annotations

import math
from html import escape

import numpy as np

from ...errors import InputError, listed
from ...messages import tr
from ...network import Instrument, Network, Settings
from ...network.input.indexed import IndexedNetwork
from ...network.input.indexing import index_network
from ...network.model.kinds import DISTANCE, KINDS, Lengths, measures
from ...units import GON, KM, MGON, MM
from ..common.point_rows import one_line
from ..common.values import format_number
from .groups import Group, group_observations

_CC = MGON / 10
_TAGS = {"zenith": "z-angle", "slope_distance": "s-distance", "height_difference": "dh"}


def write_gama(network: Network, instrument: Instrument, warnings: list[str]) -> bytes:
    if len(network.baselines):
        raise InputError(tr("GNSS baselines are geocentric, which gama-local XML cannot hold."))
    survey = index_network(network, Settings())
    table = survey.observations
    warnings += survey.warnings
    if not table.enabled.all():
        names = listed(table.obs_id[~table.enabled])
        warnings.append(
            tr("These observations are not enabled, and were left out: {names}.", names=names)
        )
    _refuse_two_faces(survey)
    writer = _Writer(survey, _uncertainties(survey, instrument, warnings))
    lines = [
        '<?xml version="1.0" encoding="UTF-8"?>',
        '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">',
        '<network axes-xy="ne" angles="left-handed">',
        '<parameters sigma-apr="1" sigma-act="aposteriori"/>',
        "<points-observations>",
        *writer.points(),
        *(line for group in group_observations(survey) for line in writer.group(group)),
        "</points-observations>",
        "</network>",
        "</gama-local>",
    ]
    return "\n".join([*lines, ""]).encode()


def _refuse_two_faces(survey: IndexedNetwork) -> None:
    first: dict[tuple[int, int], float] = {}
    for row in np.flatnonzero((survey.circle >= 0) & survey.observations.enabled):
        value = first.setdefault((survey.circle[row], survey.ends[row, 1]), survey.value[row])
        if math.cos(survey.value[row] - value) < -0.99:
            raise InputError(
                tr(
                    "Observation {observation} repeats a direction in the other face, which "
                    "gama-local does not reduce. Export the set means from 'Check observations'.",
                    observation=survey.describe([row]),
                )
            )


def _uncertainties(
    survey: IndexedNetwork, instrument: Instrument, warnings: list[str]
) -> np.ndarray:
    """Each row's own u, or the instrument's. A sight of unknown length gets no centring error."""
    table = survey.observations
    lacking = np.isnan(survey.u) & table.enabled
    if not lacking.any():
        return survey.u
    is_distance = measures(survey.kind, DISTANCE) & table.enabled
    measured = dict(zip(map(frozenset, survey.ends[is_distance, :2]), survey.value[is_distance]))

    def lengths(ends: np.ndarray) -> np.ndarray:
        apart = np.hypot(*(survey.given[ends[:, 0]] - survey.given[ends[:, 1]])[:, :2].T)
        found = np.array([measured.get(frozenset(e), d) for e, d in zip(ends, apart)])
        return np.where(found > 0, found, np.inf)

    fore, back = lengths(survey.ends[:, :2]), lengths(survey.ends[:, ::2])
    sets = np.where(table.n_sets > 0, table.n_sets, 1.0)
    of = Lengths(fore, back, fore, survey.value, table.length, sets)
    u = survey.u.copy()
    for number in np.unique(survey.kind[lacking]):
        if default_u := KINDS[number].default_u:
            u = np.where(lacking & (survey.kind == number), default_u(instrument, of), u)
    if len(unknown := np.flatnonzero(lacking & ~(np.isfinite(u) & (u > 0)))):
        raise InputError(
            tr(
                "gama-local needs an uncertainty; give u or length_km for {names}.",
                names=survey.describe(unknown),
            )
        )
    warnings.append(
        tr(
            "These observations have no u, so their stdev comes from the instrument model: "
            "{names}.",
            names=listed(table.obs_id[lacking]),
        )
    )
    return u


class _Writer:
    def __init__(self, survey: IndexedNetwork, u: np.ndarray) -> None:
        self._survey = survey
        self._unit = np.where(survey.angular, _CC, MM)
        self._stdev = u / self._unit
        self._covariances: dict[int, dict[int, float]] = {}
        pairs = survey.correlations
        for a, b, cov in zip(pairs.a.tolist(), pairs.b.tolist(), pairs.cov.tolist()):
            for row, other in ((a, b), (b, a)):
                self._covariances.setdefault(row, {})[other] = cov / self._unit[a] / self._unit[b]

    def points(self) -> list[str]:
        survey, lines = self._survey, []
        observed = survey.observed(survey.observations.enabled)
        for name, given, roles, needed in zip(
            survey.points.id, survey.given, survey.roles, observed
        ):
            marks = {"fix": "", "adj": ""}
            for letters, role, is_needed, value in zip(("xy", "z"), roles, needed, given[::2]):
                if role == "fixed" and not math.isnan(value):
                    marks["fix"] += letters
                elif is_needed:
                    marks["adj"] += letters.upper() if role == "datum" else letters
            lines.append(_element("point", id=name, **dict(zip("xyz", given)), **marks))
        return lines

    def group(self, group: Group) -> list[str]:
        survey = self._survey
        rows = [row for element in group.elements for row in element]
        directions = [row for row in rows if survey.circle[row] >= 0]
        station = survey.observations.from_id[(directions or rows)[0]] if group.tag == "obs" else ""
        lines = [self._observation(group.tag, element, station) for element in group.elements]
        if group.tag in ("vectors", "coordinates") or any(r in self._covariances for r in rows):
            lines += self._matrix(rows)
        opening = _element(group.tag, **{"from": station})[:-2] + ">"
        return [opening, *(f"  {line}" for line in lines), f"</{group.tag}>"]

    def _observation(self, tag: str, element: tuple[int, ...], station: str) -> str:
        survey, table, row = self._survey, self._survey.observations, element[0]
        kind, values = table.type[row], survey.value[list(element)]
        ends = {"from": table.from_id[row], "to": table.to_id[row]}
        if tag == "coordinates":
            axes = "z" if kind == "height" else "xyz"
            return _element("point", id=ends["from"], **dict(zip(axes, values)))
        if tag == "vectors":
            return _element("vec", **ends, **dict(zip(("dx", "dy", "dz"), values)))
        value = _converted(values[0] / GON) if survey.angular[row] else values[0]
        numbers = {"val": value, "stdev": _converted(self._stdev[row])}
        if kind == "height_difference":
            return _element("dh", **ends, **numbers, dist=_converted(table.length[row] / KM))
        if ends["from"] == station:
            del ends["from"]
        heights = {"from_dh": table.hi[row], "fs_dh" if kind == "angle" else "to_dh": table.ht[row]}
        if kind == "angle":
            ends.update(bs=table.back_id[row], fs=ends.pop("to"))
        return _element(_TAGS.get(kind, kind), **ends, **numbers, **heights)

    def _matrix(self, rows: list[int]) -> list[str]:
        place = {row: position for position, row in enumerate(rows)}
        partners = ((row, other) for row in rows for other in self._covariances.get(row, ()))
        band = max((place[b] - place[a] for a, b in partners if b in place), default=0)
        lines = []
        for position, row in enumerate(rows):
            own = self._covariances.get(row, {})
            others = [own.get(other, 0.0) for other in rows[position + 1 : position + 1 + band]]
            numbers = (_converted(value) for value in (self._stdev[row] ** 2, *others))
            lines.append("  " + " ".join(format_number(number, 0) for number in numbers))
        return [f'<cov-mat dim="{len(rows)}" band="{band}">', *lines, "</cov-mat>"]


def _converted(value: float) -> float:
    """Without the noise that a change of unit leaves in the sixteenth digit."""
    return float(f"{value:.15g}")


def _element(tag: str, **attributes: str | float) -> str:
    parts = [tag]
    for name, value in attributes.items():
        if isinstance(value, str):
            parts += [f'{name}="{escape(one_line(value, value))}"'] if value else []
        elif not math.isnan(value):
            parts.append(f'{name}="{format_number(value, 0)}"')
    return f"<{' '.join(parts)}/>"
