"""What the records of logged tests share."""

from collections.abc import Iterable, Iterator
from typing import Literal

from pydantic import BaseModel

from emissions.intake_air import missing_air
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record import IntakeAir, Part, Record
from emissions.record.draft import Draft, part_of
from emissions.record.fields import Text, amount, declaration_at, item, kelvin, number, positive
from emissions.record.messages import named
from emissions.steady.form import Form

WORST_READING = _("The reading furthest from the set point.")
# The entries that each kind of flow meter needs.
CVS_FIELDS = {
    "pdp": ("v0_m3_rev", "revolutions", "depression_kpa", "temp_k"),
    "cfv": ("kv", "pressure_kpa", "temp_k", "duration_s"),
}


class Cvs(Part):
    kind: Literal["pdp", "cfv", "compensated"] = item(
        _("Dilution system"),
        {
            "pdp": _("Displacement pump with heat exchanger"),
            "cfv": _("Critical flow venturi with heat exchanger"),
            "compensated": _("Flow compensation"),
        },
        required=True,
    )
    v0_m3_rev: float | None = positive(_("Pump volume per revolution"), "m³", "V_0", le=100)
    revolutions: float | None = positive(_("Pump revolutions"), "", "N_P")
    depression_kpa: float | None = number(_("Depression at the pump inlet"), "kPa", "p_1", ge=-5, le=40)
    kv: float | None = positive(_("Venturi calibration coefficient"), "", "K_v", le=1000)
    pressure_kpa: float | None = number(_("Pressure at the venturi inlet"), "kPa", "p_A", ge=20, le=150)
    temp_k: float | None = kelvin(_("Mean inlet temperature"), "T", le=900)
    duration_s: float | None = positive(_("Cycle time"), "s", "t", le=10_000)
    temp_deviation_k: float | None = number(
        _("Greatest deviation from the mean inlet temperature"), "K", ge=-500, le=500
    )
    gas_sample_kg: float | None = amount(_("Drawn off for the gas analysers"), "kg", "M_GAS")
    sample_returned: bool = item(_("Samples are returned ahead of the flow meter"), default=False)


class TransientRecord(Record):
    ambient: IntakeAir = item(_("Intake air"), required=True)
    fuel_temp_k: float | None = number(_("Fuel temperature"), "K", ge=100, le=450, description=WORST_READING)
    log: Text | None = item(_("Log file"), description=_("The name of the table that the test bed recorded."))
    log_map: Text | None = item(_("Channel map file"), description=_("Tells the log's columns and their units."))


def is_given(draft: Draft, path: str) -> bool:
    *parts, name = path.split(".")
    for part in parts:
        draft = part_of(draft, part)
    return draft.get(name) is not None


def missing(model: type[BaseModel], draft: Draft, paths: Iterable[str], sentence: str = "") -> Iterator[Problem]:
    """A problem for each of these dotted fields that the record leaves out."""
    for path in paths:
        if not is_given(draft, path):
            yield missing_field(model, path, sentence)


def missing_field(model: type[BaseModel], path: str, sentence: str = "") -> Problem:
    """`sentence` says why it is needed, and has a place for the `{field}`."""
    declared = declaration_at(model, path)
    assert declared is not None, path
    return Problem(path, (sentence or _("{field} is missing.")).format(field=named(declared, path)))


def ambient_problems(draft: Draft) -> Iterator[Problem]:
    if isinstance(draft.get("ambient"), dict):
        for name in missing_air(draft["ambient"], {}):
            yield missing_field(TransientRecord, f"ambient.{name}")


def narrow_logged(form: Form, draft: Draft) -> bool:
    """Narrow what the forms of logged tests share, and return whether the record names a log."""
    # A file is uploaded, never typed. A name that the record holds is offered all the same.
    form.applies |= dict.fromkeys(("log", "log_map", "engine.max_torque_speed_rpm", "engine.idle_tolerance_rpm"), False)
    form.required |= {"ambient.intake_temp_k", "ambient.baro_kpa"}
    return is_given(draft, "log")
