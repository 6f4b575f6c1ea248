"""A hypothesis, with what was estimated under it, in a surveyor's words."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....errors import listed
from ....messages import capitalised, joined_by_and, numeral, tr, uncapitalised
from ....units import GON, MGON, MM
from ....words import word
from ...input import corrections
from ...input.corrections import Correction
from ...input.indexed import IndexedNetwork
from ...model.geometry import wrap
from ...model.kinds import KINDS
from ...model.unknowns import UNKNOWNS
from ..estimates import with_instrument
from . import findings as cause
from .basis import Basis
from .comparison import Outcome
from .findings import UNIT_SIZES, Finding
from .hypothesis import ANTENNA, INSTRUMENT, TARGET, Hypothesis


def amount(value: float, angular: bool = False, sign: str = "") -> str:
    """A length or an angle, in the unit that suits its size."""
    if angular:
        size, decimals, unit = (MGON, 1, "mgon") if abs(value) < 0.1 * GON else (GON, 4, "gon")
    else:
        size, decimals, unit = (MM, 1, "mm") if abs(value) < 1 else (1.0, 3, "m")
    return numeral(value / size, f"{sign}.{decimals}f", unit)


def describe_rows(network: IndexedNetwork, rows: np.ndarray) -> str:
    """Such as 'observation 17 (slope distance A → B)'."""

    def one(row: int) -> str:
        ends = " → ".join(dict.fromkeys(network.point_names(network.ends[row, :2])))
        kind = word(KINDS[network.kind[row]].name)
        return tr(
            "{obs_id} ({type} {ends})",
            obs_id=network.names[row],
            type=tr("baseline") if network.is_baseline[row] else kind,
            ends=ends,
        )

    own = rows[network.leads[rows]]
    if len(own) == 1:
        return tr("observation {name}", name=one(own[0]))
    return tr("observations {names}", names=listed(map(one, own), 6))


def shift_of(basis: Basis, one: Hypothesis, values: np.ndarray, outcome: Outcome) -> np.ndarray:
    """North, east and up from a hypothesis's point to where its rows say that it is."""
    shift = one.offset.copy()
    if one.effect is not None:
        shift[list(one.axes)] += values
        return shift
    return outcome.residuals[one.rows] @ basis.gradients[one.rows, 0]


def word_finding(basis: Basis, one: Hypothesis, values: np.ndarray, outcome: Outcome) -> Finding:
    network, rows = basis.network, one.rows
    points = tuple(network.point_names(np.array(one.points, dtype=np.intp)))
    names = tuple(dict.fromkeys(network.names[rows]))
    blank = Finding(one.cause, points, names, None, "", "", "", 0.0)
    if one.unknown and points:
        return _prism(blank, one, float(values[0]))
    if one.unknown:
        return _systematic(blank, basis, one, float(values[0]))
    if one.cause == cause.GROSS_ERROR:
        errors = -outcome.residuals[rows] if one.effect is None else one.effect[:, 0] * values
        return _gross_error(blank, network, rows, errors)
    if one.cause == cause.REORIENTATION:
        return _reorientation(blank, network, rows, float(wrap(one.offset[0] + values[0])))
    if not one.axes:
        return _misnamed(blank, network, one)
    shift = shift_of(basis, one, values, outcome)
    if one.cause == cause.CONTROL_POINT:
        return control_finding(points[0], shift, one.axes)
    return _displaced(blank, network, one, shift)


