"""The parameters that the network algorithms share."""

from __future__ import annotations

from qgis.core import (
    QgsProcessing,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterCrs,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
)

from ...engine.messages import tr
from ..framework.algorithm import StomnatAlgorithm
from ..framework.delivery import add_delivery_report
from ..reading.field_parameters import add_axes_parameter, add_field_parameters

POINT_FIELDS = ("id", "north", "east", "h", "x", "y", "z", "role", "h_role", "u_n", "u_e", "u_h")
OBSERVATION_FIELDS = (
    *("type", "from_id", "to_id", "value", "obs_id", "u", "back_id", "set_id", "n_sets"),
    *("hi", "ht", "length_km", "enabled", "note", "instrument"),
)
COVARIANCE_FIELDS = ("obs_a", "obs_b", "cov")
BASELINE_COVARIANCES = ("cxx", "cxy", "cxz", "cyy", "cyz", "czz")
BASELINE_FIELDS = (
    "from_id",
    "to_id",
    "dx",
    "dy",
    "dz",
    *BASELINE_COVARIANCES,
    "session",
    "obs_id",
    "enabled",
    "note",
)
PLANNED_BASELINE_FIELDS = ("from_id", "to_id", "session", "obs_id", "enabled", "note")
SESSION_FIELDS = ("session", "id")
CARTESIAN, CURVED = range(2)
PROGRAMME_TITLES = {
    "plane": tr("Directions both ways, and a distance"),
    "3d": tr("Directions and zenith angles both ways, and a slope distance"),
    "directions": tr("Directions both ways"),
    "distances": tr("A distance"),
    "levelling": tr("A levelled height difference"),
}
# In the order of the engine's `CHOICES`, which cannot be imported while QGIS starts.
ESTIMATE_TITLES = {
    "additive_constant": tr("Additive constant"),
    "scale": tr("Scale of distances"),
    "refraction": tr("Refraction"),
    "baselines": tr("Scale and rotations of baselines"),
}
FLAG_ONLY, EXCLUDING, ROBUST = range(3)

CLASSES = ("T1", "T2", "T3", "T4")

_KIND = QgsProcessing.SourceType


def add_table(
    algorithm: StomnatAlgorithm,
    name: str,
    title: str,
    fields: tuple[str, ...],
    optional: bool,
    advanced: bool = False,
) -> None:
    source = QgsProcessingParameterFeatureSource(name, title, [_KIND.TypeVector], optional=optional)
    (algorithm.add_advanced if advanced else algorithm.addParameter)(source)
    add_field_parameters(algorithm, name, fields)


def add_network_tables(
    algorithm: StomnatAlgorithm, main: str = "", covariances: bool = True
) -> None:
    """Points, observations and baselines. With a `main` table, the other is an advanced option."""
    add_table(algorithm, "POINTS", tr("Points"), POINT_FIELDS, optional=True)
    for name, title, fields in (
        ("OBSERVATIONS", tr("Observations"), OBSERVATION_FIELDS),
        ("BASELINES", tr("Baselines"), BASELINE_FIELDS),
    ):
        add_table(
            algorithm, name, title, fields, optional=name != main, advanced=main not in ("", name)
        )
    if covariances:
        add_table(
            algorithm,
            "COVARIANCES",
            tr("Covariances"),
            COVARIANCE_FIELDS,
            optional=True,
            advanced=main == "BASELINES",
        )
    add_decisions(algorithm)
    title = tr("Roles to set (a line each, as 'id: fixed', or 'id: fixed/new' for plane/height)")
    algorithm.add_advanced(
        QgsProcessingParameterString("ROLES", title, multiLine=True, optional=True)
    )
    title = tr("Corrections (a line each: a finding's 'correction', with a 'reason' added)")
    algorithm.add_advanced(
        QgsProcessingParameterString("CORRECTIONS", title, multiLine=True, optional=True)
    )
    add_reading(algorithm)


def add_decisions(algorithm: StomnatAlgorithm) -> None:
    for name, title in (
        ("EXCLUDE", tr("Observations to exclude (a line each, as 'obs_id' or 'obs_id: reason')")),
        ("RELEASE_POINTS", tr("Control points to release (a line each, as 'id' or 'id: reason')")),
    ):
        algorithm.add_advanced(
            QgsProcessingParameterString(name, title, multiLine=True, optional=True)
        )


