"""The page for transformations."""
