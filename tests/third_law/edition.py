"""The data of a made-up law: two tests for each engine, and a limit on particle number."""

from dataclasses import replace

from emissions.editions import EDITIONS, Level
from emissions.editions.levels import Limits, limit_values

_LIMITS = (
    Limits(limit_values("X Annex 1", {"NOx": 5.0, "PT": 0.1}), "ESC"),
    Limits(limit_values("X Annex 1", {"NOx": 7.0, "PN": 9e14}), "ETC"),
)
_R49 = EDITIONS["R49/04"]
EDITIONS["X/1"] = replace(
    _R49,
    name="X/1",
    title="Act X, first edition",
    law="X",
    cycles={name: _R49.cycles[name] for name in ("ESC", "ETC")},
    levels=(Level("X-v-1", _LIMITS, tests={"steady": ("ESC",), "transient": ("ETC",)}),),
)
