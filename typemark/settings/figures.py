"""Numbers are written as the calculator writes them, in every language: 1.234 and 1,234 must never mean the same."""

DECIMAL_SEPARATOR = "."
THOUSAND_SEPARATOR = ","
NUMBER_GROUPING = 3
