"""Files that appear whole or not at all."""

from __future__ import annotations

import os
import secrets
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from .errors import InputError
from .messages import tr

# Left over from the file that is replaced, these would be read as part of the new one.
_STALE_SUFFIXES = ("-wal", "-shm", "-journal", ".aux.xml", ".ovr", ".msk")
_SHAPEFILE_PARTS = (".shx", ".dbf", ".qix", ".sbn", ".sbx", ".prj", ".qpj", ".cpg")
_HIDDEN = ".stomnat-"
_PROBE_BYTES = 8192


def new_folder(parent: Path, prefix: str) -> Path:
    """A folder of its own, with the rights that `parent` gives.

    On Windows, `tempfile.mkdtemp` makes one whose files only their owner can read, also after
    they have been moved out, and tries for ever where it may not write.
    """
    folder = parent / f"{prefix}{secrets.token_hex(6)}"
    folder.mkdir()
    return folder


def check_writable(target: Path, replacing: bool = True) -> None:
    """Raise if the file cannot be made or replaced; or, unless `replacing`, be written into."""
    with _writing(target):
        if target.is_dir():
            raise InputError(tr("Cannot write {target}: it is a folder.", target=target))
        # Renaming would replace even a read-only file.
        if target.exists() and not os.access(target, os.W_OK):
            raise InputError(tr("Cannot write {target}: it is read-only.", target=target))
        # Windows tells whether a folder may be written only when it is tried.
        new_folder(next(filter(Path.exists, target.parents), target.parent), _HIDDEN).rmdir()
        parts = _existing_parts(target) if replacing else []
    for part in parts:
        try:
            # GDAL lets others open its files on Windows, but not rename them, even to the same.
            part.replace(part)
        except OSError as error:
            raise InputError(
                tr(
                    "Cannot write {target}: it is open in QGIS or another program, or may not be "
                    "replaced. Close it, or choose another file.",
                    target=part,
                )
            ) from error


class StagedFile:
    """Write to `path`, in a hidden folder beside `target`; `commit` then moves it into place.

    Files written beside `path`, such as a shapefile's parts, move with it. As a context manager
    it commits if the block succeeds, and leaves no trace if it fails. `replacing` is False if
    the content is to be copied into a target that may be open.
    """

    def __init__(self, target: str | Path, replacing: bool = True) -> None:
        self.target = Path(target).absolute()
        check_writable(self.target, replacing)
        with _writing(self.target):
            self.target.parent.mkdir(parents=True, exist_ok=True)
            self._folder = new_folder(self.target.parent, _HIDDEN)
        self.path = self._folder / self.target.name
        self._moves: list[tuple[Path, Path]] = []

    def write_bytes(self, content: bytes, name: str = "") -> None:
        """With a `name`, to a file beside it."""
        with _writing(self.target):
            self.path.with_name(name or self.path.name).write_bytes(content)

    def folder_beside(self, name: str) -> Path:
        """It moves with the file, so there must be none of that name where that goes."""
        with _writing(self.target):
            self.path.with_name(name).mkdir()
        return self.path.with_name(name)

    def check_room(self) -> None:
        """Raise if the files cannot grow: some writers say nothing when the disk fills up."""
        with _writing(self.target):
            for part in filter(Path.is_file, self._folder.rglob("*")):
                with part.open("r+b") as file:
                    size = file.seek(0, os.SEEK_END)
                    file.write(bytes(_PROBE_BYTES))
                    file.flush()
                    file.truncate(size)
                    os.fsync(file.fileno())

    def commit(self) -> None:
        with committing([self]):
            pass

    def discard(self) -> None:
        # After a failed attempt to move back, the folder holds the only copy of the old files.
        if not self._moves:
            shutil.rmtree(self._folder, ignore_errors=True)

    def __enter__(self) -> StagedFile:
        return self

    def __exit__(self, kind: object, *_: object) -> None:
        if kind is None:
            self.commit()
        else:
            self.discard()

    def _move_in(self) -> None:
        """The old files are set aside rather than overwritten, so that they can come back."""
        with _writing(self.target):
            beside = [part for part in self._folder.iterdir() if part != self.path]
            new = [(part, self.target.with_name(part.name)) for part in beside]
            new.append((self.path, self.target))
            old = {*_existing_parts(self.target), *(place for _, place in new if place.is_file())}
            aside = new_folder(self._folder, "old-")
            for source, place in (*((part, aside / part.name) for part in sorted(old)), *new):
                source.replace(place)
                self._moves.append((source, place))

    def _move_back(self) -> bool:
        while self._moves:
            source, place = self._moves[-1]
            try:
                place.replace(source)
            except OSError:
                return False
            self._moves.pop()
        return True


@contextmanager
def committing(files: Iterable[StagedFile]) -> Iterator[None]:
    """Move all the files into place. If one cannot be, or the block fails, all is as before."""
    files = list(files)
    try:
        for file in files:
            file._move_in()
        yield
    except BaseException as error:
        stuck = [file for file in reversed(files) if not file._move_back()]
        if stuck:
            raise InputError(
                tr(
                    "The writing failed, and {target} could not be put back as it was. What it "
                    "held is kept in {folder}.",
                    target=stuck[0].target,
                    folder=stuck[0]._folder,
                )
            ) from error
        raise
    else:
        for file in files:
            file._moves.clear()
    finally:
        for file in files:
            file.discard()


def write_text(target: str | Path, text: str, encoding: str = "utf-8") -> None:
    """Write a text file whole or not at all."""
    with StagedFile(target) as staged:
        staged.write_bytes(text.encode(encoding))


def _existing_parts(target: Path) -> list[Path]:
    parts = [target, *(Path(f"{target}{suffix}") for suffix in _STALE_SUFFIXES)]
    if target.suffix.lower() == ".shp":
        parts += [target.with_suffix(suffix) for suffix in _SHAPEFILE_PARTS]
    return [part for part in parts if part.is_file()]


@contextmanager
def _writing(target: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(
            tr("Cannot write {target}: {problem}.", target=target, problem=error.strerror or error)
        ) from error
