"""Readers and writers of survey files. The names in `__all__` are the public interface.

    survey = read_survey("field.gsi")
    warnings = write_survey("points.geo", survey)

They load on first use, so that importing a light module such as `names` needs no scipy.
"""

from __future__ import annotations

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from .common.survey_file import Line, ReadOptions, SurveyFile
    from .reading import read_survey
    from .writing import write_survey

__all__ = ["Line", "ReadOptions", "SurveyFile", "read_survey", "write_survey"]

_MODULES = {"read_survey": "reading", "write_survey": "writing"}


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(f".{_MODULES.get(name, 'common.survey_file')}", __name__), name)
