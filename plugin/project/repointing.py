"""Points a layer, and all that refers to it, to its converted data."""

from __future__ import annotations

import re
from xml.etree.ElementTree import Element, SubElement  # nosec B405

from qgis.core import QgsCoordinateReferenceSystem

from .data import Use
from .document import child, crs_in, options, parsed, remove, set_crs
from .layers import Layer
from .sources import with_embedded

# How the rest of the project names a layer: by its id, source and provider.
_REFERENCES = (
    ("layerId", "dataSource", "providerKey"),
    ("id", "source", "providerKey"),
    ("layerid", "source", "provider"),
    ("coverageLayer", "coverageLayerSource", "coverageLayerProvider"),
    ("layer", "layerSource", "layerProvider"),
    ("destinationLayer", "destinationLayerSource", "destinationLayerProvider"),
)
_IN_WIDGETS = (
    ("Layer", "LayerSource", "LayerProviderName"),
    ("ReferencedLayerId", "ReferencedLayerDataSource", "ReferencedLayerProviderKey"),
)


def repoint(layer: Layer, use: Use, folder: str) -> None:
    element, provider = layer.element, child(layer.element, "provider")
    child(element, "datasource").text = use.new_source(folder)
    if use.is_table:
        provider.text, provider.attrib["encoding"] = "ogr", "UTF-8"
        _hide_new_key(element, use.account.key)
        # A GeoPackage has no symbols in its features, so they have become fields.
        if (
            use.account.drawn_style
            and element.find("renderer-v2[@type='embeddedSymbol']") is not None
        ):
            remove(element, "renderer-v2")
            element.extend(parsed(use.account.drawn_style).iterfind("renderer-v2"))
    for renderer in element.iter("rasterrenderer"):
        if use.account.new_alpha_band and renderer.get("alphaBand", "-1") == "-1":
            renderer.set("alphaBand", str(use.account.new_alpha_band))
    for band in element.iter("noDataList"):
        if use.account.has_new_no_data:
            band.set("useSrcNoData", "1")
    if not use.reason and layer.is_spatial:
        relabel(element, use.account.crs)


def repoint_virtual(layer: Layer, folder: str) -> None:
    uses = iter(layer.inner)

    def anew(provider: str, source: str) -> tuple[str, str]:
        use = next(uses)
        return ("ogr", use.new_source(folder)) if use and use.file else (provider, source)

    stored = child(layer.element, "datasource")
    stored.text = with_embedded(stored.text or "", anew)


def keep_joined_fields(layers: list[Layer]) -> None:
    """A join of all a table's fields would gain its new row id. Call before `repoint`."""
    names = {}
    for one in layers:
        old = [field.get("name", "") for field in one.element.iterfind("fieldConfiguration/field")]
        if old and one.use and one.use.is_table and one.use.account.key not in old:
            # The table may have got more fields since the project was saved.
            names[one.id] = dict.fromkeys([*one.use.field_names(), *old])
    for join in (join for one in layers for join in one.element.iterfind("vectorjoins/join")):
        taken = names.get(join.get("joinLayerId", ""))
        if taken and join.find("joinFieldsSubset") is None:
            subset = SubElement(join, "joinFieldsSubset")
            for name in (name for name in taken if name != join.get("joinFieldName")):
                SubElement(subset, "field", name=name)


def relabel(layer: Element, crs: QgsCoordinateReferenceSystem) -> None:
    """QGIS finds the extent anew when none is stored."""
    set_crs(child(layer, "srs"), crs)
    for described in layer.iterfind("resourceMetadata/crs"):
        if crs_in(described).isValid():
            set_crs(described, crs)
    remove(layer, "extent", "extent3D", "wgs84extent")
    stored, provider = layer.find("datasource"), layer.findtext("provider")
    if stored is not None and provider == "virtual":
        srid = crs.postgisSrid() if crs.isValid() else -1
        stored.text = re.sub(r"(geometry=[^:&]+:\w+:)[^&]+", rf"\g<1>{srid}", stored.text or "")
    if stored is not None and provider == "memory" and crs.authid():
        stored.text = re.sub(r"(?<=[?&]crs=)[^&]+", crs.authid(), stored.text or "")


def update_references(root: Element, layers: list[Layer]) -> None:
    """QGIS falls back on these when it cannot find a layer by its id, as in a copied style."""
    new = {
        one.id: (one.element.findtext("datasource", ""), one.element.findtext("provider", ""))
        for one in layers
    }
    for element in root.iter():
        for key, *names in _REFERENCES:
            layer_id = (
                element.text if element.tag == "Layer" and key == "layerid" else element.get(key)
            )
            if layer_id in new and names[0] in element.attrib:
                element.attrib.update(zip(names, new[layer_id]))
    for settings in map(options, root.iterfind(".//editWidget/config/Option")):
        for key, *names in _IN_WIDGETS:
            if key in settings and (layer_id := settings[key].get("value")) in new:
                for name, value in zip(names, new[layer_id]):
                    if name in settings:
                        settings[name].attrib.update(type="QString", value=value)


def _hide_new_key(layer: Element, key: str) -> None:
    """A GeoPackage's row id would be a new first line in the forms."""
    for fields in layer.iter("fieldConfiguration"):
        if len(fields) and key not in (one.get("name") for one in fields):
            SubElement(SubElement(fields, "field", name=key), "editWidget", type="Hidden")
