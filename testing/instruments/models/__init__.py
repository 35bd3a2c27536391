from testing.instruments.models.equipment import Cell, Instrument, Usage, key_of
from testing.instruments.models.evidence import Calibration, Certificate, Move, RangeChoice, Repair, Retraction
from testing.instruments.models.fuel import FuelAnalysis, FuelBatch

__all__ = [
    "Calibration",
    "Cell",
    "Certificate",
    "FuelAnalysis",
    "FuelBatch",
    "Instrument",
    "Move",
    "RangeChoice",
    "Repair",
    "Retraction",
    "Usage",
    "key_of",
]
