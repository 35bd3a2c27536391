"""Units as test beds write them. Factors are the exact definitions wherever one exists."""

import re
import unicodedata
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from math import pi
from typing import Any, Literal

from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.draft import part_of

Basis = Literal["dry", "wet"]

_POUND_KG = 0.45359237
_FOOT_M = 0.3048
_GRAVITY = 9.80665
_POUND_FOOT_NM = _POUND_KG * _GRAVITY * _FOOT_M
_MM_MERCURY_KPA = 13.5951 * _GRAVITY / 1000


@dataclass(frozen=True)
class Unit:
    """A value in the quantity's base unit is (value + offset) × factor."""

    name: str
    quantity: str
    factor: float = 1.0
    offset: float = 0.0
    # Of a hydrocarbon reading: the carbon atoms of the gas it is expressed in.
    carbons: int | None = None

    def __str__(self) -> str:
        return self.name

    def to(self, target: "Unit", value: Any) -> Any:
        """Convert a number or an array."""
        scale = self.factor * (self.carbons or 1) / (target.factor * (target.carbons or 1))
        if scale == 1 and self.offset == target.offset:
            return value
        return (value + self.offset) * scale - target.offset


def _counts_per(volumes: str) -> str:
    counts = ("", "1", "#", "p", "pt", "part", "particles", "partikel", "count", "counts")
    return " ".join(f"{count}/{volume}" for count in counts for volume in volumes.split())


# By quantity: the name, the factor to the base unit, and other spellings.
_UNITS: dict[str, list[tuple[str, float, str]]] = {
    "speed": [
        ("1/min", 1, "rpm min-1 /min u/min upm umin tr/min t/min trs/min r/min rev/min giri/min obr/min ot/min об/мин"),
        ("1/s", 60, "s-1 rps rev/s u/s"),
        ("rad/s", 30 / pi, ""),
    ],
    "torque": [
        ("N·m", 1, "нм"),
        ("daN·m", 10, ""),
        ("kN·m", 1000, ""),
        ("lb-ft", _POUND_FOOT_NM, "lbfft ftlb ftlbf ftlbs lbsft lb/ft ft/lb ft/lbs"),
        ("lb-in", _POUND_FOOT_NM / 12, "lbfin inlb inlbf"),
        ("kgf·m", _GRAVITY, "kpm mkp kgm mkg mkgf кгсм кгм"),
    ],
    "power": [
        ("kW", 1, "квт"),
        ("W", 0.001, ""),
        ("hp", 0.55 * _POUND_FOOT_NM, "bhp"),
        ("PS", 0.075 * _GRAVITY, "cv ch"),
    ],
    "temperature": [("K", 1, "kelvin degk °k"), ("°R", 5 / 9, "degr")],
    "pressure": [
        ("kPa", 1, "kpaa кпа"),
        ("Pa", 0.001, "n/m2"),
        ("hPa", 0.1, ""),
        ("mbar", 0.1, "mb millibar mbara"),
        ("bar", 100, "bara"),
        ("MPa", 1000, ""),
        ("atm", 101.325, ""),
        ("psi", _POUND_KG * _GRAVITY / 0.0254**2 / 1000, "psia"),
        ("inHg", 25.4 * _MM_MERCURY_KPA, '"hg'),
        ("mmHg", _MM_MERCURY_KPA, ""),
        ("Torr", 101.325 / 760, ""),
        ("inH₂O", 0.0254 * _GRAVITY, ""),
        ("mmH₂O", _GRAVITY / 1000, "mmws"),
    ],
    "mass flow": [
        ("kg/h", 1, "кг/ч"),
        ("kg/min", 60, ""),
        ("kg/s", 3600, ""),
        ("g/h", 0.001, ""),
        ("g/min", 0.06, ""),
        ("g/s", 3.6, "г/с"),
        ("mg/s", 0.0036, ""),
        ("lb/h", _POUND_KG, "lbs/h lbm/h pph"),
        ("lb/min", 60 * _POUND_KG, "lbs/min lbm/min"),
        ("lb/s", 3600 * _POUND_KG, "lbs/s lbm/s"),
    ],
    # Standard cubic feet are left out: their reference temperature differs from bed to bed.
    "volume flow": [
        ("m³/h", 1, "nm3/h"),
        ("m³/min", 60, "nm3/min"),
        ("m³/s", 3600, ""),
        ("l/h", 0.001, ""),
        ("l/min", 0.06, "nl/min"),
        ("l/s", 3.6, ""),
    ],
    "mass": [("kg", 1, "кг"), ("g", 1e-3, ""), ("mg", 1e-6, ""), ("µg", 1e-9, "ug"), ("lb", _POUND_KG, "lbs lbm")],
    "volume": [
        ("m³", 1, "nm3"),
        ("l", 1e-3, "dm3 litre liter"),
        ("cm³", 1e-6, "cc ccm ml"),
        ("mm³", 1e-9, "mm3/stroke mm3/str mm3/st mm3/hub mm3/cycle"),
        ("in³", 0.0254**3, "cuin cid"),
    ],
    "length": [("m", 1, ""), ("cm", 0.01, ""), ("mm", 0.001, ""), ("in", 0.0254, "inch")],
    "time": [
        ("s", 1, "sec secs sek second seconds"),
        ("ms", 0.001, "msec millisecond milliseconds"),
        ("µs", 1e-6, "us usec"),
        ("ns", 1e-9, ""),
        ("min", 60, "mins minutes"),
        ("h", 3600, "hr hrs hours std"),
        ("hh:mm:ss", 1, "h:mm:ss"),
    ],
    "fraction": [
        ("ppm", 1, "ppmv vppm ppmvol volppm μmol/mol umol/mol"),
        ("%", 10_000, "vol% %vol %v %v/v pct percent mol% %rh rh% %rf rf% %hr"),
        ("ppb", 0.001, ""),
    ],
    "humidity": [("g/kg", 1, "gh2o/kg"), ("kg/kg", 1000, "g/g lb/lb"), ("gr/lb", 1 / 7, "grains/lb grain/lb")],
    "absorption": [("1/m", 1, "m-1 /m")],
    "number concentration": [
        ("1/cm³", 1, "cm-3 #cm-3 " + _counts_per("cm3 cc ccm ml")),
        ("1/m³", 1e-6, "m-3 " + _counts_per("m3")),
    ],
    "specific emission": [("g/kWh", 1, ""), ("mg/kWh", 0.001, ""), ("g/hph", 1 / (0.55 * _POUND_FOOT_NM), "g/bhph")],
    "specific number": [("1/kWh", 1, "#/kwh /kwh kwh-1")],
}
_CARBONS = {1: "c c1 ch4 methane", 3: "c3 c3h8 propane propan", 6: "c6 c6h14 hexane hexan"}

