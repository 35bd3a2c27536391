"""What a form needs to take in a record: its fields, its mode columns and each mode's targets.

Every function takes a record that may be unfinished or wrong, and offers what fits the choices
made so far. A field that holds a value is always offered, so that nothing typed is out of reach.
"""

from collections.abc import Iterator
from dataclasses import asdict, dataclass, replace
from typing import Any

from pydantic import BaseModel

from emissions.editions import EDITIONS, Cycle, Edition, default_editions, find_edition
from emissions.language import gettext as _
from emissions.procedures import procedure_for, procedure_of
from emissions.record.draft import Draft, as_whole, part_of, rows_of, text_in
from emissions.record.fields import Declaration, FieldKind, describe
from emissions.setpoints.control_area import Spot, area_of
from emissions.steady.form import Form, common_form
from emissions.steady.targets import Target

_TABLES = ("modes", "control_points")


@dataclass(frozen=True)
class EntryField:
    """`path` is dotted from the record's root; in a repeated section or a grid, from the row.

    A `rare` field is an alternative or an extra that a form may fold away. Kind `numbers` is a
    short list of numbers.
    """

    path: str
    name: str
    label: str
    unit: str
    kind: FieldKind
    required: bool
    choices: tuple[tuple[Any, str], ...] = ()
    default: Any = None
    help: str = ""
    rare: bool = False


@dataclass(frozen=True)
class FieldGroup:
    """`key` is the dotted path of an object, or of a list when `repeated`; the root's is "test"."""

    key: str
    title: str
    fields: list[EntryField]
    repeated: bool = False
    optional: bool = False


def _edition_and_cycle(draft: Draft) -> tuple[Edition | None, Cycle | None]:
    edition = find_edition(draft.get("edition"))
    return edition, edition.cycles.get(text_in(draft, "cycle")) if edition else None


def _field(declared: Declaration, path: str, required: bool) -> EntryField:
    return EntryField(
        path,
        declared.name,
        declared.label,
        declared.unit,
        declared.kind,
        required,
        declared.choices,
        declared.default,
        declared.help,
    )


def sections(draft: Draft) -> list[FieldGroup]:
    """Everything but the modes and control points."""
    edition, cycle = _edition_and_cycle(draft)
    form, procedure = common_form(draft, edition), procedure_for(cycle)
    if edition:
        procedure.narrow_form(form, draft, edition, cycle)
    found = list(_sections(procedure.model, [draft], form, FieldGroup("", _("Test"), [])))
    choices = {
        "edition": [(name, known.title) for name, known in EDITIONS.items()],
        "level": [
            (level.name, f"{level.name} ({level.band})" if level.band else _("Row {name}").format(name=level.name))
            for level in (edition.levels if edition else ())
            if level.name
        ],
        "cycle": [(name, c.title) for name, c in edition.cycles.items()] if edition else [],
    }
    fields = [
        replace(field, kind="choice", choices=tuple(choices[field.name])) if field.name in choices else field
        for field in found[0].fields
    ]
    return [FieldGroup("test", _("Test"), fields), *(section for section in found[1:] if section.fields)]


def sections_of(model: type[BaseModel], title: str) -> list[FieldGroup]:
    """The form of another input of the library: a set-point request or a study. The root's key is empty."""
    return list(_sections(model, [], Form(), FieldGroup("", title, [])))


def _sections(model: type[BaseModel], values: list[Draft], form: Form, section: FieldGroup) -> Iterator[FieldGroup]:
    """The section of one object or list, then those of the objects and lists inside it."""
    inner: list[FieldGroup] = []
    for declared in describe(model).values():
        name = declared.name
        path = f"{section.key}.{name}" if section.key else name
        filled = any(value.get(name) not in (None, {}, []) for value in values)
        if path in (*_TABLES, "format", "reading_notes", *form.hidden) or not (filled or form.offers(path)):
            continue
        required = declared.required or path in form.required
        if declared.part is None:
            field = _field(declared, name if section.repeated else path, required)
            section.fields.append(replace(field, choices=form.choices(path, field, values)))
            continue
        repeated = declared.kind == "parts"
        rows = [row for value in values for __, row in rows_of(value, name)]
        parts = rows if repeated else [part_of(value, name) for value in values]
        below = FieldGroup(path, declared.label, [], repeated, optional=not required)
        inner += _sections(declared.part, parts, form, below)
    yield section
    yield from inner


def _columns(draft: Draft, table: str) -> list[EntryField]:
    edition, cycle = _edition_and_cycle(draft)
    if (grid := procedure_for(cycle).grids.get(table)) is None:
        return []
    fields, offered = describe(grid.model), grid.columns(draft, edition, table)
    filled = {name for __, row in rows_of(draft, table) for name, v in row.items() if v is not None}
    extra = dict.fromkeys((name for name in fields if name in filled and name != "mode"), "rare")
    return [
        replace(_field(fields[name], name, need == "required"), rare=need == "rare" and name not in filled)
        for name, need in {**offered, **extra, **offered}.items()
        if name in fields
    ]


def mode_columns(draft: Draft) -> list[EntryField]:
    """The grid's columns for the chosen method, without `mode` itself."""
    return _columns(draft, "modes")


def control_point_columns(draft: Draft) -> list[EntryField]:
    """Empty for a cycle without control points."""
    __, cycle = _edition_and_cycle(draft)
    has_points = cycle is not None and cycle.control_points
    return _columns(draft, "control_points") if has_points else []


def targets(draft: Draft) -> list[Target]:
    """One for each mode of the cycle; empty until edition and cycle are chosen."""
    edition, cycle = _edition_and_cycle(draft)
    of_cycle = procedure_for(cycle).targets
    return of_cycle(draft, edition, cycle) if edition and cycle and of_cycle else []


def control_point_targets(draft: Draft) -> list[Spot]:
    """The points drawn with the record's `control_point_seed`; empty until it and the targets are known."""
    __, cycle = _edition_and_cycle(draft)
    seed = as_whole(draft.get("control_point_seed"))
    if cycle is None or type(seed) is not int:
        return []
    if setter := procedure_for(cycle).setter:
        return setter.draw(draft, seed)
    area = area_of(cycle, map(asdict, targets(draft)), "speed_rpm", "torque_nm")
    return area.draw(seed, cycle.control_points) if area else []


def record_schema(cycle: str = "8-mode", ref_template: str = "#/$defs/{model}") -> dict[str, Any]:
    """The JSON schema of that cycle's record, with labels as titles and units as `x-unit`."""
    if cycle not in default_editions():
        raise ValueError(f"There is no cycle {cycle!r}.")
    return procedure_of({"cycle": cycle}).model.model_json_schema(ref_template=ref_template)
