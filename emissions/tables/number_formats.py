"""What a workbook's number format makes of a number: a percentage, or a code such as 0007."""

import operator
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from math import isfinite

from emissions.tables.cells import Percent, Shown

# Text in quotes, an escaped letter, a width to reserve or fill, a colour or condition, or one sign.
_TOKEN = re.compile(r'"[^"]*"|[\\_*].|\[[^\]]*\]|General|.', re.I | re.S)
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=)(-?\d+\.?\d*)\]")
_HOLDS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq, "<>": operator.ne}
_DIGITS = ("0", "#", "?")
_LONGEST_FORMAT = 255


def formatted(value: float, code: str) -> float:
    """
    >>> [type(formatted(0.85, code)).__name__ for code in ("0.0%", "0.00_%", '0.0"%"', "[<1]0%;0")]
    ['Percent', 'Shown', 'Shown', 'Percent']
    >>> [formatted(1207, code).text for code in ("000000", '"NF-"00\\\\-00', "0.00", "#,##0", '"E"General')]
    ['001207', 'NF-12-07', '1207.00', '1,207', 'E1207']
    """
    tokens = _section(value, code[:_LONGEST_FORMAT])
    if "%" in tokens:
        return Percent(value)
    text = _text(value, tokens) if isfinite(value) and 0 <= value < 1e15 else ""
    return Shown(value, text) if text else value


@lru_cache(maxsize=256)
def _sections(code: str) -> list[list[str]]:
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(code):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    return sections


def _section(value: float, code: str) -> list[str]:
    """Without conditions, the sections are for positive numbers, negative ones and zero."""
    sections = _sections(code)
    conditions = [next(filter(None, map(_CONDITION.fullmatch, tokens)), None) for tokens in sections]
    if any(conditions):
        met = (at for at, each in enumerate(conditions) if not each or _HOLDS[each[1]](value, float(each[2])))
        return sections[next(met, 0)]
    return sections[1] if value < 0 and sections[1:] else sections[0]


def _text(value: float, tokens: list[str]) -> str:
    """Empty for a format with an exponent, a fraction or thousands left off, which no code has."""
    places = [at for at, token in enumerate(tokens) if token in _DIGITS]
    if {"E", "e", "?", "@"} & set(tokens) or (places and tokens[places[-1] + 1 :][:1] == [","]):
        return ""
    parts = [f"{value:.15g}" if token.lower() == "general" else _literal(token) for token in tokens]
    if not places:
        return "".join(parts).strip()
    point = tokens.index(".") if "." in tokens else len(tokens)
    before, after = [at for at in places if at < point], [at for at in places if at > point]
    rounded = Decimal(f"{value:.15g}").quantize(Decimal(10) ** -len(after), ROUND_HALF_UP, Context(prec=300))
    whole, _point, decimals = f"{rounded:f}".partition(".")
    digits = whole.lstrip("0").zfill(sum(tokens[at] == "0" for at in before))
    for at in reversed(before):
        parts[at], digits = (digits, "") if at == before[0] else (digits[-1:], digits[:-1])
    decimals = decimals.rstrip("0").ljust(sum(tokens[at] == "0" for at in after), "0")
    for index, at in enumerate(after):
        parts[at] = decimals[index : index + 1]
    if before and "," in tokens[before[0] : before[-1]]:
        parts[before[0] : before[-1] + 1] = [f"{int(whole):,}"]
    return (digits + "".join(parts)).strip()


def _literal(token: str) -> str:
    if token.startswith("[$"):
        return token[2:-1].partition("-")[0]
    return {'"': token[1:-1], "\\": token[1:], "_": "", "*": "", "[": ""}.get(token[0], token)
