"""Fits and conversion: parameters, input, result layers, styles and reports."""
