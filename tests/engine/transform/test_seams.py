import json

import numpy as np
import pytest
from scipy.spatial import Delaunay

from stomnat.engine import InputError
from stomnat.engine.transform import (
    FitMethod,
    fit_points,
    mend,
    read_model,
    write_model,
)
from stomnat.engine.transform.build import draft_model
from support.control_points import EXACT, ORIGIN, distances, distorted, model_of, named
from support.seams import SHAPES, along_the_hull, seamed, small_seam, swapped

TRIANGLES, NATURAL, SPLINE = EXACT
CASES = {
    "small": small_seam(),
    **{shape: seamed(0, shape, step=0.4, gap=0.3, groups=4) for shape in SHAPES},
    "a step of ten times the gap": seamed(0, step=2, groups=4),
    "clusters": seamed(2, "enclave", step=1, gap=0.3, groups=4, members=4),
    "hull": along_the_hull(0),
}


def rows(triangles):
    return set(map(frozenset, triangles.tolist()))


def areas(corners):
    return np.linalg.det(corners[:, 1:] - corners[:, :1]) / 2


def around_the_seam(draft):
    """Places in the changed triangles, and from a centimetre to 100 m from their corners."""
    random, corners = np.random.default_rng(0), draft.model.mesh.corners[draft.seam]
    inside = np.einsum("pk,tkc->tpc", random.dirichlet([1, 1, 1], 20), corners)
    near = corners.reshape(-1, 1, 2) + random.normal(size=(80, 2)) * np.logspace(-2, 2, 80)[:, None]
    places = np.vstack([inside.reshape(-1, 2), near.reshape(-1, 2)])
    return places[draft.model.distance_outside(places) == 0]


@pytest.mark.parametrize("interpolation", [TRIANGLES, NATURAL])
@pytest.mark.parametrize("case", CASES)
def test_a_mended_model_is_exact_does_not_fold_and_has_an_inverse(case, interpolation, tmp_path):
    control = CASES[case]
    plain = Delaunay(control.source - control.source[0]).simplices
    assert (areas(control.source[plain]) * areas(control.target[plain]) < 0).any()
    draft = draft_model(fit_points(control), interpolation)
    assert draft.steps and not draft.folded.any()
    # Reading also checks that the triangles use every point, and do not overlap.
    write_model(draft.model, tmp_path / "model.json")
    model = read_model(tmp_path / "model.json")
    version = json.loads((tmp_path / "model.json").read_text())["format_version"]
    assert version == (1 if interpolation is TRIANGLES else 2)

    triangles = model.mesh.triangles
    assert (areas(control.source[triangles]) * areas(control.target[triangles]) > 0).all()
    assert rows(triangles[~draft.seam]) <= rows(plain)
    assert distances(model.forward(control.source), control.target).max() < 1e-7
    tried = around_the_seam(draft)
    assert (model.forward(tried) == draft.model.forward(tried)).all()
    assert distances(model.inverse(model.forward(tried)), tried).max() < 1e-5


@pytest.mark.parametrize("case", ["small", "winding", "hull"])
def test_natural_neighbour_is_continuous_across_every_side_at_a_seam(case):
    model = model_of(CASES[case], NATURAL)
    start, end = model.mesh.points[model.mesh.sides.T]
    on = start + np.random.default_rng(0).uniform(0.05, 0.95, (len(start), 1)) * (end - start)
    for step in np.array([[1, 0], [0, 1], [-1, -1]]) * 1e-7:
        assert distances(model.forward(on + step), model.forward(on)).max() < 1e-4


def test_away_from_the_seam_natural_neighbour_is_unchanged():
    control = small_seam()
    same_fit = {"interpolation": NATURAL, "method": FitMethod.DIFFERENCES}
    without = model_of(control.subset(np.arange(len(control)) != 2), **same_fit)
    tried = np.random.default_rng(0).uniform(1100, 1500, (100, 2))
    assert (
        distances(model_of(control, **same_fit).forward(tried), without.forward(tried)).max() < 1e-9
    )


