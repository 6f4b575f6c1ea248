"""XML as a small tree that remembers line numbers. Entities are refused, never expanded."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any, Callable
from xml.parsers import expat

from ...errors import InputError
from ...messages import tr
from ...progress import Progress

MAX_DEPTH = 100
_CHUNK = 1_000_000
_COMMENT = re.compile(r"<!--.*?(?:-->|$)", re.DOTALL)
_ROOT = re.compile(r"\s*(?:<\?[^>]*>\s*)*<(?:!DOCTYPE\s+)?(?:[\w.-]+:)?([\w.-]+)")


class Element:
    """`tag` is without its namespace, and the attributes' values are trimmed.

    `offset` is how many pieces of its parent's text come before it.
    """

    __slots__ = ("attributes", "children", "line", "offset", "tag", "text")

    def __init__(self, tag: str, attributes: dict[str, str], line: int, offset: int = 0) -> None:
        self.tag, self.attributes, self.line, self.offset = tag, attributes, line, offset
        # Most elements are empty, and lists for them all would keep the garbage collector busy.
        self.children: Sequence[Element] = ()
        self.text: Sequence[str] = ()

    def find(self, *path: str) -> list[Element]:
        """The descendants that these tags lead to."""
        found = [self]
        for tag in path:
            found = [child for parent in found for child in parent.children if child.tag == tag]
        return found


def root_tag(head: str) -> str:
    """Without its namespace; empty if the text is not XML."""
    match = _ROOT.match(_COMMENT.sub("", head))
    return match[1] if match else ""


def parse_xml(
    text: str,
    name: str,
    progress: Progress,
    takes: Callable[[Element, Element], bool] | None = None,
) -> Element:
    """`takes` sees each finished element and its parent. One that it takes leaves the tree."""
    # The text is decoded already, so the declaration has no more to say. Lines keep their numbers.
    declaration = re.match(r"\s*<\?xml[^>]*\?>", text)
    skipped = declaration[0] if declaration else ""
    parser = expat.ParserCreate("utf-8")
    parser.buffer_text = True
    open_elements: list[Any] = [Element("", {}, 0)]

    def refuse(problem: str) -> InputError:
        return InputError(
            tr(
                "{name}, line {line}: {problem}.",
                name=name,
                line=parser.CurrentLineNumber,
                problem=problem,
            )
        )

    def start(tag: str, attributes: dict[str, str]) -> None:
        if len(open_elements) > MAX_DEPTH:
            raise refuse(tr("elements are nested more than {limit} deep", limit=MAX_DEPTH))
        for key, value in attributes.items():
            attributes[key] = value.strip()
        parent = open_elements[-1]
        name = tag.rpartition(":")[2] if ":" in tag else tag
        element = Element(name, attributes, parser.CurrentLineNumber, len(parent.text))
        parent.children = parent.children or []
        parent.children.append(element)
        open_elements.append(element)

    def end(_: str) -> None:
        element = open_elements.pop()
        parent = open_elements[-1]
        if takes is not None and parent.tag and takes(element, parent):
            parent.children.pop()
            parent.text = ()

    def characters(data: str) -> None:
        element = open_elements[-1]
        element.text = element.text or []
        element.text.append(data)

    def entity(*_: object) -> None:
        raise refuse(tr("XML entities are not supported; write their text in place"))

    parser.StartElementHandler = start
    parser.EndElementHandler = end
    parser.CharacterDataHandler = characters
    parser.EntityDeclHandler = parser.SkippedEntityHandler = entity
    try:
        parser.Parse("\n" * skipped.count("\n"), False)
        for position in range(len(skipped), len(text), _CHUNK):
            progress.step(position / len(text))
            parser.Parse(text[position : position + _CHUNK], False)
        parser.Parse("", True)
    except expat.ExpatError as error:
        reason = expat.ErrorString(error.code)
        raise InputError(
            tr(
                "{name}, line {line}: the XML is damaged ({reason}).",
                name=name,
                line=error.lineno,
                reason=reason,
            )
        ) from error
    return open_elements[0].children[0]
