import math

import pytest

from stomnat.engine import InputError
from stomnat.engine.network import Correction, Network, Observations, Points, apply_corrections


@pytest.fixture
def network():
    observations = Observations(
        ["direction", "direction", "slope_distance", "direction"],
        list("AAAB"),
        list("BCCC"),
        [0.1, 4.0, 50.0, 1.0],
        hi=[1.5, 1.5, 1.5, 1.6],
    )
    return Network(Points(), observations)


def corrected(network, *arguments):
    return apply_corrections(network, [Correction(*arguments)]).observations


def test_each_action_changes_the_named_rows_of_a_copy(network):
    assert list(corrected(network, "swap", ["1", "2"], ["B", "C"]).to_id) == list("CBCC")
    assert list(corrected(network, "rename", ["2", "3"], ["C", "D"]).to_id) == list("BDDC")
    assert corrected(network, "turn", "2", "A").value[:2] == pytest.approx([0.1, 4 - math.pi])
    assert list(corrected(network, "new_set", "2", "A").set_id) == ["", "*", "", ""]
    assert corrected(network, "height", "3", "A", -0.1).hi == pytest.approx([1.5, 1.5, 1.4, 1.6])
    assert corrected(network, "height", "3", "C", 2.0).ht[2] == 2.0
    assert list(network.observations.to_id) == list("BCCC")


def test_a_renamed_station_keeps_its_own_orientation(network):
    table = corrected(network, "rename", "4", ["B", "A"])
    assert (table.from_id[3], table.set_id[3] != table.set_id[0]) == ("A", True)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("turn", "9", "A"), "there is no 9"),
        (("turn", "4", "A"), "does not apply to 4"),
        (("turn", "3", "A"), "does not apply to 3"),
        (("rename", "1", ["C", "D"]), "does not apply to 1"),
        (("swap", "1", ["B", "B"]), "needs obs_ids and 2"),
        (("height", "3", "A"), "has a change"),
        (("mend", "3", "A"), "action is one of"),
    ],
)
def test_a_correction_that_does_not_fit_its_rows_is_refused(network, arguments, message):
    with pytest.raises(InputError, match=message):
        corrected(network, *arguments)


def test_a_correction_survives_as_text():
    correction = Correction("rename", ("1: a", "ö"), ('2"', "B,7"), reason="By the field notes")
    assert Correction.from_json(correction.to_json()) == correction
    with pytest.raises(InputError, match="not a correction"):
        Correction.from_json('{"action": "turn", "rows": [1]}')
