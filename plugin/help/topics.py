"""Which help belongs to which algorithm.

A key of a table is one or more names with spaces between: `NAME`, or `algorithm.NAME` where the
name means something else in other algorithms.
"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterField

from ...engine.messages import tr
from . import common, conversion, epochs, fields, files, models, networks


def _by_name(*tables: dict[str, str]) -> dict[str, str]:
    """A later table goes before an earlier one."""
    return {name: text for one in tables for key, text in one.items() for name in key.split()}


_FIELDS = _by_name(fields.TEXTS)
_NETWORKS = _by_name(common.TEXTS, networks.TEXTS, files.TEXTS)
_MODELS = _by_name(common.TEXTS, models.TEXTS)
_CONVERSION = _by_name(_MODELS, conversion.TEXTS)

# Each algorithm's place in docs/, and its parameters' texts.
TOPICS = {
    "adjust_network": ("networks.md", _NETWORKS),
    "adjust_gnss": ("gnss.md", _NETWORKS),
    "simulate_network": ("hmk-process.md#simulate_network", _NETWORKS),
    "check_observations": ("hmk-process.md#check_observations", _NETWORKS),
    "hmk_adjustment": ("hmk-process.md#hmk_adjustment", _NETWORKS),
    "compare_epochs": ("epochs.md", _by_name(_NETWORKS, epochs.TEXTS)),
    "import_survey": ("formats.md#importing", _NETWORKS),
    "export_survey": ("formats.md#exporting", _NETWORKS),
    "import_to_job": ("jobs.md", _NETWORKS),
    "run_job": ("jobs.md#from-a-script", _NETWORKS),
    "fit_transformation": ("transformation.md#fit_transformation-and-fit_heights", _MODELS),
    "fit_heights": ("transformation.md#fit_transformation-and-fit_heights", _MODELS),
    "export_grid": ("transformation.md#export_grid", _MODELS),
    "export_tinshift": ("transformation.md#export_tinshift", _MODELS),
    "model_from_relation": ("relations.md#model_from_relation", _MODELS),
    "chain_models": ("relations.md#chain_models", _MODELS),
    "deformation_grid": ("deformation.md#deformation_grid", _MODELS),
    "feature_deformation": ("deformation.md#feature_deformation", _MODELS),
    "compare_methods": ("deformation.md#compare_methods", _MODELS),
    "protect_shapes": ("deformation.md#protect_shapes", _MODELS),
    "transform_layer": ("conversion.md", _CONVERSION),
    "transform_layers": ("conversion.md", _CONVERSION),
    "transform_project": ("projects.md", _CONVERSION),
    "transform_raster": ("rasters-and-drawings.md#rasters", _CONVERSION),
    "transform_drawing": ("rasters-and-drawings.md#drawings", _CONVERSION),
}


def help_on(algorithm: str, parameter: QgsProcessingParameterDefinition) -> str:
    """Empty if there is none."""
    name, texts = parameter.name(), TOPICS.get(algorithm, ("", {}))[1]
    if isinstance(parameter, QgsProcessingParameterField):
        field = name.removeprefix(f"{parameter.parentLayerParameterName()}_").lower()
        if field in _FIELDS:
            return tr(
                "It holds {what}. Pick it only if the log shows that it is not found by its name.",
                what=_FIELDS[field],
            )
    return texts.get(f"{algorithm}.{name}") or texts.get(name, "")
