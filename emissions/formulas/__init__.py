"""The formulas of the texts, one small function each. A trace prints their source."""
