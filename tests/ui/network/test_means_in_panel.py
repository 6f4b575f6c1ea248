"""Simulated raw readings in the panel's HMK sequence, where a row stands for several."""

import pytest

from support.mistakes import renamed
from support.network_layers import layers_of
from support.panel_user import row_where, settle
from support.readings import in_sets


@pytest.fixture
def run_on(user, panel, project):
    def run_on(field, corners):
        page = panel.network
        user.use_layers()
        for row in field.rows:
            row["u"] = None
        for name, layer in layers_of(field, corners).items():
            page.form.choose_layer(name, project.addMapLayer(layer).id())
        user.choose(page.mode, "The HMK sequence")
        settle()
        user.run()
        return page

    return run_on


def excluded(page):
    return {
        row["obs_id"] for row in page.rows_of("OUT_OBSERVATIONS") if row["status"] == "excluded"
    }


def test_the_conclusion_comes_first_and_unticking_a_mean_excludes_all_its_readings(user, run_on):
    field, corners = in_sets(seed=1, zenith=False)
    page = run_on(field, corners)
    assert page.verdicts.toPlainText().startswith("The result can be used")
    before = excluded(page)

    user.tick(page.observations, row_where(page.observations, obs_id="1"))
    user.give_reason("Behind a bush")
    user.run()

    first = field.rows[0]
    same = ("type", "from_id", "to_id")
    behind = {row["obs_id"] for row in field.rows if all(row[key] == first[key] for key in same)}
    assert (len(behind), excluded(page) - before) == (4, behind)


def test_a_correction_of_readings_holds_once_they_are_meaned(user, run_on):
    field, corners = in_sets(seed=1, zenith=False)
    renamed([row for row in field.rows if row.pointing == ("P5", 1, "P6", 2)], P6="P15")
    page = run_on(field, corners)

    user.click_text(page.verdicts, "Accept")
    user.give_reason("The field book says so")
    user.run()

    assert (len(page.rows_of("OUT_FINDINGS")), page.notice.text()) == (0, "")
