"""The model as one readable JSON file; docs/transformation-methods.md describes it."""

from __future__ import annotations

import hashlib
import json
from dataclasses import asdict, fields
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import InputError
from ..files import write_text
from ..formats.common.json_text import indices, numbers, read_json, to_text
from ..formats.coordinates.tinshift import is_tinshift, parse_tinshift
from ..messages import tr
from .build import refuse_folds
from .chain import Chain
from .control import ControlPoints
from .fit import misfits
from .from_tinshift import model_from_tinshift
from .functions import Affine, ConformalPolynomial, GeneralPolynomial, HeightPlane, exponents
from .interpolators import (
    INTERPOLATORS,
    Interpolator,
    NaturalAcrossSeams,
    NaturalNeighbour,
    PointwiseAffine,
    ThinPlateSpline,
)
from .mesh_checks import checked_mesh
from .methods import FitMethod, Interpolation
from .model import Exclusion, Model
from .proj_order import ProjMesh
from .relation import Protected, Relation
from .relation_file import paths_entry, read_paths, read_relation, relation_entry
from .rigid import Bodies, RigidShapes
from .systems import Projector, Systems
from .transformation import Transformation

FILE_TYPE = "stomnat_model"
VERSION = 2


def write_model(model: Transformation, path: str | Path) -> None:
    """Write the model whole or not at all."""
    write_text(path, model_text(model))


def read_model(path: str | Path, projector: Projector | None = None) -> Transformation:
    """Read a model file or a PROJ tinshift file. A model that PROJ runs needs a `projector`."""
    name = Path(path).name
    content = read_json(path)
    if not is_tinshift(content):
        _check_envelope(content, name)
    try:
        return _any_model(content, projector)
    except KeyError as error:
        raise InputError(
            tr("{name} is damaged: the entry {error} is missing.", name=name, error=str(error))
        ) from error
    except InputError as error:
        raise InputError(
            tr("{name} is damaged. {error}", name=name, error=str(error)), error.ids
        ) from error
    except (TypeError, ValueError, IndexError, AttributeError, OverflowError) as error:
        raise InputError(tr("{name} is damaged: {error}.", name=name, error=str(error))) from error


def model_text(model: Transformation) -> str:
    if isinstance(model, Model) and model.position and model.height:
        raise InputError(tr("A model of both plane and height can be written only as tinshift."))
    if isinstance(model, Model) and model.residuals and isinstance(model.residuals.mesh, ProjMesh):
        raise InputError(tr("A tinshift file with overlaps or folds can only be used as it is."))
    content = _content(model)
    return to_text({**content, "checksum": _checksum(content)})


def model_checksum(model: Transformation) -> str:
    """Identifies a model, or a step of one, whatever its file is called."""
    return _checksum(_content(model))


def tinshifts_in(path: str | Path) -> list[Any]:
    """For each step in a sound model file, its JSON if it is a tinshift file, and else None."""
    content = read_json(path)
    return [one if is_tinshift(one) else None for one in content.get("steps", [content])]


def _content(model: Transformation) -> dict[str, Any]:
    entries: dict[str, Any]
    if isinstance(model, Model):
        entries = _fit_entries(model)
    elif isinstance(model, Chain):
        steps = [model.tinshifts.get(at) or _content(step) for at, step in enumerate(model.steps)]
        entries = {"steps": steps}
    elif isinstance(model, Protected):
        entries = {
            "plain": relation_entry(model.plain),
            "protected_shapes": _shapes_entry(model.shapes),
        }
    else:
        assert isinstance(model, Relation)
        entries = {"relation": relation_entry(model)}
    is_old = "fit" in entries and "linear_points" not in entries["residual_model"]
    return {
        "file_type": FILE_TYPE,
        "format_version": 1 if is_old else VERSION,
        "source_crs": model.systems.source_crs or None,
        "target_crs": model.systems.target_crs or None,
        **entries,
    }


