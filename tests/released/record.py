"""Lets a release write what its users store, and records its interface. See README.md."""

import csv
import json
import os
import re
import shutil
import sys
import tempfile
from pathlib import Path

import numpy as np
from pyproj import Transformer
from qgis.core import QgsProject, QgsProjectMetadata, QgsSettings, QgsVectorLayer
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import Qt

import stomnat
from examples.qgis_session import run_and_load, start
from stomnat.engine.transform import read_model
from stomnat.ui.panel import Panel
from support import interface
from support.panel_user import User, row_where, settle
from support.stored import RELEASED, layer_content, result_layers

RELEASE = Path(stomnat.__file__).parent
FOLDER = RELEASED / stomnat.__version__
HOUSES = np.array([[[0, 0], [0, 30], [20, 30], [20, 0], [0, 0]]]) + np.array(
    [[[30_400, 12_300]], [[30_420, 12_300]], [[30_700, 12_650]]]
)


def table(name):
    return str(FOLDER / f"simulated_{name}.csv")


def write_table(name, heading, rows):
    with Path(table(name)).open("w", encoding="utf-8", newline="") as file:
        csv.writer(file, lineterminator="\n").writerows([heading.split(), *rows])


def simulate_tables():
    for name in ("points", "observations"):
        shutil.copy(RELEASE / "examples" / "town" / f"simulated_{name}.csv", FOLDER)
    with Path(table("points")).open(encoding="utf-8") as file:
        fixed = [row for row in csv.DictReader(file) if row["role"] == "fixed"]
    to_xyz = Transformer.from_crs("EPSG:3011", "EPSG:4976").transform
    xyz = np.array([to_xyz(float(p["north"]), float(p["east"]), float(p["h"]) + 23) for p in fixed])
    vectors = [[fixed[0]["id"], p["id"], *d.round(3)] for p, d in zip(fixed[1:], xyz[1:] - xyz[0])]
    write_table("baselines", "from_id to_id dx dy dz", vectors)

    generator = np.random.default_rng(1)
    places = np.indices((3, 4)).reshape(2, -1).T * [500, 330] + generator.uniform(-60, 60, (12, 2))
    turned = (places @ [1, 1j]) * 1.00004 * np.exp(0.03j)
    h = generator.uniform(10, 40, 12)
    old = np.column_stack([places + np.array([30_000, 12_000]), h])
    new = np.column_stack([turned.real + 6_580_000, turned.imag + 175_000, h + 0.5])
    new += generator.normal(0, 0.03, new.shape)
    for name, points in (("old", old), ("new", new)):
        rows = [[f"Ö{number}", *row] for number, row in enumerate(points.round(3), 1)]
        write_table(name, "id north east h", rows)
    rings = [",".join(f"{east} {north}" for north, east in house) for house in HOUSES]
    write_table("houses", "number WKT", [[n, f"POLYGON(({r}))"] for n, r in enumerate(rings, 1)])


def write_models():
    control = {"SOURCE": table("old"), "TARGET": table("new"), "TARGET_CRS": "EPSG:3011"}
    control["EXCLUDE"] = "Ö6: Rubbad markering"
    paths = {name: str(FOLDER / f"{name}.json") for name in ("plane", "height", "protected")}
    run_and_load("fit_transformation", {**control, "MODEL": paths["plane"]}, QgsProject())
    heights = {**control, "HEIGHT_FIT": 1, "INTERPOLATION": 1, "MODEL": paths["height"]}
    run_and_load("fit_heights", heights, QgsProject())
    shapes = {"MODEL": paths["plane"], "LAYERS": [QgsVectorLayer(table("houses"))]}
    run_and_load("protect_shapes", {**shapes, "OUTPUT": paths["protected"]}, QgsProject())
    # On the houses, beside them, far from them, and outside the control points.
    places = [*HOUSES[:, 2].tolist(), [30_397, 12_310], [30_150, 12_800], [29_500, 11_000]]
    probes = [[*place, 20] for place in places]
    images = {name: read_model(path).forward(np.array(probes)) for name, path in paths.items()}
    return {"probes": probes, **{name: image.tolist() for name, image in images.items()}}


