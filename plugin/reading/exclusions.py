"""The lists in which users exclude or release things by id, with their reasons."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ...engine.messages import tr


def parse_exclusions(
    text: str, ids: Sequence[str], default: str = tr("Excluded by hand")
) -> dict[str, str]:
    """Lines of ids, separated by commas or semicolons, and perhaps a colon and a reason."""
    known, reasons = set(ids), {}
    for line in filter(None, map(str.strip, text.splitlines())):
        # An id may itself hold a comma or a colon, so whole known ids are tried first.
        cuts = [len(line)] + [match.start() for match in re.finditer(":", line)]
        cut = next((cut for cut in cuts if line[:cut].strip() in known), min(cuts))
        names, reason = line[:cut].strip(), line[cut + 1 :].strip() or default
        for name in [names] if names in known else re.split("[,;]", names):
            if name.strip():
                reasons[name.strip()] = reason
    return reasons
