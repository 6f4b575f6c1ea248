"""What makes a report fit to deliver. All the surveys are simulated."""

import re

import numpy as np
import pytest

from stomnat.plugin.deformation import fit_analysis
from stomnat.plugin.report import pdf
from support.control_points import ORIGIN, distorted, lattice, named
from support.ground import geocentric, gnss_field
from support.layers import make_layer, rows_of, run
from support.network_layers import baseline_layer, layers_of, observation_rows, point_rows
from support.networks import levelling_grid, triangle_network
from support.reports import Page, pdf_pages
from support.transformation_layers import control_layers


def plane():
    return layers_of(*triangle_network(4), approximate=True)


def spatial():
    return layers_of(*triangle_network(4, kinds=("direction", "slope_distance", "zenith")))


def levelling():
    field, corners = levelling_grid(1)
    rows = [{**row, "length_km": 2 / 3, "length": None} for row in observation_rows(field)]
    points = [{"id": name, "role": "fixed", "h": field.truth[name][2]} for name in corners]
    return {"POINTS": make_layer(points), "OBSERVATIONS": make_layer(rows)}


def gnss(field=None, corners=None, baselines=None):
    if field is None:
        field, corners, baselines = gnss_field()
    points = make_layer(point_rows(field, corners), "PointZ", "EPSG:3011")
    return {"POINTS": points, "BASELINES": baseline_layer(baselines)}


JOBS = {
    "plane": ("hmk_adjustment", plane),
    "3D": ("adjust_network", lambda: {**spatial(), "ESTIMATE": [0], "WEIGHTS": 2}),
    "levelling": ("hmk_adjustment", levelling),
    "GNSS": ("hmk_adjustment", gnss),
    "checks": ("check_observations", levelling),
    "plan": (
        "simulate_network",
        lambda: {"POINTS": plane()["POINTS"], "RANGE": 450, "PROGRAMME": 1},
    ),
    "fit": ("fit_transformation", lambda: {**control_layers(), "FIT": 6}),
}


def page_of(folder, job, **more):
    algorithm, parameters = JOBS[job]
    return Page(folder, algorithm, **parameters(), **more)


def test_the_title_page_has_what_is_given_and_lines_for_the_rest(tmp_path):
    files = f"C:\\Users\\me\\day 1.gsi\t{'ab' * 32}\t2026-05-04\n/home/me/known.csv"
    page = page_of(tmp_path, "plane", CLIENT="<b>Town</b>", INPUT_FILES=files)
    assert "&lt;b&gt;Town" in page.html and "me" not in re.findall(r"\w+", page.title_page)
    assert [list(row.values()) for row in page.rows("Input")] == [
        ["day 1.gsi", "ab" * 32, "2026-05-04"],
        ["known.csv", "", ""],
    ]
    blank = re.findall(r"(\w[\w ]*?)\s+_{9}", page.title_page.replace("  ", "\n"))
    assert blank == [
        *("Assignment", "Contractor", "Origin of the control points", "Instruments"),
        *("Responsible", "Place and date", "Signature"),
    ]


def test_without_a_list_of_files_the_layers_are_named_but_not_their_folders(tmp_path):
    path = tmp_path / "rises.csv"
    path.write_text("type,from_id,to_id,value,u\nheight_difference,J00,B,1,1\n")
    page = Page(tmp_path, "adjust_network", **{**levelling(), "OBSERVATIONS": str(path)})
    assert [row["File"] for row in page.rows("Input")] == ["", "rises.csv"]
    assert tmp_path.name not in page.html


def test_the_contents_lead_to_the_chapters(tmp_path):
    page = page_of(tmp_path, "plane", REPORT_PDF=str(tmp_path / "r.pdf"))
    assert re.findall('href="#(.*?)"', page.html) == re.findall('<h2 id="(.*?)"', page.html)
    title, contents, *body = pdf_pages(tmp_path / "r.pdf")
    entries = re.findall(r"^ *((?:\d+|Appendix \w)\. .*?) {2,}(\d+)$", contents, re.M)
    assert "Signature" in title and len(entries) == len(page.chapters)
    assert page.chapters[0] == "Conclusion" and page.chapters[-1].startswith("Appendix")
    for heading, number in entries:
        assert " ".join(heading.split()) in " ".join(body[int(number) - 3].split())


def test_a_pdf_that_cuts_a_table_short_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr(pdf, "MOST_ROWS", 50)
    layers = spatial()
    run("adjust_network", **layers, REPORT_PDF=str(tmp_path / "r.pdf"))
    pages = [" ".join(page.split()) for page in pdf_pages(tmp_path / "r.pdf")]
    notice = f"the first 50 of {layers['OBSERVATIONS'].featureCount()} rows"
    assert notice in pages[1] and "".join(pages[2:]).count(notice) == 2


