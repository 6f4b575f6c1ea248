"""A new kind of observation or unknown is one entry: a copy of the engine gets one of each."""

import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import stomnat

ROOT = Path(stomnat.__file__).parent
KIND = """
    Kind(
        tr("setback"),
        lambda frame, rows: (
            rows.sights(frame).grid @ [0.6, 0.8, 0],
            [np.outer(np.full(len(rows.hi), sign), [0.6, 0.8, 0]) for sign in (-1, 1)],
        ),
        DIFFERENCE,
        tr("setbacks"),
        default_u=lambda instrument, of: instrument.distance_u(of.level),
    ),"""
UNKNOWN = """
    Unknown("index_error", tr("Index error"), ZENITH_ANGLE, _minus_one, "instrument", "index"),"""
SCRIPT = """
import math
from stomnat.engine.network import Network, Observations, Points, Settings, adjust

points = Points(["A", "B"], [0, 0], [0, 100], [0, 0], role="fixed")
level = math.pi / 2 - 0.001
observations = Observations(
    ["setback", "distance", "distance", "zenith", "zenith", "zenith"],
    list("AABAAP"),
    list("PPPBPA"),
    [0.6 * 30 + 0.8 * 40, 50, math.hypot(30, 60), level, level, level],
)
result = adjust(Network(points, observations), Settings(estimate="index"))
print(result.points.north[2], result.points.east[2], result.parameters[0].value, result.dof)
"""


def test_a_new_kind_and_a_new_unknown_are_adjusted(tmp_path):
    copy = tmp_path / "stomnat"
    shutil.copytree(ROOT / "engine", copy / "engine")
    for name, opening, entry in (
        ("kinds", "\nKINDS = (", KIND),
        ("unknowns", "\nUNKNOWNS = (", UNKNOWN),
    ):
        path = copy / "engine" / "network" / "model" / f"{name}.py"
        path.write_text(path.read_text("utf-8").replace(opening, opening + entry), "utf-8")
    done = subprocess.run(
        [sys.executable, "-c", SCRIPT], cwd=tmp_path, capture_output=True, text=True, check=False
    )
    assert not done.stderr
    assert [float(word) for word in done.stdout.split()] == pytest.approx([30, 40, 0.001, 2])
