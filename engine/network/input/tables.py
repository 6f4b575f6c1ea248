"""The input of an adjustment, as columns. Values are metres and radians; NaN means not given."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field, fields
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

import numpy as np

from ...errors import InputError
from ...messages import tr

if TYPE_CHECKING:
    from .trigonometric import HeightLines

NEW, FIXED, WEIGHTED, DATUM = ROLES = ("new", "fixed", "weighted", "datum")
# Between the ids of the zenith angles that are meaned into one height difference.
JOINER = "+"

AnyColumns = TypeVar("AnyColumns", bound="Columns")


@dataclass(frozen=True, eq=False)
class Columns:
    """Takes a sequence for each column, or one value for all rows, and holds read-only copies.

    The first column gives the number of rows. In a column of numbers, None becomes NaN.
    """

    _TEXT: ClassVar[tuple[str, ...]] = ()
    _FLAGS: ClassVar[tuple[str, ...]] = ()

    def __post_init__(self) -> None:
        for name in self.names():
            try:
                column = np.broadcast_to(self._converted(name), (len(self),))
            except (TypeError, ValueError) as error:
                raise InputError(
                    tr(
                        "{type_name}, column '{name}': {error}",
                        type_name=type(self).__name__,
                        name=name,
                        error=str(error),
                    )
                ) from error
            object.__setattr__(self, name, column)

    def __len__(self) -> int:
        return len(getattr(self, self.names()[0]))

    @classmethod
    def names(cls) -> list[str]:
        return [column.name for column in fields(cls)]

    @classmethod
    def from_rows(cls: type[AnyColumns], rows: Sequence[dict[str, Any]]) -> AnyColumns:
        """From a dict per row; a column that a row lacks is not given there."""
        names = dict.fromkeys([cls.names()[0], *(name for row in rows for name in row)])
        return cls(**{name: [row.get(name) for row in rows] for name in names})

    def take(self: AnyColumns, rows: np.ndarray) -> AnyColumns:
        """The rows picked by a mask or by indices."""
        return type(self)(**{name: getattr(self, name)[rows] for name in self.names()})

    def joined(self: AnyColumns, other: AnyColumns) -> AnyColumns:
        pairs = {name: (getattr(self, name), getattr(other, name)) for name in self.names()}
        return type(self)(**{name: np.concatenate(pair) for name, pair in pairs.items()})

    def _converted(self, name: str) -> np.ndarray:
        values = getattr(self, name)
        if name not in self._TEXT + self._FLAGS:
            return np.array(values, dtype=float)
        if name in self._FLAGS and np.asarray(values).dtype == bool:
            return np.array(values)
        column = np.array(values, dtype=object, ndmin=1)
        if name in self._FLAGS:
            return np.array([item is None or bool(item) for item in column], dtype=bool)
        if set(map(type, column.tolist())) <= {str}:
            return column
        return np.array(["" if item is None else str(item) for item in column], dtype=object)


@dataclass(frozen=True, eq=False)
class Points(Columns):
    """`role` is new (the default), fixed, weighted or datum; an empty `h_role` follows it."""

    id: Any = ()
    north: Any = None
    east: Any = None
    h: Any = None
    role: Any = ""
    h_role: Any = ""
    u_n: Any = None
    u_e: Any = None
    u_h: Any = None

    _TEXT = ("id", "role", "h_role")


@dataclass(frozen=True, eq=False)
class Observations(Columns):
    """An empty `obs_id` becomes the row's number, and an empty `u` comes from the instrument.

    `length` is a levelling line's, in metres. `note` says why a row is not `enabled`. Each
    `instrument` has its own additive constant, scale and refraction, where those are estimated.
    """

    type: Any = ()
    from_id: Any = ""
    to_id: Any = ""
    value: Any = None
    u: Any = None
    obs_id: Any = ""
    back_id: Any = ""
    set_id: Any = ""
    n_sets: Any = None
    hi: Any = None
    ht: Any = None
    length: Any = None
    enabled: Any = True
    note: Any = ""
    instrument: Any = ""

    _TEXT = ("type", "from_id", "to_id", "obs_id", "back_id", "set_id", "note", "instrument")
    _FLAGS = ("enabled",)


@dataclass(frozen=True, eq=False)
class Covariances(Columns):
    """Between the observations with these `obs_id`; each pair needs one row only."""

    obs_a: Any = ()
    obs_b: Any = ""
    cov: Any = None

    _TEXT = ("obs_a", "obs_b")


@dataclass(frozen=True, eq=False)
class Baselines(Columns):
    """Geocentric differences from mark to mark, and their covariances in m².

    Without covariances, the instrument's standard model applies. An empty `obs_id` becomes B and
    the row's number.
    """

    from_id: Any = ()
    to_id: Any = ""
    dx: Any = None
    dy: Any = None
    dz: Any = None
    cxx: Any = None
    cxy: Any = None
    cxz: Any = None
    cyy: Any = None
    cyz: Any = None
    czz: Any = None
    session: Any = ""
    obs_id: Any = ""
    enabled: Any = True
    note: Any = ""

    _TEXT = ("from_id", "to_id", "session", "obs_id", "note")
    _FLAGS = ("enabled",)


@dataclass(frozen=True)
class Network:
    """`height_lines` is the engine's own record of sights that it has meaned into heights."""

    points: Points
    observations: Observations = field(default_factory=Observations)
    covariances: Covariances = field(default_factory=Covariances)
    baselines: Baselines = field(default_factory=Baselines)
    height_lines: HeightLines | None = field(default=None, repr=False)
