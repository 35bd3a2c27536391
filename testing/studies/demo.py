"""One study of each kind for the demo, from simulated values."""

from accounts.demo import Cast, Story, Teller, at_once
from testing.record_paths import RecordData
from testing.studies.acts import make_study
from testing.studies.kinds import KINDS

_FULL_LOAD = [[600, 1045], [800, 1368], [1000, 1805], [1100, 1900], [1250, 1900], [1400, 1900], [1600, 1748]]
_FULL_LOAD += [[1800, 1596], [1900, 1482], [2000, 1292], [2100, 798], [2200, 0]]
_AGEING = [(0, 1.31, 0.24, 3.21, 0.176), (700, 1.35, 0.24, 3.23, 0.179), (1400, 1.34, 0.25, 3.22, 0.178)]
_AGEING += [(2100, 1.37, 0.25, 3.24, 0.181)]
_STUDIES: list[tuple[str, str, RecordData]] = [
    ("setpoints", "EX-300T", {"cycle": "ESC", "idle_speed_rpm": 600, "full_load": _FULL_LOAD}),
    (
        "durability",
        "EX-96T",
        {
            "cycle": "8-mode",
            "net_power_kw": 96,
            "tests": [dict(zip(("hours", "CO", "HC", "NOx", "PT"), row, strict=True)) for row in _AGEING],
        },
    ),
    (
        "equivalence",
        "Partial-flow sampler against the full-flow tunnel",
        {
            "candidate": [{"PT": value} for value in (0.176, 0.181, 0.174, 0.179, 0.183, 0.177, 0.175)],
            "reference": [{"PT": value} for value in (0.180, 0.183, 0.179, 0.184, 0.185, 0.181, 0.182)],
        },
    ),
]


def populate(cast: Cast, tell: Teller = at_once) -> None:
    tell(64, _studies(cast))


def _studies(cast: Cast) -> Story:
    for kind, title, data in reversed(_STUDIES):
        make_study(cast["engineer"], KINDS[kind], f"{title} (simulated)", data)
        yield 15
