"""Control networks: parameters, input, result layers, styles and report chapters."""
