"""Make a model in which buildings keep their shape."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsGeometry,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterMultipleLayers,
    QgsWkbTypes,
)

from ...engine import InputError
from ...engine.errors import counted, listed
from ...engine.messages import joined, tr
from ...engine.units import MM
from ...engine.words import word
from ..framework.algorithm import DEFORMATION
from ..framework.run import Run
from ..reading.input_layer import ManyLayersAlgorithm
from ..styles import deformation as styles
from ..transform import parameters

if TYPE_CHECKING:
    from ...engine.deformation import Protection
    from ..writing.result_layer import ResultLayer

# A line is shown as a strip of this half-width, so that all the shapes fit in one layer.
_STRIP = 0.05


class ProtectShapes(ManyLayersAlgorithm):
    ID = "protect_shapes"
    TITLE = tr("Protect shapes")
    GROUP = DEFORMATION
    HELP = tr(
        "Makes a new model in which each building, or group of touching objects, moves as one "
        "rigid body with the fit's scale. Convert all layers with the new model: a boundary that "
        "shares a corner with a house then still shares it. Control points still land exactly.\n"
        "An object is relaxed, and marked, if it holds two control points that disagree with its "
        "shape, or if it would depart from the plain model by more than the tolerance. Neighbours "
        "so close that the gap could fold move together.\n"
        "Give the layers as they are before the conversion."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        kinds = parameters.KINDS
        parameters.add_model(self)
        self.addParameter(
            QgsProcessingParameterMultipleLayers(
                "LAYERS", tr("Layers whose shapes must hold"), kinds.TypeVectorAnyGeometry
            )
        )
        title = tr("Largest departure from the plain model (mm)")
        self.addParameter(parameters.decimal("TOLERANCE", title, 20, 0.1))
        self.add_advanced(
            parameters.decimal("REACH", tr("Back to the plain model at (m)"), 10, 0.1)
        )
        parameters.add_ignore_crs(self)
        self.addParameter(
            QgsProcessingParameterFileDestination("OUTPUT", tr("New model"), parameters.JSON_FILES)
        )
        self.add_sink("OUT_SHAPES", tr("Protected shapes"), kinds.TypeVectorPolygon)
        self.add_numbers(
            RELAXED=tr("Objects that are not rigid"), MAX_DEPARTURE_MM=tr("Largest departure (mm)")
        )

    def execute(self, run: Run) -> dict[str, Any]:
        from ...engine.deformation import Outlines, protect_shapes
        from ...engine.transform.model_file import model_text
        from ..deformation.frames import require_metres
        from ..reading.positions import usable_crs
        from ..transform.placement import Placement
        from ..transform.systems import load_model, target_crs

        model, staged = load_model(run), run.outputs.file("OUTPUT")
        if staged is None:
            raise InputError(tr("Give the file to write."))
        usable_crs(target_crs(model), tr("The model's target"))
        require_metres(model)
        parts, features, geometries = [], [], []
        for layer in self.layers():
            layer.require_shapes()
            for batch, wkb in Placement(run, model, layer).batches(straighten=True):
                run.progress.check()
                parts.append(wkb.outlines())
                features += [(layer.name, feature.id()) for feature in batch.features]
                geometries += batch.wkb
        tolerance, reach = run.number("TOLERANCE") * MM, run.number("REACH")
        progress = run.progress.part(0.1, 0.8)
        protection = protect_shapes(model, Outlines.joined(parts), tolerance, reach, progress)
        run.progress.check()
        staged.write_bytes(model_text(protection.model).encode())
        run.progress.check()
        run.outputs.layer("OUT_SHAPES", _shapes_layer(protection, features, geometries))

        departure = float(protection.departure.max()) / MM
        counts = joined(
            ", ",
            (
                tr("{count} {name}", count=count, name=word(name))
                for name, count in Counter(protection.status).most_common()
            ),
        )
        run.info(
            tr(
                "Objects: {counts}. The largest departure is {departure:.1f} mm.",
                counts=counts,
                departure=departure,
            )
        )
        relaxed = [
            f"{name} {number}"
            for (name, number), status in zip(features, protection.status)
            if status == "relaxed"
        ]
        if relaxed:
            run.warn(
                tr(
                    "{objects} could not stay rigid: {names}.",
                    objects=counted(len(relaxed), "object"),
                    names=listed(relaxed),
                )
            )
        return {"RELAXED": len(relaxed), "MAX_DEPARTURE_MM": departure}


def _shapes_layer(
    protection: Protection, features: list[tuple[str, int]], geometries: list[bytes]
) -> ResultLayer:
    import numpy as np

    from ..transform.systems import source_crs
    from ..writing.result_layer import ResultLayer, Shapes

    columns = {
        "layer": [name for name, _ in features],
        "feature": np.array([number for _, number in features]),
        "body": protection.body,
        "status": protection.status,
        "reason": protection.reason,
        "departure_mm": protection.departure / MM,
        "bending_mm": protection.bending / MM,
    }
    shapes = Shapes(QgsWkbTypes.Type.MultiPolygon, map(_as_multipolygon, geometries))
    crs, looks = source_crs(protection.model), {tr("Status"): styles.protected_shapes}
    return ResultLayer.from_columns(tr("Protected shapes"), columns, shapes, crs, looks)


def _as_multipolygon(wkb: bytes) -> bytes | None:
    geometry = QgsGeometry()
    geometry.fromWkb(wkb)
    if geometry.isEmpty():
        return None
    if geometry.type() != QgsWkbTypes.GeometryType.PolygonGeometry:
        geometry = geometry.buffer(_STRIP, 1)
    if not geometry.convertToMultiType():
        return None
    geometry.get().dropZValue()
    geometry.get().dropMValue()
    return bytes(geometry.asWkb())