def _any_model(content: dict[str, Any], projector: Projector | None) -> Transformation:
    if is_tinshift(content):
        return model_from_tinshift(parse_tinshift(content))
    if content["format_version"] == 1 or "fit" in content:
        return _model(content, projector)
    source, target = (str(content[key] or "") for key in ("source_crs", "target_crs"))
    systems = Systems(source, target, projector=projector)
    if "steps" in content:
        steps = tuple(_any_model(one, projector) for one in content["steps"])
        if len(steps) < 2 or any(isinstance(step, Chain) for step in steps):
            raise InputError(tr("Its 'steps' are not two or more single models."))
        tinshifts = {at: one for at, one in enumerate(content["steps"]) if is_tinshift(one)}
        return Chain(steps, systems, tinshifts)
    if "plain" in content:
        plain = read_relation(content["plain"], systems)
        return Protected.of(plain, _shapes(content["protected_shapes"], np.zeros((0, 2))))
    return read_relation(content["relation"], systems)


def _fit_entries(model: Model) -> dict[str, Any]:
    control, function = model.control, model.position or model.height
    axes = ("north", "east", "h")[: control.source.shape[1]]
    return {
        "reprojection": model.systems.reprojection or None,
        "fit": {"method": model.method.value, **_plain_fields(function)},
        "statistics": dict(model.statistics),
        "excluded": [asdict(exclusion) for exclusion in model.excluded],
        "control_columns": ["id", *(f"{s}_{a}" for s in ("source", "target") for a in axes)],
        "control_points": [
            [name, *row]
            for name, row in zip(control.ids, np.hstack([control.source, control.target]).tolist())
        ],
        "residual_model": _residual_entry(model.residuals),
        "protected_shapes": model.shapes and _shapes_entry(model.shapes),
    }


def _plain_fields(record: Any) -> dict[str, Any]:
    return {one.name: np.asarray(getattr(record, one.name)).tolist() for one in fields(record)}


def _residual_entry(residuals: Interpolator | None) -> dict[str, Any]:
    if residuals is None:
        return {"method": Interpolation.NONE.value}
    entry: dict[str, Any] = {"method": residuals.method.value}
    if isinstance(residuals, PointwiseAffine):
        entry["radius"] = residuals.radius
    if isinstance(residuals, ThinPlateSpline):
        entry["weights"] = residuals.weights.tolist()
    if isinstance(residuals, NaturalAcrossSeams):
        entry["linear_points"] = residuals.linear_points.tolist()
    # Stored, since cocircular points have several Delaunay meshes and Qhull's choice may change.
    return {**entry, "triangles": residuals.mesh.triangles.tolist()}


def _shapes_entry(shapes: RigidShapes) -> dict[str, Any]:
    bodies = shapes.bodies
    table = [bodies.centre, bodies.image, bodies.turn, bodies.stiffness, bodies.pinned]
    return {
        "reach": shapes.reach,
        "bodies": np.column_stack(table).tolist(),
        "body_of_shape": shapes.body_of_shape.tolist(),
        "body_of_control_point": shapes.body_of_pin.tolist(),
        "paths": paths_entry(shapes.outlines),
    }


def _checksum(content: dict[str, Any]) -> str:
    """Of the content, however it is indented, ordered or its numbers are spelt."""
    text = json.dumps({key: value for key, value in content.items() if key != "checksum"})
    as_floats = json.loads(text, parse_int=float, parse_float=lambda number: float(number) + 0.0)
    canonical = json.dumps(as_floats, sort_keys=True, separators=(",", ":"))
    return hashlib.sha256(canonical.encode()).hexdigest()


def _check_envelope(content: Any, name: str) -> None:
    if not isinstance(content, dict) or content.get("file_type") != FILE_TYPE:
        raise InputError(
            tr("{name} is neither a Stomnat model nor a PROJ tinshift file.", name=name)
        )
    if content.get("format_version") not in (1, VERSION):
        raise InputError(
            tr(
                "{name} has format version {found!r}, and this Stomnat reads version {version}. "
                "It is damaged, or needs a newer Stomnat.",
                name=name,
                found=content.get("format_version"),
                version=VERSION,
            )
        )
    if "checksum" in content and content["checksum"] != _checksum(content):
        raise InputError(
            tr(
                "{name} is damaged or has been edited: its checksum does not match. Make the "
                "model again. If the edit is deliberate, delete the entry 'checksum' from the "
                "file.",
                name=name,
            )
        )


