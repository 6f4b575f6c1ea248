"""The terms of a fit's report, which explains those that it uses."""

from ...engine.messages import tr
from ..report.terms import ANDERSSON, Term

_CHAPTER = tr("chapter {number}", number=7)

TERMS = (
    Term("v", tr("Residual: the fitted point less the target point."), _CHAPTER, pattern=r"v\("),
    Term(
        "e", tr("The same misfit when the point is left out of the fit."), _CHAPTER, pattern=r"^e\("
    ),
    Term(
        "T",
        tr(
            "A control point's test quotient: its misfit when it is left out of the fit, against "
            "the scatter of the others.",
            "fit",
        ),
        _CHAPTER,
    ),
    Term(
        "u0",
        tr("Standard uncertainty of unit weight: in a fit, that of one coordinate."),
        "(5.5)",
    ),
    Term(
        tr("Degrees of freedom"),
        tr("How many more coordinates there are than the fit needs."),
        "(5.1)",
    ),
    Term("k", tr("Redundancy: the degrees of freedom over the number of coordinates."), "(6.1)"),
    Term(
        tr("Data snooping"),
        tr("The search for wrong control points by the largest T, one at a time."),
        _CHAPTER,
    ),
    Term(
        tr("Helmert, unitary"),
        tr("A Helmert fit shifts, turns and scales. A unitary fit keeps the scale."),
        _CHAPTER,
        pattern="Helmert",
    ),
    Term(
        "s, u(s)",
        tr("The scale of the Helmert fit, and its standard uncertainty."),
        "(7.1)",
        pattern=r"u\(s\)",
    ),
    Term("ppm", tr("Parts per million: mm per km."), source=""),
    Term(
        tr("Residual model"),
        tr("Spreads what the fit leaves at the control points over the area between them."),
        source="",
    ),
    Term(
        tr("Hull"),
        tr("The outline around the outermost control points. Beyond it the model extrapolates."),
        source="",
        pattern="[Hh]ull",
    ),
    Term(
        tr("Sliver"),
        tr("A triangle with an angle below 5 gon, in which interpolation is poor."),
        source="",
        pattern="sliver",
    ),
    Term(
        tr("Cross-validation"),
        tr(
            "Each control point is left out in turn, and predicted from the others. That shows "
            "the error to expect between them."
        ),
        source="",
        pattern="[Cc]ross-validat",
    ),
    Term("RMS", tr("Root mean square."), source=""),
    Term(
        "RMS × 10⁴",
        tr(
            "How far a square is from still being a square; for heights, how much it is tilted. "
            "Below 1 counts as undeformed."
        ),
        source=ANDERSSON,
    ),
)
