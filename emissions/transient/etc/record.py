"""The record of an ETC test."""

from typing import Annotated, Literal

from pydantic import Field

from emissions.editions import get_edition
from emissions.editions.r49_transient import EtcRules
from emissions.language import gettext as _
from emissions.pollutants import unit_of
from emissions.record import Engine, Part
from emissions.record.fields import Text, amount, co2_pct, item, kelvin, net_mg, number, positive, ppm, speed
from emissions.transient.record import WORST_READING, Cvs, TransientRecord

CurvePoint = Annotated[list[float], Field(min_length=2, max_length=2)]
MOTORING_WAYS = {
    "share": _("−40 % of the full-load torque"),
    "map": _("From a motoring map"),
    "line": _("Linear from idle to reference speed"),
}
_IN_THE_LOG = _("Leave out when the log has this column.")


class Motoring(Part):
    method: Literal["share", "map", "line"] = item(_("Torque at motoring points"), MOTORING_WAYS, default="share")
    curve: list[CurvePoint] | None = item(
        _("Motoring map"), description=_("Speed in min⁻¹ and negative torque in N·m."), max_length=20_000
    )
    idle_nm: float | None = number(_("Motoring torque at idle speed"), "N·m", lt=0, ge=-100_000)
    reference_nm: float | None = number(_("Motoring torque at reference speed"), "N·m", lt=0, ge=-100_000)


class MappedEngine(Engine):
    full_load: list[CurvePoint] | None = item(_("Mapping curve"), max_length=20_000)
    n_lo_rpm: float | None = speed(_("Declared low speed"), "n_lo", description=_("From the curve when left out."))
    n_hi_rpm: float | None = speed(_("Declared high speed"), "n_hi", description=_("From the curve when left out."))


class Averages(Part):
    co_ppm: float | None = ppm("CO", "CO_e", description=_IN_THE_LOG)
    co2_pct: float | None = co2_pct("CO₂", "CO2_e", description=_IN_THE_LOG)
    hc_ppm: float | None = ppm("HC", "HC_e", "ppm C1", description=_IN_THE_LOG)
    nox_ppm: float | None = ppm("NOx", "NOx_e", description=_IN_THE_LOG)
    ch4_ppm: float | None = ppm("CH₄", "CH4_e", description=_IN_THE_LOG)


class Background(Part):
    """In the dilution air, each on the basis on which its gas is measured."""

    co_ppm: float = ppm(_("Background CO"), "CO_d", required=True)
    hc_ppm: float = ppm(_("Background HC"), "HC_d", "ppm C1", required=True)
    nox_ppm: float = ppm(_("Background NOx"), "NOx_d", required=True)
    ch4_ppm: float | None = ppm(_("Background CH₄"), "CH4_d")


class Cutter(Part):
    hc_ppm: float | None = ppm(_("HC through the cutter"), "HC_w/cutter", "ppm C1", description=_IN_THE_LOG)
    methane_efficiency: float = number(_("Methane efficiency"), "", "CE_M", ge=-0.1, le=1, required=True)
    ethane_efficiency: float = number(_("Ethane efficiency"), "", "CE_E", gt=0, le=1.1, required=True)


def _delay(signal: str) -> float | None:
    field: float | None = amount(_("Delay of the {signal} signal").format(signal=signal), "s", "t_d", le=600)
    return field


class Delays(Part):
    """How long after the tunnel's flow, or with partial flow after the engine, each signal reaches the log."""

    co: float | None = _delay("CO")
    co2: float | None = _delay("CO₂")
    hc: float | None = _delay("HC")
    nox: float | None = _delay("NOx")
    ch4: float | None = _delay("CH₄")
    cutter_hc: float | None = _delay(_("cutter HC"))
    particles: float | None = _delay(_("particle counter"))
    exhaust: float | None = _delay(_("exhaust flow"))
    air: float | None = _delay(_("air flow"))
    fuel: float | None = _delay(_("fuel flow"))
    tunnel: float | None = _delay(_("tunnel flow"))


class TunnelGas(Part):
    dry: list[Literal["CO", "CO2", "HC", "NOx", "CH4"]] = item(_("Gases measured dry"), required=True, max_length=10)
    dilution_humidity_g_kg: float | None = amount(
        _("Dilution air humidity"), "g/kg", "H_d", le=100, description=_("That of the intake air when left out.")
    )
    average: Averages | None = item(_("Bag or integrated concentrations"))
    background: Background | None = item(_("Gas background"))
    cutter: Cutter | None = item(_("Non-methane cutter"))
    delays_s: Delays | None = item(_("Analyser delays"))


class FilterBackground(Part):
    filter_mg: float = net_mg(_("Background particulate mass"), "M_d", required=True)
    sample_kg: float = positive(_("Dilution air through the filter"), "kg", "M_DIL", required=True)


