"""From layers to columns and features."""
