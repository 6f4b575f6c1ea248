"""The page for comparing two epochs."""