def test_one_flip_mends_the_small_seam_and_its_step_is_named():
    control = small_seam()
    model = model_of(control)
    assert len(rows(model.mesh.triangles) - rows(Delaunay(control.source).simplices)) == 2
    assert all(part in model.warnings[0] for part in ("P0", "P1", "P2", "(0.2"))


def test_natural_neighbour_is_mended_where_only_it_would_fold():
    drafts = [
        draft_model(fit_points(control), NATURAL)
        for control in (seamed(seed, count=60, step=0.3, gap=0.4, groups=2) for seed in range(12))
        if not model_of(control).warnings
    ]
    mended = [draft for draft in drafts if draft.steps]
    assert mended
    for draft in mended:
        tried = around_the_seam(draft)
        assert distances(draft.model.inverse(draft.model.forward(tried)), tried).max() < 1e-5


@pytest.mark.parametrize("method", [FitMethod.DIFFERENCES, FitMethod.AFFINE, FitMethod.POLYNOMIAL])
def test_a_seam_is_mended_after_any_fit(method):
    model = model_of(CASES["winding"], method=method)
    assert (areas(model.control.target[model.mesh.triangles]) > 0).all()


@pytest.mark.filterwarnings("ignore")
def test_the_solver_of_old_scipy_mends_too(monkeypatch):
    expected = rows(model_of(CASES["winding"]).mesh.triangles)
    monkeypatch.setattr(mend, "_SOLVER", {"method": "interior-point", "options": {"sparse": True}})
    assert rows(model_of(CASES["winding"]).mesh.triangles) == expected


@pytest.mark.parametrize("interpolation", [TRIANGLES, NATURAL])
def test_a_mesh_without_folds_stays_delaunay_s(interpolation):
    control = distorted(3, 200)
    model = model_of(control, interpolation)
    assert rows(model.mesh.triangles) == rows(Delaunay(control.source - ORIGIN).simplices)
    assert not model.warnings


@pytest.mark.parametrize("interpolation", EXACT)
@pytest.mark.parametrize("apart", [0.5, 3, 40])
@pytest.mark.parametrize("seed", range(3))
def test_a_point_swapped_with_its_eccentric_marker_is_not_mended(interpolation, apart, seed):
    control = distorted(seed, 60, noise=0.01)
    offset = apart * np.array([np.cos(seed), np.sin(seed)])
    control = named(
        *(np.vstack([one, one[20] + offset]) for one in (control.source, control.target))
    )
    with pytest.raises(InputError, match="fold over") as raised:
        model_of(swapped(control, 20, 60), interpolation)
    assert {"P20", "P60"} <= set(raised.value.ids)


def test_a_wrong_point_stays_folded_while_the_seam_is_mended():
    draft = draft_model(fit_points(swapped(small_seam(), 10, 11)), TRIANGLES)
    folded = draft.model.mesh.triangles[draft.folded]
    assert len(folded) and np.isin(folded, [10, 11]).any(axis=1).all()
    assert any("P2" in name.split("–") for name in draft.steps)


def test_an_edited_mesh_is_never_changed():
    control = small_seam()
    triangles = [control.named(row) for row in Delaunay(control.source).simplices]
    with pytest.raises(InputError, match="fold over"):
        model_of(control, triangles=triangles)


@pytest.mark.parametrize("interpolation", EXACT)
@pytest.mark.parametrize("apart", [0.02, 5])
def test_two_sources_with_one_target_are_refused(interpolation, apart):
    control = distorted(1)
    source = np.vstack([control.source, control.source[9] + apart])
    control = named(source, np.vstack([control.target, control.target[9]]))
    with pytest.raises(InputError, match="same target: P9 and P40"):
        model_of(control, interpolation)
    assert any("same target: P9 and P40" in warning for warning in fit_points(control).warnings)


def test_the_spline_is_refused_where_two_close_points_change_order():
    control = distorted(1, noise=0)
    source = np.vstack([control.source, control.source[9] + [0.1, 0]])
    with pytest.raises(InputError, match="fold over"):
        model_of(named(source, np.vstack([control.target, control.target[9] - [0.002, 0]])), SPLINE)
