from dataclasses import replace

import numpy as np
import pytest

from stomnat.engine.formats.gama.reader import read_gama
from stomnat.engine.network import adjust
from support.reference_networks import all_networks, assert_agrees


def without_approximate_coordinates(network):
    points = network.points
    blank = {
        name: np.where(role == "new", np.nan, getattr(points, name))
        for name, role in (("north", points.role), ("east", points.role), ("h", points.h_role))
    }
    return replace(network, points=replace(points, **blank))


@pytest.mark.parametrize("prepare", [lambda network: network, without_approximate_coordinates])
def test_all_reference_networks_agree_with_gnu_gama(reference_data, prepare):
    for path in all_networks(reference_data):
        result = adjust(prepare(read_gama(path).network))
        p = result.points
        keys = ("north", "east", "h", "semi_major", "semi_minor")
        points = {
            name: dict(zip(keys, row)) for name, *row in zip(p.id, p.north, p.east, p.h, p.a, p.b)
        }
        assert_agrees(path, result.dof, result.u0, points, result.observations.k)
