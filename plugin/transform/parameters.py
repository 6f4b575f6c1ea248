"""Parameters that the transformation and deformation algorithms share."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from ...engine.messages import tr
from ..framework.algorithm import StomnatAlgorithm
from ..framework.delivery import add_delivery_report
from ..host.language import translated
from ..reading.field_parameters import add_axes_parameter, add_field_parameters
from .method_names import INTERPOLATIONS

KINDS = QgsProcessing.SourceType
JSON_FILES = tr("JSON files (*.json)")


def decimal(
    name: str, title: str, default: float | None = None, least: float = 0
) -> QgsProcessingParameterNumber:
    """A number that is optional if it has no default."""
    kind = QgsProcessingParameterNumber.Type.Double
    return QgsProcessingParameterNumber(name, title, kind, default, default is None, least)


def choice(name: str, title: str, options: dict[str, str]) -> QgsProcessingParameterEnum:
    return QgsProcessingParameterEnum(name, title, list(options.values()), defaultValue=0)


def table(name: str, title: str, optional: bool = False) -> QgsProcessingParameterFeatureSource:
    return QgsProcessingParameterFeatureSource(name, title, [KINDS.TypeVector], optional=optional)


def add_control_points(algorithm: StomnatAlgorithm) -> None:
    algorithm.addParameter(table("SOURCE", tr("Source points")))
    algorithm.addParameter(table("TARGET", tr("Target points"), optional=True))
    for side, title in (
        ("SOURCE", tr("Source CRS, if not the layer's")),
        ("TARGET", tr("Target CRS, if not the layer's")),
    ):
        algorithm.add_advanced(QgsProcessingParameterCrs(f"{side}_CRS", title, optional=True))
        add_field_parameters(algorithm, side, ("id", "north", "east", "h"))
    add_axes_parameter(algorithm)


def add_plane_fit(algorithm: StomnatAlgorithm, fits: dict[str, str]) -> None:
    algorithm.addParameter(choice("FIT", tr("Fit"), fits))
    title = tr("Degree of a polynomial (conformal 1–21, general 1–8)")
    algorithm.addParameter(
        QgsProcessingParameterNumber("DEGREE", title, defaultValue=2, minValue=1, maxValue=21)
    )
    algorithm.addParameter(
        QgsProcessingParameterBoolean("REPROJECT", tr("Reproject to the target's CRS first"), False)
    )


def add_snooping(algorithm: StomnatAlgorithm) -> None:
    options = [tr("Flag only"), tr("Exclude one at a time, within table 7.b")]
    algorithm.addParameter(
        QgsProcessingParameterEnum("SNOOPING", tr("Data snooping"), options, defaultValue=0)
    )
    title = tr("Points to exclude (a line each, as 'id' or 'id: reason')")
    algorithm.addParameter(
        QgsProcessingParameterString("EXCLUDE", title, multiLine=True, optional=True)
    )
    algorithm.add_advanced(
        decimal("SIGNIFICANCE", tr("Significance level of the tests (%)"), 5, 1e-6)
    )
    algorithm.add_advanced(decimal("RADIUS", tr("First search radius of pointwise affine (m)")))


def add_residual_model_and_results(algorithm: StomnatAlgorithm) -> None:
    algorithm.addParameter(choice("INTERPOLATION", tr("Residual model"), INTERPOLATIONS))
    add_snooping(algorithm)
    algorithm.addParameter(
        QgsProcessingParameterFeatureSource(
            "MESH", tr("Edited triangles"), [KINDS.TypeVectorPolygon], optional=True
        )
    )
    algorithm.addParameter(
        QgsProcessingParameterBoolean("TRIM_SLIVERS", tr("Trim the slivers along the hull"), False)
    )
    algorithm.addParameter(
        QgsProcessingParameterFileDestination(
            "MODEL", tr("Model"), JSON_FILES, optional=True, createByDefault=True
        )
    )
    algorithm.add_sink("OUT_POINTS", translated(tr("Control points", "fit")), KINDS.TypeVectorPoint)
    algorithm.add_sink("OUT_RESIDUALS", tr("Residuals"), KINDS.TypeVectorLine)
    algorithm.add_sink("OUT_TRIANGLES", tr("Triangles"), KINDS.TypeVectorPolygon)
    title = tr("For the report: measure the deformation, and compare the residual models")
    algorithm.add_advanced(QgsProcessingParameterBoolean("REPORT_ANALYSIS", title, True))
    add_delivery_report(algorithm)
    algorithm.add_numbers(
        U0="u0 (m)", DOF=tr("Degrees of freedom"), K="k", SCALE_PPM=tr("Scale − 1 (ppm)")
    )


def add_model(algorithm: StomnatAlgorithm) -> None:
    algorithm.addParameter(
        QgsProcessingParameterFile(
            "MODEL",
            tr("Model or tinshift file"),
            fileFilter=tr("JSON files (*.json);;All files (*)"),
        )
    )


def add_passage(algorithm: StomnatAlgorithm) -> None:
    add_model(algorithm)
    title = tr("Inverse: from the target to the source")
    algorithm.addParameter(QgsProcessingParameterBoolean("INVERSE", title, False))
    title = tr("Convert what is recorded as converted")
    algorithm.add_advanced(QgsProcessingParameterBoolean("CONVERT_AGAIN", title, False))


def add_export_extent(algorithm: StomnatAlgorithm) -> None:
    title = tr("Extent in the source system, if not the model's")
    algorithm.addParameter(QgsProcessingParameterExtent("EXTENT", title, optional=True))


def add_ignore_crs(algorithm: StomnatAlgorithm) -> None:
    algorithm.add_advanced(
        QgsProcessingParameterBoolean("IGNORE_CRS", tr("Ignore the layer's CRS"), False)
    )
