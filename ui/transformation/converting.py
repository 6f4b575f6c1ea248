"""Converts the project or some layers, with the model and the reports beside the result."""

from __future__ import annotations

import re
from collections.abc import Generator, Sequence
from dataclasses import dataclass, field
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataProvider,
    QgsMapLayer,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsVectorLayer,
)

from ...plugin.host.language import local
from ..common.inputs import private_copy
from ..common.runner import Job, Step
from ..job.page import Result
from ..map.result_group import load_outputs
from .known import ALGORITHM
from .models import copy_file, model_of, report_step


@dataclass(frozen=True)
class Order:
    """Layer ids. `convert` is for converting layers, and `left` for converting the project."""

    convert: list[str]
    left: list[str]
    protect: list[str]
    settings: dict[str, Any]


@dataclass
class Outcome:
    text: str
    links: dict[str, Path] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


class Converting:
    """A `target` that ends in .gpkg is for layers. In a dry run it lies in a scratch folder."""

    def __init__(self, project: QgsProject, order: Order, target: Path, is_dry: bool) -> None:
        self._project, self._order, self._target, self._is_dry = project, order, target, is_dry
        self._steps: list[Step] = []
        self._written: list[Path] = []
        self._drawings: list[tuple[QgsVectorLayer, Path]] = []

    def run(self, result: Result) -> Generator[Step, None, Outcome]:
        """The target comes last, so that a failure or a cancel can take all the rest away."""
        given, target, is_done = model_of(result), self._target, False
        model, fit, report = self._free("", ("_model.json", "_fit.html", "_layers.html"))
        before = _stamp(target)
        try:
            if result.step.algorithm != ALGORITHM and not self._is_dry:
                yield report_step(result, fit)
            if protect := [private_copy(self._project, one) for one in self._order.protect]:
                yield self._step("protect_shapes", MODEL=given, LAYERS=protect, OUTPUT=str(model))
            else:
                copy_file(given, model)
            files = {"MODEL": str(model), "OUTPUT": str(target), "REPORT": str(report)}
            if target.suffix.lower() == ".gpkg":
                yield from self._layers(files)
            else:
                yield self._step(
                    "transform_project", UNCHANGED="\n".join(self._order.left), **files
                )
            is_done = True
        finally:
            for path in self._written if not is_done and _stamp(target) == before else ():
                path.unlink(missing_ok=True)
        if not self._is_dry:
            self._load(model)
        return self._outcome(model, report)

    def _layers(self, files: dict[str, str]) -> Job:
        from ...plugin.drawing.conversion import has_ezdxf

        vectors: list[QgsMapLayer] = []
        drawn: dict[str, Path] = {}
        for layer in [private_copy(self._project, one) for one in self._order.convert]:
            file = layer.source().partition("|")[0]
            if not isinstance(layer, QgsVectorLayer):
                yield from self._whole_file("transform_raster", layer, layer.name(), ".tif", files)
            elif layer.providerType() == "ogr" and file.lower().endswith(".dxf") and has_ezdxf():
                if file not in drawn:
                    whole = self._whole_file(
                        "transform_drawing", file, Path(file).stem, ".dxf", files
                    )
                    drawn[file] = yield from whole
                self._drawings.append((layer, drawn[file]))
            else:
                vectors.append(layer)
        if vectors:
            yield self._step("transform_layers", LAYERS=vectors, LOAD=True, **files)

    def _whole_file(
        self, algorithm: str, given: Any, name: str, ending: str, files: dict[str, str]
    ) -> Generator[Step, None, Path]:
        endings = (ending, ".html", ".qml", f"{ending}.aux.xml")
        path, report, *_ = self._free("_" + re.sub(r"[^\w-]", "_", name), endings)
        output = (
            None if self._is_dry else QgsProcessingOutputLayerDefinition(str(path), self._project)
        )
        output = str(path) if output and ending == ".dxf" else output
        yield self._step(
            algorithm, INPUT=given, MODEL=files["MODEL"], OUTPUT=output, REPORT=str(report)
        )
        return path

    def _step(self, algorithm: str, **parameters: Any) -> Step:
        settings = {**self._order.settings, "DRY_RUN": self._is_dry}
        self._steps.append(Step(algorithm, {**settings, **parameters}))
        return self._steps[-1]

    def _free(self, name: str, endings: Sequence[str]) -> list[Path]:
        """The user has agreed to replace the target, and nothing else."""
        first = self._target.stem + name
        stems = (first if number == 1 else f"{first}_{number}" for number in count(1))
        sets = ([self._target.with_name(stem + ending) for ending in endings] for stem in stems)
        paths = next(paths for paths in sets if not any(path.exists() for path in paths))
        self._written += paths
        return paths

    def _load(self, model: Path) -> None:
        from ...plugin.transform.systems import open_model, target_crs

        for step in self._steps:
            load_outputs(self._project, step)
        for layer, path in self._drawings:
            source = "|".join([str(path), *layer.source().split("|")[1:]])
            layer.setDataSource(source, layer.name(), "ogr", QgsDataProvider.ProviderOptions())
            layer.setCrs(target_crs(open_model(str(model), lambda _: None)))
            self._project.addMapLayer(layer)

    def _outcome(self, model: Path, report: Path) -> Outcome:
        values, links = self._steps[-1].values, {}
        warnings = [text for step in self._steps for text in step.feedback.warnings]
        texts = [local("Dry run: no data is written.")]
        if report.exists():
            links[local("Report")] = report
        if not self._is_dry:
            links[local("Folder")] = self._target.parent
            texts = [
                local(
                    "Converted to {file}. The model {model} and the reports lie beside it.",
                    file=Path(values["OUTPUT"]).name,
                    model=model.name,
                )
            ]
        if "PASSED" in values:
            texts.append(
                local("Layers converted: {CONVERTED}; passed through: {PASSED}.", **values)
            )
        texts.append(local("Warnings: {count}.", count=len(warnings)))
        return Outcome(" ".join(texts), links, warnings)


def _stamp(path: Path) -> int | None:
    return path.stat().st_mtime_ns if path.exists() else None
