"""The page for control networks."""
