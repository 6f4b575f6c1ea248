"""Fills an empty SQLite R*Tree by packing its nodes, many times faster than inserting rows.

The nodes' layout is part of SQLite's file format, and is described at the top of its rtree.c.
"""

from __future__ import annotations

import math
import sqlite3

import numpy as np

from .sql import insert, quoted

_CELL = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_ROOT = 1
# So many rows are sorted at a time, which bounds the memory.
_MOST_WAITING = 250_000


class SpatialIndex:
    def __init__(self, database: sqlite3.Connection, name: str) -> None:
        self._database = database
        self._tree, self._nodes, self._rows, self._parents = (
            name + ending for ending in ("", "_node", "_rowid", "_parent")
        )
        (self._node_size,) = database.execute(
            f"SELECT length(data) FROM {quoted(self._nodes)}"  # nosec B608
        ).fetchone()
        self._capacity = (self._node_size - 4) // _CELL.itemsize
        self._waiting = [np.zeros(0, _CELL)]
        self._leaves: list[np.ndarray] = []
        self._next_node = _ROOT + 1
        try:
            database.execute(f"DELETE FROM {quoted(self._nodes)}")  # nosec B608
            self._packs = True
        except sqlite3.DatabaseError:
            # SQLite can be built to let nothing but itself write the nodes.
            self._packs = False

    def add(self, ids: np.ndarray, boxes: np.ndarray) -> None:
        """`boxes` has rows of least x, greatest x, least y and greatest y."""
        if not self._packs:
            insert(self._database, self._tree, [ids, *boxes.T])
            return
        cells = np.zeros(len(ids), _CELL)
        cells["id"], cells["box"] = ids, _rounded_outwards(boxes)
        self._waiting.append(cells)
        if sum(map(len, self._waiting)) >= _MOST_WAITING:
            self._pack_leaves()

    def finish(self) -> None:
        if not self._packs:
            return
        if self._leaves:
            self._pack_leaves()
        cells, depth = _joined(self._leaves or self._waiting), int(bool(self._leaves))
        while len(cells) > self._capacity:
            cells, depth = self._pack(cells, depth), depth + 1
        self._write(cells, np.array([_ROOT]), depth)

    def _pack_leaves(self) -> None:
        cells, self._waiting = _joined(self._waiting), [np.zeros(0, _CELL)]
        if len(cells):
            self._leaves.append(self._pack(cells, 0))

    def _pack(self, cells: np.ndarray, depth: int) -> np.ndarray:
        """Write neighbours to the same node (sort-tile-recursive); return a cell for each node."""
        count = math.ceil(len(cells) / self._capacity)
        boxes = cells["box"].astype(float)
        x, y = boxes[:, 0] + boxes[:, 1], boxes[:, 2] + boxes[:, 3]
        rank = np.empty(len(cells), np.int64)
        rank[np.argsort(x)] = np.arange(len(cells))
        order = np.lexsort([y, rank // (self._capacity * math.ceil(math.sqrt(count)))])
        starts = np.arange(0, len(cells), self._capacity)
        above = np.zeros(count, _CELL)
        above["id"] = self._next_node + np.arange(count, dtype=np.int64)
        above["box"][:, ::2] = np.minimum.reduceat(boxes[order, ::2], starts)
        above["box"][:, 1::2] = np.maximum.reduceat(boxes[order, 1::2], starts)
        self._next_node += count
        self._write(cells[order], above["id"], depth)
        return above

    def _write(self, cells: np.ndarray, nodes: np.ndarray, depth: int) -> None:
        """Fill the nodes in turn. Only the root tells its depth; the leaves' is 0."""
        data, step, contents = cells.tobytes(), self._capacity * _CELL.itemsize, []
        for position, node in enumerate(nodes.tolist()):
            own = data[position * step : (position + 1) * step]
            head = np.array([depth * (node == _ROOT), len(own) // _CELL.itemsize], ">u2")
            contents.append((head.tobytes() + own).ljust(self._node_size, b"\0"))
        insert(self._database, self._nodes, [nodes, np.array(contents, dtype=object)])
        order = np.argsort(cells["id"])
        owners = [cells["id"][order], nodes[order // self._capacity]]
        insert(self._database, self._parents if depth else self._rows, owners)


def _joined(parts: list[np.ndarray]) -> np.ndarray:
    # numpy would otherwise give the result this machine's byte order.
    return np.concatenate(parts).astype(_CELL)


def _rounded_outwards(boxes: np.ndarray) -> np.ndarray:
    """The tree has single precision, which is half a metre at Swedish northings."""
    limit = np.finfo(np.float32).max / 2
    single = boxes.clip(-limit, limit).astype(np.float32)
    outwards = np.array([-1, 1, -1, 1], np.float32)
    return np.where((boxes - single) * outwards > 0, np.nextafter(single, outwards * limit), single)
