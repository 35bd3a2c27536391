"""UN Regulation No. 96, original version (1995)."""

from emissions.editions.edition import Edition
from emissions.editions.levels import IDLE, Cycle, Level, Limits, PowerBand, cycle_modes, limit_values
from emissions.editions.requirements import (
    Constants,
    FilterLoading,
    Formulas,
    Methods,
    ReferenceFuel,
    Rule,
    Tolerances,
    coefficients,
    fuel_rules,
    loadings,
    rule,
)
from emissions.formulas import air, gases, particulates, power
from emissions.language import gettext as _
from emissions.legal import Bounds, Legal

LIMITS = "R96 5.2.1"
ANNEX_4 = "R96 Annex 4, "
APPENDIX_1 = "R96 Annex 4, Appendix 1, "
APPENDIX_3 = "R96 Annex 4, Appendix 3, "
ANNEX_5 = "R96 Annex 5"
_VERIFICATION = "R96 Annex 4, Appendix 2, 1.6"

EIGHT_MODE = Cycle(
    "8-mode",
    _("8-mode cycle"),
    ANNEX_4 + "3.6.1",
    cycle_modes(
        ANNEX_4 + "3.6.1",
        ("rated", 100, 0.15),
        ("rated", 75, 0.15),
        ("rated", 50, 0.15),
        ("rated", 10, 0.1),
        ("intermediate", 100, 0.1),
        ("intermediate", 75, 0.1),
        ("intermediate", 50, 0.1),
        (IDLE, 0, 0.15),
    ),
)


def separate_limits(name: str | None, band: PowerBand, co: float, hc: float, nox: float, pt: float) -> Level:
    values = limit_values(LIMITS, {"CO": co, "HC": hc, "NOx": nox, "PT": pt})
    return Level(name, (Limits(values),), band)


def tolerances(atmospheric_factor: Bounds, sequence: str, sampling: str) -> Tolerances:
    """Those of the original. The 02 series renumbers the paragraphs on the test sequence and on sampling."""
    return Tolerances(
        atmospheric_factor=atmospheric_factor,
        speed_rpm=Legal(3, sequence),
        speed_pct_of_rated=Legal(1, sequence),
        idle_speed_as_declared=True,
        torque_pct=Legal(2, sequence),
        torque_is_averaged=True,
        mode_length_s=Legal(600, sequence),
        idle_length_s=Legal(600, sequence),
        averaging_s=Legal(60, APPENDIX_3 + "1.1"),
        sampling_s=Legal(20, sampling),
        long_sampling_s=Legal(60, sampling),
        effective_weight=Legal(0.005, APPENDIX_3 + "1.4.6"),
        idle_effective_weight=Legal(0.005, APPENDIX_3 + "1.4.6"),
        dilution_ratio=Legal(4, ANNEX_4 + "3.4"),
        sample_proportion_pct=Legal(5, ANNEX_4 + "3.4"),
        steady_sample_filters=("single", "multiple"),
        low_range_pct=Legal(15, APPENDIX_1 + "1.4.1"),
        filter_temp_k=Legal(325, ANNEX_4 + "3.4"),
        background_co2_ppm=Legal(100, ANNEX_4 + "3.4"),
        background_nox_ppm=Legal(5, ANNEX_4 + "3.4"),
        unfiltered_backgrounds=Legal(3, ANNEX_4 + "3.4"),
        fuel_temp_k=Bounds(306, 316, ANNEX_4 + "2.7"),
        drift_pct=Legal(2, ANNEX_4 + "3.7"),
        span_gas_pct=Bounds(80, None, _VERIFICATION),
        verification_pct=Legal(4, _VERIFICATION),
        auxiliaries_pct=Legal(3, "R96 Annex 1A, 5.4"),
        equivalence_pct=Legal(5, "R96 5.2"),
        equivalence_cycles=Legal(7, "R96 5.2"),
    )


def conditioning(least_after_h: float) -> tuple[Rule, ...]:
    return (
        rule("weighing.conditioning_before_h", 1, None, ANNEX_4 + "3.1"),
        rule("weighing.out_of_chamber_h", None, 8, ANNEX_4 + "3.1"),
        rule("weighing.conditioning_after_h", least_after_h, 80, APPENDIX_3 + "1.2"),
    )


def _at_declared_limit(field: str, declared: str, paragraph: str) -> Rule:
    # The text says "at the upper limit" and gives no tolerance, so a miss by more than the
    # gauge's own 5 % (Appendix 1, 1.3) is pointed out and decides nothing.
    return rule(field, 95, 105, ANNEX_4 + paragraph, per_cent_of=declared, advisory=True)


def raw_gas_probe(clause: str) -> tuple[Rule, ...]:
    """R49 words this alike. The distances hold "as far as applicable"."""
    distance, diameter = "sampling_system.probe_to_exit_m", "sampling_system.pipe_diameter_m"
    return (
        rule("sampling_system.probe_temp_k", 343, None, clause, when="raw_gases"),
        rule(distance, 0.5, None, clause, when="raw_gases", advisory=True),
        rule(distance, 300, None, clause, per_cent_of=diameter, when="raw_gases", advisory=True),
    )


