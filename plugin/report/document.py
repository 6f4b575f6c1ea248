"""A report as plain blocks. Translating and escaping its text is the renderer's job."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Callable, Union

from qgis.core import Qgis, QgsCoordinateReferenceSystem

from ... import __version__
from ...engine.messages import Message, Translator, tr
from ...engine.verdict import Verdict


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Facts:
    """Pairs of name and value."""

    pairs: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Verdicts:
    verdicts: Sequence[Verdict]


@dataclass(frozen=True)
class ReportTable:
    """`align` has a letter per column: l for text, r for numbers."""

    header: Sequence[str]
    align: str
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Figure:
    """`draw` words its text with the given function, escapes it, and returns SVG with a viewBox."""

    draw: Callable[[Translator], str]
    caption: str


Block = Union[Heading, Paragraph, Bullets, Facts, Verdicts, ReportTable, Figure]


@dataclass
class Report:
    title: str
    blocks: list[Block] = field(default_factory=list)

    def add(self, *blocks: Block) -> None:
        self.blocks.extend(blocks)

    def add_warnings(self, warnings: Iterable[str]) -> None:
        if items := list(warnings):
            self.add(Heading(tr("Warnings")), Bullets(items))


def worded_block(block: Block, say: Translator) -> Block:
    """The block with its text translated; verdicts are so by `verdict_table`."""
    if isinstance(block, (Heading, Paragraph)):
        return replace(block, text=say(block.text))
    if isinstance(block, Bullets):
        return Bullets([say(item) for item in block.items])
    if isinstance(block, Facts):
        return Facts([(say(name), say(value)) for name, value in block.pairs])
    if isinstance(block, Figure):
        return replace(block, caption=say(block.caption))
    return _worded_table(block, say) if isinstance(block, ReportTable) else block


def _worded_table(table: ReportTable, say: Translator) -> ReportTable:
    # Most columns of a long table hold no message.
    columns = [
        [say(cell) for cell in column] if Message in set(map(type, column)) else column
        for column in zip(*table.rows)
    ]
    return ReportTable([say(heading) for heading in table.header], table.align, list(zip(*columns)))


def verdict_table(block: Verdicts, say: Translator) -> ReportTable:
    rows = [(v.outcome_word, v.check, v.value, v.limit, v.comment) for v in block.verdicts]
    header = (tr("Verdict"), tr("Check"), tr("Value"), tr("Limit"), tr("Comment"))
    return _worded_table(ReportTable(header, "lllll", rows), say)


def byline() -> str:
    """Which software made the report, and when."""
    when = datetime.now().astimezone().strftime("%Y-%m-%d %H:%M %z")
    qgis = Qgis.version().split("-")[0]
    return tr("Stomnat {version} in QGIS {qgis}, {when}", version=__version__, qgis=qgis, when=when)


def fixed(value: float | None, decimals: int) -> str:
    """A number for a table; a dash where there is none, and never a negative zero."""
    return "–" if value is None else fixed_column([value], decimals)[0]


def fixed_column(values: Iterable[float], decimals: int) -> list[str]:
    pattern = f"%.{decimals}f"
    plain = {"nan": "–", "inf": "–", "-inf": "–", pattern % -0.0: pattern % 0.0}
    return [plain.get(text := pattern % value, text) for value in values]


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    if not crs.isValid():
        return tr("local, with no CRS")
    return f"{crs.description()} ({crs.authid()})" if crs.authid() else crs.toProj()
