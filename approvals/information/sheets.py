"""The information document laid out as numbered lines and tables, for the page and the PDF alike."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from django.utils.translation import gettext as _

from approvals.information.catalogue import ENGINE_DESCRIPTION, ENGINE_ITEMS, FAMILY_ITEMS
from approvals.information.declaration import Declaration, Engine
from approvals.information.family_items import (
    CITED_ENGINE,
    CONDUCT,
    DURABILITY,
    FAMILY,
    GENERAL,
    RATING,
    VEHICLE,
    VEHICLE_PARTS,
)
from approvals.information.items import Item, Section, Values
from approvals.information.kinds import figure
from approvals.information.parent import ParentChoice
from approvals.information.powers import powers_at_test_speeds
from approvals.information.shape import DETERIORATION
from approvals.laws import Law

NOT_STATED = "—"


@dataclass(frozen=True)
class Line:
    number: str
    label: str
    value: str
    key: str = ""


@dataclass(frozen=True)
class Table:
    caption: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]


@dataclass(frozen=True)
class Sheet:
    title: str
    lines: Sequence[Line] = ()
    tables: Sequence[Table] = ()
    note: str = ""
    is_part: bool = True  # False for a heading within a part


def sheets(
    declaration: Declaration, parent: ParentChoice, parties: Mapping[str, str], *, complete: bool = True
) -> list[Sheet]:
    """`parties` has the "manufacturer" and "representative" as printed. A draft is not `complete`."""
    layout = _regulation if declaration.law is Law.R96 else _directive
    return list(layout(declaration, parent, parties, complete))


def engine_listing(declaration: Declaration, parent: ParentChoice) -> Table:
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
    return Table(_("3.2 Engines within the family"), head, [row(engine) for engine in declaration.engines])


def _regulation(
    declaration: Declaration, parent: ParentChoice, parties: Mapping[str, str], complete: bool
) -> Iterator[Sheet]:
    described = parent.engine.values if parent.engine else declaration.common
    yield Sheet(
        _("General particulars (Annex 2)"),
        _in_order([*_party_lines(parties, "3", "4"), *_lines(declaration, [GENERAL], described)]),
    )
    yield Sheet(
        _("Annex 1A: essential characteristics of the engine and information concerning the conduct of the test"),
        _in_order([_maker_line(parties), *_lines(declaration, [*ENGINE_DESCRIPTION, CONDUCT], described)]),
        list(_power_tables(declaration, parent.engine, "5.5", "6")) if parent.engine and complete else (),
        _("For the parent engine, %(engine)s.") % {"engine": parent.engine.name} if parent.engine else "",
    )
    yield Sheet(
        _("Annex 1B: essential characteristics of the engine family"),
        _in_order(_family_lines(declaration, parent, described)),
        [engine_listing(declaration, parent)],
    )
    others = [engine for engine in declaration.engines if not parent.is_for(engine)]
    if others:
        note = _("Each engine type is as described in Annex 1A, except in the items listed for it.")
        yield Sheet(_("Annex 1B, Appendix: essential characteristics of engine types within the family"), note=note)
    for engine in others:
        yield Sheet(engine.name, _in_order(_differences(declaration, engine, described)), is_part=False)
    if declaration.needs_deterioration:
        factors = Line("1.2", _("Deterioration factors"), DETERIORATION.show(declaration.deterioration or {}))
        lines = [factors, *_lines(declaration, [DURABILITY], declaration.common)]
        yield Sheet(_("Emission durability (Annex 4, Appendix 5)"), _in_order(lines))


def _directive(
    declaration: Declaration, parent: ParentChoice, parties: Mapping[str, str], complete: bool
) -> Iterator[Sheet]:
    described = parent.engine.values if parent.engine else declaration.common
    general = list(_lines(declaration, [GENERAL], described))
    heading = [line for line in general if line.number != "5"]
    if declaration.is_vehicle:
        lines = [*_party_lines(parties, "0.5", "0.6"), *_lines(declaration, [VEHICLE], declaration.vehicle)]
        yield Sheet(_("Annex II: general"), _in_order(lines))
        if declaration.cites_engine_approval:
            yield Sheet(str(CITED_ENGINE.title), list(_lines(declaration, [CITED_ENGINE], declaration.vehicle)))
        else:
            name = Line("", _("Engine type"), declaration.family_name)
            yield Sheet(_("The engine"), [name, *(replace(line, number="") for line in heading)])
    else:
        coding = Line("0.3", _("Manufacturer's type coding as marked"), ", ".join(declaration.engine_codes))
        lines = [
            Line("0.2", _("Type"), declaration.family_name),
            coding,
            *heading,
            *_party_lines(parties, "0.5", "0.6"),
        ]
        yield Sheet(_("Annex II: general"), _in_order(lines))
    if not declaration.cites_engine_approval:
        maker = {"manufacturer": declaration.vehicle.get("engine_maker", parties["manufacturer"])}
        lines = [_maker_line(maker), *_lines(declaration, [*ENGINE_DESCRIPTION, RATING, CONDUCT], described)]
        yield Sheet(
            _("Appendix 1: essential characteristics of the engine and information concerning the conduct of test"),
            _in_order([*lines, *(line for line in general if line not in heading)]),
            list(_power_tables(declaration, parent.engine, "6.3", "7")) if parent.engine and complete else (),
        )
    if declaration.is_vehicle:
        lines = list(_lines(declaration, [VEHICLE_PARTS], declaration.vehicle))
        yield Sheet(_("Appendix 2: characteristics of the engine-related vehicle parts"), lines)


def _line(declaration: Declaration, item: Item, values: Values) -> Line:
    files = [_("See attachment: %(name)s") % {"name": each["name"]} for each in declaration.attached_to(item.key)]
    text = "\n".join(filter(None, [item.show(values), *files])) or NOT_STATED
    return Line(item.number(declaration.law) or "", str(item.label), text, item.key)


def _lines(declaration: Declaration, sections: Iterable[Section], values: Values) -> Iterator[Line]:
    for section in sections:
        yield from (_line(declaration, item, values) for item in section.items if declaration.applies(item, values))


def _in_order(lines: Iterable[Line]) -> list[Line]:
    return sorted(lines, key=lambda line: [int(part) for part in (line.number or "99").split(".")])


def _party_lines(parties: Mapping[str, str], first: str, second: str) -> list[Line]:
    return [
        Line(first, _("Manufacturer's name and address"), parties["manufacturer"]),
        Line(second, _("Name and address of its representative"), parties["representative"] or NOT_STATED),
    ]


def _maker_line(parties: Mapping[str, str]) -> Line:
    return Line("1.1", _("Manufacturer"), parties["manufacturer"].partition("\n")[0])


def _family_lines(declaration: Declaration, parent: ParentChoice, described: Values) -> Iterator[Line]:
    paragraphs = declaration.procedure.family.common if declaration.procedure.family else {}
    for key in ("combustion_cycle", "cooling_medium", "aspiration", "intercooler", "aftertreatment"):
        if declaration.applies(FAMILY_ITEMS[key], described):
            yield replace(_line(declaration, FAMILY_ITEMS[key], described), number=paragraphs[key])
    sizes = [
        engine.values["capacity_cm3"] / engine.values["cylinders"]
        for engine in declaration.engines
        if {"capacity_cm3", "cylinders"} <= engine.values.keys()
    ]
    if sizes:
        facts = {"least": min(sizes), "most": max(sizes), "spread": 100 * (max(sizes) - min(sizes)) / max(sizes)}
        text = _("%(least).1f to %(most).1f cm³, a spread of %(spread).1f %%") % facts
        yield Line("1.3", _("Individual cylinder displacement"), text)
    yield from _lines(declaration, [FAMILY], described)
    yield Line("2.1", _("Choice of the parent engine"), parent.reason or NOT_STATED)
    yield Line("3.1", _("Name of the engine family"), declaration.family_name or NOT_STATED)


def _differences(declaration: Declaration, engine: Engine, described: Values) -> Iterator[Line]:
    """The listing of Annex 1B has the code and the rating already, and the test conditions are the parent's."""
    listed = {"code", *(item.key for item in RATING.items)}
    for key, item in ENGINE_ITEMS.items():
        is_untested = item in CONDUCT.items and key not in engine.stated
        if key not in listed and not is_untested and item.show(engine.values) != item.show(described):
            line = Line(
                item.number(declaration.law) or "", str(item.label), item.show(engine.values) or NOT_STATED, key
            )
            yield replace(line, number="") if item in (*GENERAL.items, *FAMILY.items) else line


