"""What a run says of the folds that were mended, and does about those that remain."""

from __future__ import annotations

from ...engine import InputError
from ...engine.errors import counted
from ...engine.messages import joined, tr
from ...engine.transform.seams import Draft
from ...engine.verdict import FAILED, WARNING, Verdict
from ..framework.run import Run


def refuse_unless_shown(run: Run, draft: Draft) -> None:
    """A run whose model folds goes on only to show where, and it writes no model.

    It must stop if that would leave an older model in the place of the new, for a script to apply.
    """
    if not draft.folded.any():
        return
    error, outputs = draft.refusal(), run.outputs
    model = outputs.destination("MODEL")
    is_stale = model is not None and model.path.is_file() and model.path.stat().st_size > 0
    if is_stale or not (outputs.wanted("OUT_TRIANGLES") or outputs.wants_report()):
        hint = tr(
            "To see the folds on the map, ask for the triangle layer, and give the model a new "
            "file name."
        )
        raise InputError(joined(" ", [str(error), hint]), error.ids)
    run.warn(tr("No model is written, since it would fold the map."))


def fold_verdicts(draft: Draft) -> list[Verdict]:
    verdicts = []
    if draft.folded.any():
        count = counted(int(draft.folded.sum()), "triangle")
        verdicts.append(Verdict(tr("Folds"), FAILED, count, tr("none"), str(draft.refusal())))
    if draft.steps:
        largest = tr("largest step {step:.3f} m", step=max(draft.steps.values()))
        verdicts.append(Verdict(tr("Seams"), WARNING, largest, tr("no fold"), draft.seams_text()))
    return verdicts
