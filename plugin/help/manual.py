"""The manual that comes with the plugin, written as HTML into the user's QGIS profile."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from qgis.core import QgsApplication

from .markdown import to_html

_ROOT = Path(__file__).resolve().parents[2]
CONTENTS = "README.md#manual"
_HEAD = '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
_STYLE = """
body { font: 16px/1.5 sans-serif; max-width: 58em; margin: 1em auto; padding: 0 1em; }
table { border-collapse: collapse; margin: 1em 0; }
th, td { border: 1px solid #ccc; padding: 0.3em 0.6em; text-align: left; vertical-align: top; }
th, code, pre { background: #f2f2f2; }
pre { padding: 0.6em; overflow-x: auto; }
blockquote { margin: 1em 0; padding-left: 1em; border-left: 4px solid #ccc; }
img { max-width: 100%; }
"""
_LINKS = (
    '<a href="README.html#manual">Stomnat: contents</a> · <a href="glossary.html">Glossary</a>'
    ' · <a href="findings.html">Reading the findings</a>'
)


def manual_url(place: str = CONTENTS) -> str:
    """Of a page, perhaps with an anchor: `networks.md#results`. Empty if it cannot be written."""
    name, _, anchor = place.partition("#")
    folder = Path(QgsApplication.qgisSettingsDirPath()).absolute() / "stomnat" / "manual"
    page = folder / Path(name).with_suffix(".html")
    try:
        _write_manual(folder)
        if anchor:
            # Windows drops the anchor of a file's URL, so a page of its own leads on to it.
            onward = f'<meta http-equiv="refresh" content="0; url={page.name}#{anchor}">'
            page = page.with_name(f"{page.stem}.{anchor}.html")
            _update(page, f"{_HEAD}{onward}</head></html>".encode())
    except OSError:
        return ""
    return page.as_uri()


@cache
def _write_manual(folder: Path) -> None:
    (folder / "images").mkdir(parents=True, exist_ok=True)
    for name, content in _files():
        _update(folder / name, content)


def _files() -> Iterator[tuple[str, bytes]]:
    for source in [_ROOT / "README.md", *_ROOT.glob("docs/*.md")]:
        head = f"{_HEAD}<title>Stomnat: {source.stem}</title><style>{_STYLE}</style></head>"
        body = f"<body><nav>{_LINKS}</nav>\n{to_html(source.read_text('utf-8'))}\n</body></html>"
        yield f"{source.stem}.html", (head + body).encode()
    for image in _ROOT.glob("docs/images/*"):
        yield f"images/{image.name}", image.read_bytes()


def _update(path: Path, content: bytes) -> None:
    if not path.is_file() or path.read_bytes() != content:
        path.write_bytes(content)
