"""Stage V's laboratory conditions and its reference fuel: Regulation (EU) 2017/654, Annexes VI and IX."""

from typing import NamedTuple

from emissions.editions.requirements import ReferenceFuel, Rule, fuel_rules, rule
from emissions.legal import Bounds, Legal

_VI = "2017/654 Annex VI, "
_FUEL_TABLE = "2017/654 Annex IX, 1.1"


class Laboratory(NamedTuple):
    """The thresholds that decide which rule applies, or that rest on more than one field."""

    low_back_pressure_kpa: Legal = Legal(5, _VI + "6.5")
    heavy_filter_mg: Legal = Legal(0.4, _VI + "8.2.3.5")
    reference_change_mg: Legal = Legal(0.01, _VI + "8.1.13.1.4")
    reference_change_pct: Legal = Legal(10, _VI + "8.1.13.1.4")
    unfiltered_background_pct: Bounds = Bounds(None, 50, _VI + "9.2.1(c)")


LABORATORY = Laboratory()
_BACK_PRESSURE, _MOST_BACK_PRESSURE = "installation.back_pressure_kpa", "engine.max_back_pressure_kpa"
_EFFICIENCY, _VELOCITY = "sample_filter.efficiency_pct", "sample_filter.face_velocity_cm_s"

# Each group is one check. `emissions.stage_v.laboratory` finds the circumstances.
RULES: dict[str, tuple[Rule, ...]] = {
    "restrictions": (
        rule("installation.intake_restriction_kpa", -0.3, 0.3, _VI + "6.4.2", less="engine.max_intake_restriction_kpa"),
        rule(_BACK_PRESSURE, 80, 100, _VI + "6.5", per_cent_of=_MOST_BACK_PRESSURE, when="high_back_pressure"),
        rule(_BACK_PRESSURE, -1, 0, _VI + "6.5", less=_MOST_BACK_PRESSURE, when="low_back_pressure"),
        rule("installation.lubricant", None, None, _VI + "6.8"),
    ),
    "charge_air": (
        rule("installation.cooling_medium_temp_k", 293, None, _VI + "6.2(a)", when="cooled"),
        rule("installation.charge_air_temp_k", -5, 5, _VI + "6.2(b)", less="engine.charge_air_temp_k", when="cooled"),
        rule(
            "installation.charge_air_drop_kpa",
            None,
            100,
            _VI + "6.2(c)",
            per_cent_of="installation.max_charge_air_drop_kpa",
            when="limited_drop",
        ),
    ),
    "sampling_system": (
        rule("sampling_system.hfid_temp_k", 453, 475, _VI + "9.3.2.2(b)"),
        rule("sampling_system.dilution_air_temp_k", 293, 325, _VI + "9.2.2(d)", when="full_flow"),
        rule("sampling_system.dilution_air_temp_k", 293, 325, _VI + "9.2.3.2", when="partial_flow_only"),
        rule("sampling_system.residence_s", 0.5, 5, _VI + "9.2.2(i)", when="full_flow"),
        rule("sampling_system.residence_s", 0.5, 5, _VI + "9.2.3.2", when="partial_flow_only"),
        rule("sampling_system.secondary_residence_s", 0.5, None, _VI + "9.2.2(j)", when="secondary_air"),
        rule("sampling_system.tunnel_pressure_kpa", -1.2, 1.2, _VI + "9.2.2(b)", when="full_flow"),
        rule("sampling_system.reynolds_number", 4000, None, _VI + "9.2.2(e)", when="full_flow"),
        rule("sampling_system.ammonia_line_temp_k", 383, 464, _VI + "Appendix 4, 2", when="ammonia"),
    ),
    "sample_filter": (
        # A larger filter needs the approval authority's agreement.
        Rule("sample_filter.diameter_mm", Bounds(45.9, 47.1, _VI + "9.3.3.4.2"), Bounds(45.9, None, _VI + "9.3.3.4.2")),
        rule("sample_filter.stain_diameter_mm", 37, None, _VI + "9.3.3.4.2"),
        rule(_EFFICIENCY, 99.7, None, _VI + "9.3.3.4.1", when="a_light_filter"),
        rule(_EFFICIENCY, 98, None, _VI + "9.3.3.4.1", when="heavy_filters"),
        rule(_VELOCITY, 90, 100, _VI + "9.3.3.4.4", when="a_light_filter"),
        rule(_VELOCITY, None, 100, _VI + "9.3.3.4.4", when="heavy_filters"),
    ),
    "filter_conditioning": (
        rule("weighing.conditioning_before_h", 0.5, None, _VI + "8.2.3.5", when="light_filters"),
        rule("weighing.conditioning_before_h", 1, None, _VI + "8.2.3.5", when="a_heavy_filter"),
        rule("weighing.conditioning_after_h", 0.5, None, _VI + "8.2.4.5", when="light_filters"),
        rule("weighing.conditioning_after_h", 1, None, _VI + "8.2.4.5", when="a_heavy_filter"),
    ),
    "filter_weighing": (
        rule("weighing.chamber_temp_k", 294, 296, _VI + "9.3.4.3"),
        rule("weighing.chamber_dew_point_k", 281.5, 283.5, _VI + "9.3.4.3"),
        rule("weighing.chamber_rel_humidity_pct", 37, 53, _VI + "9.3.4.3"),
        rule("weighing.balance_resolution_ug", None, 0.5, _VI + "9.4.11"),
        rule("weighing.balance_span_h", None, 12, _VI + "8.1.13.1.1(b)"),
        rule("weighing.reference_filters", 2, None, _VI + "8.1.13.1.4"),
    ),
}

FUEL = ReferenceFuel(
    _FUEL_TABLE,
    fuel_rules(
        _FUEL_TABLE,
        cetane=(45, 56),
        density_kg_m3=(833, 865),
        distillation_50_c=(245, None),
        distillation_95_c=(345, 350),
        final_boiling_point_c=(None, 370),
        flash_point_c=(55, None),
        cfpp_c=(None, -5),
        viscosity_mm2_s=(2.3, 3.3),
        polycyclic_aromatics_pct=(2, 6),
        sulphur_pct=(None, 0.001),
        copper_corrosion=(None, 1),
        carbon_residue_pct=(None, 0.2),
        ash_pct=(None, 0.01),
        contamination_mg_kg=(None, 24),
        water_pct=(None, 0.02),
        neutralisation_mg_koh_g=(None, 0.1),
        oxidation_mg_100ml=(None, 2.5),
        lubricity_um=(None, 400),
        oxidation_110_h=(20, None),
        fame_pct=(None, 7),
    ),
    approval_only=True,
)
