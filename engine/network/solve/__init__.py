"""From an indexed network to its least-squares solution: start values, datum and iteration."""