def _model(content: dict[str, Any], projector: Projector | None) -> Model:
    method = FitMethod(content["fit"]["method"])
    rows = content["control_points"]
    width = (len(content["control_columns"]) - 1) // 2
    coordinates = numbers([row[1:] for row in rows], "control_points", None, 2 * width)
    control = ControlPoints(tuple(row[0] for row in rows), *np.hsplit(coordinates, 2))
    if not method.is_plane and width < 3:
        raise InputError(tr("Its control points have no heights."))
    function = _function(method, content["fit"])
    texts = [content[key] or "" for key in ("source_crs", "target_crs", "reprojection")]
    source_crs, target_crs, reprojection = map(str, texts)
    protected = content["protected_shapes"]
    model = Model(
        method=method,
        control=control,
        position=None if method.is_height else function,
        height=function if method.is_height else None,
        residuals=_residuals(content["residual_model"], control, -misfits(function, control)),
        systems=Systems(source_crs, target_crs, reprojection, projector),
        excluded=tuple(
            Exclusion(one["id"], one["reason"], tuple(one["source"]), tuple(one["target"]))
            for one in content["excluded"]
        ),
        shapes=None if protected is None else _shapes(protected, control.places),
        statistics=dict(content["statistics"]),
    )
    if "checksum" not in content and model.shapes is None:
        refuse_folds(model)
    return model


def _function(method: FitMethod, entry: dict[str, Any]) -> Any:
    def read(name: str, *shape: int | None) -> Any:
        return numbers(entry[name], name, *shape)[()]

    if method.is_height:
        return HeightPlane(read("centre", 2), read("shift"), read("slopes", 2))
    width = 2 if method.is_plane else 3
    centre, image = read("centre", width), read("image", width)
    if method is FitMethod.CONFORMAL:
        if read("radius") <= 0:
            raise InputError(tr("Its 'radius' is not positive."))
        return ConformalPolynomial(centre, image, read("radius"), read("coefficients", None, 2))
    if method is FitMethod.POLYNOMIAL:
        degree = int(indices(entry["degree"], "degree", 9))
        coefficients = read("coefficients", len(exponents(degree)), 2)
        return GeneralPolynomial(centre, image, read("reduction", 2, 2), degree, coefficients)
    if np.linalg.det(read("matrix", width, width)) <= 0:
        raise InputError(tr("Its 'matrix' mirrors or flattens the map."))
    return Affine(centre, image, read("matrix", width, width))


def _residuals(
    entry: dict[str, Any], control: ControlPoints, corrections: np.ndarray
) -> Interpolator | None:
    method = Interpolation(entry["method"])
    if method is Interpolation.NONE:
        return None
    triangles = indices(entry["triangles"], "triangles", len(control), None, 3)
    mesh = checked_mesh(control.ids, control.places, triangles, allow_gaps=True)
    if method is Interpolation.POINTWISE_AFFINE:
        return PointwiseAffine(mesh, corrections, float(numbers(entry["radius"], "radius")))
    if method is Interpolation.THIN_PLATE_SPLINE:
        weights = numbers(entry["weights"], "weights", len(control) + 3, corrections.shape[1])
        spline = ThinPlateSpline(mesh, corrections, weights)
        spline.refuse_missed_points(control.ids)
        return spline
    if method is Interpolation.NATURAL_NEIGHBOUR and "linear_points" in entry:
        linear = indices(entry["linear_points"], "linear_points", len(control), None)
        return NaturalAcrossSeams(mesh, corrections, linear)
    residuals = INTERPOLATORS[method](mesh, corrections)
    if isinstance(residuals, NaturalNeighbour) and not residuals.is_delaunay:
        raise InputError(tr("Natural neighbour needs Delaunay triangles, and these are not."))
    return residuals


def _shapes(entry: dict[str, Any], pins: np.ndarray) -> RigidShapes:
    table = numbers(entry["bodies"], "bodies", None, 8)
    of_shape = indices(entry["body_of_shape"], "body_of_shape", len(table), None)
    of_pin = indices(entry["body_of_control_point"], "body_of_control_point", len(table), len(pins))
    reach = float(numbers(entry["reach"], "reach"))
    if reach <= 0:
        raise InputError(tr("Its protected shapes are incomplete."))
    bodies = Bodies(table[:, :2], table[:, 2:4], table[:, 4:6], table[:, 6], table[:, 7] != 0)
    outlines = read_paths(entry["paths"], len(of_shape))
    return RigidShapes(outlines, pins, of_shape, of_pin, bodies, reach)
