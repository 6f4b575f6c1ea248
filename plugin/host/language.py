"""Words messages in QGIS's language, or in the one chosen for a report."""

from __future__ import annotations

from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ...engine.messages import Lookup, Message, Translator, tr, worded

CONTEXT = "Stomnat"
# The choices of the parameter REPORT_LANGUAGE; the first is QGIS's language.
REPORT_LANGUAGES = ("", "en", "sv")
_FOLDER = Path(__file__).resolve().parents[2] / "i18n"


def interface_language() -> str:
    """The one that QGIS started in: from --lang, else its options, else the system.

    qgis_process and scripts choose none, and go by the last two.
    """
    application = QgsApplication.instance()
    return ((application and application.translation()) or QgsApplication.locale())[:2]


def report_language(choice: int) -> str:
    """The language that a report comes out in: English where there is no translation."""
    language = REPORT_LANGUAGES[choice] or interface_language()
    return language if _catalogue(language).is_file() else "en"


def translated(text: str, language: str | None = None) -> str:
    """By default in QGIS's language; in English where there is no translation."""
    return wording(language)(text) if isinstance(text, Message) else text


def wording(language: str | None = None) -> Translator:
    """`translated` for many texts, since asking QGIS for its language is slow."""
    return partial(worded, lookup=_lookup(language or interface_language()))


def report_wording(language: str) -> Translator:
    """With the language's decimal mark. Logs and layers keep the point, which scripts read."""
    mark = translated(tr(".", "decimal mark"), language)
    return partial(worded, lookup=_lookup(language), mark=mark)


def local(template: str, /, **values: Any) -> str:
    """A literal template in QGIS's language at once, for text that goes straight to the screen."""
    return translated(Message(template, values))


def _catalogue(language: str) -> Path:
    return _FOLDER / f"stomnat_{language}.qm"


@cache
def _lookup(language: str) -> Lookup:
    # It is not installed in the application, so that two languages can serve at once.
    translator = QTranslator()
    translator.load(str(_catalogue(language)))

    @lru_cache(4096)
    def lookup(template: str, sense: str) -> str:
        return translator.translate(CONTEXT, template.encode(), sense.encode())

    return lookup
