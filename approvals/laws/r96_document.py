"""The information document of Regulation No. 96: Annexes 1A and 1B, and the items of Annex 2."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from django.utils.translation import gettext as _

from approvals.information.declaration import Declaration, Engine
from approvals.information.family_items import (
    CONDUCT,
    DURABILITY,
    ENGINE_DESCRIPTION,
    FACTORS_OF_A_RECORD,
    FAMILY,
    GENERAL,
    RATING,
)
from approvals.information.items import Scope, Values
from approvals.information.layout import (
    NOT_STATED,
    Chapter,
    Line,
    engine_listing,
    in_order,
    item_line,
    item_lines,
    maker_line,
    party_lines,
    power_tables,
)
from approvals.information.parent import ParentChoice

# fmt: off
NUMBERS = {
    "code": "1.2", "combustion_cycle": "1.3", "bore_mm": "1.4", "stroke_mm": "1.5", "cylinders": "1.6",
    "cylinder_layout": "1.6", "capacity_cm3": "1.7", "rated_speed_rpm": "1.8", "max_torque_speed_rpm": "1.9",
    "compression_ratio": "1.10", "combustion_system": "1.11", "chamber_drawing": "1.12", "port_area_cm2": "1.13",
    "cooling_medium": "1.14", "coolant": "1.14.1.1", "circulating_pump": "1.14.1.2",
    "circulating_pump_type": "1.14.1.3", "circulating_pump_ratio": "1.14.1.4", "blower": "1.14.2.1",
    "blower_type": "1.14.2.2", "blower_ratio": "1.14.2.3", "max_coolant_temp_k": "1.15.1",
    "cooling_reference_point": "1.15.2", "max_reference_temp_k": "1.15.2", "max_charge_air_temp_k": "1.15.3",
    "max_exhaust_temp_k": "1.15.4", "fuel_temp_k": "1.15.5", "lubricant_temp_k": "1.15.6", "aspiration": "1.16",
    "charger_make": "1.16.1", "charger_type": "1.16.2", "charger_description": "1.16.3", "intercooler": "1.16.4",
    "max_intake_depression_kpa": "1.17", "max_back_pressure_kpa": "1.18", "aftertreatment": "2",
    "antipollution_devices": "2", "feed_pump_pressure_kpa": "3.1", "pump_make": "3.2.1.1", "pump_type": "3.2.1.2",
    "fuel_per_stroke_mm3": "3.2.1.3", "delivery_tolerance_pct": "3.2.1.3", "delivery_method": "3.2.1.3",
    "advance_curve": "3.2.1.4.1", "injection_timing_deg": "3.2.1.4.2", "piping_length_mm": "3.2.2.1",
    "piping_diameter_mm": "3.2.2.2", "injector_make": "3.3.1.1", "injector_type": "3.3.1.2",
    "opening_pressure_kpa": "3.3.1.3", "governor_make": "3.3.2.1", "governor_type": "3.3.2.2",
    "cut_off_speed_rpm": "3.3.2.3", "max_no_load_speed_rpm": "3.3.2.4", "idle_speed_rpm": "3.3.2.5",
    "idle_tolerance_rpm": "3.3.2.5", "cold_start_make": "3.4.1", "cold_start_type": "3.4.2",
    "cold_start_description": "3.4.3", "valve_timing": "4.1", "valve_clearances": "4.2", "trade_name": "1",
    "max_absorbed_power_kw": "7", "restrictions_of_use": "8", "mark_location": "14", "combustion_chamber": "1.5",
    "valve_configuration": "1.6", "porting": "1.6", "fuel_system": "1.7", "fuel_management": "1.8",
    "air_management": "1.8", "egr": "1.8", "water_injection": "1.8", "air_injection": "1.8",
    "aftertreatment_devices": "1.8", "variable_features": "2.2", "net_power_kw": "3.2", "peak_torque_nm": "3.2",
    "fuel_cetane": "5.1.1", "fuel_sulphur_pct": "5.1.2", "fuel_density_kg_m3": "5.1.3", "lubricant": "5.2.1",
    "lubricant_make": "5.2.2", "lubricant_type": "5.2.3", "equipment": "5.3", "max_torque_nm": "5.4",
    "deterioration_basis": "1.1.1", "durability_hours": "1.1.1.1", "durability_results": "1.1.1.3",
    "deterioration_evidence": "1.2.3", "deterioration": "",
}
# fmt: on


def chapters(
    declaration: Declaration, parent: ParentChoice, parties: Mapping[str, str], complete: bool
) -> Iterator[Chapter]:
    described = parent.engine.values if parent.engine else declaration.common
    yield Chapter(
        _("General particulars (Annex 2)"),
        in_order([*party_lines(parties, "3", "4"), *item_lines(declaration, [GENERAL], described)]),
    )
    yield Chapter(
        _("Annex 1A: essential characteristics of the engine and information concerning the conduct of the test"),
        in_order([maker_line(parties), *item_lines(declaration, [*ENGINE_DESCRIPTION, CONDUCT], described)]),
        list(power_tables(declaration, parent.engine, "5.5", "6")) if parent.engine and complete else (),
        _("For the parent engine, %(engine)s.") % {"engine": parent.engine.name} if parent.engine else "",
    )
    yield Chapter(
        _("Annex 1B: essential characteristics of the engine family"),
        in_order(_family_lines(declaration, parent, described)),
        [engine_listing(declaration, parent)],
    )
    others = [engine for engine in declaration.engines if not parent.is_for(engine)]
    if others:
        note = _("Each engine type is as described in Annex 1A, except in the items listed for it.")
        yield Chapter(_("Annex 1B, Appendix: essential characteristics of engine types within the family"), note=note)
    for engine in others:
        yield Chapter(engine.name, in_order(_differences(declaration, engine, described)), is_part=False)
    if declaration.needs_deterioration:
        factors = Line("1.2", _("Deterioration factors"), FACTORS_OF_A_RECORD.show(declaration.deterioration or {}))
        lines = [factors, *item_lines(declaration, [DURABILITY], declaration.common)]
        yield Chapter(_("Emission durability (Annex 4, Appendix 5)"), in_order(lines))


def _family_lines(declaration: Declaration, parent: ParentChoice, described: Values) -> Iterator[Line]:
    paragraphs = declaration.family_rules.common if declaration.family_rules else {}
    for key in ("combustion_cycle", "cooling_medium", "aspiration", "intercooler", "aftertreatment"):
        if declaration.applies(declaration.law.family_items[key], described):
            yield replace(item_line(declaration, declaration.law.family_items[key], described), number=paragraphs[key])
    if sizes := [size for engine in declaration.engines if (size := engine.cylinder_cm3)]:
        facts = {"least": min(sizes), "most": max(sizes), "spread": 100 * (max(sizes) - min(sizes)) / max(sizes)}
        text = _("%(least).1f to %(most).1f cm³, a spread of %(spread).1f %%") % facts
        yield Line("1.3", _("Individual cylinder displacement"), text)
    yield from item_lines(declaration, [FAMILY], described)
    yield Line("2.1", _("Choice of the parent engine"), parent.reason or NOT_STATED)
    yield Line("3.1", _("Name of the engine family"), declaration.family_name or NOT_STATED)


def _differences(declaration: Declaration, engine: Engine, described: Values) -> Iterator[Line]:
    """The listing of Annex 1B has the code and the rating already, and the test conditions are the parent's."""
    listed = {"code", *(item.key for item in RATING.items)}
    listed |= {key for key, item in declaration.law.family_items.items() if item.scope is Scope.FAMILY}
    for key, item in declaration.law.family_items.items():
        is_untested = item in CONDUCT.items and key not in engine.stated
        if key not in listed and not is_untested and item.show(engine.values) != item.show(described):
            line = Line(
                declaration.law.numbers.get(item.key, ""), str(item.label), item.show(engine.values) or NOT_STATED, key
            )
            yield replace(line, number="") if item in (*GENERAL.items, *FAMILY.items) else line
