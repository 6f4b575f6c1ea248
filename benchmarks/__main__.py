"""python -m benchmarks [NAME]. Each benchmark runs in a process of its own."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import time
from importlib import import_module
from itertools import chain
from pathlib import Path

from examples import qgis_session

_BENCHMARKS = {
    "networks": ("geopackages", "from_file", "railway", "large", "reports"),
    "mistakes": ("mistakes",),
    "epochs": ("epochs",),
    "panel": ("freeze",),
    "transformations": ("vertices", "buildings", "cells"),
    "rasters": ("megapixels",),
    "files": ("jobxml",),
}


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
    # A conversion runs in a process of its own, and is no benchmark by itself.
    parts = {**_BENCHMARKS, "transformations": (*_BENCHMARKS["transformations"], "convert")}
    module = next(module for module, names in parts.items() if name in names)
    getattr(import_module(f".{module}", __package__), name)(folder)


if __name__ == "__main__":
    if len(sys.argv) == 1:
        for each in ("loading", *chain(*_BENCHMARKS.values())):
            subprocess.run([sys.executable, "-m", "benchmarks", each], check=True)
    elif sys.argv[1] == "loading":
        loading()
    else:
        application = qgis_session.start()
        with tempfile.TemporaryDirectory() as scratch:
            run(sys.argv[1], Path(sys.argv[2] if len(sys.argv) > 2 else scratch))
