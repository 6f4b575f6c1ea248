"""Scripts and models that were written for a release find all that it offered."""

import pytest

from support import interface
from support.stored import RELEASED, RELEASES, copy_of

pytestmark = pytest.mark.parametrize("release", RELEASES)


def broken(record, today):
    """What is gone or changed, and what a script must now give that it need not give before."""
    then, now = interface.read_facts(record), set(today)
    subjects = {subject for subject, _ in then}
    gone = [(subject, fact) for subject, fact in then - now if not is_demand(fact)]
    demanded = [(subject, fact) for subject, fact in now - then if is_demand(fact)]
    assert then
    return sorted(gone + [(subject, fact) for subject, fact in demanded if subject in subjects])


def is_demand(fact):
    return fact.startswith(interface.REQUIRES)


def test_the_algorithms_keep_their_parameters_options_and_outputs(release):
    assert broken(RELEASED / release / "algorithms.txt", interface.algorithm_facts()) == []


def test_the_result_layers_keep_their_fields(release, tmp_path):
    folder, _ = copy_of(release, tmp_path)
    assert broken(folder / "layers.txt", interface.layer_facts(folder, tmp_path)) == []


def test_the_engine_keeps_its_names_and_the_order_of_their_arguments(release):
    assert broken(RELEASED / release / "engine.txt", interface.engine_facts()) == []
