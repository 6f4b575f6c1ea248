"""Okabe and Ito's colours, which stay apart for colour-blind readers, and some more."""

BLUE = "#0072b2"
SKY = "#56b4e9"
GREEN = "#009e73"
ORANGE = "#e69f00"
VERMILION = "#d55e00"
PURPLE = "#cc79a7"

VIOLET = "#8a4fff"

# It shows on both white and black.
SLATE = "#6b7480"
INK = "#1a1a1a"
GREY = "#999999"
WHITE = "#ffffff"
