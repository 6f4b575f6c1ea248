"""The terms of the network reports. A report explains those that it uses."""

from ....engine.messages import tr
from ...report.terms import HANDBOOK, Term

TERMS = (
    Term(
        "u",
        tr(
            "Standard uncertainty. That of an observation is a priori: assumed before the "
            "adjustment, and the ground for its weight."
        ),
        "(5.2)",
    ),
    Term(
        "v",
        tr("Residual: the adjusted value less the measured one."),
        "(5.3)",
        pattern=r"\bv$|\bv\(U",
    ),
    Term(
        tr("Degrees of freedom"),
        tr("How many more observations there are than are needed, written f."),
        "(5.1)",
    ),
    Term(
        "u0",
        tr(
            "Standard uncertainty of unit weight. It is near 1 if the measurements are as good as "
            "was assumed. The points' uncertainties are scaled by it."
        ),
        "(5.5)",
    ),
    Term(
        "k",
        tr(
            "Redundancy: the share of an error that shows in the residual. At 0 nothing is "
            "checked. The network's k is the degrees of freedom over the number of observations."
        ),
        "(6.1)",
    ),
    Term(
        "w",
        tr(
            "Standardised residual: v over its own standard uncertainty. An observation is "
            "flagged if |w| is above {limit}, which chance alone gives one in twenty.",
            limit=1.96,
        ),
        "(6.5)",
    ),
    Term(
        tr("Data snooping"),
        tr("The search for gross errors by the largest |w|, one at a time."),
        "(6.5)",
    ),
    Term(
        "MUF",
        tr(
            "Smallest detectable error (internal reliability): the smallest gross error that the "
            "tests find four times in five."
        ),
        "(6.6)",
    ),
    Term(
        "YT",
        tr(
            "External reliability: how much an undetected error of that size moves the adjusted "
            "value."
        ),
        "(6.7)",
    ),
    Term(tr("u(adj)"), tr("Standard uncertainty of the adjusted value."), "(6.8)"),
    Term(
        "N, E, U",
        tr(
            "A baseline's north, east and up, in the horizon at its middle. It is tested as a "
            "whole. Its k is the mean of its three components', and its MUF and YT are the "
            "largest."
        ),
        source="",
        pattern=r"u\(U\)",
    ),
    Term(
        "u(N), u(E), u(plan)",
        tr("A point's standard uncertainty in north, in east, and in both together."),
        "(5.8)",
        pattern=r"u\(plan\)",
    ),
    Term("u(H)", tr("A point's standard uncertainty in height."), "(5.8)"),
    Term(
        "a, b, θ",
        tr(
            "The standard ellipse: its semi-axes in mm, and the bearing of the longer in gon. It "
            "covers 39 %; {factor} times larger it covers 95 %.",
            factor=2.45,
        ),
        tr("chapter {number}", number=5),
        pattern="θ",
    ),
    Term(
        tr("Local uncertainty in plane"),
        tr("The standard uncertainty of an adjusted distance between neighbouring points."),
        "(6.11)",
    ),
    Term(
        tr("Misclosure"),
        tr("By how much a loop, or a line between known points, fails to close."),
        tr("appendix {letter}", letter="A"),
        pattern=r"loop|between known points|after adjustment|[Mm]isclosures",
    ),
    Term(
        "I, II, III",
        tr(
            "The three levels of tolerance. At least two thirds should lie within I, 95 % within "
            "II, and all within III."
        ),
        source=HANDBOOK,
        pattern=r"\bIII\b",
    ),
    Term(
        tr("Free adjustment"),
        tr(
            "The control points only place the network and put no strain on it, so the "
            "measurements alone are tested. In a fixed adjustment they are held."
        ),
        tr("chapter {number}", number=8),
        pattern="[Ff]ree (adjustment|network)",
    ),
    Term(
        tr("Datum defect"),
        tr("In how many ways the network could be moved without changing any observation."),
        tr("chapter {number}", number=8),
    ),
    Term(
        tr("Helmert, unitary"),
        tr("A Helmert fit shifts, turns and scales. A unitary fit keeps the scale."),
        tr("chapter {number}", number=7),
        pattern="Helmert",
    ),
    Term(
        "T",
        tr(
            "A control point's test quotient: its misfit when it is left out of the fit, against "
            "the scatter of the others."
        ),
        tr("chapter {number}", number=7),
        pattern=r"e\([NH]\)",
    ),
    Term(
        "(8.2)",
        tr(
            "The control points are good enough if u0 of the fixed adjustment is at most {factor} "
            "times that of the free one.",
            factor=1.1,
        ),
        "(8.2)",
    ),
    Term(
        "(8.3)",
        tr(
            "The control points are good enough if u0 of the fit is below the free network's "
            "local uncertainty."
        ),
        "(8.3)",
    ),
    Term(
        tr("u0 per kilometre"),
        tr("The standard uncertainty of a levelled line of 1 km."),
        tr("table {number}", number=42),
        HANDBOOK,
    ),
    Term(
        tr("Trivial baselines"),
        tr("Those of a session that follow from its other baselines."),
        "(11.6)",
    ),
    Term("ppm", tr("Parts per million: mm per km."), source=""),
)
