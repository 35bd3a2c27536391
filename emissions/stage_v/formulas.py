"""Stage V's own equations, Regulation (EU) 2017/654. Each takes single values, or whole columns of a log."""

from emissions.editions.stage_v import VI, VII
from emissions.formulas import flow, power, results
from emissions.language import gettext as _
from emissions.trace import formula, variant
from emissions.transient.etc import formulas as etc

_RAW_WET = (_("Dry-to-wet factor"), "k_w,a", "", VII + "2.1.3")
_DILUTE_WET = (_("Dry-to-wet factor"), "k_w,e", "", VII + "2.2.2.1")
_EXHAUST = (_("Exhaust flow, wet"), "q_mew", "kg/h")
_LAMBDA = VII + "2.1.6.3"
_NUMBER = VII + "Appendix 5, "
_REGENERATION = VI + "6.6.2.3"
_CARBON_UNCONFIRMED = _("The equation for exhaust flow by carbon balance (2017/654 Annex VII, 7-20 and 7-21)")


@formula(_("{}, corrected for drift"), "{}_cor", "ppm", VII + "2.6")
def drift_corrected(
    reading: float, span_gas: float, zero_before: float, zero_after: float, span_before: float, span_after: float
) -> float:
    """A reading without the analyser's drift, Annex VII, 2.6, equation (7-76).

    >>> round(drift_corrected(435.5, 1800.0, 0.6, -5.2, 1800.5, 1695.8), 1)
    450.2
    """
    return span_gas * (2 * reading - (zero_before + zero_after)) / (span_before + span_after - zero_before - zero_after)


GROSS, TARE = _("gross"), _("tare")
auxiliary_power = variant(power.shaft_power, label=_("Power of the auxiliaries"), symbol="P_AUX", topic=VI + "6.3.5")
weighted_particle_flow = variant(
    results.weighted_mass_flow, label=_("Weighted particle flow"), symbol="N_w", unit="1/h"
)
_FLOW, _PARTICULATES = VII + "2.2.4", VII + "2.3.1"
venturi_mass = variant(etc.venturi_mass, symbol="m_CVS", topic=_FLOW + ".2")
_DRAWN = VI + "Appendix 1, 1.2"
drawn_mass, drawn_share = variant(etc.drawn_mass, topic=_DRAWN), variant(etc.drawn_share, topic=_DRAWN)
mass_with_samples = variant(etc.mass_with_samples, symbol="m_ed", topic=_DRAWN)
gas_mass, nox_mass = variant(etc.gas_mass, topic="gas_mass"), variant(etc.nox_mass, topic="gas_mass")
specific_emission = variant(etc.specific_gas, topic=VII + "2.4.1.1")
particulate_mass = variant(etc.particulate_mass, topic=_PARTICULATES)
particulate_mass_less_background = variant(etc.particulate_mass_less_background, topic=_PARTICULATES)
drift_corrected_pct = variant(drift_corrected, unit="%")
carbon_factor = variant(flow.carbon_factor, unconfirmed=_CARBON_UNCONFIRMED)
fuel_carbon_pct = variant(flow.fuel_carbon_pct, topic=VII + "3.3.3.1")


@formula(*_EXHAUST, VII + "2.1.6.4", positive=True, unconfirmed=_CARBON_UNCONFIRMED)
def exhaust_by_carbon_balance(fuel_kg_h: float, carbon_pct: float, factor: float, humidity_g_kg: float) -> float:
    """The exhaust that carries the fuel's carbon at the measured concentrations, Annex VII, 2.1.6.4, (7-20)."""
    divisor = (1.0828 * carbon_pct - 0.055586 * (100 - carbon_pct) * factor) * factor
    return fuel_kg_h * (1.4 * carbon_pct**2 / divisor * (1 + humidity_g_kg / 1000) + 1)


