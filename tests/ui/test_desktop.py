import json
import runpy
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


@pytest.fixture(scope="module")
def seen(tmp_path_factory):
    if not (shutil.which("qgis") and shutil.which("xvfb-run")):
        pytest.skip("the QGIS desktop or xvfb is not installed")
    folder = tmp_path_factory.mktemp("desktop")
    run_in_qgis = runpy.run_path(str(ROOT / "scripts" / "make_pictures.py"))["run_in_qgis"]
    run_in_qgis(ROOT / "tests" / "support" / "window_walks.py", "reload_and_unload", folder)
    return json.loads((folder / "seen.json").read_text())


def test_the_panel_opens_without_scipy_and_fits_a_laptop(seen):
    width, height = seen["smallest"]
    assert not seen["scipy_on_opening"] and width <= 450 and height <= 500


def test_the_dialogs_log_has_the_verdicts_in_words_and_its_results_have_them_as_json(seen):
    assert "Failed. Unit weight u0" in seen["log"] and "DOF" in seen["log"]
    assert '"outcome"' not in seen["log"]
    assert json.loads(seen["verdicts"])[0]["outcome"] == "failed"


def test_a_reload_during_a_run_gives_one_working_panel(seen):
    once = dict.fromkeys(("docks", "actions", "menus", "on_map", "bands", "tool", "folders"), 1)
    assert seen["reloaded"] == {**once, "tasks": 0} and seen["rows"] == 213


def test_unloading_during_a_run_leaves_nothing_behind(seen):
    assert {name: count for name, count in seen["unloaded"].items() if count} == {}
