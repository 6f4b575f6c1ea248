"""Private copies of the user's layers, which a task can read whatever happens to the project."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from qgis.core import QgsFeatureRequest, QgsMapLayer, QgsProject, QgsVectorLayer

from ...engine import InputError
from ...engine.formats.common.names import find_column
from ...plugin.host.compat import is_null
from ...plugin.host.language import local
from ...plugin.reading.field_parameters import field_parameter_name
from ...plugin.styles.copying import styles_of
from ...plugin.styles.storing import apply_styles


def private_copy(project: QgsProject, layer_id: str) -> QgsMapLayer:
    layer = project.mapLayer(layer_id)
    if layer is None:
        raise InputError(local("A chosen layer is no longer in the project. Choose it anew."))
    if not layer.isValid():
        raise InputError(local("The layer '{name}' cannot be read.", name=layer.name()))
    if isinstance(layer, QgsVectorLayer) and (layer.isModified() or layer.vectorJoins()):
        # A clone would lack the unsaved edits, and would lean on the joined layers.
        copy = layer.materialize(QgsFeatureRequest())
        if copy.featureCount() != sum(1 for _ in layer.getFeatures()):
            raise InputError(
                local(
                    "Some rows of '{name}' cannot be read. Save its edits, or export it.",
                    name=layer.name(),
                )
            )
        apply_styles(copy, styles_of(layer))
    else:
        copy = layer.clone()
    copy.setName(layer.name())
    copy.setCrs(layer.crs())
    return copy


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
    headings = layer.fields().names()
    picked = {name: values.get(field_parameter_name(table, name)) for name in wanted}
    found = {name: str(heading) for name, heading in picked.items() if heading in headings}
    for name in wanted:
        free = ["" if heading in found.values() else heading for heading in headings]
        if name not in found and (position := find_column(name, free)) is not None:
            found[name] = headings[position]
    return found


def as_text(value: Any) -> str:
    """A whole number has no decimals, so that 101.0 is the point 101."""
    if isinstance(value, float) and value.is_integer():
        value = int(value)
    return "" if is_null(value) else str(value).strip()
