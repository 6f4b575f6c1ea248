import pytest
from qgis.core import QgsFeatureRequest

from stomnat.ui.tables.model import rows_of
from support.layers import make_layer, run
from support.network_layers import layers_of
from support.networks import triangle_network


@pytest.mark.parametrize("indexed", [False, True])
def test_after_a_second_run_each_row_of_the_table_is_its_feature_on_the_map(user, network, indexed):
    layer = network.layer("OUT_OBSERVATIONS")
    if indexed:
        layer.dataProvider().deleteFeatures(list(range(1, 100)))
        layer.dataProvider().createSpatialIndex()
    user.tick(network.observations, 0)
    user.give_reason("The worst")
    user.run()

    assert network.layer("OUT_OBSERVATIONS") is layer
    shown = sorted(network.observations.rows.rows, key=lambda row: row["$id"])
    assert shown == rows_of(layer) and [row["status"] for row in shown].count("excluded") == 1
    assert len(list(layer.getFeatures(QgsFeatureRequest(layer.extent())))) == 213
    assert layer.renderer().rootRule().children()[0].label() == "|w| below 1"


def test_a_style_is_kept_until_the_data_outgrows_it(panel, network):
    def rerun(**changes):
        given = {**layers_of(*triangle_network()), **changes}
        fresh = run("adjust_network", **given, OUT_POINTS="memory:")["OUT_POINTS"]
        network.group.update(network.choices, {"OUT_POINTS": fresh}, "adjust_network", False)
        return network.layer("OUT_POINTS")

    rerun().setLabelsEnabled(False)
    assert not rerun().labelsEnabled()
    sections = [{"type": "dh", "from_id": "A", "to_id": "B", "value": 1.0, "u": 1.0}]
    points = make_layer([{"id": "A", "role": "fixed", "h": 1.0}])
    layer = rerun(POINTS=points, OBSERVATIONS=make_layer(sections))
    assert layer.labelsEnabled() and layer.name() == "Adjusted points (sketch)"
    assert rerun().name() == "Adjusted points"
