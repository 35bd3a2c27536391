import ast
import copy
import json
import re
from dataclasses import replace
from pathlib import Path

import pytest

import emissions.formulas
from emissions import evaluate
from emissions.checks.checklist import OWN_CHECK
from emissions.editions import EDITIONS, EngineFacts, get_edition
from emissions.editions.inventory import unconfirmed_values, values_in
from emissions.legal import Legal
from emissions.sources import load_record
from emissions.validation.reference_cases import CASES
from tests.emissions.records import DIRECTIVE, ESC, ORIGINAL, R96, case, result_of

CITATION = re.compile(r"(R96|R49|88/77/EEC|2016/1628|2017/654) (Annex [0-9IVX]+|\d+\.\d)")
STAGE_V_CITATION = re.compile(f"(2016/1628|2017/654) Annex [IVX]+|{OWN_CHECK}")
STAGE_V_CASES = sorted(path for path in (CASES / "stage-v").glob("*.json") if "refused" not in path.stem)


def uncited(data):
    return [path for path, value in values_in(data) if not CITATION.match(getattr(value, "clause", ""))]


@pytest.mark.parametrize("edition", EDITIONS.values(), ids=EDITIONS)
def test_every_legal_value_has_its_citation(edition):
    assert len(list(values_in(edition))) > 90
    assert uncited(edition) == []
    assert all(CITATION.match(clause) for clause in edition.paragraphs.values())


def test_a_bare_number_in_an_edition_is_found():
    edition = get_edition("R96/02")
    assert uncited(replace(edition, tolerances=replace(edition.tolerances, torque_pct=2))) == ["tolerances.torque_pct"]


def test_a_legal_value_cannot_be_made_without_a_citation_and_keeps_it_when_copied():
    with pytest.raises(ValueError, match="no citation"):
        Legal(2, "")
    copied = copy.deepcopy(Legal(2, "R96 5.2", unconfirmed="Two"))
    assert (copied, copied.clause, copied.unconfirmed) == (2, "R96 5.2", "Two")


@pytest.mark.parametrize("edition", EDITIONS.values(), ids=EDITIONS)
def test_each_cycles_weights_add_up_to_one(edition):
    for cycle in edition.cycles.values():
        assert sum(mode.weight for mode in cycle.modes) == pytest.approx(1 if cycle.modes else 0)


@pytest.mark.parametrize("edition", EDITIONS.values(), ids=EDITIONS)
def test_each_reference_fuel_is_the_default_of_a_level(edition):
    assert set(edition.fuels) <= {level.fuel_parts[0] for level in edition.levels}


def test_no_calculation_names_an_edition():
    library = Path(emissions.formulas.__file__).parent.parent
    for folder in ("formulas", "steady", "checks", "setpoints"):
        for path in (library / folder).glob("*.py"):
            texts = {node.value for node in ast.walk(ast.parse(path.read_text())) if isinstance(node, ast.Constant)}
            assert not texts & set(EDITIONS), path


@pytest.mark.parametrize(
    ("name", "marked"),
    [
        (ORIGINAL, []),
        (DIRECTIVE, []),
        (R96, ["atmospheric factor"]),
        ("carbon-balance-flow", ["carbon balance", "atmospheric factor"]),
        (ESC, ["control point"]),
    ],
)
def test_a_result_names_the_unconfirmed_values_it_rests_on(name, marked):
    found = result_of(name).unconfirmed
    assert len(found) == len(marked)
    assert all(words in text for words, text in zip(marked, found, strict=True))
    assert set(found) <= set(unconfirmed_values())


def test_an_unconfirmed_limit_is_marked_in_the_trace():
    assert evaluate(case("etc-cutter-row-c")).trace["limits.NOx"]["unconfirmed"]
    assert not evaluate(case(R96)).trace["limits.CO"]["unconfirmed"]


@pytest.mark.parametrize(
    ("row", "cycle", "fuel", "marked", "source"),
    [
        ("A", "ESC", "diesel", set(), "Gothenburg"),
        ("B1", "ELR", "diesel", set(), "Gothenburg"),
        ("B2", "ETC", "ng", set(), "Gothenburg"),
        ("B2", "ETC", "lpg", {"HC"}, "Gothenburg"),
        ("C", "ESC", "diesel", set(), "1999/62/EC"),
        ("C", "ELR", "diesel", set(), "1999/62/EC"),
        ("C", "ETC", "ng", {"CO", "NMHC", "CH4", "NOx", "PT"}, "R49 5.2.1"),
    ],
)
def test_r49s_limits_cite_their_source_or_are_marked(row, cycle, fuel, marked, source):
    limits = get_edition("R49/04").limits(row, cycle, EngineFacts(300, fuel))
    assert {name for name, limit in limits.items() if limit.unconfirmed} == marked
    assert all(source in limit.clause for limit in limits.values())


def test_every_formula_says_what_it_means_and_where_it_stands():
    # Stage V's formulas name their regulation once, at the top of the module.
    formulas = {
        node: ("2017/654 " if path.parent.name == "stage_v" else "", ast.get_docstring(node) or "")
        for path in Path(emissions.__file__).parent.rglob("*.py")
        for node in ast.parse(path.read_text()).body
        if any(ast.unparse(each).startswith("formula(") for each in getattr(node, "decorator_list", ()))
    }
    assert len(formulas) > 100
    texts = {node.name: text.replace("Annex", f"{law}Annex") for node, (law, text) in formulas.items()}
    assert [name for name, text in texts.items() if not CITATION.search(text)] == []


@pytest.mark.parametrize("path", STAGE_V_CASES, ids=lambda path: path.stem)
def test_a_stage_v_result_cites_stage_v_and_nothing_else(path):
    loaded = load_record(path)
    result = evaluate(loaded.record, log=loaded.log)
    cited = {check.id: check.clause for check in result.checks}
    # A step whose formula is one symbol only repeats a value.
    cited |= {
        key: step.get("clause", "") for key, step in result.trace.items() if len(step.get("formula", "").split()) > 1
    }
    assert len(cited) > 50
    assert {key: clause for key, clause in cited.items() if not STAGE_V_CITATION.match(clause)} == {}
    assert re.findall(r"\b(?:R96|R49|88/77)\b.{0,90}", json.dumps(result.as_dict())) == []
