"""Run as a program: a workbook or measurement file on standard input, its sheets pickled on standard output.

It imports nothing of the package, and so starts quickly. A sheet is a dict of plain values: `name`, `rows`, and what
else the format tells.
"""
