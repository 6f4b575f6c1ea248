"""A relation that PROJ runs, with the grid files that it needs."""

from __future__ import annotations

import atexit
import hashlib
import re
import shutil
import tempfile
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Callable

import numpy as np

from ..errors import InputError
from ..files import StagedFile, new_folder
from ..messages import tr
from ..units import MM
from .arrays import lattice, length, times
from .functions import Affine
from .relation import Relation

KINDS = {
    "grid": tr("Grid"),
    "seven_parameters": tr("Seven parameters"),
    "direct_projection": tr("Direct projection"),
    "pipeline": tr("PROJ pipeline"),
}
# Only a value is quoted. Elsewhere the mark is for seconds of arc.
_WORD = re.compile(r'(?:="[^"]*"|\S)+')
_FILE = re.compile(r'\+(\w*grids|file)=("[^"]*"|\S*)')
# These bring in files of the computer's own, some of them only if they happen to be there.
_ELSEWHERE = re.compile(r"\+((init|model)=\S*|datum=(NAD27|potsdam))", re.IGNORECASE)
_OPPOSITE = {"+omit_fwd": "+omit_inv", "+omit_inv": "+omit_fwd"}


def steps_of(text: str) -> list[str]:
    """The steps of a pipeline or a single operation, each with the pipeline's common words."""
    parts: list[list[str]] = [[]]
    for word in _WORD.findall(re.sub(r"\s*=\s*", "=", text)):
        word = "+" + word.lstrip("+")
        if word == "+step":
            parts.append([])
        elif word not in ("+", "+proj=pipeline"):
            parts[-1].append(word)
    common = [word for word in parts[0] if word != "+inv"]
    steps = [" ".join(step + common) for step in parts[1:] or [[]]]
    if not all("+proj=" in step for step in steps):
        raise InputError(tr("This is not a PROJ pipeline: each step needs a +proj=."))
    return inverted(steps) if "+inv" in parts[0] else steps


def inverted(steps: list[str]) -> list[str]:
    turned = []
    for words in map(_WORD.findall, reversed(steps)):
        rest = [_OPPOSITE.get(word, word) for word in words if word != "+inv"]
        turned.append(" ".join(rest if "+inv" in words else ["+inv", *rest]))
    return turned


def pipeline_text(steps: Iterable[str]) -> str:
    return " +step ".join(["+proj=pipeline", *steps])


def with_files(text: str, rename: Callable[[str], str]) -> str:
    """The pipeline with a new name for each file that it reads."""
    if found := _ELSEWHERE.search(text):
        raise InputError(
            tr("The pipeline must state its own numbers, and not use {word}.", word=found[0])
        )

    def renamed(match: re.Match[str]) -> str:
        names = match[2].strip('"').split(",")
        return f'+{match[1]}="{",".join(map(rename, names))}"'

    return _FILE.sub(renamed, text)


@cache
def _session_folder() -> Path:
    folder = new_folder(Path(tempfile.gettempdir()), "stomnat-grids-")
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return folder


def unpacked(content: bytes, folder: Path, ending: str = "") -> str:
    """The path of a file with this content. PROJ remembers files by name, so it is the checksum."""
    path = folder / (hashlib.sha256(content).hexdigest()[:32] + ending)
    if not path.is_file():
        with StagedFile(path) as staged:
            staged.write_bytes(content)
    return path.as_posix()


@dataclass(frozen=True, eq=False)
class Pipeline(Relation):
    """`text` takes and gives east first, in each CRS's own unit, and reads only the `files`.

    `changes` is "position", "height", "both", or "space" if the position depends on the height.
    """

    kind: str
    text: str
    changes: str = "position"
    files: Mapping[str, bytes] = field(default_factory=dict)
    invertible: bool = True

    @property
    def description(self) -> str:
        if self.kind == "grid":
            return tr("Grid {name}", name=self.scope.stated)
        return KINDS[self.kind]

    @property
    def has_inverse(self) -> bool:
        return self.invertible

    @property
    def changes_position(self) -> bool:
        return self.changes != "height"

    @property
    def changes_height(self) -> bool:
        return self.changes != "position"

    @property
    def needs_height(self) -> bool:
        return self.changes == "space"

    def located(self, folder: Path) -> str:
        """The pipeline, with its files written to `folder`."""

        def path_of(name: str) -> str:
            if name not in self.files:
                raise InputError(tr("The model lacks its grid {name}.", name=name))
            # PROJ knows GTX by its ending alone.
            return unpacked(self.files[name], folder, ".gtx" * name.lower().endswith(".gtx"))

        return with_files(pipeline_text(steps_of(self.text)), path_of)

    @cached_property
    def _runnable(self) -> str:
        return self.located(_session_folder())

    def by_proj(self, points: np.ndarray, back: bool) -> np.ndarray:
        """PROJ's own answer, with NaN where it has none."""
        if self.systems.projector is None:
            raise InputError(tr("PROJ runs this model, so it needs a `projector`."))
        # In plane, all is taken at height zero, so that vertices above each other stay so.
        level = np.nan_to_num(points[:, 2]) * self.changes_height
        known = np.isfinite(points[:, 0])
        moved = np.full(points.shape, np.nan)
        if known.any():
            given = np.column_stack([points[:, :2], level])[known]
            moved[known] = self.systems.projector(self._runnable, given, back)
        failed = ~np.isfinite(moved).all(axis=1)
        kept = np.isnan(points[:, 2]) | (not self.changes_height)
        moved[kept, 2], moved[failed] = points[kept, 2], np.nan
        return moved

    def _move(self, points: np.ndarray, back: bool) -> np.ndarray:
        found = self.by_proj(points, back)
        if not (back and self.changes_position):
            return found
        # PROJ's inverse is only a guess after a dropped height and among subgrids, and there is
        # none where the shift has taken a point across the grid's edge.
        rough, metre = self._roughly_back, self.scope.metre[not self.scope.backwards]
        if rough is not None:
            lost = np.isnan(found[:, 0])
            found[lost] = np.column_stack([rough(points[lost, :2]), points[lost, 2]])
        todo, aim = np.arange(len(points)), points.copy()
        for rounds_left in range(30, -1, -1):
            miss = self.by_proj(found[todo], False) - points[todo]
            # A point in the jump at a subgrid's edge has no exact inverse.
            found[todo[~(length(miss) <= (np.inf if rounds_left else 2 * MM * metre))]] = np.nan
            far = length(miss) > 1e-3 * MM * metre
            todo, miss = todo[far], np.nan_to_num(miss[far])
            if not (len(todo) and rounds_left):
                break
            if rough is None:
                aim[todo] -= miss
                found[todo] = self.by_proj(aim[todo], True)
            else:
                found[todo] -= np.column_stack([times(rough.matrix, miss[:, :2]), miss[:, 2]])
        return found

    @cached_property
    def _roughly_back(self) -> Affine | None:
        box = self.scope.extents[self.scope.backwards]
        if box is None or not self.files:
            return None
        places = lattice(box, 21)
        moved = self.by_proj(np.insert(places, 2, 0, axis=1), False)[:, :2]
        places, moved = (some[np.isfinite(moved[:, 0])] for some in (places, moved))
        if len(places) < 3:
            return None
        centre, image = moved.mean(axis=0), places.mean(axis=0)
        return Affine(
            centre, image, np.linalg.lstsq(moved - centre, places - image, rcond=None)[0].T
        )
