"""HMK's process around the adjustment: planning, checks and the sequence."""
