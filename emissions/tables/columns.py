"""From a column's heading to its field and unit."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from emissions.language import gettext as _
from emissions.problems import listing
from emissions.tables.cells import quoted
from emissions.tables.channels import COMMENT_MARK, Channel, ChannelMap, folded
from emissions.tables.fields import Field
from emissions.tables.units import Basis, Unit, basis_in, find_unit, is_no_unit, units_like, without_basis

_BRACKETED = re.compile(r"(.*?\S)\s*(?:\[([^\[\]]*)\]|\(([^()]*)\)|\{([^{}]*)\})", re.S)
_TRAILING = re.compile(r"\s+(?:in|en)\s+|\s*[,/\n]\s*|\s+", re.I)
_PPM = Unit("ppm", "fraction")
_LONGEST_HEADING = 200
# How a column was recognised. The lower number wins.
_EXACT, _MAPPED, _NAMED, _ALIAS, _VAGUE = range(5)
# In "P atm" and "Time min" these may be words, though the column's quantity has such a unit.
_ALSO_WORDS = ("atm", "bar", "min")


class UnitError(ValueError):
    """Completes the sentence "The column …"."""


@lru_cache(maxsize=8192)
def name_and_unit(heading: str) -> tuple[str, str]:
    """
    >>> [name_and_unit(text) for text in ("Torque [lb-ft]", "n in rpm", "NOx (ppm) (dry)", "Air / kg/h", "Inlet air")]
    [('Torque', 'lb-ft'), ('n', 'rpm'), ('NOx', 'ppm'), ('Air', 'kg/h'), ('Inlet air', '')]
    """
    if len(heading) > _LONGEST_HEADING:
        return heading, ""
    if bracketed := _BRACKETED.fullmatch(heading):
        inside = next(part for part in bracketed.groups()[1:] if part is not None).strip()
        name, unit = name_and_unit(bracketed[1])
        if is_no_unit(inside) or (unit and not find_unit(inside)):
            return name, unit
        return (name if basis_in(bracketed[1]) and not unit else bracketed[1]), inside
    for gap in _TRAILING.finditer(heading):
        unit = heading[gap.end() :]
        # Without brackets a letter is more often a name's end, as in "Speed C" and "Temp in".
        if gap.start() and find_unit(unit) and (len(unit) > 1 or unit == "%" or gap[0].strip()) and unit != "in":
            return heading[: gap.start()], unit
    return heading, ""


@dataclass(frozen=True)
class Column:
    index: int
    heading: str
    # Its cell in the units row.
    unit_below: str = ""
    # From 1 among the columns with one title, and 0 if no other has it.
    ordinal: int = 0

    @property
    def key(self) -> str:
        """What a map calls this column and no other."""
        return f"{self.title} #{self.ordinal}" if self.ordinal else self.title

    @property
    def name(self) -> str:
        name, inside = name_and_unit(self.heading)
        return self.heading if inside and inside not in self.written_units and not self.says_dry else name

    @property
    def says_dry(self) -> bool:
        return [word.lower() for word in self.other_words] == ["sec"]

    @property
    def written_units(self) -> list[str]:
        below = [] if is_no_unit(self.unit_below) else [re.sub(r"^[\[(](.*)[\])]$", r"\1", self.unit_below)]
        inside = name_and_unit(self.heading)[1]
        # Beside a units row, brackets that hold no unit are part of the name.
        return ([inside] if inside and (not below or find_unit(inside)) and not self.other_words else []) + below

    @property
    def other_words(self) -> list[str]:
        """The heading's last word, if it spells a unit and the units row gives another, as in French "CO sec" (dry)."""
        word, below = name_and_unit(self.heading)[1], find_unit(self.unit_below)
        if not below or not word.isalpha() or f"[{word}]" in self.heading or (unit := find_unit(word)) in (None, below):
            return []
        is_bare = self.heading.endswith(word) and word.lower() in _ALSO_WORDS
        return [word] if is_bare or (unit and unit.quantity != below.quantity) else []

    @property
    def unit_as_name(self) -> str:
        """A unit of speed, torque or power that is the heading or its end, as in "RPM" and "Trq_Nm"."""
        for text in (COMMENT_MARK.sub("", self.heading).lstrip("%"), self.heading.rpartition("_")[2]):
            if len(text) > 1 and (unit := find_unit(text)) and unit.quantity in ("speed", "torque", "power"):
                # These are as often the names of a channel.
                return "" if text.lower() in ("ch", "cv", "ps") else text
        return ""

    @property
    def unit(self) -> str:
        return next(iter(self.written_units), "")

    @property
    def title(self) -> str:
        """Heading and unit in one, which tells "CO [ppm]" from "CO [g/h]"."""
        return self.heading if is_no_unit(self.unit_below) else f"{self.heading} [{self.written_units[-1]}]"


