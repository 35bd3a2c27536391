"""The items around the engine description: the family, the conduct of the test, durability and the vehicle."""

from django.utils.translation import gettext_lazy as _

from approvals.information.engine_items import (
    BREATHING,
    COOLING,
    DESCRIPTION,
    FUEL_FEED,
    RESTRICTION,
    VALVES,
    VARIABLE_SPEED,
)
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
from approvals.information.values import Choice, Component, Compound, Number, Rows, Several, YesNo

# These three keys are no items, but part of a declaration's context.
ORIGINAL = {"supplement_1": (False,)}
FROM_SUPPLEMENT_1 = {"supplement_1": (True,)}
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
TORQUES = Compound(
    (Component("intermediate", _("intermediate"), TORQUE, required=False), Component("rated", _("rated"), TORQUE))
)
HOURS = Number("h", most=100_000)
SPECIFIC = Number("g/kWh", most=100)
DURABILITY_TEST = Compound(
    (Component("hours", _("hours"), HOURS), *(Component(gas, gas, SPECIFIC) for gas in ("CO", "HC", "NOx", "PT")))
)
FACTOR = Number(least=-100, most=100)
_KINDS = {"additive": _("additive"), "multiplicative": _("multiplicative")}
_BY_MASS = tuple(Component(name, name, FACTOR, required=False) for name in ("CO", "HC", "NOx", "HC+NOx", "PT"))
# All that a body may state. A law's own form may offer less.
FACTORS_OF_A_RECORD = Compound(
    (
        Component("kind", _("kind"), Choice(_KINDS | {"assigned": _("assigned by the law")})),
        *_BY_MASS,
        Component("PN", "PN", Number(least=-1e15, most=1e15), required=False),
    )
)
FACTORS_BY_AFTERTREATMENT = Item(
    "deterioration",
    _("Additive for CO, HC+NOx and PT; with after-treatment, multiplicative for CO, HC, NOx and PT"),
    Compound((Component("kind", _("kind"), Choice(_KINDS)), *_BY_MASS)),
    required=True,
    when=WITH_FACTORS,
)

# fmt: off
GENERAL = Section("general", _("For the approval form"), items=(
    Item("trade_name", _("Trade name or mark of the engine"), LINE, True, scope=Scope.FAMILY),
    Item("commercial_description", _("Commercial description, with any variants"), LINE, scope=Scope.FAMILY),
    Item("max_absorbed_power_kw", _("Maximum permissible power absorbed by engine-driven equipment"),
         POWER_BY_SPEED, True),
    Item("restrictions_of_use", _("Restrictions of use"), PARAGRAPH, scope=Scope.FAMILY),
    Item("mark_location", _("Site of the approval mark on the engine"), LINE, True, scope=Scope.FAMILY, drawing=True),
    Item("photographs", _("Photographs of the engine"), LINE, scope=Scope.FAMILY, drawing=True),
))

FAMILY = Section("family", _("Family parameters (Annex 1B)"), defines_type=True, items=(
    Item("combustion_chamber", _("Combustion chamber type"), CHAMBERS, True),
    Item("valve_configuration", _("Valves and ports: configuration, size and number"), LINE, True),
    Item("porting", _("Position of the ports"), PORTING, True, FROM_SUPPLEMENT_1),
    Item("fuel_system", _("Fuel system"), FUEL_SYSTEMS, True),
    Item("fuel_management", _("Management of fuel delivery"), LINE, when=ORIGINAL),
    Item("air_management", _("Management of combustion air"), LINE, when=ORIGINAL),
    Item("egr", _("Exhaust gas recirculation"), YesNo(), True),
    Item("water_injection", _("Water injection or emulsion"), YesNo(), True),
    Item("air_injection", _("Air injection"), YesNo(), True),
    Item("aftertreatment_devices", _("After-treatment devices"), Several(DEVICES), True, {"aftertreatment": (True,)}),
    Item("variable_features", _("Other variable features that could affect emissions"), PARAGRAPH),
))

RATING = Section("rating", _("Rating"), defines_type=True, items=(
    Item("net_power_kw", _("Rated net power"), Number("kW", 1, 5000), True, scope=Scope.OWN),
    Item("peak_torque_nm", _("Maximum torque"), TORQUE, when=VARIABLE_SPEED),
))

