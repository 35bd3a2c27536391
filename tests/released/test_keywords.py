"""The manual's names for arguments work as keywords, beside those that the released functions had."""

import json

import pytest

from emissions import evaluate
from emissions.setpoints.sheet import set_points
from emissions.studies.durability import deterioration_factors
from emissions.studies.equivalence import equivalence
from emissions.verdict import rejudge
from testing.studies.api import EXAMPLES
from tests.support.installation import ROOT

GIVEN = {example.name: example.value["given"] for example in EXAMPLES}


@pytest.mark.parametrize(
    ("function", "keyword", "kind"),
    [
        (set_points, "request", "setpoints"),
        (deterioration_factors, "study", "durability"),
        (equivalence, "study", "equivalence"),
    ],
)
def test_a_study_takes_its_input_by_either_name(function, keyword, kind):
    given = GIVEN[kind]
    assert function(**{keyword: given}).as_dict() == function(data=given).as_dict() == function(given).as_dict()
    with pytest.raises(TypeError, match="multiple values"):
        function(given, **{keyword: given})


def test_rejudge_takes_its_factors_by_either_name():
    record = json.loads((ROOT / "examples" / "record.json").read_text("utf-8"))
    result, factors = evaluate(record).as_dict(), record["deterioration"] | {"PT": 1}
    assert (result["verdict"], rejudge(result=result, factors=factors).verdict) == ("pass", "fail")
    assert rejudge(result, deterioration=factors) == rejudge(result, factors)