_BASIS_WORDS: dict[Basis, str] = {"dry": "dry|trocken|secco|seco", "wet": "wet|feucht|nass|humide|umido"}
_BASIS = {basis: re.compile(rf"(?<![^\W_])({words})(?![^\W_])", re.I) for basis, words in _BASIS_WORDS.items()}
GASES = {"co_ppm": "CO", "co2_pct": "CO2", "hc_ppm": "HC", "nox_ppm": "NOx"}
_FIXED_BASIS = dict.fromkeys(
    ("air_kg_h", "exhaust_kg_h", "total_kg_h", "total_m3_h", "dilute_co2_pct", "dilution_air_co2_pct"), "wet"
) | {"nh3_ppm": "wet", "air_dry_m3_h": "dry", "tracer_raw": "wet", "tracer_dilute": "wet", "tracer_air": "wet"}
_NO_UNIT = re.compile(r"[\s\[\](){}\-–—#/]*|\[?1\]?|no\.?|nr\.?|none|n/a", re.I)


def _key(text: str) -> str:
    """What the spellings of one unit have in common."""
    text = unicodedata.normalize("NFKC", re.sub("[º˚]", "°", text)).casefold().replace("−", "-")
    text = re.sub(r"[\s.,·⋅∙*^_()\[\]{}]|-(?![13]$)", "", text)
    text = re.sub(r"/(hr|hour|std)$", "/h", re.sub(r"/(sec|sek)$", "/s", text)).replace("/mn", "/min")
    return re.sub(r"^(k?g|lb|m3)(h|s|min)-1$", r"\1/\2", text).removesuffix("abs").replace("hphr", "hph")


def _spellings() -> dict[str, Unit]:
    listed = [
        (Unit(name, quantity, factor), others) for quantity, rows in _UNITS.items() for name, factor, others in rows
    ]
    listed += [
        (Unit("°C", "temperature", 1, 273.15), "c degc gradc grdc celsius oc degreesc °с"),
        (Unit("°F", "temperature", 5 / 9, 459.67), "f degf fahrenheit degreesf"),
    ]
    for carbons, gases in _CARBONS.items():
        for name, factor in (("ppm", 1), ("%", 10_000)):
            others = " ".join(f"{name}{joint}{gas}" for gas in gases.split() for joint in ("", "as", "v"))
            listed.append((Unit(f"{name} C{carbons}", "fraction", factor, carbons=carbons), others))
    known = {_key(spelling): unit for unit, others in listed for spelling in (unit.name, *others.split())}
    return known | {re.sub(r"c(\d)$", r"c-\1", key): unit for key, unit in known.items() if unit.carbons}


_KNOWN = _spellings()


@lru_cache(maxsize=4096)
def find_unit(text: str) -> Unit | None:
    """
    >>> find_unit("U/min").name, find_unit("[deg C]").name, find_unit("ppmC3 wet").name, find_unit("furlong")
    ('1/min', '°C', 'ppm C3', None)
    """
    return _KNOWN.get(_key(without_basis(text))) if len(text) <= 40 else None


def is_no_unit(text: str) -> bool:
    """Whether a cell of a units row says that there is none."""
    return bool(_NO_UNIT.fullmatch(without_basis(text)))


def basis_in(text: str) -> Basis | None:
    named = [basis for basis, pattern in _BASIS.items() if pattern.search(text)]
    return named[0] if len(named) == 1 else None


def without_basis(text: str) -> str:
    for pattern in _BASIS.values():
        text = pattern.sub("", text)
    return text.strip(" ,")


@cache
def units_like(target: Unit) -> list[Unit]:
    """The units in which a field with this unit can be given."""
    return [
        unit
        for unit in dict.fromkeys(_KNOWN.values())
        if unit.quantity == target.quantity and bool(unit.carbons) == bool(target.carbons)
    ]


def basis_faults(record: Mapping[str, Any], bases: Mapping[str, str]) -> Iterator[Problem]:
    """A problem for each column that is marked dry where the record has it wet, or the other way round."""
    dry = part_of(record, "gas").get("dry")
    for name, basis in bases.items():
        if name in GASES and isinstance(dry, list) and (GASES[name] in dry) != (basis == "dry"):
            if basis == "dry":
                message = _("The column for {field} is dry, but the record has {gas} measured wet (gas.dry).")
            else:
                message = _("The column for {field} is wet, but the record has {gas} measured dry (gas.dry).")
            yield Problem("gas.dry", message.format(field=name, gas=GASES[name]))
        elif _FIXED_BASIS.get(name, basis) != basis:
            if basis == "dry":
                message = _("The column for {field} is dry, but that field is wet.")
            else:
                message = _("The column for {field} is wet, but that field is dry.")
            yield Problem(name, message.format(field=name))
