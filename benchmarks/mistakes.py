"""What it costs to look for mistakes, where there are none and where there are ten."""

from __future__ import annotations

import io
import subprocess
import sys
import tarfile
from pathlib import Path

from stomnat.engine.network import Settings, adjust

from .measuring import compare, seconds
from .simulator import lattice_network, with_mistakes

_ROOT = Path(__file__).resolve().parent.parent
# Release 0.1.0 looks for no causes.
_RELEASE = "462d11c"
_POINTS, _REPEATS = 10_000, 7
_TIMING = f"""
import timeit
from simulator import lattice_network
from stomnat.engine.network import adjust
network = lattice_network({_POINTS})
print(min(timeit.repeat(lambda: adjust(network), number=1, repeat={_REPEATS})))
"""


def mistakes(folder: Path) -> None:
    network = lattice_network(_POINTS)
    # Before and after the release's, since the machine's speed drifts.
    plain, released = seconds(lambda: adjust(network), _REPEATS), _released_time(folder)
    plain = min(plain, seconds(lambda: adjust(network), _REPEATS))
    if released is None:
        print(f"10,000 sound points: {plain:.2f} s; git cannot give release 0.1.0 to compare with")
    else:
        released = min(released, _released_time(folder) or released)
        compare("10,000 sound points, engine only", plain, "release 0.1.0", released, 1.3)

    (spoilt, planted), results = with_mistakes(network), []
    ours = seconds(lambda: results.append(adjust(spoilt, Settings(snooping=True))), 2)
    found = {(one.cause, point) for one in results[0].findings for point in one.point_ids}
    work = f"Naming {len(found.intersection(planted))} of {len(planted)} mixed mistakes in them"
    compare(work, ours, "one adjustment", plain, 10)


def _released_time(folder: Path) -> float | None:
    try:
        command = ["git", "archive", "--prefix=stomnat/", _RELEASE, "engine"]
        archive = subprocess.run(command, cwd=_ROOT, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        return None
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(folder)
    (folder / "stomnat" / "__init__.py").touch()
    (folder / "simulator.py").write_bytes((_ROOT / "benchmarks" / "simulator.py").read_bytes())
    command = [sys.executable, "-c", _TIMING]
    return float(subprocess.run(command, cwd=folder, capture_output=True, check=True).stdout)
