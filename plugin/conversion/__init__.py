"""Takes whole sources and single layers through a model, into a GeoPackage.

`inputs` says what to convert, and `sources` gets each of its tables into a GeoPackage as it is.
`converter` then copies such a table: its structure by `schema`, and its rows by `rows`.
"""
