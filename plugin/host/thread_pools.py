"""Keeps the threads that QGIS runs tasks in from ending."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QThreadPool

_NEVER = -1


def keep_threads() -> None:
    """A CRS loses its definition when the thread that first made it ends, after 30 idle seconds.

    Every copy still calls itself valid, but is written as no CRS and transforms nothing. The
    copies outlive the plugin, so this is never undone.
    """
    QThreadPool.globalInstance().setExpiryTimeout(_NEVER)
    tasks = QgsApplication.taskManager()
    # Newer versions of QGIS give tasks a pool of their own.
    if hasattr(tasks, "threadPool"):
        tasks.threadPool().setExpiryTimeout(_NEVER)
