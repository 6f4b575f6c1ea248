"""Makes the checkout importable as `stomnat`, and finds the reference data."""

import gc
import importlib.util
import os
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
# The tests read English, whatever the machine speaks.
os.environ.update(LC_ALL="C.UTF-8", LANGUAGE="en")

_spec = importlib.util.spec_from_file_location("stomnat", ROOT / "__init__.py")
sys.modules["stomnat"] = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(sys.modules["stomnat"])


@pytest.fixture(scope="session")
def reference_data():
    """The folder of public data with independent answers, which lies beside the checkout."""
    folder = ROOT.parent / "shared" / "data"
    if not folder.is_dir():
        reason = "the reference data in ../shared/data is absent"
        if os.environ.get("CI") == "true":
            pytest.fail(reason)
        pytest.skip(reason)
    return folder


@pytest.fixture(scope="session", autouse=True)
def provider(qgis_app, qgis_canvas):
    # pytest-qgis's hidden canvas draws the project in threads, which crash when a test clears it.
    qgis_canvas.setRenderFlag(False)
    plugin = sys.modules["stomnat"].classFactory(None)
    plugin.initProcessing()
    yield
    plugin.unload()
    close_layers()


def close_layers():
    """A layer that outlives QGIS, as in a kept traceback, closes a file that GDAL has freed."""
    from qgis.core import QgsMapLayer
    from qgis.PyQt import sip

    gc.collect()
    for one in gc.get_objects():
        if issubclass(type(one), QgsMapLayer) and not sip.isdeleted(one) and sip.ispyowned(one):
            sip.delete(one)
