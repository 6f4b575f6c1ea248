import random

import pytest

from stomnat.engine import InputError
from stomnat.engine.formats import write_survey
from support.instrument_files import INSTRUMENT_SAMPLES
from support.survey_files import LONG_TABLE, SAMPLES, positions, read_content, rows
from support.workbooks import write_workbook

ROUNDS = 150
PIECES = [
    b"",
    b"\n",
    b",",
    b";",
    b'"',
    b" ",
    b"/",
    b"-",
    b"9" * 30,
    b"1e999",
    b"\xff",
    b"\0",
    b"<",
    b"#",
]
LEVEL = "410001+?......2\n" + "".join(
    f"110002+0000000{point} 32...8+02275233 {word}.08+00126139\n"
    for point, word in (("A", 331), ("B", 332), ("B", 336), ("A", 335), ("C", 333))
)


def damaged(content, rng):
    for _ in range(rng.randint(1, 3)):
        at, how = rng.randrange(len(content) + 1), rng.random()
        if how < 0.15:
            content = content[:at]
        elif how < 0.3:
            lines = content.split(b"\n")
            content = b"\n".join(rng.choices(lines, k=len(lines)))
        else:
            piece = rng.choice([*PIECES, bytes([rng.randrange(256)])])
            content = content[:at] + piece + content[at + rng.choice([0, 1, 1, 7]) :]
    return content


def sample(name, folder):
    if name.endswith(("xlsx", "ods")):
        return write_workbook(
            folder / name, {"A": [["id", "N", "E"], ["A", 1.5, 2.5]]}
        ).read_bytes()
    if name.endswith("gkf"):
        write_survey(folder / name, read_content(folder, LONG_TABLE))
        return (folder / name).read_bytes()
    texts = {"level.gsi": LEVEL, "bare.txt": "A 1.5 2.5 3.5\nB 4.5 5.5\n", **SAMPLES}
    texts |= INSTRUMENT_SAMPLES
    return texts.get(name, "station target  hz\nA       B       1.5\n        C       2.5").encode()


@pytest.mark.parametrize(
    "name",
    [
        *SAMPLES,
        *INSTRUMENT_SAMPLES,
        "level.gsi",
        "bare.txt",
        "aligned.txt",
        "a.xlsx",
        "a.ods",
        "a.gkf",
    ],
)
def test_a_damaged_file_is_read_or_refused_with_our_own_error(tmp_path, name):
    rng, content, refusals = random.Random(name), sample(name, tmp_path), []
    assert read_content(tmp_path, content, x_is_north=True).facts
    for _ in range(ROUNDS):
        try:
            read_content(tmp_path, damaged(content, rng), x_is_north=True)
        except InputError as error:
            refusals.append(str(error))
    assert refusals
    assert all("survey.dat" in message for message in refusals)


@pytest.mark.parametrize(
    "name", ["points.k", "points.geo", "points.pxy", "job.gsi", *list(INSTRUMENT_SAMPLES)[1:]]
)
def test_a_file_cut_anywhere_never_gives_a_shortened_number(tmp_path, name):
    def numbers(survey):
        coordinates = {value for point in positions(survey) for value in point[1:]}
        vectors = {value for row in rows(survey.network.baselines, "dz", "czz") for value in row}
        return coordinates | vectors | set(survey.network.observations.value.tolist()) | {None}

    text = {**SAMPLES, **INSTRUMENT_SAMPLES}[name]
    whole = numbers(read_content(tmp_path, text))
    for length in range(len(text)):
        try:
            survey = read_content(tmp_path, text[:length])
        except InputError:
            continue
        assert numbers(survey) <= whole, length