@formula(_("Stoichiometric air-to-fuel ratio"), "A/F_st", "", _LAMBDA)
def stoichiometric_air(h_to_c: float) -> float:
    """The air that just burns a kilogram of fuel, Annex VII, 2.1.6.3, (7-18)."""
    return 138.0 * (1 + h_to_c / 4) / (12.011 + 1.00794 * h_to_c)


@formula(_("Excess air ratio"), "λ", "", _LAMBDA, positive=True)
def excess_air(h_to_c: float, co2_pct: float, co_ppm: float, hc_ppm: float) -> float:
    """The air over the stoichiometric air, from dry CO₂ and CO and wet HC, Annex VII, 2.1.6.3, (7-19)."""
    co, hc = co_ppm / 10000, hc_ppm / 10000
    water = h_to_c / 4 * (co2_pct + co) * (3.5 * co2_pct - 2 * co) / (3.5 * co2_pct + co)
    return (100 - co / 2 - hc + water) / (4.764 * (1 + h_to_c / 4) * (co2_pct + co + hc))


@formula(_("Fuel flow"), "q_mf", "kg/h", _LAMBDA)
def fuel_of_excess_air(air_kg_h: float, stoichiometric: float, excess: float) -> float:
    """The fuel that the measured air burns at that ratio, Annex VII, 2.1.6.3, (7-17)."""
    return air_kg_h / (stoichiometric * excess)


@formula(_("Water in air of that humidity"), "k_w1", "", VII + "2.1.3")
def water_share(humidity_g_kg: float) -> float:
    """The water's share of humid air by volume, Annex VII, 2.1.3, (7-8)."""
    return 1.608 * humidity_g_kg / (1000 + 1.608 * humidity_g_kg)


@formula(*_RAW_WET, positive=True)
def raw_wet_factor(humidity_g_kg: float, carbon_pct: float, fuel_air: float) -> float:
    """From fuel over dry air; the fuel's hydrogen is what is not carbon. Annex VII, 2.1.3, (7-4) to (7-6)."""
    water = 1.2442 * humidity_g_kg + 111.19 * (100 - carbon_pct) * fuel_air
    return 1.008 * (1 - water / (773.4 + 1.2442 * humidity_g_kg + 55.594 * (100 - carbon_pct) * fuel_air))


@formula(*_RAW_WET, positive=True)
def raw_wet_factor_of_co2(h_to_c: float, co2_pct: float, co_ppm: float, water: float) -> float:
    """From dry CO₂ and CO, Annex VII, 2.1.3, (7-7)."""
    return 1.008 * (1 / (1 + 0.005 * h_to_c * (co2_pct + co_ppm / 10000)) - water)


@formula(_("Humidity of the diluted exhaust's air"), "H_mix", "g/kg", VII + "2.2.2.1")
def mixed_humidity(dilution_g_kg: float, intake_g_kg: float, dilution: float) -> float:
    """That of dilution air and intake air together, Annex VII, 2.2.2.1, (7-27)."""
    return dilution_g_kg * (1 - 1 / dilution) + intake_g_kg / dilution


@formula(*_DILUTE_WET, positive=True)
def dilute_wet_factor_of_wet_co2(h_to_c: float, co2_pct: float, water: float) -> float:
    """For diluted exhaust whose CO₂ was read wet, Annex VII, 2.2.2.1, (7-25)."""
    return 1.008 * (1 - h_to_c * co2_pct / 200 - water)


@formula(*_DILUTE_WET, positive=True)
def dilute_wet_factor_of_dry_co2(h_to_c: float, co2_pct: float, water: float) -> float:
    """For diluted exhaust whose CO₂ was read dry, Annex VII, 2.2.2.1, (7-26)."""
    return 1.008 * (1 - water) / (1 + h_to_c * co2_pct / 200)


@formula(_("Dry-to-wet factor of the dilution air"), "k_w,d", "", VII + "2.2.2.3")
def dilution_air_wet_factor(water: float) -> float:
    """For the background readings, Annex VII, 2.2.2.3, (7-31)."""
    return 1.008 * (1 - water)


