"""The two epochs' coordinates side by side, in plane or in height."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from .epoch import AXES, SLIGHT, Epoch, basis_of


@dataclass(frozen=True, eq=False)
class Part:
    """Points that are connected in both epochs. The columns of `motions` are the ways in which
    one epoch can move against the other without changing any observation: the datum defects of
    both. It is indexed by point, axis and motion.
    """

    members: np.ndarray
    motions: np.ndarray


class Differences:
    """Of the points `ids`, which both epochs adjust. `values` is second less first, in whatever
    datums they have, and `columns` has each epoch's unknowns.
    """

    def __init__(self, epochs: list[Epoch], component: int, ids: np.ndarray) -> None:
        self.epochs, self.component, self.ids = epochs, component, ids
        self.rows, axes = [one.rows(ids) for one in epochs], AXES[component]
        pairs = list(zip(epochs, self.rows))
        self.columns = [one.equations.columns[rows][:, axes] for one, rows in pairs]
        self.places = [one.solution.coordinates[rows] for one, rows in pairs]
        self.values = (self.places[1] - self.places[0])[:, axes]
        labels = both_labels([one.parts[rows, component] for one, rows in pairs])
        self.parts = [self._part(np.flatnonzero(labels == one)) for one in np.unique(labels)]

    def cofactors(self, points: np.ndarray) -> np.ndarray:
        """The full matrix, so for few points only. It holds apart from the parts' motions."""
        blocks = (
            epoch.solution.cofactors.factor.inner(picking(columns[points], epoch.equations.size))
            for epoch, columns in zip(self.epochs, self.columns)
        )
        return np.add(*blocks)

    def _part(self, members: np.ndarray) -> Part:
        first, second = (
            epoch.motions(rows[members], self.component)
            for epoch, rows in zip(self.epochs, self.rows)
        )
        # A turn is another motion where a point has moved far, so both are taken at one place.
        places = np.stack([one[members] for one in self.places])
        places = np.nan_to_num(places - places[0].mean(axis=0))
        places[:, :, np.isnan(np.add(*self.places)[members]).any(axis=0)] = 0.0
        places = np.insert(places / max(np.abs(places).max(), 1.0), 0, 1.0, axis=2)
        if second.size:
            slopes = np.linalg.lstsq(places[1], second.reshape(len(members), -1), rcond=1e-6)[0]
            second = second + ((places[0] - places[1]) @ slopes).reshape(second.shape)
        motions = basis_of(np.hstack([first, second]), SLIGHT)
        return Part(members, motions.reshape(len(members), self.values.shape[1], motions.shape[1]))


def both_labels(labels: list[np.ndarray]) -> np.ndarray:
    """One label for each pair of them; −1 where either is."""
    first, second = (one.astype(np.int64) for one in labels)
    return np.where((first < 0) | (second < 0), -1, first * (second.max(initial=0) + 1) + second)


def picking(rows: np.ndarray, size: int) -> sparse.csc_matrix:
    """A column of the unit matrix for each of these rows."""
    places = rows.ravel(), np.arange(rows.size)
    return sparse.csc_matrix((np.ones(rows.size), places), shape=(size, rows.size))
