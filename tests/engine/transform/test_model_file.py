import json

import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.transform import (
    FitMethod,
    Interpolation,
    Systems,
    build_model,
    fit_points,
    read_model,
    write_model,
)
from support.control_points import distorted, model_of, named, queries


def with_heights(points, seed):
    return np.column_stack([points, np.random.default_rng(seed).normal(30, 0.05, len(points))])


@pytest.fixture
def path(tmp_path):
    fit = fit_points(distorted(1), excluded={"P7": 'Rubbad "1987" <å>'})
    write_model(build_model(fit, systems=Systems("", "EPSG:3011")), tmp_path / "model.json")
    return tmp_path / "model.json"


@pytest.mark.parametrize("method", list(FitMethod))
@pytest.mark.parametrize("interpolation", list(Interpolation))
def test_a_model_read_back_gives_the_same_bits(tmp_path, method, interpolation):
    plane = distorted(2)
    control = named(
        with_heights(plane.source, 1), with_heights(plane.target, 1) + np.array([0, 0, 0.4])
    )
    if method is FitMethod.SPATIAL:
        interpolation = Interpolation.NONE
    model = model_of(control, interpolation, method)
    write_model(model, tmp_path / "model.json")
    tried = with_heights(queries(2, low=-200, high=2200), 3)
    assert (read_model(tmp_path / "model.json").forward(tried) == model.forward(tried)).all()


def test_the_file_holds_its_version_systems_points_and_exclusions(path):
    content = json.loads(path.read_text("utf-8"))
    assert (content["file_type"], content["format_version"]) == ("stomnat_model", 1)
    assert (content["source_crs"], content["target_crs"]) == (None, "EPSG:3011")
    assert content["control_points"][0][:3] == ["P0", 6_580_000, 150_000]
    assert [(one.id, one.reason) for one in read_model(path).excluded] == [
        ("P7", 'Rubbad "1987" <å>')
    ]


def test_a_version_1_file_written_by_hand_is_read(tmp_path):
    (tmp_path / "old.json").write_text("""{
      "file_type": "stomnat_model", "format_version": 1,
      "source_crs": null, "target_crs": "EPSG:3011", "reprojection": null,
      "fit": {"method": "helmert", "centre": [0, 0], "image": [1000, 2000],
              "matrix": [[0, -1], [1, 0]]},
      "statistics": {}, "excluded": [],
      "control_columns": ["id", "source_north", "source_east", "target_north", "target_east"],
      "control_points": [["A", 0, 0, 1000, 2000], ["B", 100, 0, 1000.2, 2100],
                         ["C", 0, 100, 900, 2000]],
      "residual_model": {"method": "triangles", "triangles": [[0, 1, 2]]},
      "protected_shapes": null}""")
    moved = read_model(tmp_path / "old.json").forward([[25, 10]])
    assert moved[0] == pytest.approx([990.05, 2025], abs=1e-10)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_saving_it_again_in_an_editor_does_no_harm(path, encoding):
    expected = read_model(path).forward(queries(1))
    text = json.dumps(json.loads(path.read_text("utf-8")), sort_keys=True, ensure_ascii=False)
    path.write_bytes(text.replace("6580000.0,", "6580000,\r\n").encode(encoding))
    assert (read_model(path).forward(queries(1)) == expected).all()


@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda text: text[: len(text) // 2], r"damaged.*line \d+"),
        (lambda text: "", "damaged"),
        (lambda text: "[1, 2]", "neither a Stomnat model nor"),
        (lambda text: text.replace("6580000.0", "6580000.1", 1), "checksum"),
        (lambda text: text.replace('"format_version": 1', '"format_version": 3'), "newer Stomnat"),
        (lambda text: text.replace('"fit"', '"excluded"'), "stands twice"),
    ],
)
def test_a_damaged_file_is_refused_with_its_name_and_the_cause(path, damage, cause):
    path.write_text(damage(path.read_text("utf-8")), "utf-8")
    with pytest.raises(InputError, match=rf"model\.json.*{cause}"):
        read_model(path)


@pytest.mark.parametrize(
    ("place", "value", "cause"),
    [
        (("control_points", 2, 1), "x", "row 3"),
        (("control_points", 2, 1), float("nan"), "not a number"),
        (("control_points", 9, 3), 6_590_000, "fold over.*P10"),
        (("control_points", 2, 0), "P1", "Duplicate ids.*P1"),
        (("residual_model", "triangles", 0, 0), 99, "99 is not one of"),
        (("residual_model", "method"), "kriging", "kriging"),
        (("fit", "matrix"), [[1, 0]], "too few or too many"),
        (("fit",), {}, "'method' is missing"),
        (("excluded",), 5, "damaged"),
    ],
)
def test_damage_is_found_without_the_checksum_too(path, place, value, cause):
    entry = content = json.loads(path.read_text("utf-8"))
    del content["checksum"]
    for key in place[:-1]:
        entry = entry[key]
    entry[place[-1]] = value
    path.write_text(json.dumps(content))
    with pytest.raises(InputError, match=cause):
        read_model(path)


def test_a_model_that_reprojects_refuses_to_run_without_proj():
    model = model_of(distorted(1), systems=Systems("EPSG:3021", "EPSG:3011", "+proj=noop"))
    with pytest.raises(InputError, match="projector"):
        model.forward(queries(1))
