"""Deformation: grids, comparisons, their styles and reports."""
