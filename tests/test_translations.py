"""The Swedish catalogue, and what comes out in which language."""

import copy
import importlib.util
import json
import re
import subprocess
from pathlib import Path
from string import Formatter

import pytest
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback, QgsSettings

import stomnat
from stomnat.engine.errors import counted, listed
from stomnat.engine.messages import capitalised, joined, numeral, tr, worded
from stomnat.engine.network.hmk.checks.closures import SuspectLine
from stomnat.plugin.host.language import translated
from stomnat.plugin.network.layers.checks import check_columns
from stomnat.ui.common.words import type_word
from support.control_points import ORIGIN
from support.layers import by_id, make_layer, rows_of, run
from support.reports import plain
from support.transformation_layers import control_layers, model_file, polygon_layer

ROOT = Path(stomnat.__file__).parent
TOWN = ROOT / "examples" / "town"
ENGLISH = re.compile(r"\b(the|and|of|is|are|to|with|points?|fixed|new|direction|most)\b", re.I)
SWEDISH = re.compile("[åäö]|punkt", re.I)

_spec = importlib.util.spec_from_file_location("updater", ROOT / "scripts/update_translations.py")
updater = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(updater)
CATALOGUE = updater.read(ROOT / "i18n" / "stomnat_sv.ts")


class Log(QgsProcessingFeedback):
    text = ""

    def pushInfo(self, text):
        self.text += f"{text}\n"

    pushWarning = pushInfo


@pytest.fixture
def speak():
    """Sets QGIS's language, as its options do."""
    settings = QgsSettings()

    def set_locale(locale):
        settings.setValue("locale/overrideFlag", True)
        settings.setValue("locale/userLocale", locale)

    yield set_locale
    settings.remove("locale")


def town(**more):
    return {
        "POINTS": str(TOWN / "simulated_points.csv"),
        "OBSERVATIONS": str(TOWN / "simulated_observations.csv"),
        "CRS": "EPSG:3011",
        **more,
    }


def levelling(**more):
    rises = [("A", "B", 1.0), ("B", "C", 1.0), ("C", "A", -2.05), ("A", "B", 1.001)]
    rows = [
        {"type": "height_difference", "from_id": a, "to_id": b, "value": rise, "length_km": 1.0}
        for a, b, rise in rises
    ]
    points = [{"id": "A", "role": "fixed", "h": 10.0}]
    return {"POINTS": make_layer(points), "OBSERVATIONS": make_layer(rows, name="L"), **more}


def house():
    return polygon_layer([[ORIGIN + corner for corner in ([0, 0], [9, 0], [9, 9])]], name="H")


JOBS = {
    "adjust_network": lambda folder: town(SNOOPING=1, WEIGHTS=2),
    "hmk_adjustment": lambda folder: town(),
    "simulate_network": lambda folder: town(),
    "check_observations": lambda folder: levelling(),
    "fit_transformation": lambda folder: control_layers(),
    "compare_methods": lambda folder: control_layers(),
    "deformation_grid": lambda folder: {"MODEL": model_file(folder), "CELL_SIZE": 200},
    "transform_layers": lambda folder: {
        "MODEL": model_file(folder),
        "LAYERS": [house()],
        "OUTPUT": str(folder / "out.gpkg"),
    },
}


def report_and_log(name, parameters, folder, choice):
    log, path = Log(), folder / "report.html"
    run(name, log, **parameters, REPORT=str(path), REPORT_LANGUAGE=choice)
    page = path.read_text(encoding="utf-8")
    # The sources keep their Swedish names.
    text = plain(re.sub("<li>(HMK[ -]|Andersson).*?</li>", "", page))
    return (
        re.search('lang="(.*?)"', page)[1],
        *(one.replace(str(folder), "") for one in (text, log.text.partition("Results:")[0])),
    )


def fields_of(template):
    """Swedish writes no comma between thousands."""
    parts = Formatter().parse(template)
    return sorted((name, spec.strip(","), how or "") for _, name, spec, how in parts if name)


def markup_of(template):
    return re.findall(r"</?\w[\w-]*>|\n|;;|\*\.\w+|^ | $", template)


