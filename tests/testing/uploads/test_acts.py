import hashlib
import json
from copy import deepcopy

import pytest

from emissions.validation.reference_cases import CASES
from ledger.files import read_file
from ledger.refusals import BadInput, NotYours, Refused
from testing import recording, signing
from testing.instruments.equipment import add_cell
from testing.recording import working_copy
from testing.uploads import acts, demo, maps
from testing.uploads.models import BedMap, Upload
from tests.emissions.tables.helpers import FILES, record_of
from tests.testing.uploads.helpers import BED, FINAL, export, import_file, map_the_bed, waiting_test


def test_a_later_file_of_a_mapped_bed_needs_no_work(cast, run_jobs):
    map_the_bed(cast)
    test = waiting_test(cast)
    done = import_file(cast, test, export(), bed=" bed  3")
    run_jobs()
    test.refresh_from_db()
    assert test.result.data["final"] == pytest.approx(FINAL, rel=2e-5)
    assert done.version.record["cell"] == BED
    kept = done.version.files["export.csv"]
    assert (read_file(kept), kept.sha256) == (export(), hashlib.sha256(export()).hexdigest())
    assert done.version.origins["modes.6.fuel_kg_h"]["cell"] == "H11 (converted from g/s)"
    assert maps.confirmed_channels(kept) == BedMap.objects.get().channels


def test_a_first_file_waits_for_its_map(cast):
    map_the_bed(cast)
    with pytest.raises(Refused) as refused:
        import_file(cast, waiting_test(cast), export(), bed="Bed 4")
    assert refused.value.codes == ["map_needed"]


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("mbar", "kPa", "“p_Umgebung [mbar]” is now “p_Umgebung [kPa]”"),
        ("ppmC1", "ppmC3", "is now “HC feucht [ppmC3]”"),
        ("T_Filter", "T_Öl", "“T_Filter [K]” is gone"),
    ],
)
def test_a_changed_column_or_unit_stops_the_import(cast, old, new, said):
    map_the_bed(cast)
    test = waiting_test(cast)
    with pytest.raises(Refused) as refused:
        import_file(cast, test, export(old, new))
    assert said in str(refused.value)
    assert "modes" not in working_copy(test).record


def test_a_faulty_file_changes_nothing_and_saves_no_map(cast):
    test, engineer = waiting_test(cast), cast["engineer"]
    upload = acts.receive(test, engineer, export("254,9", "**"), "export.csv", BED)
    with pytest.raises(BadInput, match="row 8, column L"):
        acts.confirm_map(upload, engineer, acts.preview(test, engineer, export()).survey.as_map())
    assert "modes" not in working_copy(test).record
    assert not BedMap.objects.exists()


def test_what_is_no_table_is_not_kept(cast):
    with pytest.raises(BadInput, match="a PDF"):
        acts.receive(waiting_test(cast), cast["engineer"], b"%PDF-1.7", "report.pdf")
    assert not Upload.objects.exists()


def test_an_unfinished_record_takes_the_values_into_its_draft(cast):
    test = waiting_test(cast, gas={"sampling": "raw"})
    done = map_the_bed(cast, test)
    assert done.version is None
    assert "exhaust_flow" in " ".join(done.unfinished)
    draft = working_copy(test)
    assert (draft.record["gas"]["dry"], draft.record["cell"]) == (["CO", "CO2", "NOx"], BED)
    assert draft.origins["modes.1.speed_rpm"]["cell"] == "B6"


def test_a_change_by_hand_needs_a_reason_that_an_import_cannot_give(cast):
    test = waiting_test(cast)
    record = deepcopy(map_the_bed(cast, test).version.record)
    record["modes"][0]["nox_ppm"] = 300.0
    with pytest.raises(BadInput, match="Give a reason"):
        recording.save_record(test, cast["engineer"], record)
    recording.save_draft(test, cast["engineer"], record)
    weights = b"mode,sample_kg\n" + b"".join(b"%d,0.2\n" % number for number in range(1, 9))
    done = import_file(cast, test, weights, "weights.csv")
    assert done.version is None
    assert "Give a reason" in done.unfinished[0]


def test_two_files_of_one_name_stay_apart(cast):
    test = waiting_test(cast)
    map_the_bed(cast, test)
    weights = b"mode,sample_kg\n" + b"".join(b"%d,0.2\n" % number for number in range(1, 9))
    version = import_file(cast, test, weights).version
    assert version.origins["modes.1.sample_kg"]["file"] == "export (2).csv"
    assert read_file(version.files[version.origins["modes.1.nox_ppm"]["file"]]) == export()


def test_a_repeated_test_keeps_nothing_of_the_earlier_log(cast):
    test = waiting_test(cast)
    recording.save_draft(test, cast["engineer"], record_of("recorder-record.json"))
    first = import_file(cast, test, (FILES / "recorder-log.csv").read_bytes(), "log.csv").version
    assert first.origins["modes.1.nox_ppm"]["cell"] == "M110:M121 (mean of the last 60 s)"
    second = import_file(cast, test, (FILES / "clean.csv").read_bytes(), "table.csv").version
    assert not {"speed_max_rpm", "start_s"} & second.record["modes"][0].keys()


