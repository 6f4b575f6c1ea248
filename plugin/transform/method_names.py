"""What users call the fits and the residual models, in the order of the algorithms' choices.

The keys are the values of the engine's enums, which cannot be imported before scipy is needed.
"""

from ...engine.messages import tr

PLANE_FITS = {
    "helmert": tr("Helmert"),
    "unitary": tr("Unitary"),
    "translation": tr("Translation"),
    "affine": tr("Affine"),
    "coordinate_differences": tr("Coordinate differences"),
    "conformal_polynomial": tr("Conformal polynomial"),
    "general_polynomial": tr("General polynomial"),
}
FITS = {**PLANE_FITS, "seven_parameter": tr("Seven parameters, in 3D")}
HEIGHT_FITS = {"height_shift": tr("Shift"), "tilted_plane": tr("Tilted plane")}
INTERPOLATIONS = {
    "triangles": tr("Triangles (TRIAD)"),
    "natural_neighbour": tr("Natural neighbour"),
    "pointwise_affine": tr("Pointwise affine"),
    "none": tr("None: the fit alone"),
    "thin_plate_spline": tr("Thin-plate spline"),
}
NAMES = {**FITS, **HEIGHT_FITS, **INTERPOLATIONS}
