"""Take a QGIS project, with its data, through a model."""

from __future__ import annotations

import os
import shutil
import tempfile
from itertools import count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination,
    QgsProcessingParameterString,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QThread

from ...engine import InputError
from ...engine.errors import listed
from ...engine.files import new_folder
from ...engine.messages import tr
from ..conversion.inputs import Input
from ..conversion.parameters import add_conversion
from ..framework.algorithm import TRANSFORMATION, StomnatAlgorithm
from ..framework.run import Run
from ..project.document import Document, companions
from ..project.ledger import CONVERTED, PASSED
from ..report.document import Heading, Paragraph

_PROJECTS = tr("QGIS projects (*.qgz *.qgs)")
_TITLES = {False: tr("Transformed project"), True: tr("Dry run of transforming a project")}


class TransformProject(StomnatAlgorithm):
    ID = "transform_project"
    TITLE = tr("Transform a project")
    GROUP = TRANSFORMATION
    HELP = tr(
        "Writes a new QGIS project, with its converted data in a folder beside it. Styles, forms, "
        "relations, joins, themes, bookmarks, annotations, layouts and labels that were moved by "
        "hand follow. The old project and its data are not changed.\n"
        "Web layers, missing files and layers in other systems are passed through. The report "
        "accounts for every layer, and a dry run gives it before anything is written."
    )

    def initAlgorithm(self, configuration: Any = None) -> None:
        title = tr("Project, if not the open one")
        self.addParameter(
            QgsProcessingParameterFile("PROJECT", title, fileFilter=_PROJECTS, optional=True)
        )
        add_conversion(self)
        title = tr("Layers to leave as they are (a name or an id on each line)")
        self.add_advanced(
            QgsProcessingParameterString("UNCHANGED", title, multiLine=True, optional=True)
        )
        self.addParameter(
            QgsProcessingParameterFileDestination("OUTPUT", tr("New project"), _PROJECTS)
        )
        self.add_report()
        self.add_numbers(CONVERTED=tr("Layers converted"), PASSED=tr("Layers passed through"))

    def take_from_project(self, run: Run) -> None:
        project, target = run.context.project(), _target(run)
        self._open: Document | None = None
        self._held: dict[str, Input] = {}
        if project is not None and _same(Path(project.absoluteFilePath()), target):
            raise InputError(tr("{path} is the open project. Choose another file.", path=target))
        if run.given("PROJECT"):
            return
        if project is None or project.thread() != QThread.currentThread() or not project.count():
            raise InputError(tr("Choose a project file, or open the project."))
        _refuse_unsaved_edits(project)
        self._open = Document.of_open(project)
        self._held = {
            layer.id(): Input.of_layer(_bare(layer))
            for layer in project.mapLayers().values()
            if layer.providerType() == "memory" and layer.dataProvider().featureCount()
        }

    def execute(self, run: Run) -> dict[str, Any]:
        from ..conversion.converter import Converter
        from ..project.conversion import ProjectConversion

        document, held = self._open or Document.read(run.file("PROJECT")), self._held
        self._open, self._held = None, {}
        target = _target(run)
        folder = _free_folder(run, target)
        scratch = new_folder(Path(tempfile.gettempdir()), "stomnat-")
        try:
            staged = None if run.flag("DRY_RUN") else run.outputs.file("OUTPUT")
            data = (
                new_folder(scratch, "data") if staged is None else staged.folder_beside(folder.name)
            )
            with Converter(run) as converter:
                conversion = ProjectConversion(run, converter, document, scratch)
                blocks = conversion.convert(held, data, folder)
                converter.finish(has_other_files=True)
                report = converter.report(_TITLES[staged is None])
                numbers = converter.numbers()
        finally:
            shutil.rmtree(scratch, ignore_errors=True)
        converted, passed = map(conversion.ledger.total, (CONVERTED, PASSED))
        summary = tr(
            "Layers converted: {converted}; passed through: {passed}. Warnings: {warnings}.",
            converted=converted,
            passed=passed,
            warnings=len(run.warnings),
        )
        report.blocks[:0] = [Paragraph(summary), *blocks, Heading(tr("The tables"))]
        run.outputs.report(report)
        if staged is not None:
            for name, content in document.files(target).items():
                staged.write_bytes(content, name)
        return {**numbers, "CONVERTED": converted, "PASSED": passed}


def _target(run: Run) -> Path:
    destination = run.outputs.destination("OUTPUT")
    target = Path(destination.text if destination else "").absolute()
    if target.suffix.lower() not in (".qgz", ".qgs"):
        raise InputError(tr("The new project must be a file that ends in .qgz or .qgs."))
    if target.suffix.lower() == ".qgs":
        for other in target.parent.glob("*.[qQ][gG][sS]"):
            if not _same(other, target) and companions(other)[0] == companions(target)[0]:
                raise InputError(
                    tr(
                        "{new} would share its file of moved labels with {old}, since their names "
                        "are the same up to the first dot. Choose another name, or .qgz.",
                        new=target.name,
                        old=other.name,
                    )
                )
    return target


def _free_folder(run: Run, target: Path) -> Path:
    """Never one that exists: it may hold the old project's data, or work done since."""
    first = target.with_name(f"{target.stem}_data")
    folders = (Path(f"{first}_{number}") if number > 1 else first for number in count(1))
    folder = next(one for one in folders if not os.path.lexists(one))
    if folder != first:
        run.warn(
            tr(
                "The folder {old} exists, and is left as it is. The new data is in {new}.",
                old=first.name,
                new=folder.name,
            )
        )
    return folder


def _same(first: Path, second: Path) -> bool:
    return first.is_file() and second.is_file() and first.samefile(second)


def _refuse_unsaved_edits(project: QgsProject) -> None:
    layers = project.mapLayers().values()
    if edited := [
        one.name() for one in layers if isinstance(one, QgsVectorLayer) and one.isModified()
    ]:
        raise InputError(
            tr("Save or discard the edits in {names} first.", names=listed(sorted(edited)))
        )


def _bare(scratch: QgsVectorLayer) -> QgsVectorLayer:
    """All its stored rows and no more: the new project has the joins and virtual fields."""
    bare = QgsVectorLayer(scratch.dataProvider().dataSourceUri(), scratch.name(), "memory")
    bare.dataProvider().handlePostCloneOperations(scratch.dataProvider())
    bare.setCrs(scratch.crs())
    return bare
