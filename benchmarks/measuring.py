"""Times work and prints a figure beside its baseline."""

from __future__ import annotations

import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable
from unittest.mock import patch

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback


def run(name: str, parameters: dict[str, Any]) -> dict[str, Any]:
    """Run an algorithm, and load nothing."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById(f"stomnat:{name}")
    return algorithm.run(parameters, QgsProcessingContext(), QgsProcessingFeedback(), {}, False)[0]


def seconds(work: Callable[[], object], repeats: int = 3) -> float:
    """The best of a few runs, which is the one least disturbed by the rest of the machine."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return min(times)


def seconds_in_turn(works: Sequence[Callable[[], object]], repeats: int = 5) -> list[float]:
    """The best of each. Taking turns, they meet the same slow spells of a shared machine."""
    rounds = [[seconds(work, 1) for work in works] for _ in range(repeats)]
    return [min(times) for times in zip(*rounds)]


@contextmanager
def time_in(owner: type, name: str) -> Iterator[list[float]]:
    """The seconds of each call of a method, while the block lasts."""
    method, times = getattr(owner, name), []

    def timed(*arguments: Any) -> Any:
        start = time.perf_counter()
        result = method(*arguments)
        times.append(time.perf_counter() - start)
        return result

    with patch.object(owner, name, timed):
        yield times


def peak_gigabytes() -> float:
    """Of this program alone; getrusage would count what its parent held when it was started."""
    return int(Path("/proc/self/status").read_text().split("VmHWM:")[1].split()[0]) * 1024 / 1e9


def compare(
    work: str, ours: float, baseline_name: str, baseline: float, most: float, unit: str = "s"
) -> None:
    """`most` is the target for ours over the baseline."""
    ratio = ours / baseline
    verdict = "met" if ratio <= most else "MISSED"
    print(
        f"{work}: {ours:.2f} {unit}; {baseline_name}: {baseline:.2f} {unit}; ratio {ratio:.2f}, "
        f"target {most:g}: {verdict}",
        flush=True,
    )