@dataclass(frozen=True)
class Match:
    rank: int
    column: Column
    field: Field | None
    channel: Channel | None = None

    @property
    def basis(self) -> Basis | None:
        stated = self.channel and (self.channel.basis or basis_in(self.channel.unit))
        written = basis_in(f"{self.column.heading} {self.column.unit_below}")
        return stated or written or ("dry" if self.column.says_dry else None)


@dataclass(frozen=True)
class Source:
    """The column that a field is read from. Without a `unit` the values are the field's own."""

    field: Field
    column: Column
    unit: Unit | None
    basis: Basis | None

    def convert(self, value: Any) -> Any:
        return self.unit.to(self.field.target or _PPM, value) if self.unit else value


class Recogniser:
    def __init__(self, fields: Iterable[Field], channels: ChannelMap) -> None:
        self.fields = {field.name: field for field in fields}
        self._names = {folded(name): field for name, field in self.fields.items()}
        self._aliases = {
            folded(alias): field
            for field in self.fields.values()
            for alias in (*field.aliases, *([field.label] if field.found_by_label and field.label else []))
        }
        self._vague = {folded(alias): field for field in self.fields.values() for alias in field.vague_aliases}
        self._with_basis = {
            _name_and_basis(Column(0, channel.heading)): channel
            for channel in channels.channels
            if basis_in(channel.heading) and not name_and_unit(channel.heading)[1]
        }
        self._exact = {channel.heading: channel for channel in channels.channels}
        self._mapped = {folded(channel.heading): channel for channel in channels.channels}

    def match(self, column: Column) -> Match | None:
        if not column.heading or len(column.heading) > _LONGEST_HEADING:
            return None
        spellings = dict.fromkeys((column.title, column.heading, column.name))
        with_basis = self._with_basis.get(_name_and_basis(column)) if self._with_basis else None
        named = (column.key, column.title, column.heading, with_basis.heading if with_basis else "", column.name)
        for spelling in dict.fromkeys(named):
            if spelling and (channel := self._exact.get(spelling) or self._mapped.get(folded(spelling))):
                rank = _EXACT if channel.heading == spelling else _MAPPED
                return Match(rank, column, self.field_of(channel), channel)
        for rank, known in ((_NAMED, self._names), (_ALIAS, self._aliases), (_VAGUE, self._vague)):
            for spelling in spellings:
                if field := known.get(folded(spelling)):
                    return Match(rank, column, field)
        return None

    def field_of(self, channel: Channel) -> Field | None:
        return self.fields.get(channel.field or "") or self._names.get(folded(channel.field or ""))

    def field_name(self, heading: str) -> str | None:
        match = self.match(Column(0, heading))
        if match is None:
            # A saved map names a column together with the unit of the row below it.
            match = next((self.match(Column(0, key)) for key in self._with_unit(heading)), None)
        return match.field.name if match and match.field else None

    def _with_unit(self, heading: str) -> Iterable[str]:
        return (key for key in self._exact if key.startswith(f"{heading} ["))


