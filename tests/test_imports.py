"""Imports point one way."""

import ast
from collections import defaultdict
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

import stomnat

ROOT = Path(stomnat.__file__).parent
# From the top down. What shares a floor is independent.
FLOORS = {
    "plugin": [
        "provider",
        "algorithms",
        "epochs",
        "job",
        "network deformation relations",
        "project",
        "raster drawing",
        "conversion",
        "transform",
        "reading",
        "framework layout",
        "writing",
        "help report styles",
        "host",
    ],
    "engine/network": [
        "approximate checks planning sketch epochs",
        "hmk",
        "adjustment",
        "analysis",
        "solve",
        "input",
        "model",
    ],
}


def imports(folder):
    """Each file with each name that it imports, wherever in the file, and whether it is ours."""
    for path in sorted((ROOT / folder).rglob("*.py")):
        file = path.relative_to(ROOT)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"), feature_version=(3, 9))):
            if isinstance(node, ast.Import):
                yield from ((file, Path(*one.name.split(".")), False) for one in node.names)
            elif isinstance(node, ast.ImportFrom):
                start = file.parents[node.level - 1] if node.level else Path()
                module = start.joinpath(*(node.module or "").split("."))
                yield from ((file, module / one.name, node.level > 0) for one in node.names)


@pytest.mark.parametrize(
    ("folder", "forbidden"),
    [
        ("engine", {"plugin", "ui", "qgis", "osgeo", "pyproj"}),
        ("plugin", {"ui", "QtWidgets", "gui", "pyproj"}),
        ("ui", {"numpy", "scipy"}),
    ],
)
def test_the_panel_rests_on_the_plugin_and_that_on_the_engine(folder, forbidden):
    forbidden = forbidden | {"stomnat", "PyQt5", "PyQt6"}
    assert [(file, name) for file, name, _ in imports(folder) if forbidden & {*name.parts}] == []


@pytest.mark.parametrize("folder", ["plugin", "ui"])
def test_no_folders_import_each_other_even_by_way_of_others(folder):
    needs = defaultdict(set)
    for file, name, is_ours in imports(folder):
        home = next(one for one in (name, *name.parents) if (ROOT / one).is_dir())
        if is_ours and home != file.parent:
            needs[file.parent.as_posix()].add(home.as_posix())
    assert needs
    TopologicalSorter(needs).prepare()  # Its CycleError names the folders.


@pytest.mark.parametrize("folder", FLOORS)
def test_each_floor_imports_only_from_those_below(folder):
    depth = {room: level for level, rooms in enumerate(FLOORS[folder]) for room in rooms.split()}
    depth["__init__"] = -1

    def room_of(path):
        return Path(path.relative_to(folder).parts[0]).stem

    rooms = {room_of(path.relative_to(ROOT)) for path in (ROOT / folder).rglob("*.py")}
    assert rooms == set(depth), "FLOORS must place every folder and module"
    upwards = [
        (file, name)
        for file, name, is_ours in imports(folder)
        if is_ours and name.is_relative_to(folder) and room_of(name) != room_of(file)
        if depth.get(room_of(name), -1) <= depth[room_of(file)]
    ]
    assert upwards == []
