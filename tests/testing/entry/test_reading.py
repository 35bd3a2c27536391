from random import Random

import pytest
from django.http import QueryDict

from emissions import RecordError, evaluate
from emissions.figures import plain
from emissions.validation.reference_cases import CASES
from testing.demo import simulated_record
from testing.entry.form import RecordForm
from testing.entry.reading import Typed, located, read_record
from testing.models import TestRun
from testing.record_paths import differences

NAMES = sorted(path.stem for path in CASES.glob("*/*.json"))


def posted(values):
    form = QueryDict(mutable=True)
    for name, value in values.items():
        form.setlist(name, value if isinstance(value, list) else [value])
    return form


@pytest.fixture(autouse=True)
def _no_addons(monkeypatch):
    monkeypatch.setattr("typemark.wiring.TEST_ADDONS", [])


def test_every_reference_case_can_be_typed_with_decimal_commas(monkeypatch):
    monkeypatch.setattr("testing.entry.reading.as_recorded", plain)  # every digit is typed
    for name in NAMES:
        record = simulated_record(name)
        typed = {}
        for each in RecordForm(TestRun(), Typed(record), [], {}).inputs():
            chosen = [value for value, _, is_chosen in each.options if is_chosen]
            typed[each.place] = (chosen or [""]) if each.options else each.text
            if each.field.kind in ("number", "numbers"):
                typed[each.place] = each.text.replace(".", ",")

        lost = differences(record, read_record(posted(typed), {}, finished=True).record)
        # A log is uploaded, and its name never typed.
        assert [each for each in lost if each["place"].rpartition(".")[2] != "log"] == [], name


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("306; 316,5", [306, 316.5]),
        ("306 316", [306, 316]),
        ("600\t1045,5\r\n800\t1368\r\n", [[600, 1045.5], [800, 1368]]),
    ],
)
def test_a_list_of_numbers_or_of_pairs_is_read(text, value):
    typed = read_record(posted({"engine.fuel_temp_range_k": text}), {}, finished=False)

    assert typed.record["engine"]["fuel_temp_range_k"] == value


def test_a_field_that_is_not_posted_stays_and_an_emptied_one_goes():
    earlier = {"cell": "1", "remarks": "Kept", "modes": [{"mode": 3, "co_ppm": 1}]}

    typed = read_record(posted({"cell": " ", "modes.3.co_ppm": ""}), earlier, finished=False)

    assert typed.record == {"format": 1, "remarks": "Kept", "modes": []}


def test_no_posted_name_or_text_breaks_the_form():
    names = ["edition", "cycle", "level", "format", "date", "gas.dry", "gas", "modes.0.mode", "modes.3.mode", "modes.x"]
    names += ["modes.2.speed_rpm", "modes.speed_rpm", "engine.1.net_power_kw", "engine.net_power_kw", "cell.0", "0"]
    names += ["engine.fuel_temp_range_k", "control_points.2.speed_rpm", "control_point_seed", "analysers.gas"]
    names += ["engine.rated_speed_rpm", "engine.speeds_rpm.A", "deterioration.kind", "analysers.7.gas", "gas.sampling"]
    texts = ["", "0", "-1", "1e400", "1e300", "nan", "1 2; 3", "<i>", "\0", "-", "1500"]
    procedures = [{"edition": "R49/04", "cycle": "ESC"}, {"edition": "R96/02", "cycle": "8-mode"}, {}]
    chance = Random(1)
    for _ in range(60):
        values = chance.choice(procedures) | {name: chance.choice(texts) for name in chance.sample(names, 8)}
        typed = read_record(posted(values), {}, finished=chance.random() < 0.5)
        with pytest.raises(RecordError) as caught:
            evaluate(typed.record)
        problems = located(typed, ((each.path, each.message) for each in caught.value.problems))

        assert RecordForm(TestRun(), typed, problems, {}).layout
