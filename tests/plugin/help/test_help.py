"""Each parameter's help, and the pages that the Help buttons open."""

import re
from html import unescape
from pathlib import Path

import pytest
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QTextDocument

import stomnat
from stomnat.plugin.help.manual import manual_url
from stomnat.plugin.help.markdown import to_html
from support.interface import algorithms

ROOT = Path(stomnat.__file__).parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.fixture
def profile(tmp_path, monkeypatch):
    folder = tmp_path / "Åsa's profile #2"
    monkeypatch.setattr(QgsApplication, "qgisSettingsDirPath", lambda: str(folder))
    return folder


def file_of(url):
    return Path(QUrl(url).toLocalFile())


def dead_links(page):
    for link in re.findall(r'(?:href="|src="|url=)(?!http)([^"]*)', page.read_text("utf-8")):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        if not target.is_file() or (anchor and f'id="{anchor}"' not in target.read_text("utf-8")):
            yield link


def test_every_parameter_has_help_that_is_more_than_its_title_and_no_markup():
    lacking = [
        f"{algorithm.name()}.{one.name()}"
        for algorithm in algorithms()
        for one in algorithm.parameterDefinitions()
        if len(one.help()) < 40 or one.help() in one.description() or set("<&") & set(one.help())
    ]
    assert lacking == [], "add them in plugin/help"


def test_one_name_has_the_help_of_its_own_algorithm():
    def said(algorithm, name):
        registry = QgsApplication.processingRegistry()
        return registry.algorithmById(f"stomnat:{algorithm}").parameterDefinition(name).help()

    assert "gross errors" in said("adjust_network", "SNOOPING")
    assert "control points" in said("fit_heights", "SNOOPING")
    assert "20 mm" in said("protect_shapes", "TOLERANCE")
    assert "role in height" in said("adjust_network", "POINTS_H_ROLE")


def test_every_algorithms_link_opens_a_page_that_needs_no_anchor_in_its_url(profile):
    for algorithm in algorithms():
        url = algorithm.helpUrl()
        assert url and not QUrl(url).hasFragment(), algorithm.name()
        assert profile in file_of(url).parents
        assert list(dead_links(file_of(url))) == [], algorithm.name()


def test_every_link_and_picture_in_the_pages_leads_somewhere(profile):
    pages = list(file_of(manual_url()).parent.glob("*.html"))
    assert len(pages) > len(PAGES)
    assert [(page.name, link) for page in pages for link in dead_links(page)] == []


def test_pages_of_an_older_version_are_replaced(profile):
    page = profile / "stomnat" / "manual" / "glossary.html"
    page.parent.mkdir(parents=True)
    page.write_text("old")
    assert file_of(manual_url("glossary.md")) == page and "<table>" in page.read_text("utf-8")


def test_a_profile_that_cannot_be_written_gives_no_link(profile):
    profile.write_text("a file, where the folder should be")
    assert manual_url() == ""


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_reads_as_it_does_in_qts_own_markdown(page):
    source, document = page.read_text("utf-8"), QTextDocument()
    document.setMarkdown(re.sub(r"!\[.*?\]\(.*?\)", "", source))
    ours = unescape(re.sub("<[^>]*>", "", to_html(source)))
    # Qt marks its tables with characters that do not print, and keeps the \ of a | in code.
    theirs = re.sub(r"[\s\ufdd0\ufdd1\\]", "", document.toPlainText())
    assert re.sub(r"[\s\\]", "", ours) == theirs
