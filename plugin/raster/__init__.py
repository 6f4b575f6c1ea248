"""Takes orthophotos, scanned plans and elevation models through a model."""