_CHAMBER = APPENDIX_1 + "1.5.2.1"
_BALANCE = APPENDIX_1 + "1.5.2.3"
_RULES = {
    "restrictions": (
        _at_declared_limit("installation.intake_restriction_kpa", "engine.max_intake_restriction_kpa", "2.3"),
        _at_declared_limit("installation.back_pressure_kpa", "engine.max_back_pressure_kpa", "2.4"),
        rule("installation.lubricant", None, None, ANNEX_4 + "2.6"),
    ),
    "charge_air": (
        rule("installation.charge_air_temp_k", None, None, ANNEX_4 + "2.2.3"),
        rule("installation.cooling_medium_temp_k", None, None, ANNEX_4 + "2.2.3"),
    ),
    "sampling_system": (
        rule("sampling_system.hfid_temp_k", 453, 473, APPENDIX_1 + "1.4.3.4"),
        rule("sampling_system.nox_converter_temp_k", 333, None, APPENDIX_1 + "1.4.3.5", when="wet_nox"),
        *raw_gas_probe(APPENDIX_1 + "1.4.4"),
        rule("sampling_system.dilution_air_temp_k", None, 325, APPENDIX_1 + "1.5"),
    ),
    "filter_conditioning": conditioning(least_after_h=2),
    "sample_filter": (
        rule("sample_filter.efficiency_pct", 95, None, APPENDIX_1 + "1.5.1.1"),
        rule("sample_filter.diameter_mm", 47, None, APPENDIX_1 + "1.5.1.2"),
        rule("sample_filter.stain_diameter_mm", 37, None, APPENDIX_1 + "1.5.1.2"),
        rule("sample_filter.backup_distance_mm", None, 100, APPENDIX_1 + "1.5.1.3"),
        rule("sample_filter.face_velocity_cm_s", 35, 80, APPENDIX_1 + "1.5.1.4"),
        rule("sample_filter.pressure_drop_rise_kpa", None, 25, APPENDIX_1 + "1.5.1.4"),
    ),
    "weighing_chamber": (
        rule("weighing.chamber_temp_k", 292, 298, _CHAMBER),
        rule("weighing.chamber_dew_point_k", 279.5, 285.5, _CHAMBER),
        rule("weighing.chamber_rel_humidity_pct", 37, 53, _CHAMBER),
    ),
    "reference_filters": (
        rule("weighing.reference_filters", 2, None, APPENDIX_1 + "1.5.2.2"),
        rule("weighing.reference_delay_h", None, 4, APPENDIX_1 + "1.5.2.2"),
    ),
    "balance": (
        rule("weighing.balance_precision_ug", None, 20, _BALANCE, when="large_filter"),
        rule("weighing.balance_resolution_ug", None, 10, _BALANCE, when="large_filter"),
        rule("weighing.balance_precision_ug", None, 2, _BALANCE, when="small_filter"),
        rule("weighing.balance_resolution_ug", None, 1, _BALANCE, when="small_filter"),
    ),
}

CETANE = Rule("fuel.cetane", Bounds(45, 50, ANNEX_5), Bounds(None, 50, ANNEX_5 + ", Note 7"))
OTHER_FUEL_PROPERTIES = fuel_rules(
    ANNEX_5,
    distillation_95_c=(None, 370),
    viscosity_mm2_s=(2.5, 3.5),
    flash_point_c=(55, None),
    cfpp_c=(None, 5),
    copper_corrosion=(None, 1),
    carbon_residue_pct=(None, 0.3),
    ash_pct=(None, 0.01),
    water_pct=(None, 0.05),
    # Printed as a minimum, which the other two reference fuels show to be a misprint.
    neutralisation_mg_koh_g=(None, 0.2),
    oxidation_mg_100ml=(None, 2.5),
)
_FUEL = ReferenceFuel(
    ANNEX_5,
    (
        CETANE,
        rule("fuel.density_kg_m3", 835, 845, ANNEX_5),
        Rule("fuel.sulphur_pct", Bounds(0.1, 0.2, ANNEX_5), Bounds(0.1, None, ANNEX_5 + ", Note 8")),
        *OTHER_FUEL_PROPERTIES,
    ),
    bans_additives=True,
)

_MASS = APPENDIX_3 + "1.3.4"
_VOLUMES = APPENDIX_1 + "1.2.2"

