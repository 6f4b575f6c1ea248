import json
from pathlib import Path

import numpy as np
import pytest
from pyproj import Transformer
from qgis.core import QgsProcessingException

from stomnat.engine.transform import read_model
from support.control_points import distances, named, scattered
from support.layers import rows_of, run
from support.seams import seamed, small_seam, swapped, waves
from support.transformation_layers import SWEREF, Log, control_layers

BLUNDER = swapped(seamed(0, groups=0), 10, 11)


def verdicts(result):
    return {one["check"]: one for one in json.loads(result["VERDICTS"])}


def with_status(layer, status):
    return [row for row in rows_of(layer) if row["status"] == status]


@pytest.mark.parametrize("interpolation", [0, 1])
def test_a_seam_is_mended_and_reported(tmp_path, interpolation):
    control, log = small_seam(), Log()
    outputs = {"MODEL": str(tmp_path / "m.json"), "REPORT": str(tmp_path / "r.html")}
    result = run(
        "fit_transformation",
        log,
        **control_layers(control),
        **outputs,
        INTERPOLATION=interpolation,
        OUT_TRIANGLES="memory:",
    )
    assert (
        distances(read_model(result["MODEL"]).forward(control.source), control.target).max() < 1e-8
    )
    assert verdicts(result)["Seams"]["outcome"] == "warning" and log.warned("Seams", "P2")
    assert "would have folded" in Path(result["REPORT"]).read_text("utf-8")
    assert with_status(result["OUT_TRIANGLES"], "seam")
    assert not with_status(result["OUT_TRIANGLES"], "folded")


def test_a_fold_that_remains_is_drawn_and_no_model_is_written(tmp_path):
    outputs = {"MODEL": str(tmp_path / "m.json"), "REPORT": str(tmp_path / "r.html")}
    result = run(
        "fit_transformation", **control_layers(BLUNDER), **outputs, OUT_TRIANGLES="memory:"
    )
    assert verdicts(result)["Folds"]["outcome"] == "failed"
    assert result["MODEL"] is None and [path.name for path in tmp_path.iterdir()] == ["r.html"]
    folded = with_status(result["OUT_TRIANGLES"], "folded")
    assert folded
    assert all({"P10", "P11"} & {row["id_a"], row["id_b"], row["id_c"]} for row in folded)


def test_a_fold_stops_the_run_if_it_is_not_shown_or_an_older_model_would_remain(tmp_path):
    path = tmp_path / "m.json"
    with pytest.raises(QgsProcessingException, match="fold over"):
        run("fit_transformation", **control_layers(BLUNDER), MODEL=str(path))
    path.write_text("older")
    with pytest.raises(QgsProcessingException, match="fold over"):
        run(
            "fit_transformation",
            **control_layers(BLUNDER),
            MODEL=str(path),
            OUT_TRIANGLES="memory:",
        )
    assert path.read_text() == "older"


def test_only_a_fit_with_no_residual_model_flags_finland_s_regions(reference_data):
    folder = reference_data / "fit"
    files = {
        "SOURCE": str(folder / "finland_ykj.csv"),
        "TARGET": str(folder / "finland_etrs35fin.csv"),
    }
    alone, with_triangles = (
        run("fit_transformation", **files, INTERPOLATION=choice, OUT_POINTS="memory:")["OUT_POINTS"]
        for choice in (3, 0)
    )
    assert len(with_status(alone, "flagged")) == 47
    assert len(with_status(with_triangles, "flagged")) < 8


@pytest.mark.parametrize(
    ("size", "source_crs", "reproject", "advised"),
    [
        (40_000, "EPSG:3021", False, True),
        (40_000, "EPSG:3021", True, False),
        (1000, "EPSG:3021", False, False),
        (40_000, "", False, False),
    ],
)
def test_reprojection_is_advised_where_it_fits_much_better(size, source_crs, reproject, advised):
    new, log = scattered(2, size=size), Log()
    old = Transformer.from_crs(SWEREF, "EPSG:3021", always_xy=True).transform(*new.T[::-1])
    old = np.column_stack(old[::-1]) + np.random.default_rng(0).normal(0, 0.02, new.shape)
    run(
        "fit_transformation",
        log,
        **control_layers(named(old, new), source_crs),
        REPROJECT=reproject,
    )
    assert bool(log.warned("REPROJECT")) == advised


@pytest.mark.parametrize("seed", range(3))
def test_on_a_seam_the_recommendation_agrees_with_its_own_table(seed):
    control = seamed(seed, count=100, step=0.4, gap=0.3, groups=2)
    result = run("compare_methods", **control_layers(control), OUTPUT="memory:")
    errors = {row["method"]: row["cv_rms_mm"] for row in rows_of(result["OUTPUT"])}
    assert errors[result["RECOMMENDED"]] <= 1.25 * min(errors.values()) < errors["none"]


def test_the_fit_alone_is_not_recommended_because_better_methods_fold(tmp_path):
    places = scattered(0, 150, 10_000)
    places[-1] = places[20] + 0.1
    target = places + waves(places, 0.5)
    target[-1] = target[20]
    layers = control_layers(named(places, target))
    result = run("compare_methods", **layers, REPORT=str(tmp_path / "r.html"))
    report = Path(result["REPORT"]).read_text("utf-8")
    assert result["RECOMMENDED"] == "" and "smallest error" not in report
    assert "ruled out, since it folds at P20, P149" in report
