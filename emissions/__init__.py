"""Engine-emission law as data, and the calculations it prescribes. A plain library: no Django."""

from emissions.evaluation import evaluate, parse_record
from emissions.problems import Problem, RecordError
from emissions.record import Record
from emissions.result import CALCULATOR_VERSION, Check, Result

__all__ = ["CALCULATOR_VERSION", "Check", "Problem", "Record", "RecordError", "Result", "evaluate", "parse_record"]
