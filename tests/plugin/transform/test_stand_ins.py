"""A model's own points give that model again."""

import numpy as np
import pytest

from stomnat.plugin.transform.stand_ins import stand_ins
from stomnat.plugin.transform.systems import open_model
from support.control_points import named
from support.layers import run
from support.transformation_layers import CONTROL, control_layers

HEIGHTS = np.linspace(10, 60, len(CONTROL.ids))
IN_3D = named(
    np.column_stack([CONTROL.source, HEIGHTS]), np.column_stack([CONTROL.target, HEIGHTS * 1.01])
)


@pytest.mark.parametrize(
    ("algorithm", "control", "settings"),
    [
        ("fit_transformation", CONTROL, {"INTERPOLATION": 1, "EXCLUDE": "P7: moved"}),
        ("fit_transformation", CONTROL, {"REPROJECT": True, "SOURCE_CRS": "EPSG:3008"}),
        ("fit_transformation", CONTROL, {"TRIM_SLIVERS": True}),
        ("fit_transformation", IN_3D, {"FIT": 7, "INTERPOLATION": 3}),
        ("fit_heights", IN_3D, {}),
    ],
)
def test_the_fit_from_the_stand_ins_moves_points_as_the_first(
    algorithm, control, settings, tmp_path
):
    first = run(algorithm, **control_layers(control), **settings, MODEL=str(tmp_path / "a.json"))
    layers, ids = stand_ins(first["MODEL"])
    if "TRIM_SLIVERS" not in settings:
        del layers["MESH"]
    again = run(algorithm, **{**settings, **layers}, MODEL=str(tmp_path / "b.json"))
    old, new = (open_model(one["MODEL"], pytest.fail) for one in (first, again))
    places = (IN_3D.source[1:] + IN_3D.source[:-1]) / 2
    assert new.forward(places) == pytest.approx(old.forward(places), abs=1e-6, rel=0)
    assert ids == set(control.ids) and new.systems == old.systems
