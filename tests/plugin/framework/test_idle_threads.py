"""A CRS that a task was the first to make still works when QGIS has stood idle."""

import pytest
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsTask,
)
from qgis.PyQt.QtCore import QThreadPool

from stomnat.plugin.provider import StomnatProvider
from support.panel_user import settle

# UTM zone 59 north, which no other test makes. Its central meridian is 171° east.
UNUSED = "EPSG:32659"


class MakingCrs(QgsTask):
    def __init__(self, made):
        super().__init__()
        self.made = made

    def run(self):
        self.made.append(QgsCoordinateReferenceSystem(UNUSED))
        return True


def test_a_crs_from_a_task_transforms_after_the_time_that_an_idle_thread_is_given():
    tasks, made = QgsApplication.taskManager(), []
    pool = tasks.threadPool() if hasattr(tasks, "threadPool") else QThreadPool.globalInstance()
    pool.setExpiryTimeout(20)
    assert StomnatProvider().load()
    task = MakingCrs(made)
    tasks.addTask(task)
    while not made:
        settle()
    settle(0.3)
    degrees = QgsCoordinateReferenceSystem("EPSG:4326")
    transform = QgsCoordinateTransform(made[0], degrees, QgsCoordinateTransformContext())
    assert tuple(transform.transform(500_000, 0)) == pytest.approx((171, 0), abs=1e-9)
