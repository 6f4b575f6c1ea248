"""Splits a station's readings of directions into sets, and forms their means."""

from __future__ import annotations

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from statistics import median

import numpy as np

from ....units import GON
from ...model.geometry import wrap
from ...solve.approximate.sightings import central, turn

# Two readings this near half a turn apart are the two faces of one direction.
_FACES_AGREE = 5 * GON
_SAME_DIRECTION = 0.02 * GON
_SAME_POINTING = 0.005 * GON
_SAME_TURN = 0.5 * GON
_LOOK_AHEAD = 3
# No instrument shows more between its faces.
_WRONG_PAIR = 0.2 * GON


@dataclass(frozen=True)
class Reading:
    """`face` is 1 or 2 where a zenith angle shows it, else 0."""

    row: int
    target: int
    value: float
    face: int


# One set: for each target its readings in face 1 and in face 2, all turned to face 1.
Round = dict[int, tuple[list[Reading], list[Reading]]]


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
    # All targets in one face and then in the other, and not target by target.
    pairs = [a.target == b.target for a, b in zip(readings[::2], readings[1::2])]
    in_blocks = 2 * sum(pairs) < len(pairs)
    for number, reading in enumerate(readings):
        offsets = _offsets(reading, rounds[-1])
        agrees = any(abs(offset) < _FACES_AGREE for offset in offsets)
        if offsets and not agrees:
            begins = _circle_is_moved(reading, readings[number + 1 :], rounds[-1], two_faced)
        else:
            begins = _begins_a_set(reading, previous, rounds[-1], two_faced)
        if begins:
            rounds.append({})
        elif two_faced and previous and not reading.face and not agrees:
            reading = replace(
                reading, face=_face_by_order(reading, previous, rounds[-1], in_blocks)
            )
        face, value = _as_face_one(reading, rounds[-1])
        rounds[-1].setdefault(reading.target, ([], []))[face].append(replace(reading, value=value))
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


def _offsets(reading: Reading, current: Round) -> list[float]:
    """From each of its target's readings in the set. An unknown face leaves a half turn open."""
    whole = math.tau if reading.face else math.pi
    value = _as_face_one(reading, current)[1]
    own = (r.value for face in current.get(reading.target, ()) for r in face)
    return [math.remainder(value - other, whole) for other in own]


def _circle_is_moved(
    reading: Reading, following: list[Reading], current: Round, two_faced: bool
) -> bool:
    """A moved circle turns the next targets too. A reading that is off alone is wrong, and must
    stay in its set, since nothing would test it in one of its own.
    """
    others = [r for r in following if r.target != reading.target and r.target in current]
    if not others:
        is_missing = two_faced and not all(current[reading.target])
        return len(current) == 1 and not is_missing
    whole = math.tau if reading.face else math.pi
    theirs = [off for other in others[:_LOOK_AHEAD] for off in _offsets(other, current)]
    turns = (math.remainder(a - b, whole) for a in _offsets(reading, current) for b in theirs)
    return any(abs(one) < _SAME_TURN for one in turns)


def _face_by_order(reading: Reading, previous: Reading, current: Round, in_blocks: bool) -> int:
    """Of a reading that none of its target's agrees with, where no zenith angle tells."""
    was_second = any(r.row == previous.row for r in current[previous.target][1])
    if previous.target == reading.target and not all(current[reading.target]):
        return 1 if was_second else 2
    is_unfinished = not all(second for _, second in current.values())
    return 2 if in_blocks and was_second and is_unfinished else 1


def _begins_a_set(
    reading: Reading, previous: Reading | None, current: Round, two_faced: bool
) -> bool:
    if previous is None:
        return False
    first_target = next(iter(current))
    if reading.target not in current:
        # There and back again, to the target that the set began with.
        is_back = len(current) > 1 and previous.target == first_target and reading.face != 2
        return is_back and all(all(faces) for faces in current.values())
    face, value = _as_face_one(reading, current)
    faces = current[reading.target]
    pointed_again = (
        previous.target == reading.target
        and abs(turn(reading.value - previous.value)) < _SAME_POINTING
    )
    if pointed_again or all(abs(turn(value - r.value)) > _FACES_AGREE for r in faces[face]):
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
                differences[target].append(turn(_pointed(second) - _pointed(first)))
    return differences


