"""Makes the page's model: by a fit, from a relation, from a file, or from what the project kept."""

from __future__ import annotations

import json
from collections.abc import Generator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProject

from ...engine import InputError, StomnatError
from ...engine.files import StagedFile
from ...engine.verdict import WARNING
from ...plugin.host.language import local, translated
from ...plugin.job.choices import EXCLUDED, Choices, setting_parameters
from ...plugin.transform.method_names import FITS, HEIGHT_FITS
from ..common.runner import IN_MEMORY, Step, algorithm_named
from ..job.form import Form
from ..job.page import Result, number
from ..job.verdicts import Entry
from .kept import Kept, is_gone
from .known import ALGORITHM, FILE, KNOWN, WAYS, KnownModel

_OUTPUTS = ("OUT_RESIDUALS", "OUT_POINTS", "OUT_TRIANGLES")
_FIT_LAYERS = ("SOURCE", "TARGET", "MESH")
_CELLS_ACROSS = 100


def fit_algorithm(mode: str) -> str:
    return "fit_heights" if mode in HEIGHT_FITS else "fit_transformation"


class Models:
    """`uses_kept` tells whether the last input was gone, so that the kept model stood in."""

    def __init__(self, project: QgsProject, form: Form, known: KnownModel) -> None:
        self._project, self._form, self._known = project, form, known
        # Apart, so that trying a relation does not cost the only copy of the control points.
        self._kept_fit, self._kept_known = Kept(project, "fit"), Kept(project, "relation")
        self._origin, self.uses_kept = "", False

    def compute(self, choices: Choices, folder: Path) -> Generator[Step, None, Result]:
        make = self._take if choices.mode in WAYS else self._fit
        result = yield from make(choices, folder)
        self._origin = _origin(choices)
        if self.uses_kept:
            text = local("The model's input is gone, so the copy that the project keeps is used.")
            result.opening.append(Entry(WARNING, text))
        return result

    def keep(self, result: Result) -> None:
        if result.step.values["MODEL"] and not self.uses_kept:
            kept = self._kept_known if result.step.algorithm == ALGORITHM else self._kept_fit
            kept.keep_file(self._origin, result.step.values["MODEL"])

    def fit_parameters(self, choices: Choices, folder: Path) -> dict[str, Any]:
        excluded, kept = choices.decided(EXCLUDED), folder / "kept.json"
        gone = any(is_gone(self._project, choices.layers.get(name, "")) for name in _FIT_LAYERS)
        self.uses_kept = gone and self._kept_fit.restore_file(_origin(choices), kept)
        if self.uses_kept:
            from ...plugin.transform.stand_ins import stand_ins

            layers, ids = stand_ins(str(kept))
            algorithm = algorithm_named(fit_algorithm(choices.mode))
            parameters = {**setting_parameters(algorithm, choices.values), **layers}
            parameters["MESH"] = layers["MESH"] if choices.layers.get("MESH") else None
            excluded = {name: one for name, one in excluded.items() if name in ids}
        else:
            parameters = self._form.parameters()
        if "SOURCE" not in parameters:
            raise InputError(local("Choose the source and target points under Input."))
        fits = HEIGHT_FITS if choices.mode in HEIGHT_FITS else FITS
        name = "HEIGHT_FIT" if fits is HEIGHT_FITS else "FIT"
        return {
            **parameters,
            name: list(fits).index(choices.mode) if choices.mode in fits else 0,
            "INTERPOLATION": choices.values.get("INTERPOLATION", 0),
            "EXCLUDE": replace(choices, decisions=list(excluded.values())).lines(EXCLUDED),
        }

    def _fit(self, choices: Choices, folder: Path) -> Generator[Step, None, Result]:
        files = {"MODEL": str(folder / "model.json"), "REPORT": str(folder / "report.html")}
        outputs = {**dict.fromkeys(_OUTPUTS, IN_MEMORY), **files, "REPORT_ANALYSIS": False}
        fit = Step(fit_algorithm(choices.mode), {**self.fit_parameters(choices, folder), **outputs})
        yield fit
        # The slow chapters wait for a report that someone will read.
        fit.parameters["REPORT_ANALYSIS"] = True
        result = Result(fit, dict(fit.layers), "")
        grid: Mapping[str, Any] = {}
        if fit.values["MODEL"]:
            box = fit.layers["OUT_POINTS"].extent()
            grid = yield from _map_deformation(result, max(box.width(), box.height()))
        result.figures = local(
            "u₀ {u0} mm · RMS × 10⁴: mean {mean}, largest {largest}",
            u0=_scaled(fit.values["U0"], 1000, 1),
            mean=_scaled(grid.get("MEAN_RMS"), 1e4, 2),
            largest=_scaled(grid.get("MAX_RMS"), 1e4, 2),
        )
        return result

    def _take(self, choices: Choices, folder: Path) -> Generator[Step, None, Result]:
        from ...plugin.transform.model_facts import model_facts
        from ...plugin.transform.systems import open_model

        path, file = folder / "model.json", self._known.path()
        areas = choices.layers.get("AREAS", "") if "AREAS" in WAYS[choices.mode].parameters else ""
        gone = is_gone(self._project, areas) or bool(file and not Path(file).is_file())
        self.uses_kept = gone and self._kept_known.restore_file(_origin(choices), path)
        step = Step(ALGORITHM, {}, {"MODEL": str(path)})
        if not self.uses_kept:
            step.parameters = {**self._known.parameters(), "MODEL": str(path)}
            if choices.mode == FILE:
                copy_file(file, path)
            else:
                yield step
        warnings: list[str] = []
        # An error is to name the user's file, and not the copy.
        is_own = choices.mode == FILE and not self.uses_kept
        model = open_model(file if is_own else str(path), warnings.append)
        facts = (f"{translated(name)}: {translated(text)}" for name, text in model_facts(model))
        warnings = [*step.feedback.warnings, *map(translated, warnings)]
        result = Result(step, {}, " · ".join(facts), warnings)
        if choices.mode == FILE and (box := model.extent(model.has_inverse)) is not None:
            yield from _map_deformation(result, float((box[1] - box[0]).max()))
        return result


