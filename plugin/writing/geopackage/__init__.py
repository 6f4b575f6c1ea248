"""Writing GeoPackages."""

from .joining import replacing_tables
from .package import GeoPackage, fid_field, unsynced, unused_name

__all__ = ["GeoPackage", "fid_field", "replacing_tables", "unsynced", "unused_name"]