def test_a_file_may_hold_the_invalid_modes_alone(cast, run_jobs):
    map_the_bed(cast)
    test, lines = waiting_test(cast), export().splitlines(keepends=True)
    import_file(cast, test, export("395,4", "340"))
    run_jobs()
    test.refresh_from_db()

    with pytest.raises(BadInput, match="no row for mode 7 and 8"):
        import_file(cast, test, b"".join(lines[:11]))
    origins = import_file(cast, test, b"".join(lines[:5] + lines[10:11]), "repeat.csv").version.origins
    run_jobs()
    test.refresh_from_db()

    assert [origins[f"modes.{mode}.torque_nm"]["file"] for mode in (5, 6)] == ["export.csv", "repeat.csv"]
    assert test.result.data["final"] == pytest.approx(FINAL, rel=2e-5)


def test_a_repeated_mode_keeps_no_reading_of_its_invalid_run(cast, run_jobs):
    map_the_bed(cast)
    test, engineer, lines = waiting_test(cast), cast["engineer"], export().splitlines(keepends=True)
    import_file(cast, test, export("395,4", "340"))
    run_jobs()
    test.refresh_from_db()
    channels = BedMap.objects.get().channels
    without_nox = {heading: None if "nox_ppm" in str(meaning) else meaning for heading, meaning in channels.items()}
    repeat = acts.receive(test, engineer, b"".join(lines[:5] + lines[10:11]), "repeat.csv", BED)
    with pytest.raises(BadInput, match=r"Mode 6: NOx.*would still come from export.csv"):
        acts.confirm_map(repeat, engineer, without_nox)


def test_a_file_from_another_bed_never_moves_the_test(cast):
    test = waiting_test(cast, cell="Bed 1")
    with pytest.raises(BadInput, match="cell is “Bed 1”, but the file is said to come from “Bed 3”"):
        map_the_bed(cast, test)
    upload = acts.receive(test, cast["engineer"], export(), "export.csv")
    with pytest.raises(BadInput, match="cell is “Bed 1”"):
        acts.confirm_map(upload, cast["engineer"], acts.preview(test, cast["engineer"], export()).survey.as_map(), BED)
    assert working_copy(test).record["cell"] == "Bed 1"


def test_a_misspelt_bed_can_be_named_again(cast):
    add_cell(cast["engineer"], BED, ["R96/02"])
    assert map_the_bed(cast, waiting_test(cast, cell="Bde 3")).version.record["cell"] == BED


def test_a_new_map_retires_the_one_for_the_same_export(cast):
    map_the_bed(cast)
    test, engineer, content = waiting_test(cast), cast["engineer"], export("mbar", "hPa")
    channels = acts.preview(test, engineer, content, BED).survey.as_map()
    acts.confirm_map(acts.receive(test, engineer, content, "export.csv", BED), engineer, channels)
    assert BedMap.objects.count() == 2
    assert "p_Umgebung [hPa]" in BedMap.objects.in_use().get().titles


def test_a_transient_log_is_mapped_like_a_mode_table(cast, run_jobs):
    case, engineer = CASES / "transient/etc-diesel-pdp", cast["engineer"]
    record, expected = (json.loads(case.with_suffix(suffix).read_bytes()) for suffix in (".json", ".expected"))
    content = case.with_suffix(".csv").read_bytes().replace(b",", b";").replace(b".", b",")
    content = content.replace(b"time_s;speed_rpm;torque_nm", b"Zeit [s];Drehzahl [U/min];Moment [Nm]")
    test = recording.open_test(engineer, {key: value for key, value in record.items() if key != "log"})
    channels = acts.preview(test, engineer, content).survey.as_map()
    acts.confirm_map(acts.receive(test, engineer, content, "log.csv", BED), engineer, channels)
    run_jobs()
    test.refresh_from_db()
    assert test.result.data["measured"] == pytest.approx(expected["measured"], rel=expected["tolerance"])


def test_only_the_engineer_of_an_open_test_imports(cast, run_jobs):
    test = waiting_test(cast)
    upload = map_the_bed(cast, test).upload
    with pytest.raises(NotYours):
        acts.receive(test, cast["other_service"], export(), "export.csv")
    run_jobs()
    signing.submit(test, cast["engineer"])
    with pytest.raises(Refused):
        acts.import_upload(Upload.objects.get(pk=upload.pk), cast["engineer"])


def test_the_demo_has_a_mapped_bed_and_its_test(cast):
    add_cell(cast["engineer"], "Cell 1", ["R96/02"], "")
    demo.populate(cast)
    assert Upload.objects.get().test.verdict == "pass"
