"""Calibration of a laboratory's instruments: the checks, each edition's schedule, and what holds on a given day."""
