"""A report as plain blocks. Translating and escaping its text is the renderer's job."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from itertools import count, product
from string import ascii_uppercase
from typing import Callable, Union

from qgis.core import Qgis, QgsCoordinateReferenceSystem

from ... import __version__
from ...engine.messages import Digits, Message, Translator, joined, tr
from ...engine.verdict import Verdict

BLANK = "_" * 48
_MOST_IN_BODY, _LEFT_IN_BODY = 40, 10


@dataclass(frozen=True)
class Heading:
    """`label` is a chapter's number or an appendix's letter, which `arranged` gives it."""

    text: str
    level: int = 2
    label: str = ""


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Outcome:
    """A conclusion that stands out, coloured as a verdict with this `outcome` is."""

    outcome: str
    headline: str
    reason: str


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Facts:
    """Pairs of name and value. A value that is `BLANK` is a line to fill in by hand."""

    pairs: Sequence[tuple[str, str]]


@dataclass(frozen=True)
class Verdicts:
    verdicts: Sequence[Verdict]


@dataclass(frozen=True)
class ReportTable:
    """`align` has a letter per column: l for text, r for numbers.

    If it is long and goes to an appendix, one that has the `worst_first` leaves those behind.
    """

    header: Sequence[str]
    align: str
    rows: Sequence[Sequence[str]]
    worst_first: bool = False


@dataclass(frozen=True)
class Figure:
    """`draw` words its text with the given function, escapes it, and returns SVG with a viewBox."""

    draw: Callable[[Translator], str]
    caption: str


Block = Union[Heading, Paragraph, Outcome, Bullets, Facts, Verdicts, ReportTable, Figure]


@dataclass
class Report:
    """One with a `title_page` also gets contents, numbered chapters and appendices."""

    title: str
    blocks: list[Block] = field(default_factory=list)
    title_page: Sequence[Block] = ()

    def add(self, *blocks: Block) -> None:
        self.blocks.extend(blocks)

    def add_warnings(self, warnings: Iterable[str]) -> None:
        if items := list(warnings):
            self.add(Heading(tr("Warnings")), Bullets(items))


def arranged(report: Report) -> list[Block]:
    """The blocks with their chapters numbered, and each long table in an appendix of its own."""
    if not report.title_page:
        return report.blocks
    body: list[Block] = []
    appendices: list[Block] = []
    numbers, letters = count(1), _letters()
    headings: list[str] = []
    for before, block in zip([None, *report.blocks], report.blocks):
        if isinstance(block, Heading):
            headings = [*headings[: block.level - 2], block.text]
            body.append(replace(block, label=str(next(numbers))) if block.level == 2 else block)
        elif isinstance(block, ReportTable) and len(block.rows) > _MOST_IN_BODY:
            letter, rows = next(letters), len(block.rows)
            appendices.append(Heading(joined(" – ", headings), label=letter))
            # The paragraph before a table explains its columns.
            legend = [before] if isinstance(before, Paragraph) else []
            appendices += [*legend, block]
            if block.worst_first:
                body.append(replace(block, rows=block.rows[:_LEFT_IN_BODY]))
                where = tr(
                    "These are the worst. All {rows} rows are in appendix {letter}.",
                    rows=rows,
                    letter=letter,
                )
            else:
                del body[len(body) - len(legend) :]
                where = tr("The {rows} rows are in appendix {letter}.", rows=rows, letter=letter)
            body.append(Paragraph(where))
        else:
            body.append(block)
    return body + appendices


def _letters() -> Iterator[str]:
    return ("".join(one) for size in count(1) for one in product(ascii_uppercase, repeat=size))


def heading_text(heading: Heading) -> str:
    if heading.label.isalpha():
        return tr("Appendix {letter}. {title}", letter=heading.label, title=heading.text)
    return joined(". ", [heading.label, heading.text]) if heading.label else heading.text


def worded_block(block: Block, say: Translator) -> Block:
    """The block with its text translated; verdicts are so by `verdict_table`."""
    if isinstance(block, Heading):
        return replace(block, text=say(heading_text(block)))
    if isinstance(block, Paragraph):
        return Paragraph(say(block.text))
    if isinstance(block, Outcome):
        return Outcome(block.outcome, say(block.headline), say(block.reason))
    if isinstance(block, Bullets):
        return Bullets([say(item) for item in block.items])
    if isinstance(block, Facts):
        return Facts([(say(name), say(value)) for name, value in block.pairs])
    if isinstance(block, Figure):
        return replace(block, caption=say(block.caption))
    return worded_table(block, say) if isinstance(block, ReportTable) else block


def worded_table(table: ReportTable, say: Translator) -> ReportTable:
    # Most columns of a long table stay as they are.
    changing: set[type] = {Message} if say(Digits(".")) == "." else {Message, Digits}
    columns = [
        column if changing.isdisjoint(map(type, column)) else list(map(say, column))
        for column in zip(*table.rows)
    ]
    return ReportTable([say(heading) for heading in table.header], table.align, list(zip(*columns)))


def verdict_table(block: Verdicts, say: Translator) -> ReportTable:
    rows = [(v.outcome_word, v.check, v.value, v.limit, v.comment) for v in block.verdicts]
    header = (tr("Verdict"), tr("Check"), tr("Value"), tr("Limit"), tr("Comment"))
    return worded_table(ReportTable(header, "lllll", rows), say)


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
    return [Digits(plain.get(text := pattern % value, text)) for value in values]


def crs_text(crs: QgsCoordinateReferenceSystem) -> str:
    if not crs.isValid():
        return tr("local, with no CRS")
    return f"{crs.description()} ({crs.authid()})" if crs.authid() else crs.toProj()
