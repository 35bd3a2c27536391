"""One run of a ramped or transient cycle: its work, and what the engine emitted over it."""

from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from emissions.editions import Edition
from emissions.editions.requirements import Formula
from emissions.editions.stage_v import CONDITIONS, VII
from emissions.figures import at_most, plain, significant
from emissions.intake_air import Air, intake_air
from emissions.language import gettext as _
from emissions.problems import Problem, RecordError
from emissions.stage_v import formulas
from emissions.stage_v.gases import Concentrations, GasMethod, untraced
from emissions.stage_v.points import filter_mass, net_sample, particulate_background
from emissions.stage_v.record import LoggedRun, StageVRecord
from emissions.stage_v.reference import StageVCycle
from emissions.steady.gases import GAS_FIELDS
from emissions.steady.run import Flows
from emissions.trace import Cells, Sheet
from emissions.trace.formula import routine
from emissions.transient.channels import DECLARED
from emissions.transient.log import CheckedLog, Series, column_name
from emissions.transient.samples import PartialFlow, Samples, delays_by_column
from emissions.transient.tunnel import Tunnel

_SUM = _("{sum}, over the cycle's samples")


def _sum(label: str, symbol: str, unit: str, paragraph: str, shown: str, *, positive: bool = True) -> Formula:
    return routine(label, symbol, unit, VII + paragraph, _SUM.format(sum=shown), positive=positive)


_WORK = _sum(_("Actual cycle work"), "W_act", "kWh", "2.4.1.1", "Σ 2π × n × max(T + T_AUX, 0) / 60000 × Δt")
_RAW_MASS = _sum(
    _("{} mass over the cycle"), "m_{}", "g", "2.1.2", "Σ u × k_h × k_w × c_i × q_mew,i × Δt", positive=False
)
_EXHAUST = _sum(_("Exhaust over the cycle"), "m_ew", "kg", "2.1.6", "Σ q_mew,i × Δt")
_FUEL = _sum(_("Fuel over the cycle"), "m_fuel", "kg", "2.1.6", "Σ q_mf,i × Δt", positive=False)
_METERED = _sum(_("Diluted exhaust through the flow meter"), "m_CVS", "kg", "2.2.4", "Σ m_ed,i")
_EQUIVALENT = _sum(_("Equivalent diluted exhaust"), "m_edf", "kg", "2.3.1.1.2", "Σ q_mew,i × q_mdew,i / q_mp,i × Δt")
_TAKEN = _sum(_("Exhaust taken into the tunnel"), "m_se", "kg", "2.3.1.1.1", "Σ (q_mdew,i − q_mdw,i) × Δt")
_TUNNEL = _sum(_("Diluted exhaust through the tunnel"), "m_sed", "kg", "2.3.1.1.1", "Σ q_mdew,i × Δt")
_MEANS = {
    (unit, weighted): routine(label, "c_{}", unit, VII + "2.2.1", _SUM.format(sum=shown))
    for unit in ("ppm", "ppm C1", "%", "cm⁻³")
    for weighted, label, shown in (
        (False, _("Mean {} of the log"), "Σ c_i / n"),
        (True, _("Flow-weighted mean {} of the log"), "Σ(c_i × m_ed,i) / Σ m_ed,i"),
    )
}


