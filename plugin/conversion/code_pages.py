"""Mends the text of a source that does not declare its code page, or declares the wrong one."""

from __future__ import annotations

import codecs
import re
import sqlite3
from collections import Counter

from ..writing.geopackage.sql import quoted

# ÅÄÖåäö in the code pages of DOS; Windows-1252 has no letters there.
_DOS_LETTERS = b"\x8f\x8e\x99\x86\x84\x94"
# What Python puts for bytes that are not UTF-8.
_STRAY = re.compile("[\udc80-\udcff]+")


def legacy_code_page(name: str) -> str:
    """The name if Python knows it, and it is not what QGIS says when nobody has chosen."""
    try:
        # What is said to be Latin-1 is nearly always Windows-1252, which has a few more signs.
        known = {"utf-8": "", "ascii": "", "iso8859-1": "Windows-1252"}
        return known.get(codecs.lookup(name).name, name)
    except LookupError:
        return ""


def recode(database: sqlite3.Connection, table: str, chosen: str, read_as_latin: bool) -> str:
    """Make the field names and texts UTF-8, and return what they were; empty if plain ASCII."""
    execute, own = database.execute, "WHERE name = ? AND type = 'table'"
    (definition,) = execute(
        f"SELECT CAST(sql AS BLOB) FROM sqlite_master {own}", [table]
    ).fetchone()  # nosec B608
    kinds = [row[0] for row in execute("SELECT type FROM pragma_table_info(?)", [table])]
    texts = [at for at, kind in enumerate(kinds) if kind.startswith("TEXT")]
    # By position, since Python cannot write a name that is not UTF-8.
    rows = f"WITH rows ({', '.join(f'c{at}' for at in range(len(kinds)))}) AS "
    rows += f"(SELECT * FROM {quoted(table)})"  # nosec B608

    def original(raw: bytes) -> bytes:
        return raw.decode().encode("latin-1") if read_as_latin else raw

    votes = _votes(original(definition))
    for at in texts:
        query = f"{rows} SELECT CAST(c{at} AS BLOB) FROM rows WHERE c{at} GLOB '*[^\1-~]*'"  # nosec B608
        cursor = execute(query)
        while some := [raw for (raw,) in cursor.fetchmany(1000)]:
            if _votes(original(b" ".join(some)))["invalid"]:
                for raw in some:
                    votes.update(_votes(original(raw)))
            else:
                votes["valid"] += len(some) - sum(map(bytes.isascii, some))
    guess = "CP850" if votes["dos"] > votes["windows"] else "Windows-1252"
    code_page = chosen or guess
    is_utf8 = votes["valid"] > votes["invalid"]

    def decoded(raw: bytes) -> str:
        raw = original(raw)
        if not votes["invalid"]:
            return raw.decode()
        if chosen and not is_utf8:
            return raw.decode(chosen, "replace")
        text = raw.decode("utf-8", "surrogateescape")
        # A field's width may have cut the last letter in two.
        return _STRAY.sub(legacy, re.sub("[\udcc2\udcc3]$", "", text) if is_utf8 else text)

    def legacy(found: re.Match[str]) -> str:
        return found[0].encode("utf-8", "surrogateescape").decode(code_page, "replace")

    if votes["invalid"] or (read_as_latin and votes["valid"]):
        (version,) = execute("PRAGMA schema_version").fetchone()
        execute("PRAGMA writable_schema = ON")
        execute(f"UPDATE sqlite_master SET sql = ? {own}", [decoded(definition), table])  # nosec B608
        execute(f"PRAGMA schema_version = {version + 1}")
        execute("PRAGMA writable_schema = RESET")
        database.create_function("decoded", 1, decoded)
        names = [row[0] for row in execute("SELECT name FROM pragma_table_info(?)", [table])]
        for name in (quoted(names[at]) for at in texts):
            execute(
                f"UPDATE {quoted(table)} SET {name} = decoded(CAST({name} AS BLOB)) "  # nosec B608
                f"WHERE {name} GLOB '*[^\1-~]*'"
            )
    return " + ".join(["UTF-8"] * is_utf8 + [code_page] * bool(votes["invalid"]))


def _votes(raw: bytes) -> Counter[str]:
    try:
        return Counter(valid=len(raw.decode()) < len(raw))
    except UnicodeDecodeError:
        dos, windows = sum(map(raw.count, _DOS_LETTERS)), sum(byte >= 0xC0 for byte in raw)
        return Counter(invalid=1, dos=dos, windows=windows)
