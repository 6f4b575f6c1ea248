import pytest
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtTest import QTest

from examples import make_town
from examples.qgis_session import run_and_load
from stomnat.plugin.styles.exaggeration import exaggeration_of
from support.panel_user import settle

TOWN = {
    "POINTS": str(make_town.FOLDER / "simulated_points.csv"),
    "OBSERVATIONS": str(make_town.FOLDER / "simulated_observations.csv"),
    "CRS": make_town.CRS,
    "GEOID_HEIGHT": make_town.GEOID_HEIGHT,
}


def bar_in_map_units(panel, kind="Ellipses"):
    """The bar's length on the map, and the length that it claims to stand for there."""
    [(pixels, text)] = [bar for bar in panel.exaggeration.bar.bars if bar[1].startswith(kind)]
    length, unit, factor = text.split(": ")[1].replace(", drawn ×", " ").split(" ", 2)
    claimed = float(length) * {"mm": 0.001, "m": 1}[unit] * float(factor.replace(" ", ""))
    return pixels * panel.place.link.canvas.mapUnitsPerPixel(), claimed


def test_ellipses_and_vectors_have_a_slider_each_and_bars_that_follow_the_map(panel, user, network):
    layers = [network.layer(name) for name in ("OUT_ELLIPSES", "OUT_RESIDUALS")]
    for one, steps in ((panel.exaggeration.ellipses, 11), (panel.exaggeration.vectors, 13)):
        QTest.keyClick(one.slider, Qt.Key.Key_Home)
        for _ in range(steps):
            QTest.keyClick(one.slider, Qt.Key.Key_Right)
    assert [exaggeration_of(layer) for layer in layers] == [5000, 20_000]
    user.run()
    assert [exaggeration_of(layer) for layer in layers] == [5000, 20_000]
    user.canvas.zoomByFactor(0.37)
    settle()
    for kind in ("Ellipses", "Vectors"):
        drawn, claimed = bar_in_map_units(panel, kind)
        assert drawn == pytest.approx(claimed)

    user.canvas.setDestinationCrs(QgsCoordinateReferenceSystem("EPSG:3857"))
    settle()
    drawn, claimed = bar_in_map_units(panel)
    # At 59.3° north, Web Mercator draws a metre 1.96 units long.
    assert drawn / claimed == pytest.approx(1.96, abs=0.01)


def test_results_from_the_toolbox_and_from_a_geopackage_follow_the_slider(panel, project, tmp_path):
    assert not panel.exaggeration.vectors.slider.isEnabled()
    outputs = {"OUT_ELLIPSES": "memory:", "OUT_RESIDUALS": tmp_path / "vectors.gpkg"}
    results = run_and_load("adjust_network", {**TOWN, **outputs, "EXAGGERATION": 300}, project)
    project.removeMapLayer(results["OUT_RESIDUALS"].id())
    reopened = project.addMapLayer(QgsVectorLayer(str(tmp_path / "vectors.gpkg"), "Vectors"))
    settle()
    for one in (panel.exaggeration.ellipses, panel.exaggeration.vectors):
        assert one.factor.text() == "×300"
        QTest.keyClick(one.slider, Qt.Key.Key_Right)
    assert [exaggeration_of(one) for one in (results["OUT_ELLIPSES"], reopened)] == [500, 500]


def test_layers_with_different_factors_get_a_bar_each(panel, network, project):
    run_and_load(
        "adjust_network", {**TOWN, "OUT_ELLIPSES": "memory:", "EXAGGERATION": 300}, project
    )
    settle()
    assert len(panel.exaggeration.bar.bars) == 3
    assert panel.exaggeration.ellipses.factor.text() == "mixed"
    panel.hide()
    settle()
    assert not panel.exaggeration.bar.isVisible()
