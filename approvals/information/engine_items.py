"""The description of an engine: R96 Annex 1A and the Appendix to Annex 1B, 1 to 4; Directive Annex II, Appendix 1."""

from django.utils.translation import gettext_lazy as _

from approvals.information.items import (
    CODE,
    KELVIN,
    KILOPASCALS,
    LINE,
    MILLIMETRES,
    PARAGRAPH,
    SPEED,
    TEMPERATURE_RANGE,
    Item,
    Scope,
    Section,
    toleranced,
)
from approvals.information.values import Choice, Component, Compound, Number, YesNo

LIQUID_COOLED = {"cooling_medium": ("water", "oil")}
AIR_COOLED = {"cooling_medium": ("air",)}
PRESSURE_CHARGED = {"aspiration": ("mechanical", "turbo")}
VARIABLE_SPEED = {"constant_speed": (False,)}

STROKES = Choice({"four_stroke": _("four stroke"), "two_stroke": _("two stroke")})
COOLANTS = Choice({"air": _("air"), "water": _("water"), "oil": _("oil")})
ASPIRATIONS = Choice(
    {"natural": _("none: naturally aspirated"), "mechanical": _("mechanical supercharger"), "turbo": _("turbocharger")}
)
METHODS = Choice({"engine": _("on engine"), "pump_bench": _("on pump bench")})
DELIVERY = Number("mm³", least=0.1, most=10_000)
DELIVERIES = Compound(
    (
        Component("max_torque", _("at maximum torque speed"), DELIVERY, required=False),
        Component("rated", _("at rated speed"), DELIVERY),
    )
)
AREA = Number("cm²", least=0.1, most=10_000)
PORTS = Compound((Component("inlet", _("inlet"), AREA), Component("outlet", _("outlet"), AREA)))
RESTRICTION = Number("kPa", least=0.01, most=100)

# fmt: off
DESCRIPTION = Section("description", _("Description of engine"), defines_type=True, items=(
    Item("code", _("Manufacturer's engine code"), CODE, True, scope=Scope.OWN),
    Item("combustion_cycle", _("Cycle"), STROKES, True),
    Item("bore_mm", _("Bore"), MILLIMETRES, True),
    Item("stroke_mm", _("Stroke"), MILLIMETRES, True),
    Item("cylinders", _("Number of cylinders"), Number("", 1, 32, whole=True), True, scope=Scope.OWN),
    Item("cylinder_layout", _("Layout of cylinders"), LINE, True),
    Item("capacity_cm3", _("Engine capacity"), Number("cm³", 50, 200_000), True, scope=Scope.OWN),
    Item("rated_speed_rpm", _("Rated speed"), SPEED, True),
    Item("max_torque_speed_rpm", _("Maximum torque speed"), SPEED, True, VARIABLE_SPEED),
    Item("compression_ratio", _("Volumetric compression ratio"), toleranced(Number("", 5, 40)), True),
    Item("combustion_system", _("Combustion system description"), PARAGRAPH, True),
    Item("chamber_drawing", _("Drawing(s) of combustion chamber and piston crown"), LINE, drawing=True),
    Item("port_area_cm2", _("Minimum cross-sectional area of ports"), PORTS),
))

COOLING = Section("cooling", _("Cooling system and permitted temperatures"), defines_type=True, items=(
    Item("cooling_medium", _("Cooling medium"), COOLANTS, True),
    Item("coolant", _("Nature of liquid"), LINE, True, LIQUID_COOLED),
    Item("circulating_pump", _("Circulating pump(s)"), YesNo(), True, LIQUID_COOLED),
    Item("circulating_pump_type", _("Pump: characteristics or make(s) and type(s)"), LINE,
         when={**LIQUID_COOLED, "circulating_pump": (True,)}),
    Item("circulating_pump_ratio", _("Pump: drive ratio(s)"), LINE,
         when={**LIQUID_COOLED, "circulating_pump": (True,)}),
    Item("blower", _("Blower"), YesNo(), True, AIR_COOLED),
    Item("blower_type", _("Blower: characteristics or make(s) and type(s)"), LINE,
         when={**AIR_COOLED, "blower": (True,)}),
    Item("blower_ratio", _("Blower: drive ratio(s)"), LINE, when={**AIR_COOLED, "blower": (True,)}),
    Item("max_coolant_temp_k", _("Maximum liquid temperature at outlet"), KELVIN, True, LIQUID_COOLED),
    Item("cooling_reference_point", _("Air cooling: reference point"), LINE, True, AIR_COOLED),
    Item("max_reference_temp_k", _("Maximum temperature at reference point"), KELVIN, True, AIR_COOLED),
    Item("max_charge_air_temp_k", _("Maximum charge air temperature at intercooler outlet"), KELVIN,
         True, {**PRESSURE_CHARGED, "intercooler": (True,)}),
    Item("max_exhaust_temp_k", _("Maximum exhaust temperature at the manifold flange"), KELVIN),
    Item("fuel_temp_k", _("Fuel temperature"), TEMPERATURE_RANGE),
    Item("lubricant_temp_k", _("Lubricant temperature"), TEMPERATURE_RANGE),
))

