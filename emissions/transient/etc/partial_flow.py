"""An ETC with a partial-flow system, which R49 Annex 4, 3.2 lets the technical service approve.

The text gives it no equations. Those of the ESC (4.5 and 4.7.1.4) are applied to each sample of the log and summed.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from math import prod
from typing import cast

import numpy as np

from emissions.checks.checklist import OWN_CHECK, Finding
from emissions.editions.r49_transient import ANNEX_4
from emissions.editions.requirements import Formula
from emissions.figures import at_most
from emissions.formulas import flow, gases
from emissions.language import gettext as _
from emissions.legal import Bounds
from emissions.plausibility import Scrutiny
from emissions.plausibility.combustion import (
    AMBIENT_CO2_PCT,
    check_cycle_fuel,
    fuel_of_carbon_kg,
)
from emissions.problems import RecordError
from emissions.steady.balances import check_cycle_carbon
from emissions.steady.gases import GAS_FIELDS
from emissions.tables.units import basis_faults
from emissions.trace.formula import routine
from emissions.transient.conditions import advisory, judged
from emissions.transient.etc import formulas
from emissions.transient.etc.reference import CYCLE_S
from emissions.transient.etc.run import Run
from emissions.transient.log import Series
from emissions.transient.samples import PartialFlow, Samples, delays_by_column

CLAUSE = ANNEX_4 + "3.2"
# The text has no criterion for a proportional sample. These are those of 2017/654 Annex VI, 8.2.1.2, and only warn.
_R2, _SE_PCT, _INTERCEPT_PCT = Bounds(0.95, None, OWN_CHECK), Bounds(None, 5, OWN_CHECK), Bounds(-2, 2, OWN_CHECK)


def _sum(label: str, symbol: str, unit: str, paragraph: str, shown: str) -> Formula:
    how = _("{sum} over the samples with 0 < t ≤ 1800 s").format(sum=shown)
    return routine(label, symbol, unit, f"{CLAUSE}, {paragraph}", how)


_EXHAUST = _sum(_("Exhaust over the cycle"), "M_EXHW", "kg", "4.5.4", "Σ G_EXHW,i × Δt")
_FUEL = _sum(_("Fuel over the cycle"), "M_FUEL", "kg", "4.5.2", "Σ G_FUEL,i × Δt")
_MASS = _sum(_("{} mass over the cycle"), "{}_mass", "g", "4.5.4", "u × K_H,D × Σ K_w,r,i × c_i × G_EXHW,i × Δt")
_EQUIVALENT = _sum(
    _("Equivalent diluted exhaust"), "M_EDFW", "kg", "4.7.1.4", "Σ G_EXHW,i × G_TOTW,i / (G_TOTW,i − G_DILW,i) × Δt"
)
_LOWEST_RATIO = routine(_("Lowest dilution ratio"), "q", "", "dilution_ratio", _("the lowest of the cycle's samples"))


@dataclass
class RawExhaust:
    """The raw exhaust of each sample, and the share of it that the tunnel took."""

    run: Run
    humidity_g_kg: float

    @cached_property
    def samples(self) -> Samples:
        assert self.run.log is not None
        return Samples(self.run.log, CYCLE_S, delays_by_column(self.run.record.gas.delays_s))

    @property
    def _measured_flow(self) -> str:
        setup = self.run.record.partial_flow
        return "exhaust_kg_h" if setup and setup.exhaust_flow == "direct" else "air_kg_h"

    @cached_property
    def _air_kg_h(self) -> Series:
        air = self.samples[self._measured_flow]
        if self._measured_flow == "exhaust_kg_h":
            air = air - self.samples["fuel_kg_h"]
        sentence = _("The flows of this sample give no positive air and exhaust flow (partial_flow.exhaust_flow).")
        self.samples.require_positive(np.minimum(air, air + self.samples["fuel_kg_h"]), sentence)
        return air

    @cached_property
    def tunnel(self) -> PartialFlow:
        return PartialFlow(self.samples, self._air_kg_h + self.samples["fuel_kg_h"])

    def _wet_flow(self, gas: str) -> float:
        """Σ c × G_EXHW × Δt, with the concentration made wet."""
        values = self.samples[GAS_FIELDS[gas]]
        return self.samples.weighted(
            values * self._wet_factor if gas in self.run.record.gas.dry else values, self.tunnel.exhaust_kg_h
        )

    @cached_property
    def _wet_factor(self) -> Series:
        # The formulas take whole columns as well as single values.
        fuel, air = cast("float", self.samples["fuel_kg_h"]), cast("float", self._air_kg_h)
        fuel_air = flow.fuel_air_ratio(fuel, flow.dry_air(air, self.humidity_g_kg))
        water = gases.intake_water(self.humidity_g_kg)
        factor = np.asarray(gases.raw_wet_factor(gases.fuel_specific_factor(fuel, air), fuel_air, water))
        self.samples.require_positive(factor, _("This sample has more fuel (fuel_kg_h) than its air can burn."))
        return factor

    def gas_masses(self) -> dict[str, float]:
        """Grams by pollutant."""
        run, samples, calc = self.run, self.samples, self.run.sheet.calc
        if samples.log.bases and (faults := basis_faults({"gas": {"dry": run.record.gas.dry}}, samples.log.bases)):
            raise RecordError(faults)
        calc("exhaust_kg", _EXHAUST, samples.total(self.tunnel.exhaust_kg_h))
        calc("fuel_kg", _FUEL, samples.total(samples["fuel_kg_h"]))
        nox_factor, masses = calc("nox_humidity_factor", formulas.nox_factor_diesel, self.humidity_g_kg), {}
        for gas, coefficient in run.rules.mass_coefficients["diesel"].items():
            factors = [coefficient, nox_factor] if gas == "NOx" else [coefficient]
            masses[gas] = calc(f"{gas.lower()}_g", _MASS, prod(factors) * self._wet_flow(gas), *factors, of=gas)
        return masses

    def equivalent_kg(self) -> float:
        return self.run.sheet.calc("diluted_mass_kg", _EQUIVALENT, self.tunnel.equivalent_kg)

    def check_sampling(self, temp_k: float | None) -> None:
        """`temp_k` is the filter's highest temperature."""
        run, sheet, tolerances = self.run, self.run.sheet, self.run.edition.tolerances
        assert tolerances.dilution_ratio and tolerances.filter_temp_k
        run.checklist.combine("partial_flow", list(self._approval()))
        least, hottest = tolerances.dilution_ratio, tolerances.filter_temp_k
        ratio = sheet.for_check("dilution_ratio", least.clause, _LOWEST_RATIO, self.tunnel.ratios.min())
        for check_id, what, value, allowed, unit in (
            ("dilution_ratio", _("lowest dilution ratio"), ratio, Bounds(least, None, least.clause), ""),
            ("filter_temperature", _("filter temperature"), temp_k, Bounds(None, hottest, hottest.clause), "K"),
        ):
            run.checklist.combine(check_id, [judged(sheet, what, value, allowed, unit)])
        findings = self.tunnel.proportion(sheet, _R2, _SE_PCT, _INTERCEPT_PCT)
        run.checklist.combine("sample_proportion", [advisory(finding) for finding in findings])

    def _approval(self) -> Iterator[Finding]:
        setup = self.run.record.partial_flow
        assert setup is not None
        if study := (setup.equivalence or "").strip().rstrip("."):
            yield Finding("pass", _("Equivalence to a full-flow system: {study}.").format(study=study), CLAUSE)
        else:
            yield Finding("not_checked", _("the proof of equivalence to a full-flow system"), CLAUSE)
        if setup.approved is None:
            yield Finding("not_checked", _("the technical service's approval of system and calculation"), CLAUSE)
        elif setup.approved:
            yield Finding("pass", _("The technical service has approved system and calculation."), CLAUSE)
        else:
            yield Finding("fail", _("Without the technical service's approval, the ETC needs full flow."), CLAUSE)

    def check_fuel(self, scrutiny: Scrutiny) -> float:
        """Return the fuel consumption in g/kWh. Raises `RecordError` if the work is more than that fuel's heat."""
        run, values, constants = self.run, self.run.sheet.values, self.run.edition.constants
        co2_g = constants.by_mass["CO2"] * (self._wet_flow("CO2") - AMBIENT_CO2_PCT * values["exhaust_kg"])
        h_to_c = getattr(run.record.fuel, "h_to_c", None) or constants.default_h_to_c
        carbon_kg = fuel_of_carbon_kg({"CO2": co2_g, "CO": values["co_g"], "HC": values["hc_g"]}, h_to_c)
        fields, fuel_g_kwh = [self._measured_flow, "fuel_kg_h", "co2_pct"], 1000 * carbon_kg / values["work_kwh"]
        check_cycle_fuel(scrutiny, fuel_g_kwh, [*fields, "torque_nm"], run.sheet.ids("work_kwh"))
        check_cycle_carbon(scrutiny, run.sheet, carbon_kg, fields)
        return float(fuel_g_kwh)

    def remarks(self) -> Iterator[str]:
        if not at_most(
            self.run.sheet.values["filter_sample_kg"], 1.05 * self.samples.total(self.samples["total_kg_h"])
        ):
            yield _(
                "The sample (particulates.sample_kg) is more than passed the tunnel (total_kg_h). Check their units."
            )
