import numpy as np
import pytest
from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsLayoutExporter,
    QgsProject,
    QgsRendererCategory,
)

from examples import make_town
from examples.qgis_session import run_and_load
from stomnat.engine import InputError
from stomnat.plugin.layout import add_print_layout
from stomnat.plugin.styles import palette
from stomnat.plugin.styles.exaggeration import exaggerated, set_exaggeration
from stomnat.plugin.styles.symbols import line, marker, set_rules
from support.layers import make_layer
from support.maps import coloured, pixels_of
from support.network_layers import SINKS
from support.stored import copy_of, result_layers

PIXELS_PER_MM = 5


@pytest.fixture
def project():
    project = QgsProject()
    project.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    yield project
    project.clear()


def page_of(layout):
    return pixels_of(QgsLayoutExporter(layout).renderPageToImage(0, dpi=25.4 * PIXELS_PER_MM))


def legend_rows(layout):
    model = layout.itemById("legend").model()
    nodes = (one for node in model.rootGroup().findLayers() for one in model.layerLegendNodes(node))
    return [" ".join(one.evaluateLabel().replace("\u2060", "").split()) for one in nodes]


def dots(project, width, height, crs="EPSG:3011", names=("a", "b")):
    places = zip(names, np.linspace(0, 1, len(names)))
    rows = [
        {"id": name, "wkt": f"Point ({1.5e5 + t * width} {6.58e6 + t * height})"}
        for name, t in places
    ]
    layer = make_layer(rows, "Point", crs)
    classes = [QgsRendererCategory(name, marker("circle", palette.BLUE, 2), name) for name in names]
    layer.setRenderer(QgsCategorizedSymbolRenderer("id", classes))
    return project.addMapLayer(layer)


@pytest.mark.parametrize("crs", ["EPSG:3011", ""])
@pytest.mark.parametrize(
    ("size", "paper", "page", "scale"),
    [
        ((1700, 300), "A4", (297, 210), 10_000),
        ((0, 1100), "A4", (210, 297), 5000),
        ((1200, 300), "A3", (420, 297), 4000),
    ],
)
def test_the_page_lies_as_the_data_does_at_a_round_scale(project, crs, size, paper, page, scale):
    layout = add_print_layout(project, [dots(project, *size, crs)], "Net", paper)
    sheet = layout.pageCollection().page(0).pageSize()
    assert (sheet.width(), sheet.height()) == page
    assert layout.itemById("map").scale() == pytest.approx(scale)
    assert layout.itemById("scale").currentText() == f"Scale 1:{scale:,} on {paper}".replace(
        ",", " "
    )
    assert (layout.itemById("north arrow") is not None) == bool(crs)


@pytest.mark.parametrize("crs", ["EPSG:3011", ""])
def test_a_vector_is_as_long_as_its_bar_also_after_the_slider_is_moved(project, crs):
    vector = make_layer(
        [{"id": "v", "wkt": "LineString (150500 6580100, 150500.01 6580100)"}], "LineString", crs
    )
    set_rules(vector, [("Displacement", "", exaggerated(line(palette.PURPLE, 1)))])
    set_exaggeration(vector, 20_000)
    layout = add_print_layout(
        project, [project.addMapLayer(vector), dots(project, 1700, 300, crs)], "Net"
    )
    set_exaggeration(vector, 500)
    assert layout.itemById("caption of vectors").text().split() == [
        "Vectors:",
        "10",
        "mm,",
        "drawn",
        "×20",
        "000",
    ]

    def cut(name):
        box = layout.itemById(name).sceneBoundingRect().getCoords()
        left, top, right, bottom = (round(PIXELS_PER_MM * one) for one in box)
        return page_of(layout)[top:bottom, left:right]

    # 10 mm × 20 000 at 1:10 000 is 20 mm, and so is the scale bar's 200 m.
    drawn = coloured(cut("map"), palette.PURPLE).sum(axis=1).max()
    bars = [
        (cut(name).sum(axis=-1) < 500).sum(axis=1).max() for name in ("bar of vectors", "scale bar")
    ]
    assert np.array([drawn, *bars]) / PIXELS_PER_MM == pytest.approx(20, abs=0.5)


