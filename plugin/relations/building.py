"""From the parameters of `model_from_relation` to a model."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Callable

import numpy as np

from ...engine import InputError
from ...engine.errors import listed
from ...engine.messages import joined, tr
from ...engine.transform.arrays import box_around, length
from ...engine.transform.pipeline import Pipeline, inverted, pipeline_text, steps_of
from ...engine.transform.relation import HeightShifts, PlaneHelmert, Relation, Scope
from ...engine.transform.stated_parameters import plane_helmert, seven_parameter_step, typed_step
from ...engine.transform.to_grid import METRES_PER_DEGREE
from ..framework.run import Run
from ..reading.positions import usable_crs
from ..transform.systems import same_plane_system
from .ends import CRS_PARAMETERS, LARGEST_CHECK_MISS, Ends
from .grid_file import GridFile, area_text, grid_steps, mismatch, plain_name, read_grid
from .height_areas import read_areas
from .pipelines import from_pipeline
from .sides import Side, bare_projection, ellipsoid_words


def build_relation(run: Run) -> tuple[Relation, float | None]:
    """The model, and by how much it misses the check point."""
    ways: dict[str, Callable[[Run, Ends], Relation]] = {
        "GRID": _from_grid,
        "HELMERT": _from_helmert,
        "SEVEN_PARAMETERS": _from_seven_parameters,
        "PROJECTION": _from_direct_projection,
        "PIPELINE": from_pipeline,
        "HEIGHT_SHIFT": _from_height_shift,
        "AREAS": _from_areas,
    }
    given = [name for name in ways if run.given(name)]
    if len(given) != 1:
        raise InputError(
            tr(
                "Give exactly one of: {ways}. 'Chain models' joins several.",
                ways=joined("; ", map(run.title, given or ways)),
            )
        )
    ends = Ends(run)
    relation = ways[given[0]](run, ends)
    scope = relation.scope
    if ends.reverse:
        if not relation.has_inverse:
            raise InputError(tr("This model has no inverse: {model}.", model=relation.description))
        scope = replace(scope, extents=scope.extents[::-1], metre=scope.metre[::-1], backwards=True)
    relation = replace(relation, systems=ends.systems, scope=scope)
    if ends.check_point is not None:
        return relation, _check(run, relation, ends.check_point)
    if given[0] in ("HELMERT", "SEVEN_PARAMETERS", "PROJECTION", "PIPELINE"):
        run.warn(
            tr(
                "With no check point, a mistyped number or a wrong sign or axis order may go "
                "unnoticed. Try the model on a point that is known in both systems."
            )
        )
    return relation, None


def _check(run: Run, relation: Relation, known: np.ndarray) -> float:
    (found,) = relation.forward(known[:1])
    change = found - known[1]
    in_plane = length(change) / relation.scope.metre[1] * relation.changes_position
    miss = float(np.hypot(in_plane, change[2:].sum() * relation.changes_height))
    decimals = 4 if relation.scope.metre[1] > 0.01 else 9
    outcome = tr(
        "The check point goes to {found}, which is {miss:.4f} m from where it should.",
        found=listed(f"{value:.{decimals}f}" for value in found),
        miss=miss,
    )
    if miss > LARGEST_CHECK_MISS:
        advice = tr("Check the numbers, their signs and units, the axis order and the direction.")
        raise InputError(joined(" ", [outcome, advice]))
    run.info(outcome)
    return miss


def _from_grid(run: Run, ends: Ends) -> Relation:
    grid = read_grid(Path(run.file("GRID")))
    sign = (grid.sign, 1, -1)[run.choice("GRID_VALUES")]
    if grid.vertical:
        ends.share_plane()
        if not sign or sign == -grid.sign:
            raise InputError(
                tr(
                    "{name} does not say whether its values are added to the heights or "
                    "subtracted, or says the opposite of what is chosen. See '{title}'.",
                    name=grid.name,
                    title=run.title("GRID_VALUES"),
                )
            )
        grid.sign = sign
    ends.require_crs(*ends.sides)
    _check_labels(run, ends, grid)
    name = plain_name(grid.name)
    names = ("", name) if grid.vertical else (name, "")
    text = pipeline_text(grid_steps(ends.start, ends.end, *names, sign))
    changes = "height" if grid.vertical else "position"
    scope = Scope(grid.name, spacing=float(np.clip(grid.cell * METRES_PER_DEGREE / 8, 1, 100)))
    relation = Pipeline(ends.systems, scope, "grid", text, changes, {name: grid.content})
    relation.tried(np.zeros((1, 3)))
    return ends.placed(relation, grid.area)


def _check_labels(run: Run, ends: Ends, grid: GridFile) -> None:
    if cause := mismatch(grid, ends.start, ends.end):
        problem = tr("{name} is for other CRSs: {cause}.", name=grid.name, cause=cause)
        advice = tr("If only its labels are wrong, tick '{title}'.", title=run.title("IGNORE_CRS"))
        if not mismatch(grid, ends.end, ends.start):
            advice = tr("It fits the other way round: see '{title}'.", title=run.title("REVERSE"))
        if not run.flag("IGNORE_CRS"):
            raise InputError(joined(" ", [problem, advice]))
        run.warn(problem)
    run.info(tr("{name} covers {area}.", name=grid.name, area=area_text(grid.area)))
    old, new = grid.datums
    if not grid.vertical and not (old.code and new.code):
        # On one ellipsoid, only these free texts tell the direction, or one datum from another.
        alike = all(
            stated.name[:2].upper() == side.datum.name[:2].upper()
            for stated, side in ((old, ends.start), (new, ends.end))
        )
        (run.info if alike and old.axes != new.axes else run.warn)(
            tr(
                "The grid goes from '{old}' to '{new}', which are taken as {start} and {end}.",
                old=old.name,
                new=new.name,
                start=ends.start.datum.name,
                end=ends.end.datum.name,
            )
        )


def _from_helmert(run: Run, ends: Ends) -> Relation:
    for side, name in zip(ends.sides, CRS_PARAMETERS):
        usable_crs(side.plane, run.title(name))
    text = run.text("HELMERT")
    return ends.landing([PlaneHelmert(ends.systems, Scope(text), plane_helmert(text))])


def _from_seven_parameters(run: Run, ends: Ends) -> Relation:
    text = run.text("SEVEN_PARAMETERS")
    convention = ("", "coordinate_frame", "position_vector")[run.choice("CONVENTION")]
    step = seven_parameter_step(text, convention, run.flag("EXACT_ROTATION"))
    on_map = [side for side in ends.sides if side.known and not side.is_geocentric]
    if on_map:
        ends.require_crs(*ends.sides)
    before, after = (
        [*side.to_radians, f"+proj=cart {ellipsoid_words(side.datum)}"] if side in on_map else []
        for side in (ends.start, ends.end)
    )
    changes = "space" if len(on_map) < 2 or run.flag("CHANGE_HEIGHTS") else "position"
    pipeline = pipeline_text([*before, step, *inverted(after)])
    return ends.landing(
        [Pipeline(ends.systems, Scope(text), "seven_parameters", pipeline, changes)]
    )


def _from_direct_projection(run: Run, ends: Ends) -> Relation:
    ends.require_crs(ends.end)
    text = run.text("PROJECTION")
    step, *more = map(typed_step, steps_of(text))
    step = bare_projection(step, ends.end.datum)
    side = Side(step)
    if more or not side.known or abs(side.datum.axes[0] - ends.end.datum.axes[0]) > 0.5:
        raise InputError(
            tr(
                "A direct projection is one projection, on the ellipsoid of {crs}.",
                crs=ends.end.name,
            )
        )
    pipeline = pipeline_text(inverted([*ends.end.to_radians, step]))
    return ends.landing([Pipeline(ends.systems, Scope(text), "direct_projection", pipeline)])


def _from_height_shift(run: Run, ends: Ends) -> Relation:
    ends.share_plane()
    shift = run.number("HEIGHT_SHIFT")
    if not np.isfinite(shift):
        raise InputError(
            tr("{name}: '{value}' is not a number.", name=run.title("HEIGHT_SHIFT"), value=shift)
        )
    return ends.placed(HeightShifts(ends.systems, Scope(f"{shift:+} m"), np.array([shift])))


def _from_areas(run: Run, ends: Ends) -> Relation:
    layer = run.source("AREAS")
    drawn_in = Side.of(usable_crs(layer.crs, layer.name))
    if not any(side.known for side in ends.sides):
        ends.sides[0] = Side(drawn_in.with_heights(ends.sides[0].heights.code))
    ends.share_plane()
    usable_crs(ends.start.plane, run.title("SOURCE_CRS"))
    if drawn_in.known and not same_plane_system(drawn_in.plane, ends.start.plane):
        raise InputError(
            tr(
                "'{name}' is in {crs}, but the model takes {wanted}.",
                name=layer.name,
                crs=drawn_in.name,
                wanted=ends.start.name,
            )
        )
    shifts, areas = read_areas(run, layer, run.text("SHIFT_FIELD"))
    if np.abs(shifts).max() > 10:
        run.warn(
            tr("The shifts are taken as metres, and reach {most:g}.", most=np.abs(shifts).max())
        )
    box = box_around(areas.vertices)
    scope = Scope(f"{layer.name}: {shifts.min():+} m … {shifts.max():+} m", (box, box))
    return HeightShifts(ends.systems, scope, shifts, areas)
