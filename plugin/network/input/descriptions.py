"""What the points' table says of markers and origins. Only the report uses it."""

from __future__ import annotations

from ....engine.formats.common.names import SYNONYMS, match_fields
from ....engine.formats.tables.cells import cell_texts
from ...reading.table import InputTable

# For each field that the table has, the text of each point.
Descriptions = dict[str, dict[str, str]]

_SYNONYMS = {
    "code": SYNONYMS["code"],
    "marker": "markering markeringstyp marker_type marking monument",
    "description": f"beskrivning punktbeskrivning lägesbeskrivning remark {SYNONYMS['remark']}",
    "origin": "ursprung härkomst källa source",
}


def described_columns(table: InputTable) -> dict[str, int]:
    taken = table.positions.values()
    free = ["" if at in taken else heading for at, heading in enumerate(table.cells.headings)]
    return match_fields(free, _SYNONYMS, None, _SYNONYMS)


def read_descriptions(table: InputTable) -> Descriptions:
    return {
        field: dict(zip(table.ids("id"), cell_texts(table.cells.columns[at])))
        for field, at in described_columns(table).items()
    }
