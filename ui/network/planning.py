"""Sights that are clicked on the map, as rows in a private copy of the observations."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from qgis.core import QgsFeature, QgsFields, QgsMemoryProviderUtils, QgsVectorLayer

from ...engine import InputError
from ...engine.programmes import PROGRAMMES, along_sight
from ...plugin.host.compat import make_field
from ...plugin.host.language import local
from ...plugin.job.choices import SIGHT, Decision
from ...plugin.network.parameters import OBSERVATION_FIELDS
from ..common.inputs import as_text, matched_fields

_WRITTEN = ("obs_id", "type", "from_id", "to_id", "set_id", "n_sets")


def sight_between(start: str, end: str, points_layer: str) -> Decision:
    """The same whichever end was clicked first."""
    start, end = sorted((start, end))
    subject = {"from_id": start, "to_id": end}
    return Decision(SIGHT, points_layer, f"+{start}>{end}", subject=subject)


def sight_id(obs_id: str) -> str:
    """The id of the sight that a row belongs to, if it belongs to one."""
    return obs_id.rpartition("#")[0]


def with_sights(
    observations: QgsVectorLayer | None, sights: Sequence[Decision], parameters: Mapping[str, Any]
) -> QgsVectorLayer:
    """The rows are spelt out, so that the others keep their ids, covariances and exclusions."""
    own = observations or QgsVectorLayer("None", local("Sights"), "memory")
    headings = matched_fields(own, "OBSERVATIONS", OBSERVATION_FIELDS, parameters)
    headings = {name: headings.get(name, name) for name in _WRITTEN}
    fields = QgsFields()
    for field in own.fields():
        field.setLength(0)
        is_written = field.name() in headings.values()
        fields.append(make_field(field.name(), str) if is_written else field)
    for heading in headings.values():
        if fields.indexOf(heading) < 0:
            fields.append(make_field(heading, str))
    places = {name: fields.indexOf(heading) for name, heading in headings.items()}

    features, sets = [], {}
    for feature in own.getFeatures():
        values = feature.attributes() + [None] * (len(fields) - len(own.fields()))
        for place in places.values():
            values[place] = as_text(values[place])
        if values[places["set_id"]]:
            sets[values[places["from_id"]]] = values[places["set_id"]]
        feature.setAttributes(values)
        features.append(feature)
    for row in _rows(sights, parameters.get("PROGRAMME", 0)):
        # A direction alone in its set would tell nothing, so it joins the station's last set.
        row.update(set_id=sets.get(row["from_id"], ""), n_sets=str(parameters.get("SETS", 2)))
        features.append(QgsFeature(fields))
        for name, value in row.items():
            features[-1].setAttribute(places[name], value)

    table = QgsMemoryProviderUtils.createMemoryLayer(own.name(), fields, own.wkbType(), own.crs())
    table.setCrs(own.crs())
    if not table.dataProvider().addFeatures(features)[0]:
        raise InputError(local("The layer '{name}' cannot be read.", name=own.name()))
    return table


def _rows(sights: Sequence[Decision], programme: int) -> Iterator[dict[str, str]]:
    for sight in sights:
        a, b = sight.subject["from_id"], sight.subject["to_id"]
        lines = along_sight(list(PROGRAMMES)[programme], a, b)
        for number, (kind, start, end) in enumerate(lines, start=1):
            yield {"obs_id": f"{sight.id}#{number}", "type": kind, "from_id": start, "to_id": end}