def test_both_steps_are_listed_in_full(tmp_path):
    page = page_of(tmp_path, "plane")
    for step in ("Step 1: free adjustment", "Step 3: fixed adjustment"):
        assert len(page.rows(f"{step} – Observations")) == plane()["OBSERVATIONS"].featureCount()


def test_control_points_have_their_given_coordinates_origin_and_markers(tmp_path):
    field, corners = triangle_network(3)
    points = [
        {"id": name, "role": "fixed", "north": north, "east": east, "h": 38.0}
        | {"Ursprung": "Archive", "markering": "Bolt" * (name == corners[0])}
        for name, (north, east, _) in field.truth.items()
        if name in corners
    ]
    given = {**layers_of(field, corners), "POINTS": make_layer(points)}
    page = Page(tmp_path, "hmk_adjustment", **given)
    assert page.rows("Control points") == [
        {"Point": one["id"], "Role": "fixed", "Origin": "Archive"}
        | {"North": f"{one['north']:.4f}", "East": f"{one['east']:.4f}"}
        for one in points
    ]
    assert page.rows("Markers and descriptions") == [{"Point": corners[0], "Marker": "Bolt"}]


@pytest.mark.parametrize(
    ("job", "lacking"),
    [
        ("plane", r"Height|u\(H\)|zenith|levell|GNSS|[Bb]aseline|Geoid|refraction"),
        ("levelling", r"North|ellipse|mgon|GNSS|[Bb]aseline|Geoid|Reduction|Helmert|ppm"),
        ("GNSS", r"direction|zenith|levell|refraction"),
        ("plan", r"GNSS|snooping|North"),
        ("checks", r"MUF|u0|mgon"),
    ],
)
def test_nothing_is_said_of_what_the_network_lacks(job, lacking, tmp_path):
    assert re.findall(lacking, page_of(tmp_path, job).text) == []


def test_the_terms_in_use_are_explained_with_their_sources(tmp_path):
    terms = {row["Term"]: row for row in page_of(tmp_path, "plane").rows("Terms and sources")}
    assert {"u", "v", "u0", "k", "w", "MUF", "YT", "T", "(8.2)", "(8.3)"} <= set(terms)
    assert terms["MUF"]["Reference"] == "HMK-TR 2018:3, (6.6)"


@pytest.mark.parametrize("job", JOBS)
def test_there_are_no_code_words_and_each_language_has_its_decimal_mark(job, tmp_path):
    english, swedish = (page_of(tmp_path, job, REPORT_LANGUAGE=n).text for n in (1, 2))
    assert re.findall(r"\w*[a-z]_[a-z]\w*", english + swedish) == []
    assert re.findall(r"\d,\d", english) == [] and re.search(r"\d,\d", swedish)
    versions_and_formulas = r"Stomnat \S+ i QGIS \S+|\(\d+\.\d+\)"
    assert re.findall(r".{20}\d\.\d", re.sub(versions_and_formulas, "", swedish)) == []


def test_ids_and_users_text_keep_their_points_in_swedish(tmp_path):
    rows = [
        {"type": "height_difference", "from_id": "1.5", "to_id": "2.25", "value": rise, "u": 1.0}
        for rise in (1.25, 1.252)
    ]
    page = Page(
        tmp_path,
        "adjust_network",
        POINTS=make_layer([{"id": "1.5", "role": "fixed", "h": 10.0}]),
        OBSERVATIONS=make_layer(rows),
        ASSIGNMENT="Etapp 3.2",
        REPORT_LANGUAGE=2,
    )
    heights = {row["Punkt"]: row["Höjd"] for row in page.rows("utjämnade punkter")}
    assert heights == {"1.5": "10,0000", "2.25": "11,2510"}
    assert "Etapp 3.2" in page.text and re.search(r"1,0 mm \w+ 2\.25", page.text)


