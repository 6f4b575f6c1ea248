"""A survey job in one GeoPackage: its files, points, choices and results. See docs/jobs.md."""
