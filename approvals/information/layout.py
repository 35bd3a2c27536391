"""The numbered lines and tables from which a law lays out its information document, for page and PDF alike."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from approvals.information.declaration import Declaration, Engine
from approvals.information.items import Item, Section, Values
from approvals.information.order_data import powers_at_test_speeds
from approvals.information.parent import ParentChoice
from approvals.information.values import figure

NOT_STATED = "—"
TYPES_SIDE_BY_SIDE = 4  # as many as a page is wide


@dataclass(frozen=True)
class Line:
    number: str
    label: str
    value: str
    key: str = ""


@dataclass(frozen=True)
class PrintedTable:
    caption: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class TypeRow:
    """An item with a cell for each engine type. A single cell holds for them all, and a heading has none."""

    number: str
    label: str
    cells: Sequence[str] = ()
    key: str = ""


@dataclass(frozen=True)
class TypeTable:
    head: Sequence[str]
    rows: Sequence[TypeRow]
    is_continued: bool


@dataclass(frozen=True)
class Chapter:
    title: str
    lines: Sequence[Line] = ()
    tables: Sequence[PrintedTable] = ()
    note: str = ""
    is_part: bool = True  # False for a heading within a part
    type_tables: Sequence[TypeTable] = ()


def type_tables(head: Sequence[str], rows: Sequence[TypeRow]) -> list[TypeTable]:
    """A column for each type. Types that do not fit the first table follow with the items that differ in the family."""
    tables = []
    for start in range(0, len(head), TYPES_SIDE_BY_SIDE):
        columns = slice(start, start + TYPES_SIDE_BY_SIDE)
        shown = [replace(row, cells=row.cells[columns]) for row in rows if not start or len(set(row.cells)) > 1]
        merged = [replace(row, cells=row.cells[:1]) if len(set(row.cells)) == 1 else row for row in shown]
        tables.append(TypeTable(head[columns], merged, is_continued=bool(start)))
    return tables


def engine_listing(declaration: Declaration, parent: ParentChoice) -> PrintedTable:
    """Annex 1B, 3.2, with what decides the parent and the spread beside it."""

    def row(engine: Engine) -> list[str]:
        keys = ("cylinders", "rated_speed_rpm", "net_power_kw", "max_torque_speed_rpm", "peak_torque_nm")
        values = engine.values
        delivery = values.get("fuel_per_stroke_mm3", {})
        numbers = [
            *map(values.get, (*keys, "idle_speed_rpm", "capacity_cm3")),
            *map(delivery.get, ("max_torque", "rated")),
        ]
        name = _("%(engine)s (parent)") % {"engine": engine.name} if parent.is_for(engine) else engine.name
        return [name, *(NOT_STATED if number is None else figure(number) for number in numbers)]

    head = [
        _("Engine type"),
        _("Cylinders"),
        _("Rated speed, min⁻¹"),
        _("Rated net power, kW"),
        _("Max. torque speed, min⁻¹"),
        _("Max. torque, N·m"),
        _("Low idle speed, min⁻¹"),
        _("Capacity, cm³"),
        _("Fuel at max. torque, mm³"),
        _("Fuel at rated speed, mm³"),
    ]
    return PrintedTable(_("3.2 Engines within the family"), head, [row(engine) for engine in declaration.engines])


def item_line(declaration: Declaration, item: Item, values: Values) -> Line:
    files = [_("See attachment: %(name)s") % {"name": each["name"]} for each in declaration.attached_to(item.key)]
    if item.key in declaration.with_confidential_files:
        files.append(_("Given to the technical service and the authority, outside the folder."))
    text = "\n".join(filter(None, [item.show(values), *files])) or NOT_STATED
    return Line(declaration.law.numbers.get(item.key, ""), str(item.label), text, item.key)


def item_lines(declaration: Declaration, sections: Iterable[Section], values: Values) -> Iterator[Line]:
    for section in sections:
        yield from (item_line(declaration, item, values) for item in section.items if declaration.applies(item, values))


def by_number(number: str) -> list[int]:
    return [int(part) for part in number.split(".")]


def in_order(lines: Iterable[Line]) -> list[Line]:
    return sorted(lines, key=lambda line: by_number(line.number or "99"))


def party_lines(parties: Mapping[str, str], first: str, second: str) -> list[Line]:
    return [
        Line(first, _("Manufacturer's name and address"), parties["manufacturer"]),
        Line(second, _("Name and address of its representative"), parties["representative"] or NOT_STATED),
    ]


def maker_line(parties: Mapping[str, str]) -> Line:
    return Line("1.1", _("Manufacturer"), parties["manufacturer"].partition("\n")[0])


def power_tables(declaration: Declaration, engine: Engine, settings: str, performance: str) -> Iterator[PrintedTable]:
    speeds = powers_at_test_speeds(declaration, engine)
    names = [{"intermediate": _("Intermediate"), "rated": _("Rated")}[powers.speed] for powers in speeds]
    loads = sorted({load for powers in speeds for load in powers.loads_pct})
    yield PrintedTable(
        _("%(number)s Dynamometer settings, kW, from the maximum torque at the test speeds") % {"number": settings},
        [_("Per cent load"), *names],
        [
            [figure(load), *(f"{at.setting_kw(load):.2f}" if load in at.loads_pct else NOT_STATED for at in speeds)]
            for load in loads
        ],
    )
    powers = {"measured_kw": _("Maximum power on test (a), kW"), "equipment_kw": _("Absorbed by equipment (b), kW")}
    if not declaration.law.deducts_permissible_power:
        powers["gross_kw"] = _("Net engine power (c = a + b), kW")
    else:
        powers["gross_kw"] = _("Gross engine power (c = a + b), kW")
        powers["permissible_kw"] = _("Maximum permissible power absorbed (d), kW")
        powers["minimum_net_kw"] = _("Minimum net engine power (e = c − d), kW")
    yield PrintedTable(
        _("%(number)s Engine performance, from the maximum torque at the test speeds") % {"number": performance},
        [_("Condition"), *names],
        [
            [_("Engine speed, min⁻¹"), *(figure(at.speed_rpm) for at in speeds)],
            *([label, *(f"{getattr(at, name):.2f}" for at in speeds)] for name, label in powers.items()),
        ],
    )


def by_engine(declaration: Declaration, key: str) -> list[dict[str, str]]:
    item = declaration.law.family_items.get(key)
    return grouped(declaration, lambda engine: item.show(engine.values)) if item else []


def grouped(declaration: Declaration, text_of: Callable[[Engine], str]) -> list[dict[str, str]]:
    """Each value once, with the engines it holds for unless it holds for all."""
    groups: dict[str, list[str]] = {}
    for engine in declaration.engines:
        groups.setdefault(text_of(engine), []).append(engine.code)
    return [
        {"value": text, "engines": ", ".join(codes) if len(groups) > 1 else ""}
        for text, codes in groups.items()
        if text
    ]
