"""Result layers as sortable tables."""
