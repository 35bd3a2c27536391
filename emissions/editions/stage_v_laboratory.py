"""Stage V's laboratory conditions and its reference fuel: Regulation (EU) 2017/654, Annexes VI and IX."""

from emissions.editions.requirements import ReferenceFuel, Rule, fuel_rules, rule

_VI = "2017/654 Annex VI, "
_FUEL_TABLE = "2017/654 Annex IX, 1.1"

# Each group is one check.
RULES: dict[str, tuple[Rule, ...]] = {
    "restrictions": (
        rule("installation.intake_restriction_kpa", -0.3, 0.3, _VI + "6.4.2", less="engine.max_intake_restriction_kpa"),
        rule("installation.back_pressure_kpa", 80, 100, _VI + "6.5", per_cent_of="engine.max_back_pressure_kpa"),
    ),
    "charge_air": (
        rule("installation.charge_air_temp_k", -5, 5, _VI + "6.2", less="engine.charge_air_temp_k"),
        rule("installation.cooling_medium_temp_k", 293, None, _VI + "6.2"),
    ),
}

FUEL = ReferenceFuel(
    _FUEL_TABLE,
    fuel_rules(_FUEL_TABLE, cetane=(45, 56), density_kg_m3=(833, 865), sulphur_pct=(None, 0.001)),
    approval_only=True,
)
