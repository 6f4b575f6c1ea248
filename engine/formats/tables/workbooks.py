"""The cells of xlsx and ods workbooks, as text. Formulas give their stored results."""

from __future__ import annotations

import io
import lzma
import re
import unicodedata
import zipfile
import zlib
from collections.abc import Iterator
from datetime import date, timedelta

from ...errors import InputError, listed
from ...messages import tr
from ..common.collector import MAX_COLUMNS, MAX_LINES, Collector
from ..common.text import decode
from ..common.xml_tree import Element, parse_xml
from .cells import Numeral, Row

MAX_UNPACKED_BYTES = 200_000_000
MAX_CELLS = 20_000_000
_DATE_FORMATS = {str(number) for number in (*range(14, 23), 45, 46, 47)}
_NOT_COMPUTED = "#formula without a stored result"
_DAMAGE = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, OSError, RuntimeError)


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def read_workbook(data: bytes, out: Collector) -> dict[str, list[Row]]:
    """Each sheet's rows that are not empty."""
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            book = _Book(archive, out)
            if "xl/workbook.xml" in archive.namelist():
                out.facts[tr("Format")] = tr("Excel workbook (xlsx)")
                return book.xlsx_sheets()
            if "content.xml" in archive.namelist():
                out.facts[tr("Format")] = tr("OpenDocument spreadsheet (ods)")
                return book.ods_sheets()
    except (*_DAMAGE, ValueError, LookupError, OverflowError) as error:
        raise InputError(
            tr("{name} is damaged or cut short, and cannot be read.", name=out.name)
        ) from error
    raise InputError(tr("{name} is a ZIP archive, but not an xlsx or ods workbook.", name=out.name))


def sheet_named(sheets: dict[str, list[Row]], title: str, book: str) -> list[Row]:
    if title not in sheets:
        raise InputError(
            tr(
                "{name} has no sheet '{sheet}', only {names}.",
                name=book,
                sheet=title,
                names=listed(sheets),
            )
        )
    return sheets[title]


class _Book:
    def __init__(self, archive: zipfile.ZipFile, out: Collector) -> None:
        self._archive = archive
        self._out = out
        self._bytes = 0
        self._cells = 0

    def xlsx_sheets(self) -> dict[str, list[Row]]:
        links = self._xml("xl/_rels/workbook.xml.rels").children
        targets = {link.attributes["Id"]: link.attributes["Target"] for link in links}
        strings = [_xlsx_text(item) for item in self._xml("xl/sharedStrings.xml").find("si")]
        styles = self._xml("xl/styles.xml")
        codes = {"2": "0.00", **dict.fromkeys(_DATE_FORMATS, "yy")}
        for code in styles.find("numFmts", "numFmt"):
            codes[code.attributes["numFmtId"]] = code.attributes["formatCode"]
        formats = [
            codes.get(xf.attributes.get("numFmtId", ""), "") for xf in styles.find("cellXfs", "xf")
        ]
        sheets = {}
        for sheet in self._xml("xl/workbook.xml").find("sheets", "sheet"):
            link = "".join(value for key, value in sheet.attributes.items() if key.endswith(":id"))
            part = targets[link][1:] if targets[link].startswith("/") else f"xl/{targets[link]}"
            self._archive.getinfo(part)
            rows: list[Row] = []
            number = 0
            for row in self._xml(part).find("sheetData", "row"):
                number = int(row.attributes.get("r", number + 1))
                cells: list[str] = []
                position = -1
                for cell in row.find("c"):
                    position = _column(cell.attributes.get("r", ""), position + 1)
                    self._put(cells, position, _xlsx_value(cell, strings, formats), number)
                if cells:
                    rows.append(Row(number, cells))
            sheets[sheet.attributes["name"]] = rows
        return sheets

    def ods_sheets(self) -> dict[str, list[Row]]:
        sheets: dict[str, list[Row]] = {}
        for table in self._xml("content.xml").find("body", "spreadsheet", "table"):
            rows: list[Row] = []
            number = 1
            for row in _ods_rows(table):
                cells: list[str] = []
                position = 0
                for cell in row.children:
                    count, text = _repeats(cell, "columns"), _ods_value(cell)
                    for repeat in range(count if text else 0):
                        self._put(cells, position + repeat, text, number)
                    position += count
                count = _repeats(row, "rows")
                if cells:
                    self._count(len(cells) * (count - 1), len(rows) + count)
                    rows += [Row(number + repeat, cells) for repeat in range(count)]
                number += count
            sheets[table.attributes.get("table:name", str(len(sheets) + 1))] = rows
        return sheets

    def _xml(self, part: str) -> Element:
        if part not in self._archive.namelist():
            return Element("", {}, 0)
        self._bytes += self._archive.getinfo(part).file_size
        if self._bytes > MAX_UNPACKED_BYTES:
            raise InputError(
                tr(
                    "{name} unpacks to more than the limit of {limit:,} bytes. Save the sheet as "
                    "CSV.",
                    name=self._out.name,
                    limit=MAX_UNPACKED_BYTES,
                )
            )
        name = tr("{name} ({part})", name=self._out.name, part=part)
        with self._archive.open(part) as stream:
            content = stream.read(self._archive.getinfo(part).file_size + 1)
        return parse_xml(decode(content, name).content, name, self._out.progress)

    def _put(self, cells: list[str], position: int, text: str, row: int) -> None:
        if not text.strip():
            return
        if position >= MAX_COLUMNS:
            raise InputError(
                tr(
                    "{name}, row {row}: it exceeds the limit of {limit:,} columns.",
                    name=self._out.name,
                    row=row,
                    limit=MAX_COLUMNS,
                )
            )
        self._count(max(position + 1 - len(cells), 0))
        cells += [""] * (position + 1 - len(cells))
        is_numeral = isinstance(text, Numeral)
        cells[position] = text if is_numeral else unicodedata.normalize("NFC", text.strip())

    def _count(self, cells: int, rows: int = 0) -> None:
        self._cells += cells
        if self._cells > MAX_CELLS or rows > MAX_LINES:
            raise InputError(
                tr(
                    "{name} exceeds the limit of {max_cells:,} cells or {max_lines:,} rows.",
                    name=self._out.name,
                    max_cells=MAX_CELLS,
                    max_lines=MAX_LINES,
                )
            )