def test_a_baseline_is_one_row_in_north_east_and_up(tmp_path):
    field, corners, baselines = gnss_field(noise=False)
    at, wrong = geocentric(field, "EPSG:3011"), baselines[7]
    middle = np.add(at[wrong["from_id"]], at[wrong["to_id"]])
    up = middle * [1, 1, 1 / (1 - 0.00669438)]
    up /= np.linalg.norm(up)
    east = np.cross([0, 0, 1], up) / np.hypot(*up[:2])
    horizon = np.array([np.cross(up, east), east, up])
    for axis, error in zip(("dx", "dy", "dz"), [0.03, -0.02, 0.1] @ horizon):
        wrong[axis] += error
    layers = gnss(field, corners, baselines)
    page = Page(tmp_path, "adjust_gnss", **layers, EXCLUDE="B8", OUT_OBSERVATIONS="memory:")

    rows = page.rows("Baselines")
    assert [row["No."] for row in rows] == [f"B{n + 1}" for n in range(len(baselines))]
    covariance = [[wrong["c" + min(a + b, b + a)] for b in "xyz"] for a in "xyz"]
    for heading, expected, within in (
        ("v({})", [-30, 20, -100], 0.1),
        ("u({})", 1000 * np.sqrt(np.diag(horizon @ covariance @ horizon.T)), 0.06),
        ("Δ{}", horizon @ [wrong["dx"], wrong["dy"], wrong["dz"]], 0.01),
    ):
        found = [float(rows[7][heading.format(axis)]) for axis in "NEU"]
        assert found == pytest.approx(expected, abs=within)
    for row in rows_of(page.result["OUT_OBSERVATIONS"])[21:24]:
        assert [row["v_n"], row["v_e"], row["v_u"]] == pytest.approx([-30, 20, -100], abs=0.1)


def test_a_network_without_positions_is_sketched(tmp_path):
    assert "with no north and no scale" in page_of(tmp_path, "levelling").text


def test_a_fit_shows_a_known_shear_as_its_deformation(tmp_path):
    source = lattice(6, 6, 200.0)
    source -= source.min(axis=0)
    # Andersson's square whose upper corners move 10 mm sideways has RMS × 10⁴ = 2.887.
    target = ORIGIN + source + 0.001 * source[:, ::-1] * [0, 1]
    page = Page(tmp_path, "fit_transformation", **control_layers(named(source, target)))
    assert re.search(r"Mean RMS × 10⁴\s+2\.89\s+Largest RMS × 10⁴\s+2\.89", page.text)
    assert "cross-validated error is 0.0 mm RMS" in page.text
    assert re.search(r"= \d+ mm", page.text)


def test_the_slow_chapters_are_bounded_and_can_be_left_out(tmp_path, monkeypatch):
    monkeypatch.setattr(fit_analysis, "MOST_COMPARED", 25)
    layers = control_layers(distorted(1, 40))
    text = Page(tmp_path, "fit_transformation", **layers).text
    assert "only the 25 most central of the 40" in text and "to 25 control points" in text
    assert "Deformation as RMS" in text

    monkeypatch.setattr(fit_analysis, "compare_methods", None)
    quick = Page(tmp_path, "fit_transformation", **layers, REPORT_ANALYSIS=False)
    assert "not asked for" in quick.text and "Map of the residuals" in quick.chapters
    assert run("fit_transformation", **layers)["U0"] == quick.result["U0"]


def test_the_title_page_says_so_when_distances_are_reduced_without_a_geoid(tmp_path):
    points = [
        {"id": name, "role": "fixed", "north": north, "east": 150_000.0}
        for name, north in (("A", 6_580_000.0), ("B", 6_580_400.0))
    ]
    points.append({"id": "C", "north": 6_580_000.0, "east": 150_300.0})
    rows = [
        {"type": "distance", "from_id": name, "to_id": "C", "value": length}
        for name, length in (("A", 300.0), ("B", 500.0))
    ]
    layers = {"POINTS": make_layer(points), "OBSERVATIONS": make_layer(rows), "CRS": "EPSG:3011"}
    without, given = (
        Page(tmp_path, "adjust_network", **layers, MEAN_HEIGHT=20, **geoid).title_page
        for geoid in ({}, {"GEOID_HEIGHT": 23})
    )
    assert "none: the geoid height is taken as 0" in without
    assert "23 m" in given and "taken as 0" not in given


def test_a_loop_is_told_by_its_benchmarks_and_the_first_turning_point_after_each(tmp_path):
    route = ["A", "1@4", "2@9", "3@14", "B", "1@21", "A"]
    rows = [
        {"type": "dh", "from_id": a, "to_id": b, "value": 0.0001, "length_km": 0.1}
        for a, b in zip(route, route[1:])
    ]
    page = Page(tmp_path, "check_observations", OBSERVATIONS=make_layer(rows))
    [loop] = page.rows("Levelling loop")
    either_way = ("A – 1@4 – … – B – 1@21 – A", "A – 1@21 – B – 3@14 – … – A")
    assert loop["Points"] in either_way
    assert {"A", "B"} <= set(drawn := re.findall(r">([^<]*)</text>", page.html))
    assert not any("@" in name for name in drawn)
