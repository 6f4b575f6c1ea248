"""The text file or workbook behind a layer, which QGIS may show without some of its rows."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from osgeo import gdal, ogr
from qgis.core import QgsDataProvider, QgsFeatureRequest, QgsProviderRegistry
from qgis.PyQt.QtCore import QUrl, QUrlQuery

from ...engine import InputError
from ...engine.errors import listed
from ...engine.formats.common.collector import Collector
from ...engine.formats.common.text import MAX_FILE_BYTES, decode, read_bytes
from ...engine.formats.tables.cells import Cells, Row, cell_text
from ...engine.formats.tables.delimited import record_lines
from ...engine.formats.tables.header import Expected
from ...engine.formats.tables.to_cells import sheet_cells, text_cells
from ...engine.formats.tables.workbooks import read_workbook, sheet_named
from ...engine.messages import tr
from ..framework.sources import Origin
from ..host.compat import is_null

_DELIMITED_TEXT = "delimitedtext"
_WORKBOOKS = ("XLSX", "ODS")
_YES = ("yes", "y", "true", "1")


@dataclass(frozen=True)
class TableFile:
    origin: Origin
    out: Collector

    @classmethod
    def of(cls, origin: Origin, out: Collector) -> TableFile | None:
        is_ours = origin.provider == "ogr" and origin.storage in ("CSV", *_WORKBOOKS)
        return cls(origin, out) if is_ours or origin.provider == _DELIMITED_TEXT else None

    @property
    def name(self) -> str:
        return Path(self._path).name

    @property
    def is_workbook(self) -> bool:
        return self.origin.storage in _WORKBOOKS

    @property
    def has_usual_form(self) -> bool:
        """False if the layer is set to split its lines in a way that the engine does not know."""
        setting = self._settings.get
        marks = setting("delimiter", ",").replace("\\t", "\t")
        return (
            setting("type") != "regexp"
            and set(marks) <= set(",;|\t ")
            and {setting("quote", '"'), setting("escape", '"')} <= {'"', "'", ""}
            and setting("quote") != "'"
        )

    @property
    def drawn_from(self) -> list[str]:
        """The fields of a delimited text layer's x, y and perhaps z, if they are plain numbers."""
        names = [self._settings.get(f"{axis}Field", "") for axis in "xyz"]
        is_plain = self._settings.get("xyDms", "").lower() not in _YES
        is_plain &= self._settings.get("geomType", "").lower() != "none"
        return list(filter(None, names)) if is_plain and all(names[:2]) else []

    @property
    def crs(self) -> str:
        """That a delimited text layer was given."""
        return self._settings.get("crs", "")

    def cells(self, expected: Expected) -> Cells:
        expected = replace(expected, names=self.origin.names)
        if self.is_workbook:
            return sheet_cells(self._sheet, self.out, expected)
        # Empty lines stand in for the skipped ones, so that the others keep their numbers.
        skipped = self._skipped_lines
        rest = self._text.split("\n", skipped)[skipped:]
        return text_cells("\n" * skipped + "".join(rest), self.out, expected)

    def row_numbers(self, cells: Cells) -> list[int]:
        """The rows' numbers in the layer, where only GDAL counts rows of empty cells."""
        if self.is_workbook:
            return [line - cells.header_line for line in cells.lines]
        counted = {line for line, filled in self._records.items() if filled or self._is_gdal}
        lines = sorted(line for line in counted.union(cells.lines) if line > cells.header_line)
        numbers = {line: number for number, line in enumerate(lines, start=1)}
        return [numbers[line] for line in cells.lines]

    def lines_of_features(self) -> dict[int, int]:
        """The line of each stored feature that is not empty. Raises if QGIS has lost a row."""
        lines = [line for line, filled in self._records.items() if filled]
        ids = list(self._stored_ids())
        if self._is_gdal:
            generated = (f"field{n}" for n in range(1, len(self.origin.names) + 1))
            names = (name.lower().replace("_", "") for name in self.origin.names)
            lines = lines[any(a != b for a, b in zip(generated, names)) :]
            found, lost = dict(zip(ids, lines)), []
            is_whole = len(ids) == len(lines)
        else:
            # This provider's feature ids are the lines.
            has_header = self._settings.get("useHeader", "yes").lower() in _YES
            lines = [line for line in lines if line > self._skipped_lines][has_header:]
            found = dict(zip(ids, ids))
            lost = [line for line in lines if line not in found]
            is_whole = not lost
        if not is_whole:
            raise self._lost_rows(len(ids), len(lines), lost)
        return found

    def _lost_rows(self, shown: int, rows: int, lost: list[int]) -> InputError:
        if not self.is_workbook and not lost:
            numbered = enumerate(self._text.split("\n"), start=1)
            lost = [number for number, line in numbered if line.count('"') % 2]
        problem = tr(
            '{title}: QGIS reads {shown} rows where {file} has {rows}. An inch mark (") in a '
            "text is a common cause. Mend the file, or bring it in with 'Import survey'.",
            title=self.out.name,
            shown=shown,
            file=self.name,
            rows=rows,
        )
        if lost:
            problem = tr("{problem} Check its lines {lines}.", problem=problem, lines=listed(lost))
        return InputError(problem)

    def _stored_ids(self) -> Iterator[int]:
        provider = QgsProviderRegistry.instance().createProvider(
            self.origin.provider, self.origin.uri, QgsDataProvider.ProviderOptions()
        )
        if provider is None or not provider.isValid():
            return
        if provider.subsetString():
            provider.setSubsetString("")
        for feature in self.out.progress.checking(provider.getFeatures(QgsFeatureRequest())):
            values = (value for value in feature.attributes() if not is_null(value))
            if feature.hasGeometry() or any(map(cell_text, values)):
                yield feature.id()

    @property
    def _is_gdal(self) -> bool:
        return self.origin.provider == "ogr"

    @property
    def _skipped_lines(self) -> int:
        count = self._settings.get("skipLines", "")
        return int(count) if count.isdigit() else 0

    @cached_property
    def _settings(self) -> dict[str, str]:
        """Of a delimited text layer."""
        address = QUrl() if self._is_gdal else QUrl.fromEncoded(self.origin.uri.encode())
        return dict(QUrlQuery(address).queryItems())

    @cached_property
    def _parts(self) -> dict[str, str]:
        parts = QgsProviderRegistry.instance().decodeUri(self.origin.provider, self.origin.uri)
        return {key: str(value) for key, value in parts.items() if not is_null(value)}

    @cached_property
    def _path(self) -> str:
        path = "".join(self._parts.get(key, "") for key in ("vsiPrefix", "path", "vsiSuffix"))
        if Path(path).is_dir():
            return str(Path(path, f"{self._stored_name()}.csv"))
        return path.removeprefix("CSV:")

    def _stored_name(self) -> str:
        """Of the sheet, or of the file in a folder."""
        if name := self._parts.get("layerName"):
            return name
        dataset = ogr.Open(self._parts.get("vsiPrefix", "") + self._parts["path"])
        layer = dataset and dataset.GetLayer(int(self._parts.get("layerId", 0)))
        return str(layer.GetName()) if layer is not None else ""

    def _content(self) -> bytes:
        status = gdal.VSIStatL(self._path) if self._path.startswith("/vsi") else None
        if status is None or status.size > MAX_FILE_BYTES:
            return read_bytes(Path(self._path))
        path = self._path
        if status.IsDirectory():
            path += f"/{self._stored_name()}.csv"
        stream = gdal.VSIFOpenL(path, "rb")
        if stream is None:
            return read_bytes(Path(path))
        try:
            return bytes(gdal.VSIFReadL(1, gdal.VSIStatL(path).size, stream) or b"")
        finally:
            gdal.VSIFCloseL(stream)

    @cached_property
    def _text(self) -> str:
        code_page = self._settings.get("encoding", self.origin.encoding)
        # Windows-1252 is Latin-1 and more.
        code_page = "" if code_page.lower() in ("iso-8859-1", "latin1") else code_page
        return decode(self._content(), self.name, code_page).content

    @cached_property
    def _sheet(self) -> list[Row]:
        sheets = read_workbook(self._content(), self.out)
        title = next(iter(sheets)) if len(sheets) == 1 else self._stored_name()
        if len(sheets) > 1:
            self.out.fact(tr("Sheet"), title)
        return sheet_named(sheets, title, self.name)

    @cached_property
    def _records(self) -> dict[int, bool]:
        if self.is_workbook:
            return {row.line: True for row in self._sheet}
        return record_lines(self._text)
