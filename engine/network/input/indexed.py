"""A network with its names turned into indices: the form that the computations use."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...errors import listed
from ..model.frame import Frame
from ..model.geometry import Rows
from ..model.kinds import (
    AXIS,
    BASELINE,
    IS_ANGULAR,
    IS_SIGHTED,
    KIND_INDEX,
    NEEDS,
    Quantity,
    measures,
)
from ..model.unknowns import Observed, Unknown
from .correlations import Correlations
from .groups import combined, numbered, setups
from .parameters import Parameters, number_parameters
from .sessions import session_shares
from .tables import DATUM, FIXED, JOINER, WEIGHTED, Observations, Points
from .validation import (
    describe,
)

# Plane position and height have roles of their own, and each can be left out without the other.
# Arrays with these two columns, a row per point, describe such "components".
PLANE, VERTICAL = 0, 1
COMPONENT_OF_AXIS = [PLANE, PLANE, VERTICAL]


@dataclass(frozen=True, eq=False)
class IndexedNetwork:
    """`points` includes those that only observations name, and `observations` ends with the
    coordinates of the weighted points. `ends` holds each observation's station, target and back
    point; one that has fewer repeats its last. `u_scale` multiplies the rows' uncertainties, and
    `level` is the mean height of a part that has no height at all.

    Rows belong to groups: `circle` numbers the sets of directions, else −1, and `instrument`,
    `setup` and `sight` number theirs. `triples` holds each baseline's three rows, and
    `weighs_sessions` says that trivial baselines are allowed for.
    """

    points: Points
    observations: Observations
    given: np.ndarray
    roles: np.ndarray
    kind: np.ndarray
    ends: np.ndarray
    circle: np.ndarray
    value: np.ndarray
    u: np.ndarray
    correlations: Correlations
    instrument: np.ndarray
    triples: np.ndarray
    baseline_ids: np.ndarray
    baselines_on_map: np.ndarray
    u_scale: np.ndarray
    level: float
    free: bool
    estimate: tuple[str, ...]
    warnings: tuple[str, ...]
    is_trigonometric: bool = False
    weighs_sessions: bool = True

    @property
    def angular(self) -> np.ndarray:
        return IS_ANGULAR[self.kind]

    @property
    def is_baseline(self) -> np.ndarray:
        return self.measuring(BASELINE)

    @property
    def sighted(self) -> np.ndarray:
        return IS_SIGHTED[self.kind]

    @property
    def held(self) -> np.ndarray:
        """The rows that are held exactly."""
        return self.u == 0

    @cached_property
    def control(self) -> np.ndarray:
        """The components that the user gave as fixed or weighted, also in a free network."""
        points = self.points
        stated = np.column_stack(
            [points.role, np.where(points.h_role == "", points.role, points.h_role)]
        )
        return ((stated == FIXED) | (stated == WEIGHTED)) & np.isfinite(self.given[:, [0, 2]])

    @cached_property
    def setup(self) -> np.ndarray:
        """The rows of one set-up, or of one GNSS session."""
        return setups(self.observations, self.kind, self.ends, self.circle)

    @cached_property
    def session(self) -> np.ndarray:
        """The rows of one named GNSS session."""
        labels, rows = np.full(len(self.kind), -1, dtype=np.int64), self.triples.ravel()
        rows = rows[self.observations.set_id[rows] != ""]
        labels[rows] = numbered(self.observations.set_id[rows].tolist())
        return labels

    @cached_property
    def correlated_sessions(self) -> np.ndarray:
        """Those with covariances between their baselines, which say what these have in common."""
        a, b, session = self.correlations.a, self.correlations.b, self.session
        within = (session[a] >= 0) & (session[a] == session[b])
        return np.unique(session[a[within][self.names[a[within]] != self.names[b[within]]]])

    def shares(self, active: np.ndarray) -> np.ndarray:
        """How much of an observation each row is, among the `active` ones: under 1 in a session
        with trivial baselines. The row's weight is multiplied by it.
        """
        shares, triples = np.ones(len(self.kind)), self.triples[active[self.triples[:, 0]]]
        if self.weighs_sessions and len(triples):
            session = self.session[triples[:, 0]]
            session[np.isin(session, self.correlated_sessions)] = -1
            shares[triples] = session_shares(session, self.ends[triples[:, 0], :2])[:, None]
        return shares

    @cached_property
    def sight(self) -> np.ndarray:
        """The rows from one set-up to one target, or of one baseline."""
        return combined(self.setup, *self.ends.T)

    @cached_property
    def leads(self) -> np.ndarray:
        """The rows that count as one observation each: of a baseline, only the first."""
        return AXIS[self.kind] == 0

    @cached_property
    def names(self) -> np.ndarray:
        """The id that each row has in the input: for a baseline's rows, the baseline's."""
        names = self.observations.obs_id.copy()
        names[self.triples] = self.baseline_ids[:, None]
        return names

    def named(self, obs_ids: Iterable[str]) -> np.ndarray:
        """The rows with these ids. A total station's height difference has its readings' ids."""
        wanted = set(obs_ids)
        if not wanted:
            return np.zeros(len(self.kind), dtype=bool)
        return np.array([not wanted.isdisjoint([n, *n.split(JOINER)]) for n in self.names])

    @property
    def parameter_groups(self) -> dict[str, np.ndarray]:
        return {
            "set": self.circle,
            "instrument": np.where(self.held, -1, self.instrument),
            "network": np.zeros(len(self.kind), dtype=np.intp),
        }

    @cached_property
    def parameters(self) -> Parameters:
        return number_parameters(self.kind, self.ends[:, 0], self.parameter_groups, self.estimate)

    def coefficients(
        self, unknown: Unknown, frame: Frame, index: np.ndarray, rows: Rows
    ) -> np.ndarray:
        """The derivatives of the rows in `index` by this unknown, with their geometry in `rows`."""
        reached = np.unique(self.ends[self.triples[:, 0]])
        return unknown.coefficient(
            Observed(frame, rows, self.value[index], AXIS[self.kind[index]], reached)
        )

    @cached_property
    def shift_invariant(self) -> bool:
        """A datum defect must be one and the same motion for all observations.

        Baselines allow a shift in space, and the rest a shift on the map. Where both must hold,
        the baselines take their derivatives at their middle, which is off by under 0.1 % at 10 km.
        """
        may_have_defect = self.free or (self.roles == DATUM).any()
        alone = self.is_baseline.all() and (self.roles[:, PLANE] == self.roles[:, VERTICAL]).all()
        return bool(may_have_defect and not alone)

    def with_baselines_on_map(self) -> IndexedNetwork:
        """With the baselines' values along north, east and up, as a Cartesian frame has them."""
        value = self.value.copy()
        value[self.triples] = self.baselines_on_map
        return replace(self, value=value)

    def flattened(self) -> IndexedNetwork:
        """With the baselines as rough differences on the map, for work in a Cartesian frame."""
        if not len(self.triples):
            return self
        kind = self.kind.copy()
        kind[self.triples] = [
            KIND_INDEX[n] for n in ("delta_north", "delta_east", "height_difference")
        ]
        return replace(self.with_baselines_on_map(), kind=kind)

    def whole_baselines(self, rows: Iterable[int]) -> list[int]:
        """These rows, sorted, with the other components of the baselines among them."""
        picked = np.array(list(rows), dtype=np.intp)
        whole = self.triples[np.isin(self.triples, picked).any(axis=1)]
        return np.union1d(picked, whole).tolist()

    def of_type(self, *names: str) -> np.ndarray:
        return np.isin(self.kind, [KIND_INDEX[name] for name in names])

    def measuring(self, *quantities: Quantity) -> np.ndarray:
        return measures(self.kind, *quantities)

    def rows(self, index: np.ndarray) -> Rows:
        hi, ht = (np.nan_to_num(h[index]) for h in (self.observations.hi, self.observations.ht))
        start, end, back = self.ends[index].T
        return Rows(start, end, back, hi, ht, self.shift_invariant)

    def observed(self, active: np.ndarray) -> np.ndarray:
        """The components that these observations depend on."""
        components = np.zeros((len(self.points), 2), dtype=bool)
        for component in (PLANE, VERTICAL):
            components[self.ends[active & NEEDS[self.kind, component]], component] = True
        return components

    def depending_on(self, components: np.ndarray) -> np.ndarray:
        """The observations that depend on any of these components."""
        found = np.zeros(len(self.kind), dtype=bool)
        for component in np.flatnonzero(components.any(axis=0)):
            start, end, back = components[:, component][self.ends.T]
            found |= (start | end | back) & NEEDS[self.kind, component]
        return found

    def parts(self, active: np.ndarray) -> np.ndarray:
        """A label per point, equal for the points that these observations connect."""
        ends = self.ends[active]
        return label_parts(len(self.points), ends[:, [0, 0]].ravel(), ends[:, 1:].ravel())

    def point_names(self, points: np.ndarray) -> list[str]:
        return list(self.points.id[points])

    def describe(self, rows: Iterable[int], most: int = 6) -> str:
        """A baseline is named once, as a whole."""
        table = self.observations
        texts = (
            describe(table, row, self.names[row] if self.is_baseline[row] else "") for row in rows
        )
        return listed(dict.fromkeys(texts), most)


def label_parts(count: int, a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """The connected parts of the graph with edges from `a` to `b`."""
    graph = sparse.coo_matrix((np.ones(len(a), dtype=bool), (a, b)), shape=(count, count))
    return connected_components(graph, directed=False)[1]
