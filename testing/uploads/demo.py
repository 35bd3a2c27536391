"""A test bed that is mapped, a test imported from its simulated export, and one that waits for its file."""

from importlib.resources import files

from accounts.demo import Cast, Story, Teller, at_once
from testing import recording, signing
from testing.demo import simulated_record
from testing.instruments.equipment import add_cell
from testing.jobs import evaluate_record
from testing.uploads import acts

BED = "Prüfstand 3"
EXPORT = "simulated-export.csv"


def simulated_export() -> bytes:
    """As a German spreadsheet saves it: title rows, a units row, semicolons and decimal commas."""
    return files("testing.uploads").joinpath(EXPORT).read_bytes()


def populate(cast: Cast, tell: Teller = at_once) -> None:
    tell(13, _mapped_bed(cast))


def _mapped_bed(cast: Cast) -> Story:
    engineer, content = cast["engineer"], simulated_export()
    add_cell(engineer, BED, ["R96/02"], "Simulated.")
    record = {key: value for key, value in simulated_record().items() if key != "modes"} | {"cell": BED}
    test = recording.open_test(engineer, record, title="Imported from the test bed (simulated)", engine_code="EX-96T")
    channels = acts.preview(test, engineer, content).survey.as_map()
    done = acts.confirm_map(acts.receive(test, engineer, content, EXPORT), engineer, channels)
    if done.version:
        evaluate_record(version_id=str(done.version.pk))
    yield 8
    signing.submit(test, engineer)
    yield 4
    recording.open_test(engineer, record, title="Waiting for its test-bed file (simulated)", engine_code="EX-96T")