def _column(reference: str, default: int) -> int:
    number = 0
    for letter in reference.rstrip("0123456789")[:4]:
        number = 26 * number + ord(letter.upper()) - ord("A") + 1
    return number - 1 if number > 0 else default


def _xlsx_text(item: Element) -> str:
    return "".join("".join(part.text) for part in item.find("t") + item.find("r", "t"))


def _xlsx_value(cell: Element, strings: list[str], formats: list[str]) -> str:
    kind = cell.attributes.get("t", "n")
    value = "".join(text for stored in cell.find("v") for text in stored.text)
    if kind == "inlineStr":
        return "".join(map(_xlsx_text, cell.find("is")))
    if not value:
        return _NOT_COMPUTED if cell.find("f") and kind != "str" else ""
    if kind != "n":
        return strings[int(value)] if kind == "s" else value
    style = int(cell.attributes.get("s", 0))
    code = formats[style] if style < len(formats) else ""
    if re.search("[dmyhs]", re.sub(r'"[^"]*"|\[[^\]]*\]|\\.|general', "", code[:200].lower())):
        # As a date, it cannot pass for a coordinate or an angle.
        return (date(1899, 12, 30) + timedelta(float(value))).strftime("%Y/%m/%d")
    return _as_shown(float(value), code)


def _as_shown(value: float, pattern: str) -> str:
    """Every digit of the number, and the zeros that its format adds: an id can be 007 or 1.10."""
    text = repr(value).removesuffix(".0")
    if value < 0 or "e" in text or not re.fullmatch(r"0{1,20}(\.0{1,20})?", pattern):
        return Numeral(text)
    whole, _, fraction = text.partition(".")
    digits, _, decimals = pattern.partition(".")
    return f"{whole.zfill(len(digits))}.{fraction.ljust(len(decimals), '0')}".rstrip(".")


def _ods_rows(parent: Element) -> Iterator[Element]:
    for child in parent.children:
        if child.tag == "table-row":
            yield child
        elif child.tag in ("table-header-rows", "table-rows", "table-row-group"):
            yield from _ods_rows(child)


def _repeats(element: Element, what: str) -> int:
    return max(int(element.attributes.get(f"table:number-{what}-repeated", 1)), 1)


def _ods_value(cell: Element) -> str:
    shown = "\n".join(map(_ods_text, cell.find("p")))
    if "office:value" in cell.attributes and cell.attributes.get("calcext:value-type") != "error":
        value = float(cell.attributes["office:value"])
        exact = re.fullmatch(r"\d+(\.\d+)?", shown) and float(shown) == value
        number = _as_shown(value, "")
        return shown if exact and shown != number else number
    if "office:date-value" in cell.attributes:
        return cell.attributes["office:date-value"].replace("-", "/")
    if "office:boolean-value" in cell.attributes:
        return cell.attributes["office:boolean-value"]
    not_computed = "table:formula" in cell.attributes and not cell.find("p")
    return _NOT_COMPUTED if not_computed else shown


def _ods_text(element: Element) -> str:
    if element.tag in ("s", "tab", "line-break"):
        return " " * min(int(element.attributes.get("text:c", 1)), 100)
    parts, done = [], 0
    for child in element.children:
        parts += [*element.text[done : child.offset], _ods_text(child)]
        done = child.offset
    return "".join([*parts, *element.text[done:]])
