import pytest

from emissions.editions import EngineFacts, get_edition


@pytest.mark.parametrize(
    ("levels", "low", "high", "high_included"),
    [("D", 18, 37, False), ("K", 19, 37, False), ("GJ", 37, 75, False), ("FI", 75, 130, False), ("EH", 130, 560, True)],
)
def test_band_edges(levels, low, high, high_included):
    for level in levels:
        powers = (low - 0.001, low, low + 0.001, high - 0.001, high, high + 0.001)
        fits = [get_edition("R96/02").level_for(level, power) is not None for power in powers]
        assert fits == [False, True, True, True, high_included, False]


@pytest.mark.parametrize("edition", ["R96/00", "R96/00-S1"])
def test_the_original_rows_go_by_power(edition):
    powers = (37, 37.001, 74.999, 75, 75.001, 129.999, 130, 130.001, 900)
    limits = [get_edition(edition).limits(None, "8-mode", EngineFacts(power))["PT"] for power in powers]
    assert limits == [0.85] * 3 + [0.70] * 3 + [0.54] * 3
    assert get_edition(edition).level_for(None, 36.999) is None


@pytest.mark.parametrize(
    ("level", "purpose", "limits"),
    [("A", "approval", [0.612, 0.612, 0.36]), ("A", "cop", [0.68, 0.68, 0.4]), ("B", "approval", [0.15] * 3)],
)
def test_the_directives_small_engines(level, purpose, limits):
    edition = get_edition("88/77/EEC")
    assert [edition.limits(level, "13-mode", EngineFacts(kw), purpose)["PT"] for kw in (84.99, 85, 85.01)] == limits


@pytest.mark.parametrize(
    ("cylinder", "rated", "small"),
    [
        (749, 3001, True),
        (750, 3001, False),
        (751, 3001, False),
        (749, 3000, False),
        (749, 2999, False),
        (None, 3001, False),
    ],
)
def test_r49s_small_fast_engines(cylinder, rated, small):
    limits = get_edition("R49/04").limits
    engine = EngineFacts(80, "diesel", cylinder, rated)
    assert (limits("A", "ESC", engine)["PT"], limits("A", "ETC", engine)["PT"]) == (
        (0.13, 0.21) if small else (0.1, 0.16)
    )
    assert limits("B1", "ESC", engine)["PT"] == 0.02


@pytest.mark.parametrize(
    ("level", "fuel", "limits"),
    [
        ("A", "diesel", {"CO": 5.45, "HC": 0.78, "NOx": 5.0, "PT": 0.16}),
        ("B1", "diesel", {"CO": 4.0, "HC": 0.55, "NOx": 3.5, "PT": 0.03}),
        ("B2", "lpg", {"CO": 4.0, "HC": 0.55, "NOx": 2.0}),
        ("A", "ng", {"CO": 5.45, "NMHC": 0.78, "CH4": 1.6, "NOx": 5.0}),
        ("B2", "ng", {"CO": 4.0, "NMHC": 0.55, "CH4": 1.1, "NOx": 2.0}),
        ("C", "ng", {"CO": 3.0, "NMHC": 0.4, "CH4": 0.65, "NOx": 2.0, "PT": 0.02}),
    ],
)
def test_the_etc_limits_follow_the_fuel(level, fuel, limits):
    assert get_edition("R49/04").limits(level, "ETC", EngineFacts(300, fuel)) == limits


def test_smoke_limits():
    edition = get_edition("R49/04")
    assert [edition.limits(row, "ELR", EngineFacts(300))["smoke"] for row in edition.level_names] == [
        0.8,
        0.5,
        0.5,
        0.15,
    ]
