"""Splits a station's readings of directions into sets, and forms their means."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass
from statistics import median

import numpy as np

from ....units import GON
from ...model.geometry import wrap
from ...solve.approximate.sightings import central, turn

# Two readings this near half a turn apart are the two faces of one direction.
_FACES_AGREE = 5 * GON
_SAME_DIRECTION = 0.02 * GON
_SAME_POINTING = 0.005 * GON


@dataclass(frozen=True)
class Reading:
    """`face` is 1 or 2 where a zenith angle shows it, else 0."""

    row: int
    target: int
    value: float
    face: int


# One set: for each target its readings in face 1 and in face 2, all turned to face 1.
Round = dict[int, tuple[list[float], list[float]]]


@dataclass(frozen=True)
class MeanDirection:
    """`sets` counts a half for a single face. `spread` is NaN with fewer than two sets."""

    target: int
    value: float
    sets: float
    spread: float


def split_rounds(readings: list[Reading]) -> list[Round]:
    """A set ends when a target comes again in a face that it already has, or the circle moves."""
    two_faced = has_two_faces(readings)
    rounds: list[Round] = [{}]
    previous = None
    for reading in readings:
        if _begins_a_set(reading, previous, rounds[-1], two_faced):
            rounds.append({})
        face, value = _as_face_one(reading, rounds[-1])
        rounds[-1].setdefault(reading.target, ([], []))[face].append(value)
        previous = reading
    if len(rounds) > 2:
        _move_early_readings(rounds)
    # Nothing could orient a set of new targets only, such as a check shot after the last round.
    joined: list[Round] = []
    seen: set[int] = set()
    for one in filter(None, rounds):
        if joined and seen.isdisjoint(one):
            joined[-1].update(one)
        else:
            joined.append(one)
        seen.update(one)
    return joined


def has_two_faces(readings: list[Reading]) -> bool:
    if any(reading.face for reading in readings):
        return len({reading.face for reading in readings} - {0}) == 2
    last: dict[int, float] = {}
    for reading in readings:
        if (
            abs(turn(reading.value - last.get(reading.target, reading.value)))
            > math.pi - _FACES_AGREE
        ):
            return True
        last[reading.target] = reading.value
    return False


def faces_are_assumed(readings: list[Reading], rounds: list[Round]) -> bool:
    """Without zenith angles, only all targets in one face and then in the other is certain."""
    if (
        all(reading.face for reading in readings)
        or len(rounds[0]) < 2
        or not has_two_faces(readings)
    ):
        return False
    opening = len(rounds[0])
    in_one_face = len({reading.target for reading in readings[:opening]}) == opening
    return not (in_one_face and all(all(faces) for faces in rounds[0].values()))


def _begins_a_set(
    reading: Reading, previous: Reading | None, current: Round, two_faced: bool
) -> bool:
    if previous is None:
        return False
    first_target = next(iter(current))
    if reading.target not in current:
        # There and back again, to the target that the set began with.
        is_back = len(current) > 1 and previous.target == first_target
        return is_back and all(all(faces) for faces in current.values())
    face, value = _as_face_one(reading, current)
    faces = current[reading.target]
    if abs(turn(value - (faces[0] or faces[1])[0])) > _FACES_AGREE:
        return True
    pointed_again = (
        previous.target == reading.target
        and abs(turn(reading.value - previous.value)) < _SAME_POINTING
    )
    if not faces[face] or pointed_again:
        return False
    # Closing the horizon: the first target again, at the end of each face.
    unfinished = two_faced and any(not all(f) for t, f in current.items() if t != first_target)
    closes = (unfinished and not all(faces)) or len(faces[face]) < len(faces[1 - face])
    return not (closes and reading.target == first_target)


def face_differences(rounds: list[Round]) -> dict[int, list[float]]:
    """For each target, face 2 less face 1 in the sets that have both."""
    differences = defaultdict(list)
    for one in rounds:
        for target, (first, second) in one.items():
            if first and second:
                differences[target].append(turn(_mean(second) - _mean(first)))
    return differences


def _move_early_readings(rounds: list[Round]) -> None:
    """If a set lacks the first target, the next set's reading of it has been taken for its own.

    Where the circle was moved in between, the other sets show where that reading belongs.
    """
    values = [
        {target: (faces[0] or faces[1])[0] for target, faces in one.items()} for one in rounds
    ]
    reference = values[
        max(range(len(rounds)), key=lambda number: sum(map(all, rounds[number].values())))
    ]
    zeros = [
        central([one[t] - reference[t] for t in one if t in reference] or [0.0]) for one in values
    ]
    for one, zero in zip(rounds, zeros):
        for target in one.keys() & reference.keys():
            first, second = one[target]
            # Without a zenith angle, a lone reading in face 2 has been taken for face 1.
            if (
                not second
                and abs(turn(first[0] - zero - reference[target] - math.pi)) < _SAME_DIRECTION
            ):
                one[target] = [], [value - math.pi for value in first]
    for here, following, zero, next_zero in zip(rounds, rounds[1:], zeros, zeros[1:]):
        for target in [target for target in here if target in reference]:
            for face, readings in enumerate(here[target]):
                off = (
                    [abs(turn(readings[0] - z - reference[target])) for z in (zero, next_zero)]
                    if readings
                    else [0, 0]
                )
                if off[1] < _SAME_DIRECTION < off[0] and not following.get(target, ([], []))[face]:
                    following.setdefault(target, ([], []))[face].extend(readings)
                    readings.clear()
            if not any(here[target]):
                del here[target]


def _as_face_one(reading: Reading, current: Round) -> tuple[int, float]:
    """Without a zenith angle, a target's first reading in a set is taken as face 1."""
    second = reading.face == 2
    if reading.face == 0 and reading.target in current:
        faces = current[reading.target]
        second = abs(turn(reading.value - (faces[0] or faces[1])[0])) > math.pi / 2
    return int(second), reading.value - math.pi * second


