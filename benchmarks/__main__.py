"""python -m benchmarks [NAME]. Each benchmark runs in a process of its own."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import time
from pathlib import Path

from examples import qgis_session

_NETWORKS = ("geopackages", "from_file", "railway", "large", "reports")
_TRANSFORMATIONS = ("vertices", "buildings", "cells")
_PANEL = ("freeze",)
_FILES = ("jobxml",)


def loading() -> None:
    start = time.perf_counter()
    application = qgis_session.start()
    import stomnat.ui.menu  # noqa: F401

    count = len(application.processingRegistry().providerById("stomnat").algorithms())
    verdict = "MISSED" if "scipy" in sys.modules else "met"
    print(
        f"Starting QGIS with {count} algorithms: {time.perf_counter() - start:.2f} s; no scipy: "
        f"{verdict}"
    )


def run(name: str, folder: Path) -> None:
    from . import files, networks, panel, transformations

    module = networks if name in _NETWORKS else panel if name in _PANEL else transformations
    getattr(files if name in _FILES else module, name)(folder)


if __name__ == "__main__":
    if len(sys.argv) == 1:
        for each in ("loading", *_NETWORKS, *_FILES, *_PANEL, *_TRANSFORMATIONS):
            subprocess.run([sys.executable, "-m", "benchmarks", each], check=True)
    elif sys.argv[1] == "loading":
        loading()
    else:
        application = qgis_session.start()
        with tempfile.TemporaryDirectory() as scratch:
            run(sys.argv[1], Path(sys.argv[2] if len(sys.argv) > 2 else scratch))
