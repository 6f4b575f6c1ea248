import numpy as np
import pytest
from qgis.core import QgsFeature, QgsFeatureRequest, QgsVectorLayer

from examples import make_old_map, old_map
from support.panel_layers import by_id, content_of, report_of
from support.panel_user import row_where, settle

MOVED = old_map.MOVED_POINT


def leave_out_moved_point(user, page):
    user.tick(page.points, row_where(page.points, id=MOVED))
    user.give_reason("The marker has been moved")
    user.wait()


def corners(layer):
    """North and east of each polygon's four corners."""
    rings = (list(one.geometry().vertices())[:4] for one in layer.getFeatures())
    return np.array([[(vertex.y(), vertex.x()) for vertex in ring] for ring in rings])


def test_the_bundled_old_map_is_the_simulated_one():
    for name, lines in make_old_map.tables().items():
        assert (make_old_map.FOLDER / name).read_text(encoding="utf-8").splitlines() == lines


def test_leaving_out_the_moved_point_changes_vectors_triangles_and_deformation(
    user, transformation, project
):
    page, layers = transformation, set(project.mapLayers())

    def worst_cell():
        return max(cell["rms"] for cell in page.layer("DEFORMATION").getFeatures())

    assert page.points.rows.rows[0]["id"] == MOVED
    triangles, deformation = page.layer("OUT_TRIANGLES").featureCount(), worst_cell()
    leave_out_moved_point(user, page)
    assert set(project.mapLayers()) == layers
    assert by_id(page.layer("OUT_RESIDUALS"))[MOVED]["status"] == "excluded"
    # A point inside the hull accounts for two triangles.
    assert page.layer("OUT_TRIANGLES").featureCount() == triangles - 2
    assert worst_cell() < deformation / 2
    assert "The marker has been moved" in report_of(page)


def test_the_table_and_the_map_select_each_other(user, transformation):
    old = old_map.simulate()
    north, east = old.sweref[old.ids.index("P12")]
    user.click(transformation.pick_button)
    user.click_map(east, north)
    assert transformation.points.selected()["id"] == "P12"
    user.click_row(transformation.points, row_where(transformation.points, id=MOVED))
    centre = user.canvas.extent().center()
    assert (centre.y(), centre.x()) == pytest.approx(old.sweref[old.ids.index(MOVED)], abs=0.01)


def test_a_compared_method_is_taken_into_use_and_the_comparison_goes_when_outdated(
    user, transformation
):
    page, comparison = transformation, transformation.comparison
    user.open_tab(comparison)
    user.click(comparison.compare)
    user.wait()
    # The simulated map is bent, so the fit alone must predict worst.
    assert [row["method"] for row in comparison.table.rows.rows][4:] == ["none"]
    user.click_row(comparison.table, 4)
    user.click(comparison.use)
    user.wait()
    assert page.method.currentText().startswith("None") and comparison.table.rows.rows
    assert max(cell["rms"] for cell in page.layer("DEFORMATION").getFeatures()) < 1e-8
    user.open_tab(page.points)
    leave_out_moved_point(user, page)
    assert not comparison.table.rows.rows


def test_ticked_layers_are_converted_and_protected_houses_keep_their_shape(
    user, transformation, project, tmp_path
):
    page, old = transformation, old_map.simulate()
    buildings = project.mapLayersByName("Buildings")[0]
    before = content_of(buildings)
    (tmp_path / "new_model.json").write_text("an earlier model")
    leave_out_moved_point(user, page)
    user.open_tab(page.conversion)
    user.choose(page.conversion.scope, "Only the ticked")
    # The parcels come ticked.
    user.tick(page.conversion.layers, 6, column=1)
    user.click(page.conversion.button)
    user.name_file(tmp_path / "new.gpkg")

    assert "new_2_model.json" in page.conversion.outcome.toPlainText()
    assert (tmp_path / "new_model.json").read_text() == "an earlier model"
    assert "The marker has been moved" in (tmp_path / "new_2_fit.html").read_text(encoding="utf-8")
    (converted,) = (node.layer() for node in project.layerTreeRoot().findGroup("new").findLayers())
    assert converted.crs().authid() == old_map.CRS and content_of(buildings) == before
    houses = corners(converted)
    # The control points have 40 mm of noise, and the map is bent by 200 mm.
    assert np.sqrt(np.mean((houses - old_map.true_position(old.buildings)) ** 2)) < 0.04
    diagonals = np.linalg.norm(houses[:, :2] - houses[:, 2:], axis=2)
    assert np.abs(diagonals[:, 0] - diagonals[:, 1]).max() < 1e-4


def test_a_failed_conversion_leaves_no_file(user, transformation, tmp_path):
    transformation.choices.protect[:] = [transformation.choices.layers["SOURCE"]]
    transformation.convert(str(tmp_path / "new.gpkg"))
    user.wait()
    assert "no lines or polygons" in transformation.notice.text()
    assert list(tmp_path.iterdir()) == []


def test_heights_are_fitted_from_one_table(panel, user, project):
    fields = "&".join(f"field={name}:double" for name in ("north", "east", "h", "target_h"))
    layer = QgsVectorLayer(f"None?field=id:string&{fields}", "Benchmarks", "memory")
    for number, (north, east) in enumerate([(0, 0), (0, 900), (800, 0), (900, 900), (400, 500)]):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([f"F{number}", north, east, 10, 10.25 + 0.01 * (number == 4)])
        layer.dataProvider().addFeature(feature)
    project.addMapLayer(layer)
    settle()
    page = panel.transformation
    user.open_job(page)
    user.choose(page.form.editors["SOURCE"], "Benchmarks")
    user.choose(page.fit, "Heights: Shift")
    user.run()
    assert page.points.rows.rows[0]["id"] == "F4"
    assert [row["v_mm"] for row in page.points.rows.rows] == pytest.approx([8, 2, 2, 2, 2])


def test_a_fit_that_folds_is_drawn_and_converts_nothing(user, transformation, project, tmp_path):
    page = transformation
    target = project.mapLayer(page.choices.layers["TARGET"])
    wrong = project.addMapLayer(target.materialize(QgsFeatureRequest()))
    first, second = list(wrong.getFeatures())[10:12]
    column = wrong.fields().indexOf("id")
    wrong.dataProvider().changeAttributeValues(
        {first.id(): {column: second["id"]}, second.id(): {column: first["id"]}}
    )
    page.choices.layers["TARGET"] = wrong.id()
    page.show_choices()
    page.decided()
    user.wait()
    assert "folded" in {one["status"] for one in page.layer("OUT_TRIANGLES").getFeatures()}
    page.convert(str(tmp_path / "new.gpkg"))
    user.wait()
    assert "No model is written" in page.notice.text()
    assert list(tmp_path.iterdir()) == []