def mean_directions(rounds: list[Round]) -> list[MeanDirection]:
    """Least squares for a direction per target and an orientation per set; the first set's is 0.

    Each set must share a target with an earlier one.
    """
    targets = list(dict.fromkeys(target for one in rounds for target in one))
    column = {target: number for number, target in enumerate(targets)}
    values, weights = np.zeros((2, len(rounds), len(targets)))
    pairs = [one for own in face_differences(rounds).values() for one in own]
    collimation = median(pairs) / 2 if pairs else 0.0
    for number, one in enumerate(rounds):
        for target, faces in one.items():
            means = [_mean(face) + sign * collimation for sign, face in zip((1, -1), faces) if face]
            values[number, column[target]] = _mean(means)
            weights[number, column[target]] = len(means) / 2

    # Rough values first, so that what is averaged lies far from the turn of the circle.
    rough = np.full(len(targets), np.nan)
    for row, seen in zip(values, weights > 0):
        shared = np.flatnonzero(seen & np.isfinite(rough))
        row -= _mean((row - rough)[shared].tolist()) if len(shared) else 0.0
        rough = np.where(seen & np.isnan(rough), row, rough)
    left = wrap(values - rough)
    sets = weights.sum(axis=0)
    normal = np.diag(weights.sum(axis=1)) - (weights / sets) @ weights.T
    right = (weights * (left - (weights * left).sum(axis=0) / sets)).sum(axis=1)
    if len(rounds) > 1:
        left[1:] -= np.linalg.solve(normal[1:, 1:], right[1:])[:, None]
    means = rough + (weights * left).sum(axis=0) / sets

    result = []
    for number, target in enumerate(targets):
        # A single face is less certain, and a set with one target says nothing.
        comparable = (weights[:, number] == weights[:, number].max()) & (
            (weights > 0).sum(axis=1) > 1
        )
        spread = np.ptp(left[comparable, number]) if comparable.sum() > 1 else math.nan
        result.append(
            MeanDirection(target, means[number] % math.tau, float(sets[number]), float(spread))
        )
    return result


def _mean(angles: list[float]) -> float:
    return angles[0] + sum(turn(angle - angles[0]) for angle in angles) / len(angles)
