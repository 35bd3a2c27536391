import json
import re
import subprocess
import sys

import pytest

from emissions import RecordError, evaluate
from emissions.sources import load_record, parse_json
from tests.emissions.tables.helpers import FILES, record_of, refusal_of


@pytest.mark.parametrize("path", sorted(FILES.glob("*.expected")), ids=lambda path: path.stem)
def test_an_export_gives_its_result_or_its_refusal(path):
    expected = json.loads(path.read_bytes())
    record, *rest = expected["args"]
    options = {key: FILES / name for key, name in zip(rest[::2], rest[1::2], strict=True)}
    try:
        loaded = load_record(FILES / record, modes=options["--modes"], map_file=options.get("--map"))
    except RecordError as error:
        assert all(re.search(pattern, str(error), re.I) for pattern in expected["message"])
        return
    result = evaluate(loaded.record, trace=False).as_dict()
    assert result["verdict"] == expected["verdict"]
    assert result["final"] == pytest.approx(expected["final"], rel=expected["tolerance"])


def test_a_record_names_the_table_beside_it(tmp_path):
    (tmp_path / "modes.csv").write_bytes((FILES / "clean.csv").read_bytes())
    (tmp_path / "record.json").write_text(json.dumps(record_of() | {"modes": "modes.csv"}))
    assert len(load_record(tmp_path / "record.json").record["modes"]) == 8


@pytest.mark.parametrize("name", ["gone.csv", "a\0b", ""])
def test_a_table_that_cannot_be_opened_is_named(tmp_path, name):
    (tmp_path / "record.json").write_text(json.dumps(record_of() | {"modes": name}))
    assert "cannot be read" in refusal_of(load_record, tmp_path / "record.json")


def test_columns_that_nothing_matches_are_named_when_values_are_missing():
    message = refusal_of(load_record, FILES / "record.json", modes=FILES / "us-units.txt")
    assert "matches the columns 'Torque [lb-ft]'" in message


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_json_is_read_as_windows_saves_it(encoding):
    assert parse_json('{"Prüfpunkt": "mode"}'.encode(encoding)) == {"Prüfpunkt": "mode"}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b'{"a": 1, "a": 2}', "twice"),
        (b"[" * 10**5, "not JSON"),
        (b'{"a": %s}' % (b"9" * 5000), "digits"),
        (b"1", "object"),
    ],
    ids=["twice", "deep", "long", "number"],
)
def test_json_that_is_no_record_is_refused(content, cause):
    assert cause in refusal_of(parse_json, content)


def test_a_plain_record_needs_no_table_reader():
    code = "import sys, pathlib, emissions.sources as s; s.load_record(pathlib.Path(sys.argv[1])); print(*sys.modules)"
    run = subprocess.run(
        [sys.executable, "-c", code, FILES / "record.json"], capture_output=True, text=True, check=True
    )
    assert not {"numpy", "python_calamine", "emissions.tables"} & set(run.stdout.split())


def test_the_readers_notes_reach_the_record_and_the_result(tmp_path):
    lines = (FILES / "clean.csv").read_text().splitlines()
    (tmp_path / "bed.csv").write_text("\n".join([f"{lines[0]},Oil", *(f"{line},350" for line in lines[1:])]))
    loaded = load_record(FILES / "record.json", modes=tmp_path / "bed.csv")
    notes = ["bed.csv: Columns that are not read: “Oil”."]
    assert loaded.record["reading_notes"] == evaluate(loaded.record).as_dict()["notes"] == notes
