"""Tests that are evaluated from a log. The modules here are shared; each folder is one procedure."""
