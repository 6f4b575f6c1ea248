"""Users' names and paths in SQL, where they cannot be bound as parameters."""

from __future__ import annotations


def quoted(name: str) -> str:
    """The name of a table or a field."""
    return '"' + name.replace('"', '""') + '"'


def literal(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"
