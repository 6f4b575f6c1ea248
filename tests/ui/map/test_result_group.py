import pytest
from qgis.core import QgsFeatureRequest

from stomnat.ui.tables.model import rows_of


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
