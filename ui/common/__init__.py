"""What all parts of the panel share."""
