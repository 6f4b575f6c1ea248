"""Progress reports and cancelling."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import Callable, TypeVar

from .errors import Cancelled

_Item = TypeVar("_Item")


class Progress:
    """Passes the share of work done (0 to 1) to `report`, and stops when `cancelled()` is true."""

    def __init__(
        self,
        report: Callable[[float], object] | None = None,
        cancelled: Callable[[], bool] | None = None,
    ) -> None:
        self._report = report
        self._cancelled = cancelled

    @property
    def is_cancelled(self) -> bool:
        return self._cancelled is not None and self._cancelled()

    def check(self) -> None:
        """Raise `Cancelled` if the user has asked to stop."""
        if self.is_cancelled:
            raise Cancelled

    def step(self, share: float) -> None:
        """Report the share done, and check for a cancel."""
        if self._report is not None:
            self._report(share)
        self.check()

    def checking(self, items: Iterable[_Item]) -> Iterator[_Item]:
        """The items, with a check for a cancel now and then."""
        for count, item in enumerate(items):
            if count % 1000 == 0:
                self.check()
            yield item

    def part(self, start: float, end: float) -> Progress:
        """The progress of a task that takes up this stretch of the whole."""
        return Progress(lambda share: self.step(start + share * (end - start)), self._cancelled)


SILENT = Progress()
