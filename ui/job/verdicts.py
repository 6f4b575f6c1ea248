"""The conclusion, findings, verdicts and warnings of a result, the worst first."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import Any, Callable

from qgis.PyQt.QtWidgets import QTextBrowser

from ...engine.messages import tr
from ...engine.verdict import FAILED, PASSED, WARNING
from ...plugin.host.language import local, translated
from ...plugin.styles import palette
from ..common.widgets import Action

ESTIMATED = "estimated"
# The colours read on white and on dark grey, and the word says the same as the colour.
_OUTCOMES = {
    FAILED: (tr("Failed"), "#e8590c"),
    WARNING: (tr("Warning"), "#c98a00"),
    PASSED: (tr("Passed"), palette.GREEN),
    ESTIMATED: (tr("Estimated"), "#2b8fd0"),
}
_BUTTON = f"color:{palette.WHITE}; background-color:{palette.BLUE}; text-decoration:none"


@dataclass(frozen=True)
class Entry:
    """A line of the list. A click on its `text` does the same as one on its `heading`."""

    outcome: str
    text: str
    more: str = ""
    heading: Action | None = None
    buttons: tuple[Action, ...] = ()


class Verdicts(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setOpenLinks(False)
        self._actions: list[Callable[[], None]] = []
        self.anchorClicked.connect(lambda link: self._actions[int(link.fragment())]())
        self.setPlaceholderText(
            local("No result yet. Choose the layers under Input and run, or open the example.")
        )
        self.setMinimumHeight(3 * self.fontMetrics().height())

    def present(
        self,
        figures: str,
        values: Mapping[str, Any],
        warnings: Sequence[str],
        opening: Sequence[Entry] = (),
        remedies: Mapping[str, tuple[Action, ...]] | None = None,
    ) -> None:
        """`remedies` has the buttons of a verdict by its check, and of a warning by its text."""
        buttons = remedies or {}
        told = {entry.text for entry in opening}
        verdicts = json.loads(values.get("VERDICTS") or "[]")
        entries = [
            Entry(one["outcome"], _sentence(one, told), buttons=buttons.get(one["check"], ()))
            for one in verdicts
        ]
        texts = [*(values.get("WARNINGS_TEXT") or "").splitlines(), *warnings]
        entries += [Entry(WARNING, text, buttons=buttons.get(text, ())) for text in texts]
        entries.sort(key=lambda entry: list(_OUTCOMES).index(entry.outcome))
        self._actions = []
        rows = "".join(map(self._row, [*opening, *entries]))
        # The list is short, so only the conclusion's headline stands before the findings.
        headline, _, reason = (values.get("CONCLUSION") or "").partition(". ")
        colour = _OUTCOMES[values.get("OUTCOME") or PASSED][1]
        parts = [
            headline and f"<b style='color:{colour}'>{escape(headline)}.</b>",
            figures and f"<b>{escape(figures)}</b>",
        ]
        before, after = (
            "".join(f"<p style='margin:2px'>{part}</p>" for part in own if part)
            for own in (parts, map(escape, [reason, values.get("ADVICE") or ""]))
        )
        self.setHtml(f"{before}<table cellspacing='2'>{rows}</table>{after}")

    def _row(self, entry: Entry) -> str:
        name, colour = _OUTCOMES[entry.outcome]
        text = escape(f"{entry.text} {entry.more}".strip())
        buttons = [
            self._link(f"&nbsp;{escape(label).replace(' ', '&nbsp;')}&nbsp;", click, _BUTTON)
            for label, click in entry.buttons
        ]
        if entry.heading is None:
            text = " &nbsp;".join([text, *buttons])
        else:
            title, action = entry.heading
            ink = f"color:{self.palette().text().color().name()}"
            heading = " &nbsp;".join([self._link(f"<b>{escape(title)}</b>", action, ink), *buttons])
            text = f"{heading}<br>{self._link(text, action, f'{ink}; text-decoration:none')}"
        return (
            f"<tr><td style='color:{colour}; padding-right:6px; white-space:nowrap'>"
            f"<b>{escape(translated(name))}</b></td><td>{text}</td></tr>"
        )

    def _link(self, html: str, action: Callable[[], None], style: str) -> str:
        self._actions.append(action)
        return f"<a href='#{len(self._actions) - 1}' style='{style}'>{html}</a>"


def _sentence(verdict: Mapping[str, str], told: set[str]) -> str:
    parts = {name: verdict[name] for name in ("check", "value", "limit")}
    comment = "" if verdict["comment"] in told else verdict["comment"]
    return local("{check}: {value} (required: {limit}). {comment}", comment=comment, **parts)
