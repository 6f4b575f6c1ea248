"""Observations from a file or a wide table as a plain layer, to which the panel can add rows."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsFeature, QgsProcessingContext, QgsProcessingFeedback, QgsVectorLayer

from ...engine import InputError
from ...engine.units import ARC_SECOND, KM, MGON, MM
from ...plugin.framework.run import Run
from ...plugin.host.compat import make_field
from ...plugin.host.language import local
from .runner import algorithm_named

_TABLE = "OBSERVATIONS"
_TEXTS = ("obs_id", "type", "from_id", "to_id", "back_id", "set_id", "note", "instrument")


def with_long_observations(parameters: dict[str, Any]) -> dict[str, Any]:
    """A plan's parameters, in which the observations' fields hold what a run would read."""
    from ...engine.formats.tables.observations import is_wide
    from ...engine.network.model.kinds import ANGULAR_TYPES
    from ...plugin.network.input.tables import observation_table, read_observations

    if _TABLE not in parameters:
        return parameters
    own = {n: value for n, value in parameters.items() if n.startswith((_TABLE, "ANGLE_UNIT"))}
    run = Run(
        algorithm_named("simulate_network"), own, QgsProcessingContext(), QgsProcessingFeedback()
    )
    table, layer = observation_table(run, planned=True), parameters[_TABLE]
    if table.is_as_layer_shows and not is_wide(table):
        return parameters
    read = read_observations(run, table, planned=True).observations
    small_angle = ARC_SECOND if run.choice("ANGLE_UNIT") else MGON
    numbers = {
        "u": read.u / [small_angle if kind in ANGULAR_TYPES else MM for kind in read.type],
        "length_km": read.length / KM,
        **{name: getattr(read, name) * 1.0 for name in ("n_sets", "hi", "ht", "enabled")},
    }
    long = QgsVectorLayer("None", layer.name(), "memory")
    fields = [make_field(name, str if name in _TEXTS else float) for name in (*_TEXTS, *numbers)]
    long.dataProvider().addAttributes(fields)
    long.updateFields()
    columns = [*(getattr(read, name) for name in _TEXTS), *numbers.values()]
    features = []
    for row in zip(*(column.tolist() for column in columns)):
        features.append(QgsFeature(long.fields()))
        features[-1].setAttributes([value if value == value else None for value in row])
    if not long.dataProvider().addFeatures(features)[0]:
        raise InputError(local("The layer '{name}' cannot be read.", name=layer.name()))
    return {n: value for n, value in parameters.items() if not n.startswith(_TABLE)} | {
        _TABLE: long
    }
