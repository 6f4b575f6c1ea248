"""The mark of a row whose geometry is only a sketch, and so must never be read as a position."""

FIELD, SKETCH = "drawn_as", "sketch"
IS_SKETCH = f"\"{FIELD}\" IS '{SKETCH}'"
