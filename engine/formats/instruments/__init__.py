"""The files that total stations and levels write."""
