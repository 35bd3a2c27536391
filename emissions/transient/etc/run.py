"""One ETC evaluation in progress, and its traced means and diluted mass (R49 Annex 4, 7.7.1)."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from emissions.checks import Checklist
from emissions.editions import Edition
from emissions.editions.r49_transient import ANNEX_4, EtcRules
from emissions.figures import at_most, plain, significant
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.trace import Cells, Sheet
from emissions.trace.formula import routine
from emissions.transient.channels import DECLARED
from emissions.transient.etc import formulas
from emissions.transient.etc.record import EtcRecord, rules_of
from emissions.transient.log import CheckedLog
from emissions.transient.record import Cvs, missing_field
from emissions.transient.tunnel import Tunnel


@dataclass
class Run:
    """`cells` is the record once more, with each number traced to its field."""

    record: EtcRecord
    cells: Cells
    edition: Edition
    sheet: Sheet
    log: CheckedLog | None
    checklist: Checklist = field(default_factory=Checklist)
    # Sentences on entered values that the log has overruled.
    unused: list[str] = field(default_factory=list)

    @property
    def rules(self) -> EtcRules:
        return rules_of(self.record)

    @property
    def cvs(self) -> Cvs:
        assert self.record.cvs is not None
        return self.record.cvs

    def logged(self, column: str) -> bool:
        return self.log is not None and column in self.log

    def overrule(self, label: str, entered: float | None, logged: float, unit: str) -> None:
        """Note that the log's value is taken, if the record states one too."""
        if entered is not None:
            text = _("{label}: the entered {entered} {unit} is not used, as the log gives {logged} {unit}.")
            self.unused.append(text.format(label=label, entered=plain(entered), logged=significant(logged), unit=unit))


_OVER_THE_CYCLE = _("{sum} over the samples with 0 < t ≤ 1800 s")
_LOGGED_MASS = routine(
    _("Diluted exhaust through the flow meter"),
    "M_CVS",
    "kg",
    ANNEX_4 + "7.7.1",
    _OVER_THE_CYCLE.format(sum="Σ M_TOTW,i"),
    positive=True,
)
_MEANS = {
    (unit, compensated): routine(label, "{}_e", unit, ANNEX_4 + paragraph, _OVER_THE_CYCLE.format(sum=shown))
    for unit in ("ppm", "ppm C1", "%", "cm⁻³")
    for compensated, label, paragraph, shown in (
        (False, _("Mean {} of the log"), "7.4.3", "Σ(c_i × Δt_i) / Σ Δt_i"),
        (True, _("Flow-weighted mean {} of the log"), "7.7.3.3", "Σ(c_i × M_TOTW,i) / Σ M_TOTW,i"),
    )
}


def mean_of(run: Run, tunnel: Tunnel | None, field: str, name: str, entered: Cells) -> float | None:
    """A signal's mean over the cycle: from the log, else as entered, else None."""
    key = f"mean_{field}"
    if tunnel is None or not run.logged(field):
        return None if entered is None else run.sheet.put(key, entered)
    delay = getattr(
        run.cells.gas.delays_s, field.removesuffix("_per_cm3").removesuffix("_ppm").removesuffix("_pct"), None
    )
    step = _MEANS[DECLARED[field].unit, tunnel.compensated]
    mean = run.sheet.calc(key, step, tunnel.mean(field, delay), *([delay] if delay else []), of=name)
    run.overrule(DECLARED[field].label, entered, mean, DECLARED[field].unit)
    return mean


def neither_entered_nor_logged(path: str, column: str) -> Problem:
    sentence = _("{field} is missing, and the log has no column {column}.")
    return missing_field(EtcRecord, path, sentence.replace("{column}", column))


def diluted_mass(run: Run, tunnel: Tunnel | None, samples_kg: Sequence[float]) -> float:
    """M_TOTW. `samples_kg` is what the filter and the counter drew ahead of the flow meter."""
    cvs, calc, key = run.cells.cvs, run.sheet.calc, "metered_mass_kg"
    if cvs.kind == "pdp":
        readings = cvs.v0_m3_rev, cvs.revolutions, run.cells.ambient.baro_kpa, cvs.depression_kpa, cvs.temp_k
        metered = calc(key, formulas.pump_mass, *readings)
    elif cvs.kind == "cfv":
        metered = calc(key, formulas.venturi_mass, cvs.duration_s, cvs.kv, cvs.pressure_kpa, cvs.temp_k)
    else:
        assert tunnel is not None
        metered = calc(key, _LOGGED_MASS, tunnel.masses_kg.sum())
    samples = [*samples_kg, *([cvs.gas_sample_kg] if cvs.gas_sample_kg else [])]
    if samples and not cvs.sample_returned:
        drawn = calc("drawn_mass_kg", formulas.drawn_mass, samples)
        if not at_most(calc("drawn_share_pct", formulas.drawn_share, drawn, metered), run.rules.uncorrected_sample_pct):
            return calc("diluted_mass_kg", formulas.mass_with_samples, metered, drawn)
    return run.sheet.put("diluted_mass_kg", metered, _("Diluted exhaust over the cycle"), "M_TOTW")
