"""Map where a model deforms, on a grid of squares."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterEnum,
    QgsProcessingParameterExtent,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterDestination,
)

from ...engine.messages import tr
from ..framework.algorithm import DEFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..transform import parameters


class DeformationGrid(StomnatAlgorithm):
    ID = "deformation_grid"
    TITLE = tr("Deformation grid")
    GROUP = DEFORMATION
    HELP = tr(
        "Takes a grid of squares through the model, and colours each by how far it is from still "
        "being a square (Andersson's RMS). An RMS × 10⁴ below 1 counts as undeformed. At 1, two "
        "10 m walls can differ by 3.5 mm. For a height model it measures the tilt.\n"
        "The worst triangles show where a control point is wrong, or more are needed.\n"
        "The extent is by default that of the control points, and the cells 10 m, or larger so as "
        "to be at most 100,000. For millions of cells, use the raster."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        kinds = parameters.KINDS
        parameters.add_model(self)
        self.addParameter(QgsProcessingParameterExtent("EXTENT", tr("Extent"), optional=True))
        self.addParameter(parameters.decimal("CELL_SIZE", tr("Cell size (m)"), least=0.01))
        frames = [tr("The source system"), tr("The target system")]
        self.addParameter(
            QgsProcessingParameterEnum("FRAME", tr("Lay the grid in"), frames, defaultValue=0)
        )
        self.add_advanced(
            QgsProcessingParameterNumber(
                "WORST", tr("Triangles to list"), defaultValue=10, minValue=0
            )
        )
        self.add_sink("OUTPUT", tr("Cells as polygons"), kinds.TypeVectorPolygon, by_default=False)
        self.addParameter(
            QgsProcessingParameterRasterDestination("RASTER", tr("Raster"), optional=True)
        )
        self.add_sink("OUT_TRIANGLES", tr("Worst triangles"), kinds.TypeVectorPolygon)
        self.add_report()
        self.add_numbers(MEAN_RMS=tr("Mean RMS"), MAX_RMS=tr("Largest RMS"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..deformation.grid import write_grid
        from ..transform.systems import load_model

        return write_grid(run, load_model(run), in_target=run.choice("FRAME") == 1)
