"""Adjust GNSS baselines."""

from __future__ import annotations

from ...engine.messages import tr
from .adjust_network import AdjustNetwork


class AdjustGnss(AdjustNetwork):
    ID = "adjust_gnss"
    TITLE = tr("Adjust GNSS baselines")
    MAIN_TABLE = "BASELINES"
    HELP = tr(
        "<p>Adjusts GNSS baselines, free or fixed, alone or together with terrestrial "
        "observations.</p>"
        "<p><b>Baselines</b> need <i>from_id</i>, <i>to_id</i> and the geocentric <i>dx</i>, "
        "<i>dy</i>, <i>dz</i> in m, from mark to mark. <i>cxx</i>, <i>cxy</i>, <i>cxz</i>, "
        "<i>cyy</i>, <i>cyz</i>, <i>czz</i> are their covariances in mm²; without them, HMK's "
        "standard model applies. With a <i>session</i>, trivial baselines are weighted as such, "
        "and a point in one session only is unchecked.</p>"
        "<p><b>Points</b> are geocentric (<i>x</i>, <i>y</i>, <i>z</i>), in latitude and "
        "longitude, or in a map projection with heights. "
        "Give the geoid model for heights such as RH 2000; without it, heights are "
        "above the ellipsoid.</p>"
        "<p>A baseline is tested and excluded as a whole. The covariances from baseline processing "
        "are usually far too small. A verdict then says so: add centring and antenna height to "
        "them, or let <b>Weights</b> rescale them.</p>"
        "<p><b>Findings</b>, <b>Corrections</b> and <b>Also estimate</b> work as in <i>Adjust "
        "network</i>.</p>"
    )
