"""Every number with its formula, the values put in and its paragraph, down to the entered cell."""

from emissions.trace.formula import formula, variant
from emissions.trace.sheet import Cells, Sheet

__all__ = ["Cells", "Sheet", "formula", "variant"]
