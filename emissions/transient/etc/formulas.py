"""The ETC's formulas, R49 Annex 4, 6.2 and 7.6 to 7.9."""

from collections.abc import Sequence

from emissions.editions.r49_transient import ANNEX_4
from emissions.formulas import particulates
from emissions.formulas.gases import REFERENCE_HUMIDITY_G_KG
from emissions.formulas.results import weighted_over_cycles
from emissions.language import gettext as _
from emissions.trace import formula, variant

_FLOW, _GAS, _FILTER, _NUMBER = (ANNEX_4 + paragraph for paragraph in ("7.7.1", "7.7.3.1", "7.8.1", "7.9.1"))
_METERED = (_("Diluted exhaust through the flow meter"), "M_CVS", "kg", _FLOW)
_NMHC = (_("Non-methane hydrocarbons{}"), "NMHC", "ppm C1", _GAS)
_PT_MASS = (_("Particulate mass over the cycle"), "PT_mass", "g", _FILTER)


@formula(_("Reference speed"), "n_ref", "min⁻¹", ANNEX_4 + "6.2.1")
def reference_speed(n_lo_rpm: float, n_hi_rpm: float) -> float:
    """The speed that 100 % stands for in the schedule, R49 Annex 4, 6.2.1.

    >>> reference_speed(1000, 2000)
    1950.0
    """
    return n_lo_rpm + 0.95 * (n_hi_rpm - n_lo_rpm)


@formula(_("Rise of CO in the last run-in cycle"), "ΔCO", "%", ANNEX_4 + "7.2")
def run_in_rise(before_g_kwh: float, last_g_kwh: float) -> float:
    """By how many per cent CO rose over the run-in cycle before, R49 Annex 4, 7.2."""
    return 100 * (last_g_kwh / before_g_kwh - 1)


@formula(*_METERED, positive=True)
def pump_mass(v0_m3: float, revolutions: float, baro_kpa: float, depression_kpa: float, temp_k: float) -> float:
    """The diluted exhaust that a displacement pump moved, R49 Annex 4, 7.7.1.

    >>> round(pump_mass(0.1776, 23073, 98.0, 2.3, 322.5), 1)
    4237.2
    """
    return 1.293 * v0_m3 * revolutions * (baro_kpa - depression_kpa) * 273 / (101.3 * temp_k)


@formula(*_METERED, positive=True)
def venturi_mass(duration_s: float, kv: float, pressure_kpa: float, temp_k: float) -> float:
    """The diluted exhaust that passed a critical flow venturi, R49 Annex 4, 7.7.1."""
    mass: float = 1.293 * duration_s * kv * pressure_kpa / temp_k**0.5
    return mass


@formula(_("Samples drawn from the tunnel"), "M_drawn", "kg", _FLOW)
def drawn_mass(samples_kg: Sequence[float]) -> float:
    """All samples taken ahead of the flow meter, R49 Annex 4, 7.7.1."""
    return sum(samples_kg)


@formula(_("Share of the samples in the tunnel's flow"), "s_drawn", "%", _FLOW)
def drawn_share(drawn_kg: float, metered_kg: float) -> float:
    """The samples in per cent of the metered mass, R49 Annex 4, 7.7.1."""
    return 100 * drawn_kg / metered_kg


@formula(_("Diluted exhaust over the cycle"), "M_TOTW", "kg", _FLOW)
def mass_with_samples(metered_kg: float, drawn_kg: float) -> float:
    """The metered mass with the samples added back, R49 Annex 4, 7.7.1."""
    return metered_kg + drawn_kg


@formula(_("NOx humidity factor"), "K_H,D", "", ANNEX_4 + "7.7.2", positive=True)
def nox_factor_diesel(humidity_g_kg: float) -> float:
    """The humidity correction of a diesel engine's NOx, R49 Annex 4, 7.7.2.

    >>> round(nox_factor_diesel(12.8), 4)
    1.0395
    """
    return 1 / (1 - 0.0182 * (humidity_g_kg - REFERENCE_HUMIDITY_G_KG))


@formula(_("NOx humidity factor"), "K_H,G", "", ANNEX_4 + "7.7.2", positive=True)
def nox_factor_gas_engine(humidity_g_kg: float) -> float:
    """The humidity correction of a gas engine's NOx, R49 Annex 4, 7.7.2."""
    return 1 / (1 - 0.0329 * (humidity_g_kg - REFERENCE_HUMIDITY_G_KG))


@formula(*_NMHC)
def nmhc_by_difference(hc_ppm: float, ch4_ppm: float) -> float:
    """Hydrocarbons less the methane from a gas chromatograph, R49 Annex 4, 7.7.3.1."""
    return hc_ppm - ch4_ppm


@formula(*_NMHC)
def nmhc_by_cutter(bypassing_ppm: float, through_ppm: float, methane: float, ethane: float) -> float:
    """NMHC from a non-methane cutter, R49 Annex 4, 7.7.3.1. The scan's "CE_C" is the ethane efficiency.

    >>> round(nmhc_by_cutter(27.0, 18.0, 0.04, 0.98), 1)
    8.4
    """
    return (bypassing_ppm * (1 - methane) - through_ppm) / (ethane - methane)


