"""Take a raster through a model."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterRasterDestination,
    QgsProcessingParameterRasterLayer,
)

from ...engine import InputError
from ...engine.messages import tr
from ..framework.algorithm import TRANSFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..host.gdal_options import configured
from ..raster.style import showing_emptiness, store_beside
from ..styles.copying import styles_of
from ..transform import parameters

_RESAMPLINGS = {
    "": tr("As suits the data"),
    "near": tr("Nearest neighbour"),
    "bilinear": tr("Bilinear"),
    "cubic": tr("Cubic"),
}


class TransformRaster(StomnatAlgorithm):
    ID = "transform_raster"
    TITLE = tr("Transform a raster")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Takes an orthophoto, a scanned plan or an elevation model through a model, to a GeoTIFF "
        "with north up. Bands, data type, palette, no-data, masks and the style are kept, and the "
        "new corners are empty.\n"
        "Palettes, classes and black-and-white scans take the nearest pixel; the rest is "
        "bilinear.\n"
        "A height model changes an elevation model's values, and leaves its pixels in place."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        self.addParameter(QgsProcessingParameterRasterLayer("INPUT", tr("Raster")))
        parameters.add_passage(self)
        parameters.add_ignore_crs(self)
        contents = [tr("As it seems"), tr("A picture"), tr("Classes"), tr("Heights")]
        self.addParameter(
            QgsProcessingParameterEnum("CONTENT", tr("The raster holds"), contents, defaultValue=0)
        )
        self.addParameter(parameters.choice("RESAMPLING", tr("Resampling"), _RESAMPLINGS))
        self.add_advanced(
            QgsProcessingParameterBoolean("LOSSLESS", tr("Never compress with loss"), False)
        )
        title = tr("Height of the ground, for a 3D fit (m)")
        self.add_advanced(parameters.decimal("GROUND_HEIGHT", title, least=-1e4))
        self.addParameter(
            QgsProcessingParameterRasterDestination("OUTPUT", tr("Transformed"), optional=True)
        )
        self.add_report()
        self.add_numbers(ERROR_PIXELS=tr("Largest error of position found"))

    def checkParameterValues(self, parameters: dict[str, Any], context: Any) -> tuple[bool, str]:
        # QGIS opens a path as a layer, and would store its statistics beside the file.
        with configured(GDAL_PAM_ENABLED="NO"):
            return super().checkParameterValues(parameters, context)

    def prepareAlgorithm(self, parameters: dict[str, Any], context: Any, feedback: Any) -> bool:
        with configured(GDAL_PAM_ENABLED="NO"):
            return super().prepareAlgorithm(parameters, context, feedback)

    def take_from_project(self, run: Run) -> None:
        run.raster("INPUT")
        layer = self.parameterAsRasterLayer(run.parameters, "INPUT", run.context)
        self._is_path = run.context.temporaryLayerStore().mapLayer(layer.id()) is not None
        # Processing opens a file without the style that lies beside it.
        if self._is_path:
            layer.loadDefaultStyle()
        self._styles = styles_of(layer)
        ranges = layer.dataProvider().userNoDataValues(1)
        self._hidden = tuple((one.min(), one.max()) for one in ranges)

    def execute(self, run: Run) -> dict[str, Any]:
        from ..conversion.mover import Mover
        from ..conversion.passage import Passage
        from ..raster.conversion import RasterChoices, convert_raster
        from ..raster.source import Content

        raster = run.raster("INPUT")
        if raster.provider != "gdal":
            raise InputError(
                tr("'{name}' is a service, not a file. Save it as a GeoTIFF.", name=raster.name)
            )
        choices = RasterChoices(
            Content(run.choice("CONTENT")),
            list(_RESAMPLINGS)[run.choice("RESAMPLING")],
            run.flag("LOSSLESS"),
            run.optional_number("GROUND_HEIGHT"),
            self._hidden,
            is_singled_out=True,
        )
        passage, staged = Passage(run, Mover(run)), run.outputs.file("OUTPUT")
        path = None if staged is None else staged.path
        crs = None if self._is_path else raster.crs
        account = convert_raster(raster.uri, passage, path, run.progress, raster.name, crs, choices)
        passage.deliver(account, self.TITLE)
        if staged is not None:
            styles = showing_emptiness(
                self._styles, account.new_alpha_band, account.has_new_no_data or self._is_path
            )
            # A raster of another format may share the new one's name, and so its style file.
            if (
                staged.target.with_suffix("").resolve()
                != Path(raster.uri).with_suffix("").resolve()
            ):
                store_beside(staged.path, next(iter(styles.values())))
            destination = run.outputs.destination("OUTPUT")
            if destination is not None and destination.project is not None:
                title = destination.layer_name or raster.name
                details = QgsProcessingContext.LayerDetails(title, destination.project, "OUTPUT")
                details.forceName = True
                run.context.addLayerToLoadOnCompletion(str(staged.target), details)
                run.outputs.group.name = tr("Transformed")
                run.outputs.group.adopt(run.context, str(staged.target), styles)
        return {"ERROR_PIXELS": account.error}
