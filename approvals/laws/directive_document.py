"""The information document of Directive 88/77/EEC: Annex II and its appendices."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from django.utils.translation import gettext as _

from approvals.information.declaration import Declaration
from approvals.information.family_items import (
    CITED_ENGINE,
    CONDUCT,
    ENGINE_DESCRIPTION,
    GENERAL,
    RATING,
    VEHICLE,
    VEHICLE_PARTS,
)
from approvals.information.layout import (
    Chapter,
    Line,
    in_order,
    item_lines,
    maker_line,
    party_lines,
    power_tables,
)
from approvals.information.parent import ParentChoice

# fmt: off
NUMBERS = {
    "code": "1.2", "combustion_cycle": "1.3", "bore_mm": "1.4", "stroke_mm": "1.5", "cylinders": "1.6",
    "cylinder_layout": "1.6", "capacity_cm3": "1.7", "rated_speed_rpm": "7.1", "max_torque_speed_rpm": "",
    "compression_ratio": "1.8", "chamber_drawing": "1.9", "port_area_cm2": "1.10", "cooling_medium": "1.11",
    "coolant": "1.11.1.1", "circulating_pump": "1.11.1.2", "circulating_pump_type": "1.11.1.3",
    "circulating_pump_ratio": "1.11.1.4", "blower": "1.11.2.1", "blower_type": "1.11.2.2", "blower_ratio": "1.11.2.3",
    "max_coolant_temp_k": "1.12.1", "cooling_reference_point": "1.12.2", "max_reference_temp_k": "1.12.2",
    "max_charge_air_temp_k": "1.12.3", "max_exhaust_temp_k": "1.12.4", "fuel_temp_k": "1.12.5",
    "lubricant_temp_k": "1.12.6", "aspiration": "1.13", "charger_make": "1.13.1", "charger_type": "1.13.2",
    "charger_description": "1.13.3", "intercooler": "1.13.4", "min_intake_depression_kpa": "1.14",
    "max_intake_depression_kpa": "1.14", "max_back_pressure_kpa": "1.15", "aftertreatment": "2",
    "antipollution_devices": "2", "feed_pump_pressure_kpa": "3.1", "pump_make": "3.2.1.1", "pump_type": "3.2.1.2",
    "fuel_per_stroke_mm3": "3.2.1.3", "delivery_tolerance_pct": "3.2.1.3", "delivery_method": "3.2.1.3",
    "advance_curve": "3.2.1.4.1", "injection_timing_deg": "3.2.1.4.2", "piping_length_mm": "3.2.2.1",
    "piping_diameter_mm": "3.2.2.2", "injector_make": "3.2.3.1", "injector_type": "3.2.3.2",
    "opening_pressure_kpa": "3.2.3.3", "governor_make": "3.2.4.1", "governor_type": "3.2.4.2",
    "cut_off_speed_rpm": "3.2.4.3", "max_no_load_speed_rpm": "3.2.4.4", "idle_speed_rpm": "3.2.4.5",
    "idle_tolerance_rpm": "3.2.4.5", "cold_start_make": "3.3.1", "cold_start_type": "3.3.2",
    "cold_start_description": "3.3.3", "valve_timing": "4.1", "valve_clearances": "4.2", "trade_name": "0.1",
    "commercial_description": "0.2", "max_absorbed_power_kw": "5", "restrictions_of_use": "", "mark_location": "",
    "photographs": "", "net_power_kw": "7.2", "lubricant_make": "6.1.1", "lubricant_type": "6.1.2", "equipment": "6.2",
    "max_torque_nm": "7.2", "speed_tolerance_rpm": "7.1", "make": "0.1", "type": "0.2", "type_coding": "0.3",
    "category": "0.4", "compartment_photographs": "", "engine_maker": "", "engine_maker_representative": "",
    "engine_approved": "", "engine_approval_number": "", "engine_make": "", "engine_type": "", "engine_code": "",
    "engine_min_intake_depression_kpa": "", "engine_max_intake_depression_kpa": "", "engine_max_back_pressure_kpa": "",
    "engine_max_absorbed_power_kw": "", "intake_depression_kpa": "1", "back_pressure_kpa": "2",
    "vehicle_equipment": "3",
}
# fmt: on


def chapters(
    declaration: Declaration, parent: ParentChoice, parties: Mapping[str, str], complete: bool
) -> Iterator[Chapter]:
    described = parent.engine.values if parent.engine else declaration.common
    general = list(item_lines(declaration, [GENERAL], described))
    heading = [line for line in general if line.number != "5"]
    if declaration.is_vehicle:
        lines = [*party_lines(parties, "0.5", "0.6"), *item_lines(declaration, [VEHICLE], declaration.vehicle)]
        yield Chapter(_("Annex II: general"), in_order(lines))
        if declaration.cites_engine_approval:
            yield Chapter(str(CITED_ENGINE.title), list(item_lines(declaration, [CITED_ENGINE], declaration.vehicle)))
        else:
            name = Line("", _("Engine type"), declaration.family_name)
            yield Chapter(_("The engine"), [name, *(replace(line, number="") for line in heading)])
    else:
        coding = Line("0.3", _("Manufacturer's type coding as marked"), ", ".join(declaration.engine_codes))
        lines = [
            Line("0.2", _("Type"), declaration.family_name),
            coding,
            *heading,
            *party_lines(parties, "0.5", "0.6"),
        ]
        yield Chapter(_("Annex II: general"), in_order(lines))
    if not declaration.cites_engine_approval:
        maker = {"manufacturer": declaration.vehicle.get("engine_maker", parties["manufacturer"])}
        lines = [maker_line(maker), *item_lines(declaration, [*ENGINE_DESCRIPTION, RATING, CONDUCT], described)]
        yield Chapter(
            _("Appendix 1: essential characteristics of the engine and information concerning the conduct of test"),
            in_order([*lines, *(line for line in general if line not in heading)]),
            list(power_tables(declaration, parent.engine, "6.3", "7")) if parent.engine and complete else (),
        )
    if declaration.is_vehicle:
        lines = list(item_lines(declaration, [VEHICLE_PARTS], declaration.vehicle))
        yield Chapter(_("Appendix 2: characteristics of the engine-related vehicle parts"), lines)
