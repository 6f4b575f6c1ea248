"""The readings behind the means, as a table."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ....engine.messages import tr
from ....engine.network import Observations
from ....engine.network.model.kinds import ANGULAR_TYPES
from ....engine.units import GON
from ...writing.result_layer import ResultLayer


def readings_layer(table: Observations, behind: Mapping[str, tuple[str, ...]]) -> ResultLayer:
    mean_of = {name: mean for mean, names in behind.items() for name in names}
    table = table.take(np.array([name in mean_of for name in table.obs_id], dtype=bool))
    angular = np.isin(table.type, ANGULAR_TYPES)
    columns = {
        "obs_id": table.obs_id,
        "mean_id": [mean_of[name] for name in table.obs_id],
        **{name: getattr(table, name) for name in ("type", "from_id", "to_id", "set_id")},
        "value": np.round(table.value / np.where(angular, GON, 1.0), 11),
    }
    return ResultLayer.from_columns(tr("Readings"), columns)
