"""Typemark: engine-emission type approval."""

__version__ = "0.1.0"
