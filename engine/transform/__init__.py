"""Fits between two coordinate systems, residual models, and the saved model.

Points are rows of north, east and perhaps height, in metres. docs/scripting.md
describes the names in `__all__`; everything else may change.
"""

from .build import build_model
from .control import ControlPoints
from .fit import Fit, Parameter, ScaleTest, fit_points, scale_test
from .methods import FitMethod, Interpolation
from .model import Exclusion, Model
from .model_file import read_model, write_model
from .systems import Systems
from .to_tinshift import TinshiftExport, export_tinshift
from .transformation import Transformation

__all__ = [
    "ControlPoints",
    "Exclusion",
    "Fit",
    "FitMethod",
    "Interpolation",
    "Model",
    "Parameter",
    "ScaleTest",
    "Systems",
    "TinshiftExport",
    "Transformation",
    "build_model",
    "export_tinshift",
    "fit_points",
    "read_model",
    "scale_test",
    "write_model",
]