def _power_tables(declaration: Declaration, engine: Engine, settings: str, performance: str) -> Iterator[Table]:
    speeds = powers_at_test_speeds(declaration, engine)
    names = [{"intermediate": _("Intermediate"), "rated": _("Rated")}[powers.speed] for powers in speeds]
    loads = sorted({load for powers in speeds for load in powers.loads_pct})
    yield Table(
        _("%(number)s Dynamometer settings, kW, from the maximum torque at the test speeds") % {"number": settings},
        [_("Per cent load"), *names],
        [
            [figure(load), *(f"{at.setting_kw(load):.2f}" if load in at.loads_pct else NOT_STATED for at in speeds)]
            for load in loads
        ],
    )
    powers = {"measured_kw": _("Maximum power on test (a), kW"), "equipment_kw": _("Absorbed by equipment (b), kW")}
    if declaration.law is Law.R96:
        powers["gross_kw"] = _("Net engine power (c = a + b), kW")
    else:
        powers["gross_kw"] = _("Gross engine power (c = a + b), kW")
        powers["permissible_kw"] = _("Maximum permissible power absorbed (d), kW")
        powers["minimum_net_kw"] = _("Minimum net engine power (e = c − d), kW")
    yield Table(
        _("%(number)s Engine performance, from the maximum torque at the test speeds") % {"number": performance},
        [_("Condition"), *names],
        [
            [_("Engine speed, min⁻¹"), *(figure(at.speed_rpm) for at in speeds)],
            *([label, *(f"{getattr(at, name):.2f}" for at in speeds)] for name, label in powers.items()),
        ],
    )
