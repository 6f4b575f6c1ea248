"""The Markdown that the manual uses, as HTML.

Qt reads Markdown too, but the HTML that it writes has no anchors, and does not set code apart.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from html import escape

_FENCED = re.compile(r"^```.*\n((?s:.*?))^```$", re.MULTILINE)
_ITEM = re.compile(r"^(?:-|\d+\.) ", re.MULTILINE)
_INLINE = re.compile(
    r"`(?P<code>[^`]+)`"
    r"|(?P<image>!)?\[(?P<label>[^\[\]]*)\]\((?P<target>[^)]*)\)"
    r"|\*\*(?P<b>.+?)\*\*"
    r"|(?<![\w*])\*(?P<i>\w[^*]*)\*"
)


def to_html(text: str) -> str:
    """A link to another page leads to that page's .html file, in the same folder."""
    html = []
    for number, part in enumerate(_FENCED.split(text)):
        if number % 2:
            html.append(f"<pre>{escape(part)}</pre>")
        else:
            html += [_block(one) for one in re.split(r"\n\n+", part.strip("\n")) if one]
    return "\n".join(html)


def _block(text: str) -> str:
    if heading := re.fullmatch(r"(#+) (.*)", text):
        tag, title = f"h{len(heading[1])}", heading[2]
        anchor = re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-")
        return f'<{tag} id="{anchor}">{_inline(title)}</{tag}>'
    if text.startswith("|"):
        return f"<table>{''.join(_rows(text))}</table>"
    if text.startswith("    "):
        return f"<pre>{escape(re.sub('(?m)^    ', '', text))}</pre>"
    if text.startswith(">"):
        return f"<blockquote>{_inline(re.sub('(?m)^> ?', '', text))}</blockquote>"
    if _ITEM.match(text):
        tag = "ul" if text.startswith("-") else "ol"
        items = "".join(f"<li>{_inline(item)}</li>" for item in _ITEM.split(text)[1:])
        return f"<{tag}>{items}</{tag}>"
    return f"<p>{_inline(text)}</p>"


def _rows(table: str) -> Iterator[str]:
    header, _, *body = table.splitlines()
    for tag, row in [("th", header), *(("td", row) for row in body)]:
        cells = (cell.replace(r"\|", "|") for cell in re.split(r"(?<!\\)\|", row)[1:-1])
        yield f"<tr>{''.join(f'<{tag}>{_inline(cell)}</{tag}>' for cell in cells)}</tr>\n"


def _inline(text: str) -> str:
    return _INLINE.sub(_marked, escape(re.sub(r"\s*\n\s*", " ", text.strip())))


def _marked(found: re.Match[str]) -> str:
    if found["code"]:
        return f"<code>{found['code']}</code>"
    if found["target"] is None:
        tag = "b" if found["b"] else "i"
        return f"<{tag}>{_INLINE.sub(_marked, found[tag])}</{tag}>"
    target = re.sub(r"\.md\b", ".html", re.sub(r"^(docs|\.\.)/", "", found["target"]))
    if found["image"]:
        return f'<img src="{target}" alt="{found["label"]}">'
    return f'<a href="{target}">{_INLINE.sub(_marked, found["label"])}</a>'
