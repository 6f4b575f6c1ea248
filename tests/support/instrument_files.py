"""Simulated instrument files, all written from one known truth. No instrument made them."""

import math
from dataclasses import replace

import numpy as np

from stomnat.engine.network import Points, Settings, adjust

TRUTH = {
    "S": (1000.0, 2000.0, 50.0),
    "A": (1080.0, 2015.0, 52.5),
    "B": (985.25, 2061.5, 47.125),
    "Ö3": (940.5, 1970.75, 51.0),
}
TARGETS = ("A", "B", "Ö3")
HI, HT, ORIENTATION = 1.55, 1.3, 20.0
FOOT, US_FOOT = 0.3048, 1200 / 3937


def sight(target, face=1, orientation=ORIENTATION):
    """Direction and zenith angle in degrees, and slope distance, from S."""
    north, east, up = np.subtract(TRUTH[target], TRUTH["S"]) + np.array([0, 0, HT - HI])
    direction = math.degrees(math.atan2(east, north)) - orientation + 180 * (face - 1)
    zenith = math.degrees(math.atan2(math.hypot(north, east), up))
    return direction % 360, zenith if face == 1 else 360 - zenith, math.hypot(north, east, up)


def dms(degrees):
    whole, rest = divmod(round(degrees * 360_000), 360_000)
    return f"{whole}.{rest // 6000:02}{rest % 6000:04}"


def error_of(survey):
    """The largest error of B and Ö3 when they are computed from S and A, in metres."""
    known = Points(["S", "A"], *np.array([TRUTH["S"], TRUTH["A"]]).T, "fixed")
    points = adjust(replace(survey.network, points=known), Settings()).points
    found = np.column_stack([points.north, points.east, points.h])[points.rows(["B", "Ö3"])]
    return np.abs(found - [TRUTH["B"], TRUTH["Ö3"]]).max()


def fact(survey, beginning):
    return next(value for name, value in survey.facts if name.startswith(beginning))


def xml(tag, content="", **attributes):
    if isinstance(content, dict):
        content = "".join(xml(name, value) for name, value in content.items())
    written = "".join(f' {name}="{value}"' for name, value in attributes.items())
    return f"<{tag}{written}>{content}</{tag}>"


def grid(name):
    return dict(zip(("North", "East", "Elevation"), TRUTH[name]))


def jobxml_point(name, **content):
    return xml("PointRecord", {"Name": name, **content}, TimeStamp="2020-05-04T10:00:00")


def jobxml(*extra, ppm=-20.0, prism=-0.0344, raw=True):
    """Two rounds in two faces. The circle moves in between, and the settings come last."""
    records = [jobxml_point(name, Classification="Control", Grid=grid(name)) for name in ("S", "A")]
    station = {"StationName": "S", "TheodoliteHeight": HI, "AtmosphereID": "a", "InstrumentID": "i"}
    records.append(xml("StationRecord", station, ID="s"))
    for orientation in (ORIENTATION, 110.0):
        records.append(xml("StartRoundRecord"))
        for name, face in [(n, 1) for n in TARGETS] + [(n, 2) for n in TARGETS[::-1]]:
            direction, zenith, slope = sight(name, face, orientation)
            circle = {"HorizontalCircle": direction, "VerticalCircle": zenith}
            circle["EDMDistance"] = (slope - prism) / (1 + ppm * 1e-6 * raw)
            links = {"StationID": "s", "TargetID": "t"}
            records.append(
                jobxml_point(name, Code="PP", Circle=circle, **links, ComputedGrid=grid(name))
            )
    air = {"PPM": ppm, "ApplyPPMToRawDistances": str(raw).lower()}
    records += [
        *extra,
        xml("AtmosphereRecord", air, ID="a"),
        xml("TargetRecord", {"PrismConstant": prism, "TargetHeight": HT}, ID="t"),
        xml("InstrumentRecord", {"Type": "TrimbleSSeries", "Model": "S7", "Serial": 123}, ID="i"),
    ]
    return xml("JOBFile", xml("FieldBook", "\n".join(["", *records, ""]))) + "\n"


