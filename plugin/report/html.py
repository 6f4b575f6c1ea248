"""A report as one self-contained HTML file, with no scripts."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape

from ...engine.messages import Translator, tr
from ...engine.progress import SILENT, Progress
from ..host.language import report_wording
from .document import (
    Block,
    Bullets,
    Facts,
    Figure,
    Heading,
    Outcome,
    Paragraph,
    Report,
    ReportTable,
    Verdicts,
    arranged,
    byline,
    heading_text,
    verdict_table,
    worded_block,
)

# A browser lays out only the open parts, which keeps a table of 100,000 rows quick.
_ROWS_PER_PART = 500

_CSS = """
body { font: 14px/1.45 system-ui, sans-serif; color: #1a1a1a; background: #fff;
       max-width: 66em; margin: 2em auto; padding: 0 1em; }
h1 { margin-bottom: 0; } h2 { margin-top: 1.8em; border-bottom: 1px solid #ccc; }
table { border-collapse: collapse; margin: .6em 0; font-variant-numeric: tabular-nums; }
th, td { padding: .2em .6em; text-align: left; vertical-align: top;
         border-bottom: 1px solid #e3e3e3; }
thead th { background: #f1f3f5; position: sticky; top: 0; }
.r { text-align: right; white-space: nowrap; }
.passed, .warning, .failed { font-weight: bold; white-space: nowrap; }
.passed { background: #d9ecf7; } .warning { background: #fbe9b7; }
.failed { background: #b34700; color: #fff; }
.byline, figcaption { color: #555; }
figure { margin: 1em 0; } svg { max-width: 100%; height: auto; }
.outcome { border: 1px solid #ccc; } .outcome p { margin: 0; padding: .5em .8em; }
.outcome p:first-child { font-size: 1.25em; white-space: normal; }
header th, header td { padding-top: .7em; border: none; white-space: pre-line;
                       overflow-wrap: anywhere; }
nav ul { list-style: none; padding: 0; }
@media print { header, nav { break-after: page; } }
summary { cursor: pointer; color: #0072b2; }
"""


def to_html(report: Report, language: str, progress: Progress = SILENT) -> str:
    say = report_wording(language)
    title = escape(say(report.title))
    blocks = arranged(report)

    def rendered(part: Sequence[Block]) -> str:
        return "\n".join(_block(worded_block(block, say), say, progress) for block in part)

    body = rendered(blocks)
    if report.title_page:
        body = f"<header>{rendered(report.title_page)}</header>\n{_contents(blocks, say)}\n{body}"
    return (
        f'<!DOCTYPE html>\n<html lang="{language}"><head><meta charset="utf-8">'
        f"<title>{title}</title>\n"
        f'<meta name="viewport" content="width=device-width"><style>{_CSS}</style></head>\n'
        f"<body><h1>{title}</h1>"
        f'<p class="byline">{escape(say(byline()))}</p>\n{body}\n</body></html>\n'
    )


def _contents(blocks: Sequence[Block], say: Translator) -> str:
    links = "".join(
        f'<li><a href="#part-{block.label}">{escape(say(heading_text(block)))}</a></li>'
        for block in blocks
        if isinstance(block, Heading) and block.label
    )
    heading = escape(say(tr("Contents")))
    return f"<nav><h2>{heading}</h2><ul>{links}</ul></nav>"


def _block(block: Block, say: Translator, progress: Progress) -> str:
    if isinstance(block, Heading):
        anchor = f' id="part-{block.label}"' if block.label else ""
        return f"<h{block.level}{anchor}>{escape(block.text)}</h{block.level}>"
    if isinstance(block, Outcome):
        return (
            f'<div class="outcome"><p class="{block.outcome}">{escape(block.headline)}</p>'
            f"<p>{escape(block.reason)}</p></div>"
        )
    if isinstance(block, Paragraph):
        return f"<p>{escape(block.text)}</p>"
    if isinstance(block, Bullets):
        return "<ul>" + "".join(f"<li>{escape(item)}</li>" for item in block.items) + "</ul>"
    if isinstance(block, Facts):
        rows = (f"<tr><th>{escape(n)}</th><td>{escape(v)}</td></tr>" for n, v in block.pairs)
        return f"<table>{''.join(rows)}</table>"
    if isinstance(block, Verdicts):
        return _verdicts(block, say)
    if isinstance(block, Figure):
        return f"<figure>{block.draw(say)}<figcaption>{escape(block.caption)}</figcaption></figure>"
    return _table_in_parts(block, say, progress)


def _verdicts(block: Verdicts, say: Translator) -> str:
    table = verdict_table(block, say)
    rows = "".join(
        _row("td", row, table.align).replace("<td>", f'<td class="{verdict.outcome}">', 1)
        for row, verdict in zip(table.rows, block.verdicts)
    )
    return f"<table><thead>{_row('th', table.header, table.align)}</thead>{rows}</table>"


def _table_in_parts(table: ReportTable, say: Translator, progress: Progress) -> str:
    head = _row("th", table.header, table.align)
    parts = []
    for start in range(0, max(len(table.rows), 1), _ROWS_PER_PART):
        progress.check()
        rows = table.rows[start : start + _ROWS_PER_PART]
        body = "\n".join(_row("td", row, table.align) for row in rows)
        part = f"<table><thead>{head}</thead>\n{body}</table>"
        if start:
            span = tr(
                "Rows {first} to {last}, from {name}",
                first=start + 1,
                last=start + len(rows),
                name=rows[0][0],
            )
            part = f"<details><summary>{escape(say(span))}</summary>{part}</details>"
        parts.append(part)
    return "\n".join(parts)


def _row(tag: str, cells: Sequence[str], align: str) -> str:
    # HTML closes cells and rows by itself, which saves a third of a large report.
    opening = {"l": f"<{tag}>", "r": f"<{tag} class=r>"}
    return "<tr>" + "".join(opening[side] + escape(cell) for cell, side in zip(cells, align))
