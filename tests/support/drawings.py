"""A simulated drawing in the local system of support/rasters.py, and ways to read one."""

import ezdxf
import numpy as np
from ezdxf import disassemble, path
from ezdxf.math import Vec2, Vec3
from ezdxf.render import mleader

from support.layers import run

BELOW = {"extrusion": (0, 0, -1)}


def town_plan(version="R2018"):
    """Something of every kind, between 100 and 900 m."""
    document = ezdxf.new(version, setup=["linetypes", "dimstyles"])
    document.layers.add("GRÄNS", color=3)
    space = document.modelspace()
    well = document.blocks.new("BRUNN")
    well.add_circle((0, 0), 1.5)
    well.add_line((0, 0), (3, 1))
    well.add_attdef("NR", (2, 2), height=1.8)
    for east, more in ((300, {"rotation": 20}), (330, {"xscale": -2}), (-360, BELOW)):
        space.add_blockref("BRUNN", (east, 700), more).add_auto_attribs({"NR": "Å1"})
    space.add_text(
        "Åsavägen", height=2.5, rotation=30, dxfattribs={"color": 1, "insert": (500, 500)}
    )
    space.add_text("Spegel", height=2.5, dxfattribs={**BELOW, "insert": (-500, 520)})
    space.add_mtext("Kv\\PÖrnen", {"insert": (520, 560), "char_height": 3, "rotation": 10})
    space.add_line((100, 100), (400, 100), {"layer": "GRÄNS"})
    space.add_arc((400, 200), 100, 270, 0)
    space.add_arc((-600, 200), 100, 270, 0, dxfattribs=BELOW)
    space.add_ellipse((600, 200), (100, 0), 0.5, np.pi / 2, np.pi)
    space.add_ellipse((800, 600), (30, 20), 0.5, 1, 4, BELOW)
    space.add_ellipse((800, 700), (30, 20), 0.5)
    space.add_circle((700, 700), 20)
    space.add_open_spline([(600, 250), (650, 300), (700, 250), (750, 320)])
    space.add_spline([(100, 300), (150, 350), (200, 300)]).dxf.start_tangent = (0, 1, 0)
    parcel = [(200, 400, 0), (300, 400, 0.4), (300, 500, 0), (200, 500, -0.2)]
    outline = space.add_lwpolyline(parcel, "xyb", close=True)
    hatch = space.add_hatch()
    hatch.set_pattern_fill("ANSI31", scale=2, angle=15)
    hatch.associate(hatch.paths.add_polyline_path(parcel), [outline])
    edges = space.add_hatch(3, BELOW).paths.add_edge_path()
    edges.add_line((-700, 400), (-800, 400))
    edges.add_arc((-800, 430), 30, 90, 270, ccw=False)
    edges.add_spline(control_points=[(-800, 460), (-770, 470), (-730, 450), (-700, 460)])
    edges.add_ellipse((-700, 430), (0, 30), 0.5, 180, 360, ccw=False)
    space.add_polyline2d([(-100, 600, 0.5), (-150, 650, 0)], "xyb", dxfattribs=BELOW)
    space.add_polyline3d([(100, 800, 12), (200, 850, 14)])
    space.add_polyface().append_face([(300, 800, 5), (320, 800, 6), (320, 820, 7)])
    with space.add_mesh().edit_data() as mesh:
        mesh.add_face([(400, 800, 5), (420, 800, 6), (420, 820, 7)])
    space.add_3dface([(500, 800, 5), (520, 800, 6), (520, 820, 7)])
    space.add_solid([(-600, 800), (-620, 800), (-620, 820)], BELOW)
    space.add_circle((200, 10, 300), 2, {"extrusion": (0, 1, 0.2)}).translate(500, 0, 0)
    space.add_point((300, 700, 12.3)).set_xdata("ACAD", [(1011, (310, 710, 0))])
    space.add_linear_dim((100, 90), (100, 100), (400, 100)).render()
    space.add_radius_dim((700, 700), radius=20, angle=45).render()
    space.add_leader([(400, 100), (420, 80), (430, 80)])
    space.add_mline([(100, 200), (150, 220), (200, 200)])
    leader = space.add_multileader_mtext()
    leader.set_content("Gräns")
    leader.add_leader_line(mleader.ConnectionSide.left, [Vec2(500, 200)])
    leader.build(Vec2(520, 150))
    space.add_image(document.add_image_def("plan.png", (40, 20)), (700, 100), (80, 40), 10)
    return document


def converted(document, folder, model, feedback=None, **parameters):
    document.saveas(folder / "old.dxf")
    return ezdxf.readfile(converted_file(folder / "old.dxf", model, feedback, **parameters))


def converted_file(source, model, feedback=None, name="new.dxf", **parameters):
    output = source.with_name(name)
    given = {"INPUT": str(source), "MODEL": model, "OUTPUT": str(output)}
    run("transform_drawing", feedback, **given, **parameters)
    return output


def places(points):
    return np.array([(point[1], point[0]) for point in points])


def outlines(entity):
    """North and east along all that is drawn for an entity, as ezdxf's own geometry has it."""
    points = []
    for part in disassemble.recursive_decompose([entity]):
        if part.dxftype() in ("TEXT", "ATTRIB"):
            start, along = part.dxf.insert, Vec3.from_deg_angle(part.dxf.rotation, part.dxf.height)
            points += part.ocs().points_to_wcs([start, start + along])
        elif part.dxftype() == "MTEXT":
            points += [part.dxf.insert, part.dxf.insert + part.get_text_direction().normalize()]
        elif part.dxftype() in ("HATCH", "MPOLYGON"):
            points += [p for one in path.from_hatch(part) for p in one.flattening(0.001)]
        elif (shape := disassemble.make_primitive(part)).path is not None:
            points += shape.path.flattening(0.001) if len(shape.path) else [shape.path.start]
        else:
            points += shape.vertices()
    return places(points)


def apart(first, second):
    """The farthest that a point of either line lies from the other line."""

    def farthest(points, line):
        start, side = line, np.diff(line, axis=0, append=line[-1:])
        to = points[:, None] - start
        share = ((to * side).sum(axis=2) / (side**2).sum(axis=1).clip(1e-20)).clip(0, 1)
        return np.linalg.norm(to - share[..., None] * side, axis=2).min(axis=1).max()

    return max(farthest(first, second), farthest(second, first))
