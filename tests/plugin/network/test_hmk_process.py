"""simulate_network, check_observations and hmk_adjustment, from layers to layers."""

import re

import pytest
from qgis.core import QgsProcessingException, QgsProcessingFeedback

from support.layers import by_id, make_layer, rows_of, run
from support.network_layers import SINKS, largest_error, layers_of, point_rows
from support.networks import levelling_grid, triangle_network

CONTROL = ["P0", "P2", "P5", "P12", "P17", "P30", "P33", "P35"]
SQUARE = [
    {"id": name, "role": role, "wkt": f"Point({east} {north})"}
    for name, role, east, north in [
        ("A", "fixed", 0, 0),
        ("B", "fixed", 400, 0),
        ("C", "fixed", 400, 400),
        ("D", "fixed", 0, 400),
        ("P", "new", 210, 190),
    ]
]


def test_the_sequence_marks_what_it_found_in_layers_and_report(tmp_path):
    field, _ = triangle_network(6, spacing=500.0)
    distances = [row for row in field.rows if row["type"] == "distance"]
    for row in distances:
        row["value"] *= 1 + 20e-6
    distances[40]["value"] += 0.03
    field.truth["P17"][0] += 0.05
    layers = layers_of(field, CONTROL)
    field.truth["P17"][0] -= 0.05
    reports = {"REPORT": str(tmp_path / "r.html"), "REPORT_PDF": str(tmp_path / "r.pdf")}

    result = run(
        "hmk_adjustment",
        **layers,
        **SINKS,
        **reports,
        OUT_CONTROL="memory:",
        REMARKS="For <Ö-vik> & co",
    )

    control = by_id(result["OUT_CONTROL"])
    assert [name for name, row in control.items() if row["status"] == "released"] == ["P17"]
    assert control["P17"]["e_n_mm"] == pytest.approx(-50, abs=6)
    assert result["SCALE_PPM"] == pytest.approx(-20, abs=2.5)
    assert (
        by_id(result["OUT_OBSERVATIONS"], "obs_id")[distances[40]["obs_id"]]["status"] == "excluded"
    )
    assert largest_error(field, by_id(result["OUT_POINTS"])) < 0.008
    html = (tmp_path / "r.html").read_text(encoding="utf-8")
    headings = re.findall(r"<h2 [^>]*>\d+\. (.*?)</h2>", html)
    assert headings[:3] == ["Conclusion", "Findings", "Verdicts"]
    assert [h[:6] for h in headings if h.startswith("Step")] == ["Step 1", "Step 2", "Step 3"]
    assert int(re.search(r"P17, plane: off by (\d+) mm", html)[1]) == pytest.approx(50, abs=6)
    for text in (
        "free adjustment, data snooping",
        "rescaled by -",
        "For &lt;Ö-vik&gt; &amp; co",
        "Stomnat 0",
    ):
        assert text in html
    assert not re.search(r'src=|href="[^#]|<script', html)
    pdf = (tmp_path / "r.pdf").read_bytes()
    assert pdf.startswith(b"%PDF-1.4")
    assert all(mark in pdf for mark in (b"pdfaid:part", b"/OutputIntent", b"/FontFile2"))


def test_failed_loops_and_their_common_line_are_drawn_and_logged(tmp_path):
    field, corners = levelling_grid()
    for row in field.rows:
        row["length_km"] = row.pop("length") / 1000
        row["value"] += 0.04 * (row["from_id"] == "J11J12a")
    feedback = QgsProcessingFeedback()
    layers = layers_of(field, corners, approximate=True)
    result = run(
        "check_observations",
        feedback,
        **layers,
        OUT_CHECKS="memory:",
        REPORT=str(tmp_path / "r.pdf"),
    )
    rows = rows_of(result["OUT_CHECKS"])
    failed = [row for row in rows if row["status"] == "failed"]

    assert [(abs(row["value"]), row["geometry"].length()) for row in failed] == [
        pytest.approx((40, 8000))
    ] * result["FAILED"]
    assert [
        row["geometry"].length() for row in rows if row["status"] == "suspect"
    ] == pytest.approx([2000])
    assert "is common to 2 failed loops" in feedback.textLog()
    assert (tmp_path / "r.pdf").read_bytes().startswith(b"%PDF")
    assert (
        "J11J12a"
        in run(
            "hmk_adjustment",
            **layers,
            **SINKS,
            OUT_CONTROL="memory:",
            OUT_CHECKS="memory:",
            REPORT=str(tmp_path / "h.html"),
        )["ADVICE"]
    )


