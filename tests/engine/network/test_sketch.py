import numpy as np
import pytest
from scipy.spatial.distance import pdist

from stomnat.engine.network.sketch import sketch_positions


def sketch(count, sections, given=None):
    positions = np.full((count, 2), np.nan)
    for row, place in (given or {}).items():
        positions[row] = place
    return sketch_positions(range(count), positions, *zip(*sections))


def lengths_drawn(drawn, sections):
    return np.array([np.hypot(*(drawn[a] - drawn[b])) for a, b, _ in sections])


def chain(rows, length):
    return [(a, b, length) for a, b in zip(rows, rows[1:])]


def test_a_loop_is_drawn_open_with_its_lengths_and_the_same_every_time():
    sections = [(n, (n + 1) % 12, 40 + 10 * (n % 3)) for n in range(12)]
    drawn = sketch(12, sections)
    assert lengths_drawn(drawn, sections) == pytest.approx([s[2] for s in sections], rel=0.1)
    radii = np.hypot(*(drawn - drawn.mean(axis=0)).T)
    assert radii == pytest.approx(600 / (2 * np.pi), rel=0.15)
    assert np.array_equal(drawn, sketch(12, sections))


@pytest.mark.parametrize("length", [100, 130, 400, np.nan])
def test_a_line_between_given_points_bends_to_keep_its_length(length):
    given = {0: (6_580_000.123, 150_000.456), 10: (6_580_600.123, 150_800.456)}
    sections = chain(range(11), length)
    drawn = sketch(11, sections, given)
    assert drawn[[0, 10]].tolist() == [list(place) for place in given.values()]
    assert lengths_drawn(drawn, sections) == pytest.approx(np.nan_to_num(length, nan=120), rel=0.1)


@pytest.mark.parametrize("mirror", [1, -1])
def test_a_grid_with_its_corners_given_comes_near_its_true_shape(mirror):
    true = np.array([(100.0 * n, 100.0 * e * mirror) for n in range(9) for e in range(9)])
    sections = [(a, b, 100) for a in range(81) for b in range(a) if pdist(true[[a, b]]) == 100]
    drawn = sketch(81, sections, {row: true[row] for row in (0, 8, 72, 80)})
    assert np.hypot(*(drawn - true).T).max() < 100


@pytest.mark.parametrize("given", [None, {0: (5.0, 7.0)}])
def test_side_shots_and_separate_pieces_do_not_hide_each_other(given):
    star = [(0, n, 50) for n in range(1, 9)]
    drawn = sketch(16, [*star, *chain([9, 10, 11, 12], 50), *chain([13, 14, 15], 0)], given)
    assert pdist(drawn).min() > 10


def test_only_the_ends_of_sections_are_sketched():
    sections = [(0, 1, 30), (1, 0, 50), (1, 1, 5), (2, "elsewhere", 5)]
    drawn = sketch(4, sections)
    assert np.isnan(drawn[2:]).all()
    assert pdist(drawn[:2]) == pytest.approx(40)
    assert np.isnan(sketch_positions(["A"], [[np.nan, np.nan]], [], [], [])).all()


def test_given_points_in_one_place_are_no_obstacle():
    sections = chain(range(6), np.nan)
    drawn = sketch(6, sections, {0: (1.0, 1.0), 5: (1.0, 1.0)})
    assert pdist(drawn[:5]).min() > 10
