"""The reference cycle of a record that may still be unfinished: it is needed before the test is run."""

from emissions.language import gettext as _
from emissions.problems import RecordError
from emissions.record import Part
from emissions.record.draft import Draft, part_of
from emissions.record.fields import item
from emissions.record.messages import validated
from emissions.setpoints.curve import FullLoadCurve
from emissions.transient.etc.completeness import motoring_problems
from emissions.transient.etc.record import EtcRecord, MappedEngine, Motoring
from emissions.transient.etc.reference import EtcCycle, reference_cycle
from emissions.transient.record import missing, missing_field

_NEEDED = ("full_load", "idle_speed_rpm")
_WHY = _("{field} is missing: the reference cycle needs it.")
# The reference cycle does not depend on these, but an engine cannot be read without them.
_ANY_ENGINE = {"net_power_kw": 1, "aspiration": "turbo"}


class _Mapping(Part):
    engine: MappedEngine = item(_("Engine"), required=True)
    motoring: Motoring | None = item(_("Motoring points"))


def cycle_of(record: EtcRecord | _Mapping) -> EtcCycle:
    engine = record.engine
    if engine.full_load is None or engine.idle_speed_rpm is None:
        absent = (name for name in _NEEDED if getattr(engine, name) is None)
        raise RecordError(missing_field(EtcRecord, f"engine.{name}", _WHY) for name in absent)
    curve = FullLoadCurve(engine.full_load, "engine.full_load")
    return reference_cycle(curve, engine.idle_speed_rpm, engine.n_lo_rpm, engine.n_hi_rpm, record.motoring)


def cycle_of_draft(draft: Draft) -> EtcCycle:
    if problems := [
        *missing(EtcRecord, draft, (f"engine.{name}" for name in _NEEDED), _WHY),
        *motoring_problems(draft),
    ]:
        raise RecordError(problems)
    engine = {name: part_of(draft, "engine").get(name) for name in (*_NEEDED, "n_lo_rpm", "n_hi_rpm")}
    return cycle_of(validated(_Mapping, {"engine": _ANY_ENGINE | engine, "motoring": draft.get("motoring")}))
