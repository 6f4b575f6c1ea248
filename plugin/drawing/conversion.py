"""Takes one DXF drawing through a model, if the optional package ezdxf is there."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem

from ...engine import InputError, Progress
from ...engine.errors import listed
from ...engine.messages import tr
from ..conversion.passage import Account, Passage
from ..transform.systems import source_crs, target_crs


@dataclass
class DrawingAccount(Account):
    """`unconverted` has the type, handle and layer of each entity that keeps old coordinates."""

    unconverted: list[tuple[str, str, str]] = field(default_factory=list)


def has_ezdxf() -> bool:
    try:
        import ezdxf
    except ImportError:
        return False
    return ezdxf.version[:2] >= (1, 4)


def convert_drawing(
    source: str | Path,
    passage: Passage,
    path: Path | None,
    progress: Progress,
    name: str = "",
    crs: QgsCoordinateReferenceSystem | None = None,
    unit: float | None = None,
    zero_is_height: bool = False,
) -> DrawingAccount:
    """With no `path`, does all but write. `unit` is in metres, and overrides the drawing's."""
    account = DrawingAccount(name or Path(source).name)
    _check_possible(passage, path)
    from .dxf_file import DxfFile
    from .moving import Moving

    file = DxfFile(Path(source), account.name, progress)
    progress.step(0.3)
    moving = Moving(file.document, passage, account, unit, zero_is_height)
    crs = QgsCoordinateReferenceSystem() if crs is None else crs
    file.record(passage.admit(account, crs, moving.places, file.history, moving.raises))
    with passage.naming(account.name):
        moving.run(progress.part(0.4, 0.8))
    account.unconverted = moving.unconverted
    _look_after_links(file.document, passage, account)
    written = file.to_bytes()
    for loss in file.losses(written):
        account.warn(loss)
    if path is not None:
        try:
            path.write_bytes(written)
        except OSError as error:
            raise InputError(
                tr("Cannot write {target}: {problem}.", target=path.name, problem=error.strerror)
            ) from error
    return account


def _check_possible(passage: Passage, path: Path | None) -> None:
    if not has_ezdxf():
        raise InputError(
            tr(
                "Drawings need the Python package ezdxf, 1.4 or later, which this QGIS lacks. On "
                "Windows, type 'python -m pip install ezdxf' in the OSGeo4W Shell. On Linux and "
                "macOS, run pip from the Python that QGIS uses. Then restart QGIS."
            )
        )
    if path is not None and path.suffix.lower() != ".dxf":
        raise InputError(tr("The new drawing must have a name that ends in .dxf."))
    model = passage.model
    if source_crs(model).isGeographic() or target_crs(model).isGeographic():
        raise InputError(tr("A drawing cannot be in degrees, as one side of this model is."))


def _look_after_links(document: Any, passage: Passage, account: Account) -> None:
    """What ties the drawing to other files, and to its old place on the earth."""
    linked = document.objects.query("IMAGEDEF PDFDEFINITION DWFDEFINITION DGNDEFINITION")
    files = [one.dxf.filename for one in linked]
    files += [one.block.dxf.xref_path for one in document.blocks if one.block.is_xref]
    if files:
        account.warn(
            tr(
                "It shows other files, which are neither changed nor copied: {files}.",
                files=listed(files),
            )
        )
    space = document.modelspace()
    if passage.model.changes_position and space.get_geodata() is not None:
        space.get_extension_dict().dictionary.remove("ACAD_GEOGRAPHICDATA")
        account.warn(tr("Its geographic location named the old system, and is removed."))
