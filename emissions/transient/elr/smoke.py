"""From the opacimeter's log to the filtered trace and its peaks, R49 Annex 4, 5.5.2."""

from dataclasses import dataclass

from emissions.language import gettext as _
from emissions.problems import RecordError, refusal
from emissions.transient.elr import bessel, formulas
from emissions.transient.elr.record import ElrRecord
from emissions.transient.elr.steps import load_steps
from emissions.transient.log import CheckedLog, Series, column_name
from emissions.transient.record import missing_field

# Of several, the one nearest to what the instrument measures is taken: the text converts first.
SIGNALS = ("transmittance_pct", "opacity_pct", "k_per_m")


@dataclass(frozen=True)
class SmokeTrace:
    """`peaks` holds the index of each step's highest filtered value."""

    signal: str
    raw_per_m: Series
    filtered_per_m: Series
    tries: list[bessel.Design]
    steps: list[slice]
    peaks: list[int]


def signals_of(log: CheckedLog) -> list[str]:
    if signals := [field for field in SIGNALS if field in log]:
        return signals
    raise refusal("log", _("The log has no column for the smoke: opacity_pct, transmittance_pct or k_per_m."))


def smoke_trace(record: ElrRecord, log: CheckedLog) -> SmokeTrace:
    meter = record.opacimeter
    if meter is None or meter.physical_response_s is None or meter.electrical_response_s is None:
        raise refusal("opacimeter", _("The Bessel filter needs both response times of the opacimeter (opacimeter)."))
    signal = "k_per_m" if "k_per_m" in log and meter.path_length_m is None else signals_of(log)[0]
    raw = log[signal] if signal == "k_per_m" else _converted(log, signal, meter.path_length_m)
    steps = load_steps(log, with_random_speed=record.random_speed_rpm is not None)
    response_s = formulas.filter_response_time(meter.physical_response_s, meter.electrical_response_s)
    tries = bessel.tries(response_s, log.rate_hz)
    filtered = bessel.filtered(raw, tries[-1].e, tries[-1].k)
    return SmokeTrace(signal, raw, filtered, tries, steps, [s.start + int(filtered[s].argmax()) for s in steps])


def _converted(log: CheckedLog, signal: str, path_length_m: float | None) -> Series:
    if path_length_m is None:
        sentence = _("{field} is missing: the log's opacity or transmittance needs it.")
        raise RecordError([missing_field(ElrRecord, "opacimeter.path_length_m", sentence)])
    opacity = log[signal] if signal == "opacity_pct" else 100 - log[signal]
    if opacity[darkest := int(opacity.argmax())] >= 100:
        text = _("{column} says that no light passes, which has no absorption coefficient.")
        raise RecordError([log.at_row(darkest, text.format(column=column_name(signal)))])
    return formulas.absorption_per_m(opacity, path_length_m)
