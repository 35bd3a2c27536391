import pytest

from emissions import RecordError
from emissions.studies.durability import deterioration_factors
from tests.emissions.records import R96, result_of

# By least squares NOx is 3.01 + 0.00005 h; the others lie on their lines.
TESTS = [
    {"hours": 0, "CO": 1.0, "HC": 0.30, "NOx": 3.00, "PT": 0.10},
    {"hours": 1000, "CO": 1.1, "HC": 0.29, "NOx": 3.08, "PT": 0.10},
    {"hours": 2000, "CO": 1.2, "HC": 0.28, "NOx": 3.10, "PT": 0.10},
]


def study(**changes):
    return deterioration_factors({"cycle": "8-mode", "net_power_kw": 96, "tests": TESTS} | changes)


def test_additive_factors_with_no_offset_between_hc_and_nox():
    found = study()
    assert found.deterioration == pytest.approx({"kind": "additive", "CO": 0.8, "HC+NOx": 0.4, "PT": 0})
    assert found.trends["HC"].unfloored == pytest.approx(-0.08)
    assert found.warnings == []
    assert result_of(R96, {"deterioration": found.deterioration}).final["CO"] == pytest.approx(1.345573 + 0.8)


def test_multiplicative_factors():
    wanted = {"kind": "multiplicative", "CO": 1.8, "HC": 1, "NOx": 3.41 / 3.01, "PT": 1}
    assert study(aftertreatment=True).deterioration == pytest.approx(wanted)


@pytest.mark.parametrize(
    ("power", "cycle", "period"),
    [
        (36.9, "8-mode", 5000),
        (37, "8-mode", 5000),
        (37, "5-mode", 3000),
        (37.1, "8-mode", 8000),
        (37.1, "5-mode", 8000),
    ],
)
def test_the_durability_period(power, cycle, period):
    assert study(net_power_kw=power, cycle=cycle).period_h == period


def test_less_than_a_quarter_of_the_period_gives_a_warning():
    [warning] = study(acceleration_factor=0.999).warnings
    assert "less than a quarter" in warning


def test_accelerated_hours_count_as_hours_of_use():
    assert study(acceleration_factor=2).deterioration["CO"] == pytest.approx(0.4)


@pytest.mark.parametrize(
    "changes",
    [
        {"tests": TESTS[:1]},
        {"tests": [TESTS[0], TESTS[0]]},
        {"tests": [TESTS[0], {"hours": 500}]},
        {"tests": [TESTS[0] | {"PT": 0}, TESTS[1]], "aftertreatment": True},
        {"net_power_kw": 18},
        {"edition": "R96/00"},
        {"cycle": "ESC"},
    ],
)
def test_what_gives_no_factors(changes):
    with pytest.raises(RecordError):
        study(**changes)


# Straight lines. Over 8,000 h the NRSC's NOx rises by a fifth and its PN doubles; the NRTC's NOx rises by a tenth.
NRSC = [
    {"hours": h, "CO": 0.5, "HC": 0.02, "NOx": 0.2 + h / 200_000, "PT": 0.004, "PN": 1e11 + h * 1.25e7}
    for h in (0, 1000, 2000)
]
NRTC = [test | {"hours": 2 * test["hours"], "NOx": 0.2 + test["hours"] / 200_000} for test in NRSC]


def stage_v(**changes):
    return deterioration_factors({"cycle": "C1", "net_power_kw": 96, "tests": NRSC} | changes)


def test_stage_v_gives_each_cycle_its_factors_and_a_record_takes_them():
    found = stage_v(other_tests=NRTC)
    unchanged = {"kind": "multiplicative", "CO": 1, "HC": 1, "PT": 1}
    assert found.deterioration == found.cycles["NRSC"].deterioration == pytest.approx(unchanged | {"NOx": 1.2, "PN": 2})
    assert found.cycles["NRTC"].deterioration == pytest.approx(unchanged | {"NOx": 1.1, "PN": 1.5})
    assert (found.warnings, found.clause) == ([], "2017/654 Annex III, 3.2.5")
    result = result_of("c1-raw-single-filter", {"deterioration": found.deterioration})
    assert result.final["NOx"] == pytest.approx(1.2 * result.measured["NOx"])


@pytest.mark.parametrize(("power", "gases"), [(96, {"HC": 0, "NOx": 0.04}), (40, {"HC+NOx": 0.04})])
def test_additive_factors_follow_the_limits_of_the_level(power, gases):
    found = stage_v(kind="additive", net_power_kw=power).deterioration
    assert found == pytest.approx({"kind": "additive", "CO": 0, "PT": 0, "PN": 1e11} | gases)


def test_a_cycle_run_only_at_the_ends_takes_the_others_factors():
    found = stage_v(cycle="NRTC", tests=NRTC, other_tests=NRSC[::2])
    assert (found.cycles["NRSC"].source, found.warnings) == ("NRTC", [])
    assert found.cycles["NRSC"].deterioration["NOx"] == pytest.approx(1.1)


@pytest.mark.parametrize(
    ("power", "variable", "constant"),
    [(7, 3000, 3000), (18.9, 3000, 3000), (19, 5000, 3000), (36.9, 5000, 3000), (37, 8000, 8000), (900, 8000, 8000)],
)
def test_the_periods_of_annex_v(power, variable, constant):
    assert [stage_v(net_power_kw=power, cycle=cycle).period_h for cycle in ("RMC-C1", "D2")] == [variable, constant]


def test_results_have_one_more_decimal_than_their_limit():
    found = stage_v(tests=[test | {"CO": 0.12345, "PT": 0.00126} for test in NRSC])
    assert (found.trends["CO"].start, found.trends["PT"].start) == pytest.approx((0.123, 0.0013))


@pytest.mark.parametrize(
    ("changes", "paragraph"),
    [
        ({"tests": NRSC[::2]}, "3.2.2.1.2.1"),
        ({"acceleration_factor": 1.31}, "3.2.2.1.8"),
        ({"acceleration_factor": 0.99}, "3.2.2.1.7"),
        ({"tests": [test | {"NOx": test["NOx"] + 0.161} for test in NRSC]}, "3.2.2.1.3"),
        ({"tests": [test | {"NOx": 0.68} for test in NRSC], "net_power_kw": 900, "level": "NRG-v-1"}, "3.2.2.1.3"),
    ],
)
def test_what_stage_v_warns_of(changes, paragraph):
    [warning] = stage_v(**changes).warnings
    assert f"Annex III, {paragraph})" in warning


@pytest.mark.parametrize(
    ("changes", "path"),
    [
        ({"tests": [*NRSC, NRSC[2] | {"PN": None}]}, "tests.3.PN"),
        ({"cycle": "NRTC", "net_power_kw": 18}, "cycle"),
        ({"cycle": "D2", "other_tests": NRTC}, "other_tests"),
        ({"other_tests": NRTC[:1]}, "other_tests"),
        ({"level": "NRG-v-1"}, "level"),
        ({"edition": "R96/02"}, "cycle"),
        ({"cycle": "8-mode", "kind": "multiplicative"}, "kind"),
    ],
)
def test_what_stage_v_refuses(changes, path):
    with pytest.raises(RecordError) as refused:
        stage_v(**changes)
    assert [problem.path for problem in refused.value.problems] == [path]
