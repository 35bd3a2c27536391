"""Markings for an approved engine, true to scale, as SVG in millimetres and as PDF."""

from reports.marks.approval import MIN_DIAMETER_MM, MarkLine, approval_mark, directive_marking, eu_mark, line_marking
from reports.marks.drawing import Drawing, MarkError
from reports.marks.plate import data_plate
