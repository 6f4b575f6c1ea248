"""The plugin as users get it: a ZIP, a clone in the plugins folder, or a pip package."""

import configparser
import json
import os
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer

import stomnat
from support.layers import by_id

ROOT = Path(stomnat.__file__).parent


def call(*command, cwd, **environment):
    clean = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    done = subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env=clean | {"QT_QPA_PLATFORM": "offscreen"} | {k: str(v) for k, v in environment.items()},
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert done.returncode == 0, done.stdout[-2000:] + done.stderr[-2000:]
    return done.stdout


def copy_of_checkout(target):
    ignored = shutil.ignore_patterns(".*", "build", "dist", "__pycache__", "*.egg-info")
    return shutil.copytree(ROOT, target, ignore=ignored)


class QgisProcess:
    """qgis_process with a profile and a plugins folder of its own."""

    def __init__(self, home):
        self.home = home
        self.plugins = home / "plugins"
        self.plugins.mkdir()

    def __call__(self, *words):
        # Debian 12's wrapper script is broken, and the program behind it works.
        program = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        paths = dict.fromkeys(("HOME", "XDG_DATA_HOME", "QGIS_CUSTOM_CONFIG_PATH"), self.home)
        return call(
            program,
            *words,
            cwd=self.home,
            QGIS_PLUGINPATH=self.plugins,
            PATH="/usr/bin:/bin",
            **paths,
        )

    def run(self, name, **parameters):
        words = [f"{key}={value}" for key, value in parameters.items()]
        output = self("run", f"stomnat:{name}", "--json", "--", *words)
        return json.loads(output[output.index("{") :])["results"]


@pytest.fixture(scope="module")
def installed_zip(tmp_path_factory):
    process = QgisProcess(tmp_path_factory.mktemp("zip"))
    archive = call(sys.executable, ROOT / "scripts" / "package.py", process.home, cwd=process.home)
    with zipfile.ZipFile(archive.strip()) as content:
        assert "stomnat/LICENSE" in content.namelist()
        assert not [name for name in content.namelist() if "/tests/" in name or ".pyc" in name]
        content.extractall(process.plugins)
    process("plugins", "enable", "stomnat")
    return process


def adjust_example(process, plugin):
    town = process.plugins / plugin / "examples" / "town"
    tables = {name.upper(): town / f"simulated_{name}.csv" for name in ("points", "observations")}
    return process.run("adjust_network", **tables, CRS="EPSG:3011", GEOID_HEIGHT=23, SNOOPING=1)


def test_the_zip_adjusts_the_example(installed_zip):
    assert adjust_example(installed_zip, "stomnat")["U0"] == pytest.approx(1, abs=0.2)


def test_the_railway_goes_from_file_to_styled_layers_with_the_zip(installed_zip, reference_data):
    source, home = reference_data / "networks" / "railway-survey.gkf", installed_zip.home
    tables = {name: home / f"{name}.gpkg" for name in ("POINTS", "OBSERVATIONS")}
    installed_zip.run("import_survey", INPUT=source, **tables)
    result = installed_zip.run("adjust_network", **tables, OUT_POINTS=home / "adjusted.gpkg")

    answer = json.loads(source.with_suffix(".json").read_text())
    layer = QgsVectorLayer(result["OUT_POINTS"])
    points = by_id(layer)
    assert (result["DOF"], layer.labelsEnabled()) == (answer["dof"], True)
    for name, expected in answer["points"].items():
        assert points[name]["north"] == pytest.approx(expected["north"], abs=1e-4)


def test_a_clone_under_any_name_adjusts_the_example(tmp_path):
    process = QgisProcess(tmp_path)
    copy_of_checkout(process.plugins / "stomnat-main")
    process("plugins", "enable", "stomnat-main")
    assert adjust_example(process, "stomnat-main")["U0"] == pytest.approx(1, abs=0.2)


def test_pip_installs_the_whole_engine_and_it_runs_without_qgis(tmp_path):
    source, site = copy_of_checkout(tmp_path / "checkout"), tmp_path / "site"
    call(
        sys.executable, "-m", "pip", "install", "--no-deps", "--target", site, source, cwd=tmp_path
    )
    script = """if True:
        import sys
        sys.modules.update(qgis=None, osgeo=None, PyQt5=None)
        from stomnat.engine.network import Network, Observations, Points, adjust
        points = Points(["A"], h=[10.0], role="fixed")
        lines = Observations(["height_difference"] * 2, "A", "B", [1.0, 1.002], u=0.001)
        print(adjust(Network(points, lines)).points.h[1])
    """
    assert float(
        call(sys.executable, "-c", script, cwd=tmp_path, PYTHONPATH=site)
    ) == pytest.approx(11.001)
    modules = [
        {p.relative_to(top) for p in top.rglob("*.py")}
        for top in (ROOT / "engine", site / "stomnat" / "engine")
    ]
    assert modules[0] == modules[1]


def test_the_plugin_loads_without_scipy_and_says_how_to_get_it(tmp_path):
    copy_of_checkout(tmp_path / "stomnat")
    script = """if True:
        import os, sys
        sys.modules["scipy"] = None
        from qgis.core import *
        application = QgsApplication([], False)
        application.initQgis()
        import stomnat, stomnat.ui.menu
        plugin = stomnat.classFactory(None)
        plugin.initProcessing()
        algorithm = application.processingRegistry().createAlgorithmById("stomnat:import_survey")
        feedback = QgsProcessingFeedback()
        algorithm.run({"INPUT": "x"}, QgsProcessingContext(), feedback)
        print(feedback.textLog(), flush=True)
        os._exit(0)
    """
    assert "python3-scipy" in call(sys.executable, "-c", script, cwd=tmp_path)


def test_the_metadata_has_the_packages_version():
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    assert metadata["general"]["version"] == stomnat.__version__
    assert (ROOT / metadata["general"]["icon"]).is_file()
