"""Take a DXF drawing through a model."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
)

from ...engine.messages import tr
from ..framework.algorithm import TRANSFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..report.document import Heading, ReportTable
from ..transform import parameters

_UNITS = {None: tr("As the drawing states"), 1.0: tr("Metres"), 0.001: tr("Millimetres")}


class TransformDrawing(StomnatAlgorithm):
    ID = "transform_drawing"
    TITLE = tr("Transform a drawing")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Takes a DXF drawing through a model, to a new DXF. Texts, blocks, arcs, hatches, "
        "dimensions, layers and colours stay what they are. Texts and symbols move and turn "
        "without being bent, and the layouts show what they showed.\n"
        "What cannot be converted is named, and put on a frozen layer of its own.\n"
        "It needs the Python package ezdxf. Save a DWG as DXF first."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        kinds = tr("DXF files (*.dxf *.DXF);;All files (*)")
        self.addParameter(QgsProcessingParameterFile("INPUT", tr("Drawing"), fileFilter=kinds))
        parameters.add_passage(self)
        units = list(_UNITS.values())
        self.addParameter(
            QgsProcessingParameterEnum("UNIT", tr("Unit of the drawing"), units, defaultValue=0)
        )
        self.add_advanced(
            QgsProcessingParameterBoolean("ZERO_IS_HEIGHT", tr("Z = 0 is a real height"), False)
        )
        self.addParameter(
            QgsProcessingParameterFileDestination(
                "OUTPUT", tr("Transformed"), tr("DXF files (*.dxf)"), optional=True
            )
        )
        self.add_report()
        self.add_numbers(NOT_CONVERTED=tr("Entities not converted"))

    def execute(self, run: Run) -> dict[str, Any]:
        from ..conversion.mover import Mover
        from ..conversion.passage import Passage
        from ..drawing.conversion import convert_drawing

        passage, staged = Passage(run, Mover(run)), run.outputs.file("OUTPUT")
        account = convert_drawing(
            run.file("INPUT"),
            passage,
            None if staged is None else staged.path,
            run.progress,
            unit=list(_UNITS)[run.choice("UNIT")],
            zero_is_height=run.flag("ZERO_IS_HEIGHT"),
        )
        table = ReportTable([tr("Type"), tr("Handle"), tr("Layer")], "lll", account.unconverted)
        listing = [Heading(tr("Entities not converted")), table] if account.unconverted else []
        passage.deliver(account, self.TITLE, *listing)
        return {"NOT_CONVERTED": len(account.unconverted)}