def test_every_template_is_translated_and_none_is_left_over():
    assert set(CATALOGUE) == set(updater.templates()), "run 'make translations'"
    assert [key for key, (_, is_finished) in CATALOGUE.items() if not is_finished] == []


def test_translations_keep_their_fields_and_markup():
    for (template, _), (text, _) in CATALOGUE.items():
        assert fields_of(text) == fields_of(template), template
        assert markup_of(text) == markup_of(template), template
        assert ":,}" not in text


def test_the_compiled_catalogue_is_up_to_date():
    for (template, sense), (text, _) in CATALOGUE.items():
        assert translated(tr(template, sense), "sv") == text


def test_updating_keeps_translations_and_lists_new_texts(tmp_path):
    path, known = tmp_path / "stomnat_sv.ts", {("Control points", "fit"): ("<&> å", True)}
    unfinished = updater.write(path, {**known, ("Gone from the source", ""): ("Borta", True)})
    entries = updater.read(path)
    assert {key: entry for key, entry in entries.items() if entry[1]} == known
    assert len(unfinished) == len(entries) - 1


def test_composed_messages_are_translated_throughout():
    parts = [capitalised(tr("height")), counted(1, "point"), counted(2, "point"), listed("abc", 2)]
    message = copy.deepcopy(joined("; ", parts))
    assert message == "Height; 1 point; 2 points; a, b and 1 more"
    assert translated(message, "sv") == "Höjd; 1 punkt; 2 punkter; a, b och 1 till"
    assert translated(message, "de") == message


def test_what_rounds_to_zero_has_no_minus_sign():
    assert [numeral(-0.0004, spec) for spec in (".3f", "+.3f", ".4f")] == [
        *("0.000", "+0.000", "-0.0004")
    ]
    assert worded(numeral(-0.04, ".1f", "mm"), lambda *_: "", ",") == "0,0 mm"


def test_the_panel_names_what_failed_loops_share_in_swedish(speak):
    speak("sv")
    shared = [SuspectLine(("A", "B"), 2), SuspectLine(("A",), 2)]
    for code in check_columns([], shared)["check"]:
        assert "common" not in type_word(code)


def test_the_toolbox_is_swedish(speak):
    speak("sv")
    provider = QgsApplication.processingRegistry().providerById("stomnat")
    for algorithm in (one.create() for one in provider.algorithms()):
        texts = [algorithm.displayName(), algorithm.group()]
        texts += [output.description() for output in algorithm.outputDefinitions()]
        for parameter in algorithm.parameterDefinitions():
            texts += [parameter.description(), parameter.help()]
            texts += getattr(parameter, "options", list)()
        assert [text for text in texts if ENGLISH.search(re.sub("'.*'", "", text))] == []
        assert SWEDISH.search(algorithm.shortHelpString())
    algorithm = provider.algorithm("fit_transformation").create()
    assert algorithm.displayName() == "Passa in transformation"
    assert algorithm.parameterDefinition("OUT_POINTS").description() == "Passpunkter"
    assert algorithm.parameterDefinition("FIT").options()[1] == "Unitär"
    assert algorithm.parameterDefinition("REPORT").fileFilter().startswith("HTML-filer")


@pytest.mark.parametrize(
    ("started", "option", "word"), [("sv", "en_US", "Höjd"), ("en", "sv", "Height")]
)
def test_the_language_that_qgis_started_in_goes_before_its_option(started, option, word, speak):
    speak(option)
    QgsApplication.setTranslation(started)
    try:
        assert translated(tr("Height")) == word
    finally:
        QgsApplication.setTranslation("")


def test_an_error_is_swedish_and_quotes_the_user(speak):
    speak("sv")
    points = make_layer([{"id": "Points", "role": "{height}", "h": 1.0}])
    with pytest.raises(QgsProcessingException) as caught:
        run("adjust_network", **levelling(POINTS=points))
    assert (
        "Punkter, rad 1, punkt Points, fält 'role': '{height}' är ingen roll; använd new, fixed"
        in str(caught.value)
    )


