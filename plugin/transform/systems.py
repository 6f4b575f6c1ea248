"""A model's coordinate systems as QGIS knows them, and its reprojection through PROJ."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import Callable

import numpy as np
from qgis.core import (
    Qgis,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsDatumTransform,
    QgsLineString,
    QgsPointXY,
)

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform import Model, Systems, Transformation, read_model
from ...engine.transform.chain import Chain
from ..framework.run import Run
from ..report.document import crs_text
from ..writing.local_system import is_local
from .projector import new_projector

_CODE = re.compile(r"(EPSG|ESRI|IGNF):\w+(\+\d+)?", re.IGNORECASE)
_DATUM_SHIFTS = {"towgs84", "nadgrids"}


def load_model(run: Run) -> Transformation:
    """The model or tinshift file in the parameter MODEL."""
    model = open_model(run.file("MODEL"), run.warn)
    run.progress.check()
    return model


def open_model(path: str, warn: Callable[[str], None]) -> Transformation:
    model = read_model(path, new_projector())
    systems = model.systems
    for text in (systems.source_crs, systems.target_crs):
        if text and not crs_from_text(text).isValid():
            warn(
                tr(
                    "The model's CRS '{text}' is unknown to QGIS, and is taken as local.",
                    text=text[:60],
                )
            )
    steps = []
    for step in model.steps:
        for warning in getattr(step, "warnings", ()):
            warn(warning)
        if isinstance(step, Model) and step.systems.reprojection:
            step = replace(step, systems=_with_projector(step.systems))
        steps.append(step)
    return replace(model, steps=tuple(steps)) if isinstance(model, Chain) else steps[0]


def given_extent(run: Run, crs: QgsCoordinateReferenceSystem) -> np.ndarray:
    """The south-west and north-east corners in the parameter EXTENT."""
    box = run.extent("EXTENT", crs)
    if box.isEmpty():
        raise InputError(tr("The extent is empty."))
    return np.array([[box.yMinimum(), box.xMinimum()], [box.yMaximum(), box.xMaximum()]])


def crs_as_text(crs: QgsCoordinateReferenceSystem) -> str:
    """A code that other computers know too, or else WKT."""
    if not crs.isValid():
        return ""
    if _CODE.fullmatch(crs.authid()):
        return crs.authid()
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def crs_from_text(text: str) -> QgsCoordinateReferenceSystem:
    crs = QgsCoordinateReferenceSystem()
    if _CODE.fullmatch(text):
        crs.createFromUserInput(text)
    elif text.startswith("+proj="):
        crs.createFromProj(text)
    elif "[" in text:
        crs.createFromWkt(text)
    return crs


def source_crs(model: Transformation) -> QgsCoordinateReferenceSystem:
    return horizontal(crs_from_text(model.systems.source_crs))


def target_crs(model: Transformation) -> QgsCoordinateReferenceSystem:
    """Of the plane coordinates, which a height model leaves in the source system."""
    text = model.systems.target_crs if model.changes_position else model.systems.source_crs
    return horizontal(crs_from_text(text))


def horizontal(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """Without any height system; invalid for the placeholders that stand for no CRS."""
    if is_local(crs):
        return QgsCoordinateReferenceSystem()
    wkt = crs.toWkt()
    if not wkt.startswith("COMPD_CS"):
        return crs
    plane = wkt[wkt.index("PROJCS[" if "PROJCS[" in wkt else "GEOGCS[") : wkt.rindex(",VERT_CS[")]
    code = re.search(r'AUTHORITY\["(\w+)","(\w+)"\]\]$', plane)
    return crs_from_text(f"{code[1]}:{code[2]}" if code else plane)


def height_system(crs: QgsCoordinateReferenceSystem) -> str:
    match = re.search(r'VERT_CS\["([^"]*)"', crs.toWkt())
    return match[1] if match else ""


def same_plane_system(a: QgsCoordinateReferenceSystem, b: QgsCoordinateReferenceSystem) -> bool:
    a, b = horizontal(a), horizontal(b)
    if a == b or (a.toProj() and a.toProj() == b.toProj()):
        return True
    if not (a.toProj() and b.toProj()) or all(_CODE.fullmatch(one.authid()) for one in (a, b)):
        return False
    # MapInfo and many a .prj file give no code, round the numbers and leave out the datum shift.
    first, second = _terms(a), _terms(b)
    if not all(terms.keys() & _DATUM_SHIFTS for terms in (first, second)):
        first, second = ({k: t[k] for k in t.keys() - _DATUM_SHIFTS} for t in (first, second))
    return first == second


def _terms(crs: QgsCoordinateReferenceSystem) -> dict[str, str]:
    """Of its PROJ string, with nine decimals: 0.1 mm in an angle."""
    text = re.sub(r"\d+\.\d{10,}", lambda found: str(round(float(found[0]), 9)), crs.toProj())
    terms = dict(word.partition("=")[::2] for word in text.replace("+", "").split())
    return {key: value for key, value in terms.items() if key not in ("type", "no_defs")}


def reprojecting(
    run: Run,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    places: np.ndarray,
) -> Systems:
    """The systems, with the project's operation between them, or else PROJ's best for `places`."""
    if not (source.isValid() and target.isValid()):
        raise InputError(
            tr(
                "Reprojecting first needs a CRS for both the source and the target. Give them, or "
                "switch the option off for a local system."
            )
        )
    systems = Systems(crs_as_text(source), crs_as_text(target))
    if same_plane_system(source, target):
        return systems
    context = run.context.transformContext()
    pipeline = context.calculateCoordinateOperation(source, target)
    if not pipeline or context.mustReverseCoordinateOperation(source, target):
        pipeline = _best_operation(source, target, places)
    run.info(tr("Reprojecting with {pipeline}", pipeline=pipeline))
    return _with_projector(replace(systems, reprojection=pipeline))


def _best_operation(
    source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem, places: np.ndarray
) -> str:
    """Not one with a grid file, which another computer may lack: the fit absorbs the rest."""
    operations = [
        one for one in QgsDatumTransform.operations(source, target) if one.isAvailable and one.proj
    ]
    if not operations:
        raise InputError(
            tr(
                "PROJ knows no way from {source} to {target}.",
                source=crs_text(source),
                target=crs_text(target),
            )
        )
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    north, east = np.median(places, axis=0)
    try:
        to_degrees = QgsCoordinateTransform(source, degrees, QgsCoordinateTransformContext())
        middle = to_degrees.transform(QgsPointXY(east, north))
    except QgsCsException as error:
        raise InputError(
            tr("The source points do not lie in {source}.", source=crs_text(source))
        ) from error

    def drawbacks(operation: QgsDatumTransform.TransformDetails) -> tuple[bool, bool]:
        uses_file = bool(operation.grids) or "+file=" in operation.proj
        return uses_file, not operation.bounds.contains(middle)

    return min(operations, key=drawbacks).proj


def _with_projector(systems: Systems) -> Systems:
    source, target = (
        horizontal(crs_from_text(t)) for t in (systems.source_crs, systems.target_crs)
    )
    if not (source.isValid() and target.isValid()) or source == target:
        raise InputError(tr("The model begins with a reprojection, but lacks its two CRSs."))
    context = QgsCoordinateTransformContext()
    context.addCoordinateOperation(source, target, systems.reprojection, False)
    transform = QgsCoordinateTransform(source, target, context)
    transform.setAllowFallbackTransforms(False)
    directions = Qgis.TransformDirection

    def project(_: str, places: np.ndarray, inverse: bool) -> np.ndarray:
        line = QgsLineString(places[:, 1].tolist(), places[:, 0].tolist())
        try:
            line.transform(transform, directions.Reverse if inverse else directions.Forward)
        except QgsCsException as error:
            raise InputError(
                tr(
                    "Some coordinates cannot be reprojected between {source} and {target}. The "
                    "CRS is probably wrong, or the axes swapped.",
                    source=crs_text(source),
                    target=crs_text(target),
                )
            ) from error
        if transform.fallbackOperationOccurred():
            raise InputError(
                tr(
                    "PROJ cannot run the model's reprojection: {reprojection}",
                    reprojection=systems.reprojection,
                )
            )
        return np.frombuffer(bytes(line.asWkb()), "<f8", offset=9).reshape(-1, 2)[:, ::-1]

    # Given an operation that it cannot set up, QGIS would quietly use another.
    if _words(transform.instantiatedCoordinateOperationDetails().proj) != _words(
        systems.reprojection
    ):
        raise InputError(
            tr(
                "PROJ cannot run the model's reprojection: {reprojection}",
                reprojection=systems.reprojection,
            )
        )
    return replace(systems, projector=project)


def _words(pipeline: str) -> list[str]:
    return [word for word in pipeline.replace("+", " ").split() if word.startswith("proj=")]
