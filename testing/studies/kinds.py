"""Each kind of study: its declared input, its calculation, its table, and the fields that its form asks for."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise
from pydantic import BaseModel

from emissions.editions import EDITIONS, Edition
from emissions.editions.levels import IDLE
from emissions.entry import FieldGroup, sections_of
from emissions.procedures import procedure_for
from emissions.record.draft import text_in
from emissions.setpoints.sheet import STAGE_V_FIELDS, SetpointRequest, set_points, sheet_cycles
from emissions.studies.durability import DurabilityStudy, deterioration_factors
from emissions.studies.equivalence import EquivalenceStudy, equivalence
from emissions.tables import studies as tables
from emissions.tables.channels import Channels
from emissions.tables.templates import Rows
from testing.record_paths import RecordData

# By dotted path: the choices of a field, or False for one that does not apply.
Narrowing = Mapping[str, Mapping[str, str] | bool]


@dataclass(frozen=True)
class StudyKind:
    name: str
    label: StrOrPromise
    purpose: StrOrPromise
    model: type[BaseModel]
    calculate: Callable[[RecordData], dict[str, Any]]
    narrowing: Callable[[RecordData], Narrowing]
    read: Callable[[bytes, str, Channels], tables.Taken]
    blank: Callable[[], Rows]
    file_label: StrOrPromise

    @property
    def url_name(self) -> str:
        return f"study-{self.name}"

    def sections(self, given: RecordData) -> list[FieldGroup]:
        narrowing, narrowed = self.narrowing(given), []
        for section in sections_of(self.model, str(_("Conditions"))):
            fields = [
                replace(field, kind="choice", choices=tuple(choices.items())) if isinstance(choices, dict) else field
                for field in section.fields
                if (choices := narrowing.get(field.path, True))
            ]
            if narrowing.get(section.key, True):
                narrowed.append(replace(section, fields=fields))
        return narrowed


def _titles(editions: Iterable[Edition]) -> dict[str, str]:
    return {edition.name: edition.title for edition in editions}


def _setpoint_fields(given: RecordData) -> Narrowing:
    name = text_in(given, "cycle")
    if name not in sheet_cycles():
        return {}
    cycle = sheet_cycles()[name].cycles[name]
    if setter := procedure_for(cycle).setter:
        taken, levels = setter.fields(cycle) - {"cycle", "edition"}, setter.levels(sheet_cycles()[name], cycle)
        return {field: field in taken for field in SetpointRequest.model_fields} | {
            "level": {each: each for each in levels}
        }
    idles, by_curve = any(mode.speed == IDLE for mode in cycle.modes), bool(cycle.control_points)
    return {
        **dict.fromkeys(("cycle", *STAGE_V_FIELDS), False),
        "edition": _titles(edition for edition in EDITIONS.values() if name in edition.cycles),
        "idle_speed_rpm": idles,
        "idle_tolerance_rpm": idles and sheet_cycles()[name].tolerances.idle_speed_as_declared,
        "rated_speed_rpm": "rated" in cycle.speeds,
        "max_torque_speed_rpm": "intermediate" in cycle.speeds,
        **dict.fromkeys(("max_power_kw", "speeds_rpm", "seed"), by_curve),
        **{
            f"{part}.{speed}": speed in cycle.speeds
            for part in ("max_torque_nm", "aux_power_kw")
            for speed in ("rated", "intermediate", *"ABC")
        },
    }


def _durability_fields(given: RecordData) -> Narrowing:
    editions = [edition for edition in EDITIONS.values() if edition.durability]
    cycles = {name: cycle.title for edition in editions for name, cycle in edition.cycles.items()}
    levels = {name: name for edition in editions for name in edition.level_names if name.startswith("NRG")}
    return {"edition": _titles(editions), "cycle": cycles, "level": levels}


def _equivalence_fields(given: RecordData) -> Narrowing:
    return {"edition": _titles(edition for edition in EDITIONS.values() if edition.tolerances.equivalence_pct)}


_ALL = [
    StudyKind(
        "setpoints",
        _("Set points"),
        _("Test speeds and dynamometer settings, as a sheet for the test bed. Give a full-load curve or the torques."),
        SetpointRequest,
        lambda given: set_points(given).as_dict(),
        _setpoint_fields,
        tables.read_full_load,
        tables.blank_full_load,
        _("Full-load curve from a file, with speed and torque in their units"),
    ),
    StudyKind(
        "durability",
        _("Deterioration factors"),
        _("From the emission tests of a durability run, extrapolated along a straight line to the durability period."),
        DurabilityStudy,
        lambda given: deterioration_factors(given).as_dict(),
        _durability_fields,
        tables.read_durability,
        tables.blank_durability,
        _("Emission tests from a file, with the columns hours, CO, HC, NOx, PT and, for Stage V, PN"),
    ),
    StudyKind(
        "equivalence",
        _("Equivalence of a measuring system"),
        _("Compares a system's mean results with the reference system's. Leave out what it does not measure."),
        EquivalenceStudy,
        lambda given: equivalence(given).as_dict(),
        _equivalence_fields,
        tables.read_comparison,
        tables.blank_comparison,
        _("Cycles from a file, with columns such as candidate NOx and reference NOx"),
    ),
]
KINDS = {kind.name: kind for kind in _ALL}
