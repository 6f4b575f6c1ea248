"""The verdicts and warnings of a result, the worst first."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from html import escape
from typing import Any

from qgis.PyQt.QtWidgets import QTextBrowser

from ...engine.messages import tr
from ...engine.verdict import FAILED, PASSED, WARNING
from ...plugin.host.language import local, translated
from ...plugin.styles import palette

# The colours read on white and on dark grey, and the word says the same as the colour.
_OUTCOMES = {
    FAILED: (tr("Failed"), "#e8590c"),
    WARNING: (tr("Warning"), "#c98a00"),
    PASSED: (tr("Passed"), palette.GREEN),
}


class Verdicts(QTextBrowser):
    def __init__(self) -> None:
        super().__init__()
        self.setOpenLinks(False)
        self.setPlaceholderText(
            local("No result yet. Choose the layers under Input and run, or open the example.")
        )
        self.setMinimumHeight(3 * self.fontMetrics().height())

    def present(self, figures: str, values: Mapping[str, Any], warnings: Sequence[str]) -> None:
        lines = [
            (one["outcome"], _sentence(one)) for one in json.loads(values.get("VERDICTS") or "[]")
        ]
        texts = [*(values.get("WARNINGS_TEXT") or "").splitlines(), *warnings]
        lines += [(WARNING, text) for text in texts]
        lines.sort(key=lambda line: list(_OUTCOMES).index(line[0]))
        rows = "".join(_row(*line) for line in lines)
        advice = f"<p style='margin:2px'>{escape(values.get('ADVICE') or '')}</p>"
        self.setHtml(
            f"<p style='margin:2px'><b>{escape(figures)}</b></p>"
            f"<table cellspacing='2'>{rows}</table>{advice if values.get('ADVICE') else ''}"
        )


def _sentence(verdict: Mapping[str, str]) -> str:
    parts = {name: verdict[name] for name in ("check", "value", "limit", "comment")}
    return local("{check}: {value} (required: {limit}). {comment}", **parts)


def _row(outcome: str, text: str) -> str:
    name, colour = _OUTCOMES[outcome]
    return (
        f"<tr><td style='color:{colour}; padding-right:6px; white-space:nowrap'>"
        f"<b>{escape(translated(name))}</b></td><td>{escape(text)}</td></tr>"
    )