@formula(_("{} mass over the cycle"), "{}_mass", "g", _GAS)
def gas_mass(coefficient: float, concentration_ppm: float, diluted_kg: float) -> float:
    """A gas's mass from its mean concentration in the tunnel, R49 Annex 4, 7.7.3.1."""
    return coefficient * concentration_ppm * diluted_kg


@formula(_("NOx mass over the cycle"), "NOx_mass", "g", _GAS)
def nox_mass(coefficient: float, concentration_ppm: float, factor: float, diluted_kg: float) -> float:
    """The mass of NOx, corrected for humidity, R49 Annex 4, 7.7.3.1."""
    return coefficient * concentration_ppm * factor * diluted_kg


@formula(_("Specific {} emission"), "{}", "g/kWh", ANNEX_4 + "7.7.4")
def specific_gas(mass_g: float, work_kwh: float) -> float:
    """A gas's mass over the actual work, R49 Annex 4, 7.7.4."""
    return mass_g / work_kwh


@formula(_("Sample of diluted exhaust for the filter"), "M_SAM", "kg", _NUMBER, positive=True)
def sample_of_split_flow(through_filter_kg: float, sample_kg: float, total_kg: float) -> float:
    """The filter's sample where it shares its flow, and so its secondary air, with the counter, R49 Annex 4, 7.9.1."""
    return through_filter_kg * sample_kg / total_kg


@formula(*_PT_MASS)
def particulate_mass(filter_mg: float, sample_kg: float, diluted_kg: float) -> float:
    """The filter's gain scaled up to the whole tunnel, R49 Annex 4, 7.8.1."""
    return filter_mg / sample_kg * diluted_kg / 1000


@formula(*_PT_MASS)
def particulate_mass_less_background(
    filter_mg: float, sample_kg: float, background: float, dilution: float, diluted_kg: float
) -> float:
    """The particulate mass less the dilution air's, R49 Annex 4, 7.8.1."""
    return (filter_mg / sample_kg - background * (1 - 1 / dilution)) * diluted_kg / 1000


@formula(_("Specific PT emission"), "PT", "g/kWh", ANNEX_4 + "7.8.2")
def specific_particulates(mass_g: float, work_kwh: float) -> float:
    """The particulate mass over the actual work, R49 Annex 4, 7.8.2."""
    return mass_g / work_kwh


@formula(_("Dilution ahead of the counter"), "DF_3", "", _NUMBER)
def counter_dilution(first: float, second: float) -> float:
    """The dilution by both diluters, R49 Annex 4, 7.9.1."""
    return first * second


@formula(_("Double diluted exhaust taken for the counter"), "M_PSAM", "kg", _NUMBER)
def split_mass(counter_kg: float, dilution: float) -> float:
    """What the counter took from the shared flow, before its own dilution, R49 Annex 4, 7.9.1."""
    return counter_kg / dilution


@formula(_("Share of the flow taken for the counter"), "s_PSAM", "%", _NUMBER)
def split_share(taken_kg: float, balance_kg: float) -> float:
    """The counter's part in per cent of the shared flow, R49 Annex 4, 7.9.1."""
    return 100 * taken_kg / (balance_kg + taken_kg)


@formula(_("Double diluted exhaust"), "M_TOT", "kg", _NUMBER)
def total_of_split_flow(balance_kg: float, taken_kg: float) -> float:
    """The controller's reading with the counter's part added back, R49 Annex 4, 7.9.1."""
    return balance_kg + taken_kg


@formula(_("Particle concentration, less background"), "PC_c", "cm⁻³", ANNEX_4 + "7.3.5.3")
def particles_less_background(measured: float, background: float, dilution: float) -> float:
    """The count less the dilution air's. R49 Annex 4, 7.3.5.3 gives no formula; this is that of the gases."""
    return measured - background * (1 - 1 / dilution)


@formula(_("Particles in the sample"), "N_p", "", _NUMBER)
def particles_sampled(per_cm3: float, density_kg_m3: float, dilution: float, total_kg: float) -> float:
    """The particles in the double diluted sample, R49 Annex 4, 7.9.1."""
    return per_cm3 * 1000000 / density_kg_m3 * dilution * total_kg


@formula(_("Particles over the cycle"), "PN_test", "", _NUMBER)
def particle_number(sampled: float, sample_kg: float, diluted_kg: float) -> float:
    """The sample's particles scaled up to the whole tunnel, R49 Annex 4, 7.9.1."""
    return sampled / sample_kg * diluted_kg


@formula(_("Specific particle number"), "PN", "1/kWh", ANNEX_4 + "7.9.2")
def specific_particles(number: float, work_kwh: float) -> float:
    """The particle number over the actual work, R49 Annex 4, 7.9.2."""
    return number / work_kwh


net_mass = variant(particulates.net_mass, topic=_FILTER)
mean_background = variant(particulates.mean_background, topic=_FILTER)
sample_less_secondary_air = variant(
    particulates.sample_less_secondary_air, label=_("Sample of diluted exhaust for {}"), symbol="M_SAM", topic=_FILTER
)
mass_over_cycles = variant(weighted_over_cycles, topic=ANNEX_4 + "7.10")
number_over_cycles = variant(mass_over_cycles, unit="1/kWh")
