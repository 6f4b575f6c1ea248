"""Makes what the project finds by a relative path be found from its new place too."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from pathlib import Path
from urllib.parse import quote
from xml.etree.ElementTree import Element, SubElement  # nosec B405

from qgis.core import QgsExpression

from .document import Document, options
from .sources import with_embedded

_STEPS = r"(?:\.\.?/)+"
# As in ./a.shp, file:./a.csv, GPKG:./a.gpkg:b, /vsizip/./a.zip and dbname='./a.sqlite'.
_IN_SOURCE = re.compile(rf"(^|[:='\"{{]|/vsi\w+/)({_STEPS})")
_IN_EXPRESSION = re.compile(rf"'({_STEPS})(?=([^']*/)?)")
_FOLDER_VARIABLE = re.compile(r"@project_(folder|home)\b")
_SOURCES = re.compile(r"(data|.*layer|.*layerdata)?source", re.IGNORECASE)
# Here QGIS also looks for a bare name beside the project. Elsewhere that is the user's text.
_FILES = (
    "file",
    "path",
    "imageFile",
    "svgFile",
    "shapeSVGFile",
    "editform",
    "editforminitfilepath",
)
_BESIDE_PROJECT, _BESIDE_DEFAULT = "1", "2"


def texts(root: Element) -> Iterator[tuple[Element, str, str, str]]:
    """Each element's texts: the attribute (empty for its own), what QGIS calls it, and the text."""
    for element in root.iter():
        if element.text and element.text.strip():
            yield element, "", element.tag, element.text
        name = element.get("name" if element.tag == "Option" else "k")
        for attribute, text in list(element.items()):
            if text and (name is None or attribute in ("value", "v")):
                yield element, attribute, attribute if name is None else name, text


def path_from(folder: Path, path: Path) -> str:
    """As QGIS stores it. It is absolute on another drive."""
    try:
        relative = Path(os.path.relpath(path, folder)).as_posix()
    except ValueError:
        return path.as_posix()
    return relative if relative.split("/")[0] in (".", "..") else f"./{relative}"


def rebase(document: Document, folder: Path) -> int:
    """Returns how many paths were changed."""
    stored_in, home, count = document.path.parent, document.home or folder, 0
    stored_home = document.root.find("homePath")
    has_home = stored_home is not None and bool(stored_home.get("path"))

    def anew(base: Path, steps: str) -> str:
        return path_from(folder, Path(os.path.normpath(base / steps))).rstrip("/") + "/"

    def in_source(match: re.Match[str]) -> str:
        steps = anew(stored_in, match[2])
        return match[1] + (quote(steps, "/:") if match.string.startswith("file:") else steps)

    def source(text: str) -> str:
        head, mark, subset = text.partition("|subset=")
        bare = head.partition("|")[0]
        if re.match(r"\w", bare) and not Path(bare).is_absolute() and _exists(stored_in / bare):
            head = f"./{head}"
        return _IN_SOURCE.sub(in_source, head, 1) + mark + subset

    def in_literal(match: re.Match[str]) -> str:
        is_path = os.path.isdir(home / match[1] / (match[2] or ""))  # noqa: PTH112
        return "'" + anew(home, match[1]).replace("'", "''") if is_path else match[0]

    def old_folder(match: re.Match[str]) -> str:
        way = path_from(folder, home)
        if way == "." or (has_home and match[1] == "home"):
            return match[0]
        if Path(way).is_absolute():
            return str(QgsExpression.quotedString(way))
        return f"({match[0]} || {QgsExpression.quotedString('/' + way)})"

    for element, attribute, name, text in texts(document.root):
        new, steps = text, re.match(_STEPS, text)
        is_file = name in _FILES or (name == "name" and element.tag in ("Option", "prop"))
        if _SOURCES.fullmatch(name):
            new = with_embedded(source(text), lambda provider, inner: (provider, source(inner)))
        elif element.tag == "homePath":
            new = text if Path(text).is_absolute() else anew(home, text).rstrip("/")
        elif steps and (is_file or _exists(stored_in / text)) and element.tag != "category":
            new = anew(stored_in, steps[0]) + text[steps.end() :]
        elif (
            is_file and Path(text).suffix and not Path(text).is_absolute() and _exists(home / text)
        ):
            new = text if home == folder else path_from(folder, home / text)
        else:
            new = _IN_EXPRESSION.sub(in_literal, text) if name == "expression" else text
            new = _FOLDER_VARIABLE.sub(old_folder, new)
        count += new != text and not _SOURCES.fullmatch(name)
        if attribute:
            element.set(attribute, new)
        else:
            element.text = new
    return count + (_anchor_attachments(document.root, home) if home != folder else 0)


def _anchor_attachments(project: Element, home: Path) -> int:
    """Photos that fields name relative to the project stay where they are."""
    count = 0
    for settings in project.iterfind(".//editWidget[@type='ExternalResource']/config/Option"):
        own = options(settings)
        if "RelativeStorage" in own and own["RelativeStorage"].get("value") == _BESIDE_PROJECT:
            own["RelativeStorage"].set("value", _BESIDE_DEFAULT)
            root = own["DefaultRoot"] if "DefaultRoot" in own else SubElement(settings, "Option")
            root.attrib.update(name="DefaultRoot", type="QString", value=home.as_posix())
            count += 1
    return count


def _exists(path: Path) -> bool:
    # Unlike `Path.exists`, it takes any text.
    return os.path.exists(path)  # noqa: PTH110
