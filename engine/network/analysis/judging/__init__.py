"""The verdicts, the warnings and the conclusion of an adjustment."""