@pytest.mark.parametrize("language", ["en", "sv"])
def test_the_legend_of_a_network_has_only_the_classes_in_use(project, language):
    town = {
        name: str(make_town.FOLDER / f"simulated_{name.lower()}.csv")
        for name in ("POINTS", "OBSERVATIONS")
    }
    run_and_load(
        "adjust_network", {**town, **SINKS, "CRS": make_town.CRS, "GEOID_HEIGHT": 23}, project
    )
    layout = add_print_layout(
        project, project.layerTreeRoot().checkedLayers(), "Town", language=language
    )
    rows = set(legend_rows(layout))
    assert {"Fixed", "New", "|w| above 3"} <= rows and not {"Weighted", "Excluded"} & rows
    assert all(layout.itemById(f"bar of {kind}") for kind in ("ellipses", "vectors"))
    assert (
        layout.itemById("scale").currentText().startswith({"en": "Scale", "sv": "Skala"}[language])
    )


@pytest.mark.parametrize("count", [3, 25, 400])
def test_long_texts_and_many_classes_stay_in_their_boxes(project, count):
    names = [f"{number} {'a long class ' * 3}{'W' * 40}" for number in range(count)]
    layer = dots(project, 1700, 300, names=names)
    layout = add_print_layout(
        project, [layer], "A long title " * 80, facts=[("Remarks", "words " * 900)]
    )
    ink = page_of(layout).sum(axis=-1) < 700
    margin = 9 * PIXELS_PER_MM
    assert ink.sum() == ink[margin:-margin, margin:-margin].sum()
    assert (
        layout.itemById("legend").sceneBoundingRect().bottom() <= layout.itemById("scale").pos().y()
    )
    note = layout.itemById("left out")
    assert len(legend_rows(layout)) + (int(note.text().split()[2]) if note else 0) == count
    assert count > 3 or note is None


def test_the_users_text_stays_text(project):
    text = "[% 6*7 %] $CURRENT_DATE"
    layer = dots(project, 100, 100, names=(text, "b"))
    layout = add_print_layout(project, [layer], text, facts=[(text, text)])
    for name in ("title", "facts"):
        assert text in " ".join(layout.itemById(name).currentText().replace("\u2060", "").split())
    assert text in legend_rows(layout)


def test_a_sketch_says_so_and_has_neither_scale_nor_north(project):
    sections = [
        {"type": "dh", "from_id": a, "to_id": b, "value": 0.001, "u": 1.0}
        for a, b in ("AB", "BC", "CA")
    ]
    given = {"POINTS": make_layer([{"id": "A", "role": "fixed", "h": 1.0}]), "CRS": "EPSG:3011"}
    run_and_load(
        "adjust_network", {**given, "OBSERVATIONS": make_layer(sections), **SINKS}, project
    )
    layout = add_print_layout(project, project.layerTreeRoot().checkedLayers(), "Levelling")
    assert layout.itemById("sketch").text().startswith("Sketch")
    assert not any(map(layout.itemById, ("scale", "scale bar", "north arrow", "facts")))


def test_results_stored_by_a_release_get_a_layout_that_is_saved_with_the_project(project, tmp_path):
    layers = project.addMapLayers(
        list(result_layers(copy_of("0.1.0", tmp_path)[0] / "results.gpkg").values())
    )
    first, second = (add_print_layout(project, layers, "Old") for _ in range(2))
    rows = legend_rows(first)
    assert first.name() != second.name() and "Fixed" in rows and first.itemById("bar of vectors")
    assert project.write(str(tmp_path / "p.qgz")) and project.read(str(tmp_path / "p.qgz"))
    assert legend_rows(project.layoutManager().layoutByName("Old (A4)")) == rows


def test_nothing_to_draw_and_an_unknown_paper_are_refused(project):
    with pytest.raises(InputError, match="anything to draw"):
        add_print_layout(
            project, [make_layer([{"id": "a"}], "Point"), make_layer([{"id": "a"}])], "Net"
        )
    with pytest.raises(InputError, match="A4 or A3"):
        add_print_layout(project, [dots(project, 1, 1)], "Net", "A5")
    assert not project.layoutManager().layouts()
