"""The engine's networks and results as layers."""