def add_number(
    algorithm: StomnatAlgorithm,
    name: str,
    title: str,
    default: float | None = None,
    least: float | None = 0.0,
    advanced: bool = True,
) -> None:
    """A decimal number, which may be left empty if it has no default."""
    double = QgsProcessingParameterNumber.Type.Double
    parameter = QgsProcessingParameterNumber(name, title, double, default, default is None)
    if least is not None:
        parameter.setMinimum(least)
    (algorithm.add_advanced if advanced else algorithm.addParameter)(parameter)


def add_reading(algorithm: StomnatAlgorithm) -> None:
    units = [
        tr("gon, uncertainties in mgon"),
        tr("Decimal degrees, uncertainties in arc seconds"),
        tr("Degrees, minutes and seconds (12-34-56.7 or 12.34567), uncertainties in arc seconds"),
    ]
    algorithm.add_advanced(
        QgsProcessingParameterEnum("ANGLE_UNIT", tr("Unit of angles"), units, defaultValue=0)
    )
    algorithm.add_advanced(
        QgsProcessingParameterCrs(
            "CRS", tr("CRS, if the points' layer has none or is in degrees"), optional=True
        )
    )
    add_axes_parameter(algorithm)


def add_datum(algorithm: StomnatAlgorithm) -> None:
    options = [
        tr("As the points' roles say"),
        tr("Free: fixed and weighted points become datum points"),
    ]
    algorithm.addParameter(
        QgsProcessingParameterEnum(
            "DATUM", tr("Datum: what places the network"), options, defaultValue=0
        )
    )


def add_adjustment_settings(algorithm: StomnatAlgorithm, delivers: bool = False) -> None:
    """An algorithm that `delivers` excludes by default, and offers no robust estimation."""
    options = [tr("Flag only"), tr("Exclude one by one")]
    if not delivers:
        options.append(tr("Robust estimation, for looking only"))
    snooping = EXCLUDING if delivers else FLAG_ONLY
    algorithm.addParameter(
        QgsProcessingParameterEnum("SNOOPING", tr("Data snooping"), options, defaultValue=snooping)
    )
    add_number(algorithm, "EXCLUSION_LIMIT", tr("Exclude while |w| is above"), 3.0, least=1.0)
    title = tr("Observations that data snooping may not exclude (a line each, as 'obs_id: reason')")
    algorithm.add_advanced(
        QgsProcessingParameterString("KEEP", title, multiLine=True, optional=True)
    )
    options = [
        tr("As given"),
        tr("Rescaled by u0"),
        tr("Rescaled group by group (variance components)"),
    ]
    algorithm.addParameter(
        QgsProcessingParameterEnum("WEIGHTS", tr("Weights"), options, defaultValue=0)
    )
    algorithm.addParameter(
        QgsProcessingParameterEnum(
            "ESTIMATE",
            tr("Also estimate"),
            list(ESTIMATE_TITLES.values()),
            allowMultiple=True,
            optional=True,
        )
    )
    add_instrument(algorithm)
    add_gnss_model(algorithm)
    for name, title, default in (
        (
            "STANDARD_MODEL",
            tr("Weight all baselines by the standard model, not by their covariances"),
            False,
        ),
        (
            "ADD_CENTRING",
            tr("Add centring and antenna height to the baselines' covariances"),
            False,
        ),
        ("TRIVIAL_CORRECTION", tr("Allow for the trivial baselines of each session"), True),
    ):
        algorithm.add_advanced(QgsProcessingParameterBoolean(name, title, default))
    add_reductions(algorithm)


def add_gnss_model(algorithm: StomnatAlgorithm) -> None:
    add_number(algorithm, "U_GNSS_HORIZONTAL", tr("Baselines, horizontal: constant part (mm)"), 3.0)
    add_number(
        algorithm, "U_GNSS_HORIZONTAL_PPM", tr("Baselines, horizontal: growing part (ppm)"), 0.5
    )
    add_number(algorithm, "U_GNSS_VERTICAL", tr("Baselines, vertical: constant part (mm)"), 5.0)
    add_number(algorithm, "U_GNSS_VERTICAL_PPM", tr("Baselines, vertical: growing part (ppm)"), 0.5)
    add_number(algorithm, "U_ANTENNA", tr("Antenna height (mm)"), 2.0)


