"""Takes a whole project through a model."""

from __future__ import annotations

import re
from collections.abc import Mapping
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import unquote

from qgis.core import QgsPathResolver

from ...engine import InputError
from ...engine.errors import counted, listed
from ...engine.messages import tr
from ..conversion.converter import Converter
from ..conversion.inputs import Input
from ..conversion.style_fields import outdated_choices, read_otherwise
from ..framework.run import Run
from ..report.document import Block
from .auxiliary import convert_auxiliary
from .data import Data, Use
from .document import Document, as_text
from .layers import ANNOTATION, GROUP, VIRTUAL, Layer, Survey
from .ledger import CONVERTED, COPIED, LEFT, PASSED, Ledger
from .leftovers import Leftovers
from .old_system import OldSystem
from .own_entries import drop_transformation, undo_preview
from .paths import path_from, rebase
from .places import Places
from .repointing import keep_joined_fields, relabel, repoint, repoint_virtual, update_references
from .sources import SCRATCH


class ProjectConversion:
    """Changes the document into the new project. `scratch` is a folder for what is not kept."""

    def __init__(self, run: Run, converter: Converter, document: Document, scratch: Path) -> None:
        self._run, self._converter, self._scratch = run, converter, scratch
        self._document, self._root = document, document.root
        self._old = OldSystem(run, converter)
        self.ledger = Ledger()
        undo_preview(document)
        self._in_new_system = drop_transformation(document, self.ledger)
        self._places = Places(document, self._old, self.ledger, run.warn)

    def convert(self, held: Mapping[str, Input], staged: Path, folder: Path) -> list[Block]:
        """The data is written to `staged`, which is to become `folder`. Returns the report's."""
        run, document = self._run, self._document
        unchanged = {line.strip() for line in run.text("UNCHANGED").splitlines()} - {""}
        survey = Survey(run, self._old, self._resolver(), held)
        layers = survey.layers(self._root, unchanged | self._in_new_system)
        if unknown := unchanged - {text for one in layers for text in (one.id, one.name)}:
            raise InputError(tr("The project has no layer {names}.", names=listed(sorted(unknown))))
        leftovers = Leftovers(document, self._old, self.ledger, run.warn)
        leftovers.name_in_texts(layers, folder.parent)
        data = Data(run, self._converter, staged)
        uses = [use for layer in layers for use in layer.uses]
        data.convert(uses, survey.left, run.progress.part(0, 0.95))
        converted = [layer for layer in layers if layer.is_converted]
        if not converted:
            reasons = [use.reason for one in layers for use in one.uses if use.reason]
            # A refusal has been warned of, and says more than a layer with nothing to change.
            reasons.sort(key=lambda why: not any(why in warning for warning in run.warnings))
            raise InputError(
                tr(
                    "No layer of the project could be converted. {why}",
                    why=next(iter(reasons + run.warnings), ""),
                )
            )

        self.ledger.count_untouched(document)
        paths = rebase(document, folder.parent)
        self.ledger.count(tr("Paths to other files"), tr("Lead to the same files"), paths)
        is_absolute = document.setting("Paths", "Absolute") == "true"
        stored = folder.as_posix() if is_absolute else path_from(folder.parent, folder)
        labels = [one.crs for one in converted]
        keep_joined_fields(layers)
        for layer in layers:
            outcome, detail = self._finish(layer, stored, layers, labels)
            self.ledger.layers.append((layer.name, outcome, detail))
            if outcome == CONVERTED:
                self._moved_labels(layer, data)
        update_references(self._root, [one for one in layers if one.use and one.use.file])
        if self._old.model.changes_position:
            self._places.convert(labels)
        leftovers.name_parts()
        return self.ledger.blocks() + data.blocks

    def _finish(
        self, layer: Layer, folder: str, layers: list[Layer], labels: list[Any]
    ) -> tuple[str, str]:
        """Returns what became of the layer, and where it is or why."""
        use, element = layer.use, layer.element
        if use is not None and use.file is not None:
            if use.is_table:
                self._check_styles(layer, use)
            repoint(layer, use, folder)
            where = use.new_source(Path(folder).name).partition("|subset=")[0]
            return (COPIED if use.reason else CONVERTED), (layer.is_spatial and use.reason) or where
        if layer.kind == ANNOTATION and not layer.reason:
            is_moved = self._old.model.changes_position and self._places.annotation_layer(element)
            return (CONVERTED if is_moved else PASSED), tr("Annotations")
        if layer.kind == VIRTUAL and not layer.reason:
            repoint_virtual(layer, folder)
            follows, detail = self._follows(layer, layers), tr("It is computed from other layers.")
        else:
            follows, detail = layer.kind in (GROUP, SCRATCH), use.reason if use else layer.reason
        is_old = self._old.is_named(layer.crs) or layer.crs in labels or not layer.crs.isValid()
        if follows and is_old and layer.is_spatial:
            relabel(element, self._converter.mover.crs_after(layer.crs))
        return (CONVERTED if follows and is_old else PASSED), detail

    def _check_styles(self, layer: Layer, use: Use) -> None:
        """The user, or another layer of the same table, may have decided how its fields change."""
        changed = use.account.fields
        notes = outdated_choices(as_text(layer.element), changed, use.source.subset)
        notes += [
            tr("Its style reads {name} in another unit or sense than it is converted in.", name=one)
            for one in read_otherwise(layer.fields, changed)
        ]
        for note in notes:
            self._run.warn(tr("'{name}': {text}", name=layer.name, text=note))

    def _follows(self, virtual: Layer, layers: list[Layer]) -> bool:
        """Whether a virtual layer's geometry now comes in the new system."""
        query = unquote(virtual.element.findtext("datasource", ""))
        read = [
            one
            for one in layers
            if one.is_spatial and one.kind != VIRTUAL
            if one.id in query or re.search(rf"(?<![\w/:=]){re.escape(one.name)}(?!\w)", query)
        ]
        left = [one.name for one in read if not one.is_converted]
        follows = virtual.is_converted or len(left) < len(read) or not (read or virtual.inner)
        if left and follows:
            self._run.warn(
                tr(
                    "'{name}' is computed from both converted layers and {names}. Check it.",
                    name=virtual.name,
                    names=listed(left),
                )
            )
        return follows

    def _moved_labels(self, layer: Layer, data: Data) -> None:
        stored = layer.element.find("auxiliaryLayer[@key]")
        if stored is None or not self._document.auxiliary:
            return
        places = partial(data.places, layer.use, stored.attrib["key"])
        done, left = convert_auxiliary(
            self._document, layer.id, layer.fields, places, self._converter.mover, self._scratch
        )
        part = tr("Labels and symbols placed by hand")
        self.ledger.count(part, CONVERTED, done)
        self.ledger.count(part, LEFT, left)
        if left:
            self._run.warn(
                tr(
                    "'{name}': what was placed by hand could not be converted for {features}. "
                    "Place it anew.",
                    name=layer.name,
                    features=counted(left, "feature"),
                )
            )

    def _resolver(self) -> QgsPathResolver:
        """A layer's data can be attached to the project."""
        for name, content in self._document.attachments.items():
            (self._scratch / Path(name).name).write_bytes(content)
        return QgsPathResolver(self._document.path.as_posix(), self._scratch.as_posix())