def control_finding(name: str, shift: np.ndarray, axes: Sequence[int]) -> Finding:
    if 2 in axes:
        size = float(shift[2])
        text = tr(
            "The height of control point {name} seems wrong: the measurements put it {off} from "
            "the given one.",
            name=name,
            off=amount(size, sign="+"),
        )
    else:
        size = float(np.hypot(*shift[:2]))
        parts = (
            tr("{off} north", off=amount(shift[0]))
            if shift[0] > 0
            else tr("{off} south", off=amount(-shift[0])),
            tr("{off} east", off=amount(shift[1]))
            if shift[1] > 0
            else tr("{off} west", off=amount(-shift[1])),
        )
        text = tr(
            "Control point {name} seems to be wrong or to have moved: the measurements put it "
            "{off} of its given position.",
            name=name,
            off=joined_by_and(parts[axis] for axis in axes),
        )
    remedy = tr(
        "Check its id and coordinates against their source. If they are right, it has moved."
    )
    return Finding(
        cause.CONTROL_POINT, (name,), (), size, "mm", text, remedy, 0.0, in_height=2 in axes
    )


def _gross_error(
    blank: Finding, network: IndexedNetwork, rows: np.ndarray, errors: np.ndarray
) -> Finding:
    angular = network.angular[rows]
    errors = np.where(angular, wrap(errors), errors)
    if network.is_baseline[rows].all():
        errors, angular = np.array([np.linalg.norm(errors)]), angular[:1]
    sizes = listed(dict.fromkeys(amount(e, a) for e, a in zip(errors.tolist(), angular.tolist())))
    text = tr("A gross error of {size} in {rows}.", size=sizes, rows=describe_rows(network, rows))
    remedy = tr("Check the value, the points and the heights in the field notes, or measure again.")
    unit = "mgon" if angular[0] else "mm"
    return replace(blank, estimate=float(errors[0]), unit=unit, text=text, remedy=remedy)


def _reorientation(
    blank: Finding, network: IndexedNetwork, rows: np.ndarray, turn: float
) -> Finding:
    text = tr(
        "At {station}, the circle seems to have been turned by {turn} between the directions to "
        "{targets} and the rest of the set.",
        station=blank.point_ids[0],
        turn=amount(turn, angular=True),
        targets=listed(dict.fromkeys(network.point_names(network.ends[rows, 1]))),
    )
    return replace(
        blank,
        estimate=turn,
        unit="gon",
        text=text,
        remedy=tr("Give those directions a set of their own."),
        correction=Correction(corrections.NEW_SET, blank.obs_ids, blank.point_ids),
    )


def _misnamed(blank: Finding, network: IndexedNetwork, one: Hypothesis) -> Finding:
    rows, (first, second, *_) = one.rows, blank.point_ids
    described = describe_rows(network, rows)
    if one.cause == cause.FACE:
        return replace(
            blank,
            estimate=np.pi,
            unit="gon",
            text=tr(
                "{rows} is 200 gon off, as if read in the other face.", rows=capitalised(described)
            ),
            remedy=tr("Turn it by 200 gon."),
            correction=Correction(corrections.TURN, blank.obs_ids, (first,)),
        )
    correction = Correction(corrections.RENAME, blank.obs_ids, (first, second))
    ends = network.point_names(network.ends[rows].ravel())
    if one.cause == cause.WRONG_ID:
        text = tr(
            "In {rows}, the point written as {written} seems to be {meant}.",
            rows=described,
            written=first,
            meant=second,
        )
        remedy = tr("Rename it {meant} there.", meant=second)
    else:
        correction = replace(correction, action=corrections.SWAP)
        remedy = tr("Swap the two ids there.")
        text = tr(
            "At {station}, the targets {a} and {b} seem to be swapped.",
            station=ends[0],
            a=first,
            b=second,
        )
        if network.is_baseline[rows].any():
            text = tr(
                "In session {session}, the points {a} and {b} seem to be swapped.",
                session=network.observations.set_id[rows[0]],
                a=first,
                b=second,
            )
    points = tuple(dict.fromkeys([first, second, *ends]))
    return replace(blank, point_ids=points, text=text, remedy=remedy, correction=correction)


