import re
from pathlib import Path

import pytest
from qgis.core import QgsApplication

from stomnat import engine
from stomnat.engine import deformation, formats, network, transform
from stomnat.engine.network import epochs

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
SCRIPTING = (ROOT / "docs/scripting.md").read_text(encoding="utf-8")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", page.read_text(encoding="utf-8"), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_every_link_leads_somewhere(page):
    for path, anchor in re.findall(
        r"\]\((?!http)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")
    ):
        target = page.parent / path if path else page
        assert target.exists(), path
        assert not anchor or anchor in anchors(target), (path, anchor)


def test_the_engine_examples_run_and_their_projector_reprojects():
    names = {}
    for code in re.findall(r"```python\n(.*?)```", SCRIPTING, re.DOTALL):
        if "processing.run" not in code and "read_survey" not in code:
            exec(code, names)
    systems = transform.Systems("", "", "+proj=affine +xoff=5", names["projector"])
    model = transform.build_model(names["fit"], systems=systems)
    before = names["old"] - [0, 5]
    assert model.forward(before) == pytest.approx(names["new"], abs=1e-8, rel=0)
    assert model.inverse(names["new"]) == pytest.approx(before, abs=1e-8)


@pytest.mark.parametrize("package", [engine, network, epochs, formats, transform, deformation])
def test_every_public_name_is_in_the_manual(package):
    assert [name for name in package.__all__ if name not in SCRIPTING] == []


def test_every_algorithm_has_help_and_is_in_the_readme():
    readme = (ROOT / "README.md").read_text(encoding="utf-8")
    algorithms = QgsApplication.processingRegistry().providerById("stomnat").algorithms()
    assert len(algorithms) == 25
    for algorithm in algorithms:
        assert f"`{algorithm.name()}`" in readme
        assert len(algorithm.shortHelpString()) > 100
