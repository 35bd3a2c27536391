import pytest

from tests.emissions.records import DIRECTIVE, ESC, ORIGINAL, R96, SUPPLEMENT_1, entries, result_of, status_of

SHARED = {"flash_point_c": (55, None), "viscosity_mm2_s": (2.5, 3.5), "copper_corrosion": (None, 1)}
SHARED |= {"ash_pct": (None, 0.01), "water_pct": (None, 0.05), "oxidation_mg_100ml": (None, 2.5)}
LIGHTER = {"distillation_50_c": (245, None), "final_boiling_point_c": (None, 370), "cfpp_c": (None, -5)}
LIGHTER |= {"carbon_residue_pct": (None, 0.2)}
TABLES = {
    ORIGINAL: SHARED
    | {"cetane": (None, 50), "density_kg_m3": (835, 845), "sulphur_pct": (0.1, None), "cfpp_c": (None, 5)}
    | {"distillation_95_c": (None, 370), "carbon_residue_pct": (None, 0.3), "neutralisation_mg_koh_g": (None, 0.2)},
    R96: SHARED
    | LIGHTER
    | {"cetane": (52, 54), "density_kg_m3": (833, 837), "sulphur_pct": (None, 0.03), "distillation_95_c": (345, 350)}
    | {"polycyclic_aromatics_pct": (3, 6), "neutralisation_mg_koh_g": (None, 0.02)},
    DIRECTIVE: SHARED
    | LIGHTER
    | {"cetane": (49, 53), "density_kg_m3": (835, 845), "sulphur_pct": (None, 0.3), "distillation_90_c": (320, 340)}
    | {"neutralisation_mg_koh_g": (None, 0.2)},
}


@pytest.mark.parametrize("name", TABLES)
def test_each_property_on_and_beyond_its_limits(name):
    for field, ends in TABLES[name].items():
        for end, step in zip(ends, (-1e-4, 1e-4), strict=True):
            if end is not None:
                found = [status_of("reference_fuel", name, {f"fuel.{field}": value}) for value in (end, end + step)]
                assert found == ["pass", "fail"], field


@pytest.mark.parametrize(
    ("name", "purpose", "field", "value", "status", "adjusted"),
    [
        (ORIGINAL, "approval", "cetane", 44, "warning", False),
        (ORIGINAL, "cop", "sulphur_pct", 0.25, "warning", False),
        (ORIGINAL, "approval", "sulphur_pct", 0.07, "fail", False),
        (ORIGINAL, "approval", "banned_additives", True, "fail", False),
        (SUPPLEMENT_1, "approval", "sulphur_pct", 0.0499, "fail", False),
        (SUPPLEMENT_1, "approval", "sulphur_pct", 0.05, "warning", True),
        (SUPPLEMENT_1, "approval", "sulphur_pct", 0.0999, "warning", True),
        (SUPPLEMENT_1, "approval", "sulphur_pct", 0.1, "pass", False),
        (SUPPLEMENT_1, "approval", "sulphur_pct", 0.2001, "warning", False),
        (SUPPLEMENT_1, "cop", "sulphur_pct", 0.0999, "fail", False),
        (SUPPLEMENT_1, "cop", "sulphur_pct", 0.2, "pass", False),
        (SUPPLEMENT_1, "cop", "sulphur_pct", 0.2001, "fail", False),
        (SUPPLEMENT_1, "approval", "density_kg_m3", 855, "warning", False),
        (SUPPLEMENT_1, "approval", "density_kg_m3", 855.1, "fail", False),
        (SUPPLEMENT_1, "cop", "density_kg_m3", 845.1, "fail", False),
        (R96, "approval", "sulphur_pct", 0.06, "fail", False),
    ],
)
def test_the_notes_of_annex_5(name, purpose, field, value, status, adjusted):
    result = result_of(name, {"purpose": purpose, f"fuel.{field}": value})
    assert [check.status for check in entries(result, "reference_fuel")] == [status]
    assert ("sulphur_adjusted_pt_g_kwh" in result.details) == adjusted


def test_bands_h_to_k_may_use_the_first_fuel():
    fuel = {"sulphur_pct": 0.15, "cetane": 47, "density_kg_m3": 840}
    assert [status_of("reference_fuel", R96, {"fuel": f}) for f in (fuel, fuel | {"part": 1})] == ["fail", "pass"]


def test_a_pass_names_the_properties_that_were_not_given():
    assert "Not given: distillation" in entries(result_of(R96), "reference_fuel")[0].message


def test_r49_has_no_table_to_check_against():
    assert status_of("reference_fuel", ESC, {"fuel.sulphur_pct": 0.001}) == "not_checked"


@pytest.mark.parametrize(
    ("name", "field", "words"),
    [(SUPPLEMENT_1, "sulphur_pct", "sulphur"), (R96, "cetane", "cetane"), (DIRECTIVE, "sulphur_pct", "sulphur")],
)
def test_the_fuel_is_not_checked_without_what_must_be_recorded(name, field, words):
    [found] = entries(result_of(name, {"fuel.density_kg_m3": 836, f"fuel.{field}": None}), "reference_fuel")
    assert found.status == "not_checked" and words in found.message


@pytest.mark.parametrize(("name", "status"), [(SUPPLEMENT_1, "warning"), (ORIGINAL, None), (R96, None)])
def test_omitted_sulphur_warns_where_it_could_raise_the_result(name, status):
    assert status_of("sulphur_adjustment", name, {"fuel.sulphur_pct": None}) == status
