"""What only newer versions of QGIS can put in a project."""

import pytest
from qgis import core
from qgis.core import Qgis, QgsGeometry, QgsRectangle

from support.layers import run
from support.town_project import NEW, at, named, save_town, to_new, town_model, wkt

pytestmark = pytest.mark.skipif(Qgis.versionInt() < 34000, reason="these came with QGIS 3.40")


def test_boxes_of_text_callouts_and_profiles_follow(project, tmp_path):
    old = save_town(tmp_path / "old")
    project.read(str(old))
    line = QgsGeometry.fromWkt(wkt("LineString", (5, 5), (90, 9)))
    box = core.QgsAnnotationRectangleTextItem("Park", QgsRectangle(*at(10, 10), *at(90, 50)))
    box.setCalloutAnchor(QgsGeometry.fromWkt(wkt("Point", (5, 5))))
    box_id = named(project, "Notes").addItem(box)
    layout = project.layoutManager().layoutByName("Sheet")
    profile = core.QgsLayoutItemElevationProfile(layout)
    profile.setId("profile")
    profile.setCrs(project.crs())
    profile.setProfileCurve(line.constGet().clone())
    layout.addLayoutItem(profile)
    files = {"MODEL": town_model(tmp_path), "OUTPUT": str(tmp_path / "new.qgz")}
    assert project.read(run("transform_project", **files)["OUTPUT"])

    box = named(project, "Notes").item(box_id)
    profile = project.layoutManager().layoutByName("Sheet").itemById("profile")
    found = (
        box.bounds().center(),
        box.calloutAnchor().asPoint(),
        profile.profileCurve().endPoint(),
    )
    expected = pytest.approx(to_new([at(50, 30), at(5, 5), at(90, 9)]), abs=1e-6, rel=0)
    assert [[one.x(), one.y()] for one in found] == expected
    assert box.bounds().width() == pytest.approx(80) and profile.crs().authid() == NEW
