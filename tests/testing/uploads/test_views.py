import json

from django.urls import reverse

from testing.uploads.models import BedMap, Upload
from tests.support.browser import serious_accessibility_faults
from tests.testing.uploads.helpers import BED, as_upload, export, map_the_bed, waiting_test


def upload(client, test, content):
    return client.post(reverse("upload-start", args=[test.pk]), {"file": as_upload(content), "bed": BED}, follow=True)


def as_shown(form):
    return {field.name: field.value() or "" for field in form}


def test_unit_carbon_number_and_basis_are_asked_and_never_guessed(cast, web):
    client, content = web("engineer"), export("ppmC1", "ppm").replace(b"NOx trocken", b"NOx").replace(b"mbar", b"")
    preview = upload(client, waiting_test(cast, "gas"), content)
    answer = client.post(preview.request["PATH_INFO"], as_shown(preview.context["form"]))
    assert answer.status_code == 400
    assert set(answer.context["form"].errors) == {"unit-4", "unit-10", "basis-11"}


def test_a_changed_export_is_shown_with_what_changed(cast, web):
    map_the_bed(cast)
    assert "is now “Kraftstoff [kg/h]”" in upload(web("engineer"), waiting_test(cast), export("g/s", "kg/h")).text


def test_a_faulty_cell_is_shown_as_text(cast, web):
    map_the_bed(cast)
    page = upload(web("engineer"), waiting_test(cast), export("254,9", "<b>")).text
    assert "row 8, column L (“NOx trocken”, nox_ppm) holds “&lt;b&gt;”" in page


def test_a_row_that_may_be_data_is_asked_about_for_each_file(cast, web):
    map_the_bed(cast)
    lines = export().splitlines()
    content = b"\n".join([*lines, b"again;" + lines[-1].partition(b";")[2]])
    client, test = web("engineer"), waiting_test(cast)
    preview = upload(client, test, content)
    assert f"row {len(lines) + 1}, column A" in preview.text
    client.post(preview.request["PATH_INFO"], as_shown(preview.context["form"]) | {"skip": len(lines) + 1})
    notes = Upload.objects.get(test=test).imports.get().notes
    assert f"Left out on request: row {len(lines) + 1} (“again”)." in " ".join(notes)
    assert "Nothing was imported" in upload(client, waiting_test(cast), content).text


def test_a_file_that_is_no_table_is_refused_on_the_form(cast, web):
    answer = upload(web("engineer"), waiting_test(cast), b"%PDF")
    assert (answer.status_code, "a PDF, not a table" in answer.text) == (400, True)


def test_another_service_sees_neither_file_nor_map(cast, web):
    map_the_bed(cast)
    saved, other = BedMap.objects.get(), web("other_service")
    assert other.get(Upload.objects.get().get_absolute_url()).status_code == 404
    assert other.get(reverse("bed-map-file", args=[saved.pk])).status_code == 404
    assert other.post(reverse("bed-map-retire", args=[saved.pk])).status_code == 404
    assert BED not in other.get(reverse("bed-maps")).text
    assert json.loads(web("engineer").get(reverse("bed-map-file", args=[saved.pk])).getvalue()) == saved.channels


def test_a_template_is_offered_for_any_cycle_and_method(web):
    choice = {"cycle": "R49/04 ESC", "sampling": "raw", "exhaust_flow": "direct", "dilution": "tracer"}
    text = web("engineer").get(reverse("bed-maps"), choice | {"filters": "single", "type": "csv"}).getvalue().decode()
    assert all(word in text for word in ("exhaust_kg_h", "tracer_raw", "\n13,", "CP3"))


def test_the_first_file_is_mapped_and_the_next_takes_two_clicks(cast, browse, run_jobs):
    page, file = browse("engineer"), {"name": "export.csv", "mimeType": "text/csv", "buffer": export("ppmC1", "ppm")}

    def import_into(test):
        page.goto(test.get_absolute_url())
        page.get_by_label("Test-bed file").set_input_files(file)
        if not BedMap.objects.exists():
            page.get_by_label("Test bed", exact=True).fill(BED)
        page.get_by_role("button", name="Import").click()

    def see_the_verdict():
        page.get_by_text("export.csv is imported.").wait_for()
        run_jobs()
        assert "Pass" in page.locator("#verdict").inner_text()

    import_into(waiting_test(cast))
    page.get_by_role("button", name="Save the map and import").click()
    page.get_by_text("Choose the unit with its carbon number").wait_for()
    assert not serious_accessibility_faults(page)
    page.get_by_label("Unit of HC feucht").select_option("ppm C1")
    meaning = page.get_by_label("Meaning of T_Filter")
    meaning.select_option("")
    assert page.get_by_label("Unit of T_Filter").is_hidden()
    meaning.select_option("filter_temp_k")
    page.get_by_label("Unit of T_Filter").select_option("K")
    page.get_by_role("button", name="Save the map and import").click()
    see_the_verdict()

    import_into(waiting_test(cast))
    see_the_verdict()
