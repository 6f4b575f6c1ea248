"""Benchmarks of the adjustment."""

from __future__ import annotations

import itertools
import shutil
import subprocess
import time
from dataclasses import replace
from pathlib import Path
from typing import Callable

import numpy as np
from qgis.core import QgsProcessingFeedback, QgsProject
from scipy.sparse.linalg import splu

from examples.qgis_session import run_and_load
from stomnat.engine import Progress
from stomnat.engine.formats import SurveyFile, read_survey, write_survey
from stomnat.engine.network import Settings, adjust
from stomnat.plugin.network.outputs.adjustment import AdjustmentOutput
from stomnat.plugin.writing.outputs import Outputs

from .measuring import compare, peak_gigabytes, run, seconds, time_in
from .simulator import lattice_network

RAILWAY = Path(__file__).resolve().parents[2] / "shared/data/networks/railway-survey.gkf"
# GNU Gama 2.33 took about 11 s on the kind of machine that docs/validation.md describes.
_TENTH_OF_GAMA = 1.1
_SINKS = dict.fromkeys(
    ("OUT_POINTS", "OUT_ELLIPSES", "OUT_OBSERVATIONS", "OUT_RESIDUALS"), "TEMPORARY_OUTPUT"
)


def _file_to_layers(path: Path, feedback: QgsProcessingFeedback | None = None, **more: str) -> None:
    project = QgsProject()
    tables = dict.fromkeys(("POINTS", "OBSERVATIONS"), "TEMPORARY_OUTPUT")
    imported = run_and_load("import_survey", {"INPUT": str(path), **tables}, project, feedback)
    run_and_load(
        "adjust_network",
        {name: imported[name] for name in tables} | _SINKS | more,
        project,
        feedback,
    )


def from_file(folder: Path) -> None:
    path = folder / "network.gkf"
    write_survey(path, SurveyFile(lattice_network(2500), ()))
    work = "2,500 points from file to result layers"
    ours, writing = _with_writing(lambda: _file_to_layers(path))
    if program := shutil.which("gama-local"):
        # Without --cov-band, it writes the whole covariance matrix, for many minutes.
        options = ["--algorithm", "envelope", "--cov-band", "1", "--xml", str(folder / "out.xml")]
        gama = seconds(lambda: subprocess.run([program, str(path), *options], check=True), 1)
        compare(work, ours, "gama-local", gama, 0.1)
    else:
        compare(work, ours, "gama-local is not on the PATH, so a limit", _TENTH_OF_GAMA, 1)
    print(f"  of which making and writing the layers: {writing:.2f} s")


def geopackages(folder: Path) -> None:
    network, path = lattice_network(10_000), folder / "network.gkf"
    write_survey(path, SurveyFile(network, ()))
    tables = {name: _table(folder / "input.gpkg", name) for name in ("POINTS", "OBSERVATIONS")}
    imported = run("import_survey", {"INPUT": str(path), **tables})
    inputs = {name: imported[name] for name in tables}
    engine, numbers = seconds(lambda: adjust(network)), itertools.count()
    for where, package in (
        ("a new GeoPackage", lambda: folder / f"{next(numbers)}.gpkg"),
        ("the same GeoPackage", lambda: folder / "input.gpkg"),
    ):

        def adjusted(package: Callable[[], Path] = package) -> None:
            target = package()
            run("adjust_network", inputs | {name: _table(target, name) for name in _SINKS})

        ours, writing = _with_writing(adjusted)
        compare(f"10,000 points from a GeoPackage to {where}", ours, "engine only", engine, 3)
        print(f"  of which making and writing the four layers: {writing:.2f} s")


def _table(path: Path, name: str) -> str:
    return f"ogr:dbname='{path}' table=\"{name.lower()}\" (geom)"


def _with_writing(work: Callable[[], object]) -> tuple[float, float]:
    """The best time of all the work, and the part of it that went to the result layers."""
    runs = []
    for _ in range(3):
        with (
            time_in(AdjustmentOutput, "__init__") as making,
            time_in(Outputs, "layer") as writing,
            time_in(Outputs, "commit") as moving,
        ):
            runs.append((seconds(work, 1), sum(making + writing + moving)))
    return min(runs)


def railway(_: Path) -> None:
    if not RAILWAY.exists():
        print("The railway network is left out: the reference data is absent")
        return
    network = read_survey(RAILWAY).network
    found, points = adjust(network).points, network.points
    rows, lacking = found.rows(points.id), np.isnan(points.north)
    filled = {
        axis: np.where(lacking, getattr(found, axis)[rows].round(2), getattr(points, axis))
        for axis in ("north", "east")
    }
    placed = replace(network, points=replace(points, **filled))
    without, with_them = (seconds(lambda one=one: adjust(one), 7) for one in (network, placed))
    compare("Railway, engine only, no approximate coordinates", without, "with them", with_them, 2)


def large(_: Path) -> None:
    network = lattice_network(10_000)
    plain = seconds(lambda: adjust(network))
    solution = adjust(network)._solution
    normal = (solution.design.T @ solution.problem.weights @ solution.design).tocsc()
    options = {
        "permc_spec": "MMD_AT_PLUS_A",
        "diag_pivot_thresh": 0,
        "options": {"SymmetricMode": True},
    }
    compare(
        "10,000 points, engine only", plain, "splu", seconds(lambda: splu(normal, **options)), 4
    )

    observations = network.observations
    bad = np.random.default_rng(2).choice(len(observations), 50, replace=False)
    value = observations.value + 15 * observations.u * np.isin(np.arange(len(observations)), bad)
    spoilt, results = replace(network, observations=replace(observations, value=value)), []
    snooping = seconds(lambda: results.append(adjust(spoilt, Settings(snooping=True))), 1)
    found = np.count_nonzero(results[0].observations.status[bad] == "excluded")
    compare(f"Snooping out {found} of 50 blunders", snooping, "one adjustment", plain, 8)

    huge, checks = lattice_network(100_000), []
    progress = Progress(cancelled=lambda: checks.append(time.perf_counter()))
    work = f"100,000 points and {len(huge.observations):,} observations"
    compare(work, seconds(lambda: adjust(huge, progress=progress), 1), "10,000 points", plain, 25)
    compare("Peak memory of that", peak_gigabytes(), "limit", 4, 1, "GB")
    compare("Longest wait for a cancel in that", np.diff(checks).max(), "limit", 1, 1)


class _Stopwatch(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.checks: list[float] = []

    def isCanceled(self) -> bool:
        self.checks.append(time.perf_counter())
        return False


def reports(folder: Path) -> None:
    path, feedback = folder / "network.gkf", _Stopwatch()
    write_survey(path, SurveyFile(lattice_network(10_000), ()))
    files = {"REPORT": folder / "report.html", "REPORT_PDF": folder / "report.pdf"}
    ours = seconds(
        lambda: _file_to_layers(
            path, feedback, **{name: str(file) for name, file in files.items()}
        ),
        1,
    )
    sizes = " and ".join(f"{file.stat().st_size / 1e6:.1f} MB" for file in files.values())
    print(f"10,000 points from file to layers, HTML and PDF ({sizes}): {ours:.1f} s")
    compare("Longest wait for a cancel in that", np.diff(feedback.checks).max(), "limit", 1, 1)
