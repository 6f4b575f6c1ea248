"""Help for the parameters that compare two epochs, where it differs from an adjustment's."""

from ...engine.messages import tr

TEXTS = {
    "OBSERVATIONS_2 BASELINES_2 COVARIANCES_2": tr(
        "The later measurement, with the same fields as the first. A point must have the same id "
        "in both."
    ),
    "POINTS_2": tr(
        "Only if the later measurement has another list of points. By default the first one's "
        "serves for both."
    ),
    "JOB JOB_2": tr(
        "Give two jobs instead of layers, the earlier first. Each has its own settings and "
        "decisions, and is not changed."
    ),
    "CANDIDATES": tr(
        "The points that may be taken as stable. The largest group of them that has kept its shape "
        "is used. By default the known points, if there are at least three."
    ),
    "DATUM": tr(
        "Hold them only if you are sure of them. If a held point has moved, other points will seem "
        "to have moved instead."
    ),
    "REFERENCE": tr(
        "Points that you expect to be stable, such as bolts in bedrock. They join the candidates, "
        "and are still tested."
    ),
    "NOT_REFERENCE": tr(
        "Points that may move together, such as those on the structure that is watched. They are "
        "compared, but never taken as stable."
    ),
    "EXCLUDE_2 KEEP_2 CORRECTIONS_2": tr(
        "Written as for the first epoch, a line each, but with the ids of the second epoch's "
        "observations."
    ),
    "DATE DATE_2": tr("Such as 2026-05-31. Give it where the readings have no times of their own."),
    "INSTRUMENT_2": tr(
        "Choose it if another total station was used the second time. It then goes before the "
        "uncertainties given instead of the class."
    ),
    "MEANS": tr(
        "Raw readings are always meaned, since repeats share their errors. A table where every "
        "row has its own u is taken to hold means already, unless you tick this."
    ),
    "EXCLUSION_LIMIT": tr(
        "w is a residual divided by its own standard uncertainty. The default here is 3.5, since "
        "at 3 chance takes observations from many a sound pair of epochs."
    ),
    "OUT_DISPLACEMENTS": tr(
        "Each common point's movement in mm, second less first, whether it is significant, and the "
        "smallest one that could be detected."
    ),
    "OUT_VECTORS OUT_ELLIPSES": tr(
        "Drawn enlarged by the same factor. A point has moved if its vector leaves its ellipse."
    ),
}