CONDUCT = Section("conduct", _("Test conditions, for an engine that is tested"), items=(
    Item("fuel_cetane", _("Reference fuel: cetane number"), Number("", 20, 100)),
    Item("fuel_sulphur_pct", _("Reference fuel: sulphur content"), Number("% mass", most=5)),
    Item("fuel_density_kg_m3", _("Reference fuel: density at 15 °C"), Number("kg/m³", 600, 1100),
         when=FROM_SUPPLEMENT_1),
    Item("lubricant", _("Lubricant used"), LINE),
    Item("lubricant_make", _("Lubricant: make(s)"), LINE),
    Item("lubricant_type", _("Lubricant: type(s), and share of oil if mixed with the fuel"), LINE),
    Item("equipment", _("Engine-driven equipment fitted for the test, and the power it absorbs"), Rows(EQUIPMENT)),
    Item("max_torque_nm", _("Maximum torque at the test speeds"), TORQUES, True),
    Item("speed_tolerance_rpm", _("Intermediate and rated speed: tolerance ±"), Number("min⁻¹", most=500)),
))

DURABILITY = Section("durability", _("Basis of the deterioration factors"), items=(
    Item("deterioration_basis", _("How the factors were established"), BASES, True, WITH_FACTORS, Scope.FAMILY),
    Item("durability_hours", _("Length of the durability test, in equivalent hours of use"), HOURS,
         True, TESTED, Scope.FAMILY),
    Item("durability_results", _("Emission tests during the durability test"), Rows(DURABILITY_TEST),
         when=TESTED, scope=Scope.FAMILY),
    Item("deterioration_evidence", _("Supporting information"), PARAGRAPH, True, WITH_FACTORS,
         Scope.FAMILY, drawing=True, file_suffices=True),
))

# The three sections below stand under `vehicle`, not in the family.
VEHICLE = Section("vehicle", _("Vehicle type"), items=(
    Item("make", _("Make"), LINE, True),
    Item("type", _("Type and commercial description, with any variants"), LINE, True),
    Item("type_coding", _("Manufacturer's type coding as marked on the vehicle"), LINE, True),
    Item("category", _("Category of vehicle"), LINE, True),
    Item("compartment_photographs", _("Photographs of the engine compartment"), LINE, drawing=True),
    Item("engine_maker", _("Name and address of the engine's manufacturer"), PARAGRAPH, True),
    Item("engine_maker_representative", _("Name and address of its representative"), PARAGRAPH),
    Item("engine_approved", _("The engine is approved as a separate technical unit"), YesNo(), True),
))

CITED_ENGINE = Section("cited_engine", _("The approved engine, as its certificate describes it"), items=(
    Item("engine_approval_number", _("Type-approval number of the engine"), LINE, True, CITED, drawing=True),
    Item("engine_make", _("Make of engine"), LINE, True, CITED),
    Item("engine_type", _("Type and commercial description of the engine"), LINE, True, CITED),
    Item("engine_code", _("Manufacturer's code as marked on the engine"), CODE, True, CITED),
    Item("engine_min_intake_depression_kpa", _("Minimum intake depression"), RESTRICTION, when=CITED),
    Item("engine_max_intake_depression_kpa", _("Maximum intake depression"), RESTRICTION, True, CITED),
    Item("engine_max_back_pressure_kpa", _("Maximum back pressure"), RESTRICTION, True, CITED),
    Item("engine_max_absorbed_power_kw", _("Maximum permissible absorbed power"), POWER_BY_SPEED, True, CITED),
))

VEHICLE_PARTS = Section("vehicle_parts", _("Engine-related vehicle parts (Appendix 2)"), items=(
    Item("intake_depression_kpa", _("Intake depression at rated speed and full load"), RESTRICTION, True),
    Item("back_pressure_kpa", _("Exhaust back pressure at rated speed and full load"), RESTRICTION, True),
    Item("vehicle_equipment", _("Power absorbed by the engine-driven equipment"), Rows(EQUIPMENT)),
))
# fmt: on

ENGINE_DESCRIPTION = (DESCRIPTION, COOLING, BREATHING, FUEL_FEED, VALVES)
# What every engine states itself, under every law.
OWN_ITEMS = {
    key: next(item for section in (*ENGINE_DESCRIPTION, RATING) for item in section.items if item.key == key)
    for key in ("code", "net_power_kw", "cylinders", "capacity_cm3", "fuel_per_stroke_mm3")
}
