"""Export points, lines or a network to a file for another program."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import (
    QgsProcessingParameterBoolean,
    QgsProcessingParameterFileDestination,
    QgsWkbTypes,
)

from ...engine import InputError
from ...engine.errors import listed
from ...engine.formats.common.names import find_column, match_fields
from ...engine.messages import filled, tr
from ..framework.algorithm import FILES, StomnatAlgorithm
from ..framework.run import Run
from ..network import parameters as shared

if TYPE_CHECKING:
    from ...engine.formats import SurveyFile
    from ...engine.formats.tables.cells import Cells
    from ..reading.positions import Positions
    from ..reading.table import InputTable

_TEXT_FIELDS = ("code", "special_code", "remark")
# A transformation moves only the geometry, and perhaps by no more than millimetres.
_SAME_PLACE = 0.001
_FILE_TYPES = tr(
    "SBG Geo (*.geo);;GTRANS k-file (*.k);;PXY (*.pxy);;CSV (*.csv);;gama-local XML (*.gkf *.xml)"
)


class ExportSurvey(StomnatAlgorithm):
    ID = "export_survey"
    TITLE = tr("Export survey")
    GROUP = FILES
    HELP = tr(
        "<p>Writes points as SBG Geo (.geo), GTRANS k-file (.k), PXY (.pxy) or CSV (.csv), and "
        "lines or polygons as Geo. The file's ending chooses the format. Every digit is kept, "
        "except in PXY's narrow columns, and the log names all that the format cannot hold.</p>"
        "<p>A network is written as gama-local XML (.gkf or .xml). Give its points as the "
        "<b>layer to export</b>, and its <b>observations</b>; or give the observations as the "
        "layer to export, and perhaps its <b>points</b>. Where <i>u</i> is empty, the instrument "
        "class gives it. Observations are written as they are, without reductions.</p>"
    )

    def initAlgorithm(self, config: dict[str, Any] | None = None) -> None:
        fields = (*shared.POINT_FIELDS, *_TEXT_FIELDS)
        shared.add_table(self, "INPUT", tr("Layer to export"), fields, optional=False)
        for name, title, names in (
            ("OBSERVATIONS", tr("Observations (gama-local)"), shared.OBSERVATION_FIELDS),
            ("POINTS", tr("Points (gama-local)"), shared.POINT_FIELDS),
            ("COVARIANCES", tr("Covariances (gama-local)"), shared.COVARIANCE_FIELDS),
        ):
            shared.add_table(self, name, title, names, optional=True)
        shared.add_reading(self)
        shared.add_instrument(self)
        title = tr("Take coordinates from the geometry, even if there are fields for them")
        self.addParameter(QgsProcessingParameterBoolean("FROM_GEOMETRY", title, False))
        title = tr("CSV with semicolons and decimal commas")
        self.addParameter(QgsProcessingParameterBoolean("DECIMAL_COMMA", title, False))
        self.addParameter(QgsProcessingParameterFileDestination("OUTPUT", tr("File"), _FILE_TYPES))

    def execute(self, run: Run) -> dict[str, Any]:
        from ...engine.formats.writing import NETWORK_ENDINGS, encode_survey, ending_of
        from ..network.input.settings import read_instrument

        staged = run.outputs.file("OUTPUT")
        if staged is None:
            raise InputError(tr("Give the file to write."))
        ending = ending_of(staged.target)
        is_network = ending in NETWORK_ENDINGS
        survey = _network(run) if is_network else _coordinates(run, ending == ".csv")
        content, warnings = encode_survey(
            staged.target, survey, read_instrument(run), run.flag("DECIMAL_COMMA"), run.progress
        )
        staged.write_bytes(content)
        run.info(
            tr(
                "Read for export: {points} points, {lines} lines and {observations} observations.",
                points=len(survey.network.points),
                lines=len(survey.lines),
                observations=len(survey.network.observations),
            )
        )
        for warning in warnings:
            run.warn(warning)
        return {}


def _input_cells(run: Run) -> Cells:
    from ...engine.formats.common.collector import Collector
    from ...engine.formats.tables.header import Expected
    from ..reading.layer_cells import layer_cells

    picked = any(name.startswith("INPUT_") and run.given(name) for name in run.parameters)
    out = Collector(run.title("INPUT"), run.progress)
    return layer_cells(run.source("INPUT"), Expected(picked=picked), out).cells


def _holds_observations(cells: Cells, is_spatial: bool) -> bool:
    """Lines can have fields such as from, to and length without being a wide table."""
    from ...engine.formats.tables.layout import WIDE, find_layout

    layout = None if is_spatial else find_layout(cells.headings)
    found = match_fields(cells.headings, ("type", "from_id", "value"))
    return len(found) == 3 or (layout is not None and layout.kind == WIDE)


def _network(run: Run) -> SurveyFile:
    from ...engine.formats import SurveyFile
    from ..network.input.tables import read_network

    role = "POINTS" if run.given("OBSERVATIONS") else "OBSERVATIONS"
    if run.given(role):
        raise InputError(
            tr("The layer to export is the points or the observations; give only the other.")
        )
    picked = any(run.given(f"OBSERVATIONS_{field.upper()}") for field in shared.OBSERVATION_FIELDS)
    if role == "OBSERVATIONS" and not (picked or _holds_observations(_input_cells(run), False)):
        raise InputError(
            tr("gama-local XML holds a network, so it needs the observations as well.")
        )
    # The network reader knows the layers by their roles.
    given = [name for name in run.parameters if name.startswith("INPUT") and run.given(name)]
    source = read_network(run.renamed({name: name.replace("INPUT", role, 1) for name in given}))
    if source.crs.isValid():
        run.warn(
            tr(
                "GNU Gama takes the coordinates as Cartesian. Observations made on the ground are "
                "not reduced to the map projection, here or there."
            )
        )
    return SurveyFile(source.network)


def _refuse_stale_fields(run: Run, table: InputTable, given: Positions, drawn: Positions) -> None:
    """Fields that contradict the geometry are exported only when the user has pointed to them."""
    in_plane = drawn.apart_in_plane(given.north, given.east, _SAME_PLACE)
    in_height = drawn.apart_in_height(given.h, _SAME_PLACE)
    for field, apart in (("north", in_plane & (not run.given("CRS"))), ("h", in_height)):
        if table.has(field) and apart.any() and not run.given(f"INPUT_{field.upper()}"):
            raise table.error(
                int(apart.argmax()),
                field,
                tr(
                    "the field contradicts the geometry, as after a transformation. Tick 'Take "
                    "coordinates from the geometry', or pick the field under the advanced "
                    "parameters"
                ),
            )


def _only_adjusted(
    run: Run, table: InputTable, positions: Positions, keeps_rough: bool
) -> Positions:
    """An adjustment's points lose what it did not determine, since no format can mark that.

    A levelled point `keeps_rough` north and east where the format or the user needs a position.
    """
    import numpy as np

    from ..reading.positions import Positions

    others = table.other_fields()
    if not {"status", "h_status"} <= set(others):
        return positions
    plane, height = (
        np.array([one in ("given", "undetermined") for one in others[name]], dtype=bool)
        for name in ("status", "h_status")
    )
    ids = np.array(table.texts("id"), dtype=object)
    rough = tr("These points' north and east are not adjusted, and only place them: {names}.")
    left_out = tr(
        "These points' north and east are not adjusted, and are left out: {names}. To write them "
        "as rough positions, tick 'Take coordinates from the geometry'."
    )
    for rows, values, warning in (
        (plane, positions.north, rough if keeps_rough else left_out),
        (
            height,
            positions.h,
            tr("These points' heights are not adjusted, and are left out: {names}."),
        ),
    ):
        if len(names := ids[rows & np.isfinite(values)]):
            run.warn(filled(warning, names=listed(names)))
    north, east = np.where(plane & (not keeps_rough), np.nan, [positions.north, positions.east])
    return Positions(north, east, np.where(height, np.nan, positions.h))


def _coordinates(run: Run, allows_gaps: bool) -> SurveyFile:
    from ...engine.formats import SurveyFile
    from ...engine.network import Network, Observations, Points
    from ..network.input.geocentric import geocentric_coordinates
    from ..network.layers.survey import further_fields, read_lines
    from ..reading.positions import (
        POSITION_FIELDS,
        drawn_positions,
        points_crs,
        read_positions,
        usable_crs,
    )
    from ..reading.table import InputTable

    cells, wkb_type = _input_cells(run), run.source("INPUT").wkb_type
    others = any(map(run.given, ("OBSERVATIONS", "POINTS", "COVARIANCES")))
    if others or _holds_observations(cells, wkb_type != QgsWkbTypes.Type.NoGeometry):
        raise InputError(
            tr("Only gama-local XML holds a network. Let the file end in .gkf or .xml.")
        )
    shape = QgsWkbTypes.geometryType(wkb_type)
    kinds = QgsWkbTypes.GeometryType
    is_drawing = shape in (kinds.LineGeometry, kinds.PolygonGeometry)
    fields = ["id", "code"] if is_drawing else ["id", *POSITION_FIELDS, *_TEXT_FIELDS]
    if not is_drawing and find_column("north", cells.headings) is not None:
        # Beside north and east, x and y are geocentric or from another system, and go along.
        fields = [field for field in fields if field not in ("x", "y")]
    table = InputTable(run, "INPUT", fields, with_geometry=True)
    crs = points_crs(table, usable_crs(run.crs("CRS"), "CRS"), run.flag("FROM_GEOMETRY"))
    if is_drawing:
        lines = read_lines(run, table)
        return SurveyFile(Network(Points(), Observations()), lines=lines, crs=crs.authid())
    if geocentric_coordinates(table) is not None:
        raise InputError(
            tr("{title} is geocentric, and these formats hold north and east.", title=table.title)
        )
    drawn = drawn_positions(table)
    if run.flag("FROM_GEOMETRY"):
        has_z = QgsWkbTypes.hasZ(table.wkb_type)
        positions = drawn if has_z else replace(drawn, h=table.heights("h"))
    else:
        positions = read_positions(run, table, crs, _SAME_PLACE, drawn)
        _refuse_stale_fields(run, table, positions, drawn)
    positions = _only_adjusted(run, table, positions, run.flag("FROM_GEOMETRY") or not allows_gaps)
    if not table.has("id"):
        run.warn(
            tr(
                "{title} has no field for 'id', so the points are named by their rows.",
                title=table.title,
            )
        )
    table.log_findings()
    ids = table.required_ids("id") if table.has("id") else table.row_numbers
    texts = {field: table.texts(field) for field in _TEXT_FIELDS if table.has(field)}
    return SurveyFile(
        Network(Points(ids, positions.north, positions.east, positions.h), Observations()),
        point_fields={**texts, **further_fields(table)},
        crs=crs.authid(),
    )