@formula(
    _("NOx humidity factor"),
    "k_h",
    "",
    VII + "2.1.4",
    unconfirmed=_("The coefficient 0.015698 of the NOx humidity factor (2017/654 Annex VII, 7-9)"),
)
def nox_factor(humidity_g_kg: float) -> float:
    """Corrects a diesel engine's NOx for the intake air's humidity, Annex VII, 2.1.4, (7-9)."""
    return 0.015698 * humidity_g_kg + 0.832


@formula(_("Diluted exhaust through the pump"), "m_CVS", "kg", VII + "2.2.4.1", positive=True)
def pump_mass(v0_m3: float, revolutions: float, baro_kpa: float, depression_kpa: float, temp_k: float) -> float:
    """The diluted exhaust that a displacement pump moved, Annex VII, 2.2.4.1, (7-35)."""
    return 1.293 * v0_m3 * revolutions * (baro_kpa - depression_kpa) * 273.15 / (101.325 * temp_k)


@formula(_("Particles in the exhaust"), "N", "", _NUMBER + "1")
def particle_count(diluted_kg: float, per_cm3: float, calibration: float, reduction: float) -> float:
    """The particles in a mass of diluted exhaust, Annex VII, Appendix 5, 1, (7-167) to (7-174)."""
    return diluted_kg / 1.293 * 1e6 * per_cm3 * calibration * reduction


particle_flow = variant(particle_count, label=_("Particle flow"), unit="1/h")


@formula(_("Sample ratio"), "r_s", "", VII + "2.3.1.1.1", positive=True)
def sample_ratio(exhaust_sample_kg: float, exhaust_kg: float, filter_sample_kg: float, tunnel_kg: float) -> float:
    """The share of the exhaust that passed the filter, Annex VII, 2.3.1.1.1, (7-43)."""
    return exhaust_sample_kg / exhaust_kg * filter_sample_kg / tunnel_kg


@formula(_("Particulate mass"), "m_PM", "g", VII + "2.3.1.1.1")
def particulates_by_sample_ratio(filter_mg: float, ratio: float) -> float:
    """The particulates of the whole exhaust, Annex VII, 2.3.1.1.1, (7-42)."""
    return filter_mg / (1000 * ratio)


@formula(_("Specific {} emission"), "e_{}", "g/kWh", VII + "2.4.1.1")
def weighted_over_runs(
    cold_weight: float, cold: float, hot_weight: float, hot: float, cold_kwh: float, hot_kwh: float
) -> float:
    """The cold and the hot run as one result, Annex VII, 2.4.1.1, (7-62).

    >>> round(weighted_over_runs(0.1428, 70.125, 0.8572, 64.975, 25.783, 25.783), 4)
    2.5486
    """
    return (cold_weight * cold + hot_weight * hot) / (cold_weight * cold_kwh + hot_weight * hot_kwh)


@formula(_("Mean ammonia"), "c_NH3", "ppm", VII + "Appendix 6")
def weighted_ammonia(values: list[float], weights: list[float]) -> float:
    """The mean of the modes or of the two runs, Annex VII, Appendix 6."""
    return sum(value * weight for value, weight in zip(values, weights, strict=True))


@formula(_("Mean {} with regeneration"), "e_w,{}", "g/kWh", _REGENERATION)
def mean_with_regeneration(without: float, tests_without: float, during: float, tests_with: float) -> float:
    """The mean over the tests between two regenerations and those with one, Annex VI, 6.6.2.3, (6-9).

    >>> round(mean_with_regeneration(0.11, 9, 0.50, 1), 2)
    0.15
    """
    return (tests_without * without + tests_with * during) / (tests_without + tests_with)


