"""One row for each of a job's points, from all that its files say of them."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from statistics import median

from ...engine import InputError
from ...engine.errors import listed
from ...engine.messages import tr
from .file import KNOWN, MEASURED, Job, Row

NEW = "new"
# Where coordinates are equal, and where two files cannot be in one system; in metres.
_SAME, _OTHER_SYSTEM, _OTHER_SITE = 0.0005, 1.0, 100_000.0
_POSITIONS = (("north", "east"), ("x", "y", "z"), ("latitude", "longitude"))
_HEIGHTS = {"h", "h_ell", "z"}


@dataclass(frozen=True)
class _Component:
    """Plane and height can come from different files."""

    role: str
    coordinates: tuple[str, ...]
    others: tuple[str, ...]

    def role_of(self, row: Row) -> str:
        return str(row.get(self.role) or row.get("role") or NEW)

    def is_in(self, row: Row) -> bool:
        return has_position(row) if self.role == "role" else has_height(row)

    def apart(self, one: Row, other: Row) -> float | None:
        """None if they are given in different ways."""
        if self.role == "role" and "latitude" in one and "latitude" in other:
            return 0.0 if all(one[n] == other[n] for n in _POSITIONS[2]) else None
        names = [name for name in self.coordinates if name in one and name in other]
        return math.hypot(*(one[name] - other[name] for name in names)) if names else None


_PLANE = _Component(
    "role", ("north", "east", "x", "y", "z"), ("u_n", "u_e", "latitude", "longitude")
)
_HEIGHT = _Component("h_role", ("h", "h_ell", "z"), ("u_h",))
_OF_COMPONENTS = {n for c in (_PLANE, _HEIGHT) for n in (c.role, *c.coordinates, *c.others)}


def has_position(row: Row) -> bool:
    return any(names[0] in row for names in _POSITIONS)


def has_height(row: Row) -> bool:
    return not _HEIGHTS.isdisjoint(row)


@dataclass
class JobPoints:
    """`rows` are the observed points, each with the `file` that gave its position or height."""

    rows: list[Row]
    unused: list[str]
    warnings: list[str] = field(default_factory=list)


def observed_ids(job: Job) -> dict[str, None]:
    rows = (row for table in MEASURED for row in job.tables[table])
    return dict.fromkeys(
        row[end] for row in rows for end in ("from_id", "to_id", "back_id") if end in row
    )


def points_of(job: Job) -> JobPoints:
    """Known points go before the readings' own, the newest file of them first."""
    points = {name: {"id": name} for name in observed_ids(job)}
    found, by_file = JobPoints(list(points.values()), []), defaultdict(list)
    for row in job.tables["points"]:
        by_file[row.get("file")].append(_checked(row))
    files = job.current_files()
    known = [one for one in reversed(files) if one["holds"] == KNOWN]
    if strays := by_file.keys() - {one["number"] for one in files}:
        # Rows that were typed into the table.
        by_file[0] = [row for number in strays for row in by_file[number]]
        known.insert(0, {"number": 0, "name": job.path.name, "holds": KNOWN})
    sources = []
    for file in [*known, *(one for one in files if one["holds"] != KNOWN)]:
        rows = by_file[file["number"]]
        if file["holds"] == KNOWN:
            rows = list(_matched(rows, points, file["name"], found))
        sources.append((file, [row for row in rows if row["id"] in points]))
    for component in (_PLANE, _HEIGHT):
        _merge(component, sources, points, found.warnings)
    for _, rows in sources:
        for row in rows:
            for name in row.keys() - _OF_COMPONENTS - {"file", "line", "fid"}:
                points[row["id"]].setdefault(name, row[name])
    _keep_one_form(found.rows)
    return found


def _checked(row: Row) -> Row:
    """The table can be edited."""
    for name in (*_PLANE.coordinates, *_HEIGHT.coordinates):
        if isinstance(row.get(name), (str, bytes)):
            raise InputError(
                tr("Point {id}: '{text}' is not a number.", id=row.get("id"), text=row[name])
            )
    return {**row, "id": str(row.get("id", ""))}


def _matched(
    rows: list[Row], observed: dict[str, Row], file: str, found: JobPoints
) -> Iterator[Row]:
    """A spreadsheet drops the zeros of 0101. Other ids that are nearly alike are only named."""
    alike, own = defaultdict(list), {row["id"] for row in rows}
    for name in observed.keys() - own:
        alike[_loosely(name)].append(name)
    matched, missed = [], []
    for row in rows:
        name = row["id"]
        if name not in observed:
            twins = alike[_loosely(name)]
            if len(twins) == 1 and name.isdigit() and twins[0].lstrip("0") == name:
                matched.append(f"{name} = {twins[0]}")
                row = {**row, "id": twins[0]}
            else:
                missed += [f"{name} ≈ {twin}" for twin in twins]
                found.unused.append(name)
        yield row
    if matched:
        found.warnings.append(
            tr(
                "{title}: these ids were matched as numbers: {pairs}.",
                title=file,
                pairs=listed(matched),
            )
        )
    if missed:
        found.warnings.append(
            tr(
                "{file}: these known points are not used, since the readings spell them otherwise: "
                "{pairs}.",
                file=file,
                pairs=listed(missed),
            )
        )
    elif observed and not matched and own.isdisjoint(observed):
        found.warnings.append(tr("{file}: none of its points is in the readings.", file=file))


