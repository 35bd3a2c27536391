"""How a field is declared, and how forms, traces and messages read that declaration back."""

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from math import inf
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field
from pydantic.fields import FieldInfo

from emissions.record.draft import as_whole

FieldKind = Literal["number", "integer", "text", "boolean", "choice", "choices", "date", "numbers", "part", "parts"]


class Part(BaseModel):
    """An object of the record: no unknown key, no text for a number, nothing infinite."""

    model_config = ConfigDict(extra="forbid", allow_inf_nan=False, strict=True, frozen=True, defer_build=True)


def _declare(label: str, extra: dict[str, Any], options: dict[str, Any]) -> Any:
    required = options.pop("required", False)
    if not required:
        options.setdefault("default", None)
    return Field(title=label, json_schema_extra={k: v for k, v in extra.items() if v}, **options)


def number(label: str, unit: str = "", symbol: str = "", **options: Any) -> Any:
    """A number, optional unless `required=True`. `ge`, `gt` and `le` bound what is possible."""
    return _declare(label, {"x-unit": unit, "x-symbol": symbol}, options)


def kelvin(label: str, symbol: str = "", *, le: float = 450, **options: Any) -> Any:
    """A temperature. The lower bound catches a value in °C or °F."""
    return number(label, "K", symbol, ge=200, le=le, **options)


def ppm(label: str, symbol: str = "", unit: str = "ppm", **options: Any) -> Any:
    """A concentration. An analyser near its zero may read a little below it."""
    return number(label, unit, symbol, ge=-100, le=1_000_000, **options)


def co2_pct(label: str, symbol: str = "", **options: Any) -> Any:
    return number(label, "%", symbol, ge=-0.1, le=25, **options)


def positive(label: str, unit: str = "", symbol: str = "", **options: Any) -> Any:
    """A flow, mass or size, with a ceiling that no engine test reaches."""
    return number(label, unit, symbol, **{"gt": 0, "le": 10_000_000} | options)


def amount(label: str, unit: str = "", symbol: str = "", **options: Any) -> Any:
    """Like `positive`, and may be zero."""
    return number(label, unit, symbol, **{"ge": 0, "le": 10_000_000} | options)


def speed(label: str, symbol: str = "", **options: Any) -> Any:
    return number(label, "min⁻¹", symbol, gt=0, le=20_000, **options)


def net_mg(label: str, symbol: str, *, required: bool = False) -> float:
    field: float = number(label, "mg", symbol, ge=-1, le=1000, required=required)
    return field


def item(label: str, choices: Mapping[Any, str] | None = None, **options: Any) -> Any:
    """Anything but a number. `choices` gives the words for the values of a `Literal`."""
    words = {str(value): word for value, word in (choices or {}).items()}
    return _declare(label, {"x-choices": words}, options)


def has_begun(day: datetime.date) -> bool:
    """A test bed may stand in any time zone, so a day is in the future only if it has begun nowhere."""
    return day <= (datetime.datetime.now(datetime.UTC) + datetime.timedelta(hours=14)).date()


def _iso_date(value: object) -> object:
    try:
        return datetime.date.fromisoformat(value) if isinstance(value, str) else value
    except ValueError:
        return value


Date = Annotated[datetime.date, BeforeValidator(_iso_date)]
Whole = Annotated[int, BeforeValidator(as_whole)]
OptionalWhole = Annotated[int | None, BeforeValidator(as_whole)]
Text = Annotated[str, Field(max_length=500)]


@dataclass(frozen=True)
class Declaration:
    """One field as declared. `name` is its key in the record."""

    name: str
    label: str
    unit: str
    symbol: str
    kind: FieldKind
    required: bool
    default: Any
    choices: tuple[tuple[Any, str], ...]
    help: str
    part: type[BaseModel] | None
    bounds: tuple[float, float] = (-inf, inf)
    longest: int | None = None

    def allows(self, number: float) -> bool:
        return self.bounds[0] <= number <= self.bounds[1]


def _leaves(annotation: Any) -> Iterator[Any]:
    """The annotation without `Annotated` and `| None`."""
    origin = get_origin(annotation)
    if origin is Annotated:
        yield from _leaves(get_args(annotation)[0])
    elif origin in (Union, UnionType):
        for member in get_args(annotation):
            yield from _leaves(member)
    elif annotation is not NoneType:
        yield annotation


_SCALARS: dict[Any, FieldKind] = {float: "number", int: "integer", str: "text", bool: "boolean", datetime.date: "date"}


def _declaration(name: str, info: FieldInfo) -> Declaration:
    extra: Any = info.json_schema_extra or {}
    inner = next(_leaves(info.annotation))
    repeated = get_origin(inner) in (list, tuple)
    if repeated:
        inner = next(_leaves(get_args(inner)[0]))
    part, values = None, get_args(inner) if get_origin(inner) is Literal else ()
    kind: FieldKind
    if values:
        kind = "choices" if repeated else "choice"
    elif isinstance(inner, type) and issubclass(inner, BaseModel):
        kind, part = "parts" if repeated else "part", inner
    else:
        kind = "numbers" if repeated else _SCALARS.get(inner, "text")
    words = extra.get("x-choices", {})
    return Declaration(
        name=info.alias or name,
        label=info.title or name,
        unit=extra.get("x-unit", ""),
        symbol=extra.get("x-symbol", info.alias or name),
        kind=kind,
        required=info.is_required(),
        default=None if info.is_required() else info.default,
        choices=tuple((value, words.get(str(value), str(value))) for value in values),
        help=info.description or "",
        part=part,
        bounds=(_bound(info, "ge", "gt", otherwise=-inf), _bound(info, "le", "lt", otherwise=inf)),
        longest=int(_bound(info, "max_length", otherwise=0)) or None,
    )


def _bound(info: FieldInfo, *names: str, otherwise: float) -> float:
    return float(
        next((getattr(each, name) for each in info.metadata for name in names if hasattr(each, name)), otherwise)
    )


@cache
def describe(model: type[BaseModel]) -> dict[str, Declaration]:
    """A model's declarations by attribute name, in the order of the record."""
    return {name: _declaration(name, info) for name, info in model.model_fields.items()}


@lru_cache(maxsize=20_000)  # bounded, because a path may come from the input
def declaration_at(model: type[BaseModel], path: str) -> Declaration | None:
    """The declaration of a dotted key such as `engine.net_power_kw`."""
    key, _, rest = path.partition(".")
    found = next((field for field in describe(model).values() if field.name == key), None)
    if found and found.part and rest:
        return declaration_at(found.part, rest)
    return found