@dataclass
class RunCalculation:
    """`run` is the record or one run of it, and `cells` the same with its numbers traced. Call `calculate` once."""

    record: StageVRecord
    run: LoggedRun
    cells: Cells
    ambient: Cells
    edition: Edition
    sheet: Sheet
    cycle: StageVCycle
    log: CheckedLog
    method: GasMethod
    # Grams by pollutant and of CO₂; particles as a count.
    emitted: dict[str, float] = field(default_factory=dict)
    # Per kWh, of one of several runs.
    specific: dict[str, float] = field(default_factory=dict)
    # By gas, the grams of each sample; only where that gas is logged.
    grams_by_sample: dict[str, Series] = field(default_factory=dict)
    # Sentences on entered values that the log has overruled.
    unused: list[str] = field(default_factory=list)
    work_kwh: float = 0.0
    ammonia_ppm: float | None = None

    @cached_property
    def samples(self) -> Samples:
        return Samples(self.log, self.cycle.end_s, delays_by_column(self.run.gas.delays_s))

    @cached_property
    def air(self) -> Air:
        return intake_air(self.sheet, self.edition, self.record.engine, self.ambient)

    @cached_property
    def _raw_readings(self) -> Concentrations:
        return self.method.without_drift(untraced, {gas: self.samples[column] for gas, column in GAS_FIELDS.items()})

    @cached_property
    def flows(self) -> Flows | None:
        """Each of its values is a column."""
        if not self.run.gas.exhaust_flow:
            return None
        readings = self._raw_readings if self.run.gas.sampling == "raw" else {}
        with np.errstate(all="ignore"):
            flows = self.method.flows(untraced, self.samples.__getitem__, readings, self.air.humidity_g_kg)
        sentence = _("The flows and gases of this sample give no positive air and exhaust flow (gas.exhaust_flow).")
        self.samples.require_positive(np.minimum(flows.exhaust_kg_h, flows.air_wet_kg_h), sentence)
        return flows

    @cached_property
    def partial_flow(self) -> PartialFlow | None:
        if self.run.particulates.dilution == "full_flow" or self.flows is None:
            return None
        return PartialFlow(self.samples, np.asarray(self.flows.exhaust_kg_h))

    @cached_property
    def tunnel_kg_h(self) -> Series:
        """A compensated tunnel's flow at each sample."""
        cvs = self.run.cvs
        assert cvs is not None
        if "total_kg_h" in self.log or not (cvs.v0_m3_rev or cvs.kv):
            return self.samples["total_kg_h"]
        tunnel = Tunnel(self.log, self.cycle.end_s, cvs, self.air.baro_kpa, formulas.pump_mass, formulas.venturi_mass)
        return 3600 * tunnel.masses_kg / tunnel.intervals_s

    @property
    def is_compensated(self) -> bool:
        return self.run.cvs is not None and self.run.cvs.kind == "compensated"

    def calculate(self) -> None:
        samples, sheet = self.samples, self.sheet
        work_kwh = samples.total(self.cycle.net_power_kw(samples["speed_rpm"], samples["torque_nm"]))
        self.work_kwh = sheet.calc("work_kwh", _WORK, work_kwh)
        sample_kg = net_sample(sheet, self.cells.particulates)
        if self.partial_flow:
            diluted_kg = sheet.calc("diluted_mass_kg", _EQUIVALENT, self.partial_flow.equivalent_kg)
        else:
            diluted_kg = self._full_flow_kg(sample_kg)
        nox_factor = sheet.calc("nox_humidity_factor", formulas.nox_factor, self.air.humidity_g_kg)
        dilution = None
        if self.run.gas.sampling == "raw":
            self._raw_gases(nox_factor)
        else:
            dilution = self._dilute_gases(nox_factor, diluted_kg)
        self.emitted["PT"] = self._particulates(sample_kg, diluted_kg, dilution)
        if counter := self.cells.particles:
            mean = self._mean("particles_per_cm3", "PN", "particles.mean_per_cm3", counter.mean_per_cm3)
            inputs = diluted_kg, mean, counter.calibration_factor, counter.reduction_factor
            self.emitted["PN"] = sheet.group("emitted").calc("PN", formulas.particle_count, *inputs)
        entered = getattr(self.cells.gas.average, "nh3_ppm", None)
        if "nh3_ppm" in self.log or entered is not None:
            mean = self._mean("nh3_ppm", "NH₃", "gas.average.nh3_ppm", entered)
            self.ammonia_ppm = sheet.put("nh3_ppm", mean, _("Ammonia over the cycle"))

    def _full_flow_kg(self, sample_kg: float) -> float:
        cvs, calc, key = self.cells.cvs, self.sheet.calc, "metered_mass_kg"
        if cvs.kind == "pdp":
            readings = cvs.v0_m3_rev, cvs.revolutions, self.air.baro_kpa, cvs.depression_kpa, cvs.temp_k
            metered = calc(key, formulas.pump_mass, *readings)
        elif cvs.kind == "cfv":
            metered = calc(key, formulas.venturi_mass, cvs.duration_s, cvs.kv, cvs.pressure_kpa, cvs.temp_k)
        else:
            metered = calc(key, _METERED, self.samples.total(self.tunnel_kg_h))
        if not cvs.sample_returned:
            drawn = calc("drawn_mass_kg", formulas.drawn_mass, [sample_kg, *filter(None, [cvs.gas_sample_kg])])
            share = calc("drawn_share_pct", formulas.drawn_share, drawn, metered)
            if not at_most(share, CONDITIONS.uncorrected_sample_pct):
                return calc("diluted_mass_kg", formulas.mass_with_samples, metered, drawn)
        return self.sheet.put("diluted_mass_kg", metered, _("Diluted exhaust over the cycle"), "m_ed")

    def _raw_gases(self, nox_factor: float) -> None:
        flows, samples, emitted = self.flows, self.samples, self.sheet.group("emitted")
        assert flows is not None
        self.sheet.calc("exhaust_kg", _EXHAUST, samples.total(np.asarray(flows.exhaust_kg_h)))
        self.sheet.calc("fuel_kg", _FUEL, samples.total(np.asarray(flows.fuel_kg_h)))
        wet = self.method.raw_wet(untraced, self._raw_readings, flows, self.air.humidity_g_kg)
        for gas, coefficient in self.edition.constants.by_mass.items():
            factors = [coefficient, nox_factor] if gas == "NOx" else [coefficient]
            grams = self.grams_by_sample[gas] = wet[gas] * flows.exhaust_kg_h
            grams *= np.prod(factors) * samples.hours
            self.emitted[gas] = emitted.calc(gas, _RAW_MASS, grams.sum(), *factors, of=gas)

    def _dilute_gases(self, nox_factor: float, diluted_kg: float) -> float:
        calc, gas_setup, emitted = self.sheet.calc, self.cells.gas, self.sheet.group("emitted")
        means = {
            gas: self._mean(
                column, gas, f"gas.average.{column}", getattr(gas_setup.average, column, None), by_flow=True
            )
            for gas, column in GAS_FIELDS.items()
        }
        readings = self.method.without_drift(calc, means)
        net, dilution = self.method.diluted(calc, readings, self.air.humidity_g_kg, gas_setup.dilution_humidity_g_kg)
        for gas, coefficient in self.edition.constants.by_mass.items():
            if gas == "NOx":
                self.emitted[gas] = emitted.calc(gas, formulas.nox_mass, coefficient, net[gas], nox_factor, diluted_kg)
            else:
                self.emitted[gas] = emitted.calc(gas, formulas.gas_mass, coefficient, net[gas], diluted_kg, of=gas)
        return dilution

    def _mean(self, column: str, name: str, path: str, entered: float | None, *, by_flow: bool = False) -> float:
        """A signal's mean over the cycle: from the log, else as entered."""
        key, channel = f"mean_{column}", DECLARED[column]
        if column not in self.log:
            if entered is None:
                sentence = _("The log has no column for {column}, and the record does not give its mean ({path}).")
                raise RecordError([Problem(path, sentence.format(column=column_name(column), path=path))])
            return self.sheet.put(key, entered)
        values, by_flow = self.samples[column], by_flow and self.is_compensated
        found = (
            self.samples.weighted(values, self.tunnel_kg_h) / self.samples.total(self.tunnel_kg_h)
            if by_flow
            else values.mean()
        )
        mean = self.sheet.calc(key, _MEANS[channel.unit, by_flow], found, of=name)
        if entered is not None:
            text = _("{label}: the entered {entered} {unit} is not used, as the log gives {logged} {unit}.")
            self.unused.append(
                text.format(label=channel.label, entered=plain(entered), logged=significant(mean), unit=channel.unit)
            )
        return mean

    def _particulates(self, sample_kg: float, diluted_kg: float, dilution: float | None) -> float:
        cells, sheet, samples, calc = (
            self.cells.particulates,
            self.sheet,
            self.samples,
            self.sheet.group("emitted").calc,
        )
        filter_mg = filter_mass(sheet, cells, cells.buoyancy)
        if cells.dilution == "sample_ratio" and self.partial_flow:
            taken = sheet.calc("taken_kg", _TAKEN, samples.total(self.partial_flow.sample_kg_h))
            exhaust = sheet.calc("exhaust_kg", _EXHAUST, samples.total(self.partial_flow.exhaust_kg_h))
            tunnel = sheet.calc("tunnel_kg", _TUNNEL, samples.total(samples["total_kg_h"]))
            ratio = sheet.calc("sample_ratio", formulas.sample_ratio, taken, exhaust, sample_kg, tunnel)
            return calc("PT", formulas.particulates_by_sample_ratio, filter_mg, ratio)
        if (background := particulate_background(sheet, cells)) is None:
            return calc("PT", formulas.particulate_mass, filter_mg, sample_kg, diluted_kg)
        return calc(
            "PT", formulas.particulate_mass_less_background, filter_mg, sample_kg, background, dilution, diluted_kg
        )
