import random

import pytest

from support.instrument_files import dini_line, m5
from support.survey_files import read_content, rows


def levelled(folder, *lines):
    """Each line is a text of name=height."""
    records = []
    for line in lines:
        names, heights = zip(*(point.split("=") for point in line.split()))
        records += dini_line("BF", names, list(map(float, heights)))
    return read_content(folder, m5(*records)).network.observations


@pytest.mark.parametrize(
    ("lines", "points"),
    [
        (["A=0 1=.1 B=.2", "B=.2 1=.1 A=0"], 4),
        (["A=0 7=.1 B=.2", "B=.2 7=.5 A=0"], 4),
        (["A=0 TP=.1 B=.2", "B=.2 TP=.5 A=0"], 4),
        (["A=0 1001=.1 1002=.3 B=.2", "B=.2 1001=.6 1002=.3 A=0"], 6),
        (["A=0 K1=.1 K2=.3 B=.2", "C=0 K1=.1 K2=.3 D=.2"], 8),
        (["A=0 501=.1 B=.2", "B=.2 502=.3 C=.4", "C=.4 501=.7 A=0"], 6),
        (["2=0 1=.1 2=.3 3=.4 B=.2"], 5),
        (["A=0 1=.1 2=.3", "A=0 1=.5 2=.7"], 5),
    ],
)
def test_points_that_only_share_a_number_are_kept_apart(tmp_path, lines, points):
    table = levelled(tmp_path, *lines)
    assert len({*table.from_id, *table.to_id}) == points


@pytest.mark.parametrize(
    "lines",
    [
        ["A=0 1=.1 2=.3 B=.2", "B=.2 2=.301 1=.1 A=0"],
        ["A=0 101=.1 102=.3 B=.2", "A=0 101=.1 102=.302 B=.2"],
        ["A=0 5012=.1 B=.2", "C=0 5012=.5 D=.2"],
        ["A=0 G41=.1 B=.2", "B=.2 G41=.9 A=0"],
        ["A=0 1=.1 2=.3 B=.2", "2=.3 C=.5"],
        ["1=0 2=.1", "2=.1 3=.3", "3=.3 1=.4"],
    ],
)
def test_marks_that_are_passed_again_keep_their_names(tmp_path, lines):
    assert "@" not in "".join(levelled(tmp_path, *lines).to_id)


@pytest.mark.parametrize("seed", range(20))
def test_no_false_loop_is_made_however_the_counter_restarts(tmp_path, seed):
    rng = random.Random(seed)
    marks, lines, counter = {name: round(rng.random(), 4) for name in "ABCD"}, [], 0
    for start, end in ("AB", "BC", "CA", "CD", "DB", "AD"):
        counter, points = rng.choice([0, counter, counter + 1]), []
        for _ in range(rng.randint(1, 5)):
            counter += 1
            points.append(f"{counter}={rng.random():.4f}")
        lines.append(" ".join([f"{start}={marks[start]}", *points, f"{end}={marks[end]}"]))
    heights = dict(marks)
    for start, end, rise in rows(levelled(tmp_path, *lines), "from_id", "to_id", "value"):
        assert heights.setdefault(end, heights[start] + rise) == pytest.approx(
            heights[start] + rise
        )
