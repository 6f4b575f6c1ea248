"""A project's XML, with the auxiliary storage and the attachments that go with it."""

from __future__ import annotations

import io
import os
import re
import shutil
import tempfile
import zipfile
import zlib
from dataclasses import dataclass, replace
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, TreeBuilder, tostring  # nosec B405
from xml.parsers import expat

from qgis.core import QgsCoordinateReferenceSystem, QgsProject
from qgis.PyQt.QtXml import QDomDocument

from ...engine import InputError
from ...engine.files import new_folder
from ...engine.messages import tr

_DOCTYPE = "<!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>\n"
# QGIS writes control characters, as for font markers, although XML forbids them.
_CONTROLS = [code for code in range(32) if chr(code) not in "\t\n\r"]
_STAND_IN = 0x10FF00


@dataclass
class Document:
    """Stored paths are relative to `path`. `home` is the folder that expressions and forms see;
    a project that has never been saved has none.
    """

    path: Path
    home: Path | None
    root: Element
    auxiliary: bytes
    attachments: dict[str, bytes]

    @classmethod
    def read(cls, file: str | Path) -> Document:
        path = Path(os.path.abspath(file))  # noqa: PTH100 (QGIS does not follow links either)
        try:
            if path.suffix.lower() == ".qgz":
                parts = _unzipped(path)
                text, auxiliary = (_take(parts, ending) for ending in (".qgs", ".qgd"))
            else:
                storage, attached = companions(path)
                text, parts = path.read_bytes(), _unzipped(attached) if attached.exists() else {}
                auxiliary = storage.read_bytes() if storage.exists() else b""
            root = parsed(text.decode("utf-8-sig"))
        except (OSError, ValueError, zipfile.BadZipFile, zlib.error, expat.ExpatError) as error:
            raise InputError(
                tr("{path} cannot be read as a QGIS project: {why}", path=path, why=str(error))
            ) from error
        if root.tag != "qgis" or root.find("projectlayers") is None:
            raise InputError(tr("{path} is not a QGIS project.", path=path))
        if re.match(r"[012]\.", root.get("version", "")):
            raise InputError(
                tr("{path} was saved by QGIS 2. Open it and save a copy first.", path=path)
            )
        return cls(path, path.parent, root, auxiliary, parts)

    @classmethod
    def of_open(cls, project: QgsProject) -> Document:
        """With its unsaved changes. It keeps its own file, and is as unsaved as before."""
        name, is_dirty = project.fileName(), project.isDirty()
        folder = new_folder(Path(tempfile.gettempdir()), "stomnat-")
        try:
            if not project.write(str(folder / "open.qgs")):
                raise InputError(
                    tr("The open project cannot be copied: {why}", why=project.error())
                )
            document = cls.read(folder / "open.qgs")
        finally:
            project.setFileName(name)
            project.setDirty(is_dirty)
            shutil.rmtree(folder, ignore_errors=True)
        return replace(
            document, home=Path(project.absolutePath()) if project.absolutePath() else None
        )

    def files(self, target: Path) -> dict[str, bytes]:
        """The content of each file, by name, of the project saved as `target`."""
        text = tostring(self.root, "unicode").replace("\r", "&#13;")
        text = _DOCTYPE + text.translate({_STAND_IN + code: code for code in _CONTROLS})
        if target.suffix.lower() == ".qgz":
            parts = {f"{target.stem}.qgs": text.encode(), f"{target.stem}.qgd": self.auxiliary}
            own = {name: content for name, content in parts.items() if content}
            return {target.name: _zipped({**own, **self.attachments})}
        files, (storage, attached) = {target.name: text.encode()}, companions(target)
        # Those of a project that is replaced must not be read as the new one's.
        if self.auxiliary or storage.exists():
            files[storage.name] = self.auxiliary
        if self.attachments or attached.exists():
            files[attached.name] = _zipped(self.attachments)
        return files

    def entry(self, *keys: str, make: bool = False) -> Element | None:
        """A project property. QGIS 4 has its key as an attribute, and QGIS 3 as the tag."""
        element = self.root
        for key in ("properties", *keys):
            found = next((one for one in element if key in (one.tag, one.get("name"))), None)
            if found is None and make:
                is_named = "name" in element.attrib
                found = SubElement(
                    element, *(("properties", {"name": key}) if is_named else (key,))
                )
            if found is None:
                return None
            element = found
        return element

    def setting(self, *keys: str) -> str:
        entry = self.entry(*keys)
        return "" if entry is None else entry.text or ""

    def write_entry(self, scope: str, key: str, text: str, kind: str = "QString") -> None:
        entry = self.entry(scope, key, make=True)
        if entry is not None:
            entry.text, entry.attrib["type"] = text, kind

    def remove_entry(self, scope: str, key: str) -> None:
        parent, entry = self.entry(scope), self.entry(scope, key)
        if parent is not None and entry is not None:
            parent.remove(entry)


def companions(path: Path) -> tuple[Path, Path]:
    """Where a .qgs file has its auxiliary storage and its attachments."""
    storage = f"{path.name.partition('.')[0]}.qgd"
    return path.with_name(storage), path.with_name(f"{path.stem}_attachments.zip")


def as_text(element: Element) -> str:
    return tostring(element, "unicode")


def crs_in(holder: Element | None) -> QgsCoordinateReferenceSystem:
    crs = QgsCoordinateReferenceSystem()
    stored = None if holder is None else holder.find("spatialrefsys")
    if stored is not None and len(stored):
        document = QDomDocument()
        document.setContent(f"<crs>{as_text(stored)}</crs>")
        crs.readXml(document.documentElement())
    return crs


def set_crs(holder: Element, crs: QgsCoordinateReferenceSystem) -> None:
    document = QDomDocument()
    parent = document.appendChild(document.createElement("crs"))
    crs.writeXml(parent, document)
    remove(holder, "spatialrefsys")
    holder.extend(parsed(document.toString()))


def child(parent: Element, tag: str) -> Element:
    """Made if it is missing."""
    found = parent.find(tag)
    return SubElement(parent, tag) if found is None else found


def remove(parent: Element, *tags: str) -> None:
    parent[:] = [one for one in parent if one.tag not in tags]


def options(parent: Element) -> dict[str, Element]:
    """The entries of one of QGIS's maps of settings."""
    return {one.get("name", ""): one for one in parent.findall("Option")}


def parsed(text: str) -> Element:
    def refuse(*_: object) -> None:
        raise ValueError("<!ENTITY>")

    builder, parser = TreeBuilder(), expat.ParserCreate("utf-8")
    parser.StartElementHandler, parser.EndElementHandler = builder.start, builder.end
    parser.CharacterDataHandler, parser.EntityDeclHandler = builder.data, refuse
    parser.Parse(text.translate({code: _STAND_IN + code for code in _CONTROLS}).encode(), True)
    return builder.close()


def _unzipped(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as archive:
        return {one.filename: archive.read(one) for one in archive.infolist() if not one.is_dir()}


def _take(parts: dict[str, bytes], ending: str) -> bytes:
    return parts.pop(next((name for name in parts if name.lower().endswith(ending)), ""), b"")


def _zipped(parts: dict[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()
