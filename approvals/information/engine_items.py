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
from approvals.information.kinds import Choice, Number, Part, Parts, YesNo

LIQUID_COOLED = {"cooling_medium": ("water", "oil")}
AIR_COOLED = {"cooling_medium": ("air",)}
PRESSURE_CHARGED = {"aspiration": ("mechanical", "turbo")}
VARIABLE_SPEED = {"cycle": ("8-mode", "13-mode")}

STROKES = Choice({"four_stroke": _("four stroke"), "two_stroke": _("two stroke")})
COOLANTS = Choice({"air": _("air"), "water": _("water"), "oil": _("oil")})
ASPIRATIONS = Choice(
    {"natural": _("none: naturally aspirated"), "mechanical": _("mechanical supercharger"), "turbo": _("turbocharger")}
)
METHODS = Choice({"engine": _("on engine"), "pump_bench": _("on pump bench")})
DELIVERY = Number("mm³", least=0.1, most=10_000)
DELIVERIES = Parts(
    (
        Part("max_torque", _("at maximum torque speed"), DELIVERY, required=False),
        Part("rated", _("at rated speed"), DELIVERY),
    )
)
AREA = Number("cm²", least=0.1, most=10_000)
PORTS = Parts((Part("inlet", _("inlet"), AREA), Part("outlet", _("outlet"), AREA)))
RESTRICTION = Number("kPa", least=0.01, most=100)

# fmt: off
DESCRIPTION = Section("description", _("Description of engine"), defines_type=True, items=(
    Item("code", "1.2", "1.2", _("Manufacturer's engine code"), CODE, True, scope=Scope.OWN),
    Item("combustion_cycle", "1.3", "1.3", _("Cycle"), STROKES, True),
    Item("bore_mm", "1.4", "1.4", _("Bore"), MILLIMETRES, True),
    Item("stroke_mm", "1.5", "1.5", _("Stroke"), MILLIMETRES, True),
    Item("cylinders", "1.6", "1.6", _("Number of cylinders"), Number("", 1, 32, whole=True), True, scope=Scope.OWN),
    Item("cylinder_layout", "1.6", "1.6", _("Layout of cylinders"), LINE, True),
    Item("capacity_cm3", "1.7", "1.7", _("Engine capacity"), Number("cm³", 50, 200_000), True, scope=Scope.OWN),
    Item("rated_speed_rpm", "1.8", "7.1", _("Rated speed"), SPEED, True),
    Item("max_torque_speed_rpm", "1.9", "", _("Maximum torque speed"), SPEED, True, VARIABLE_SPEED),
    Item("compression_ratio", "1.10", "1.8", _("Volumetric compression ratio"), toleranced(Number("", 5, 40)), True),
    Item("combustion_system", "1.11", None, _("Combustion system description"), PARAGRAPH, True),
    Item("chamber_drawing", "1.12", "1.9", _("Drawing(s) of combustion chamber and piston crown"), LINE, drawing=True),
    Item("port_area_cm2", "1.13", "1.10", _("Minimum cross-sectional area of ports"), PORTS),
))

COOLING = Section("cooling", _("Cooling system and permitted temperatures"), defines_type=True, items=(
    Item("cooling_medium", "1.14", "1.11", _("Cooling medium"), COOLANTS, True),
    Item("coolant", "1.14.1.1", "1.11.1.1", _("Nature of liquid"), LINE, True, LIQUID_COOLED),
    Item("circulating_pump", "1.14.1.2", "1.11.1.2", _("Circulating pump(s)"), YesNo(), True, LIQUID_COOLED),
    Item("circulating_pump_type", "1.14.1.3", "1.11.1.3", _("Pump: characteristics or make(s) and type(s)"), LINE,
         when={**LIQUID_COOLED, "circulating_pump": (True,)}),
    Item("circulating_pump_ratio", "1.14.1.4", "1.11.1.4", _("Pump: drive ratio(s)"), LINE,
         when={**LIQUID_COOLED, "circulating_pump": (True,)}),
    Item("blower", "1.14.2.1", "1.11.2.1", _("Blower"), YesNo(), True, AIR_COOLED),
    Item("blower_type", "1.14.2.2", "1.11.2.2", _("Blower: characteristics or make(s) and type(s)"), LINE,
         when={**AIR_COOLED, "blower": (True,)}),
    Item("blower_ratio", "1.14.2.3", "1.11.2.3", _("Blower: drive ratio(s)"), LINE,
         when={**AIR_COOLED, "blower": (True,)}),
    Item("max_coolant_temp_k", "1.15.1", "1.12.1", _("Maximum liquid temperature at outlet"), KELVIN, True,
         LIQUID_COOLED),
    Item("cooling_reference_point", "1.15.2", "1.12.2", _("Air cooling: reference point"), LINE, True, AIR_COOLED),
    Item("max_reference_temp_k", "1.15.2", "1.12.2", _("Maximum temperature at reference point"), KELVIN, True,
         AIR_COOLED),
    Item("max_charge_air_temp_k", "1.15.3", "1.12.3", _("Maximum charge air temperature at intercooler outlet"), KELVIN,
         True, {**PRESSURE_CHARGED, "intercooler": (True,)}),
    Item("max_exhaust_temp_k", "1.15.4", "1.12.4", _("Maximum exhaust temperature at the manifold flange"), KELVIN),
    Item("fuel_temp_k", "1.15.5", "1.12.5", _("Fuel temperature"), TEMPERATURE_RANGE),
    Item("lubricant_temp_k", "1.15.6", "1.12.6", _("Lubricant temperature"), TEMPERATURE_RANGE),
))

