"""Private copies of the user's layers, which a task can read whatever happens to the project."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProject,
    QgsVectorLayer,
)

from ...engine import InputError, Progress
from ...engine.formats.common.names import match_fields
from ...plugin.framework.run import Run
from ...plugin.framework.sources import Origin, Source
from ...plugin.host.compat import is_null
from ...plugin.host.language import local
from ...plugin.reading.field_parameters import field_parameter_name
from ...plugin.styles.copying import styles_of
from ...plugin.styles.storing import apply_styles
from .runner import algorithm_named


def private_copy(project: QgsProject, layer_id: str) -> QgsMapLayer:
    layer = project.mapLayer(layer_id)
    if layer is None:
        raise InputError(local("A chosen layer is no longer in the project. Choose it anew."))
    if not layer.isValid():
        raise InputError(local("The layer '{name}' cannot be read.", name=layer.name()))
    if isinstance(layer, QgsVectorLayer) and (layer.isModified() or layer.vectorJoins()):
        # A clone would lack the unsaved edits, and would lean on the joined layers.
        copy = layer.materialize(QgsFeatureRequest())
        feature_ids = [feature.id() for feature in layer.getFeatures()]
        if copy.featureCount() != len(feature_ids):
            raise InputError(
                local(
                    "Some rows of '{name}' cannot be read. Save its edits, or export it.",
                    name=layer.name(),
                )
            )
        apply_styles(copy, styles_of(layer))
        Origin.of(layer).hand_to(copy, feature_ids)
    else:
        copy = layer.clone()
    copy.setName(layer.name())
    copy.setCrs(layer.crs())
    return copy


def given_points(parameters: dict[str, Any]) -> tuple[list[dict[str, Any]], Any]:
    """The points as a run would read them, without their empty fields; and their CRS."""
    from ...plugin.network.input.tables import read_points

    own = {
        n: one for n, one in parameters.items() if n.startswith(("POINTS", "CRS", "AXES", "GEOID"))
    }
    algorithm = algorithm_named("adjust_network")
    points, crs, _ = read_points(
        Run(algorithm, own, QgsProcessingContext(), QgsProcessingFeedback())
    )
    rows = []
    for name, role, h_role, *place in zip(
        points.id, points.role, points.h_role, points.north, points.east, points.h
    ):
        given = {n: float(one) for n, one in zip(("north", "east", "h"), place) if one == one}
        rows.append({"id": name, "role": role or "new", "h_role": h_role or role or "new", **given})
    return rows, crs


def has_no_place(project: QgsProject) -> bool:
    """Whether no layer has a CRS, so that the project's own can be changed without harm."""
    return not any(layer.crs().isValid() for layer in project.mapLayers().values())


def title_of(project: QgsProject, layer: QgsMapLayer) -> str:
    """Its name, and its group's where another layer has the same."""
    if len(project.mapLayersByName(layer.name())) > 1:
        node = project.layerTreeRoot().findLayer(layer.id())
        if node is not None and node.parent().name():
            return f"{layer.name()} ({node.parent().name()})"
    return str(layer.name())


def matched_fields(
    layer: QgsVectorLayer, table: str, wanted: Sequence[str], values: Mapping[str, Any]
) -> dict[str, str]:
    """The layer's name for each canonical field: picked by hand, or else found as in a run."""
    return matched_headings(layer.fields().names(), table, wanted, values)


def matched_headings(
    headings: Sequence[str], table: str, wanted: Sequence[str], values: Mapping[str, Any]
) -> dict[str, str]:
    names = {field: values.get(field_parameter_name(table, field)) for field in wanted}
    picked = {field: headings.index(name) for field, name in names.items() if name in headings}
    return {field: headings[at] for field, at in match_fields(headings, wanted, picked).items()}


def headings_of(layer: QgsVectorLayer, wanted: Sequence[str]) -> list[str]:
    """As a run sees them: a file's header can lie below the line that QGIS names the fields by."""
    from ...engine.formats.common.collector import Collector
    from ...engine.formats.tables.header import Expected
    from ...plugin.reading.layer_cells import layer_cells
    from ...plugin.reading.table_file import TableFile

    out = Collector(layer.name(), Progress())
    if layer.isValid() and TableFile.of(Origin.of(layer), out):
        # The run will report what is wrong.
        with suppress(InputError):
            cells = layer_cells(Source.of_layer(layer), Expected(fields=wanted), out).cells
            if cells.header_line:
                return list(filter(None, cells.headings))
    return list(layer.fields().names())


def as_text(value: Any) -> str:
    """A whole number has no decimals, so that 101.0 is the point 101."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if is_null(value) else str(value).strip()
