import numpy as np
import pytest

from stomnat.engine.transform import FitMethod, fit_points
from support.control_points import ORIGIN, distorted, named, reference_points
from support.seams import SHAPES, SIZE, waves


def field(seed, count=300, blunder=0.1, step=0.0):
    """Distortion of 0.2 m and noise of 5 mm. The first five points are wrong."""
    random = np.random.default_rng(seed)
    places, angles = random.uniform(0, SIZE, (count, 2)), random.uniform(0, 7, 5)
    shifts = waves(places) + random.normal(0, 0.005, places.shape)
    shifts[SHAPES["winding"](places) > 0] += step
    shifts[:5] += blunder * np.column_stack([np.cos(angles), np.sin(angles)])
    return named(ORIGIN + places, ORIGIN + places + shifts)


@pytest.mark.parametrize(("blunder", "step"), [(0.1, 0), (100, 0), (0.15, 0.3)])
def test_blunders_are_flagged_and_distortion_is_not(blunder, step):
    fits = [fit_points(field(seed, 300, blunder, step), allow_distortion=True) for seed in range(8)]
    flagged = np.array([fit.flagged for fit in fits])
    assert flagged[:, :5].mean() >= 0.9
    assert flagged[:, 5:].mean() < (0.01 if step else 0.002)


def test_automatic_exclusion_takes_the_blunders_alone():
    fit = fit_points(field(1), snoop=True, allow_distortion=True)
    assert set(fit.excluded) == {"P0", "P1", "P2", "P3", "P4"}
    assert (fit.t[:5] > fit.t_limit).all() and not fit.flagged.any()


@pytest.mark.parametrize("control", [field(0, 29), distorted(0, 200)], ids=["few", "undistorted"])
def test_hmk_s_test_remains_where_it_holds(control):
    fit = fit_points(control, allow_distortion=True)
    assert not fit.by_neighbours and (fit.t == fit_points(control).t).all()


def test_points_along_one_line_are_tested():
    places = np.outer(np.arange(60), [100, 50])
    shifts = waves(places) + np.random.default_rng(0).normal(0, 0.003, places.shape)
    shifts[30] += 0.06
    fit = fit_points(named(places, places + shifts), allow_distortion=True)
    assert np.flatnonzero(fit.flagged).tolist() == [30]


@pytest.mark.parametrize(
    ("files", "method", "blunder"),
    [
        (("finland_ykj", "finland_etrs35fin"), FitMethod.HELMERT, [0.5, 0]),
        (("finland_n60", "finland_n2000"), FitMethod.HEIGHT_SHIFT, [0, 0, 0.1]),
    ],
)
def test_few_finnish_points_are_flagged_but_a_planted_one_is(
    reference_data, files, method, blunder
):
    control = reference_points(reference_data, *files)
    assert fit_points(control, method).flagged.sum() >= 30
    assert fit_points(control, method, allow_distortion=True).flagged.mean() < 0.01
    target = control.target + np.outer(np.arange(len(control)) == 200, blunder)
    assert fit_points(named(control.source, target), method, allow_distortion=True).flagged[200]
