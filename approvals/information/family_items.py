"""The items around the engine description: the family, the conduct of the test, durability and the vehicle."""

from django.utils.translation import gettext_lazy as _

from approvals.information.engine_items import RESTRICTION, VARIABLE_SPEED
from approvals.information.items import (
    CODE,
    EQUIPMENT,
    LINE,
    PARAGRAPH,
    POWER_BY_SPEED,
    TORQUE,
    Item,
    Scope,
    Section,
)
from approvals.information.kinds import Choice, Number, Part, Parts, Rows, Several, YesNo
from approvals.laws import ORIGINAL_WORDING, SUPPLEMENT_1_WORDING, editions_with

ORIGINAL = {"edition": editions_with(ORIGINAL_WORDING)}
FROM_SUPPLEMENT_1 = {"edition": editions_with(SUPPLEMENT_1_WORDING)}
# "durability" is no item: a declaration sets it for the bands whose limits include deterioration factors.
WITH_FACTORS = {"durability": (True,)}
TESTED = {**WITH_FACTORS, "deterioration_basis": ("durability_test",)}
CITED = {"engine_approved": (True,)}

CHAMBERS = Choice({"pre_chamber": _("pre-chamber"), "swirl": _("swirl chamber"), "open": _("open chamber")})
PORTING = Choice(
    {"cylinder_head": _("cylinder head"), "cylinder_wall": _("cylinder wall"), "crankcase": _("crankcase")}
)
FUEL_SYSTEMS = Choice(
    {
        "pump_line_injector": _("pump-line-injector"),
        "in_line_pump": _("in-line pump"),
        "distributor_pump": _("distributor (rotary) pump"),
        "single_element": _("single element"),
        "unit_injector": _("unit injector"),
    }
)
DEVICES = Choice(
    {
        "oxidation_catalyst": _("oxidation catalyst"),
        "reduction_catalyst": _("reduction catalyst"),
        "thermal_reactor": _("thermal reactor"),
        "particulate_trap": _("particulates trap"),
    }
)
BASES = Choice(
    {
        "durability_test": _("durability test"),
        "carry_over": _("carried over from an equivalent family"),
        "on_road_carry_over": _("carried over from an on-road engine under Regulation No. 49"),
        "engineering_analysis": _("engineering analysis"),
    }
)
TORQUES = Parts((Part("intermediate", _("intermediate"), TORQUE, required=False), Part("rated", _("rated"), TORQUE)))
HOURS = Number("h", most=100_000)
SPECIFIC = Number("g/kWh", most=100)
DURABILITY_TEST = Parts(
    (Part("hours", _("hours"), HOURS), *(Part(gas, gas, SPECIFIC) for gas in ("CO", "HC", "NOx", "PT")))
)

# fmt: off
GENERAL = Section("general", _("For the approval form"), annex="Annex 2, item", items=(
    Item("trade_name", "1", "0.1", _("Trade name or mark of the engine"), LINE, True, scope=Scope.FAMILY),
    Item("commercial_description", None, "0.2", _("Commercial description, with any variants"), LINE,
         scope=Scope.FAMILY),
    Item("max_absorbed_power_kw", "7", "5", _("Maximum permissible power absorbed by engine-driven equipment"),
         POWER_BY_SPEED, True),
    Item("restrictions_of_use", "8", "", _("Restrictions of use"), PARAGRAPH, scope=Scope.FAMILY),
    Item("mark_location", "14", "", _("Site of the approval mark on the engine"), LINE, True, scope=Scope.FAMILY,
         drawing=True),
    Item("photographs", None, "", _("Photographs of the engine"), LINE, scope=Scope.FAMILY, drawing=True),
))

FAMILY = Section("family", _("Family parameters (Annex 1B)"), annex="Annex 1B", defines_type=True, items=(
    Item("combustion_chamber", "1.5", None, _("Combustion chamber type"), CHAMBERS, True),
    Item("valve_configuration", "1.6", None, _("Valves and ports: configuration, size and number"), LINE, True),
    Item("porting", "1.6", None, _("Position of the ports"), PORTING, True, FROM_SUPPLEMENT_1),
    Item("fuel_system", "1.7", None, _("Fuel system"), FUEL_SYSTEMS, True),
    Item("fuel_management", "1.8", None, _("Management of fuel delivery"), LINE, when=ORIGINAL),
    Item("air_management", "1.8", None, _("Management of combustion air"), LINE, when=ORIGINAL),
    Item("egr", "1.8", None, _("Exhaust gas recirculation"), YesNo(), True),
    Item("water_injection", "1.8", None, _("Water injection or emulsion"), YesNo(), True),
    Item("air_injection", "1.8", None, _("Air injection"), YesNo(), True),
    Item("aftertreatment_devices", "1.8", None, _("After-treatment devices"), Several(DEVICES), True,
         {"aftertreatment": (True,)}),
    Item("variable_features", "2.2", None, _("Other variable features that could affect emissions"), PARAGRAPH),
))

