"""Models from relations that are known already, and models as other programs take them."""
