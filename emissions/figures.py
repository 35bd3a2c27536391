"""Comparing and printing numbers.

None of the legal texts has a rounding rule. Nothing is rounded on the way, and thresholds are
compared at ten significant digits, so that binary noise never decides a verdict.
"""

import re
from decimal import Decimal
from math import floor, log10

COMPARED_DIGITS = 10
_CLEARLY_APART = 1e-8
_LARGEST_IN_FULL = 1e7
_LARGE_NUMBER = re.compile(r"(?<![\w.])(\d(?:\.\d+)?)e\+(0[1-9]|[1-9]\d)\b")
_DECIMAL = re.compile(r"(?<![\w.])\d+(?:\.\d+)?(?!\w|\.\d)")
_MANY_DECIMALS = re.compile(r"\.\d{4}")
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def ten_digits(value: float) -> float:
    return float(f"{value:.{COMPARED_DIGITS}g}")


def _are_close(value: float, limit: float) -> bool:
    """Only then can rounding matter, which is slow."""
    return abs(value - limit) <= abs(limit) * _CLEARLY_APART


def at_most(value: float, limit: float) -> bool:
    """
    >>> at_most(0.28 + 0.02, 0.3), at_most(0.300000001, 0.3)
    (True, False)
    """
    return value <= limit or (_are_close(value, limit) and ten_digits(value) <= ten_digits(limit))


def at_least(value: float, limit: float) -> bool:
    return at_most(limit, value)


def below(value: float, limit: float) -> bool:
    """For the places where a text says "less than": equal does not pass.

    >>> below(0.3 - 0.1, 0.2)
    False
    """
    return value < limit and not (_are_close(value, limit) and ten_digits(value) == ten_digits(limit))


def margin_pct(value: float, limit: float) -> float:
    """How far a value lies under its limit, in per cent of the limit; negative when over."""
    return 100 * (ten_digits(limit) - ten_digits(value)) / limit


def plain(value: float) -> str:
    """A value as entered or legislated, without binary noise or trailing zeros.

    >>> plain(0.36 * 1.7), plain(600.0)
    ('0.612', '600')
    """
    return f"{value + 0.0:.{COMPARED_DIGITS}g}"


def as_recorded(value: float) -> str:
    """A reading, without the digits that converting its unit or taking a mean has added.

    >>> as_recorded(21.17000002), as_recorded(46.67 * 0.45359237), as_recorded(123456789.0)
    ('21.17', '21.16916', '123456789')
    """
    return plain(value if value % 1 == 0 else float(f"{value:.7g}"))


def with_recorded_digits(message: str) -> str:
    """Prints each long number `as_recorded`, unless it would then read like another one, such as its bound.

    >>> with_recorded_digits("It is 309.3000004 K."), with_recorded_digits("It is 325.0000004 K; 325 K is allowed.")
    ('It is 309.3 K.', 'It is 325.0000004 K; 325 K is allowed.')
    """
    if not _MANY_DECIMALS.search(message):
        return message
    numbers = {float(number) for number in _DECIMAL.findall(message)}

    def shortened(number: re.Match[str]) -> str:
        short = as_recorded(value := float(number[0]))
        is_needed = float(short) == value or any(as_recorded(other) == short for other in numbers - {value})
        return number[0] if is_needed else short

    return _DECIMAL.sub(shortened, message)


def _decimals_for(value: float, digits: int) -> int:
    return max(digits - 1 - floor(log10(abs(value))), 0) if value else digits - 1


def significant(value: float, digits: int = 4) -> str:
    """
    >>> significant(0.0123456), significant(12345.6), significant(5.43e14, 3)
    ('0.01235', '12346', '5.43e+14')
    """
    if value and not 1 / _LARGEST_IN_FULL <= abs(value) < _LARGEST_IN_FULL:
        return f"{value:.{digits - 1}e}"
    return f"{value + 0.0:.{_decimals_for(value, digits)}f}"


def readable(text: str, *, in_formula: bool = False, raised: bool = True) -> str:
    """Particle numbers and their unit as the law prints them. A terminal may lack `raised` digits.

    >>> readable("PN is 4.04e+11 1/kWh"), readable("3 / 1e+09", in_formula=True)
    ('PN is 4.04 × 10¹¹ #/kWh', '3 / (1 × 10⁹)')
    """
    shape = "({} × 10{})" if in_formula else "{} × 10{}"

    def in_powers(found: re.Match[str]) -> str:
        exponent = found[2].lstrip("0")
        return shape.format(found[1], exponent.translate(_RAISED) if raised else f"^{exponent}")

    return (_LARGE_NUMBER.sub(in_powers, text) if "e+" in text else text).replace("1/kWh", "#/kWh")


def _decimals_of(limit: float) -> int:
    return max(-int(Decimal(repr(ten_digits(limit))).as_tuple().exponent), 0)


def limit_text(limit: float) -> str:
    """
    >>> limit_text(5), limit_text(0.36 * 1.7), limit_text(1e12), limit_text(1.25e12)
    ('5.0', '0.612', '1e+12', '1.25e+12')
    """
    if limit >= _LARGEST_IN_FULL:
        return format(Decimal(plain(limit)).normalize(), "e")
    return f"{limit:.{_decimals_of(limit)}f}"


def _told_apart(value: float, threshold: float, decimals: int) -> str:
    most = _decimals_for(value, COMPARED_DIGITS)
    while decimals < most and round(value, decimals) == round(threshold, decimals):
        decimals += 1
    return f"{value:.{decimals}f}"


def against_limit(value: float, limit: float | None) -> str:
    """A result as it is printed beside its limit.

    At least three significant digits and one decimal more than the limit, and as many more as it
    takes for a failing value not to look equal to the limit.

    >>> against_limit(3.594844, 4.0), against_limit(0.30004, 0.3), against_limit(0.28 + 0.02, 0.3)
    ('3.59', '0.30004', '0.300')
    >>> against_limit(4.321e11, 1e12), against_limit(1.0004e12, 1e12)
    ('4.32e+11', '1.0004e+12')
    """
    if limit is None:
        return significant(value, 3)
    if max(abs(value), limit) >= _LARGEST_IN_FULL:
        digits = 3
        while not at_most(value, limit) and at_most(float(significant(value, digits)), limit):
            digits += 1
        return significant(value, digits)
    decimals = min(max(_decimals_for(value, 3), _decimals_of(limit) + 1), COMPARED_DIGITS)
    if at_most(value, limit):
        return f"{value:.{decimals}f}"
    return _told_apart(value, limit, decimals)


def beyond(value: float, threshold: float, digits: int = 3) -> str:
    """A value that broke a threshold, with enough digits to show that it did.

    >>> beyond(3.1234, 2, digits=2), beyond(2.004, 2, digits=2)
    ('3.1', '2.004')
    """
    if ten_digits(value) == ten_digits(threshold):
        return plain(value)
    return _told_apart(value, threshold, min(_decimals_for(value, digits), COMPARED_DIGITS))
