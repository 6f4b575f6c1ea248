import numpy as np
import pytest
from qgis.core import QgsVectorLayer

from examples.make_town import MOVED
from stomnat.plugin.styles.exaggeration import exaggeration_of
from support.epochs import RIM, SITES, measured
from support.jobs import add, field_file, known_file
from support.panel_user import row_where, settle


@pytest.fixture
def page(panel, user):
    user.open_job(panel.epochs)
    user.open_example()
    return panel.epochs


def having(page, field, value):
    return {row["id"] for row in page.points.rows.rows if row[field] == value}


def test_the_example_shows_the_corner_that_moved_and_the_first_epochs_mistake(page):
    assert page.current_tab() is page.points
    assert having(page, "status", "moved") == set(MOVED)
    assert having(page, "in_datum", True) == {"101", "106", "116", "125"}
    for row in page.points.rows.rows[:3]:
        truth = 1000 * np.array(MOVED[row["id"]])
        assert [row["d_n_mm"], row["d_e_mm"]] == pytest.approx(truth, abs=row["a_mm"])
    assert "First epoch: A gross error" in page.verdicts.toPlainText()


def test_a_tick_chooses_a_reference_point_and_is_kept_in_the_project(page, user, project, tmp_path):
    for name in ("101", "103"):
        user.tick(page.points, row_where(page.points, id=name))
        user.give_reason("Seen on the site")
        user.wait()
    project.write(str(tmp_path / "town.qgz"))
    project.read(str(tmp_path / "town.qgz"))
    user.wait()
    user.wait()
    assert having(page, "in_datum", True) == {"103", "106", "116", "125"}
    user.tick(page.points, row_where(page.points, id="101"))
    user.wait()
    assert "101" in having(page, "in_datum", True)


def test_one_slider_moves_vectors_and_ellipses_and_they_are_saved_so(page, panel, user, tmp_path):
    panel.exaggeration.vectors.slider.setValue(9)
    settle()
    assert {exaggeration_of(page.layer(one)) for one in ("OUT_VECTORS", "OUT_ELLIPSES")} == {1000}
    page.save_button.menu().actions()[2].trigger()
    user.name_file(tmp_path / "moved.gpkg")
    saved = QgsVectorLayer(f"{tmp_path / 'moved.gpkg'}|layername=epochs_ellipses")
    assert (saved.featureCount(), exaggeration_of(saved)) == (30, 1000)


def test_two_jobs_are_chosen_as_files_and_a_later_change_of_one_is_noticed(panel, user, tmp_path):
    page, plan = panel.epochs, SITES["plane"]().plan
    user.open_job(page)
    user.run()
    assert "two jobs" in page.notice.text()
    for seed, (name, button) in enumerate(page.job_buttons.items()):
        field = measured(plan, seed + 1, {"P3": np.array([0.1 * seed, 0, 0])})
        known = known_file(tmp_path / "known.csv", plan, RIM)
        add(tmp_path / f"{name}.gpkg", field_file(tmp_path / f"{name}.csv", field), CONTROL=known)
        user.click(button)
        user.name_file(tmp_path / f"{name}.gpkg")
    user.run()
    assert having(page, "status", "moved") == {"P3"}
    user.tick(page.points, row_where(page.points, id="P1"))
    user.give_reason("By the road")
    user.wait()
    assert having(page, "in_datum", True) == set(RIM) - {"P1", "P3"}
    assert not page.outdated.text()
    user.open_job(panel.network)
    add(tmp_path / "JOB_2.gpkg", field_file(tmp_path / "more.csv", measured(plan, 3)))
    user.open_job(page)
    assert "Run again" in page.outdated.text()
