import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.deformation import compare_methods
from stomnat.engine.transform import (
    ControlPoints,
    FitMethod,
    Interpolation,
    build_model,
    fit_points,
)
from support.control_points import ORIGIN, distorted, lattice, named, queries, scattered
from support.seams import small_seam


def waves(points):
    north, east = (points - ORIGIN).T / 500
    return points + 0.2 * np.column_stack([np.sin(north) * np.cos(east), np.cos(north + east)])


@pytest.mark.parametrize(
    "method",
    [FitMethod.HELMERT, FitMethod.DIFFERENCES, FitMethod.POLYNOMIAL, FitMethod.HEIGHT_PLANE],
)
def test_the_errors_are_those_of_really_leaving_each_point_out(method):
    plane = distorted(1, 22)
    heights = np.random.default_rng(1).normal(0.3, 0.02, (22, 1))
    control = named(np.hstack([plane.source, 0 * heights]), np.hstack([plane.target, heights]))
    comparison = compare_methods(fit_points(control, method), radius=300)
    columns = slice(2, 3) if method.is_height else slice(0, 2)
    for index, name in enumerate(control.ids):
        without = fit_points(control, method, excluded={name: "left out"})
        for result in comparison.results:
            model = build_model(without, result.interpolation, radius=300)
            error = model.forward(control.source[[index]])[0] - control.target[index]
            assert result.errors[index] == pytest.approx(error[columns], abs=1e-6)


def test_hull_points_are_counted_apart():
    comparison = compare_methods(fit_points(distorted(2)))
    assert np.flatnonzero(comparison.on_hull).tolist() == [0, 1, 2, 3]
    for result in comparison.results:
        assert result.rms == pytest.approx(np.sqrt((result.errors[4:] ** 2).sum() / 36))
        assert result.hull_largest == np.linalg.norm(result.errors[:4], axis=1).max()


def test_a_smooth_field_recommends_the_spline_and_pure_noise_the_bare_fit():
    source = scattered(3, 120)
    smooth = compare_methods(fit_points(named(source, waves(source))))
    assert smooth.recommended.interpolation is Interpolation.THIN_PLATE_SPLINE
    assert compare_methods(fit_points(distorted(3, 120))).recommended.interpolation is (
        Interpolation.NONE
    )


def test_prediction_finds_a_bad_point_that_the_fit_hides():
    source = ORIGIN + lattice(12, 12, 180) + np.random.default_rng(4).uniform(-30, 30, (144, 2))
    target = waves(source)
    target[65] += [0.08, 0]
    fit = fit_points(named(source, target))
    comparison = compare_methods(fit)
    assert fit.status[65] == "ok"
    assert np.argmax(comparison.recommended.distances * ~comparison.on_hull) == 65


def test_check_points_are_predicted_by_the_whole_model():
    source, tried = scattered(5), queries(5, 30, -200, 2200)
    fit = fit_points(named(source, waves(source)))
    check = ControlPoints(range(30), tried, waves(tried))
    comparison = compare_methods(fit, check)
    inside = ((tried >= ORIGIN) & (tried <= ORIGIN + 2000)).all(axis=1)
    assert (comparison.on_hull == ~inside).all()
    expected = build_model(fit).forward(tried) - check.target
    assert comparison.results[0].errors == pytest.approx(expected)
    with pytest.raises(InputError, match="cannot be control points too: P0"):
        compare_methods(fit, named(tried[:1], tried[:1]))


def test_three_points_give_no_recommendation():
    source = scattered(1)[:3]
    comparison = compare_methods(fit_points(named(source, waves(source))))
    assert comparison.recommended is None
    assert all(np.isnan(result.rms) for result in comparison.results)


def test_a_mended_seam_rules_out_only_the_spline():
    comparison = compare_methods(fit_points(small_seam()))
    assert [one.interpolation for one in comparison.results if one.folds] == [
        Interpolation.THIN_PLATE_SPLINE
    ]
    assert comparison.recommended.interpolation is not Interpolation.NONE
