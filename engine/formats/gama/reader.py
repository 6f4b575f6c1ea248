"""Reads GNU Gama's gama-local XML, turned to north, east and clockwise angles."""

from __future__ import annotations

import math
from pathlib import Path
from typing import Any

from ...errors import InputError, listed
from ...messages import tr
from ...network import Covariances, Network, Observations, Points
from ...progress import SILENT, Progress
from ...units import ARC_SECOND, GON, KM, MGON, MM
from ..common.survey_file import SurveyFile
from ..common.text import Text, read_text
from ..common.values import is_sexagesimal, parse_dms, parse_number
from ..common.xml_tree import Element, parse_xml

_CC = MGON / 10
# An axis letter as the coordinate that it measures, and its sign.
_AXES = {"n": ("north", 1), "s": ("north", -1), "e": ("east", 1), "w": ("east", -1)}
# An element as our type, and the attribute that holds its default stdev.
_SIGHTS = {
    "direction": ("direction", "direction-stdev"),
    "angle": ("angle", "angle-stdev"),
    "azimuth": ("azimuth", "azimuth-stdev"),
    "z-angle": ("zenith", "zenith-angle-stdev"),
    "distance": ("distance", "distance-stdev"),
    "s-distance": ("slope_distance", "distance-stdev"),
}

# An observation's row, and the factor from the file's unit of stdev to ours, with its sign.
_Entry = tuple[dict[str, Any], float]


def read_gama(path: str | Path, progress: Progress = SILENT) -> SurveyFile:
    return parse_gama(read_text(path), Path(path).name, progress)


def parse_gama(text: Text, name: str, progress: Progress) -> SurveyFile:
    root = parse_xml(text.content, name, progress.part(0.0, 0.4))
    networks = [child for child in root.children if child.tag == "network"]
    if root.tag not in ("gama-local", "gama-xml") or len(networks) != 1:
        raise InputError(
            tr(
                "{name} is not gama-local XML: that is a <gama-local> with one <network>.",
                name=name,
            )
        )
    reader = _Reader(name, networks[0], progress.part(0.4, 1.0))
    facts = (
        (tr("Format"), "gama-local XML"),
        (tr("Encoding"), text.encoding),
        (tr("Units"), tr("m; angles in gon, or degrees where written as d-m-s")),
        (
            tr("Axes"),
            tr("x points {x}, y points {y}", x=reader.axis_words[0], y=reader.axis_words[1]),
        ),
        (
            tr("Angles"),
            tr("clockwise") if reader.turn > 0 else tr("anticlockwise, turned to clockwise"),
        ),
    )
    return SurveyFile(reader.network(), facts, reader.warnings())