def add_instrument(algorithm: StomnatAlgorithm) -> None:
    options = [
        "T1: 0.15 mgon, 1 mm + 1 ppm",
        "T2: 0.3 mgon, 1 mm + 2 ppm",
        "T3: 0.6 mgon, 2 mm + 3 ppm",
        "T4: 2 mgon, 5 mm + 5 ppm",
    ]
    title = tr("Instrument class, for observations without u")
    algorithm.addParameter(
        QgsProcessingParameterEnum("INSTRUMENT", title, options, defaultValue=CLASSES.index("T3"))
    )
    add_number(algorithm, "U_DIRECTION", tr("Instead of the class: direction, one set (mgon)"))
    add_number(algorithm, "U_ZENITH", tr("Instead of the class: zenith angle, one set (mgon)"))
    add_number(algorithm, "U_DISTANCE", tr("Instead of the class: distance, constant part (mm)"))
    add_number(
        algorithm, "U_DISTANCE_PPM", tr("Instead of the class: distance, growing part (ppm)")
    )
    add_number(algorithm, "U_CENTRING", tr("Centring (mm)"), 2.0)
    add_number(algorithm, "U_LEVELLING", tr("Levelling, double run (mm/√km)"), 2.0)
    algorithm.add_advanced(
        QgsProcessingParameterBoolean("SINGLE_RUN", tr("Lines were levelled one way only"), False)
    )


def add_geoid(algorithm: StomnatAlgorithm) -> None:
    algorithm.addParameter(
        QgsProcessingParameterRasterLayer("GEOID", tr("Geoid model"), optional=True)
    )
    add_number(
        algorithm, "GEOID_HEIGHT", tr("Or a constant geoid height (m)"), least=None, advanced=False
    )


def add_reductions(algorithm: StomnatAlgorithm) -> None:
    title = tr("Reduce the observations from the ground to the map projection")
    algorithm.addParameter(QgsProcessingParameterBoolean("REDUCE", title, True))
    frames = [tr("Cartesian"), tr("On the curved earth")]
    algorithm.addParameter(
        QgsProcessingParameterEnum(
            "LOCAL_FRAME",
            tr("Local system, for points with no CRS"),
            frames,
            defaultValue=CARTESIAN,
        )
    )
    add_geoid(algorithm)
    add_number(algorithm, "MEAN_HEIGHT", tr("Height of the points that have none (m)"), least=None)
    add_number(algorithm, "REFRACTION", tr("Refraction coefficient"), 0.14, least=None)
    options = [tr("True north"), tr("Grid north: they are bearings on the map")]
    algorithm.add_advanced(
        QgsProcessingParameterEnum("AZIMUTHS", tr("Azimuths count from"), options, defaultValue=0)
    )


def add_finding_outputs(algorithm: StomnatAlgorithm) -> None:
    algorithm.add_sink("OUT_FINDINGS", tr("Findings"), _KIND.TypeVectorPoint)
    algorithm.add_sink(
        "OUT_PARAMETERS", tr("Estimated parameters"), _KIND.TypeVector, by_default=False
    )


def add_only_adjusted(algorithm: StomnatAlgorithm) -> None:
    """Off by default, since scripts read the coordinates that are passed on."""
    title = tr("Leave the coordinates empty that are not adjusted")
    algorithm.add_advanced(QgsProcessingParameterBoolean("ONLY_ADJUSTED", title, False))


def add_adjustment_outputs(algorithm: StomnatAlgorithm, residuals: bool = True) -> None:
    title = tr("Exaggeration of ellipses and vectors (empty: to suit the network)")
    add_number(algorithm, "EXAGGERATION", title, least=1.0)
    title = tr("Exaggeration of vectors, if it is to differ")
    add_number(algorithm, "VECTOR_EXAGGERATION", title, least=1.0)
    algorithm.add_sink("OUT_POINTS", tr("Adjusted points"), _KIND.TypeVectorPoint)
    algorithm.add_sink("OUT_ELLIPSES", tr("Ellipses"), _KIND.TypeVectorPolygon)
    algorithm.add_sink("OUT_OBSERVATIONS", tr("Adjusted observations"), _KIND.TypeVectorLine)
    algorithm.add_sink("OUT_RESIDUALS", tr("Residual vectors"), _KIND.TypeVectorLine, residuals)
    add_delivery_report(algorithm)
    algorithm.add_numbers(
        U0=tr("Standard uncertainty of unit weight"),
        DOF=tr("Degrees of freedom"),
        K=tr("Redundancy k"),
    )
