"""Stage V applications for the tests, all varied from the example."""

from approvals.information.completeness import problems
from approvals.information.example import stage_v_body
from approvals.laws import declare
from testing.demo import simulated_record

GRANT = {"production_controls_verified": True, "evidence_accepted": True}
UNTREATED = {"aftertreatment": False}
MECHANICAL = {"engine_management": "mechanical", "fuel_supply": "in_line_or_distributor", "ecu": False, **UNTREATED}


def stage_v(*added, engines=None, heading=None, **common):
    body = stage_v_body()
    family = body["family"]
    family |= {"common": family["common"] | common, "engines": [*(engines or family["engines"]), *added]}
    return body | (heading or {})


def faults(body):
    """Code and place of everything that keeps the body from being submitted."""
    return [(problem.code, problem.attr) for problem in problems(declare(body))]


def failing_c1():
    """The example parent's steady test with three times its NOx, on an analyser of three times the range."""
    record = simulated_record("example-parent-c1")
    analyser = next(each for each in record["analysers"] if each["gas"] == "NOx")
    analyser |= {key: 3 * value for key, value in analyser.items() if key != "gas"}
    return record | {"modes": [mode | {"nox_ppm": 3 * mode["nox_ppm"]} for mode in record["modes"]]}