def test_a_raw_gsi_file_goes_through_means_to_a_free_3d_adjustment(reference_data, tmp_path):
    imported = run(
        "import_survey",
        INPUT=str(reference_data / "field" / "network.GSI"),
        POINTS="memory:",
        OBSERVATIONS="memory:",
    )
    checked = run("check_observations", **imported, OUT_MEANS="memory:")
    feedback = QgsProcessingFeedback()
    result = run(
        "adjust_network",
        feedback,
        POINTS=imported["POINTS"],
        OBSERVATIONS=checked["OUT_MEANS"],
        DATUM=1,
        **SINKS,
        REPORT=str(tmp_path / "r.html"),
    )

    # 100 sights of three types; 22 points and 22 orientations, less a defect of 4.
    assert (checked["FAILED"], result["DOF"]) == (0, 300 - 88 + 4)
    assert result["U0"] < 1
    assert all(row["u_h_mm"] > 0 for row in rows_of(result["OUT_POINTS"]))
    assert "inflate k" not in feedback.textLog()


def test_drawn_sights_a_range_and_a_table_plan_the_same_network(tmp_path):
    points = make_layer(SQUARE, "Point")
    drawn = make_layer(
        [
            {"wkt": "LineString(3 -2, 208 193, 401 399)"},
            {"wkt": "LineString(400 0, 210 190, 0 400)"},
        ],
        "LineString",
    )
    table = make_layer([{"from_id": "P", "to_id": name} for name in "ABCD"])
    for plan in ({"OBSERVATIONS": drawn}, {"RANGE": 310}, {"OBSERVATIONS": table}):
        result = run(
            "simulate_network",
            POINTS=points,
            **plan,
            **SINKS,
            OUT_PROPOSALS="memory:",
            REPORT=str(tmp_path / "r.html"),
        )
        assert (result["DOF"], result["U0"], result["SESSIONS"]) == (12 - 2 - 5, None, 2)
        assert {row["type"] for row in rows_of(result["OUT_PROPOSALS"])} == {"direction"}
        assert by_id(result["OUT_POINTS"])["P"]["a_mm"] > 1


def test_the_uncertainty_of_a_chosen_distance_is_that_of_the_adjusted_observation():
    field, corners = triangle_network(3)
    row = next(row for row in field.rows if row["type"] == "distance")
    layers = layers_of(field, corners, approximate=True)
    pairs = make_layer([{"from_id": row["from_id"], "to_id": row["to_id"]}])
    result = run(
        "simulate_network",
        **layers,
        DISTANCES=pairs,
        OUT_DISTANCES="memory:",
        OUT_OBSERVATIONS="memory:",
    )
    observed = by_id(result["OUT_OBSERVATIONS"], "obs_id")[row["obs_id"]]
    assert rows_of(result["OUT_DISTANCES"])[0]["u_mm"] == pytest.approx(
        2 * (1 - observed["k"]) ** 0.5
    )


def test_a_sight_that_ends_at_no_point_is_named():
    field, corners = triangle_network(3)
    points = make_layer(point_rows(field, corners, approximate=True), "PointZ")
    drawn = make_layer([{"wkt": "LineString(150 150, 600 600)"}], "LineString")
    with pytest.raises(QgsProcessingException, match="row 1: vertex 1 is not at a point"):
        run("simulate_network", POINTS=points, OBSERVATIONS=drawn)
