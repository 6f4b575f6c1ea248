"""GDAL's settings, changed for a while."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal


@contextmanager
def configured(**options: str) -> Iterator[None]:
    """For this thread alone, unless GDAL is too old for that."""
    scope = "ThreadLocal" if hasattr(gdal, "GetThreadLocalConfigOption") else ""
    get, put = (getattr(gdal, f"{verb}{scope}ConfigOption") for verb in ("Get", "Set"))
    before = {name: get(name, None) for name in options}
    for name, value in options.items():
        put(name, value)
    try:
        yield
    finally:
        for name, old in before.items():
            put(name, old)