def _name_and_basis(column: Column) -> tuple[str, Basis | None]:
    """The same for "NOx (dry)", "NOx dry [ppm]" and "NOx [ppm, dry]"."""
    name = re.sub(r"[(\[{]\s*[)\]}]", "", without_basis(column.name))
    return folded(name).strip(" ,"), basis_in(column.title)


def best_of(rivals: Sequence[Match]) -> list[Match]:
    """Of several columns for one field, those recognised most surely, and of these the ones whose unit fits."""
    rank = min(match.rank for match in rivals)
    surest = [match for match in rivals if match.rank == rank]
    return [match for match in surest if not _is_other_quantity(match)] or surest


def _is_other_quantity(match: Match) -> bool:
    """True if the unit does not fit the field, as in "CO [g/h]" for a concentration, or "torque_nm (set)"."""
    unit, target = find_unit(match.column.unit), match.field.target if match.field else None
    return bool(match.column.unit and target and (unit is None or unit.quantity != target.quantity))


def unit_of(match: Match) -> Unit | None:
    """The column's unit, or None if its values need no converting. Raises `UnitError`."""
    field, column = match.field, match.column
    assert field is not None
    mapped = [match.channel.unit] if match.channel and find_unit(match.channel.unit) else []
    target = field.target
    if target is None and not field.name.startswith("tracer"):
        return None
    named = folded(without_basis(field.name)) in {folded(without_basis(text)) for text in (column.heading, column.name)}
    written = [] if folded(column.heading) == folded(field.name) and not column.unit_below else column.written_units
    if mapped and not column.unit_below and column.heading.lower().endswith(" sec") and field.unit != "s":
        written = []
    if not (named or mapped or written) and column.unit_as_name:
        written = [column.unit_as_name]
    unit = _agreed([*mapped, *written], bool(mapped))
    if target is None:
        # Tracer readings may be in any one unit; those that state theirs are brought to ppm.
        return unit if unit and unit.quantity == "fraction" else None
    choices = listing((each.name for each in units_like(target)[:4]), "or")
    if unit is None:
        if named:
            return None
        raise UnitError(
            _("states no unit for {field}. Give it one, for example {choices}").format(field=field, choices=choices)
        )
    if unit.quantity != target.quantity or (unit.carbons and not target.carbons and field.name != "ch4_ppm"):
        raise UnitError(
            _("is in {unit}, which is no unit for {field}: that needs for example {choices}").format(
                unit=unit, field=field, choices=choices
            )
        )
    if field.name == "ch4_ppm" and unit.carbons not in (None, 1):
        raise UnitError(_("is in {unit}, but methane must be given as ppm").format(unit=unit))
    if target.carbons and not unit.carbons:
        if not named:
            raise UnitError(
                _("does not state its carbon number. Give the unit of {field} as ppmC1, ppmC3 or ppmC6").format(
                    field=field
                )
            )
        return Unit(unit.name, unit.quantity, unit.factor, carbons=1)
    return unit


def _agreed(texts: list[str], has_mapped: bool) -> Unit | None:
    """The one unit that the map, the heading and the units row all state."""
    units = [unit for unit in map(find_unit, texts) if unit]
    if not has_mapped and (unknown := [text for text in texts if not find_unit(text)]):
        raise UnitError(_("has the unknown unit {unknown}. Say which unit it is").format(unknown=quoted(unknown[0])))
    carbons = {unit.carbons for unit in units} - {None}
    if len({(unit.quantity, unit.factor, unit.offset) for unit in units}) > 1 or len(carbons) > 1:
        unit, other = units[-1].name, units[0].name
        if has_mapped:
            raise UnitError(_("has the unit {unit}, but {other} is chosen for it").format(unit=unit, other=other))
        raise UnitError(_("has the unit {unit}, but its heading says {other}").format(unit=unit, other=other))
    return max(units, key=lambda unit: unit.carbons or 0, default=None)