def copy_file(source: str, target: Path) -> None:
    try:
        content = Path(source).read_bytes()
    except OSError as error:
        raise InputError(
            local("Cannot read {file}: {problem}", file=source, problem=error.strerror)
        ) from error
    with StagedFile(target) as staged:
        staged.write_bytes(content)


def report_step(result: Result, path: Path) -> Step:
    """Writes the fit's whole report."""
    step = result.step
    outputs = {one.name() for one in algorithm_named(step.algorithm).outputDefinitions()}
    inputs = {name: value for name, value in step.parameters.items() if name not in outputs}
    return Step(step.algorithm, {**inputs, "REPORT": str(path)})


def model_of(result: Result) -> str:
    if not result.step.values["MODEL"]:
        raise InputError(local("No model is written, since it would fold the map."))
    return str(result.step.values["MODEL"])


def _origin(choices: Choices) -> str:
    """A fit can be made anew from its kept points, with other settings; a relation cannot."""
    if choices.mode in WAYS:
        made_from = [choices.mode, choices.values.get(KNOWN), choices.layers.get("AREAS", "")]
        return json.dumps(made_from, sort_keys=True)
    return json.dumps([choices.layers.get(name, "") for name in _FIT_LAYERS])


def _map_deformation(result: Result, size: float) -> Generator[Step, None, Mapping[str, Any]]:
    cell, model = max(round(size / _CELLS_ACROSS), 1), result.step.values["MODEL"]
    settings = {"MODEL": model, "FRAME": 1, "CELL_SIZE": cell, "OUTPUT": IN_MEMORY}
    grid = Step("deformation_grid", settings)
    try:
        yield grid
        result.layers["DEFORMATION"] = grid.layers["OUTPUT"]
    except StomnatError as error:
        result.warnings.append(local("There is no map of the deformation. {why}", why=str(error)))
    return grid.values


def _scaled(value: Any, factor: float, decimals: int) -> str:
    return number(value * factor if isinstance(value, float) else None, decimals)
