"""Decides which of a project's layers have data to convert, and says why the others have none."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from functools import partial
from xml.etree.ElementTree import Element  # nosec B405

from qgis.core import QgsCoordinateReferenceSystem, QgsPathResolver

from ...engine.messages import tr
from ..conversion.fields import GeoFields
from ..conversion.inputs import Input
from ..framework.run import Run
from ..report.document import crs_text
from ..transform.systems import horizontal, same_plane_system
from .data import Use
from .document import crs_in
from .fields import styled_fields, without_prefix
from .old_system import OldSystem, centre
from .places import box_of
from .sources import OTHER, SCRATCH, WEB, Source, embedded, source_of

# These hold no data, or none of their own.
ANNOTATION, GROUP, VIRTUAL = "annotation", "group", "virtual"


@dataclass
class Layer:
    """`use` is of its own source, and `inner` of those in a virtual layer's, in their order.

    `reason` tells why it is passed through.
    """

    element: Element
    id: str
    name: str
    kind: str
    crs: QgsCoordinateReferenceSystem
    fields: GeoFields = field(default_factory=GeoFields)
    use: Use | None = None
    inner: list[Use | None] = field(default_factory=list)
    reason: str = ""

    @property
    def uses(self) -> list[Use]:
        return [use for use in (self.use, *self.inner) if use]

    @property
    def is_spatial(self) -> bool:
        return self.element.get("geometry") != "No geometry"

    @property
    def is_converted(self) -> bool:
        return any(use.file and not use.reason for use in self.uses)

    @property
    def is_taken(self) -> bool:
        return not self.reason and (self.use is not None or self.kind == VIRTUAL)


@dataclass
class Survey:
    """`held` has the features of the open project's scratch layers, by id. `left` gathers the
    sources of the layers that are to stay as they are.
    """

    run: Run
    old: OldSystem
    resolver: QgsPathResolver
    held: Mapping[str, Input]
    left: set[Source] = field(default_factory=set)

    def layers(self, root: Element, unchanged: Collection[str]) -> list[Layer]:
        """In the order of the tree. `unchanged` are ids or names."""
        order = {one.get("id"): at for at, one in enumerate(root.iter("layer-tree-layer"))}
        layers = [_layer(one) for one in root.iterfind("projectlayers/maplayer")]
        layers.sort(key=lambda layer: order.get(layer.id, len(order)))
        for layer in layers:
            self.run.progress.check()
            if layer.id in unchanged or layer.name in unchanged:
                layer.reason = tr("It was to be left as it is.")
                source = self._source_of(layer)
                self.left.add(source)
                if held := self.held.get(layer.id):
                    source = replace(source, location=layer.id)
                    layer.use = Use(layer.name, source, layer.crs, held=held, reason=layer.reason)
            else:
                self._plan(layer)
            if layer.is_taken:
                layer.fields = styled_fields(root, layer.element, partial(self._warn, layer))
        _hand_out_fields(layers)
        return layers

    def _plan(self, layer: Layer) -> None:
        element, uri = layer.element, layer.element.findtext("datasource", "")
        if element.get("embedded") == "1":
            why = tr("It belongs to another project. Convert that too, and embed it anew.")
            self._pass(layer, why)
        elif layer.kind == VIRTUAL:
            for provider, inner in embedded(uri):
                source = source_of(provider, inner, self.resolver)
                if why := self._obstacle(source):
                    self._warn(layer, why)
                use = Use(layer.name, source, QgsCoordinateReferenceSystem())
                layer.inner.append(None if why else use)
        elif layer.kind not in (ANNOTATION, GROUP):
            self._plan_source(layer, self._source_of(layer))

    def _source_of(self, layer: Layer) -> Source:
        provider, uri = (layer.element.findtext(tag, "") for tag in ("provider", "datasource"))
        return source_of(provider, uri, self.resolver)

    def _plan_source(self, layer: Layer, source: Source) -> None:
        element, held = layer.element, self.held.get(layer.id)
        box, has_crs = box_of(element.find("extent")), horizontal(layer.crs).isValid()
        is_other = layer.is_spatial and self.old.excludes(
            layer.crs, None if box is None else centre(box)
        )
        if source.kind == WEB:
            layer.reason = tr("It is a web service.")
            if layer.is_spatial and (self.old.is_named(layer.crs) or not has_crs):
                self._pass(layer, tr("It is a web service, which the model cannot move."))
        elif source.kind == SCRATCH and held is None:
            layer.reason = tr("It is a temporary layer, and has no features here.")
            layer.kind = SCRATCH
        elif source.is_missing:
            self._pass(layer, self._obstacle(source))
        elif is_other and held is None:
            if same_plane_system(layer.crs, self.old.new_crs):
                self._pass(
                    layer, tr("It is in the new system already, {crs}.", crs=crs_text(layer.crs))
                )
            else:
                self._pass(layer, tr("It is in another system, {crs}.", crs=crs_text(layer.crs)))
        elif held is None and (why := self._obstacle(source)):
            self._pass(layer, why)
        else:
            provider = element.find("provider")
            encoding = "" if provider is None else provider.get("encoding", "")
            # These are what QGIS writes when the user has not chosen.
            encoding = "" if encoding in ("UTF-8", "System") else encoding
            source = replace(source, location=layer.id) if held else source
            layer.use = Use(layer.name, source, layer.crs, encoding=encoding, held=held)
            layer.use.hidden = _own_no_data(element)

    def _obstacle(self, source: Source) -> str:
        if source.is_missing:
            return tr("Its file {path} is missing.", path=source.file)
        if source.kind in (OTHER, WEB, SCRATCH):
            return tr(
                "Data of its kind ({provider}) cannot be converted.", provider=source.provider
            )
        return ""

    def _pass(self, layer: Layer, reason: str) -> None:
        layer.reason = reason
        self.run.warn(tr("'{name}' is passed through as it is. {why}", name=layer.name, why=reason))

    def _warn(self, layer: Layer, text: str) -> None:
        self.run.warn(tr("'{name}': {text}", name=layer.name, text=text))


def _own_no_data(element: Element) -> tuple[tuple[float, float], ...]:
    ranges = element.iterfind("noData/noDataList[@bandNo='1']/noDataRange")
    return tuple((float(one.get("min", "nan")), float(one.get("max", "nan"))) for one in ranges)


def _layer(element: Element) -> Layer:
    layer_id = element.findtext("id") or element.get("id") or ""
    kind = VIRTUAL if element.findtext("provider") == VIRTUAL else element.get("type", "")
    name = element.findtext("layername") or layer_id
    return Layer(element, layer_id, name, kind, crs_in(element.find("srs")))


def _hand_out_fields(layers: list[Layer]) -> None:
    """A style's fields are in the layer's own table, or in one that is joined to it."""
    by_id = {layer.id: layer for layer in layers}
    for layer in layers:
        for use in layer.uses:
            use.fields |= layer.fields
        for join in layer.element.iterfind("vectorjoins/join"):
            if (other := by_id.get(join.get("joinLayerId", ""))) and other.use:
                is_custom = join.get("hasCustomPrefix") == "1"
                prefix = join.get("customPrefix", "") if is_custom else f"{other.name}_"
                other.use.fields |= without_prefix(layer.fields, prefix)
