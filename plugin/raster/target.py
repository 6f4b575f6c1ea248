"""The new GeoTIFF, with all that describes the old raster's bands."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.messages import tr
from ..conversion.passage import Account
from .pixel_map import PixelMap
from .source import SourceRaster

_LOSSLESS = ("LZW", "DEFLATE", "ZSTD", "PACKBITS", "LZMA", "CCITTFAX3", "CCITTFAX4", "CCITTRLE")
_RGB = [gdal.GCI_RedBand, gdal.GCI_GreenBand, gdal.GCI_BlueBand]
# These tell how the old file was stored, or hold its old georeference.
_OLD_DOMAINS = ("IMAGE_STRUCTURE", "DERIVED_SUBDATASETS", "SUBDATASETS", "RPC", "GEOLOCATION")
_OLD_KEYS = ("STATISTICS_", "TIFFTAG_MINSAMPLE", "TIFFTAG_MAXSAMPLE", "NODATA_VALUES")


def storage_options(source: SourceRaster, data_type: int, lossless: bool) -> dict[str, Any]:
    """Compressed as the old file was, as far as a GeoTIFF can be."""
    structure = source.dataset.GetMetadata("IMAGE_STRUCTURE")
    driver = source.dataset.GetDriver().ShortName
    old = structure.get("COMPRESSION", "NONE" if driver == "GTiff" else driver)
    colours = [band.GetColorInterpretation() for band in source.bands]
    options: dict[str, Any] = {"TILED": "YES", "BIGTIFF": "IF_SAFER", "COMPRESS": "DEFLATE"}
    if colours[:3] == _RGB:
        options["PHOTOMETRIC"] = "RGB"
    elif len(colours) > 2:
        options["PHOTOMETRIC"] = "MINISBLACK"
    if data_type == source.band.DataType:
        options["NBITS"] = source.bits or None
        options["PIXELTYPE"] = source.band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE")
    was_lossy = old.endswith(("JPEG", "WEBP", "ECW", "MrSID"))
    # JPEG would blur a no-data value or an alpha band.
    can_be_lossy = data_type == gdal.GDT_Byte and source.no_data is None and not source.has_alpha
    offered = gdal.GetDriverByName("GTiff").GetMetadataItem("DMD_CREATIONOPTIONLIST")
    if was_lossy and can_be_lossy and not lossless and len(colours) <= 4:
        quality = max(90, int(structure.get("JPEG_QUALITY", 0)))
        options.update(COMPRESS="JPEG", JPEG_QUALITY=quality)
        if colours == _RGB:
            options["PHOTOMETRIC"] = "YCBCR"
    elif old == "NONE" or (old in _LOSSLESS and old in offered):
        options.update(COMPRESS=old, PREDICTOR=structure.get("PREDICTOR"))
    elif not (source.is_coded or source.bits or source.dtype.kind == "c"):
        options["PREDICTOR"] = 3 if source.dtype.kind == "f" else 2
    return {name: value for name, value in options.items() if value is not None}


def create(
    path: Path, source: SourceRaster, grid: PixelMap, data_type: int, options: dict[str, Any]
) -> Any:
    words = [f"{name}={value}" for name, value in options.items()]
    driver = gdal.GetDriverByName("GTiff")
    target = driver.Create(str(path), *grid.size.tolist(), len(source.bands), data_type, words)
    if target is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    _copy_metadata(source.dataset, target)
    for number, old in enumerate(source.bands, start=1):
        new = target.GetRasterBand(number)
        _copy_metadata(old, new)
        if old.GetColorTable() is not None and _holds_palette(source):
            new.SetColorTable(old.GetColorTable())
        elif old.GetColorInterpretation() not in (
            new.GetColorInterpretation(),
            gdal.GCI_PaletteIndex,
        ):
            new.SetColorInterpretation(old.GetColorInterpretation())
        for trait in ("Description", "Scale", "Offset", "UnitType", "CategoryNames", "DefaultRAT"):
            value = getattr(old, f"Get{trait}")()
            if value is not None and value != getattr(new, f"Get{trait}")():
                getattr(new, f"Set{trait}")(value)
    return target


def place(
    target: Any, source: SourceRaster, grid: PixelMap, crs: QgsCoordinateReferenceSystem
) -> None:
    wkt = crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)
    if grid.geotransform is None:
        target.SetGCPs(source.dataset.GetGCPs(), wkt)
    else:
        target.SetGeoTransform(grid.geotransform)
        if wkt:
            target.SetProjection(wkt)


def warn_of_losses(source: SourceRaster, options: dict[str, Any], account: Account) -> None:
    if options["COMPRESS"] == "JPEG":
        account.warn(
            tr(
                "It is compressed with JPEG once more, which changes the colours a little. "
                "Lossless compression avoids that, in a larger file."
            )
        )
    palette = source.band.GetColorTable()
    if palette is None:
        return
    clear = {n for n in range(palette.GetCount()) if palette.GetColorEntry(n)[3] < 255}
    if not _holds_palette(source):
        account.warn(tr("A GeoTIFF cannot hold its palette. Only the layer's style keeps it."))
    elif clear - {source.no_data}:
        account.warn(
            tr("A GeoTIFF's palette has no transparency. Only the layer's style keeps it.")
        )


def _holds_palette(source: SourceRaster) -> bool:
    return source.colours == 1 and source.dtype.name in ("uint8", "uint16")


def _copy_metadata(old: Any, new: Any) -> None:
    for domain in {"", *(old.GetMetadataDomainList() or ())} - set(_OLD_DOMAINS):
        if domain.startswith(("xml:", "json:")):
            new.SetMetadata(old.GetMetadata_List(domain), domain)
            continue
        for key, value in (old.GetMetadata_Dict(domain) or {}).items():
            if not key.startswith(_OLD_KEYS):
                new.SetMetadataItem(key, value, domain)
