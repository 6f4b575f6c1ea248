"""Files of coordinates from other programs."""
