"""The panel on a wide table with a title and an inch mark, as Swedish Excel saves it."""

import pytest
from qgis.core import QgsVectorLayer

from support.layers import make_layer
from support.panel_user import row_where

PLACES = {"A": (0, 0), "B": (300, 0), "C": (0, 400), "Ö": (300, 400)}
TABLE = """Simulerad mätning;;;;
Station;Objekt;Riktning;Längd;Kommentar
A;B;0;300,001;Rör 2"
;C;100;400;
;Ö;59,0334;500,002;Rör 1"
B;A;200;300;
;C;140,9666;500;
;Ö;100;399,999;
"""


@pytest.fixture
def page(panel, project, tmp_path):
    (tmp_path / "a.csv").write_text(TABLE, "cp1252")
    rows = [
        {"id": name, "role": "fixed" if name in "AB" else "new", "wkt": f"Point({east} {north})"}
        for name, (north, east) in PLACES.items()
    ]
    panel.network.choices.layers.update(
        POINTS=project.addMapLayer(make_layer(rows, "Point")).id(),
        OBSERVATIONS=project.addMapLayer(QgsVectorLayer(str(tmp_path / "a.csv"), "a")).id(),
    )
    panel.network.start_afresh()
    return panel.network


def test_a_reading_of_a_wide_file_can_be_excluded(user, page):
    user.run()
    # Twelve readings, for two new points and two orientations.
    assert page.result.step.values["DOF"] == 6
    user.open_tab(page.observations)
    user.tick(
        page.observations, row_where(page.observations, type="distance", to_id="Ö", from_id="B")
    )
    user.dialog().reason.setText("Fel prisma")
    user.answer()
    user.wait()
    user.run()
    assert page.result.step.values["DOF"] == 5


def test_a_clicked_sight_joins_the_readings_of_a_wide_file(user, page):
    user.choose(page.mode, "Simulate")
    user.run()
    page._add_sight("C", "Ö")
    user.wait()
    # The two new directions each bring an orientation, so only the distance counts.
    assert page.result.step.values["DOF"] == 7
