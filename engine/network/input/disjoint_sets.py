"""Which things have been joined so far. scipy has this only from version 1.6."""

from __future__ import annotations

from collections.abc import Hashable


class DisjointSets:
    def __init__(self) -> None:
        self._parent: dict[Hashable, Hashable] = {}

    def join(self, a: Hashable, b: Hashable) -> bool:
        """Join the sets of `a` and `b`; False if they were one already."""
        a, b = self._root(a), self._root(b)
        self._parent[a] = b
        return a != b

    def _root(self, item: Hashable) -> Hashable:
        parent = self._parent
        while parent.setdefault(item, item) != item:
            parent[item] = parent[parent[item]]
            item = parent[item]
        return item