def landxml(
    *extra, linear=("meter", 1.0), angular=("grads", lambda a: a / 0.9), measured=float, after=""
):
    size, angle = linear[1], angular[1]
    lines = [
        xml("Units", xml("Metric", linearUnit=linear[0], angularUnit=angular[0])),
        "<CgPoints>",
    ]
    for name, place in TRUTH.items():
        lines.append(xml("CgPoint", " ".join(str(v / size) for v in place), name=name))
    details = xml("InstrumentDetails", id="i", manufacturer="Make", model="TS", serialNumber="7")
    lines += ["</CgPoints>", "<Survey>", xml("Equipment", details)]
    lines.append(xml("InstrumentSetup", id="s", stationName="S", instrumentHeight=HI / size))
    for name in TARGETS:
        direction, zenith, slope = sight(name)
        values = {"horizAngle": angle(direction), "zenithAngle": angle(zenith)}
        values |= {"slopeDistance": measured(slope) / size, "targetHeight": HT / size}
        lines.append(xml("RawObservation", xml("TargetPoint", pntRef=name), setupID="s", **values))
    return xml("LandXML", "\n".join(["", *lines, *extra, "</Survey>", after])) + "\n"


def m5(*records):
    """Each record is its type with the info, and up to three blocks."""
    return "".join(
        f"For M5|Adr {number:5}|{info:31}|"
        + "".join(f"{b:22}|" for b in [*blocks, "", "", ""][:3])
        + " \n"
        for number, (info, *blocks) in enumerate(records, start=1)
    )


def block(kind, value, unit="m", decimals=5):
    return f"{kind:2} {value:14.{decimals}f} {unit:4}"


def m5_point(name, code=""):
    return f"PI1 {'':10}{code:5}{name:>12}"


def m5_place(name, code=""):
    north, east, h = TRUTH[name]
    return m5_point(name, code), block("Y", east), block("X", north), block("Z", h)


def m5_sight(name, code="", orientation=0.0):
    direction, zenith, slope = sight(name, 1, orientation)
    angles = block("Hz", direction / 0.9, "gon"), block("V1", zenith / 0.9, "gon")
    return m5_point(name, code), block("SD", slope), *angles


def m5_free_station(*extra):
    records = [("TI  UN STAT",), ("TI  INPUT", block("th", HT), block("ih", HI))]
    for name, mark in ("AA", "BB"):
        records += [m5_place(name, mark), m5_sight(name, mark, ORIENTATION)]
    records += [
        m5_place("S", "S"),
        ("TI", "", block("Om", ORIENTATION / 0.9, "gon")),
        ("TI  POLAR",),
    ]
    for name in TARGETS:
        records += [m5_sight(name, "PP"), m5_place(name, "PP")]
    return m5(*records, *extra)


def dini_row(name, *blocks, mark=""):
    return f"KD1 {name:>8}{mark:5} 10:11:121   1", *blocks


def dini_line(method, names, heights, with_heights=True, words=("Rb", "Rf", "HD")):
    """The records of a line over these points, with sights of 20 m back and 30 m forward."""
    records = [(f"TO  Start-Line {method:>10}     1",)]
    records += [dini_row(names[0], "", "", block("Z", heights[0]))] * with_heights
    for n in range(1, len(names)):
        order = method.lstrip("a")
        if method.startswith("a") and n % 2 == 0:
            order = order.translate(str.maketrans("BF", "FB"))
        for count, letter in enumerate(order):
            at = n - 1 if letter == "B" else n
            # The second pair is read with the level a little higher.
            staff = heights[n - 1] + 1.5 - heights[at] + 0.01 * order[:count].count(letter)
            reading = block(words[letter == "F"], staff), block(words[2], 30 if at == n else 20)
            records.append(dini_row(names[at], *reading))
        records += [dini_row(names[n], "", "", block("Z", heights[n]))] * with_heights
    count, end = len(names) - 1, block("Z", heights[-1])
    return [
        *records,
        dini_row(names[-1], block("Sh", heights[-1] - heights[0]), block("dz", 0), end),
        dini_row(names[-1], block("Db", 20 * count), block("Df", 30 * count), end),
        ("TO  End-Line                  1",),
    ]


