"""The record of an ETC test."""

from typing import Annotated, Literal

from pydantic import Field

from emissions.record import Engine, Part
from emissions.record.fields import Text, amount, co2_pct, item, kelvin, net_mg, number, positive, ppm, speed
from emissions.transient.record import WORST_READING, TransientRecord

CurvePoint = Annotated[list[float], Field(min_length=2, max_length=2)]
MOTORING_WAYS = {
    "share": "−40 % of the full-load torque",
    "map": "From a motoring map",
    "line": "Linear from idle to reference speed",
}
_IN_THE_LOG = "Leave out when the log has this column."


class Motoring(Part):
    method: Literal["share", "map", "line"] = item("Torque at motoring points", MOTORING_WAYS, default="share")
    curve: list[CurvePoint] | None = item(
        "Motoring map", description="Speed in min⁻¹ and negative torque in N·m.", max_length=20_000
    )
    idle_nm: float | None = number("Motoring torque at idle speed", "N·m", lt=0, ge=-100_000)
    reference_nm: float | None = number("Motoring torque at reference speed", "N·m", lt=0, ge=-100_000)


class MappedEngine(Engine):
    full_load: list[CurvePoint] | None = item("Mapping curve", max_length=20_000)
    n_lo_rpm: float | None = speed("Declared low speed", "n_lo", description="From the curve when left out.")
    n_hi_rpm: float | None = speed("Declared high speed", "n_hi", description="From the curve when left out.")


class Cvs(Part):
    kind: Literal["pdp", "cfv", "compensated"] = item(
        "Dilution system",
        {
            "pdp": "Displacement pump with heat exchanger",
            "cfv": "Critical flow venturi with heat exchanger",
            "compensated": "Flow compensation",
        },
        required=True,
    )
    v0_m3_rev: float | None = positive("Pump volume per revolution", "m³", "V_0", le=100)
    revolutions: float | None = positive("Pump revolutions", "", "N_P")
    depression_kpa: float | None = number("Depression at the pump inlet", "kPa", "p_1", ge=-5, le=40)
    kv: float | None = positive("Venturi calibration coefficient", "", "K_v", le=1000)
    pressure_kpa: float | None = number("Pressure at the venturi inlet", "kPa", "p_A", ge=20, le=150)
    temp_k: float | None = kelvin("Mean inlet temperature", "T", le=900)
    duration_s: float | None = positive("Cycle time", "s", "t", le=10_000)
    temp_deviation_k: float | None = number("Greatest deviation from the mean inlet temperature", "K", ge=-500, le=500)
    gas_sample_kg: float | None = amount("Drawn off for the gas analysers", "kg", "M_GAS")
    sample_returned: bool = item("Samples are returned ahead of the flow meter", default=False)


class Averages(Part):
    co_ppm: float | None = ppm("CO", "CO_e", description=_IN_THE_LOG)
    co2_pct: float | None = co2_pct("CO₂", "CO2_e", description=_IN_THE_LOG)
    hc_ppm: float | None = ppm("HC", "HC_e", "ppm C1", description=_IN_THE_LOG)
    nox_ppm: float | None = ppm("NOx", "NOx_e", description=_IN_THE_LOG)
    ch4_ppm: float | None = ppm("CH₄", "CH4_e", description=_IN_THE_LOG)


class Background(Part):
    """In the dilution air, each on the basis on which its gas is measured."""

    co_ppm: float = ppm("Background CO", "CO_d", required=True)
    hc_ppm: float = ppm("Background HC", "HC_d", "ppm C1", required=True)
    nox_ppm: float = ppm("Background NOx", "NOx_d", required=True)
    ch4_ppm: float | None = ppm("Background CH₄", "CH4_d")


class Cutter(Part):
    hc_ppm: float | None = ppm("HC through the cutter", "HC_w/cutter", "ppm C1", description=_IN_THE_LOG)
    methane_efficiency: float = number("Methane efficiency", "", "CE_M", ge=-0.1, le=1, required=True)
    ethane_efficiency: float = number("Ethane efficiency", "", "CE_E", gt=0, le=1.1, required=True)


def _delay(signal: str) -> float | None:
    field: float | None = amount(f"Delay of the {signal} signal", "s", "t_d", le=600)
    return field


class Delays(Part):
    """How long after the tunnel's flow each analyser's signal reaches the log."""

    co: float | None = _delay("CO")
    co2: float | None = _delay("CO₂")
    hc: float | None = _delay("HC")
    nox: float | None = _delay("NOx")
    ch4: float | None = _delay("CH₄")
    cutter_hc: float | None = _delay("cutter HC")
    particles: float | None = _delay("particle counter")


class TunnelGas(Part):
    dry: list[Literal["CO", "CO2", "HC", "NOx", "CH4"]] = item("Gases measured dry", required=True, max_length=10)
    dilution_humidity_g_kg: float | None = amount(
        "Dilution air humidity", "g/kg", "H_d", le=100, description="That of the intake air when left out."
    )
    average: Averages | None = item("Bag or integrated concentrations")
    background: Background = item("Gas background", required=True)
    cutter: Cutter | None = item("Non-methane cutter")
    delays_s: Delays | None = item("Analyser delays")


