"""The test record. Each field is declared once, with its label, unit and physical range."""

from emissions.record.common import Analyser, Deterioration, Engine, Instrument, IntakeAir, Record
from emissions.record.fields import Part
from emissions.record.fuel import Fuel

__all__ = ["Analyser", "Deterioration", "Engine", "Fuel", "Instrument", "IntakeAir", "Part", "Record"]