def _displaced(
    blank: Finding, network: IndexedNetwork, one: Hypothesis, shift: np.ndarray
) -> Finding:
    (name,), rows = blank.point_ids, one.rows
    if one.cause == cause.ID_USED_TWICE:
        apart, taken = float(np.linalg.norm(shift)), set(network.points.id)
        other = next(f"{name}_{n}" for n in range(2, len(taken) + 3) if f"{name}_{n}" not in taken)
        text = tr(
            "The id {name} seems to be used for two points, {apart} apart. One of them is in "
            "{rows}.",
            name=name,
            apart=amount(apart),
            rows=describe_rows(network, rows),
        )
        return replace(
            blank,
            estimate=apart,
            unit="mm",
            text=text,
            remedy=tr("Find out which is the real {name}, and rename the other.", name=name),
            correction=Correction(corrections.RENAME, blank.obs_ids, (name, other)),
        )
    session = network.observations.set_id[rows[0]]
    what = {
        INSTRUMENT: tr("The instrument at {name}", name=name),
        TARGET: tr("The target at {name}", name=name),
        ANTENNA: tr("The antenna at {name} in session {session}", name=name, session=session),
    }[one.form]
    if one.cause == cause.CENTRING:
        text = tr(
            "{what} seems to have stood beside the mark: {north} in north and {east} in east.",
            what=what,
            north=amount(shift[0], sign="+"),
            east=amount(shift[1], sign="+"),
        )
        remedy = tr("Check the plummet, and measure that set-up again.")
        size = float(np.hypot(*shift[:2]))
        return replace(blank, estimate=size, unit="mm", text=text, remedy=remedy)
    change = float(shift[2])
    text = tr(
        "{what} seems to have a wrong height: it needs {change}.",
        what=what,
        change=amount(change, sign="+"),
    )
    return replace(
        blank,
        estimate=change,
        unit="mm",
        text=text,
        remedy=tr("Check the height in the field notes, and correct it."),
        correction=Correction(corrections.HEIGHT, blank.obs_ids, (name,), round(change, 4) or 1e-4),
    )


def _prism(blank: Finding, one: Hypothesis, change: float) -> Finding:
    found = {"name": blank.point_ids[0], "change": amount(change, sign="+")}
    text = (
        tr("The distances from {name} seem to need a correction of {change}.", **found)
        if one.form == INSTRUMENT
        else tr("The distances to {name} seem to need a correction of {change}.", **found)
    )
    remedy = tr(
        "Check which prism and constant were used there. To estimate the constant, give those rows "
        "an instrument of their own."
    )
    return replace(blank, estimate=change, unit="mm", text=text, remedy=remedy)


def _systematic(blank: Finding, basis: Basis, one: Hypothesis, change: float) -> Finding:
    unknown = next(unknown for unknown in UNKNOWNS if unknown.name == one.unknown)
    assumed, size = unknown.assumed(basis.solution.problem.ground), UNIT_SIZES[unknown.unit]
    instrument = basis.network.observations.instrument[one.rows[0]]
    what = with_instrument(unknown.title, instrument)

    def shown(value: float) -> str:
        return numeral(value / size, "+.1f" if unknown.unit else ".2f", unknown.unit)

    text = tr(
        "{what} seems to be {found}, where the adjustment assumes {assumed}.",
        what=what,
        found=shown(assumed + change),
        assumed=shown(assumed),
    )
    if unknown.unit:
        text = tr(
            "{what}: the measured values seem to need a correction of {found}.",
            what=what,
            found=shown(change),
        )
    elif basis.solution.problem.ground is None:
        text = tr(
            "The zenith angles show curvature or refraction, which a Cartesian frame leaves out. "
            "{what} seems to be {found}.",
            what=what,
            found=shown(assumed + change),
        )
    remedy = tr(
        "{check} If that does not explain it, let the adjustment estimate the {what}.",
        check=unknown.check,
        what=uncapitalised(unknown.title),
    )
    return replace(
        blank,
        obs_ids=(),
        estimate=assumed + change,
        unit=unknown.unit,
        text=text,
        remedy=remedy,
        to_estimate=unknown.choice,
    )