def test_layers_and_verdicts_are_swedish_and_their_codes_english(speak):
    speak("sv")
    results = run("adjust_network", **town(SNOOPING=1), OUT_OBSERVATIONS="memory:")
    layer = results["OUT_OBSERVATIONS"]
    assert layer.name() == "Mätningar"
    assert sorted(layer.styleManager().styles()) == ["Efter k-tal", "Efter w"]
    labels = [rule.label() for rule in layer.renderer().rootRule().children()]
    assert labels[-4:-1] == ["|w| över 3", "Okontrollerad", "Utesluten"]
    excluded = [row for row in rows_of(layer) if row["status"] == "excluded"]
    assert excluded and all(row["note"].startswith("data-snooping, nr") for row in excluded)
    assert "direction" in {row["type"] for row in rows_of(layer)}
    verdicts = {verdict["check"]: verdict for verdict in json.loads(results["VERDICTS"])}
    assert verdicts["Uteslutna vid data-snooping"]["outcome"] == "passed"
    assert list(verdicts["k-tal"]) == ["check", "outcome", "value", "limit", "comment"]


def test_the_language_changes_no_result_and_no_model_file(speak, tmp_path):
    found = []
    for locale in ("en_US", "sv"):
        speak(locale)
        points = run("hmk_adjustment", **town(), OUT_POINTS="memory:")["OUT_POINTS"]
        checks = run("check_observations", **levelling(), OUT_CHECKS="memory:")["OUT_CHECKS"]
        first = rows_of(control_layers()["SOURCE"])[0]["id"]
        path = tmp_path / f"{locale}.json"
        run("fit_transformation", **control_layers(), EXCLUDE=first, MODEL=str(path))
        found.append(
            (
                [(row["north"], row["role"], row["status"]) for row in rows_of(points)],
                [(row["check"], row["status"]) for row in rows_of(checks)],
                "Excluded by hand" in path.read_text(encoding="utf-8"),
            )
        )
    assert found[0] == found[1]
    assert found[1][2]


@pytest.mark.parametrize("name", JOBS)
def test_a_swedish_report_from_an_english_qgis(name, speak, tmp_path):
    speak("en_US")
    lang, report, log = report_and_log(name, JOBS[name](tmp_path), tmp_path, 2)
    assert lang == "sv"
    assert SWEDISH.search(report) and not ENGLISH.findall(report)
    assert not SWEDISH.findall(log)


@pytest.mark.parametrize("name", JOBS)
def test_an_english_report_from_a_swedish_qgis(name, speak, tmp_path):
    speak("sv")
    lang, report, log = report_and_log(name, JOBS[name](tmp_path), tmp_path, 1)
    assert lang == "en"
    assert ENGLISH.search(report) and not SWEDISH.findall(report)
    assert SWEDISH.search(log) and not ENGLISH.findall(log)


@pytest.mark.parametrize(("locale", "expected"), [("sv", "sv"), ("en_GB", "en"), ("de", "en")])
def test_a_report_follows_qgis_by_default(locale, expected, speak, tmp_path):
    speak(locale)
    lang, report, _ = report_and_log("hmk_adjustment", levelling(), tmp_path, 0)
    assert lang == expected
    assert not (ENGLISH if expected == "sv" else SWEDISH).findall(report)


def test_the_pdf_and_its_figures_are_swedish(tmp_path):
    path = tmp_path / "report.pdf"
    run("adjust_network", **town(), REPORT_PDF=str(path), REPORT_LANGUAGE=2)
    text = subprocess.run(["pdftotext", path, "-"], capture_output=True, check=True).stdout.decode()
    assert "Standardiserade förbättringar" in text and "Flaggad" in text
    assert not ENGLISH.findall(text)


@pytest.mark.parametrize("reason", ["Excluded by hand", "flagged", "{0} {count} <b>}"])
def test_a_users_text_is_not_translated(reason, speak, tmp_path):
    speak("sv")
    parameters = levelling(EXCLUDE=f"4: {reason}", REMARKS="Warnings", OUT_OBSERVATIONS="memory:")
    parameters["OBSERVATIONS"].setName("Points")
    layer = run("adjust_network", **parameters)["OUT_OBSERVATIONS"]
    assert by_id(layer, "obs_id")["4"]["note"] == reason
    _, report, _ = report_and_log("adjust_network", parameters, tmp_path, 0)
    assert all(text in report for text in (reason, "Warnings", "Utjämning: Points"))
