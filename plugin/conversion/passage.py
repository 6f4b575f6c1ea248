"""A model in one direction, for what is converted as a whole file: a raster or a drawing."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from types import SimpleNamespace
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsLineString

from ...engine import InputError
from ...engine.messages import tr
from ..framework.run import Run
from ..report.document import Facts, Heading, Report
from ..transform.model_facts import model_facts
from ..transform.placement import Placement
from ..transform.systems import source_crs, target_crs
from . import record
from .mover import Mover


class Unaffected(InputError):
    """The model has nothing to change in the file, which is right as it is."""


@dataclass
class Account:
    """What was done to a file, or would be. `crs` is the result's."""

    name: str
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    facts: list[tuple[str, str]] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def warn(self, text: str) -> None:
        self.warnings.append(tr("'{name}': {text}", name=self.name, text=text))


class Passage:
    """Reads the parameters IGNORE_CRS and CONVERT_AGAIN. Call it to move points."""

    def __init__(self, run: Run, mover: Mover) -> None:
        self._run, self.mover, self.model, self.inverse = run, mover, mover.model, mover.inverse
        self._recorder = record.Recorder(mover, run.file("MODEL"))

    def __call__(self, points: np.ndarray) -> np.ndarray:
        return self.mover.points(points)

    def positions(self, places: np.ndarray, level: float) -> np.ndarray:
        """In the plane alone. A 3D fit takes the places to be at the height `level`."""
        if not self.model.changes_position:
            return places
        if self.model.needs_height:
            places = np.column_stack([places, np.full(len(places), level)])
        return self(places)[:, :2]

    @contextmanager
    def naming(self, name: str) -> Iterator[None]:
        """The model's errors name a point, and not the file."""
        try:
            yield
        except InputError as error:
            raise InputError(tr("'{name}': {text}", name=name, text=error.args[0])) from error

    def admit(
        self,
        account: Account,
        crs: QgsCoordinateReferenceSystem,
        places: np.ndarray,
        history: str,
        has_heights: bool,
    ) -> str:
        """Refuses a file that is misplaced or converted already. Returns its new history."""
        sample = places[:: len(places) // 1000 + 1]
        with self.naming(account.name):
            now = self._recorder.passes(np.pad(sample, [(0, 0), (0, 1)]), has_heights)
        earlier = record.read(history, [])
        refusal = self._recorder.refusal(account.name, earlier, now)
        if refusal and not self._run.flag("CONVERT_AGAIN"):
            raise InputError(refusal)

        line = QgsGeometry(QgsLineString(places[:, 1].tolist(), places[:, 0].tolist()))
        batch = SimpleNamespace(ids=[0], wkb=[bytes(line.asWkb())])
        layer = SimpleNamespace(name=account.name, crs=crs, batches=lambda *_: [batch])
        list(Placement(self._run, self.model, layer, self.inverse).batches())

        with self.naming(account.name):
            old = self.positions(places, 0) if self.inverse else places
        for note in record.earlier_rises(earlier, now):
            account.warn(note)
        if (farthest := self.model.distance_outside(old).max()) >= 0.05:
            account.warn(
                tr(
                    "It reaches up to {farthest:.1f} m outside the control points' hull, where the "
                    "model only extrapolates.",
                    farthest=farthest,
                )
            )
        plane = source_crs(self.model) if self.inverse else target_crs(self.model)
        account.crs = self.mover.crs_after(crs) if has_heights else plane
        return record.as_text(earlier + now)

    def deliver(self, account: Account, title: str, *details: Any) -> None:
        """Log the account, and write it as the run's report."""
        run = self._run
        for name, value in account.facts:
            run.info(tr("{name}: {value}", name=name, value=value))
        for warning in account.warnings:
            run.warn(warning)
        way = [(tr("Direction"), tr("Inverse") if self.inverse else tr("Forward"))]
        report = Report(title)
        report.add_warnings(run.warnings)
        report.add(Heading(account.name), Facts(account.facts), *details)
        report.add(Heading(tr("Model")), Facts([*model_facts(self.model), *way]))
        run.outputs.report(report)