class Particulates(Part):
    filter_mg: float | None = net_mg(_("Particulate mass"), "M_f")
    tare_mg: float | None = positive(
        _("Filter tare"), "mg", "m_tare", description=_("With the gross, for the net mass.")
    )
    gross_mg: float | None = positive(_("Filter gross"), "mg", "m_gross")
    sample_kg: float = positive(_("Mass through the filter"), "kg", "M_TOT", required=True)
    secondary_air_kg: float | None = amount(_("Secondary dilution air"), "kg", "M_SEC")
    filter_temp_k: float | None = kelvin(_("Filter temperature"), le=900, description=f"{WORST_READING} {_IN_THE_LOG}")
    flow_deviation_pct: float | None = number(
        _("Greatest deviation of the sample flow"), "%", ge=-100, le=1000, description=_IN_THE_LOG
    )
    set_flow_kg_h: float | None = positive(
        _("Set sample flow"), "kg/h", description=_("Without secondary air; the logged mean when left out.")
    )
    background: list[FilterBackground] | None = item(_("Particulate background"), max_length=20)


class Particles(Part):
    mean_per_cm3: float | None = amount(_("Mean particle concentration"), "cm⁻³", "PC", le=1e9, description=_IN_THE_LOG)
    dilution_1: float = number(_("First diluter's factor"), "", "PNDR1", ge=1, le=100_000, required=True)
    dilution_2: float = number(_("Second diluter's factor"), "", "PNDR2", ge=1, le=100_000, required=True)
    air_density_kg_m3: float = number(_("Air density at the counter"), "kg/m³", "ρ", ge=0.3, le=2, required=True)
    sample_kg: float = positive(_("Double diluted exhaust, as the controller read it"), "kg", "M_TOT", required=True)
    secondary_air_kg: float | None = amount(_("Secondary dilution air"), "kg", "M_SEC")
    counter_kg: float | None = positive(
        _("Mass sampled by the counter"), "kg", "M_PC", description=_("Only where counter and filter share one flow.")
    )
    background_per_cm3: float | None = amount(
        _("Background particle concentration"), "cm⁻³", "PC_d", le=1e9, description=_("Conformity tests only.")
    )
    function_checked: bool | None = item(_("Counter, remover and leak checks passed before the test"))


class RunConditions(Part):
    command_rate_hz: float | None = positive(_("Rate of the speed and torque commands"), "Hz")
    integration_rate_hz: float | None = positive(_("Rate of the HC and NOx integration"), "Hz", description=_IN_THE_LOG)
    response_time_s: float | None = amount(_("Longest analyser response time"), "s")
    bag_analysis_min: float | None = amount(_("Time from the test to the bag analysis"), "min")
    tunnel_temp_k: float | None = kelvin(_("Highest temperature in the primary tunnel"), le=900)
    dilution_air_temp_k: float | None = kelvin(_("Dilution air temperature"), description=WORST_READING)
    run_in_co_g_kwh: list[Annotated[float, Field(gt=0, le=1000)]] | None = number(
        _("CO of each run-in cycle"), "g/kWh", max_length=50, description=_("Gas engines only.")
    )


def _repeated(pollutant: str, most: float = 1000) -> float | None:
    field: float | None = number(pollutant, unit_of(pollutant), alias=pollutant, ge=-1, le=most)
    return field


class RepeatCycle(Part):
    """The result of a further cycle with the same engine."""

    name: Text = item(_("Test"), required=True)
    weight: float = positive(_("Weight"), "", "w", default=1.0)
    co: float | None = _repeated("CO")
    hc: float | None = _repeated("HC")
    nmhc: float | None = _repeated("NMHC")
    ch4: float | None = _repeated("CH4")
    nox: float | None = _repeated("NOx")
    pt: float | None = _repeated("PT")
    pn: float | None = _repeated("PN", 1e20)


class Regeneration(Part):
    weight: float = positive(_("Weight of this cycle"), "", "w", default=1.0)
    cycles: list[RepeatCycle] = item(_("Further cycles"), required=True, min_length=1, max_length=100)


class PartialFlowSystem(Part):
    """In place of the full-flow tunnel. The gases are then measured raw."""

    exhaust_flow: Literal["air_fuel", "direct"] = item(
        _("Exhaust flow"), {"air_fuel": _("Air and fuel mass flow"), "direct": _("Measured directly")}, required=True
    )
    equivalence: Text | None = item(
        _("Proof of equivalence to a full-flow system"), description=_("The study's title or number.")
    )
    approved: bool | None = item(_("System and calculation approved by the technical service"))


class EtcRecord(TransientRecord):
    engine: MappedEngine = item(_("Engine"), required=True)
    work_kwh: float | None = positive(
        _("Actual cycle work"), "kWh", "W_act", le=10_000, description=_("Without a log.")
    )
    shift_s: float = number(_("Data shift"), "s", "t_shift", ge=-3600, le=3600, default=0.0)
    point_deletions: bool = item(_("Delete the permitted points from the regressions"), default=False)
    motoring: Motoring | None = item(_("Motoring points"))
    cvs: Cvs | None = item(_("Full-flow dilution"))
    partial_flow: PartialFlowSystem | None = item(_("Partial-flow dilution, in place of full flow"))
    gas: TunnelGas = item(_("Gaseous emissions"), required=True)
    particulates: Particulates | None = item(_("Particulates"))
    particles: Particles | None = item(_("Particle number"))
    run: RunConditions | None = item(_("Conditions of the run"))
    regeneration: Regeneration | None = item(_("Repeat cycles for a regenerating filter"))


def rules_of(record: EtcRecord) -> EtcRules:
    rules: EtcRules = get_edition(record.edition).cycles[record.cycle].rules
    return rules
