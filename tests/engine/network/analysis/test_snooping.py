import numpy as np
import pytest

from stomnat.engine.network import Settings, adjust
from stomnat.engine.network.analysis.snooping import Snooping, snoop
from stomnat.engine.progress import SILENT
from support.networks import GON, Field, triangle_network

SNOOPING = Settings(snooping=True)


def with_status(result, status):
    return set(np.flatnonzero(result.observations.status == status))


def one_adjustment_per_step(field, corners, limit=3.0):
    """Data snooping as the handbook words it."""
    order = []

    def size_of_w():
        for number, row in enumerate(field.rows):
            row["enabled"] = number not in order
        observations = adjust(field.network(corners, approximate=True)).observations
        return np.nan_to_num(np.abs(observations.w))

    while (size := size_of_w()).max() > limit:
        order.append(int(size.argmax()))
    for row in list(order):
        place = order.index(row)
        order.remove(row)
        if size_of_w()[row] > limit:
            order.insert(place, row)
    while (size := size_of_w()).max() > limit:
        order.append(int(size.argmax()))
    for row in field.rows:
        row["enabled"] = True
    return set(order)


def test_a_blunder_is_flagged_with_its_size_and_nothing_is_excluded_unasked():
    field, corners = triangle_network(4, noise=False)
    row = next(n for n, row in enumerate(field.rows) if row["type"] == "distance" and n > 40)
    field.rows[row]["value"] += 0.03
    result = adjust(field.network(corners))

    assert np.abs(result.observations.w).argmax() == row
    assert result.observations.error[row] == pytest.approx(0.03, rel=1e-3)
    assert not with_status(result, "excluded")
    assert {v.outcome for v in result.verdicts if v.check.startswith("Level III")} == {"failed"}


def test_an_excluded_observation_stays_with_its_misclosure_and_reason():
    field, corners = triangle_network(4, noise=False)
    field.rows[40]["value"] += 20 * field.rows[40]["u"]
    w = adjust(field.network(corners)).observations.w[40]
    result = adjust(field.network(corners), SNOOPING)

    assert with_status(result, "excluded") == {40}
    assert result.observations.v[40] == pytest.approx(-20 * field.rows[40]["u"], rel=1e-4)
    assert result.observations.w[40] == pytest.approx(w, rel=1e-3)
    assert "data snooping" in result.observations.note[40]
    assert field.largest_error(result) < 1e-6


@pytest.mark.parametrize("correlated", [False, True])
def test_snooping_excludes_what_one_adjustment_per_step_would(correlated):
    for seed in range(4):
        field, corners = triangle_network(4, seed)
        generator = np.random.default_rng(seed)
        for row in generator.choice(len(field.rows), 14, replace=False):
            field.rows[row]["value"] += generator.uniform(-25, 25) * field.rows[row]["u"]
        for a, b in zip(field.rows[::2], field.rows[1::2]) if correlated else ():
            field.covariances.append(
                {"obs_a": a["obs_id"], "obs_b": b["obs_id"], "cov": 0.4 * a["u"] * b["u"]}
            )
        expected = one_adjustment_per_step(field, corners)
        record = Snooping()
        snoop(adjust(field.network(corners))._solution, record, SNOOPING, SILENT)
        ambiguous = {row for one, twins in record.twins.items() for row in (one, *twins)}
        assert set(record.excluded) - ambiguous == expected - ambiguous, seed


def test_a_sound_observation_that_blunders_framed_is_reinstated():
    field = Field({"A": (0, 0, 0), "P": (9, 0, 1)})
    for count, u, error in ((1, 0.0003, 0), (3, 0.0015, 0.02), (8, 0.002, 0)):
        for _ in range(count):
            field.add("height_difference", "A", "P", u=u, error=error)
    assert np.abs(adjust(field.network("A")).observations.w).argmax() == 0

    result = adjust(field.network("A"), SNOOPING)

    assert with_status(result, "excluded") == {1, 2, 3}
    assert "reinstated" in result.observations.note[0]


@pytest.mark.parametrize("seed", range(10))
def test_a_wild_blunder_is_excluded_even_without_approximate_coordinates(seed):
    field, corners = triangle_network(4, seed, noise=False)
    row = int(np.random.default_rng(seed).integers(20, len(field.rows) - 20))
    wild = field.rows[row]
    wild["value"] += 1000 if wild["type"] == "distance" else (200 - 10 * seed) * GON
    result = adjust(field.network(corners), SNOOPING)
    assert with_status(result, "excluded") == {row}
    assert field.largest_error(result) < 1e-5


def levelling_line_with_a_blunder():
    field = Field({name: (number, 0, number) for number, name in enumerate("ABCJKLS")})
    for start, end in ("AK", "KL", "LJ", "BJ", "CJ", "JS"):
        field.add("height_difference", start, end, error=0.05 * (start == "K"))
    return field.network("ABC")


@pytest.mark.parametrize("snooping", [False, True])
def test_the_sections_of_one_levelling_line_are_reported_together(snooping):
    result = adjust(levelling_line_with_a_blunder(), Settings(snooping=snooping))
    assert result.suspects == (("1", "2", "3"),)
    assert "cannot be told apart from 1, 3" in result.observations.note[1]


def test_an_observation_that_nothing_checks_is_never_ok():
    observations = adjust(levelling_line_with_a_blunder()).observations
    assert (observations.status[5], observations.k[5]) == ("unchecked", 0)
    assert np.isnan([observations.w[5], observations.muf[5]]).all()


def test_without_redundancy_there_is_no_u0_and_the_uncertainties_are_a_priori():
    field = Field({"A": (0, 0, 0), "B": (9, 0, 1)}).sight("A", "B", ["height_difference"], u=0.003)
    result = adjust(field.network("A"), SNOOPING)
    assert (result.u0, result.dof, result.points.u_h[1]) == (None, 0, pytest.approx(0.003))
    assert "a priori" in result.verdicts[0].comment


@pytest.mark.parametrize(("noise", "outcome"), [(0.3, "warning"), (1, "passed"), (3, "failed")])
def test_u0_is_tested_on_both_sides(noise, outcome):
    field, corners = triangle_network(6)
    for row in field.rows:
        row["u"] /= noise
    assert adjust(field.network(corners)).verdicts[0].outcome == outcome