def collimation_of(rounds: list[Round]) -> float:
    """What to add to face 1, and take from face 2."""
    return half_difference([one for own in face_differences(rounds).values() for one in own])


def half_difference(pairs: list[float]) -> float:
    """The instrument's error, from its usual difference between the faces."""
    sound = [one for one in pairs if abs(one) < _WRONG_PAIR] or (pairs if len(pairs) > 2 else [0.0])
    return median(sound) / 2


def with_faces_of_the_intact(readings: list[Reading], left_out: set[int]) -> list[Reading]:
    """The readings that are not `left_out`. Where no zenith angle shows the faces, a target that
    has lost a reading would get them wrong, so it takes their order from one that has not.
    """
    by_target = defaultdict(list)
    for reading in readings:
        by_target[reading.target].append(reading)
    broken = {reading.target for reading in readings if reading.row in left_out}
    intact = [reading for reading in readings if reading.target not in broken]
    faces = {}
    if broken and not any(reading.face for reading in readings) and has_two_faces(intact):
        faces = {r.row: face + 1 for one in split_rounds(intact) for face, r in readings_of(one)}
        orders = {len(own): own for target, own in by_target.items() if target not in broken}
        for own in (by_target[target] for target in broken):
            faces |= {r.row: faces[like.row] for r, like in zip(own, orders.get(len(own), ()))}
    return [replace(r, face=faces.get(r.row, r.face)) for r in readings if r.row not in left_out]


def readings_of(one: Round) -> list[tuple[int, Reading]]:
    """Each with 0 for face 1, or 1 for face 2."""
    return [(face, r) for faces in one.values() for face, own in enumerate(faces) for r in own]


def _move_early_readings(rounds: list[Round]) -> None:
    """If a set lacks the first target, the next set's reading of it has been taken for its own.

    Where the circle was moved in between, the other sets show where that reading belongs.
    """
    values = [
        {target: (faces[0] or faces[1])[0].value for target, faces in one.items()} for one in rounds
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
                and abs(turn(first[0].value - zero - reference[target] - math.pi)) < _SAME_DIRECTION
            ):
                one[target] = [], [replace(r, value=r.value - math.pi) for r in first]
    for here, following, zero, next_zero in zip(rounds, rounds[1:], zeros, zeros[1:]):
        for target in [target for target in here if target in reference]:
            for face, readings in enumerate(here[target]):
                off = (
                    [
                        abs(turn(readings[0].value - z - reference[target]))
                        for z in (zero, next_zero)
                    ]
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
        own = [abs(turn(reading.value - r.value)) for face in current[reading.target] for r in face]
        second = math.pi - max(own) < min(own)
    return int(second), reading.value - math.pi * second


def mean_directions(rounds: list[Round]) -> list[MeanDirection]:
    """Least squares for a direction per target and an orientation per set; the first set's is 0.

    Each set must share a target with an earlier one.
    """
    targets = list(dict.fromkeys(target for one in rounds for target in one))
    column = {target: number for number, target in enumerate(targets)}
    values, weights = np.zeros((2, len(rounds), len(targets)))
    collimation = collimation_of(rounds)
    for number, one in enumerate(rounds):
        for target, faces in one.items():
            means = [
                _pointed(face) + sign * collimation for sign, face in zip((1, -1), faces) if face
            ]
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
        # Readings in one face of one set are pointings, unless they are far apart.
        for face in (face for one in rounds for face in one.get(target, ()) if len(face) > 1):
            apart = max(abs(turn(reading.value - face[0].value)) for reading in face)
            spread = np.fmax(spread, apart) if apart > _SAME_POINTING else spread
        result.append(
            MeanDirection(target, means[number] % math.tau, float(sets[number]), float(spread))
        )
    return result


def _pointed(readings: list[Reading]) -> float:
    return _mean([reading.value for reading in readings])


def _mean(angles: list[float]) -> float:
    return angles[0] + sum(turn(angle - angles[0]) for angle in angles) / len(angles)
