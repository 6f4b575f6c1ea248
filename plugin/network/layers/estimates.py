"""The estimated parameters as a table, in the users' units."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ....engine.messages import numeral, tr
from ....engine.network import Estimate
from ....engine.network.analysis.estimates import with_instrument
from ...writing.result_layer import ResultLayer


def estimate_columns(estimates: Sequence[Estimate]) -> dict[str, Any]:
    def texts(name: str) -> list[str]:
        return [getattr(one, name) for one in estimates]

    def numbers(name: str) -> np.ndarray:
        return np.array([getattr(one, name) for one in estimates], dtype=float)

    unit = numbers("unit_size")
    return {
        **{name: texts(name) for name in ("name", "instrument")},
        **{name: numbers(name) / unit for name in ("value", "u")},
        "unit": texts("unit"),
        "significant": np.array([one.significant for one in estimates], dtype=bool),
        "assumed": numbers("assumed") / unit,
        **{name: numbers(name) for name in ("t", "t_limit")},
        "text": list(map(estimate_text, estimates)),
    }


def estimates_layer(estimates: Sequence[Estimate]) -> ResultLayer:
    return ResultLayer.from_columns(tr("Estimated parameters"), estimate_columns(estimates))


def estimate_text(estimate: Estimate) -> str:
    size, unit = estimate.unit_size, estimate.unit
    # Two digits of u.
    decimals = int(np.clip(1 - np.floor(np.log10(estimate.u / size or 1.0)), 1, 4))
    return tr(
        "{what}: {value}, u = {u}. The difference from {assumed:g} {meaning} (t = {t:.1f}, limit "
        "{limit:.2f}).",
        what=with_instrument(estimate.title, estimate.instrument),
        value=numeral(estimate.value / size, f"{'+' if unit else ''}.{decimals}f", unit),
        u=numeral(estimate.u / size, f".{decimals}f", unit),
        assumed=estimate.assumed / size,
        meaning=tr("is significant") if estimate.significant else tr("is not significant"),
        t=estimate.t,
        limit=estimate.t_limit,
    )
