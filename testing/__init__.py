"""Emission tests: from the order, through record and result, to the signed report."""
