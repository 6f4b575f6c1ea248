"""Runs inside the QGIS desktop, started by tests/ui/test_desktop.py, and writes what it saw."""

import json
import sys
import tempfile
from pathlib import Path

import qgis.utils
from qgis.core import QgsApplication
from qgis.PyQt.QtWidgets import QAction, QDockWidget, QTextEdit, QWidget

from support.panel_user import User, delete_what_is_due, settle


def run_in_dialog():
    import processing

    town = Path(__file__).resolve().parents[2] / "examples" / "town"
    tables = {n.upper(): str(town / f"simulated_{n}.csv") for n in ("points", "observations")}
    dialog = processing.createAlgorithmDialog(
        "stomnat:adjust_network", {**tables, "CRS": "EPSG:3011", "GEOID_HEIGHT": 23}
    )
    dialog.show()
    dialog.runButton().click()
    while not dialog.results():
        settle(0.1)
    seen = dialog.findChild(QTextEdit, "txtLog").toPlainText(), dialog.results()["VERDICTS"]
    dialog.close()
    return seen


def reload_and_unload(window):
    canvas, user, seen = window.iface.mapCanvas(), window.user, {}

    def traces():
        delete_what_is_due()
        settle(0.1)
        return {
            "docks": len(window.main.findChildren(QDockWidget, "StomnatPanel")),
            "actions": len(window.main.findChildren(QAction, "StomnatAction")),
            "menus": [one.text() for one in window.iface.pluginMenu().actions()].count("Stomnat"),
            "on_map": sum("stomnat" in type(w).__module__ for w in canvas.findChildren(QWidget)),
            "bands": len(canvas.scene().items()) - items,
            "tool": "stomnat" in type(canvas.mapTool()).__module__,
            "folders": len(list(Path(tempfile.gettempdir()).glob("stomnat-*"))),
            "tasks": QgsApplication.taskManager().countActiveTasks(),
        }

    items = len(canvas.scene().items())
    seen["scipy_on_opening"] = "scipy" in sys.modules
    user.open_example()
    size = window.menu.dock.minimumSizeHint()
    seen["smallest"] = [size.width(), size.height()]
    seen["log"], seen["verdicts"] = run_in_dialog()
    window.panel.network.run()
    qgis.utils.reloadPlugin("stomnat")
    menu = qgis.utils.plugins["stomnat"].menu
    if not menu.dock.isVisible():
        menu.action.trigger()
    settle(0.1)
    user = User(menu.panel)
    user.wait()
    user.click_row(menu.panel.network.observations, 0)
    user.click(menu.panel.network.pick_button)
    seen["reloaded"], seen["rows"] = traces(), len(menu.panel.network.observations.rows.rows)
    menu.panel.network.run()
    qgis.utils.unloadPlugin("stomnat")
    seen["unloaded"] = traces()
    window.iface.newProject(False)
    settle(0.1)
    (window.folder / "seen.json").write_text(json.dumps(seen))
