"""Benchmarks of reading instrument files."""

from __future__ import annotations

import math
import time
from pathlib import Path

from qgis.core import QgsProject

from examples.qgis_session import run_and_load
from stomnat.engine.formats import read_survey

from .measuring import compare, peak_gigabytes

_SIGHTS_PER_STATION = 200
_SIGHT = """\
<PointRecord ID="p{number}" TimeStamp="2020-05-04T10:00:00">
  <Name>Ś{number}</Name><Code>PP</Code><Method>DirectReading</Method><Deleted>false</Deleted>
  <Circle>
    <HorizontalCircle>{direction:.8f}</HorizontalCircle><VerticalCircle>90</VerticalCircle>
    <EDMDistance>{distance:.5f}</EDMDistance><Face>Face1</Face>
  </Circle>
  <StationID>s{station}</StationID><TargetID>t</TargetID>
  <ComputedGrid>
    <North>{north:.5f}</North><East>{east:.5f}</East><Elevation>0</Elevation>
  </ComputedGrid>
</PointRecord>
"""
_STATION = """\
<PointRecord><Name>S{station}</Name><Grid><North>{station}</North><East>0</East></Grid></PointRecord>
<StationRecord ID="s{station}">
  <StationName>S{station}</StationName><TheodoliteHeight>1.5</TheodoliteHeight>
</StationRecord>
"""


def _simulated_job(path: Path, size: int) -> Path:
    """Its records are half as long as a controller's, and a letter makes its text twice as wide."""
    with path.open("w", encoding="utf-8", newline="\r\n") as file:
        file.write('<JOBFile><FieldBook><TargetRecord ID="t"><TargetHeight>1.5</TargetHeight>')
        file.write("</TargetRecord>\n")
        station = 0
        while file.tell() < size:
            file.write(_STATION.format(station=station))
            for turn in range(_SIGHTS_PER_STATION):
                direction, distance = turn * 1.7, 20 + turn / 2
                file.write(
                    _SIGHT.format(
                        number=station * _SIGHTS_PER_STATION + turn,
                        station=station,
                        direction=direction,
                        distance=distance,
                        north=station + distance * math.cos(math.radians(direction)),
                        east=distance * math.sin(math.radians(direction)),
                    )
                )
            station += 1
        file.write("</FieldBook></JOBFile>\n")
    return path


def _processor_seconds(path: Path) -> float:
    start = time.process_time()
    read_survey(path)
    return time.process_time() - start


def jobxml(folder: Path) -> None:
    path = _simulated_job(folder / "large.jxl", 100_000_000)
    sinks = {name: str(folder / f"{name}.gpkg") for name in ("POINTS", "OBSERVATIONS")}
    run_and_load("import_survey", {"INPUT": str(path), **sinks}, QgsProject())
    compare("100 MB of JobXML to GeoPackage, peak", peak_gigabytes(), "the limit", 1.0, 1, "GB")
    small = _processor_seconds(_simulated_job(folder / "small.jxl", 10_000_000))
    compare("Reading it", _processor_seconds(path), "a tenth of it", small, 12)
