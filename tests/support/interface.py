"""What scripts and models can rely on, as short facts about each subject.

The same code describes a release and today's source, so it uses nothing private.
"""

import dataclasses
import enum
import importlib
import inspect
import re
import sys
from collections import defaultdict

from osgeo import ogr
from qgis.core import QgsApplication, QgsProject, QgsVectorLayer

from examples.qgis_session import run_and_load

PACKAGES = (
    *("engine", "engine.units", "engine.formats", "engine.deformation"),
    *("engine.transform", "engine.transform.interpolators", "engine.network"),
    *("engine.network.approximate", "engine.network.checks", "engine.network.planning"),
)
# A later release may add any fact but one of these.
REQUIRES = "requires "


def algorithms():
    return QgsApplication.processingRegistry().providerById("stomnat").algorithms()


def algorithm_facts():
    for algorithm in algorithms():
        subject = algorithm.name()
        for output in algorithm.outputDefinitions():
            yield subject, f"gives {output.name()}: {output.type()}"
        for parameter in algorithm.parameterDefinitions():
            name, default = parameter.name(), parameter.defaultValue()
            shown = f"{default:g}" if isinstance(default, float) else default
            yield subject, f"takes {name}: {parameter.type()} = {shown}"
            if default is None and not parameter.flags() & parameter.Flag.FlagOptional:
                yield subject, REQUIRES + name
            if parameter.type() == "enum":
                for number, option in enumerate(parameter.options()):
                    yield subject, f"option {number} of {name}: {option}"


def layer_facts(stored, scratch):
    """Runs each algorithm that gives layers, on the tables and the model in `stored`."""
    points, observations, baselines, old, new, houses = (
        str(stored / f"simulated_{name}.csv")
        for name in ("points", "observations", "baselines", "old", "new", "houses")
    )
    network = {"POINTS": points, "OBSERVATIONS": observations, "CRS": "EPSG:3011"}
    reduced = {**network, "GEOID_HEIGHT": 23}
    control, model = {"SOURCE": old, "TARGET": new}, {"MODEL": str(stored / "plane.json")}
    houses = QgsVectorLayer(houses)
    shapes = {**model, "INPUT": houses}
    inputs = {
        **dict.fromkeys(("adjust_network", "check_observations", "hmk_adjustment"), reduced),
        **dict.fromkeys(("fit_transformation", "fit_heights", "compare_methods"), control),
        **dict.fromkeys(("transform_layer", "feature_deformation"), shapes),
        "adjust_gnss": {**reduced, "BASELINES": baselines},
        "simulate_network": network,
        "import_survey": {"INPUT": observations},
        "deformation_grid": {**model, "CELL_SIZE": 200},
        "protect_shapes": {**model, "LAYERS": [houses]},
    }
    for algorithm in (one for one in algorithms() if one.name() in inputs):
        name, destinations = algorithm.name(), algorithm.destinationParameterDefinitions()
        sinks = {
            one.name(): scratch / f"{name}_{one.name()}.gpkg"
            for one in destinations
            if one.type() == "sink"
        }
        files = {
            one.name(): str(scratch / f"{name}.json")
            for one in destinations
            if one.name() in ("MODEL", "OUTPUT")
        }
        run_and_load(name, files | sinks | inputs[name], QgsProject())
        for sink, path in sinks.items():
            if path.exists():
                dataset = ogr.Open(str(path))
                layer = dataset.GetLayer(0)
                yield f"{name}.{sink}", f"geometry: {ogr.GeometryTypeToName(layer.GetGeomType())}"
                for field in layer.schema:
                    kind = field.GetTypeName().removesuffix("64")
                    yield f"{name}.{sink}", f"field {field.name}: {kind}"


def engine_facts():
    for package in PACKAGES:
        module = importlib.import_module(f"stomnat.{package}")
        for name in getattr(module, "__all__", None) or filter(str.isupper, dir(module)):
            yield package, f"has {name}"
            yield from _facts_of(f"{package}.{name}", getattr(module, name))


def _facts_of(subject, thing):
    if isinstance(thing, float):
        yield subject, f"is {thing:.12g}"
    elif isinstance(thing, dict):
        yield from ((subject, f"key {getattr(key, 'value', key)}") for key in thing)
    elif isinstance(thing, enum.EnumMeta):
        yield from ((subject, f"value {one.name} = {one.value}") for one in thing)
    elif inspect.isclass(thing):
        for base in thing.__mro__[1:] if issubclass(thing, Exception) else ():
            yield subject, f"is a {base.__name__}"
        if inspect.isfunction(thing.__init__):
            yield from _arguments(subject, thing)
        yield from _members(subject, thing)
    else:
        yield from _arguments(subject, thing)


def _members(subject, kind, depth=1):
    """Also those of the records that its fields hold, such as a verdict."""
    fields = dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ()
    for name in {*dir(kind), *(one.name for one in fields)}:
        yield subject, f"member {name}"
        member = getattr(kind, name, None)
        if not name.startswith("_") and (inspect.isfunction(member) or inspect.ismethod(member)):
            yield from _arguments(f"{subject}.{name}", member)
    for field in fields if depth else ():
        for word in re.findall(r"\w+", str(field.type)):
            held = getattr(sys.modules[kind.__module__], word, None)
            if dataclasses.is_dataclass(held):
                yield from _members(f"{subject}.{field.name}", held, depth - 1)


def _arguments(subject, function):
    """Those of a dataclass are its fields, in their order."""
    parameters = inspect.signature(function).parameters.values()
    # What needs a private argument is made by the engine alone, and may come to need more.
    for_scripts = not any(one.name[0] == "_" and one.default is one.empty for one in parameters)
    for place, one in enumerate(one for one in parameters if one.name != "self"):
        if one.name.startswith("_"):
            continue
        where = "by name" if one.kind is one.KEYWORD_ONLY else place
        yield subject, f"argument {where}: {one.name}"
        if one.default is one.empty and for_scripts:
            yield subject, REQUIRES + one.name
        elif isinstance(one.default, (type(None), int, float, str, tuple, enum.Enum)):
            yield subject, f"default {one.name} = {getattr(one.default, 'value', one.default)!r}"


def write_facts(path, facts):
    """A line holds subjects, and the indented lines below it what is true of them all."""
    subjects, groups = defaultdict(set), defaultdict(list)
    for subject, fact in facts:
        subjects[fact].add(subject)
    for fact, sharing in subjects.items():
        groups[" ".join(sorted(sharing))].append(f"    {fact}\n")
    text = "".join(f"{heading}\n{''.join(sorted(groups[heading]))}" for heading in sorted(groups))
    path.write_text(text, encoding="utf-8")


def read_facts(path):
    facts, subjects = set(), []
    for line in path.read_text(encoding="utf-8").splitlines():
        if line.startswith(" "):
            facts |= {(subject, line.strip()) for subject in subjects}
        else:
            subjects = line.split()
    return facts
