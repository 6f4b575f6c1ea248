"""The lines that identify a model in a report."""

from __future__ import annotations

from ...engine.errors import counted
from ...engine.messages import tr
from ...engine.transform import Model
from ..report.document import crs_text
from .method_names import NAMES
from .systems import crs_from_text


def model_facts(model: Model) -> list[tuple[str, str]]:
    systems = model.systems
    facts = [
        (tr("From"), crs_text(crs_from_text(systems.source_crs))),
        (tr("To"), crs_text(crs_from_text(systems.target_crs))),
        (tr("Fit"), NAMES[model.method.value]),
        (tr("Residual model"), NAMES[model.interpolation.value]),
        (
            tr("Control points", "fit"),
            tr(
                "{used} used, {excluded} excluded",
                used=len(model.control),
                excluded=len(model.excluded),
            ),
        ),
    ]
    if systems.reprojection:
        facts.insert(2, (tr("Reprojected first by"), systems.reprojection))
    if model.shapes is not None:
        facts.append((tr("Protected"), counted(model.shapes.outlines.count, "shape")))
    return facts
