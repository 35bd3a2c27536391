"""A first look at a file: its columns, some of their values, and a suggested map."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from emissions.tables.cells import text_of
from emissions.tables.channels import Channels, channel_map
from emissions.tables.columns import Column, Recogniser
from emissions.tables.fields import Field
from emissions.tables.formats import open_grids
from emissions.tables.grid import Grid, letters
from emissions.tables.layout import Layout, locate
from emissions.tables.suggestions import suggested_field
from emissions.tables.units import basis_in, find_unit

_SAMPLES = 3


@dataclass(frozen=True)
class Proposal:
    """`unit` and `basis` are what the file or the map states, and else empty."""

    title: str
    position: str
    samples: list[str]
    field: str = ""
    unit: str = ""
    basis: str = ""
    # By its field name or by the map, and so not merely suggested.
    is_known: bool = False
    # As `Column.key`.
    key: str = ""


@dataclass(frozen=True)
class Survey:
    form: str
    sheet: str
    sheets: list[str]
    headings_at: str
    columns: list[Proposal]

    @property
    def titles(self) -> list[str]:
        return [column.title for column in self.columns]

    def as_map(self) -> dict[str, Any]:
        return channels_of(self.columns)


def channels_of(columns: Sequence[Proposal]) -> dict[str, Any]:
    """A map that names every column, so that none is taken by accident."""
    channels: dict[str, Any] = dict.fromkeys(column.title for column in columns)
    for column in columns:
        if column.field:
            stated = {"field": column.field, "unit": column.unit, "basis": column.basis}
            channels[column.title] = {key: value for key, value in stated.items() if value}
    return channels


def survey(content: bytes, fields: Sequence[Field], channels: Channels = None) -> Survey:
    return survey_grids(all_grids(content, fields, channels), fields, channels)


def all_grids(content: bytes, fields: Sequence[Field], channels: Channels = None) -> list[Grid]:
    """Opening is the costly part, so several layouts of a file can be tried on the same grids."""
    has_text = not all(each.is_numeric for each in fields)
    return open_grids(content, replace(channel_map(channels), sheet=None), has_text=has_text)


def survey_grids(grids: list[Grid], fields: Sequence[Field], channels: Channels = None) -> Survey:
    mapped = channel_map(channels)
    known = Recogniser(fields, mapped)
    chosen = [grid for grid in grids if mapped.sheet and grid.sheet.casefold() == mapped.sheet.casefold()]
    layout = locate(
        chosen or grids,
        lambda heading: known.field_name(heading) or suggested_field(Column(0, heading), known.fields),
        mapped,
        numeric=True,
        ask=False,
    )
    matches = [match for match in map(known.match, layout.columns) if match and match.field]
    outranked = {
        each.column
        for each in matches
        if any(other.field is each.field and other.rank < each.rank for other in matches)
    }
    proposals = [
        replace(proposal, field="", basis="") if column in outranked else proposal
        for column in layout.columns
        if column.heading and (proposal := _proposal(column, layout, known))
    ]
    sheets = [grid.sheet for grid in grids if grid.sheet]
    grid = layout.grid
    return Survey(grid.form, grid.sheet, sheets, grid.row_name(layout.headings.number), _one_each(proposals))


def _proposal(column: Column, layout: Layout, known: Recogniser) -> Proposal:
    match = known.match(column)
    name = (match.field.name if match.field else None) if match else suggested_field(column, known.fields)
    position = str(column.index + 1) if layout.grid.transposed else letters(column.index)
    samples = [text_of(row.cell(column.index))[:24] for row in layout.sample[:_SAMPLES]]
    written = find_unit(column.unit)
    stated = written.name if written else ""
    proposal = Proposal(column.title, position, samples, unit=stated, is_known=bool(match), key=column.key)
    if name is None:
        return proposal
    target = known.fields[name].target
    unit = (find_unit(match.channel.unit) if match and match.channel else None) or written
    if match and not match.channel and target and (not column.unit or (written and written.name == "ppm")):
        # The field's own name states its unit.
        unit = target if not written or target.carbons else written
    if unit and (target is None or (target.carbons and not unit.carbons)):
        unit = None
    basis = match.basis if match else basis_in(column.title)
    return replace(proposal, field=name, unit=unit.name if unit else "", basis=basis or "")


def _one_each(proposals: list[Proposal]) -> list[Proposal]:
    """Suggest each field once, and power not beside torque: it would be used in place of speed and torque."""
    taken = {each.field for each in proposals if each.is_known}
    if any(each.field == "torque_nm" for each in proposals):
        taken.add("power_kw")
    kept = []
    for each in proposals:
        kept.append(each if each.is_known or each.field not in taken else replace(each, field="", basis=""))
        taken.add(each.field)
    return kept
