"""What is measured and how: the kinds of observation, the instruments and the earth."""
