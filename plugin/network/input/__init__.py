"""From layers and parameters to the engine's network and settings."""
