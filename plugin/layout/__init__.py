"""A print layout of result layers."""

from .sheet import PAPERS, add_print_layout

__all__ = ["PAPERS", "add_print_layout"]