BREATHING = Section("breathing", _("Charging, intake, exhaust and anti-pollution devices"), defines_type=True, items=(
    Item("aspiration", _("Pressure charger"), ASPIRATIONS, True),
    Item("charger_make", _("Pressure charger: make"), LINE, True, PRESSURE_CHARGED),
    Item("charger_type", _("Pressure charger: type"), LINE, True, PRESSURE_CHARGED),
    Item("charger_description", _("Pressure charger: description of the system"), PARAGRAPH, when=PRESSURE_CHARGED),
    Item("intercooler", _("Intercooler"), YesNo(), True, PRESSURE_CHARGED),
    Item("min_intake_depression_kpa", _("Minimum allowable intake depression"), RESTRICTION),
    Item("max_intake_depression_kpa", _("Maximum allowable intake depression"), RESTRICTION, True),
    Item("max_back_pressure_kpa", _("Maximum allowable exhaust back pressure"), RESTRICTION, True),
    Item("aftertreatment", _("Exhaust after-treatment"), YesNo(), True),
    Item("antipollution_devices", _("Additional anti-pollution devices"), PARAGRAPH, drawing=True),
))

FUEL_FEED = Section("fuel_feed", _("Fuel feed"), defines_type=True, items=(
    Item("feed_pump_pressure_kpa", _("Feed pump: pressure or characteristic diagram"),
         toleranced(KILOPASCALS), drawing=True),
    Item("pump_make", _("Injection pump: make(s)"), LINE, True),
    Item("pump_type", _("Injection pump: type(s)"), LINE, True),
    Item("fuel_per_stroke_mm3", _("Fuel delivery per stroke"), DELIVERIES, True, scope=Scope.OWN, drawing=True),
    Item("delivery_tolerance_pct", _("Fuel delivery: tolerance ±"), Number("%", most=50)),
    Item("delivery_method", _("Fuel delivery: method used"), METHODS, True),
    Item("advance_curve", _("Injection advance curve"), PARAGRAPH, drawing=True),
    Item("injection_timing_deg", _("Injection timing, before top dead centre"), toleranced(Number("°", -60, 60)), True),
    Item("piping_length_mm", _("Injection piping: length"), MILLIMETRES),
    Item("piping_diameter_mm", _("Injection piping: internal diameter"), MILLIMETRES),
    Item("injector_make", _("Injector(s): make(s)"), LINE, True),
    Item("injector_type", _("Injector(s): type(s)"), LINE, True),
    Item("opening_pressure_kpa", _("Injector(s): opening pressure or characteristic diagram"),
         toleranced(KILOPASCALS), drawing=True),
    Item("governor_make", _("Governor: make(s)"), LINE),
    Item("governor_type", _("Governor: type(s)"), LINE),
    Item("cut_off_speed_rpm", _("Speed at which cut-off starts under full load"), toleranced(SPEED)),
    Item("max_no_load_speed_rpm", _("Maximum no-load speed"), toleranced(SPEED)),
    Item("idle_speed_rpm", _("Idling speed"), SPEED, True),
    Item("idle_tolerance_rpm", _("Idling speed: tolerance ±"), Number("min⁻¹", 1, 500), True),
    Item("cold_start_make", _("Cold start system: make(s)"), LINE),
    Item("cold_start_type", _("Cold start system: type(s)"), LINE),
    Item("cold_start_description", _("Cold start system: description"), PARAGRAPH),
))

VALVES = Section("valves", _("Valve timing"), defines_type=True, items=(
    Item("valve_timing", _("Maximum lift and angles of opening and closing"), PARAGRAPH, True, drawing=True,
         file_suffices=True),
    Item("valve_clearances", _("Reference and/or setting ranges"), LINE),
))
# fmt: on
