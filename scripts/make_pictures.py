"""Remakes the manual's pictures of the panel, by clicking through the walks in a real QGIS.

make_pictures.py [FOLDER] [--dark] [--language sv]. It needs xvfb and xauth.
"""

from __future__ import annotations

import argparse
import os
import shutil
import subprocess
import sys
import tempfile
import traceback
from pathlib import Path
from typing import Any, Callable

ROOT = Path(__file__).resolve().parent.parent
# A laptop's screen, less the title bar and the task bar.
WINDOW = (1366, 700)

_SETTINGS = """[PythonPlugins]
stomnat=true
[UI]
UITheme={theme}
[locale]
overrideFlag=true
userLocale={language}
[qgis]
checkVersion=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
"""
_START = """import sys
sys.path[:0] = {paths!r}
import make_pictures, {module}
make_pictures.when_started({module}.{function}, {folder!r})
"""


def run_in_qgis(
    walk: Path, function: str, folder: Path, dark: bool = False, language: str = "en"
) -> None:
    """Call a function of the file `walk` with a `Window`, in a QGIS with a new profile."""
    folder.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory() as scratch:
        profile = Path(scratch) / "profiles" / "default"
        (profile / "QGIS").mkdir(parents=True)
        settings = _SETTINGS.format(theme="Night Mapping" if dark else "default", language=language)
        (profile / "QGIS" / "QGIS3.ini").write_text(settings)
        (profile / "python" / "plugins").mkdir(parents=True)
        (profile / "python" / "plugins" / "stomnat").symlink_to(ROOT)
        paths = [str(path) for path in (walk.parent, ROOT / "scripts", ROOT / "tests")]
        start = Path(scratch) / "start.py"
        start.write_text(
            _START.format(paths=paths, module=walk.stem, function=function, folder=str(folder))
        )
        screen = ["xvfb-run", "-a", "-s", "-screen 0 1366x768x24", "timeout", "300"]
        qgis = ["qgis", "--nologo", "--noversioncheck", "--profiles-path", scratch]
        environment = {**os.environ, "QT_QPA_PLATFORM": "xcb", "PYTHONPATH": "", "TMPDIR": scratch}
        subprocess.run([*screen, *qgis, "--code", str(start)], env=environment, check=True)


def when_started(walk: Callable[[Window], None], folder: str) -> None:
    from qgis.PyQt.QtCore import QTimer

    def fail(*error: Any) -> None:
        traceback.print_exception(*error, file=sys.__stderr__)
        os._exit(1)

    def begin() -> None:
        sys.excepthook = fail
        walk(Window(Path(folder)))
        os._exit(0)

    QTimer.singleShot(1000, begin)


class Window:
    """QGIS as a new user meets it, with the panel opened from the toolbar."""

    def __init__(self, folder: Path) -> None:
        from qgis.PyQt.QtCore import Qt
        from qgis.PyQt.QtTest import QTest
        from qgis.PyQt.QtWidgets import QDockWidget
        from qgis.utils import iface, plugins

        from support.panel_user import User, settle

        self.folder, self.iface, self.main = folder, iface, iface.mainWindow()
        self.main.findChild(QDockWidget, "Browser").hide()
        self.main.setGeometry(0, 0, *WINDOW)
        iface.messageBar().clearWidgets()
        settle(0.3)
        self.menu = plugins["stomnat"].menu
        button = iface.pluginToolBar().widgetForAction(self.menu.action)
        QTest.mouseClick(button, Qt.MouseButton.LeftButton)
        settle(0.3)
        self.panel = self.menu.panel
        self.user = User(self.panel)

    def picture(self, name: str, widget: Any = None) -> None:
        from qgis.PyQt.QtCore import Qt
        from qgis.PyQt.QtGui import QImage

        from support.panel_user import settle

        settle(0.4)
        while self.iface.mapCanvas().isDrawing():
            settle(0.1)
        settle(0.3)
        image = (widget or self.main).grab().toImage()
        if widget is None:
            # Without the menus and toolbars, which are QGIS's own.
            top, bottom = self.main.centralWidget().y(), self.main.statusBar().y()
            image = image.copy(0, top, image.width(), bottom - top)
        flags = Qt.ImageConversionFlag.ThresholdDither | Qt.ImageConversionFlag.AvoidDither
        small = image.convertToFormat(QImage.Format.Format_Indexed8, _commonest(image), flags)
        if not small.save(str(self.folder / f"{name}.png"), "png", 0):
            raise OSError(f"Cannot write {name}.png")

    def click_point(self, page: Any, name: str) -> None:
        row = next(row for row in page.points.rows.rows if row["id"] == name)
        self.user.click_map(row["east"], row["north"])


