"""From columns to layers and files, which appear whole or not at all."""
