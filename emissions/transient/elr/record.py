"""The record of an ELR test, and what it needs."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from emissions.editions import Cycle, Edition, get_edition
from emissions.editions.r49_transient import ElrRules
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record import Part
from emissions.record.draft import Draft, number_in, part_of
from emissions.record.fields import amount, item, number, positive, speed
from emissions.steady.form import Form
from emissions.transient.record import TransientRecord, ambient_problems, is_given, missing, narrow_logged

RESPONSE_TIMES = ("opacimeter.physical_response_s", "opacimeter.electrical_response_s")

SPEEDS = ("A", "B", "C", "random")
STEPS_PER_SPEED = 3
# Without, and with, the cycle at the random speed.
STEP_COUNTS = (9, 12)


class Opacimeter(Part):
    path_length_m: float | None = number(_("Effective optical path length"), "m", "L_A", ge=0.01, le=10)
    physical_response_s: float | None = amount(_("Physical response time"), "s", "t_p", le=1)
    electrical_response_s: float | None = amount(_("Electrical response time"), "s", "t_e", le=1)
    zero_drift_per_m: float | None = number(_("Zero drift after the test"), "m⁻¹", ge=-100, le=100)
    zero_check_pct: float | None = number(_("Opacity read with a free beam"), "%", ge=-100, le=200)
    full_scale_check_pct: float | None = number(_("Opacity read with a blocked beam"), "%", ge=-100, le=200)
    sampling_rate_hz: float | None = positive(_("Sampling rate"), "Hz", description=_("Without a log."))


class ElrRecord(TransientRecord):
    random_speed_rpm: float | None = speed(_("Random speed"), "n_random", description=_("Of the fourth cycle."))
    peaks_per_m: list[Annotated[float, Field(ge=-1, le=100)]] | None = number(
        _("Filtered peaks"), "m⁻¹", max_length=100, description=_("Without a log: 9, or 12 with the random speed.")
    )
    opacimeter: Opacimeter | None = item(_("Opacimeter"))


def elr_problems(draft: Draft, edition: Edition) -> Iterator[Problem]:
    yield from ambient_problems(draft)
    peaks = draft.get("peaks_per_m")
    if is_given(draft, "log"):
        yield from missing(ElrRecord, draft, RESPONSE_TIMES, _("{field} is missing: the Bessel filter needs it."))
    elif peaks is None:
        yield from missing(
            ElrRecord, draft, ["log"], _("{field} is missing: give the log, or the filtered peaks (peaks_per_m).")
        )
    if isinstance(peaks, list) and len(peaks) not in STEP_COUNTS:
        text = _("Filtered peaks (peaks_per_m) must have 9 or 12 entries, not {count}.")
        yield Problem("peaks_per_m", text.format(count=len(peaks)))
    if is_given(draft, "random_speed_rpm"):
        yield from missing(
            ElrRecord, draft, ["engine.speeds_rpm"], _("{field} is missing: the random speed is judged between them.")
        )
    times = [number_in(part_of(draft, "opacimeter"), path.partition(".")[2]) or 0 for path in RESPONSE_TIMES]
    if sum(time**2 for time in times) >= 1:
        path = RESPONSE_TIMES[0]
        yield Problem(
            path,
            _("The opacimeter's response times ({path}) leave no time for the filter within 1 s.").format(path=path),
        )


def narrow_elr(form: Form, draft: Draft, _edition: Edition, _cycle: Cycle | None) -> None:
    """Offer only the fields that the choices so far call for."""
    logged = narrow_logged(form, draft)
    form.applies |= dict.fromkeys(("peaks_per_m", "opacimeter.sampling_rate_hz"), not logged)
    unused = ("sampling_system", "sample_filter", "weighing", "analysers", "engine.idle_speed_rpm")
    form.applies |= dict.fromkeys((*unused, "engine.max_torque_nm.rated", "engine.max_torque_nm.intermediate"), False)
    form.required |= {"opacimeter", "engine.speeds_rpm"}
    if logged:
        form.required |= {"opacimeter.physical_response_s", "opacimeter.electrical_response_s"}


def rules_of(record: ElrRecord) -> ElrRules:
    rules: ElrRules = get_edition(record.edition).cycles[record.cycle].rules
    return rules