def _commonest(image: Any) -> list[int]:
    """256 colours, which make the file a third of the size: common ones, kept well apart."""
    import numpy as np

    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), dtype=np.uint32)
    colours, counts = np.unique(pixels | 0xFF000000, return_counts=True)
    channels = colours.view(np.uint8).reshape(-1, 4).astype(float)
    chosen, distance = [], np.full(len(colours), 1e6)
    for _ in range(256):
        best = int(np.argmax(distance * np.sqrt(counts)))
        chosen.append(int(colours[best]))
        distance = np.minimum(distance, ((channels - channels[best]) ** 2).sum(axis=1))
    return chosen


def walk_job(window: Window) -> None:
    user, page = window.user, window.panel.network
    names = ("simulated_day.gsi", "simulated_known.csv")
    folder = tempfile.mkdtemp()
    user.drop(*(shutil.copy(ROOT / "examples" / "town" / name, folder) for name in names))
    user.name_file()
    user.choose(page.known.crs, "SWEREF99 18 00")
    window.picture("job-known")
    user.go_on()
    window.picture("job-checks", window.menu.dock)
    user.go_on()
    window.picture("job-finding")
    user.click_text(page.verdicts, page.result.opening[0].buttons[0][0].split()[0])
    user.give_reason("The field sketch shows S2 to the south")
    user.open_tab(page.form)
    user.type(page.form.editors["GEOID_HEIGHT"], "23")
    user.go_on()
    user.type(page.deliver.facts.editors["ASSIGNMENT"], "Simulated site")
    user.click(page.deliver.pdf_button)
    user.name_file()
    window.picture("job-deliver")
    window.iface.newProject(False)
    user.wait()


def walk_network(window: Window) -> None:
    from support.panel_user import RIGHT

    user, page = window.user, window.panel.network
    user.open_example()
    window.picture("panel")
    user.open_tab(page.form)
    window.picture("panel-network-input", window.menu.dock)
    user.open_tab(page.observations)
    user.click_row(page.observations, 0)
    window.picture("panel-network-row")
    user.tick(page.observations, 0)
    user.give_reason("The prism stood on the wrong bolt")
    user.run()
    window.picture("panel-network-excluded", window.menu.dock)

    user.choose(page.mode, page.mode.itemText(page.mode.findData("simulate")))
    user.run()
    window.panel.place.link.bring_into_view([page.layer("OUT_POINTS")], always=True)
    user.click(page.sight_button)
    for name in ("108", "101", "109"):
        window.click_point(page, name)
        user.wait()
    user.click(user.canvas.viewport(), button=RIGHT)
    window.picture("panel-planning")


def walk_transformation(window: Window) -> None:
    from support.panel_user import row_where

    user, page = window.user, window.panel.transformation
    user.open_job(page)
    user.run()
    window.picture("panel-fit")
    user.open_tab(page.points)
    user.tick(page.points, row_where(page.points, id="P29"))
    user.give_reason("The marker has been moved")
    user.wait()
    window.panel.place.link.bring_into_view([page.layer("OUT_POINTS")], always=True)
    user.open_tab(page.comparison)
    user.click(page.comparison.compare)
    user.wait()
    user.click(page.comparison.use)
    user.wait()
    window.picture("panel-methods")
    user.open_tab(page.conversion)
    user.click(page.conversion.preview)
    user.wait()
    user.click(page.conversion.button)
    user.name_file(Path(tempfile.mkdtemp()) / "new_map.qgz")
    window.panel.place.link.show(page.layer("OUT_POINTS"), page.points.rows.rows[0]["$id"], True)
    window.panel.place.link.clear()
    window.picture("panel-convert")


def walk_epochs(window: Window) -> None:
    user, page = window.user, window.panel.epochs
    # The transformation's control points would pass for reference points.
    control = window.panel.transformation.chosen("SOURCE")
    page.place.project.layerTreeRoot().findLayer(control).setItemVisibilityChecked(False)
    user.open_job(page)
    user.run()
    window.panel.place.link.bring_into_view([page.layer("OUT_DISPLACEMENTS")], always=True)
    window.picture("panel-epochs")


def walk(window: Window) -> None:
    walk_job(window)
    walk_network(window)
    walk_transformation(window)
    walk_epochs(window)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", nargs="?", type=Path, default=ROOT / "docs" / "images")
    parser.add_argument("--dark", action="store_true", help="use QGIS's dark theme")
    parser.add_argument("--language", default="en")
    given = parser.parse_args()
    run_in_qgis(
        Path(__file__).resolve(), "walk", given.folder.resolve(), given.dark, given.language
    )
