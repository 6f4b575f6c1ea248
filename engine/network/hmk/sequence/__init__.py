"""The HMK sequence, from the readings to the advice."""
