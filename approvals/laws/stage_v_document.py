"""Stage V's information document and certificate addendum: 2017/656, Annex I, Appendix 3 and Annex IV."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict, replace
from typing import Any

from django.utils.translation import gettext as _
from django.utils.translation import gettext_lazy

from approvals.information.declaration import Declaration, Engine
from approvals.information.family_items import FACTORS_OF_A_RECORD
from approvals.information.items import Item, Values
from approvals.information.layout import (
    NOT_STATED,
    Chapter,
    Line,
    TypeRow,
    by_number,
    in_order,
    item_line,
    item_lines,
    type_tables,
)
from approvals.information.parent import ParentChoice
from approvals.information.values import figure
from approvals.laws.stage_v_evidence import DURABILITY, EVIDENCE
from approvals.laws.stage_v_items import DESIGN, GENERAL, PART_C, YES

_HEADINGS = {
    "3.1": gettext_lazy("Engine identification"),
    "3.2": gettext_lazy("Performance parameters"),
    "3.3": gettext_lazy("Run-in procedure"),
    "3.4": gettext_lazy("Engine test"),
    "3.5": gettext_lazy("Lubrication system"),
    "3.6": gettext_lazy("Combustion cylinder"),
    "3.7": gettext_lazy("Cooling system"),
    "3.8": gettext_lazy("Aspiration"),
    "3.9": gettext_lazy("Exhaust system"),
    "3.10": gettext_lazy("Miscellaneous devices"),
    "3.11": gettext_lazy("Exhaust after-treatment system"),
    "3.12": gettext_lazy("Fuel feed for liquid-fuelled CI engines"),
}
# Annex IV repeats these entries of the information document.
_IN_SECTION_I = ("1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "1.7", "1.8", "1.9", "1.10")
_COMMON_IN_THE_ADDENDUM = (
    *("2.1", "2.2", "2.3.1", "2.6", "2.7", "2.8.1", "2.8.2", "2.8.3", "2.8.4", "2.8.5", "2.9"),
    *("2.10", "2.10.1", "2.10.2", "2.10.3", "2.10.4", "2.11", *(f"2.11.{each}" for each in range(1, 10))),
)
_CHARACTERISTICS = (
    *("3.1.1", "3.1.2", "3.1.3", "3.2.1", "3.2.1.2", "3.2.2", "3.2.2.2", "3.2.3", "3.2.3.2", "3.6.3", "3.6.4", "3.8.5"),
    *("3.11.3.12", "3.11.3.12.1", "3.11.3.13", "3.11.3.14", "3.11.4.7"),
)
_INSTALLATION = ("3.8.1.1", "3.8.3.2", "3.8.3.3", "3.9.3", "3.9.3.1", "3.11.1.2", "3.11.1.2.1")
# These items are printed as the several entries that the template has for them.
_SPELT_OUT = ("denox", "particulate_system", "further_speeds", "fuel_per_stroke_mm3", "infrequent_regeneration")


def chapters(declaration: Declaration, parent: ParentChoice, parties: Mapping[str, str]) -> Iterator[Chapter]:
    engines, described = _parent_first(declaration, parent), declaration.described
    reference = item_line(declaration, GENERAL.items[0], described)
    reference = Line("", _("Reference number of the information document"), reference.value, reference.key)
    yield Chapter(_("Part A: general information"), [reference, *_part_a(declaration, parties)])
    design = _part_b(declaration, engines)
    if len(engines) > 1:
        design.append(Line("", _("Choice of the parent engine (Annex IX, 3.1)"), parent.reason or NOT_STATED))
    yield Chapter(_("Part B: common design parameters"), design)
    rows = _part_c(declaration, engines)
    present = {".".join(row.number.split(".")[:2]) for row in rows}
    headings = [TypeRow(number, str(title)) for number, title in _HEADINGS.items() if number in present]
    tables = type_tables(_column_heads(engines), sorted([*headings, *rows], key=_place))
    yield Chapter(_("Part C: essential characteristics of the engine type(s)"), type_tables=tables)
    period = declaration.durability_period_h
    factors = [
        Line("1.7", _("Emission durability period"), f"{figure(period)} h" if period else NOT_STATED),
        Line("1.7", _("Deterioration factors"), FACTORS_OF_A_RECORD.show(declaration.deterioration or {})),
    ]
    evidence = [*item_lines(declaration, [EVIDENCE, DURABILITY], described)]
    stated = [line for line in evidence if line.value != NOT_STATED or declaration.law.family_items[line.key].required]
    yield Chapter(_("Information folder: declarations and evidence (Annex I, Part A)"), in_order([*factors, *stated]))


def certificate(declaration: Declaration, parent: ParentChoice, parties: Mapping[str, str]) -> dict[str, Any]:
    """Section I, and Part A of the addendum. They name no attachment, as more people read them than the folder."""
    declaration = replace(declaration, attachments=())
    engines = _parent_first(declaration, parent)
    rows = sorted(_part_c(declaration, engines, wanted=(*_CHARACTERISTICS, *_INSTALLATION)), key=_place)
    conditions = _("Particular conditions to be respected in the installation of the engine on machinery")
    ordered = [
        *(row for row in rows if row.number in _CHARACTERISTICS),
        TypeRow("", conditions),
        *(row for row in rows if row.number in _INSTALLATION),
    ]
    design = [line for line in _part_b(declaration, engines) if line.key != "device_diagram"]
    return {
        "section_one": [asdict(line) for line in _part_a(declaration, parties) if line.number in _IN_SECTION_I],
        "common_design": [asdict(line) for line in design if line.number in _COMMON_IN_THE_ADDENDUM],
        "type_tables": [asdict(table) for table in type_tables(_column_heads(engines), ordered)],
        "uses_ecu_torque": bool(declaration.described.get("uses_ecu_torque")),
    }


def _parent_first(declaration: Declaration, parent: ParentChoice) -> list[Engine]:
    return sorted(declaration.engines, key=lambda engine: not parent.is_for(engine))


def _column_heads(engines: list[Engine]) -> list[str]:
    if len(engines) == 1:
        return [engines[0].name]
    return [_("%(engine)s (parent)") % {"engine": each.name} if each is engines[0] else each.name for each in engines]


def _place(row: TypeRow) -> list[int]:
    return by_number(row.number or "3.2.99")


def _part_a(declaration: Declaration, parties: Mapping[str, str]) -> list[Line]:
    codes, tests = declaration.engine_codes, list(declaration.required_tests.values())
    designation = ", ".join(codes)
    if len(codes) > 1:
        designation = _("Family %(family)s, with the types %(types)s") % {
            "family": declaration.family_name,
            "types": designation,
        }
    reference_power = _("rated net power") if declaration.is_constant_speed else _("maximum net power")
    lines = [
        Line("1.3", _("Company name and address of manufacturer"), parties["manufacturer"]),
        Line("1.4", _("Name and address of its authorised representative"), parties["representative"] or NOT_STATED),
        *(line for line in item_lines(declaration, [GENERAL], declaration.described) if line.number),
        Line("1.6", _("Engine type designation/engine family designation/FT"), designation or NOT_STATED),
        Line("1.7", _("Category and sub-category"), declaration.level or NOT_STATED),
        Line("1.8", _("Emissions durability period category"), _("Not applicable")),
        Line("1.9", _("Emissions stage"), "V"),
        Line("1.10", _("Engine for snow throwers"), _("no")),
        Line("1.11", _("Reference power is"), reference_power),
        Line("1.12", _("Primary NRSC test cycle"), declaration.cycle.removeprefix("RMC-") or NOT_STATED),
        Line("1.13", _("Transient test cycle"), tests[1] if len(tests) > 1 else _("Not applicable")),
    ]
    return in_order(lines)


def _part_b(declaration: Declaration, engines: list[Engine]) -> list[Line]:
    """The members differ here only where a variant has an oxidation catalyst."""
    by_engine = [_design_lines(declaration, engine.values) for engine in engines]
    lines = []
    for variants in zip(*by_engine or [_design_lines(declaration, declaration.common)], strict=True):
        first, names = variants[0], dict[str, list[str]]()
        for engine, line in zip(engines, variants, strict=False):
            names.setdefault(line.value, []).append(engine.name)
        text = "\n".join(f"{value} ({', '.join(codes)})" for value, codes in names.items())
        if any(line.value for line in variants):
            lines.append(Line(first.number, first.label, text if len(names) > 1 else first.value, first.key))
    if sizes := [size for engine in engines if (size := engine.cylinder_cm3)]:
        volumes = " – ".join(dict.fromkeys(f"{size:.0f}" for size in (min(sizes), max(sizes))))
        lines.append(Line("2.5", _("Range of swept volume per cylinder"), f"{volumes} cm³"))
    return in_order(lines)


def _design_lines(declaration: Declaration, values: Values) -> list[Line]:
    """Each entry, whether it applies or not. One that does not has no value."""
    denox, particulate = values.get("denox"), values.get("particulate_system", "")
    filtration = declaration.law.family_items["filtration"].show(values)
    is_charged, is_cooled = values.get("aspiration") != "natural", values.get("intercooler")
    aspiration = _("pressure charged with charge cooler") if is_cooled else _("pressure charged")
    devices = any(values.get(key) for key in ("egr", "water_injection", "air_injection", "other_devices"))
    derived = {
        "2.2": (_("Ignition type"), _("compression ignition")),
        "2.7": (_("Method of air aspiration"), aspiration if is_charged else _("naturally aspirated")),
        "2.8.1": (_("Fuel type"), _("Diesel (non-road gas-oil)")),
        "2.8.2": (_("Fuelling arrangement"), _("liquid-fuel only")),
        "2.10": (_("Miscellaneous devices"), YES.show(devices)),
        "2.11.2": (_("DeNOx system with selective reduction of NOx"), YES.show(denox == "scr")),
        "2.11.3": (_("Other DeNOx systems"), YES.show(denox == "other")),
        "2.11.4": (_("Three-way catalyst combining oxidation and NOx reduction"), YES.show(denox == "three_way")),
        "2.11.5": (_("Particulate after-treatment with passive regeneration"), YES.show("passive" in particulate)),
        "2.11.5.1": (_("Wall-flow/non-wall-flow"), filtration if "passive" in particulate else ""),
        "2.11.6": (_("Particulate after-treatment with active regeneration"), YES.show("active" in particulate)),
        "2.11.6.1": (_("Wall-flow/non-wall-flow"), filtration if "active" in particulate else ""),
        "2.11.7": (_("Other particulate after-treatment systems"), YES.show(particulate == "other")),
    }
    # Without after-treatment the form still answers these.
    untreated = {"oxidation_catalyst": YES.show(False), "other_aftertreatment": NOT_STATED}
    specified = {"other_devices": "other_device_types", "influential_features": "influential_feature_types"}
    lines = [Line(number, label, value) for number, (label, value) in derived.items()]
    for item in DESIGN.items:
        line = item_line(declaration, item, values)
        value = line.value if declaration.applies(item, values) else untreated.get(item.key, "")
        if kinds := values.get(specified.get(item.key, "")):
            value = f"{value}: {kinds}"
        if item.key not in _SPELT_OUT:
            lines.append(Line(line.number, line.label, value, item.key))
    return lines


def _part_c(declaration: Declaration, engines: list[Engine], wanted: tuple[str, ...] = ()) -> list[TypeRow]:
    """The entries that apply to any of the engines or, with `wanted`, just those numbers."""
    items, parent_cm3 = declaration.law.family_items, engines[0].cylinder_cm3 if engines else None
    labels = {"max_net_power_kw": _("Maximum net power"), "max_power_speed_rpm": _("Maximum power speed")}

    def row(number: str, label: object, text_of: Callable[[Engine], str | None], key: str = "") -> TypeRow:
        return TypeRow(number, str(label), [text_of(engine) or "" for engine in engines], key)

    def stated(item: Item) -> TypeRow:
        def text(engine: Engine) -> str:
            if not declaration.applies(item, engine.values):
                return ""
            at_each_speed = engine.ratings if item.key in ("rated_speed_rpm", "net_power_kw") else [engine]
            first = item_line(declaration, item, {**engine.values, **_as_rated(engine)}).value
            return " / ".join([first, *(item.show(each.values) for each in at_each_speed[1:])])

        return row(declaration.law.numbers[item.key], labels.get(item.key, item.label), text, item.key)

    def delivery(speed: str) -> Callable[[Engine], str]:
        def text(engine: Engine) -> str:
            found = (each.values.get("fuel_per_stroke_mm3", {}).get(speed) for each in engine.ratings)
            return " / ".join(NOT_STATED if mm3 is None else f"{figure(mm3)} mm³" for mm3 in found)

        return text

    def regenerates(system: str, device: str) -> Callable[[Engine], str]:
        return lambda engine: (
            YES.show(engine.values.get("infrequent_regeneration") in (system, "both"))
            if engine.values.get(device, "none") != "none"
            else ""
        )

    def share(engine: Engine) -> str:
        size = engine.cylinder_cm3
        return f"{100 * size / parent_cm3:.1f} %" if size and parent_cm3 and len(engines) > 1 else ""

    key, regeneration = "fuel_per_stroke_mm3", _("Infrequent regeneration")
    rows = [
        *(stated(item) for section in PART_C for item in section.items if item.key not in _SPELT_OUT),
        row("3.2.1.1", _("Fuel delivery per stroke at rated net power"), delivery("rated"), key),
        row("3.4.3", _("Manufacturer's chosen NRSC"), lambda _each: _steady_method(declaration)),
        row("3.6.5", _("Swept volume per cylinder as % of parent engine"), share),
        row("3.11.3.10.1", regeneration, regenerates("denox", "denox"), "infrequent_regeneration"),
        row("3.11.4.5.1", regeneration, regenerates("particulate", "particulate_system"), "infrequent_regeneration"),
        row("3.12.2.4", _("Common rail"), lambda each: YES.show(each.values.get("fuel_supply") == "common_rail")),
        row("3.12.5.3", _("Maximum no-load speed"), lambda each: items["max_no_load_speed_rpm"].show(each.values)),
        row("3.12.5.4", _("Idle speed"), lambda each: items["idle_speed_rpm"].show(each.values)),
    ]
    if not declaration.is_constant_speed:
        rows.append(row("3.2.3.1", _("Fuel delivery per stroke at maximum torque speed"), delivery("max_torque"), key))
    kept = (each for each in rows if (each.number in wanted if wanted else any(each.cells)))
    return [replace(each, cells=[text or _("not applicable") for text in each.cells]) for each in kept]


def _as_rated(engine: Engine) -> dict[str, Any]:
    """The maximum power and its speed are the rated ones unless stated."""
    rated = {"max_net_power_kw": "net_power_kw", "max_power_speed_rpm": "rated_speed_rpm"}
    return {key: engine.values.get(key, engine.values.get(same)) for key, same in rated.items()}


def _steady_method(declaration: Declaration) -> str:
    return "RMC" if declaration.context["ramped"] else _("discrete mode")
