"""What Stomnat itself has put in a project, and must not follow it into the new one."""

from __future__ import annotations

import json
from contextlib import suppress

from ...engine.messages import tr
from ..transform.systems import crs_from_text
from ..writing.local_system import is_local
from .document import Document, child, crs_in, remove, set_crs
from .ledger import Ledger

_DAMAGE = (AttributeError, KeyError, TypeError, ValueError)


def undo_preview(document: Document) -> None:
    """Layers that are drawn through a model get their own CRSs back, and the project too."""
    root = document.root
    with suppress(*_DAMAGE):
        before = json.loads(document.setting("stomnat", "preview"))
        for layer in root.iterfind("projectlayers/maplayer"):
            own = before["layers"].get(layer.findtext("id"))
            if own is not None and is_local(crs_in(layer.find("srs"))):
                set_crs(child(layer, "srs"), crs_from_text(own))
        if crs_in(root.find("projectCrs")) == crs_from_text(before["target"]):
            set_crs(child(root, "projectCrs"), crs_from_text(before["crs"]))
        operations = child(root, "transformContext")
        operations[:] = [one for one in operations if not is_local(crs_in(one.find("src")))]
        document.remove_entry("stomnat", "preview")


def drop_transformation(document: Document, ledger: Ledger) -> set[str]:
    """Returns the ids of the panel's layers that lie in the new system.

    The panel would fit anew from converted points, and silently get another model.
    """
    with suppress(*_DAMAGE):
        stored = json.loads(document.setting("Stomnat", "panel"))
        job = stored["jobs"].pop("transformation")
        document.write_entry("Stomnat", "panel", json.dumps(stored, ensure_ascii=False))
        for key in ("fit", "relation", "comparison"):
            document.remove_entry("Stomnat", key)
        # Its result is saved with the rest, but would cover the converted map.
        for group in document.root.iter("layer-tree-group"):
            if (
                group.find("customproperties//*[@name='stomnat/job'][@value='transformation']")
                is not None
            ):
                group.set("checked", "Qt::Unchecked")
                remove(group, "customproperties")
        ledger.count(tr("The panel's transformation"), tr("Stays in the old project"))
        return {job.get("layers", {}).get("TARGET", ""), *job.get("results", {}).values()}
    return set()
