import math

import numpy as np
import pytest

from stomnat.engine import InputError
from stomnat.engine.formats.gama.reader import read_gama

GON = math.pi / 200
POINTS = '<point id=" Ö1 " x="10" y="20" z="3" fix="xy" adj="Z"/><point id="B" adj="xyz"/>'


@pytest.fixture
def read(tmp_path):
    def read(body, network="", defaults="", encoding="utf-8", head=""):
        path = tmp_path / "net.gkf"
        text = (
            f"{head}<gama-local><network {network}>\n<points-observations {defaults}>{POINTS}\n"
            f"{body}\n</points-observations></network></gama-local>"
        )
        path.write_bytes(text.encode(encoding))
        return read_gama(path)

    return read


@pytest.mark.parametrize(
    ("axes", "north", "east"),
    [
        ("ne", 10, 20),
        ("sw", -10, -20),
        ("en", 20, 10),
        ("es", -20, 10),
        ("wn", 20, -10),
        ("nw", 10, -20),
    ],
)
def test_axes_are_turned_to_north_and_east(read, axes, north, east):
    points = read("", f'axes-xy="{axes}"').network.points
    assert (points.id[0], points.north[0], points.east[0]) == ("Ö1", north, east)
    assert (points.role[0], points.h_role[0]) == ("fixed", "datum")


def test_anticlockwise_angles_are_turned_with_their_covariances(read):
    body = """<obs from="Ö1"><direction to="B" val="100"/><distance to="B" val="50"/>
        <z-angle to="B" val="99"/><cov-mat dim="3" band="1">100 12 9 6 400</cov-mat></obs>"""
    network = read(body, 'angles="right-handed"').network
    assert network.observations.value == pytest.approx([300 * GON, 50, 99 * GON])
    assert network.observations.u == pytest.approx([0.001 * GON, 0.003, 0.002 * GON])
    assert network.covariances.cov * 1e7 / GON == pytest.approx([-12, 6])


def test_vectors_are_turned_with_their_covariances(read):
    body = """<vectors><vec from="Ö1" to="B" dx="1" dy="2" dz="3"/>
        <cov-mat dim="3" band="2">4 1 2 9 3 16</cov-mat></vectors>"""
    network = read(body, 'axes-xy="wn"').network
    assert list(network.observations.type) == ["delta_east", "delta_north", "height_difference"]
    assert network.observations.value == pytest.approx([-1, 2, 3])
    assert network.covariances.cov * 1e6 == pytest.approx([-1, -2, 3])


def test_defaults_heights_and_sets_are_applied(read):
    body = """<obs from="Ö1" from_dh="1.5"><s-distance to="B" val="4000" to_dh="2"/>
        <direction to="B" val="-0-30-00"/></obs><obs from="Ö1"><direction to="B" val="1"/></obs>
        <height-differences><dh from="Ö1" to="B" val="1" dist="4"/></height-differences>"""
    rows = read(body, defaults='distance-stdev="2 3 0.5" direction-stdev="3"').network.observations
    assert rows.u == pytest.approx([0.008, math.radians(3 / 3600), 0.0003 * GON, 0.020])
    assert (rows.hi[0], rows.ht[0], rows.value[1]) == (1.5, 2, pytest.approx(math.radians(-0.5)))
    assert rows.set_id[1] != rows.set_id[2]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_any_encoding_gives_the_same_ids_whatever_the_declaration_says(read, encoding):
    survey = read("", encoding=encoding, head='<?xml version="1.0" encoding="UTF-8"?>\r\n')
    assert survey.network.points.id[0] == "Ö1"


def test_points_that_gama_would_drop_are_named(read):
    survey = read('<obs><distance from="B" to="C" val="5" stdev="1"/></obs>')
    assert survey.warnings[0].endswith("new points: C.")


@pytest.mark.parametrize(
    ("body", "message"),
    [
        ('<obs from="B"><distance to="Ö1" val="12m"/></obs>', "line 3, <distance>: '12m' in val"),
        ('<obs from="B"><distance val="12"/></obs>', "line 3, <distance>: 'to' is missing"),
        (
            '<obs from="B"><distanse to="A" val="1"/></obs>',
            "line 3, <distanse>: it does not belong",
        ),
        ('<obs from="B"><direction to="A" val="1-75-00"/></obs>', "line 3.*1-75-00"),
        (
            '<obs><distance from="A" to="B" val="1"/><cov-mat dim="2" band="0">1 1</cov-mat></obs>',
            "dim must be 1",
        ),
        (
            '<obs><distance from="A" to="B" val="1"/><cov-mat dim="1" band="0">1 1</cov-mat></obs>',
            "holds 2 numbers",
        ),
        ('<point id="C" fix="q"/>', "fix='q'"),
        ("<obs>", "line 4: the XML is damaged"),
        ("<a>" * 200, "nested more than"),
    ],
)
def test_a_fault_is_named_with_its_line(read, body, message):
    with pytest.raises(InputError, match=message):
        read(body)


def test_entities_are_refused_not_expanded(read):
    with pytest.raises(InputError, match="entities are not supported"):
        read('<point id="&a;"/>', head='<!DOCTYPE gama-local [<!ENTITY a "text">]>')


def test_every_truncation_is_refused(read, tmp_path):
    read('<obs from="B"><distance to="Ö1" val="12"/></obs>')
    whole = (tmp_path / "net.gkf").read_bytes()
    for length in np.arange(0, len(whole), 3):
        (tmp_path / "cut.gkf").write_bytes(whole[:length])
        with pytest.raises(InputError):
            read_gama(tmp_path / "cut.gkf")