class _Reader:
    def __init__(self, name: str, network: Element, progress: Progress) -> None:
        self._name = name
        self._points: dict[str, dict[str, Any]] = {}
        self._rows: list[dict[str, Any]] = []
        self._covariances: list[dict[str, Any]] = []
        self._redefined: dict[str, int] = {}
        self._sets = 0
        self._sigma_apriori = 10.0
        self._defaults = network

        letters = network.attributes.get("axes-xy", "ne").lower()
        self._axes = [_AXES[letter] for letter in letters if letter in _AXES]
        if len(letters) != 2 or {axis for axis, _ in self._axes} != {"north", "east"}:
            raise self._error(
                network,
                tr("axes-xy='{letters}' is not two perpendicular directions", letters=letters),
            )
        words = {"n": tr("north"), "s": tr("south"), "e": tr("east"), "w": tr("west")}
        self.axis_words = [words[letter] for letter in letters]
        angles = network.attributes.get("angles", "left-handed")
        if angles not in ("left-handed", "right-handed"):
            raise self._error(
                network, tr("angles='{angles}' is not left-handed or right-handed", angles=angles)
            )
        self.turn = 1 if angles == "left-handed" else -1

        for child in network.children:
            if child.tag == "parameters":
                self._sigma_apriori = self._number(child, "sigma-apr", 10.0)
            elif child.tag not in ("description", "points-observations"):
                raise self._unexpected(child, network)
        for child in network.children:
            if child.tag == "points-observations":
                self._defaults = child
                for position, element in enumerate(child.children):
                    if position % 200 == 0:
                        progress.step(position / len(child.children))
                    self._read(element)

    def network(self) -> Network:
        points = [{"role": "new", "h_role": "new", **point} for point in self._points.values()]
        return Network(
            Points.from_rows(points),
            Observations.from_rows(self._rows),
            Covariances.from_rows(self._covariances),
        )

    def warnings(self) -> tuple[str, ...]:
        marked = {
            role: {name for name, point in self._points.items() if role in point} | {""}
            for role in ("role", "h_role")
        }
        usable = {
            **dict.fromkeys(("height_difference", "height"), marked["h_role"]),
            **dict.fromkeys(("zenith", "slope_distance"), marked["role"] & marked["h_role"]),
        }
        lacking: dict[str, None] = {}
        for row in self._rows:
            known = usable.get(row["type"], marked["role"])
            for name in (row["from_id"], row.get("to_id", ""), row.get("back_id", "")):
                if name not in known:
                    lacking[name] = None
        found = []
        if self._redefined:
            places = listed(
                tr("{name} (line {line})", name=name, line=line)
                for name, line in self._redefined.items()
            )
            found.append(
                tr(
                    "These points are given twice, and the last coordinates count: {places}.",
                    places=places,
                )
            )
        if lacking:
            found.append(
                tr(
                    "These points are observed but marked neither fix nor adj. GNU Gama would "
                    "drop their observations; here they are new points: {names}.",
                    names=listed(lacking),
                )
            )
        if unweighted := [row["obs_id"] for row in self._rows if math.isnan(row["u"])]:
            found.append(
                tr(
                    "These observations have no stdev, so u is empty: {names}.",
                    names=listed(unweighted),
                )
            )
        return tuple(found)

    def _read(self, element: Element) -> None:
        if element.tag == "point":
            self._point(element)
            return
        readers = {
            "obs": {**dict.fromkeys(_SIGHTS, self._sight), "dh": self._height_difference},
            "height-differences": {"dh": self._height_difference},
            "vectors": {"vec": self._vector},
            "coordinates": {"point": self._observed_point},
        }
        if element.tag not in readers:
            raise self._unexpected(element, self._defaults)
        self._sets += element.tag == "obs"
        entries: list[_Entry] = []
        for child in element.children:
            if child.tag in readers[element.tag]:
                entries += readers[element.tag][child.tag](child, element)
            elif child.tag != "cov-mat" or child is not element.children[-1]:
                raise self._unexpected(child, element)
        for row, _ in entries:
            row["obs_id"] = str(len(self._rows) + 1)
            self._rows.append(row)
        if element.children and element.children[-1].tag == "cov-mat":
            self._covariance_matrix(element.children[-1], entries)

    def _point(self, element: Element, observed: bool = False) -> dict[str, Any]:
        name = self._text(element, "id")
        point = self._points.setdefault(name, {"id": name})
        for attribute, (axis, sign) in zip("xyz", [*self._axes, ("h", 1)]):
            if element.attributes.get(attribute):
                value = sign * self._number(element, attribute) + 0.0
                if point.setdefault(axis, value) != value and not observed:
                    point[axis] = value
                    self._redefined[name] = element.line
        if ("north" in point) != ("east" in point):
            raise self._error(element, tr("point {name} has only one of x and y", name=name))
        # Where a coordinate is both adjusted and fixed, Gama fixes it.
        for attribute in ("adj", "fix"):
            letters = element.attributes.get(attribute, "")
            if letters.lower() not in ("", "xy", "z", "xyz") or letters[:2] in ("xY", "Xy"):
                raise self._error(
                    element,
                    tr(
                        "{attribute}='{letters}' is not xy, z or xyz",
                        attribute=attribute,
                        letters=letters,
                    ),
                )
            for letter, column in (("x", "role"), ("z", "h_role")):
                if letter in letters.lower():
                    adjusted = "new" if letter in letters else "datum"
                    point[column] = "fixed" if attribute == "fix" else adjusted
        return point

    def _sight(self, element: Element, group: Element) -> list[_Entry]:
        kind, default = _SIGHTS[element.tag]
        given, is_angle = element.attributes, kind == "angle"
        row: dict[str, Any] = {
            "type": kind,
            "from_id": self._station(element, group),
            "to_id": self._text(element, "fs" if is_angle else "to"),
        }
        if is_angle:
            row["back_id"] = self._text(element, "bs")
        if kind == "direction":
            row["set_id"] = str(self._sets)
        if given.get("from_dh") or group.attributes.get("from_dh"):
            row["hi"] = self._number(element if given.get("from_dh") else group, "from_dh")
        if given.get(target_height := "fs_dh" if is_angle else "to_dh"):
            row["ht"] = self._number(element, target_height)
        if default == "distance-stdev":
            value, unit = self._number(element, "val"), MM
        else:
            value, unit = self._angle(element)
            if kind != "zenith" and self.turn < 0:
                value, unit = -value % math.tau, -unit
        if given.get("stdev"):
            stdev = self._number(element, "stdev")
        elif default == "distance-stdev":
            stdev = self._distance_stdev(value)
        else:
            stdev = self._number(self._defaults, default, math.nan)
        row["value"], row["u"] = value, stdev * abs(unit)
        return [(row, unit)]

    def _height_difference(self, element: Element, group: Element) -> list[_Entry]:
        length = self._number(element, "dist", math.nan)
        if length < 0:
            raise self._error(element, tr("dist is negative"))
        row = {
            "type": "height_difference",
            "from_id": self._station(element, group),
            "to_id": self._text(element, "to"),
            "value": self._number(element, "val"),
            "u": self._number(element, "stdev", self._sigma_apriori * math.sqrt(length)) * MM,
            "length": length * KM or math.nan,
        }
        return [(row, MM)]

    def _vector(self, element: Element, group: Element) -> list[_Entry]:
        ends = {
            "from_id": self._text(element, "from"),
            "to_id": self._text(element, "to"),
            "u": math.nan,
        }
        entries: list[_Entry] = [
            (
                {**ends, "type": f"delta_{axis}", "value": sign * self._number(element, name)},
                sign * MM,
            )
            for name, (axis, sign) in zip(("dx", "dy"), self._axes)
        ]
        lift = self._number(element, "to_dh", 0.0) - self._number(element, "from_dh", 0.0)
        rise = self._number(element, "dz") - lift
        return [*entries, ({**ends, "type": "height_difference", "value": rise}, MM)]

    def _observed_point(self, element: Element, group: Element) -> list[_Entry]:
        base = {"from_id": self._point(element, observed=True)["id"], "u": math.nan}
        return [
            ({**base, "type": axis, "value": sign * self._number(element, name)}, sign * MM)
            for name, (axis, sign) in zip("xyz", [*self._axes, ("height", 1)])
            if element.attributes.get(name)
        ]

    def _covariance_matrix(self, element: Element, entries: list[_Entry]) -> None:
        size, band = len(entries), self._number(element, "band")
        if self._number(element, "dim") != size:
            raise self._error(
                element, tr("dim must be {size}, the number of observations above it", size=size)
            )
        if band < 0 or band != int(band):
            raise self._error(element, tr("band must be a whole number, 0 or more"))
        words = "".join(element.text).split()
        widths = [min(int(band) + 1, size - first) for first in range(size)]
        if len(words) != sum(widths):
            raise self._error(
                element,
                tr(
                    "it holds {count} numbers, and needs {needed}",
                    count=len(words),
                    needed=sum(widths),
                ),
            )
        values = (self._parsed(element, tr("its content"), word) for word in words)
        for first, ((row, unit), width) in enumerate(zip(entries, widths)):
            variance = next(values)
            if variance <= 0:
                raise self._error(
                    element, tr("the variance in its row {first} is not above 0", first=first + 1)
                )
            row["u"] = math.sqrt(variance) * abs(unit)
            for other, other_unit in entries[first + 1 : first + width]:
                if cov := next(values) * unit * other_unit:
                    pair = {"obs_a": row["obs_id"], "obs_b": other["obs_id"], "cov": cov}
                    self._covariances.append(pair)

    def _distance_stdev(self, distance: float) -> float:
        words = self._defaults.attributes.get("distance-stdev", "").split()
        if not words:
            return math.nan
        terms = [self._parsed(self._defaults, "distance-stdev", word) for word in words]
        if len(terms) > 3 or (len(terms) == 3 and not 0 <= terms[2] <= 10):
            raise self._error(self._defaults, tr("distance-stdev is not 'a b c', for a + b·D^c"))
        constant, factor, power = (*terms, *(0.0, 0.0, 1.0)[len(terms) :])
        return constant + factor * min(abs(distance) / KM, 1e9) ** power

    def _angle(self, element: Element) -> tuple[float, float]:
        """The value in radians, and the unit of its stdev."""
        text = self._text(element, "val")
        if text.replace(".", "").isdigit() or not is_sexagesimal(text):
            return self._number(element, "val") * GON, _CC
        try:
            return parse_dms(text), ARC_SECOND
        except ValueError as error:
            raise self._error(
                element, tr("val='{text}' is {error}", text=text, error=str(error))
            ) from error

    def _station(self, element: Element, group: Element) -> str:
        return (
            element.attributes.get("from")
            or group.attributes.get("from")
            or self._text(element, "from")
        )

    def _text(self, element: Element, attribute: str) -> str:
        if not element.attributes.get(attribute):
            raise self._error(element, tr("'{attribute}' is missing", attribute=attribute))
        return element.attributes[attribute]

    def _number(self, element: Element, attribute: str, default: float | None = None) -> float:
        text = element.attributes.get(attribute)
        if default is not None and not text:
            return default
        return self._parsed(element, attribute, text or self._text(element, attribute))

    def _parsed(self, element: Element, what: str, text: str) -> float:
        try:
            return parse_number(text)
        except ValueError as error:
            raise self._error(
                element, tr("'{text}' in {what} is {error}", text=text, what=what, error=str(error))
            ) from error

    def _unexpected(self, element: Element, parent: Element) -> InputError:
        return self._error(
            element, tr("it does not belong at this place in <{tag}>", tag=parent.tag)
        )

    def _error(self, element: Element, problem: str) -> InputError:
        return InputError(
            tr(
                "{name}, line {line}, <{tag}>: {problem}.",
                name=self._name,
                line=element.line,
                tag=element.tag,
                problem=problem,
            )
        )
