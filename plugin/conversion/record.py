"""The record of the models that a table has been through, which prevents a second pass."""

from __future__ import annotations

import json
import re
from dataclasses import asdict, dataclass
from datetime import date
from pathlib import Path

import numpy as np

from ...engine import InputError
from ...engine.messages import tr
from ...engine.transform.model_file import model_checksum
from ..transform.placement import within_reach
from ..transform.systems import crs_from_text, height_system
from .mover import Mover
from .styles import Style, elements, parsed

# An item of a table's GDAL metadata. Other formats than GeoPackage have it in the layer's style.
METADATA_KEY = "STOMNAT_CONVERSIONS"
STYLE_KEY = "stomnat/conversions"
# A drawing has it as this application's data.
DXF_APPLICATION = "STOMNAT"
_LAST_ENTRY = re.compile(rb'"checksum": "([0-9a-f]{64})"\s*}\s*$')
# Two changes of height are taken for the same if they agree to this share, or to 5 mm.
_SAME_SHARE, _SAME_METRES = 0.15, 0.005


@dataclass(frozen=True)
class Pass:
    """`rise` is the mean change of the first features' heights, to the system `heights`."""

    model: str
    file: str
    inverse: bool
    date: str
    rise: float
    heights: str


def read(metadata: str, styles: list[Style]) -> list[Pass]:
    """The longest record: a style may have come along from an earlier state."""
    texts = [metadata] + [
        option.attribute("value")
        for style in styles
        if STYLE_KEY in style.qml
        for option in elements(parsed(style.qml).documentElement(), "Option")
        if option.attribute("name") == STYLE_KEY
    ]
    return max(map(_passes, texts), key=len)


def _passes(text: str) -> list[Pass]:
    try:
        return [
            Pass(**{name: one[name] for name in Pass.__annotations__}) for one in json.loads(text)
        ]
    except (ValueError, KeyError, TypeError):
        return []


def as_text(passes: list[Pass]) -> str:
    return json.dumps([asdict(one) for one in passes]) if passes else ""


class Recorder:
    def __init__(self, mover: Mover, file: str) -> None:
        self._mover, self._file = mover, Path(file).name
        # Reading the model has checked the file's own checksum, which is slow to compute again.
        own = len(mover.model.steps) == 1 and _LAST_ENTRY.search(Path(file).read_bytes()[-200:])
        steps = [
            (one, own[1].decode() if own else model_checksum(one)) for one in mover.model.steps
        ]
        self._steps = steps[::-1] if mover.inverse else steps
        systems = mover.model.systems
        ends = [height_system(crs_from_text(t)) for t in (systems.source_crs, systems.target_crs)]
        self._heights_from, self._heights_to = ends[::-1] if mover.inverse else ends

    def passes(self, places: np.ndarray, has_heights: bool) -> list[Pass]:
        """What this run does to a table whose first features lie at `places`."""
        inverse, model, passes = self._mover.inverse, self._mover.model, []
        points = np.nan_to_num(places[np.isfinite(places[:, :2]).all(axis=1)])
        points = points[within_reach(model, points[:, :2], inverse)]
        points = points[model.covers(points, inverse)]
        for step, checksum in self._steps:
            try:
                moved = step.inverse(points) if inverse else step.forward(points)
            except InputError:
                # The conversion itself will name the feature.
                moved = points
            rise = (moved - points)[:, 2].sum() / max(len(points), 1) * has_heights
            if has_heights or step.changes_position:
                today = date.today().isoformat()
                heights = self._heights_to * step.changes_height
                passes.append(Pass(checksum, self._file, inverse, today, round(rise, 4), heights))
            points = moved
        return passes

    def refusal(self, name: str, earlier: list[Pass], now: list[Pass]) -> str:
        standing = _standing(earlier)
        for new in now:
            for old in standing:
                facts = {"name": name, "file": old.file, "date": old.date}
                if (old.model, old.inverse) == (new.model, new.inverse):
                    return tr(
                        "'{name}' is converted already, by this model ({file}, {date}).", **facts
                    )
                follows = old.heights and old.heights == self._heights_from != self._heights_to
                if _same(old.rise, new.rise) and not follows:
                    return tr(
                        "'{name}' is converted already: its heights were changed by {rise:+.3f} m "
                        "({file}, {date}), and this model would do the same again.",
                        rise=old.rise,
                        **facts,
                    )
            standing = _standing([*standing, new])
        return ""


def earlier_rises(earlier: list[Pass], now: list[Pass]) -> list[str]:
    """Notes on the changes of height that this one comes on top of."""
    return [
        tr(
            "Its heights have been changed before, by {rise:+.3f} m ({file}, {date}).",
            rise=old.rise,
            file=old.file,
            date=old.date,
        )
        for old in _standing(earlier + now)
        if old.rise and any(old is one for one in earlier) and any(new.rise for new in now)
    ]


def _standing(passes: list[Pass]) -> list[Pass]:
    """Those that are not undone by a later one."""
    standing: list[Pass] = []
    for new in passes:
        undone = [
            old
            for old in standing
            if (old.model == new.model and old.inverse != new.inverse) or _same(old.rise, -new.rise)
        ]
        if undone:
            standing.remove(undone[-1])
        else:
            standing.append(new)
    return standing


def _same(first: float, second: float) -> bool:
    return first * second > 0 and abs(first - second) <= max(_SAME_SHARE * abs(first), _SAME_METRES)
