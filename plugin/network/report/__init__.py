"""The chapters of the reports on networks."""
