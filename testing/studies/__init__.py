"""Calculations beside the tests: set-point sheets, deterioration factors, and the equivalence of two systems."""
