"""A network's unknowns other than coordinates, numbered block by block."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass

import numpy as np

from ..model.kinds import measures
from ..model.unknowns import UNKNOWNS, Unknown

NO_POINT = -1


@dataclass(frozen=True, eq=False)
class Block:
    """The parameters in `span`, all of one `unknown`. `of_row` has each row's, or −1."""

    unknown: Unknown
    span: slice
    of_row: np.ndarray


@dataclass(frozen=True, eq=False)
class Parameters:
    """`first_row` has a row that each parameter acts on, and `owner` its point or `NO_POINT`."""

    blocks: tuple[Block, ...]
    first_row: np.ndarray
    owner: np.ndarray

    def __len__(self) -> int:
        return len(self.owner)

    def unknown_of(self, parameter: int) -> Unknown:
        return next(block.unknown for block in self.blocks if parameter < block.span.stop)


def number_parameters(
    kind: np.ndarray, station: np.ndarray, groups: Mapping[str, np.ndarray], asked: Collection[str]
) -> Parameters:
    blocks, first_rows, owners, count = [], [], [], 0
    for unknown in UNKNOWNS:
        if unknown.choice and unknown.choice not in asked:
            continue
        rows = np.flatnonzero(measures(kind, unknown.quantity) & (groups[unknown.per] >= 0))
        _, first, member = np.unique(
            groups[unknown.per][rows], return_index=True, return_inverse=True
        )
        of_row = np.full(len(kind), -1, dtype=np.intp)
        of_row[rows] = count + member
        blocks.append(Block(unknown, slice(count, count + len(first)), of_row))
        first_rows.append(rows[first])
        owners.append(
            station[rows[first]] if unknown.per == "set" else np.full(len(first), NO_POINT)
        )
        count += len(first)
    return Parameters(tuple(blocks), np.concatenate(first_rows), np.concatenate(owners))