R96_00 = Edition(
    name="R96/00",
    calibration="emissions.calibration.schedules.r96:R96_00",
    title=_("UN Regulation No. 96, original version"),
    law="R96",
    series="00",
    supplement="00",
    cycles={"8-mode": EIGHT_MODE},
    levels=(
        separate_limits(None, PowerBand(130, None, LIMITS), 5, 1.3, 9.2, 0.54),
        separate_limits(None, PowerBand(75, 130, LIMITS), 5, 1.3, 9.2, 0.70),
        separate_limits(None, PowerBand(37, 75, LIMITS), 6.5, 1.3, 9.2, 0.85),
    ),
    methods=Methods(
        exhaust_flows=("air_fuel", "direct", "air_fuel_volume", "carbon_balance"),
        samplings=("raw", "dilute"),
        dry_to_wet={"fuel_air": "fuel_factor", "co2": "co2"},
        nox_corrections=("standard", "intercooler"),
        filters=("single", "multiple"),
        volume_dilutions=("full_flow", "isokinetic", "tracer"),
    ),
    formulas=Formulas(
        atmospheric={
            "natural": air.atmospheric_factor_unboosted,
            "mechanical": air.atmospheric_factor_unboosted,
            "turbo": air.atmospheric_factor_turbocharged,
        },
        intermediate_speed=power.intermediate_speed_nearest,
        counted_power=power.power_plus_auxiliaries,
        setting=power.setting_plus_auxiliaries,
        nox_a=gases.nox_humidity_coefficient,
        nox_b=gases.nox_temperature_coefficient,
        nox_factor=gases.nox_factor,
        particulate_humidity=particulates.particulate_humidity_factor,
        dilution_water_is_mixed=True,
    ),
    constants=Constants(
        by_mass=coefficients(_MASS, "u", NOx=0.001587, CO=0.000966, HC=0.000479, CO2=15.19),
        by_volume=coefficients(_MASS, "w", NOx=0.002053, CO=0.00125, HC=0.000619, CO2=19.64),
        carbon_balance=Legal(206.6, APPENDIX_3 + "1.4.2.3", _("Carbon balance constant")),
        stoichiometric={"diesel": Legal(13.4, _MASS, _("Stoichiometric factor"))},
        default_h_to_c=Legal(1.85, _MASS, _("Hydrogen-to-carbon ratio"), "α"),
        dry_volume_per_fuel=Legal(0.766, _VOLUMES, _("Dry volume lost to the fuel"), "", "m³/kg"),
        wet_volume_per_fuel=Legal(0.746, _VOLUMES, _("Wet volume added by the fuel"), "", "m³/kg"),
    ),
    tolerances=tolerances(Bounds(0.98, 1.02, ANNEX_4 + "2.2.2"), ANNEX_4 + "3.6.3", ANNEX_4 + "3.6.5"),
    loading=FilterLoading(
        loadings(APPENDIX_1 + "1.5.1.5", {37: 0.5, 60: 1.3, 80: 2.3, 100: 3.6}),
        reference_change_pct=Legal(5, APPENDIX_1 + "1.5.2.2"),
        reference_pair_change_pct=Legal(7.5, APPENDIX_1 + "1.5.2.2"),
        chamber_disturbance_min=Legal(30, APPENDIX_1 + "1.5.2.2"),
    ),
    rules=_RULES,
    fuels={1: _FUEL},
    paragraphs={
        "deterioration": "R96 Annex 4, Appendix 5, 1.1 and 1.1.1.3",
        "hc_plus_nox": LIMITS,
        "carbon_balance_flow": APPENDIX_1 + "1.2.3",
        "fuel_consumption": "R96 Annex 5, Note 9",
        "atmospheric_factor": ANNEX_4 + "2.2.1",
        "intermediate_speed": "R96 2.12",
        "dynamometer_setting": "R96 Annex 1A, 5.4",
        "reference_fuel": ANNEX_4 + "2.7",
        "calibration": APPENDIX_1 + "1.3",
        "analyser_range": APPENDIX_1 + "1.4.1",
        "analyser_performance": APPENDIX_1 + "1.4.1.2 to 1.4.1.5",
        "sampling_position": "R96 5.2.2; Annex 4, Appendix 1, 1.4.4",
        "exhaust_flow": _VOLUMES,
        "humidity": APPENDIX_3 + "1.3.2",
        "dry_to_wet": APPENDIX_3 + "1.3.2",
        "nox_humidity": APPENDIX_3 + "1.3.3",
        "dilution_factor": _MASS,
        "gas_background": _MASS,
        "gas_mass": _MASS,
        "specific_emission": APPENDIX_3 + "1.3.5",
        "filter_mass": APPENDIX_3 + "1.2",
        "secondary_air": APPENDIX_3 + "1.2",
        "dilution_ratio": ANNEX_4 + "3.4",
        "particulate_humidity": APPENDIX_3 + "1.4.1",
        "partial_flow": APPENDIX_3 + "1.4.2",
        "isokinetic": APPENDIX_3 + "1.4.2.1",
        "tracer": APPENDIX_3 + "1.4.2.2",
        "carbon_balance_dilution": APPENDIX_3 + "1.4.2.3",
        "flow_measurement": APPENDIX_3 + "1.4.2.4",
        "particulate_mass": APPENDIX_3 + "1.4.4",
        "specific_particulates": APPENDIX_3 + "1.4.5",
        "effective_weighting": APPENDIX_3 + "1.4.6",
    },
)
