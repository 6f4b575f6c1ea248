"""Where the Cholesky factor has entries: a tree of dense fronts."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..errors import InputError
from ..messages import tr
from ..progress import Progress
from .dissection import dissect

# 12 GB of factor. A network of 100,000 points needs a thirtieth of it.
MAX_FACTOR_ENTRIES = 1_500_000_000


@dataclass(frozen=True)
class Front:
    """Eliminates the unknowns start to stop, which are coupled to the later ones in `border`."""

    start: int
    stop: int
    border: np.ndarray
    children: list[int]

    @property
    def unknowns(self) -> np.ndarray:
        return np.concatenate([np.arange(self.start, self.stop), self.border])


class Structure:
    """The order and the fronts for every matrix in which only neighbouring nodes are coupled.

    `graph` joins the nodes, and `node_of` gives each unknown's node. The unknowns with −1 for
    theirs are `shared`: they may be coupled to all others, and go in the last front.
    """

    def __init__(
        self, graph: sparse.spmatrix, positions: np.ndarray, node_of: np.ndarray, progress: Progress
    ) -> None:
        self.size = len(node_of)
        self.shared = np.flatnonzero(node_of < 0)
        used = np.unique(node_of[node_of >= 0])
        node_of = np.where(node_of < 0, len(used), np.searchsorted(used, node_of))
        graph = graph.tocsr()[used][:, used].astype(bool) + sparse.identity(len(used), dtype=bool)
        tree = dissect(graph, positions[used], progress)
        if len(self.shared):
            below = {child for children in tree.children for child in children}
            tree.children.append([root for root in range(len(tree.groups)) if root not in below])
            tree.groups.append(np.array([len(used)]))
            to_all = sparse.csr_matrix(np.ones((1, len(used) + 1), dtype=bool))
            graph = sparse.vstack([sparse.hstack([graph, to_all[:, 1:].T]), to_all]).tocsr()
        node_rank = np.argsort(np.concatenate(tree.groups)) if tree.groups else node_of
        self.order = np.argsort(node_rank[node_of], kind="stable")
        self.rank = np.argsort(self.order)

        member = sparse.csr_matrix(
            (np.ones(self.size, dtype=bool), (np.arange(self.size), node_of[self.order])),
            shape=(self.size, graph.shape[0]),
        )
        self.pattern = sparse.tril(member @ graph @ member.T, format="csc")

        progress.check()
        unknowns_per_node = np.bincount(node_of, minlength=graph.shape[0])
        self.fronts: list[Front] = []
        stop = 0
        for group, children in zip(tree.groups, tree.children):
            start, stop = stop, stop + int(unknowns_per_node[group].sum())
            own = self.pattern.indices[self.pattern.indptr[start] : self.pattern.indptr[stop]]
            reached = np.concatenate([own, *(self.fronts[child].border for child in children)])
            self.fronts.append(Front(start, stop, np.unique(reached[reached >= stop]), children))

        entries = sum((f.stop - f.start) * (f.stop - f.start + len(f.border)) for f in self.fronts)
        if entries > MAX_FACTOR_ENTRIES:
            raise InputError(
                tr(
                    "The network is too large or too densely connected: solving it would take "
                    "{size:.0f} GB. Adjust it in parts.",
                    size=8 * entries / 1e9,
                )
            )
