"""What a table's columns can stand for."""

from dataclasses import dataclass
from functools import cache
from math import inf
from typing import Literal

from pydantic import BaseModel

from emissions.language import gettext as _
from emissions.record.draft import Draft
from emissions.tables.units import Unit, find_unit
from emissions.transient.channels import CHANNELS


@dataclass(frozen=True)
class Field:
    """A column that a reader looks for. Only a column headed by `name` may leave out its unit."""

    name: str
    label: str = ""
    unit: str = ""
    kind: Literal["number", "integer", "text", "date", "mode"] = "number"
    required: bool = False
    aliases: tuple[str, ...] = ()
    # A test bed's "Power" need not be the power that the law means, so measurements are never found by label.
    found_by_label: bool = True
    low: float = -inf
    high: float = inf
    # These count only where no other column is recognised as the field.
    vague_aliases: tuple[str, ...] = ()

    @property
    def target(self) -> Unit | None:
        return find_unit(self.unit)

    @property
    def is_numeric(self) -> bool:
        return self.kind not in ("text", "date")

    def __str__(self) -> str:
        return f"{self.label} ({self.name})" if self.label not in ("", self.name) else self.name


def _channel(name: str, label: str, unit: str, *, required: bool = False) -> Field:
    return Field(name, label, unit, required=required, found_by_label=False)


_SPEED = _channel("speed_rpm", _("Speed"), "min⁻¹")
_TORQUE = _channel("torque_nm", _("Torque"), "N·m")
MODE = Field("mode", _("Mode"), kind="mode", found_by_label=False)

CURVE_FIELDS = (_SPEED, _TORQUE, _channel("power_kw", _("Power"), "kW"))
MOTORING = _channel("motoring_torque_nm", _("Motoring torque"), "N·m")
LOG_FIELDS = tuple(_channel(name, label, unit, required=name == "time_s") for name, (label, unit) in CHANNELS.items())


def _bound(model: type[BaseModel], name: str, keys: tuple[str, ...], default: float) -> float:
    rules = model.model_fields[name].metadata
    return next((float(getattr(rule, key)) for rule in rules for key in keys if hasattr(rule, key)), default)


def mode_fields(draft: Draft | None = None) -> tuple[Field, ...]:
    """The columns of a mode table for that record's kind of test; without a record, for any kind."""
    from emissions.procedures import all_procedures, procedure_of
    from emissions.record.steady import Mode

    procedures = [each for __, each in all_procedures()] if draft is None else [procedure_of(draft)]
    return _fields_of((Mode, *dict.fromkeys(each.grids["modes"].model for each in procedures if "modes" in each.grids)))


@cache
def _fields_of(models: tuple[type[BaseModel], ...]) -> tuple[Field, ...]:
    """The records' own declarations of a mode, and a recorder's time."""
    from emissions.record.fields import describe

    found = {field.name: field for field in (MODE, _channel("time_s", _("Time"), "s"))}
    for model in models:
        for name, field in describe(model).items():
            if field.kind == "number" and name not in found:
                low, high = _bound(model, name, ("ge", "gt"), -inf), _bound(model, name, ("le", "lt"), inf)
                found[name] = Field(name, field.label, field.unit, found_by_label=False, low=low, high=high)
    return tuple(found.values())
