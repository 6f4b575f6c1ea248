"""Result layers as files and on the map."""

import pytest
from qgis.core import (
    QgsMapSettings,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRectangle,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from examples.qgis_session import run_and_load
from stomnat.plugin.styles.exaggeration import exaggeration_of, set_exaggeration
from support.layers import rows_of, run
from support.maps import rendered
from support.network_layers import SINKS, layers_of
from support.networks import triangle_network


@pytest.fixture
def inputs():
    return layers_of(*triangle_network(3))


def inked_pixels(layer):
    settings = QgsMapSettings()
    settings.setLayers([layer])
    settings.setOutputSize(QSize(200, 200))
    settings.setExtent(QgsRectangle(-200, -200, 800, 800))
    image = rendered(settings).renderedImage()
    return sum(image.pixel(x, y) != 0xFFFFFFFF for x in range(200) for y in range(200))


def test_the_layers_load_styled_in_one_named_group_per_run(inputs, tmp_path):
    project = QgsProject()
    for _ in range(2):
        result = run_and_load(
            "adjust_network",
            inputs | SINKS | {"OUT_OBSERVATIONS": tmp_path / f"o{_}.gpkg"},
            project,
        )
    groups = project.layerTreeRoot().children()

    assert [group.name() for group in groups] == ["Adjustment: input (2)", "Adjustment: input"]
    names = [node.name() for node in groups[0].children()]
    assert names == ["Residual vectors", "Adjusted points", "Ellipses", "Observations"]
    assert result["OUT_POINTS"].labelsEnabled()
    manager = result["OUT_OBSERVATIONS"].styleManager()
    assert (manager.currentStyle(), sorted(manager.styles())) == ("By w", ["By k", "By w"])
    manager.setCurrentStyle("By k")
    assert result["OUT_OBSERVATIONS"].renderer().rootRule().children()[0].label() == "k 0.5 or more"


@pytest.mark.parametrize("one_file", [False, True])
def test_a_geopackage_reopens_styled_also_when_it_is_written_again(inputs, tmp_path, one_file):
    folder = tmp_path / "Mätning på ön"
    folder.mkdir()
    table = "ogr:dbname='{}' table=\"{}\" (geom)"
    sinks = {
        n: table.format(folder / "all.gpkg", n) if one_file else str(folder / f"{n}.gpkg")
        for n in SINKS
    }
    run("adjust_network", **inputs, **sinks, EXAGGERATION=5)
    result = run("adjust_network", **inputs, **sinks)
    points, ellipses, observations, vectors = (QgsVectorLayer(result[name]) for name in SINKS)

    assert points.labelsEnabled()
    assert not points.crs().isGeographic()
    assert int(points.customProperty("stomnat/format")) == 1
    assert sorted(observations.listStylesInDatabase()[2][:2]) == ["By k", "By w"]
    assert observations.renderer().rootRule().children()[0].label() == "|w| below 1"
    factor = exaggeration_of(ellipses)
    assert min(factor, exaggeration_of(vectors)) >= 10_000
    assert (
        f"×{factor:,.0f}".replace(",", " ") in ellipses.renderer().rootRule().children()[0].label()
    )
    for layer in (ellipses, vectors):
        enlarged = inked_pixels(layer)
        set_exaggeration(layer, 1)
        assert enlarged > 5 * inked_pixels(layer) + 100


def test_a_cancel_at_any_stage_leaves_existing_files_as_they_were(inputs, tmp_path):
    outputs = {name: tmp_path / f"{name}.gpkg" for name in SINKS} | {"REPORT": tmp_path / "r.html"}
    for path in outputs.values():
        path.write_text("earlier")
    for stage in (1, 30, 81, 90, 100):
        feedback = QgsProcessingFeedback()
        feedback.progressChanged.connect(lambda done, f=feedback, s=stage: done >= s and f.cancel())
        assert (
            run("adjust_network", feedback, **inputs, **{k: str(v) for k, v in outputs.items()})
            == {}
        )
        assert [path.read_text() for path in tmp_path.iterdir()] == ["earlier"] * 5


def test_one_output_that_cannot_be_written_stops_them_all(inputs, tmp_path):
    (tmp_path / "file").write_text("")
    with pytest.raises(QgsProcessingException, match="Cannot write"):
        run(
            "adjust_network",
            **inputs,
            OUT_POINTS=str(tmp_path / "p.gpkg"),
            REPORT=str(tmp_path / "file" / "r.html"),
        )
    assert [path.name for path in tmp_path.iterdir()] == ["file"]


def test_an_output_never_replaces_an_input_or_another_output(inputs, tmp_path):
    path = tmp_path / "points.gpkg"
    context, options = (
        QgsProject.instance().transformContext(),
        QgsVectorFileWriter.SaveVectorOptions(),
    )
    QgsVectorFileWriter.writeAsVectorFormatV3(inputs["POINTS"], str(path), context, options)
    before = [row["geometry"].asWkt() for row in rows_of(str(path))]

    with pytest.raises(QgsProcessingException, match="would overwrite the input 'Points'"):
        run("adjust_network", **inputs | {"POINTS": str(path)}, OUT_POINTS=str(path))
    with pytest.raises(QgsProcessingException, match="would overwrite the output"):
        run("adjust_network", **inputs, OUT_POINTS=str(path), OUT_ELLIPSES=str(path))
    assert [row["geometry"].asWkt() for row in rows_of(str(path))] == before
