"""Plane positions: grows from the known points, builds the rest apart and fits it on."""

from __future__ import annotations

import cmath
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping

import numpy as np

from ....progress import Progress
from .piece import Piece
from .sightings import Sightings

# The side that a network of directions alone is given.
_ARBITRARY_SIDE = 100.0


class PlanePlacer:
    def __init__(self, sightings: Sightings, known: dict[int, complex], progress: Progress) -> None:
        self._sightings = sightings
        self._progress = progress
        self._world = Piece(sightings, {}, north=0.0)
        self._pieces_of: dict[int, list[Piece]] = defaultdict(list)
        self._pieces: dict[Piece, None] = {}
        self.positions = self._world.positions
        self.mirror_is_arbitrary = False
        self._world.add(known)
        self._world.grow(progress)
        self._build_pieces()

    def anchor(self, part: np.ndarray) -> None:
        """Lay down, turned anyhow, the largest piece of each part that has no two placed points.

        Such a part is free to turn, and its datum is decided later.
        """
        placed = Counter(part[list(self.positions)].tolist())
        for piece in sorted(
            self._pieces, key=lambda piece: (not piece.scaled, -len(piece.positions))
        ):
            label = part[next(iter(piece.positions))]
            common = [point for point in piece.positions if point in self.positions]
            if piece not in self._pieces or placed[label] > len(common) or len(common) > 1:
                continue
            if not piece.handed and len(piece.positions) > 2:
                if any(self._sightings.at[point] for point in np.flatnonzero(part == label)):
                    continue
                self.mirror_is_arbitrary = True
            rotation = cmath.rect(1, -(piece.north or 0.0))
            shift = (
                self.positions[common[0]] - rotation * piece.positions[common[0]] if common else 0
            )
            self._absorb(
                self._world, piece, {p: rotation * z + shift for p, z in piece.positions.items()}
            )
            placed[label] += len(piece.positions)
        self._join_all_to_world()

    def _build_pieces(self) -> None:
        for a, b, scaled, handed in self._seeds():
            if a in self.positions and b in self.positions:
                continue
            if any(b in piece.positions and piece.scaled >= scaled for piece in self._pieces_at(a)):
                continue
            piece = Piece(self._sightings, self.positions, scaled, handed)
            side = self._sightings.distances[a][b] if scaled else _ARBITRARY_SIDE
            piece.add({a: 0j, b: complex(side)})
            piece.grow(self._progress)
            self._pieces[piece] = None
            self._merge_neighbours(piece)
            if self._join(self._world, piece):
                self._join_all_to_world()
            else:
                for point in piece.positions:
                    self._pieces_of[point].append(piece)

    def _seeds(self) -> Iterator[tuple[int, int, bool, bool]]:
        """Sides to start from, with whether they give scale and handedness. The best come first."""
        sightings = self._sightings
        sighted = [
            (b.station, target) for target, bundles in sightings.towards.items() for b in bundles
        ]
        yield from ((a, b, True, True) for a, b in sighted if b in sightings.distances[a])
        yield from ((a, b, False, True) for a, b in sighted)
        measured = [(a, b) for a, others in sightings.distances.items() for b in others if a < b]
        yield from ((a, b, True, False) for a, b in measured)

    def _pieces_at(self, point: int) -> list[Piece]:
        return [piece for piece in self._pieces_of[point] if piece in self._pieces]

    def _merge_neighbours(self, piece: Piece) -> None:
        merged = True
        while merged:
            shared = Counter(other for point in piece.positions for other in self._pieces_at(point))
            merged = any(self._join(piece, other) for other, count in shared.items() if count > 1)

    def _join_all_to_world(self) -> None:
        while sum(self._join(self._world, piece) for piece in list(self._pieces)):
            self._progress.check()

    def _join(self, base: Piece, piece: Piece) -> bool:
        moved = _fitted(piece, base)
        if moved is not None:
            self._absorb(base, piece, moved)
        return moved is not None

    def _absorb(self, base: Piece, piece: Piece, moved: Mapping[int, complex]) -> None:
        del self._pieces[piece]
        base.add(moved)
        base.grow(self._progress)


def _fitted(piece: Piece, base: Piece) -> dict[int, complex] | None:
    """The piece's positions in the base's frame, if their common points settle that."""
    common = [point for point in piece.positions if point in base.positions]
    if not common:
        return None
    source = np.array([piece.positions[point] for point in common])
    target = np.array([base.positions[point] for point in common])
    here, there = source - source.mean(), target - target.mean()
    size = np.vdot(here, here).real
    mirrored = False
    if size == 0 or not there.any():
        if piece.north is None or base.north is None or not (piece.scaled and base.scaled):
            return None
        factor = cmath.rect(1, base.north - piece.north)
    else:
        factors = [np.vdot(form, there) / size for form in (here, here.conj())]
        if not (piece.handed and base.handed):
            misfits = [np.linalg.norm(f * z - there) for f, z in zip(factors, (here, here.conj()))]
            if max(misfits) < 3 * min(misfits) + 0.004 * np.linalg.norm(there):
                return None
            mirrored = misfits[1] < misfits[0]
        factor = complex(factors[mirrored])
        if piece.scaled and base.scaled and factor:
            factor /= abs(factor)
    start, end = complex(source.mean()), complex(target.mean())
    return {
        point: end + factor * ((z - start).conjugate() if mirrored else z - start)
        for point, z in piece.positions.items()
    }
