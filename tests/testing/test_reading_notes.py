import io
from dataclasses import replace

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from openpyxl import Workbook

from emissions.tables.fields import mode_fields
from emissions.transient import simulation
from testing import recording, signing
from testing.demo import sign
from testing.transient import logs, mapping
from testing.uploads import logs as stored_logs
from tests.approvals.helpers import printed
from tests.emissions.tables.helpers import numbers, rows_of
from tests.testing.uploads.helpers import FINAL, import_file, waiting_test
from tests.testing.uploads.test_repeats import ALL, MODES, table

WITH_A_GAP = table([*MODES[:7], MODES[7] | {"fuel_temp_k": ""}], ALL)


def notes_of(test):
    return recording.working_copy(test).record.get("reading_notes", [])


def test_a_value_left_out_stays_noted_through_edits_up_to_the_report(cast, web, run_jobs):
    test, engineer = waiting_test(cast), cast["engineer"]
    record = import_file(cast, test, WITH_A_GAP, "<b>.csv").version.record
    notes = notes_of(test)
    assert notes[0].startswith("<b>.csv: ") and "row 9" in " ".join(notes).lower()
    recording.load_draft(test, engineer, record)
    recording.save_record(test, engineer, record | {"reading_notes": None})
    stamp = recording.working_copy(test).stamp
    web("engineer").post(f"/tests/{test.pk}/enter/", {"do": "evaluate", "stamp": stamp, "remarks": "Edited"})
    run_jobs()
    test.refresh_from_db()
    assert (test.version.number, test.result.data["notes"]) == (3, notes)
    signing.submit(test, engineer)
    for address in (test.get_absolute_url(), f"/tests/{test.pk}/sign/"):
        assert "<li>&lt;b&gt;.csv: " in web("signatory").get(address).text
    sign(test, cast)
    assert all(note in printed(test.report) for note in notes)


def test_notes_go_only_when_their_files_values_are_replaced(cast):
    test = waiting_test(cast, reading_notes=["From elsewhere."])
    import_file(cast, test, WITH_A_GAP, "first.csv")
    notes = notes_of(test)
    import_file(cast, test, table(MODES, ["sample_kg"]), "weights.csv")
    assert notes_of(test) == notes != ["From elsewhere."]
    import_file(cast, test, table(MODES, ALL), "second.csv")
    assert notes_of(test) == ["From elsewhere."]


def test_the_notes_of_a_curve_and_of_the_current_log_are_all_kept(cast, monkeypatch):
    many, engineer = [f"Row {number} is left out." for number in range(80)], cast["engineer"]
    read_log, read_curve = stored_logs.read_log, mapping.read_curve

    def noted_log(*given, **how):
        log = read_log(*given, **how)
        log.notes = many
        return log

    monkeypatch.setattr(stored_logs, "read_log", noted_log)
    monkeypatch.setattr(
        mapping, "read_curve", lambda *given, **how: replace(read_curve(*given, **how), notes=("A units row.",))
    )
    test = recording.open_test(engineer, simulation.etc_record())
    curve = SimpleUploadedFile("full.csv", b"n [rpm],M [Nm]\n600,700\n2300,700\n2400,0\n")
    mapping.set_mapping(test, engineer, idle_speed_rpm=600, method="share", curve=curve)
    for name in ("a.csv", "b.csv"):
        logs.attach_log(test, engineer, SimpleUploadedFile(name, simulation.as_csv(simulation.etc_log(2))))
    assert test.version.record["reading_notes"] == ["full.csv: A units row.", *(f"b.csv: {note}" for note in many)]


def test_what_the_reader_passes_over_in_an_uploaded_workbook_stands_in_the_result_and_report(cast, api, run_jobs):
    headings, *modes = numbers(rows_of())
    units = {field.name: field.unit for field in mode_fields()}
    book = Workbook()
    for row in (["Bed 3, final run"], headings, [units[name] for name in headings], *modes, ["Mean", *modes[0][1:]]):
        book.active.append(row)
    book.active.row_dimensions[6].hidden = True
    book.save(content := io.BytesIO())
    test, client = waiting_test(cast), api("engineer")

    upload = {"file": SimpleUploadedFile("modes.xlsx", content.getvalue())}
    assert client.post(f"/api/v1/tests/{test.pk}/uploads/", upload, format="multipart").status_code == 202
    run_jobs()
    result = client.get(f"/api/v1/tests/{test.pk}/").json()["result"]
    test.refresh_from_db()
    signing.submit(test, cast["engineer"])
    sign(test, cast)

    assert result["final"] == pytest.approx(FINAL, rel=2e-5)
    report = printed(test.report)
    for note in (
        "modes.xlsx: Left out as titles or descriptions: row 1.",
        "modes.xlsx: The units are taken from row 3.",
        "modes.xlsx: Hidden, but read like the rest: row 6.",
        "modes.xlsx: Left out as totals or results: row 12 (“Mean”).",
    ):
        assert note in result["notes"] and note in report