BREATHING = Section("breathing", _("Charging, intake, exhaust and anti-pollution devices"), defines_type=True, items=(
    Item("aspiration", "1.16", "1.13", _("Pressure charger"), ASPIRATIONS, True),
    Item("charger_make", "1.16.1", "1.13.1", _("Pressure charger: make"), LINE, True, PRESSURE_CHARGED),
    Item("charger_type", "1.16.2", "1.13.2", _("Pressure charger: type"), LINE, True, PRESSURE_CHARGED),
    Item("charger_description", "1.16.3", "1.13.3", _("Pressure charger: description of the system"), PARAGRAPH,
         when=PRESSURE_CHARGED),
    Item("intercooler", "1.16.4", "1.13.4", _("Intercooler"), YesNo(), True, PRESSURE_CHARGED),
    Item("min_intake_depression_kpa", None, "1.14", _("Minimum allowable intake depression"), RESTRICTION),
    Item("max_intake_depression_kpa", "1.17", "1.14", _("Maximum allowable intake depression"), RESTRICTION, True),
    Item("max_back_pressure_kpa", "1.18", "1.15", _("Maximum allowable exhaust back pressure"), RESTRICTION, True),
    Item("aftertreatment", "2", "2", _("Exhaust after-treatment"), YesNo(), True),
    Item("antipollution_devices", "2", "2", _("Additional anti-pollution devices"), PARAGRAPH, drawing=True),
))

FUEL_FEED = Section("fuel_feed", _("Fuel feed"), defines_type=True, items=(
    Item("feed_pump_pressure_kpa", "3.1", "3.1", _("Feed pump: pressure or characteristic diagram"),
         toleranced(KILOPASCALS), drawing=True),
    Item("pump_make", "3.2.1.1", "3.2.1.1", _("Injection pump: make(s)"), LINE, True),
    Item("pump_type", "3.2.1.2", "3.2.1.2", _("Injection pump: type(s)"), LINE, True),
    Item("fuel_per_stroke_mm3", "3.2.1.3", "3.2.1.3", _("Fuel delivery per stroke"), DELIVERIES, True,
         scope=Scope.OWN, drawing=True),
    Item("delivery_tolerance_pct", "3.2.1.3", "3.2.1.3", _("Fuel delivery: tolerance ±"), Number("%", most=50)),
    Item("delivery_method", "3.2.1.3", "3.2.1.3", _("Fuel delivery: method used"), METHODS, True),
    Item("advance_curve", "3.2.1.4.1", "3.2.1.4.1", _("Injection advance curve"), PARAGRAPH, drawing=True),
    Item("injection_timing_deg", "3.2.1.4.2", "3.2.1.4.2", _("Injection timing, before top dead centre"),
         toleranced(Number("°", -60, 60)), True),
    Item("piping_length_mm", "3.2.2.1", "3.2.2.1", _("Injection piping: length"), MILLIMETRES),
    Item("piping_diameter_mm", "3.2.2.2", "3.2.2.2", _("Injection piping: internal diameter"), MILLIMETRES),
    Item("injector_make", "3.3.1.1", "3.2.3.1", _("Injector(s): make(s)"), LINE, True),
    Item("injector_type", "3.3.1.2", "3.2.3.2", _("Injector(s): type(s)"), LINE, True),
    Item("opening_pressure_kpa", "3.3.1.3", "3.2.3.3", _("Injector(s): opening pressure or characteristic diagram"),
         toleranced(KILOPASCALS), drawing=True),
    Item("governor_make", "3.3.2.1", "3.2.4.1", _("Governor: make(s)"), LINE),
    Item("governor_type", "3.3.2.2", "3.2.4.2", _("Governor: type(s)"), LINE),
    Item("cut_off_speed_rpm", "3.3.2.3", "3.2.4.3", _("Speed at which cut-off starts under full load"),
         toleranced(SPEED)),
    Item("max_no_load_speed_rpm", "3.3.2.4", "3.2.4.4", _("Maximum no-load speed"), toleranced(SPEED)),
    Item("idle_speed_rpm", "3.3.2.5", "3.2.4.5", _("Idling speed"), SPEED, True),
    Item("idle_tolerance_rpm", "3.3.2.5", "3.2.4.5", _("Idling speed: tolerance ±"), Number("min⁻¹", 1, 500), True),
    Item("cold_start_make", "3.4.1", "3.3.1", _("Cold start system: make(s)"), LINE),
    Item("cold_start_type", "3.4.2", "3.3.2", _("Cold start system: type(s)"), LINE),
    Item("cold_start_description", "3.4.3", "3.3.3", _("Cold start system: description"), PARAGRAPH),
))

VALVES = Section("valves", _("Valve timing"), defines_type=True, items=(
    Item("valve_timing", "4.1", "4.1", _("Maximum lift and angles of opening and closing"), PARAGRAPH, True,
         drawing=True),
    Item("valve_clearances", "4.2", "4.2", _("Reference and/or setting ranges"), LINE),
))
# fmt: on