@formula(_("Regeneration factor for {}"), "k_r,{}", "g/kWh", _REGENERATION)
def additive_regeneration_factor(mean: float, of_such_tests: float) -> float:
    """Upward from tests without regeneration, downward from those with it. Annex VI, 6.6.2.3, (6-12), (6-13)."""
    return mean - of_such_tests


@formula(_("Regeneration factor for {}"), "k_r,{}", "", _REGENERATION)
def multiplicative_regeneration_factor(mean: float, of_such_tests: float) -> float:
    """Upward from tests without regeneration, downward from those with it. Annex VI, 6.6.2.3, (6-10), (6-11)."""
    return mean / of_such_tests


@formula(_("{} with its regeneration factor"), "{}_r", "g/kWh", VII + "2.4.3")
def with_additive_regeneration(value: float, factor: float) -> float:
    """A result adjusted for infrequent regeneration, Annex VII, 2.4.3."""
    return value + factor


@formula(_("{} with its regeneration factor"), "{}_r", "g/kWh", VII + "2.4.3")
def with_multiplicative_regeneration(value: float, factor: float) -> float:
    """A result adjusted for infrequent regeneration, Annex VII, 2.4.3."""
    return value * factor


@formula(_("Change of {} by the drift correction"), "Δ{}", "%", "")
def drift_change(corrected: float, uncorrected: float, limit: float) -> float:
    """In per cent of the uncorrected result or of the limit, whichever is greater. Annex VI, 8.2.2.2."""
    return 100 * abs(corrected - uncorrected) / max(abs(uncorrected), limit)


@formula(_("Maximum test speed, by n_lo and n_hi"), "MTS", "min⁻¹", VI + "5.2.5.1.1")
def max_speed_of_range(low_rpm: float, high_rpm: float) -> float:
    """Annex VI, 5.2.5.1.1(a), (6-1)."""
    return low_rpm + 0.95 * (high_rpm - low_rpm)


@formula(_("Maximum test speed, by the no-load speed"), "MTS", "min⁻¹", VI + "5.2.5.1.3")
def max_speed_of_no_load(no_load_rpm: float, idle_rpm: float) -> float:
    """Annex VI, 5.2.5.1.3, (6-4).

    >>> round(max_speed_of_no_load(2200, 800))
    2133
    """
    return (no_load_rpm - idle_rpm) / 1.05 + idle_rpm


@formula(_("Maximum test speed, reduced"), "MTS_red", "min⁻¹", VI + "5.2.5.1.3(a)")
def reduced_speed(speed_rpm: float, reduction_pct: float) -> float:
    """Lowered so that the engine can follow the cycle's highest speeds, Annex VI, 5.2.5.1.3(a)."""
    return speed_rpm * (1 - reduction_pct / 100)


@formula(_("Intermediate speed"), "n_int", "min⁻¹", VI + "5.2.5.4")
def intermediate_speed(torque_speed_rpm: float, test_speed_rpm: float) -> float:
    """The speed of maximum torque, held to 60 to 75 % of the 100 % speed. Annex VI, 5.2.5.4."""
    return min(max(torque_speed_rpm, 0.6 * test_speed_rpm), 0.75 * test_speed_rpm)


@formula(_("Governed speed at this load"), "n_set", "min⁻¹", VI + "5.2.5.6")
def governed_speed(no_load_rpm: float, rated_rpm: float, load_pct: float) -> float:
    """A constant-speed engine slows linearly from no load to full load, Annex VI, 5.2.5.6."""
    return no_load_rpm + (rated_rpm - no_load_rpm) * load_pct / 100


@formula(_("Dynamometer setting"), "S", "N·m", VI + "7.7.1.3")
def constant_speed_setting(rated_nm: float, load_pct: float, aux_nm: float) -> float:
    """The load's share of the rated net torque, less what the auxiliaries take. Annex VI, 7.7.1.3, (6-14)."""
    return rated_nm * load_pct / 100 - aux_nm
