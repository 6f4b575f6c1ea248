"""The comparison of two epochs: its input, layers, styles and report."""
