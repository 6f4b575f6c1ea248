"""GDAL reports many write errors only to its error handler, and QGIS passes few of them on."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal


@contextmanager
def collecting(problems: list[str], warnings: list[str] | None = None) -> Iterator[None]:
    """Adds the errors that GDAL reports in this thread to `problems`, and its warnings."""

    def collect(severity: int, _: int, text: str) -> None:
        if severity >= gdal.CE_Failure:
            problems.append(text)
        elif severity == gdal.CE_Warning and warnings is not None and len(warnings) < 1000:
            warnings.append(text)

    gdal.PushErrorHandler(collect)
    try:
        yield
    except RuntimeError as error:
        problems.append(str(error))
    finally:
        gdal.PopErrorHandler()