RATING = Section("rating", _("Rating"), annex="Annex 1B", defines_type=True, items=(
    Item("net_power_kw", "3.2", "7.2", _("Rated net power"), Number("kW", 1, 5000), True, scope=Scope.OWN),
    Item("peak_torque_nm", "3.2", None, _("Maximum torque"), TORQUE, when=VARIABLE_SPEED),
))

CONDUCT = Section("conduct", _("Test conditions, for an engine that is tested"), items=(
    Item("fuel_cetane", "5.1.1", None, _("Reference fuel: cetane number"), Number("", 20, 100)),
    Item("fuel_sulphur_pct", "5.1.2", None, _("Reference fuel: sulphur content"), Number("% mass", most=5)),
    Item("fuel_density_kg_m3", "5.1.3", None, _("Reference fuel: density at 15 °C"), Number("kg/m³", 600, 1100),
         when=FROM_SUPPLEMENT_1),
    Item("lubricant", "5.2.1", None, _("Lubricant used"), LINE),
    Item("lubricant_make", "5.2.2", "6.1.1", _("Lubricant: make(s)"), LINE),
    Item("lubricant_type", "5.2.3", "6.1.2", _("Lubricant: type(s), and share of oil if mixed with the fuel"), LINE),
    Item("equipment", "5.3", "6.2", _("Engine-driven equipment fitted for the test, and the power it absorbs"),
         Rows(EQUIPMENT)),
    Item("max_torque_nm", "5.4", "7.2", _("Maximum torque at the test speeds"), TORQUES, True),
    Item("speed_tolerance_rpm", None, "7.1", _("Intermediate and rated speed: tolerance ±"), Number("min⁻¹", most=500)),
))

DURABILITY = Section("durability", _("Basis of the deterioration factors"), annex="Annex 4, Appendix 5,", items=(
    Item("deterioration_basis", "1.1.1", None, _("How the factors were established"), BASES, True, WITH_FACTORS,
         Scope.FAMILY),
    Item("durability_hours", "1.1.1.1", None, _("Length of the durability test, in equivalent hours of use"), HOURS,
         True, TESTED, Scope.FAMILY),
    Item("durability_results", "1.1.1.3", None, _("Emission tests during the durability test"), Rows(DURABILITY_TEST),
         when=TESTED, scope=Scope.FAMILY),
    Item("deterioration_evidence", "1.2.3", None, _("Supporting information"), PARAGRAPH, True, WITH_FACTORS,
         Scope.FAMILY, drawing=True),
))

# The three sections below stand under `vehicle`, not in the family.
VEHICLE = Section("vehicle", _("Vehicle type"), items=(
    Item("make", None, "0.1", _("Make"), LINE, True),
    Item("type", None, "0.2", _("Type and commercial description, with any variants"), LINE, True),
    Item("type_coding", None, "0.3", _("Manufacturer's type coding as marked on the vehicle"), LINE, True),
    Item("category", None, "0.4", _("Category of vehicle"), LINE, True),
    Item("compartment_photographs", None, "", _("Photographs of the engine compartment"), LINE, drawing=True),
    Item("engine_maker", None, "", _("Name and address of the engine's manufacturer"), PARAGRAPH, True),
    Item("engine_maker_representative", None, "", _("Name and address of its representative"), PARAGRAPH),
    Item("engine_approved", None, "", _("The engine is approved as a separate technical unit"), YesNo(), True),
))

CITED_ENGINE = Section("cited_engine", _("The approved engine, as its certificate describes it"), items=(
    Item("engine_approval_number", None, "", _("Type-approval number of the engine"), LINE, True, CITED, drawing=True),
    Item("engine_make", None, "", _("Make of engine"), LINE, True, CITED),
    Item("engine_type", None, "", _("Type and commercial description of the engine"), LINE, True, CITED),
    Item("engine_code", None, "", _("Manufacturer's code as marked on the engine"), CODE, True, CITED),
    Item("engine_min_intake_depression_kpa", None, "", _("Minimum intake depression"), RESTRICTION, when=CITED),
    Item("engine_max_intake_depression_kpa", None, "", _("Maximum intake depression"), RESTRICTION, True, CITED),
    Item("engine_max_back_pressure_kpa", None, "", _("Maximum back pressure"), RESTRICTION, True, CITED),
    Item("engine_max_absorbed_power_kw", None, "", _("Maximum permissible absorbed power"), POWER_BY_SPEED, True,
         CITED),
))

VEHICLE_PARTS = Section("vehicle_parts", _("Engine-related vehicle parts (Appendix 2)"), items=(
    Item("intake_depression_kpa", None, "1", _("Intake depression at rated speed and full load"), RESTRICTION, True),
    Item("back_pressure_kpa", None, "2", _("Exhaust back pressure at rated speed and full load"), RESTRICTION, True),
    Item("vehicle_equipment", None, "3", _("Power absorbed by the engine-driven equipment"), Rows(EQUIPMENT)),
))
# fmt: on
