"""What a table's columns can stand for."""

from dataclasses import dataclass
from functools import cache
from math import inf
from typing import Literal

from pydantic import BaseModel

from emissions.language import gettext as _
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


@cache
def mode_fields() -> tuple[Field, ...]:
    """The record's own declaration of a mode, and a recorder's time."""
    from emissions.record.fields import describe
    from emissions.record.steady import Mode

    declared = [
        Field(
            name,
            field.label,
            field.unit,
            found_by_label=False,
            low=_bound(Mode, name, ("ge", "gt"), -inf),
            high=_bound(Mode, name, ("le", "lt"), inf),
        )
        for name, field in describe(Mode).items()
        if field.kind == "number"
    ]
    return (MODE, _channel("time_s", _("Time"), "s"), *declared)