class FilterBackground(Part):
    filter_mg: float = net_mg("Background particulate mass", "M_d", required=True)
    sample_kg: float = positive("Dilution air through the filter", "kg", "M_DIL", required=True)


class Particulates(Part):
    filter_mg: float | None = net_mg("Particulate mass", "M_f")
    tare_mg: float | None = positive("Filter tare", "mg", "m_tare", description="With the gross, for the net mass.")
    gross_mg: float | None = positive("Filter gross", "mg", "m_gross")
    sample_kg: float = positive("Mass through the filter", "kg", "M_TOT", required=True)
    secondary_air_kg: float | None = amount("Secondary dilution air", "kg", "M_SEC")
    filter_temp_k: float | None = kelvin("Highest filter temperature", le=900, description=_IN_THE_LOG)
    flow_deviation_pct: float | None = number(
        "Greatest deviation of the sample flow", "%", ge=-100, le=1000, description=_IN_THE_LOG
    )
    set_flow_kg_h: float | None = positive(
        "Set sample flow", "kg/h", description="Without secondary air; the logged mean when left out."
    )
    background: list[FilterBackground] | None = item("Particulate background", max_length=20)


class Particles(Part):
    mean_per_cm3: float | None = amount("Mean particle concentration", "cm⁻³", "PC", le=1e9, description=_IN_THE_LOG)
    dilution_1: float = number("First diluter's factor", "", "PNDR1", ge=1, le=100_000, required=True)
    dilution_2: float = number("Second diluter's factor", "", "PNDR2", ge=1, le=100_000, required=True)
    air_density_kg_m3: float = number("Air density at the counter", "kg/m³", "ρ", ge=0.3, le=2, required=True)
    sample_kg: float = positive("Double diluted exhaust, as the controller read it", "kg", "M_TOT", required=True)
    secondary_air_kg: float | None = amount("Secondary dilution air", "kg", "M_SEC")
    counter_kg: float | None = positive(
        "Mass sampled by the counter", "kg", "M_PC", description="Only where counter and filter share one flow."
    )
    background_per_cm3: float | None = amount(
        "Background particle concentration", "cm⁻³", "PC_d", le=1e9, description="Conformity tests only."
    )
    function_checked: bool | None = item("Counter, remover and leak checks passed before the test")


class RunConditions(Part):
    command_rate_hz: float | None = positive("Rate of the speed and torque commands", "Hz")
    integration_rate_hz: float | None = positive("Rate of the HC and NOx integration", "Hz", description=_IN_THE_LOG)
    response_time_s: float | None = amount("Longest analyser response time", "s")
    bag_analysis_min: float | None = amount("Time from the test to the bag analysis", "min")
    tunnel_temp_k: float | None = kelvin("Highest temperature in the primary tunnel", le=900)
    dilution_air_temp_k: float | None = kelvin("Dilution air temperature", description=WORST_READING)
    run_in_co_g_kwh: list[Annotated[float, Field(gt=0, le=1000)]] | None = number(
        "CO of each run-in cycle", "g/kWh", max_length=50, description="Gas engines only."
    )


def _repeated(pollutant: str, unit: str = "g/kWh", most: float = 1000) -> float | None:
    field: float | None = number(pollutant, unit, alias=pollutant, ge=-1, le=most)
    return field


class RepeatCycle(Part):
    """The result of a further cycle with the same engine."""

    name: Text = item("Test", required=True)
    weight: float = positive("Weight", "", "w", default=1.0)
    co: float | None = _repeated("CO")
    hc: float | None = _repeated("HC")
    nmhc: float | None = _repeated("NMHC")
    ch4: float | None = _repeated("CH4")
    nox: float | None = _repeated("NOx")
    pt: float | None = _repeated("PT")
    pn: float | None = _repeated("PN", "1/kWh", 1e20)


class Regeneration(Part):
    weight: float = positive("Weight of this cycle", "", "w", default=1.0)
    cycles: list[RepeatCycle] = item("Further cycles", required=True, min_length=1, max_length=100)


class EtcRecord(TransientRecord):
    engine: MappedEngine = item("Engine", required=True)
    work_kwh: float | None = positive("Actual cycle work", "kWh", "W_act", le=10_000, description="Without a log.")
    shift_s: float = number("Data shift", "s", "t_shift", ge=-3600, le=3600, default=0.0)
    point_deletions: bool = item("Delete the permitted points from the regressions", default=False)
    motoring: Motoring | None = item("Motoring points")
    cvs: Cvs = item("Full-flow dilution", required=True)
    gas: TunnelGas = item("Gaseous emissions", required=True)
    particulates: Particulates | None = item("Particulates")
    particles: Particles | None = item("Particle number")
    run: RunConditions | None = item("Conditions of the run")
    regeneration: Regeneration | None = item("Repeat cycles for a regenerating filter")
