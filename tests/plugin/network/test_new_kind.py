"""A kind of observation that only the engine's list knows reaches layers, report and panel."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import stomnat

ROOT = Path(stomnat.__file__).parent
KIND = """
    Kind(
        tr("side_offset"),
        lambda frame, rows: (
            rows.sights(frame).grid[:, :2] @ [0.6, 0.8],
            [np.outer(np.full(len(rows.hi), sign), [0.6, 0.8, 0]) for sign in (-1, 1)],
        ),
        DIFFERENCE,
        tr("side offsets"),
    ),"""
SCRIPT = """
import json, os
from examples import qgis_session
application = qgis_session.start()
from stomnat.ui.common.words import type_word
from support.layers import make_layer, rows_of, run

points = [{"id": "A", "role": "fixed", "north": 0, "east": 0}, {"id": "P", "north": 30, "east": 40}]
values = {"side_offset": 50.004, "delta_north": 30.0, "delta_east": 40.0}
rows = [{"type": t, "from_id": "A", "to_id": "P", "value": v, "u": 2} for t, v in values.items()]
layers = {"POINTS": make_layer(points), "OBSERVATIONS": make_layer(rows)}
result = run("adjust_network", **layers, OUT_RESIDUALS="memory:", REPORT="report.html")
lines = [row["geometry"].asPolyline() for row in rows_of(result["OUT_RESIDUALS"])]
vectors = [1000 * part for a, b in lines for part in (b.y() - a.y(), b.x() - a.x())]
print(json.dumps([type_word("side_offset"), vectors]), flush=True)
os._exit(0)
"""


def test_a_new_kind_is_named_and_its_residual_is_drawn_along_what_it_measures(tmp_path):
    copy = tmp_path / "stomnat"
    for folder in ("engine", "plugin", "ui"):
        shutil.copytree(ROOT / folder, copy / folder)
    for name in ("__init__.py", "metadata.txt"):
        shutil.copy(ROOT / name, copy)
    path = copy / "engine/network/model/kinds.py"
    path.write_text(path.read_text("utf-8").replace("\nKINDS = (", "\nKINDS = (" + KIND), "utf-8")
    script = f"import sys\nsys.path += {[str(ROOT), str(ROOT / 'tests')]}\n{SCRIPT}"
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=tmp_path, capture_output=True, text=True, check=False
    )
    assert done.returncode == 0, done.stderr
    word, vectors = json.loads(done.stdout)
    assert word == "Side offset" and "side offset" in (tmp_path / "report.html").read_text("utf-8")
    # Half of the 4 mm stays in the offset, and the other half is shared by north and east.
    assert vectors == pytest.approx([-1.2, -1.6, 1.2, 0, 0, 1.6], abs=1e-3)
