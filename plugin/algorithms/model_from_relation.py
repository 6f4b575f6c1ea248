"""Make a model from a grid, parameters, a pipeline or height shifts."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
)

from ...engine.messages import tr
from ...engine.units import MM
from ..framework.algorithm import TRANSFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..transform import parameters

_FLAGS = {
    "REVERSE": tr("The relation is stated from the target to the source"),
    "CHANGE_HEIGHTS": tr("Let seven parameters or a pipeline change the heights"),
    "EXACT_ROTATION": tr("Seven parameters use the full rotation matrix"),
    "IGNORE_CRS": tr("Ignore the grid's own CRSs"),
}


class ModelFromRelation(StomnatAlgorithm):
    ID = "model_from_relation"
    TITLE = tr("Model from a known relation")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Makes a model with no control points, from one relation that is known already. The file "
        "holds any grid, so it can be sent to others.\n"
        "Helmert: X = x0 + a·x − b·y and Y = y0 + b·x + a·y, with x north. Write 'x0=… y0=… a=… "
        "b=…', or 'scale=12 ppm rotation=0.5 gon' (clockwise) instead of a and b.\n"
        "Seven parameters: 'tx=… ty=… tz=… rx=… ry=… rz=… s=…', in m, seconds of arc and ppm.\n"
        "A direct projection gives the source's coordinates from the target's latitude and "
        "longitude: '+proj=tmerc +lon_0=… +k=… +x_0=… +y_0=…', where x_0 is the false easting.\n"
        "Height shifts are new less old, in metres.\n"
        "A check point catches a wrong sign or axis order: write its north and east in the source "
        "and then in the target, with heights if they change."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        def add_text(name: str, title: str, lines: bool = False) -> None:
            self.addParameter(QgsProcessingParameterString(name, title, None, lines, True))

        def add_choice(name: str, title: str, *options: str) -> None:
            self.addParameter(QgsProcessingParameterEnum(name, title, options, defaultValue=0))

        for name, title in (("SOURCE_CRS", tr("Source CRS")), ("TARGET_CRS", tr("Target CRS"))):
            self.addParameter(QgsProcessingParameterCrs(name, title, optional=True))
        kinds = tr("Grids (*.gsb *.tif *.tiff *.gtx);;All files (*)")
        self.addParameter(
            QgsProcessingParameterFile("GRID", tr("Grid file"), optional=True, fileFilter=kinds)
        )
        add_choice(
            "GRID_VALUES",
            tr("A vertical grid's values are"),
            tr("As the file says"),
            tr("Added to the heights"),
            tr("Subtracted, as for a geoid"),
        )
        add_text("HELMERT", tr("Helmert parameters"))
        add_text("SEVEN_PARAMETERS", tr("Seven parameters"))
        add_choice(
            "CONVENTION",
            tr("Convention of the seven parameters' rotations"),
            tr("Not chosen"),
            tr("Coordinate frame"),
            tr("Position vector"),
        )
        add_text("PROJECTION", tr("Direct projection"))
        add_text("PIPELINE", tr("PROJ pipeline"), lines=True)
        add_choice(
            "AXES",
            tr("The pipeline's axis order"),
            tr("East first, as in QGIS"),
            tr("North first"),
            tr("North first in, east first out"),
            tr("East first in, north first out"),
        )
        self.addParameter(parameters.decimal("HEIGHT_SHIFT", tr("Height shift (m)"), least=-1e4))
        self.addParameter(
            QgsProcessingParameterFeatureSource(
                "AREAS",
                tr("Areas with height shifts"),
                [parameters.KINDS.TypeVectorPolygon],
                optional=True,
            )
        )
        self.addParameter(
            QgsProcessingParameterField(
                "SHIFT_FIELD", tr("Field with the shifts (m)"), None, "AREAS", optional=True
            )
        )
        add_text("CHECK_POINT", tr("Check point: north and east in the source, then in the target"))
        for name, title in _FLAGS.items():
            self.add_advanced(QgsProcessingParameterBoolean(name, title, False))
        self.addParameter(
            QgsProcessingParameterFileDestination("MODEL", tr("Model"), parameters.JSON_FILES)
        )
        self.add_numbers(CHECK_MM=tr("Miss at the check point (mm)"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..relations.building import build_relation
        from ..transform.model_facts import save_model

        relation, miss = build_relation(run)
        save_model(run, relation)
        return {"CHECK_MM": None if miss is None else miss / MM}
