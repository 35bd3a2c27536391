"""A channel map: which column is which field, and what the file itself leaves open."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from emissions.language import gettext as _
from emissions.numerals import Mark
from emissions.problems import Problem, RecordError, listing
from emissions.tables.cells import quoted
from emissions.tables.encodings import CODE_PAGES
from emissions.tables.units import Basis, find_unit

_OPTIONS = ("$decimal", "$sheet", "$encoding", "$orientation")
COMMENT_MARK = re.compile(r"^\s*(?:#+|//+|[;!]+|[%*']+(?=\s))\s*")
_ENCODINGS = ("utf-8", "utf-16", "latin-1", *CODE_PAGES)


def folded(text: str) -> str:
    """
    >>> folded(" Speed\\nRPM ") == folded("speed_rpm"), folded("CO₂")
    (True, 'co2')
    """
    return _folded_heading(text) if len(text) <= 200 else _folded_heading.__wrapped__(text)


@lru_cache(maxsize=4096)
def _folded_heading(text: str) -> str:
    text = unicodedata.normalize("NFKC", text).casefold()
    return " ".join(re.sub(r"[_\-\u200b\ufeff]", " ", COMMENT_MARK.sub("", text)).split())


@dataclass(frozen=True)
class Channel:
    """A column that is left out on purpose has no `field`."""

    heading: str
    field: str | None
    unit: str = ""
    basis: Basis | None = None


@dataclass(frozen=True)
class ChannelMap:
    channels: tuple[Channel, ...] = ()
    decimal: Mark | None = None
    sheet: str | None = None
    encoding: str | None = None
    # Rows to leave out, by number; by column letter where the table is turned.
    skip: frozenset[int | str] = frozenset()
    # Whether each entry stands in "rows" or in "columns".
    orientation: str | None = None
    # The rows of the headings and their units, named as in `skip`.
    heading_rows: frozenset[int | str] = frozenset()

    @property
    def headings(self) -> list[str]:
        return [channel.heading for channel in self.channels]


Channels = Mapping[str, Any] | ChannelMap | None


def channel_map(given: Channels) -> ChannelMap:
    """From its JSON form: `{"Drehzahl": "speed_rpm", "HC": {"field": "hc_ppm", "unit": "ppmC3"}}`."""
    if given is None or isinstance(given, ChannelMap):
        return given or ChannelMap()
    channels, faults = [], []
    for heading, entry in given.items():
        if heading in ("$skip", "$headings"):
            faults += _line_faults(heading, entry)
            continue
        if heading in _OPTIONS:
            faults += _option_faults(heading, entry)
            continue
        parts = entry if isinstance(entry, dict) else {"field": entry}
        if fault := _channel_fault(quoted(heading), parts):
            faults.append(Problem(heading, fault))
        else:
            channels.append(Channel(heading, parts["field"], parts.get("unit") or "", parts.get("basis") or None))
    if faults:
        raise RecordError(faults)
    decimal, sheet, encoding, orientation = (given.get(option) for option in _OPTIONS)
    skip, heading_rows = (frozenset(given.get(option, ())) for option in ("$skip", "$headings"))
    return ChannelMap(tuple(channels), decimal, sheet, encoding, skip, orientation, heading_rows)


def _line_faults(option: str, value: object) -> list[Problem]:
    if isinstance(value, list) and all(
        (type(each) is int and each > 0) or (isinstance(each, str) and re.fullmatch("[A-Z]{1,3}", each))
        for each in value
    ):
        return []
    message = _('The map\'s {option} must list row numbers or column letters, such as [10] or ["K"].')
    return [Problem(option, message.format(option=option))]


def _option_faults(option: str, value: object) -> list[Problem]:
    allowed = {"$decimal": (".", ","), "$encoding": _ENCODINGS, "$orientation": ("rows", "columns")}.get(option)
    if isinstance(value, str) and (allowed is None or value in allowed):
        return []
    if allowed is None:
        return [Problem(option, _("The map's {option} must be a sheet's name.").format(option=option))]
    expected = listing((f'"{each}"' for each in allowed), "or")
    return [Problem(option, _("The map's {option} must be {expected}.").format(option=option, expected=expected))]


def _channel_fault(heading: str, parts: Mapping[str, Any]) -> str:
    if "field" not in parts or parts.keys() - {"field", "unit", "basis"}:
        return _(
            'The map\'s entry for {heading} must be a field name, or an object with "field" '
            'and optionally "unit" and "basis".'
        ).format(heading=heading)
    if not all(value is None or isinstance(value, str) for value in parts.values()):
        return _("The map's entry for {heading} must name its field, unit and basis as text.").format(heading=heading)
    if (unit := parts.get("unit")) and unit != "-" and find_unit(unit) is None:
        return _("The map's entry for {heading} has the unknown unit {unit}.").format(
            heading=heading, unit=quoted(unit)
        )
    if parts.get("basis") not in (None, "", "dry", "wet"):
        return _('The map\'s entry for {heading} must have the basis "dry" or "wet".').format(heading=heading)
    return ""