def _loosely(name: str) -> str:
    return re.sub(r"[\W_]|(?<!\d)0+(?=\d)", "", name.casefold())


def _merge(
    component: _Component,
    sources: list[tuple[Row, list[Row]]],
    points: dict[str, Row],
    warnings: list[str],
) -> None:
    placed: dict[str, Row] = {}
    has_known = False
    for file, given in sources:
        rows, name = list(filter(component.is_in, given)), file["name"]
        is_known = file["holds"] == KNOWN
        control = {row["id"] for row in rows if component.role_of(row) != NEW}
        gaps = {r["id"]: component.apart(r, placed[r["id"]]) for r in rows if r["id"] in placed}
        unlike = [point for point, gap in gaps.items() if gap is None and point in control]
        if is_known and (unlike := [one for one in unlike if placed[one][component.role] != NEW]):
            raise InputError(
                tr(
                    "{file} and {other} give {names} in ways that cannot be compared. Use one of "
                    "them, or give north, east and height in both.",
                    file=name,
                    other=placed[unlike[0]]["source"],
                    names=listed(unlike),
                )
            )
        apart = {point: gap for point, gap in gaps.items() if gap is not None}
        differing = [point for point, gap in apart.items() if point in control and gap > _SAME]
        if differing and (is_known or not has_known):
            warnings.append(
                tr(
                    "{file} has other coordinates for {names}, by up to {gap:.4f} m. Those of "
                    "{used} are used.",
                    file=name,
                    names=listed(differing),
                    gap=max(map(apart.__getitem__, differing)),
                    used=listed(dict.fromkeys(placed[point]["source"] for point in differing)),
                )
            )
        # An instrument's own coordinates are often in a system of the day.
        is_foreign = not is_known and _is_another_system(rows, placed, list(apart.values()))
        yields = is_foreign or (has_known and not is_known)
        if yields and (freed := sorted(control - placed.keys())):
            warnings.append(
                tr(
                    "{file} has control points of its own, which are new points here: {names}.",
                    file=name,
                    names=listed(freed),
                )
            )
        for row in () if is_foreign else rows:
            # A known point goes before a rough one, whichever file comes first.
            is_better = row["id"] in control and not yields
            held = placed.get(row["id"])
            if held is None or (is_better and held[component.role] == NEW):
                own = {n: row[n] for n in (*component.coordinates, *component.others) if n in row}
                own[component.role] = NEW if yields else component.role_of(row)
                placed[row["id"]] = {**own, "source": name}
        has_known |= is_known and bool(control)
    for name, point in points.items():
        own = placed.get(name, {component.role: NEW})
        source = own.pop("source", "")
        point.update(own)
        if own[component.role] != NEW:
            point.setdefault("file", source)


def _is_another_system(rows: list[Row], placed: dict[str, Row], gaps: list[float]) -> bool:
    if gaps:
        return median(gaps) > _OTHER_SYSTEM
    own, others = ([r for r in some if "north" in r] for some in (rows, placed.values()))
    if not own or not others:
        return False
    middles = [[median(r[n] for r in some) for n in ("north", "east")] for some in (own, others)]
    return math.dist(*middles) > _OTHER_SITE


def _keep_one_form(rows: list[Row]) -> None:
    """A table has one kind of position and one of height. The control points decide which."""
    placed = list(filter(has_position, rows))
    held = [row for row in placed if row["role"] != NEW] or placed[:1]
    positions = list(dict.fromkeys(next(n for n in _POSITIONS if n[0] in row) for row in held))
    heights = {name for row in rows if row["h_role"] != NEW for name in row.keys() & _HEIGHTS}
    heights |= {"z"} & {name for names in positions for name in names}
    if len(positions) > 1 or len(heights) > 1 or ("z" in heights and positions != [_POSITIONS[1]]):
        raise InputError(
            tr(
                "The known points are given both as {forms}. Give them all in one way.",
                forms=" / ".join(dict.fromkeys([*map(", ".join, positions), *sorted(heights)])),
            )
        )
    kept = {*(positions or _POSITIONS)[0], *(heights or {"h"})}
    # Beside north and east, a controller's latitudes and longitudes do no harm.
    kept |= {*_POSITIONS[2]} if "north" in kept else set()
    for row in rows:
        for name in {*_HEIGHTS, *(name for names in _POSITIONS for name in names)} - kept:
            row.pop(name, None)