def sdr(*extra, options="111111", wide=True, angle=float, size=1.0, vertical="1"):
    id_width, width = (16, 16) if wide else (4, 10)

    def record(kind, names, *numbers):
        texts = (f"{number:<{width}.{8 if wide else 5}f}"[:width] for number in numbers)
        return kind + "".join(f"{name:>{id_width}}" for name in names) + "".join(texts)

    def place(name):
        north, east, h = (value / size for value in TRUTH[name])
        return (north, east, h) if options[4] == "1" else (east, north, h)

    lines = [
        f"\x0200NMSDR{33 if wide else 20} V04-04.02     04-May-20 10:00 {options}",
        f"01NM:{'':22}{'SET5':16}0012343{vertical}",
        record("02KI", ["S"], *place("S"), HI / size),
        record("03NM", [], HT / size),
    ]
    for name in TARGETS:
        direction, zenith, slope = sight(name)
        direction = direction if options[5] == "1" else 360 - direction
        zenith = zenith if vertical == "1" else (90 - zenith) % 360
        lines.append(
            record("09F1", ["S", name], slope / size, angle(zenith), angle(direction)) + "PP"
        )
        lines.append(record("08TP", [name], *place(name)) + "PP")
    return "\n".join([*lines, *extra, "\x0312345", ""])


def rw5_sight(kind, name, face=1, orientation=ORIENTATION, angle=dms, size=1.0):
    direction, zenith, slope = sight(name, face, orientation)
    values = f"AR{angle(direction)},ZE{angle(zenith)},SD{slope / size:.5f}"
    return f'{kind},OPS,FP{name},{values},--5/8" ROD,CAP'


def rw5(*extra, mode="UN1,AU0", angle=dms, size=1.0):
    """The backsight A is only in the record BK."""

    def place(name):
        return "N {:.5f},E {:.5f},EL{:.5f}".format(*(value / size for value in TRUTH[name]))

    lines = [
        "JB,NMSIMULATED,DT05-04-2020,TM10:00:00",
        f"MO,AD0,{mode},SF1.00000000,EC0,EO0.0",
        *(f"SP,PN{name},{place(name)},--PP" for name in ("A", "B")),
        f"OC,OPS,{place('S')},--PP",
        f"LS,HI{HI / size:.5f},HR{HT / size:.5f}",
        f"BK,OPS,BPA,BS{angle(sight('A', 1, 0)[0])},BC{angle(sight('A')[0])}",
        *(rw5_sight("SS", name, angle=angle, size=size) for name in TARGETS[1:]),
    ]
    return "\n".join([*lines, *extra, ""])


# Latitude and longitude in degrees, and the height above the ellipsoid.
GEODETIC = {"P": (59.3, 18.0, 60.0), "Q": (59.33, 18.05, 45.0), "Ö": (59.28, 18.09, 80.0)}
GEOID = 23.0
COVARIANCE = (4e-6, 1e-6, 2e-6, 3e-6, 0.5e-6, 9e-6)


def geocentric(name, antenna=0.0):
    latitude, longitude = np.radians(GEODETIC[name][:2])
    height, e2 = GEODETIC[name][2] + antenna, 0.00669438002290
    radius = 6378137 / math.sqrt(1 - e2 * math.sin(latitude) ** 2)
    across = (radius + height) * math.cos(latitude)
    up = (radius * (1 - e2) + height) * math.sin(latitude)
    return np.array([across * math.cos(longitude), across * math.sin(longitude), up])


def tdef(grid=None, zone="Local"):
    """Two vectors are observed at the same time, and the third the day after."""
    lines = ["[General]", f"ProjCoordinateZone={zone}", "GPSVectors=MarkToMark", "Separator=:"]
    lines.append("[Stations]")
    for name, (latitude, longitude, height) in GEODETIC.items():
        place = "{}:{}:{}".format(*(grid[name] if grid else "??"), height - GEOID)
        lines.append(f"Station=2:?:{name}:{latitude}N:{longitude}E:{height}:{place}:0")
    lines.append("[GPS]")
    for start, end, day, hour in (("P", "Q", 4, 10), ("P", "Ö", 4, 11), ("Q", "Ö", 5, 10)):
        numbers = ":".join(map(str, [*(geocentric(end) - geocentric(start)).round(5), *COVARIANCE]))
        times = f"0{day} 05 2020:{hour} 00 00.0:0{day} 05 2020:{hour + 2} 00 00.0"
        lines.append(f"Vector=1:?:{start}:{end}:{numbers}:1.5:1.6:Post:?:?:?:{times}:E:S:S:Fixed")
    return "\n".join([*lines, ""])


INSTRUMENT_SAMPLES = {
    "job.jxl": jobxml(),
    "job.xml": landxml(),
    "station.m5": m5_free_station(),
    "level.m5": m5(*dini_line("BFFB", ["A", "1", "Ö"], [10.0, 10.25, 9.875])),
    "job.sdr": sdr(),
    "job.rw5": rw5(),
    "job.asc": tdef(),
}
