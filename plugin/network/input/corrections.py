"""The corrections that the user has accepted, from the parameter CORRECTIONS."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import fields, replace
from typing import Any

from ....engine import InputError
from ....engine.messages import tr
from ....engine.network import Correction, Ground, apply_corrections
from ...framework.run import Run
from .tables import NetworkInput

_KEYS = tuple(field.name for field in fields(Correction))


def with_corrections(run: Run, source: NetworkInput, ground: Ground | None) -> NetworkInput:
    """They are made in their order, each on what the earlier ones left."""
    if not run.given("CORRECTIONS"):
        return source
    network = source.network
    made: list[Correction] = []
    for place, entry in _entries(run.parameters["CORRECTIONS"]):
        with _naming(place):
            correction = _correction(entry)
            # A second swap would undo the first, and a second height double it.
            if any(replace(one, reason=correction.reason) == correction for one in made):
                raise InputError(tr("It repeats an earlier correction."))
            network = apply_corrections(network, [correction], ground)
        made.append(correction)
        what, why = correction.describe(), correction.reason
        if why:
            run.info(tr("Corrected by hand: {what}. Reason: {why}", what=what, why=why))
        else:
            run.warn(tr("Corrected by hand, with no reason given: {what}.", what=what))
    return replace(source, network=network, corrections=tuple(made))


def _entries(given: Any) -> list[tuple[str, Any]]:
    """Each with its place. A script can also give a list or a dict as it is."""
    if isinstance(given, str):
        with suppress(ValueError):
            if given.lstrip().startswith("["):
                given = json.loads(given)
    if isinstance(given, str):
        # A reason may hold what `splitlines` takes for the end of a line.
        lines = enumerate(given.split("\n"), start=1)
        return [(tr("line {number}", number=n), line.strip()) for n, line in lines if line.strip()]
    items = enumerate(given if isinstance(given, (list, tuple)) else [given], start=1)
    return [(tr("item {number}", number=n), item) for n, item in items]


def _correction(entry: Any) -> Correction:
    stated = entry
    if isinstance(entry, str):
        with suppress(ValueError):
            stated = json.loads(entry)
    if not isinstance(stated, dict):
        raise InputError(
            tr("It is not a whole correction. Copy all of a finding's field 'correction'.")
        )
    stated = {"action": "", "obs_ids": (), "points": (), "change": 0.0, "reason": "", **stated}
    if unknown := [key for key in stated if key not in _KEYS]:
        raise InputError(
            tr("A correction has no '{key}', only {keys}.", key=unknown[0], keys=", ".join(_KEYS))
        )
    if type(stated["change"]) not in (int, float):
        raise InputError(tr("The change must be a number, in metres."))
    if not (isinstance(stated["action"], str) and isinstance(stated["reason"], str)):
        raise InputError(tr("The action and the reason must be text."))
    return Correction(**{**stated, "reason": " ".join(stated["reason"].split())})


@contextmanager
def _naming(place: str) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        text = tr("Corrections, {place}: {problem}", place=place, problem=error.args[0])
        raise InputError(text, error.ids) from error
