"""The numbers that programs write where they have no height."""

from __future__ import annotations

import numpy as np

_LIMITS_OF_INTEGERS = (-32767.0, -32768.0, -2147483647.0, -2147483648.0)
_NEAR_LIMIT_OF_FLOATS = 1e20


def marks_no_height(heights: np.ndarray) -> np.ndarray:
    """−999, −9999.99, 9999 and their kin, which no surveyed point has."""
    marks = [*_nines(-1, range(3, 10)), *_nines(1, range(4, 10)), *_LIMITS_OF_INTEGERS]
    return _among(heights, marks) | (np.abs(heights) > _NEAR_LIMIT_OF_FLOATS)


def may_mark_no_height(heights: np.ndarray) -> np.ndarray:
    """−99 and 999, which a tunnel or a mountain can have."""
    return _among(heights, [*_nines(-1, range(2, 3)), *_nines(1, range(3, 4))])


def _nines(sign: int, digits: range) -> list[float]:
    return [sign * float(f"{'9' * n}.{'9' * decimals}") for n in digits for decimals in range(5)]


def _among(heights: np.ndarray, marks: list[float]) -> np.ndarray:
    # A mark may have been stored in single precision.
    return np.isin(heights, np.concatenate([marks, np.array(marks, dtype=np.float32)]))
