"""The items of Stage V's information document for diesel engines: Regulation (EU) 2017/656, Annex I, Appendix 3.

An item that Regulation No. 96 also asks for keeps its name and type, so a family's values hold under both.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from approvals.information import family_items
from approvals.information.engine_items import (
    AIR_COOLED,
    DELIVERY,
    LIQUID_COOLED,
    PRESSURE_CHARGED,
    RESTRICTION,
    VARIABLE_SPEED,
)
from approvals.information.items import (
    KILOPASCALS,
    LINE,
    MILLIMETRES,
    PARAGRAPH,
    SPEED,
    TORQUE,
    Item,
    Scope,
    Section,
)
from approvals.information.values import Choice, Component, Compound, Number, Range, Rows, Several, YesNo

When = Mapping[str, tuple[object, ...]]


@dataclass(frozen=True)
class NumberedSection(Section):
    numbers: Mapping[str, str] = field(default_factory=dict)


def numbered(key: str, title: StrOrPromise, *rows: tuple[str, Item], defines_type: bool = True) -> NumberedSection:
    items = tuple(item for _number, item in rows)
    return NumberedSection(key, title, items, defines_type, {item.key: number for number, item in rows})


_SHARED = {
    item.key: item
    for section in (
        *family_items.ENGINE_DESCRIPTION,
        *(family_items.GENERAL, family_items.FAMILY, family_items.RATING, family_items.DURABILITY),
    )
    for item in section.items
}


def shared(key: str, label: StrOrPromise, required: bool = False, when: When | None = None) -> Item:
    return replace(_SHARED[key], label=label, required=required, when=when or {})


def _range(number: Number) -> Range:
    return Range((Component("min", _("minimum"), number), Component("max", _("maximum"), number)))


def _choice(**options: StrOrPromise) -> Choice:
    return Choice(options)


YES = YesNo()
CELSIUS = Number("°C", least=-60, most=1200)
POWER = Number("kW", 1, 5000)
PORT_AREA = Number("mm²", least=10, most=1_000_000)

CONSTANT_SPEED: When = {"constant_speed": (True,)}
WITH_NRTC: When = {"several_tests": (True,)}
TWO_STROKE: When = {"combustion_cycle": ("two_stroke",)}
COOLED: When = {**PRESSURE_CHARGED, "intercooler": (True,)}
PUMPED: When = {**LIQUID_COOLED, "circulating_pump": (True,)}
BLOWN: When = {**AIR_COOLED, "blower": (True,)}
ELECTRONIC: When = {"engine_management": ("electronic", "electronic_nox_control")}
WITH_ECU: When = {"ecu": (True,)}
TREATED: When = {"aftertreatment": (True,)}
OXIDISED: When = {**TREATED, "oxidation_catalyst": (True,)}
DENOX: When = {**TREATED, "denox": ("scr", "other", "three_way")}
REAGENT: When = {**DENOX, "reagent": (True,)}
FILTERED: When = {**TREATED, "particulate_system": ("passive", "active", "passive_and_active", "other")}
REGENERATING: When = {**TREATED, "infrequent_regeneration": ("denox", "particulate", "both")}

# fmt: off
POSITIONS = _choice(single=_("single"), v=_("V"), in_line=_("in-line"), opposed=_("opposed"), radial=_("radial"),
                    other=_("other"))
CHAMBERS = _choice(open=_("open chamber"), divided=_("divided chamber"), other=_("other"))
FUEL_SUPPLIES = _choice(
    pump_line_injector=_("pump, high-pressure line and injector"),
    in_line_or_distributor=_("in-line or distributor pump"), unit_injector=_("unit injector"),
    common_rail=_("common rail"), other=_("other"),
)
MANAGEMENT = _choice(
    mechanical=_("mechanical"), electronic=_("electronic control of injection quantity and timing"),
    electronic_nox_control=_("mechanical injection, with electronic control of NOx"),
)
DENOX_SYSTEMS = _choice(none=_("none"), scr=_("selective reduction, with a reducing agent"),
                        other=_("other DeNOx system"), three_way=_("three-way catalyst"))
PARTICULATE_SYSTEMS = _choice(none=_("none"), passive=_("with passive regeneration"),
                              active=_("with active regeneration"),
                              passive_and_active=_("with passive and active regeneration"), other=_("other"))
FILTRATION = _choice(wall_flow=_("wall-flow"), non_wall_flow=_("non-wall-flow"), other=_("other"))
REGENERATION = _choice(none=_("none"), denox=_("of the DeNOx system"), particulate=_("of the particulate system"),
                       both=_("of both"))
MTS_METHODS = _choice(speeds=_("from the low and high speeds"), vector=_("from the longest vector"),
                      no_load=_("from the no-load speed"))
DATA_STREAMS = _choice(iso_27145_can=_("ISO 27145 with ISO 15765-4 (CAN-based)"),
                       iso_27145_tcp=_("ISO 27145 with ISO 13400 (TCP/IP-based)"), sae_j1939=_("SAE J1939-73"))
FURTHER_SPEED = Compound((
    Component("rated_speed_rpm", _("rated speed"), SPEED),
    Component("net_power_kw", _("rated net power"), POWER),
    Component("fuel_per_stroke_mm3", _("fuel delivery per stroke"), DELIVERY),
))
PUMP_POINT = Compound((
    Component("speed_rpm", _("pump speed"), Number("min⁻¹", 50, 20_000)),
    Component("delivery_mm3", _("delivery at full injection"), DELIVERY),
    Component("tolerance_mm3", _("tolerance ±"), Number("mm³", most=1000)),
))
SENSOR = Compound((Component("type", _("type"), LINE), Component("location", _("location(s)"), LINE)))
CYCLE_COUNT = Number("", 0.01, 100_000)

GENERAL = numbered(
    "general", _("General information"),
    ("", Item("document_reference", _("Your reference number of this information document"), LINE, True,
              scope=Scope.FAMILY)),
    ("1.1", shared("trade_name", _("Make (trade name(s) of manufacturer)"), True)),
    ("1.2", shared("commercial_description", _("Commercial name(s)"))),
    ("1.5", Item("plants", _("Name(s) and address(es) of assembly/manufacture plant(s)"), PARAGRAPH, True,
                 scope=Scope.FAMILY)),
    ("1.14", shared("restrictions_of_use", _("Restrictions on use"))),
    defines_type=False,
)

DESIGN = numbered(
    "design", _("Common design parameters"),
    ("2.1", shared("combustion_cycle", _("Combustion cycle"), True)),
    ("2.3.1", Item("cylinder_position", _("Position of the cylinders in the block"), POSITIONS, True)),
    ("2.3.2", Item("bore_spacing_mm", _("Bore centre to centre dimension"), MILLIMETRES, True,
                   {"cylinder_position": tuple(each for each in POSITIONS.options if each != "single")})),
    ("2.4.1", Item("chamber_type", _("Combustion chamber type"), CHAMBERS, True)),
    ("2.4.2", shared("valve_configuration", _("Valve and porting configuration"), True)),
    ("2.4.3", Item("valves_per_cylinder", _("Number of valves per cylinder"), Number("", 0, 8, whole=True), True)),
    ("2.6", shared("cooling_medium", _("Main cooling medium"), True)),
    ("2.8.3", Item("additional_fuels", _("Additional fuels, mixtures or emulsions, with their standards"), PARAGRAPH,
                   scope=Scope.FAMILY)),
    ("2.8.4", Item("lubricant_in_fuel", _("Lubricant added to fuel"), YES, True)),
    ("2.8.4.1", Item("lubricant_in_fuel_specification", _("Lubricant in the fuel: specification"), LINE, True,
                     {"lubricant_in_fuel": (True,)})),
    ("2.8.4.2", Item("fuel_to_oil_ratio", _("Ratio of fuel to oil"), LINE, True, {"lubricant_in_fuel": (True,)})),
    ("2.8.5", Item("fuel_supply", _("Fuel supply type"), FUEL_SUPPLIES, True)),
    ("2.9", Item("engine_management", _("Engine management system"), MANAGEMENT, True)),
    ("2.10.1", shared("egr", _("Exhaust gas recirculation (EGR)"), True)),
    ("2.10.2", shared("water_injection", _("Water injection"), True)),
    ("2.10.3", shared("air_injection", _("Air injection"), True)),
    ("2.10.4", Item("other_devices", _("Other miscellaneous devices"), YES, True)),
    ("2.11", shared("aftertreatment", _("Exhaust after-treatment system"), True)),
    ("2.11", Item("device_diagram", _("Schematic diagram of the location and order of the devices"), LINE,
                  drawing=True)),
    ("2.11.1", Item("oxidation_catalyst", _("Oxidation catalyst"), YES, True, TREATED)),
    ("2.11.2", Item("denox", _("DeNOx system"), DENOX_SYSTEMS, True, TREATED)),
    ("2.11.5", Item("particulate_system", _("Particulate after-treatment system"), PARTICULATE_SYSTEMS, True, TREATED)),
    ("2.11.8", Item("other_aftertreatment", _("Other after-treatment devices"), LINE, when=TREATED)),
    ("2.11.9", Item("influential_features", _("Other devices or features that have a strong influence on emissions"),
                    YES, True)),
)

IDENTIFICATION = numbered(
    "identification", _("Engine identification"),
    ("3.1.1", shared("code", _("Engine type designation"), True)),
    ("3.1.2", Item("type_is_marked", _("Engine type designation shown on engine marking"), YES, True)),
    ("3.1.3", shared("mark_location", _("Location of the statutory marking"), True)),
    ("3.1.4", Item("mark_attachment", _("Method of attachment of the statutory marking"), LINE, True)),
    ("3.1.5", Item("number_drawing", _("Drawings of the location of the engine identification number"), LINE,
                   drawing=True)),
    defines_type=False,
)

PERFORMANCE = numbered(
    "performance", _("Performance parameters"),
    ("3.2.1", shared("rated_speed_rpm", _("Declared rated speed"), True)),
    ("3.2.1", Item("further_speeds", _("Alternative constant speeds"), Rows(FURTHER_SPEED, 5), when=CONSTANT_SPEED)),
    ("3.2.1.1", shared("fuel_per_stroke_mm3", _("Fuel delivery per stroke"), True)),
    ("3.2.1.2", shared("net_power_kw", _("Declared rated net power"), True)),
    ("3.2.2", Item("max_power_speed_rpm", _("Maximum power speed, if not the rated one"), SPEED, when=VARIABLE_SPEED)),
    ("3.2.2.1", Item("max_power_delivery_mm3", _("Fuel delivery per stroke at maximum net power"), DELIVERY,
                     when=VARIABLE_SPEED)),
    ("3.2.2.2", Item("max_net_power_kw", _("Maximum net power, if not the rated one"), POWER, when=VARIABLE_SPEED)),
    ("3.2.3", shared("max_torque_speed_rpm", _("Declared maximum torque speed"), True, VARIABLE_SPEED)),
    ("3.2.3.2", shared("peak_torque_nm", _("Declared maximum torque"), True, VARIABLE_SPEED)),
    ("3.2.4", Item("test_speed_rpm", _("Declared 100 % test speed"), SPEED, when=VARIABLE_SPEED)),
    ("3.2.4", Item("mts_method", _("Method for the maximum test speed"), MTS_METHODS, when=VARIABLE_SPEED)),
    ("3.2.5", Item("intermediate_speed_rpm", _("Declared intermediate test speed"), SPEED, when=VARIABLE_SPEED)),
    ("3.2.6", shared("idle_speed_rpm", _("Idle speed"), True, VARIABLE_SPEED)),
    ("3.2.6", shared("idle_tolerance_rpm", _("Idle speed: tolerance ±"), True, VARIABLE_SPEED)),
    ("3.2.7", shared("max_no_load_speed_rpm", _("Maximum no load speed"))),
    ("3.2.8", Item("min_torque_nm", _("Declared minimum torque"), TORQUE)),
    ("", Item("hand_start", _("Hand-startable, air-cooled, with direct injection"), YES,
                   when={"conditional_limit": (True,)})),
)

TESTING = numbered(
    "testing", _("Run-in, engine test and lubrication"),
    ("3.3.1", Item("run_in_hours", _("Run-in time"), Number("h", most=10_000))),
    ("3.3.2", Item("run_in_cycle", _("Run-in cycle"), LINE)),
    ("3.4.5", Item("nrtc_preconditioning", _("Number of pre-conditioning cycles prior to transient test"),
                   Number("", 1, 100), when=WITH_NRTC)),
    ("3.4.6", Item("rmc_preconditioning", _("Pre-conditioning for RMC NRSC"),
                   _choice(steady_state=_("steady-state operation"), rmc=_("RMC")), when={"ramped": (True,)})),
    ("3.4.6.1", Item("rmc_preconditioning_cycles", _("Number of pre-conditioning RMC"), Number("", 0.5, 100), True,
                     {"ramped": (True,), "rmc_preconditioning": ("rmc",)})),
    ("3.5.1", Item("lubricant_temp_c", _("Lubricant temperature"), _range(CELSIUS))),
    defines_type=False,
)

CYLINDER = numbered(
    "cylinder", _("Combustion cylinder"),
    ("3.6.1", shared("bore_mm", _("Bore"), True)),
    ("3.6.2", shared("stroke_mm", _("Stroke"), True)),
    ("3.6.3", shared("cylinders", _("Number of cylinders"), True)),
    ("3.6.4", shared("capacity_cm3", _("Engine total swept volume"), True)),
    ("3.6.6", shared("compression_ratio", _("Volumetric compression ratio"), True)),
    ("3.6.7", shared("combustion_system", _("Combustion system description"), True)),
    ("3.6.8", shared("chamber_drawing", _("Drawings of combustion chamber and piston crown"))),
    ("3.6.9", Item("port_area_mm2", _("Minimum cross sectional area of ports"),
                   Compound((Component("inlet", _("inlet"), PORT_AREA), Component("outlet", _("outlet"), PORT_AREA))))),
    ("3.6.10.1", shared("valve_timing", _("Valve timing: maximum lift and angles of opening and closing"), True)),
    ("3.6.10.2", shared("valve_clearances", _("Valve timing: reference and/or setting range"))),
    ("3.6.10.3", Item("variable_valve_timing", _("Variable valve timing system"), YES, True)),
    ("3.6.10.3.1", Item("variable_valve_type", _("Variable valve timing: type"),
                        _choice(continuous=_("continuous"), on_off=_("on/off")), True,
                        {"variable_valve_timing": (True,)})),
    ("3.6.10.3.2", Item("cam_phase_shift_deg", _("Cam phase shift angle"), Number("°", most=180),
                        when={"variable_valve_timing": (True,)})),
    ("3.6.11.1", Item("ports", _("Porting: position, size and number"), LINE,
                      when=TWO_STROKE)),
)

COOLING = numbered(
    "cooling", _("Cooling system"),
    ("3.7.1.1", shared("coolant", _("Nature of liquid"), True, LIQUID_COOLED)),
    ("3.7.1.2", shared("circulating_pump", _("Circulating pumps"), True, LIQUID_COOLED)),
    ("3.7.1.2.1", shared("circulating_pump_type", _("Circulating pumps: type(s)"), when=PUMPED)),
    ("3.7.1.2.2", shared("circulating_pump_ratio", _("Circulating pumps: drive ratio(s)"), when=PUMPED)),
    ("3.7.1.3", Item("min_coolant_temp_c", _("Minimum coolant temperature at outlet"), CELSIUS, when=LIQUID_COOLED)),
    ("3.7.1.4", Item("max_coolant_temp_c", _("Maximum coolant temperature at outlet"), CELSIUS, True, LIQUID_COOLED)),
    ("3.7.2.1", shared("blower", _("Fan"), True, AIR_COOLED)),
    ("3.7.2.1.1", shared("blower_type", _("Fan: type(s)"), when=BLOWN)),
    ("3.7.2.1.2", shared("blower_ratio", _("Fan: drive ratio(s)"), when=BLOWN)),
    ("3.7.2.2", Item("max_reference_temp_c", _("Maximum temperature at reference point"), CELSIUS, True, AIR_COOLED)),
    ("3.7.2.2.1", shared("cooling_reference_point", _("Reference point location"), True, AIR_COOLED)),
)

ASPIRATION = numbered(
    "aspiration", _("Aspiration"),
    ("3.8.1.1", shared("max_intake_depression_kpa", _("Maximum allowable intake depression at 100 % speed and load, "
                                                      "with clean air cleaner"), True)),
    ("3.8.1.2", Item("dirty_intake_depression_kpa", _("Maximum allowable intake depression with dirty air cleaner"),
                     RESTRICTION)),
    ("3.8.1.3", Item("intake_depression_location", _("Intake depression: location of measurement"), LINE)),
    ("3.8.2", shared("aspiration", _("Pressure charger(s)"), True)),
    ("3.8.2.1", shared("charger_type", _("Pressure charger: type(s)"), True, PRESSURE_CHARGED)),
    ("3.8.2.2", replace(shared("charger_description", _("Pressure charger: description and schematic diagram"),
                               when=PRESSURE_CHARGED), drawing=True)),
    ("3.8.3", shared("intercooler", _("Charge air cooler"), True, PRESSURE_CHARGED)),
    ("3.8.3.1", Item("cooler_type", _("Charge air cooler: type"),
                     _choice(air_air=_("air-air"), air_water=_("air-water"), other=_("other")), True, COOLED)),
    ("3.8.3.2", Item("max_charge_air_temp_c", _("Maximum charge air cooler outlet temperature at 100 % speed and load"),
                     CELSIUS, True, COOLED)),
    ("3.8.3.3", Item("max_cooler_drop_kpa", _("Maximum allowable pressure drop across charge cooler at 100 % speed "
                                              "and load"), RESTRICTION, True, COOLED)),
    ("3.8.4", Item("intake_throttle", _("Intake throttle valve"), YES, True)),
    ("3.8.5", Item("crankcase_recycling", _("Device for recycling crankcase gases"), YES, True)),
    ("3.8.5.1", Item("crankcase_description", _("Crankcase gas recycling: description and drawings"), PARAGRAPH, True,
                     {"crankcase_recycling": (True,)}, drawing=True, file_suffices=True)),
    ("3.8.5.2", Item("crankcase_gases_counted", _("Crankcase gases are counted in the tests (2017/654 Annex VI, 6.10)"),
                     YES, True, {"crankcase_recycling": (False,)})),
    ("3.8.6.1", Item("inlet_path", _("Description of inlet path"), PARAGRAPH,
                     when=TWO_STROKE, drawing=True)),
    ("3.8.7.1", Item("air_filter_type", _("Air filter: type"), LINE, when=TWO_STROKE)),
    ("3.8.8.1", Item("silencer_type", _("Intake air-silencer: type"), LINE,
                     when=TWO_STROKE)),
)

EXHAUST = numbered(
    "exhaust", _("Exhaust system and miscellaneous devices"),
    ("3.9.1", Item("exhaust_description", _("Description of the exhaust system"), PARAGRAPH,
                   when=TWO_STROKE, drawing=True)),
    ("3.9.2", Item("max_exhaust_temp_c", _("Maximum exhaust temperature"), CELSIUS)),
    ("3.9.3", shared("max_back_pressure_kpa", _("Maximum permissible exhaust backpressure at 100 % speed and load"),
                     True)),
    ("3.9.3.1", Item("back_pressure_location", _("Exhaust backpressure: location of measurement"), LINE, True)),
    ("3.9.4", Item("loaded_back_pressure_kpa", _("Backpressure at the start of the test, with after-treatment of "
                                                 "variable restriction"), RESTRICTION, when=TREATED)),
    ("3.9.4.1", Item("loaded_back_pressure_conditions", _("That backpressure: location and speed/load conditions"),
                     LINE, when=TREATED)),
    ("3.9.5", Item("exhaust_throttle", _("Exhaust throttle valve"), YES, True)),
    ("3.10.1.1", Item("egr_characteristics", _("EGR: cooled or uncooled, high or low pressure"), LINE, True,
                      {"egr": (True,)})),
    ("3.10.2.1", Item("water_injection_principle", _("Water injection: operation principle"), PARAGRAPH, True,
                      {"water_injection": (True,)})),
    ("3.10.3.1", Item("air_injection_principle", _("Air injection: operation principle"), PARAGRAPH, True,
                      {"air_injection": (True,)})),
    ("3.10.4.1", Item("other_device_types", _("Other miscellaneous devices: type(s)"), LINE, True,
                      {"other_devices": (True,)})),
)

AFTERTREATMENT = numbered(
    "aftertreatment", _("Exhaust after-treatment system"),
    ("3.11.1.1", Item("aftertreatment_location", _("Place(s) and distance(s) from engine to first after-treatment "
                                                   "device"), LINE, True, TREATED)),
    ("3.11.1.2", Item("max_temp_drop_c", _("Maximum temperature drop from exhaust or turbine outlet to first "
                                           "after-treatment device"), Number("°C", most=1000), when=TREATED)),
    ("3.11.1.2.1", Item("temp_drop_conditions", _("Temperature drop: test conditions for measurement"), LINE,
                        when=TREATED)),
    ("3.11.1.3", Item("min_inlet_temp_c", _("Minimum temperature at inlet to first after-treatment device"), CELSIUS,
                      when=TREATED)),
    ("3.11.1.3.1", Item("inlet_temp_conditions", _("Inlet temperature: test conditions for measurement"), LINE,
                        when=TREATED)),
    ("3.11.2.1", Item("doc_elements", _("Oxidation catalyst: number of converters and elements"), LINE, True,
                      OXIDISED)),
    ("3.11.2.2", Item("doc_dimensions", _("Oxidation catalyst: dimensions and volume"), LINE, True, OXIDISED)),
    ("3.11.2.3", Item("doc_metal_charge", _("Oxidation catalyst: total charge of precious metals"), LINE, True,
                      OXIDISED)),
    ("3.11.2.4", Item("doc_concentration", _("Oxidation catalyst: relative concentration of each compound"), LINE,
                      when=OXIDISED)),
    ("3.11.2.5", Item("doc_substrate", _("Oxidation catalyst: substrate (structure and material)"), LINE, True,
                      OXIDISED)),
    ("3.11.2.6", Item("doc_cell_density", _("Oxidation catalyst: cell density"), LINE, when=OXIDISED)),
    ("3.11.2.7", Item("doc_casing", _("Oxidation catalyst: type of casing"), LINE, when=OXIDISED)),
    ("3.11.3.1", Item("denox_type", _("NOx catalyst: type"), LINE, True, DENOX)),
    ("3.11.3.2", Item("denox_elements", _("NOx catalyst: number of converters and elements"), LINE, True, DENOX)),
    ("3.11.3.3", Item("denox_action", _("NOx catalyst: type of catalytic action"), LINE, True, DENOX)),
    ("3.11.3.4", Item("denox_dimensions", _("NOx catalyst: dimensions and volume"), LINE, True, DENOX)),
    ("3.11.3.5", Item("denox_metal_charge", _("NOx catalyst: total charge of precious metals"), LINE, when=DENOX)),
    ("3.11.3.6", Item("denox_concentration", _("NOx catalyst: relative concentration of each compound"), LINE,
                      when=DENOX)),
    ("3.11.3.7", Item("denox_substrate", _("NOx catalyst: substrate (structure and material)"), LINE, True, DENOX)),
    ("3.11.3.8", Item("denox_cell_density", _("NOx catalyst: cell density"), LINE, when=DENOX)),
    ("3.11.3.9", Item("denox_casing", _("NOx catalyst: type of casing"), LINE, when=DENOX)),
    ("3.11.3.10", Item("denox_regeneration", _("NOx catalyst: method of regeneration"), LINE, when=DENOX)),
    ("3.11.3.11", Item("denox_temp_c", _("NOx catalyst: normal operating temperature range"), _range(CELSIUS), True,
                       DENOX)),
    ("3.11.3.12", Item("reagent", _("Consumable reagent"), YES, True, DENOX)),
    ("3.11.3.12.1", Item("reagent_type", _("Type and concentration of reagent needed for catalytic action"), LINE, True,
                         REAGENT)),
    ("3.11.3.12.2", Item("cdmin_pct", _("Lowest concentration of the reagent that does not activate the warning system "
                                        "(CDmin)"), Number("%", 1, 100), True, REAGENT)),
    ("3.11.3.12.3", Item("reagent_temp_c", _("Normal operational temperature range of reagent"), _range(CELSIUS),
                         when=REAGENT)),
    ("3.11.3.12.4", Item("reagent_standard", _("Reagent: international standard"), LINE, when=REAGENT)),
    ("3.11.3.13", Item("nox_sensors", _("NOx sensor(s)"), YES, True, DENOX)),
    ("3.11.3.13.1", Item("nox_sensor", _("NOx sensor"), SENSOR, True, {**DENOX, "nox_sensors": (True,)})),
    ("3.11.3.14", Item("oxygen_sensors", _("NOx catalyst: oxygen sensor(s)"), YES, True, DENOX)),
    ("3.11.3.14.1", Item("oxygen_sensor", _("NOx catalyst: oxygen sensor"), SENSOR, True,
                         {**DENOX, "oxygen_sensors": (True,)})),
    ("3.11.4.1", Item("filtration", _("Particulate system: type of filtration"), FILTRATION, True, FILTERED)),
    ("3.11.4.2", Item("filter_type", _("Particulate system: type"), LINE, True, FILTERED)),
    ("3.11.4.3", Item("filter_dimensions", _("Particulate system: dimensions and capacity"), LINE, True, FILTERED)),
    ("3.11.4.4", Item("filter_location", _("Particulate system: place(s) and distance(s) from engine"), LINE, True,
                      FILTERED)),
    ("3.11.4.5", Item("filter_regeneration", _("Particulate system: method or system of regeneration"), PARAGRAPH, True,
                      FILTERED, drawing=True, file_suffices=True)),
    ("3.11.4.5.2", Item("min_regeneration_temp_c", _("Minimum exhaust gas temperature for initiating regeneration"),
                        CELSIUS, when=FILTERED)),
    ("3.11.4.6", Item("filter_coating", _("Particulate system: catalytic coating"), YES, True, FILTERED)),
    ("3.11.4.6.1", Item("filter_action", _("Catalytic coating: type of catalytic action"), LINE, True,
                        {**FILTERED, "filter_coating": (True,)})),
    ("3.11.4.7", Item("fuel_borne_catalyst", _("Fuel borne catalyst (FBC)"), YES, True, FILTERED)),
    ("3.11.4.8", Item("filter_temp_c", _("Particulate system: normal operating temperature range"), _range(CELSIUS),
                      when=FILTERED)),
    ("3.11.4.9", Item("filter_pressure_kpa", _("Particulate system: normal operating pressure range"),
                      _range(KILOPASCALS), when=FILTERED)),
    ("3.11.4.10", Item("filter_capacity_g", _("Particulate system: storage capacity"),
                       Compound((Component("soot", _("soot"), Number("g")), Component("ash", _("ash"), Number("g")))),
                       when=FILTERED)),
    ("3.11.4.11", Item("filter_oxygen_sensors", _("Particulate system: oxygen sensor(s)"), YES, True, FILTERED)),
    ("3.11.4.11.1", Item("filter_oxygen_sensor", _("Particulate system: oxygen sensor"), SENSOR, True,
                         {**FILTERED, "filter_oxygen_sensors": (True,)})),
    ("3.11.5.1", Item("other_aftertreatment_operation", _("Other after-treatment devices: description and operation"),
                      PARAGRAPH, when=TREATED, drawing=True)),
    ("3.11.6", Item("infrequent_regeneration", _("Infrequent regeneration"), REGENERATION, True, TREATED)),
    ("3.11.6.1", Item("cycles_with_regeneration", _("Number of cycles with regeneration"), CYCLE_COUNT, True,
                      REGENERATING)),
    ("3.11.6.2", Item("cycles_without_regeneration", _("Number of cycles without regeneration"), CYCLE_COUNT, True,
                      REGENERATING)),
    ("3.11.7.1", Item("influential_feature_types", _("Other device(s) or feature(s): type(s)"), LINE, True,
                      {"influential_features": (True,)})),
)

FUEL_FEED = numbered(
    "fuel_feed", _("Fuel feed"),
    ("3.12.1.1", shared("feed_pump_pressure_kpa", _("Feed pump: pressure or characteristic diagram"))),
    ("3.12.2.1.1", shared("pump_type", _("Injection pump: type(s)"), True)),
    ("3.12.2.1.2", Item("pump_at_rated_speed", _("Injection pump at rated speed"), PUMP_POINT)),
    ("3.12.2.1.4", Item("pump_at_torque_peak", _("Injection pump at the torque peak"), PUMP_POINT,
                        when=VARIABLE_SPEED)),
    ("3.12.2.1.6", Item("pump_diagram", _("Injection pump: characteristic diagram"), LINE, drawing=True)),
    ("3.12.2.1.7", shared("delivery_method", _("Fuel delivery: method used"), True)),
    ("3.12.2.2.1", shared("advance_curve", _("Injection timing curve"))),
    ("3.12.2.2.2", shared("injection_timing_deg", _("Static timing, before top dead centre"),
                          when={"engine_management": ("mechanical", "electronic_nox_control")})),
    ("3.12.2.3.1", shared("piping_length_mm", _("Injection piping: length"))),
    ("3.12.2.3.2", shared("piping_diameter_mm", _("Injection piping: internal diameter"))),
    ("3.12.2.4.1", Item("common_rail_type", _("Common rail: type"), LINE, True, {"fuel_supply": ("common_rail",)})),
    ("3.12.3.1", shared("injector_type", _("Injector(s): type(s)"), True)),
    ("3.12.3.2", shared("opening_pressure_kpa", _("Injector(s): opening pressure"))),
    ("3.12.4", Item("ecu", _("Electronic control unit (ECU)"), YES, True)),
    ("3.12.4.1", Item("ecu_type", _("ECU: type(s)"), LINE, True, WITH_ECU)),
    ("3.12.4.2", Item("software_calibration", _("Software calibration number(s)"), LINE, True, WITH_ECU)),
    ("3.12.4.3", Item("data_stream", _("Communication standard(s) for access to data stream information"),
                      Several(DATA_STREAMS), True, {**WITH_ECU, **ELECTRONIC})),
    ("3.12.5.1", shared("governor_type", _("Governor: type(s)"))),
    ("3.12.5.2", shared("cut_off_speed_rpm", _("Speed at which cut-off starts under full load"))),
    ("3.12.6", Item("cold_start_system", _("Cold-start system"), YES, True)),
    ("3.12.6.1", shared("cold_start_type", _("Cold-start system: type(s)"), True, {"cold_start_system": (True,)})),
    ("3.12.6.2", shared("cold_start_description", _("Cold-start system: description"),
                        when={"cold_start_system": (True,)})),
    ("3.12.7", Item("fuel_temp_c", _("Fuel temperature at the inlet to the injection pump"), _range(CELSIUS))),
)
# fmt: on

PART_C = (IDENTIFICATION, PERFORMANCE, TESTING, CYLINDER, COOLING, ASPIRATION, EXHAUST, AFTERTREATMENT, FUEL_FEED)
