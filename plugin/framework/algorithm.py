"""What all of Stomnat's algorithms share."""

from __future__ import annotations

import importlib.util
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputDefinition,
    QgsProcessingOutputNumber,
    QgsProcessingOutputString,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFileDestination,
)

from ...engine import Cancelled, StomnatError
from ...engine.messages import Message, filled, tr
from ..help.manual import manual_url
from ..help.topics import TOPICS, help_on
from ..host.language import translated, wording
from ..writing.kept_rows import KEPT_ROWS, KeptRows
from .run import Run

NETWORKS = ("networks", tr("Control networks"))
TRANSFORMATION = ("transformation", tr("Transformation"))
DEFORMATION = ("deformation", tr("Deformation"))
FILES = ("files", tr("Survey files"))

_HOW_TO_INSTALL = tr(
    "Stomnat needs the Python package {package}, which this QGIS lacks. On Windows, run the "
    "OSGeo4W installer and tick python3-{package}, or type 'python -m pip install {package}' in "
    "the OSGeo4W Shell. On Debian or Ubuntu, type 'sudo apt install python3-{package}'. On macOS, "
    "run pip from the Python inside QGIS.app. Then restart QGIS."
)
_OUT_OF_MEMORY = tr("The computer ran out of memory. Nothing was written.")


class StomnatAlgorithm(QgsProcessingAlgorithm):
    """Subclasses set the four constants, and define `initAlgorithm` and `execute`.

    They import the engine's subpackages inside `execute`, so that QGIS starts without scipy.
    """

    ID = ""
    TITLE = ""
    GROUP = NETWORKS
    HELP = ""

    def __init__(self) -> None:
        super().__init__()
        self.titles: dict[str, str] = {}
        self._prepared: Run | str | None = None

    def take_from_project(self, run: Run) -> None:
        """On the main thread: what `execute` needs of the project beyond what `run` holds."""

    def execute(self, run: Run) -> dict[str, Any]:
        """Do the work, and return the outputs other than layers and files."""
        raise NotImplementedError

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> bool:
        """An error waits for `processAlgorithm`, since QGIS passes none from here to a script."""
        self._prepared = None
        for package in ("numpy", "scipy"):
            if importlib.util.find_spec(package) is None:
                self._prepared = filled(_HOW_TO_INSTALL, package=package)
                return True
        try:
            run = Run(self, parameters, context, feedback or QgsProcessingFeedback())
            run.outputs.check_destinations()
            self.take_from_project(run)
            self._prepared = run
        except StomnatError as error:
            self._prepared = error.args[0]
        except MemoryError:
            self._prepared = _OUT_OF_MEMORY
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> dict[str, Any]:
        if self._prepared is None:
            self.prepareAlgorithm(parameters, context, feedback)
        run, self._prepared = self._prepared, None
        if not isinstance(run, Run):
            del parameters, context
            raise QgsProcessingException(translated(str(run)))
        run.work_in(context, feedback)
        kept = parameters.get(KEPT_ROWS) or KeptRows()
        kept.warnings, kept.verdicts = run.warnings, run.verdicts
        try:
            values = self.execute(run)
            run.progress.step(1.0)
            findings = run.findings() if self.outputDefinition("VERDICTS") else {}
            return {**run.outputs.commit(context), **values, **findings}
        except Cancelled:
            return {}
        except StomnatError as error:
            problem = kept.problem = error.args[0]
            kept.problem_ids = error.ids
        except MemoryError:
            problem = _OUT_OF_MEMORY
        finally:
            run.outputs.discard()
            run.release()
        # PyQGIS keeps this frame alive, and with it any layer that the context has open.
        del run, parameters, context
        # Raised out here, so that QGIS shows the message without a chain of tracebacks.
        raise QgsProcessingException(translated(problem))

    def addParameter(
        self, parameter: QgsProcessingParameterDefinition, createOutput: bool = True
    ) -> bool:
        """Add the parameter's help, and translate its texts, which QGIS hands back as English."""
        say = wording()
        self.titles[parameter.name()] = title = Message(parameter.description(), {})
        parameter.setDescription(say(title))
        parameter.setHelp(say(help_on(self.ID, parameter)))
        if isinstance(parameter, QgsProcessingParameterEnum):
            parameter.setOptions([say(Message(option, {})) for option in parameter.options()])
        if hasattr(parameter, "fileFilter") and parameter.fileFilter():
            parameter.setFileFilter(say(Message(parameter.fileFilter(), {})))
        return super().addParameter(parameter, createOutput)

    def addOutput(self, output: QgsProcessingOutputDefinition) -> bool:
        output.setDescription(translated(Message(output.description(), {})))
        return super().addOutput(output)

    def add_advanced(self, parameter: QgsProcessingParameterDefinition) -> None:
        parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
        self.addParameter(parameter)

    def add_sink(self, name: str, title: str, kind: Any, by_default: bool = True) -> None:
        """An optional result layer; `kind` is a `QgsProcessing.SourceType`."""
        self.addParameter(
            QgsProcessingParameterFeatureSink(
                name, title, kind, optional=True, createByDefault=by_default
            )
        )

    def add_numbers(self, **titles: str) -> None:
        for name, title in titles.items():
            self.addOutput(QgsProcessingOutputNumber(name, title))

    def add_report(self) -> None:
        """The report, its language, and what it opens with as outputs of their own."""
        languages = [tr("As QGIS"), "English", "Svenska"]
        self.add_advanced(
            QgsProcessingParameterEnum(
                "REPORT_LANGUAGE", tr("Language of the report"), languages, defaultValue=0
            )
        )
        self.addOutput(QgsProcessingOutputString("VERDICTS", tr("Verdicts, as JSON")))
        self.addOutput(QgsProcessingOutputString("WARNINGS_TEXT", tr("Warnings")))
        for name, title, kinds, by_default in (
            ("REPORT", tr("Report"), tr("HTML files (*.html);;PDF/A files (*.pdf)"), True),
            ("REPORT_PDF", tr("Report as PDF/A"), tr("PDF/A files (*.pdf)"), False),
        ):
            self.addParameter(
                QgsProcessingParameterFileDestination(
                    name, title, kinds, optional=True, createByDefault=by_default
                )
            )

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return translated(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP[0]

    def group(self) -> str:
        return translated(self.GROUP[1])

    def shortHelpString(self) -> str:
        return translated(self.HELP)

    def helpUrl(self) -> str:
        return manual_url(TOPICS[self.ID][0]) if self.ID in TOPICS else ""

    def createInstance(self) -> StomnatAlgorithm:
        return type(self)()