def write_project_and_results():
    project, canvas = QgsProject.instance(), QgsMapCanvas()
    layers = {
        name: project.addMapLayer(QgsVectorLayer(table(name), f"Simulated {name}")).id()
        for name in ("points", "observations", "old", "new", "houses")
    }
    panel = Panel(project, canvas)
    panel.resize(600, 800)
    panel.show()
    user, network, fit = User(panel), panel.network, panel.transformation

    def decide(rows, reason, **which):
        user.open_tab(rows)
        user.tick(rows, row_where(rows, **which))
        user.dialog().reason.setText(reason)
        user.answer()
        user.wait()
        user.run()

    network.choices.layers.update(POINTS=layers["points"], OBSERVATIONS=layers["observations"])
    network.choices.values.update(CRS="EPSG:3011", GEOID_HEIGHT="23,0", INSTRUMENT=1)
    network.start_afresh()
    user.run()
    decide(network.observations, "Fel prisma", type="distance", from_id="113", to_id="114")
    decide(network.points, "Påkörd av plog", id="116")
    next(one for one in network.save_button.menu().actions() if "layers" in one.text()).trigger()
    settle()
    user.name_file(FOLDER / "results.gpkg")

    user.open_job(fit)
    fit.choices.layers.update(SOURCE=layers["old"], TARGET=layers["new"])
    fit.choices.values.update(TARGET_CRS="EPSG:3011", INTERPOLATION=1)
    fit.choices.convert[:] = fit.choices.protect[:] = [layers["houses"]]
    fit.choices.conversion.update(TOLERANCE="15", DENSIFY="2,5")
    fit.start_afresh()
    user.choose(fit.fit, "Affine")
    user.run()
    decide(fit.points, "Rubbad markering", id="Ö6")
    user.open_job(network)
    settle()
    # Nothing in the file may name who made it.
    project.setMetadata(QgsProjectMetadata())
    QgsSettings().setValue("projects/anonymize_saved_projects", True, QgsSettings.Section.Core)
    assert project.write(str(FOLDER / "project.qgz"))
    return {
        page.JOB: {name: page.result.step.values[name] for name in ("U0", "DOF")}
        for page in panel.pages
    }


def write_interface():
    """Of a class's members, only those that the release's manual names are promised."""
    manual = (RELEASE / "docs" / "scripting.md").read_text(encoding="utf-8")
    named = set(re.findall(r"\w+", " ".join(re.findall(r"```.*?```|`.*?`", manual, re.DOTALL))))
    exported = set()
    facts = []
    for subject, fact in interface.engine_facts():
        if fact.startswith("has "):
            exported.add(f"{subject}.{fact[4:]}")
        owner = max(
            (one for one in exported if f"{subject}.".startswith(f"{one}.")), default=subject
        )
        members = subject[len(owner) :].split(".")[1:] + re.findall(r"^member (.*)", fact)
        if named.issuperset(members):
            facts.append((subject, fact))
    interface.write_facts(FOLDER / "engine.txt", facts)
    interface.write_facts(FOLDER / "algorithms.txt", interface.algorithm_facts())
    with tempfile.TemporaryDirectory() as scratch:
        interface.write_facts(FOLDER / "layers.txt", interface.layer_facts(FOLDER, Path(scratch)))


if __name__ == "__main__":
    application = start()
    application.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)
    FOLDER.mkdir()
    simulate_tables()
    values = {"models": write_models(), "project": write_project_and_results()}
    values["results"] = {
        name: layer_content(layer) for name, layer in result_layers(FOLDER / "results.gpkg").items()
    }
    (FOLDER / "values.json").write_text(json.dumps(values, indent=1) + "\n", encoding="utf-8")
    write_interface()
    sys.stdout.flush()
    os._exit(0)  # QGIS may crash while Python takes it apart.
