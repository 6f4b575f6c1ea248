"""Writes what only QGIS can read to a scratch GeoPackage: a layer's rows, or its added fields."""

from __future__ import annotations

import json
from collections.abc import Iterator
from itertools import chain, count
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeature,
    QgsField,
    QgsFieldConstraints,
    QgsFields,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QByteArray

from ...engine import InputError, Progress
from ...engine.errors import listed
from ...engine.messages import tr
from ..framework.sources import Source
from ..host.compat import make_field
from ..reading.features import checked_batches
from ..writing.geopackage import GeoPackage, unused_name
from ..writing.result_layer import ResultLayer
from .drawn import DRIVERS
from .inputs import Input
from .table import Table

# The numbers of QVariant's types, which Qt 5 and Qt 6 name differently.
JSON_TYPES = (8, 9, 11)
_STORABLE = (1, 2, 4, 6, 10, 12, 14, 15, 16)


def type_number(field: QgsField) -> int:
    kind = field.type()
    return int(getattr(kind, "value", kind))


def whole_key(layer: QgsVectorLayer) -> str:
    """The name of its primary key, if that is one whole number."""
    keys = [layer.fields().at(at) for at in layer.primaryKeyAttributes()]
    return str(keys[0].name()) if [type_number(one) for one in keys] in ([2], [4]) else ""


def write_rows(given: Input, seen: Source, table: Table, progress: Progress) -> None:
    """The whole layer, with its features' ids as row ids."""
    fields = [one for one in seen.fields if one.name() != given.key]
    # Other formats may have any geometry in a layer, whatever type QGIS gives it.
    has_any = seen.origin.provider == "ogr" and seen.origin.storage != "ESRI Shapefile"
    flat = seen.wkb_type == QgsWkbTypes.Type.NoGeometry
    kind = QgsWkbTypes.Type.Unknown if has_any and not flat else seen.wkb_type
    try:
        _write(seen, fields, given.key, kind, table, table.path, table.stored, progress)
    except InputError as error:
        # QGIS takes the user's word for it that the key of a view or a query is unique.
        if "UNIQUE" not in str(error):
            raise
        table.notes.append(tr("Its feature ids repeat, so the features are numbered anew."))
        table.path, table.described = table.path.with_name("numbered.gpkg"), []
        _write(seen, list(seen.fields), None, kind, table, table.path, table.stored, progress)
    provider = QgsFieldConstraints.ConstraintOrigin.ConstraintOriginProvider
    rules = QgsFieldConstraints.Constraint
    ruled = [
        one.name()
        for one in fields
        for rule in (rules.ConstraintNotNull, rules.ConstraintUnique)
        if one.constraints().constraintOrigin(rule) == provider
    ]
    if seen.origin.storage in DRIVERS:
        table.notes.append(tr("Its texts and colours are lost. Save its edits, and they are kept."))
    if ruled or seen.origin.provider == "ogr":
        table.notes.append(
            tr(
                "It is read through QGIS, so the table gets no domains, constraints or defaults, "
                "and times may lose their zone. Fields with constraints: {names}.",
                names=listed(dict.fromkeys(ruled), 100) or "–",
            )
        )


def write_view(seen: Source, table: Table, path: Path, progress: Progress) -> None:
    """The ids of the features that are seen, with their virtual and joined fields, if need be."""
    added = [one for one in seen.fields if one.name() not in seen.origin.names]
    if added or seen.partial:
        _write(seen, added, "", QgsWkbTypes.Type.NoGeometry, table, path, "seen", progress)
        table.seen = path


def _write(
    seen: Source,
    wanted: list[QgsField],
    key: str | None,
    kind: Any,
    table: Table,
    path: Path,
    name: str,
    progress: Progress,
) -> None:
    """The row id is the field `key`; if that is empty the feature's id, and if None a new one."""
    fields, own = QgsFields(), key or unused_name("fid", seen.fields.names())
    fields.append(make_field(own, int))
    for one in wanted:
        number = type_number(one)
        stand_in = make_field(one.name(), int if number in (3, 5) else str)
        fields.append(one if number in _STORABLE else stand_in)
        media = "application/json" if number in JSON_TYPES else None
        if media or one.alias() or one.comment():
            table.described.append((one.name(), one.alias(), one.comment(), media))
    positions = [seen.fields.indexOf(one.name()) for one in wanted]
    preparing = {12: _blob, **dict.fromkeys(JSON_TYPES, _json)}
    kinds = zip(positions, map(type_number, wanted))
    delicate = [(at, preparing[number]) for at, number in kinds if number in preparing]
    with_geometry = kind != QgsWkbTypes.Type.NoGeometry

    def features() -> Iterator[QgsFeature]:
        read = chain.from_iterable(checked_batches(seen.features(with_geometry), seen.name))
        originals = None if seen.partial else seen.origin.feature_ids
        for feature, original in zip(read, originals or count()):
            number = original if originals else feature.id()
            if key != "":
                number = key and feature[key]
            values = feature.attributes()
            # A feature that is not saved has no id yet, or a negative one.
            has_id = isinstance(number, (int, float)) and (number >= 0 or bool(key))
            for at, prepare in delicate:
                values[at] = prepare(values[at])
            feature.setAttributes([number if has_id else None, *(values[at] for at in positions)])
            yield feature

    rows = features()
    if key or seen.origin.edited:
        rows = _numbered_first(rows)
    GeoPackage(path, progress).add(ResultLayer(seen.name, fields, kind, seen.crs, rows), own, name)


def _blob(value: Any) -> Any:
    """PostGIS gives NULL as a QByteArray, which would be stored as an empty one."""
    return None if isinstance(value, QByteArray) and value.isNull() else value


def _json(value: Any) -> Any:
    """QGIS has taken the quotes off a JSON value that is only a text."""
    is_bare = isinstance(value, str) and not value.lstrip().startswith(("{", "["))
    return json.dumps(value, ensure_ascii=False) if is_bare or isinstance(value, bool) else value


def _numbered_first(features: Iterator[QgsFeature]) -> Iterator[QgsFeature]:
    """The others then get ids that are free."""
    later = []
    for feature in features:
        if isinstance(feature[0], (int, float)):
            yield feature
        else:
            later.append(feature)
    yield from later
