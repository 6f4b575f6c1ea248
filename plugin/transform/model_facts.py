"""The lines that identify a model in a report."""

from __future__ import annotations

from hashlib import sha256

from ...engine import InputError
from ...engine.errors import counted
from ...engine.messages import joined, tr
from ...engine.transform import Model, Transformation
from ...engine.transform.model_file import model_text
from ...engine.transform.pipeline import Pipeline
from ...engine.transform.relation import Protected, Relation
from ..framework.run import Run
from ..report.document import crs_text
from .method_names import NAMES
from .systems import crs_from_text


def model_facts(model: Transformation) -> list[tuple[str, str]]:
    facts = [
        (tr("From"), crs_text(crs_from_text(model.systems.source_crs))),
        (tr("To"), crs_text(crs_from_text(model.systems.target_crs))),
    ]
    for number, step in enumerate(model.steps, start=1):
        if step is not model:
            facts.append((tr("Step {number}", number=number), step.description))
        if isinstance(step, Model):
            facts += _of_fit(step)
        elif isinstance(step, Relation):
            facts += _of_relation(step)
        if shapes := getattr(step, "shapes", None):
            facts.append((tr("Protected"), counted(shapes.outlines.count, "shape")))
    return facts


def save_model(run: Run, model: Transformation) -> None:
    """Write it to the output MODEL, and its facts to the log."""
    staged = run.outputs.file("MODEL")
    if staged is None:
        raise InputError(tr("Give the file to write."))
    staged.write_bytes(model_text(model).encode())
    for fact in model_facts(model):
        run.info(joined(": ", fact))


def _of_relation(relation: Relation) -> list[tuple[str, str]]:
    title = tr("Stated from the target") if relation.scope.backwards else tr("Stated as")
    facts = [(tr("Known relation"), relation.description), (title, relation.scope.stated)]
    plain = relation.plain if isinstance(relation, Protected) else relation
    if isinstance(plain, Pipeline):
        facts.append((tr("PROJ pipeline"), plain.text))
        facts += [
            (name, f"SHA-256 {sha256(data).hexdigest()}") for name, data in plain.files.items()
        ]
    return facts


def _of_fit(model: Model) -> list[tuple[str, str]]:
    facts = [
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
    if model.systems.reprojection:
        facts.insert(0, (tr("Reprojected first by"), model.systems.reprojection))
    return facts
