"""Takes one raster through a model, a tile at a time."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import QgsCoordinateReferenceSystem

from ...engine import InputError, Progress
from ...engine.errors import listed
from ...engine.messages import tr
from ...engine.transform.arrays import length
from ..conversion.passage import Account, Passage, Unaffected
from ..conversion.record import METADATA_KEY
from ..host.gdal_errors import collecting
from ..host.gdal_options import configured
from . import target as geotiff
from .pieces import Pieces
from .pixel_map import NO_CHANGE_KNOWN, Origins, PixelMap, Tile, probes_of
from .resampling import check_gdal, resampler
from .source import Content, SourceRaster

_MOST_ERROR = 0.05
_MOST_CACHED = 200_000_000
# The readers of JPEG and of fax compression only warn of these, and make up the missing pixels.
_DAMAGE = re.compile("premature (end|EOF)|bad (Huffman code|code word)", re.IGNORECASE)
_METHODS = {"near": tr("Nearest neighbour"), "bilinear": tr("Bilinear"), "cubic": tr("Cubic")}


@dataclass(frozen=True)
class RasterChoices:
    """`resampling` is near, bilinear, cubic, or empty for what suits. `level` is for a 3D fit.

    `hidden` are ranges of heights that the layer, but not its file, has as no data. If it
    `is_singled_out` for a model that changes nothing but heights, it is meant to hold some.
    """

    content: Content = Content.AUTOMATIC
    resampling: str = ""
    lossless: bool = False
    level: float | None = None
    hidden: tuple[tuple[float, float], ...] = ()
    is_singled_out: bool = False


@dataclass
class RasterAccount(Account):
    """`error` is in pixels. QGIS shows a mask that the old raster lacked as `new_alpha_band`."""

    error: float = 0
    new_alpha_band: int | None = None
    has_new_no_data: bool = False


def convert_raster(
    uri: str,
    passage: Passage,
    path: Path | None,
    progress: Progress,
    name: str = "",
    crs: QgsCoordinateReferenceSystem | None = None,
    choices: RasterChoices | None = None,
) -> RasterAccount:
    """Writes a GeoTIFF, or with no `path` only checks. A valid `crs` overrides the file's.

    The path should be a staged one: a failure leaves what was written.
    """
    account = RasterAccount(name or Path(uri).name)
    if path is not None and path.suffix.lower() not in (".tif", ".tiff"):
        raise InputError(tr("The raster must be a GeoTIFF, with a name that ends in .tif."))
    problems: list[str] = []
    remarks: list[str] = []
    with collecting(problems, remarks), configured(GDAL_TIFF_INTERNAL_MASK="YES"):
        check_gdal()
        source = SourceRaster(uri, account.name)
        if crs is not None and crs.isValid():
            source.crs = crs
        if source.crs.toWkt().startswith("LOCAL_CS"):
            source.crs = QgsCoordinateReferenceSystem()
        conversion = _Conversion(source, passage, choices or RasterChoices(), account, progress)
        try:
            if path is not None:
                conversion.write(path, problems)
        finally:
            # A traceback would keep the files open, and Windows would not let them go.
            vars(conversion).clear()
            vars(source).clear()
    problems += filter(_DAMAGE.search, remarks)
    if problems:
        raise InputError(
            tr("'{name}' could not be converted: {problem}", name=account.name, problem=problems[0])
        )
    return account


class _Conversion:
    def __init__(
        self,
        source: SourceRaster,
        passage: Passage,
        choices: RasterChoices,
        account: RasterAccount,
        progress: Progress,
    ) -> None:
        self._source, self._passage, self._account = source, passage, account
        self._progress = progress
        self._moves = passage.model.changes_position
        is_heights = choices.content is Content.HEIGHTS or (
            not choices.content
            and source.looks_like_heights(choices.is_singled_out and not self._moves)
        )
        self._raises = is_heights and passage.model.changes_height
        self._check_content(is_heights)
        if self._raises and not (choices.content or source.states_heights):
            account.warn(
                tr(
                    "Its values are taken for heights in metres, and changed. If they are "
                    "something else, set 'The raster holds'."
                )
            )
        places = source.places(probes_of(source))
        history = source.dataset.GetMetadataItem(METADATA_KEY) or ""
        self._history = passage.admit(account, source.crs, places, history, self._raises)
        self._level = choices.level or 0.0
        is_unknown = passage.model.needs_height and is_heights and choices.level is None
        if is_unknown and len(data := source.sampled_data()):
            self._level = float(self._metres(np.median(data)))
        with passage.naming(source.name):
            self._grid = PixelMap(source, passage, self._level)
            self._gain = self._effect_of_height(places[len(places) // 2])

        is_classes = choices.content is Content.CLASSES or (
            not (choices.content or self._raises) and source.looks_like_classes()
        )
        self._method = choices.resampling or ("near" if is_classes else "bilinear")
        if self._method != "near" and source.is_coded:
            account.warn(tr("Its values are classes, which this resampling mixes into others."))
        self._type = source.band.DataType
        if self._raises and source.dtype.kind != "f":
            self._type = gdal.GDT_Float32 if source.dtype.itemsize < 4 else gdal.GDT_Float64
            account.warn(
                tr("Its whole numbers are stored as decimals, so that no height is rounded.")
            )
        self._choose_emptiness(is_classes)
        dtype = np.dtype(gdal_array.GDALTypeCodeToNumericTypeCode(self._type))
        self._pieces = Pieces(source, self._no_data, dtype, is_heights, choices.hidden)
        self._options = geotiff.storage_options(source, self._type, choices.lossless or is_classes)
        geotiff.warn_of_losses(source, self._options, account)
        width, height = self._grid.size
        account.facts += [
            (tr("Size"), tr("{width} × {height} pixels", width=width, height=height)),
            (tr("Resampling"), _METHODS[self._method] if self._moves else tr("None")),
            (tr("Values"), tr("Changed as heights") if self._raises else tr("Kept")),
            (tr("Compression"), self._options["COMPRESS"]),
        ]

    def _check_content(self, is_heights: bool) -> None:
        source = self._source
        if self._raises and (source.colours > 1 or source.metres_per_unit is None):
            raise InputError(
                tr(
                    "'{name}' is no elevation model: that has one band, in m, dm, cm, mm or ft.",
                    name=source.name,
                )
            )
        if not (self._moves or self._raises):
            raise Unaffected(
                tr(
                    "'{name}' is not taken for an elevation model, so a height model cannot change "
                    "it. If it is one, set 'The raster holds' to heights.",
                    name=source.name,
                )
            )
        could_be_heights = source.colours == 1 and source.dtype.itemsize > 1 and not source.is_coded
        if self._passage.model.changes_height and could_be_heights and not is_heights:
            self._account.warn(
                tr(
                    "Its values are not changed as heights. If they should be, set 'The raster "
                    "holds' to heights."
                )
            )
        if is_heights and (value := source.undeclared_no_data()) is not None:
            source.set_no_data(value)
            self._account.warn(tr("The value {value:g} is taken as no data.", value=value))

    def _effect_of_height(self, place: np.ndarray) -> float:
        """How much more a height changes for each metre above the level."""
        model = self._passage.model
        points = np.array([[*place, self._level], [*place, self._level + 10]])
        if (
            not (model.needs_height or self._raises)
            or not model.covers(points, self._passage.inverse).all()
        ):
            return 0
        low, high = self._passage(points)
        if model.needs_height:
            self._account.warn(
                tr(
                    "In a 3D fit the position depends on the height. The raster is placed as at "
                    "{level:.1f} m; ground 10 m from that lands {pixels:.3f} pixels off.",
                    level=self._level,
                    pixels=length(high - low) / self._grid.geotransform[1],
                )
            )
        return round((high[2] - low[2]) / 10 - 1, 10)

    def _choose_emptiness(self, is_classes: bool) -> None:
        """The new corners get what the raster has for emptiness; else a free value, or a mask."""
        source = self._source
        self._no_data, self._masked = source.no_data, source.has_mask
        if self._no_data is None and self._moves and not (source.has_mask or source.has_alpha):
            is_measured = source.colours == 1 and (is_classes or source.dtype.itemsize > 1)
            if is_measured or source.dtype.kind == "f":
                self._no_data = np.nan if self._raises else source.unused_value(self._progress)
            if self._no_data is None:
                self._masked, self._account.new_alpha_band = True, len(source.bands) + 1

    def write(self, path: Path, problems: list[str]) -> None:
        source, grid, account, progress = self._source, self._grid, self._account, self._progress
        self._target = geotiff.create(path, source, grid, self._type, self._options)
        geotiff.place(self._target, source, grid, account.crs)
        self._target.SetMetadataItem(METADATA_KEY, self._history)
        self._declare_no_data()
        if self._masked:
            self._target.CreateMaskBand(gdal.GMF_PER_DATASET)
        factors = [2 ** (level + 1) for level in range(source.band.GetOverviewCount())]
        tiles, cached, share = grid.tiles(), gdal.GetCacheUsed(), 0.8 if factors else 1
        for count, tile in enumerate(tiles):
            progress.step(share * count / len(tiles))
            # GDAL's cache may otherwise grow to gigabytes.
            if tile.left == 0 and gdal.GetCacheUsed() > cached + _MOST_CACHED:
                source.dataset.FlushCache()
            with self._passage.naming(source.name):
                self._write_tile(tile)
            if tile.left + tile.width == grid.size[0]:
                self._target.FlushCache()
            if problems:
                return
        if found := self._pieces.stand_ins:
            account.warn(
                tr("These are taken as no data too: {values}.", values=listed(sorted(found)))
            )
        if factors:
            self._build_overviews(factors, progress.part(share, 1))
        if self._moves:
            self._report_error()

    def _write_tile(self, tile: Tile) -> None:
        window, origins, mask = (tile.left, tile.top, tile.width, tile.height), None, None
        if self._moves:
            origins = self._grid.origins(tile)
            piece = self._pieces.around(origins.lattice.values, self._method == "cubic")
            if piece is None:
                return
            origins = self._grid.straightened(origins, piece.has_holes)
            empty = 0 if self._pieces.no_data is None else self._pieces.no_data
            with resampler(tile, origins, piece.corner) as resampled:
                if piece.has_nan_holes:
                    values = resampled(piece.pixels, self._method, self._type, np.nan)
                    values[np.isnan(values)] = empty
                else:
                    values = resampled(piece.pixels, self._method, self._type, empty)
                is_outline = self._masked and not piece.has_holes
                if is_outline and (covered := self._grid.coverage(tile, origins)) is not None:
                    mask = covered * np.uint8(255)
                elif self._masked:
                    mask = resampled(piece.mask, "near", gdal.GDT_Byte)[0]
        else:
            values, mask, _ = self._pieces.read(*window)
            values = values.astype(np.float32 if self._type == gdal.GDT_Float32 else np.float64)
        if self._no_data is None and self._pieces.no_data is not None:
            self._declare_no_data()
        if self._raises:
            self._raise(values[0], values[-1] if self._source.has_alpha else mask, tile, origins)
        self._target.WriteRaster(*window, values.tobytes())
        if self._masked and mask is not None:
            self._target.GetRasterBand(1).GetMaskBand().WriteRaster(*window, mask.tobytes())

    def _declare_no_data(self) -> None:
        self._no_data = self._pieces.no_data
        if self._no_data is not None:
            self._account.has_new_no_data = not self._source.declares_no_data
            for number in range(len(self._source.bands)):
                self._target.GetRasterBand(number + 1).SetNoDataValue(self._no_data)

    def _metres(self, stored: Any) -> Any:
        band = self._source.band
        value = np.float64(stored) * (band.GetScale() or 1) + (band.GetOffset() or 0)
        return value * (self._source.metres_per_unit or 1)

    def _raise(
        self, values: np.ndarray, mask: np.ndarray | None, tile: Tile, origins: Origins | None
    ) -> None:
        no_data = values.dtype.type(np.nan if self._no_data is None else self._no_data)
        is_data = np.isfinite(values) & (values != no_data) & (True if mask is None else mask > 0)
        if not is_data.any():
            return
        changes, old = self._grid.height_changes(tile, origins)[is_data], values[is_data]
        if changes.max() > NO_CHANGE_KNOWN / 1e6:
            raise InputError(tr("It has heights outside the area of the model. Clip it first."))
        changes += self._gain * (self._metres(old) - self._level)
        new = (old + changes / (self._metres(1) - self._metres(0))).astype(values.dtype)
        # A real height must not become the no-data value. GDAL takes what is very near for it.
        new[np.isclose(new, no_data, rtol=1e-6, atol=0)] = no_data + 2e-6 * max(abs(no_data), 1)
        values[is_data] = new

    def _build_overviews(self, factors: list[int], progress: Progress) -> None:
        stops: list[BaseException] = []

        def go_on(share: float, *_: Any) -> bool:
            try:
                progress.step(share)
            except Exception as stop:
                stops.append(stop)
            return not stops

        try:
            method = "NEAREST" if self._method == "near" else "AVERAGE"
            self._target.BuildOverviews(method, factors, go_on)
        finally:
            if stops:
                raise stops[0]

    def _report_error(self) -> None:
        account = self._account
        account.error = error = float(self._grid.error)
        account.facts.append(
            (tr("Largest error of position found"), tr("{error:.3f} pixels", error=error))
        )
        if error > _MOST_ERROR:
            account.warn(
                tr(
                    "Some pixels lie up to {error:.2f} pixels off, where the model jumps or folds. "
                    "A gap is filled from its nearest edge.",
                    error=error,
                )
            )
