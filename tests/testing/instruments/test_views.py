import re

from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext
from django.urls import reverse

from emissions.calibration.checks import CHECKS
from emissions.calibration.kinds import KINDS
from emissions.calibration.schedules import checks_of
from testing.instruments import demo
from testing.instruments.equipment import add_instrument, has_ranges
from testing.instruments.models import Calibration, Cell, FuelBatch, Instrument
from testing.instruments.rules import today

LISTS = ("home", "cell-list", "instrument-list", "calibration-due", "span-gas-list", "fuel-batch-list")


def test_the_demo_shows_a_failure_its_test_and_an_expiring_gas(cast, web):
    demo.populate(cast)
    client = web("engineer")
    home = client.get("/").text
    assert "NOx converter efficiency: failed on" in home
    assert "Expires soon" in home
    assert "Pre-test in Cell 1" in client.get(Calibration.objects.get(verdict="fail").get_absolute_url()).text
    assert "CLD-01" in client.get(reverse("search"), {"q": "cld"}).text
    rows = [row for model in (Cell, Instrument, Calibration, FuelBatch) for row in model.objects.all()]
    assert {client.get(url).status_code for url in [*map(reverse, LISTS), *(r.get_absolute_url() for r in rows)]} == {
        200
    }


def test_a_check_that_only_some_tests_need_is_listed_apart(web, api, engineer, cell):
    add_instrument(engineer, "CLD-02", "nox_analyser", cell=cell, ranges=[1000])
    now, _, for_some = web("engineer").get(reverse("calibration-due")).text.partition("NOx is measured wet")
    assert ("Water quench" in now, for_some.count("Water quench, CLD-02")) == (False, 1)
    rows = api("engineer").get("/api/v1/instruments/due/").json()["results"]
    assert [(row["check"], row["state"], row["only_for"]) for row in rows if row["only_for"]] == [
        ("water_quench", "missing", "wet_nox")
    ]


def test_more_instruments_cost_no_more_queries(web, engineer, cell):
    client = web("engineer")

    def queries():
        with CaptureQueriesContext(connection) as made:
            for url in [*map(reverse, LISTS), cell.get_absolute_url()]:
                client.get(url)
        return len(made)

    queries()
    before = queries()
    for number in range(3):
        add_instrument(engineer, f"T{number}", "temperature", cell=cell)
    assert queries() == before


def test_every_check_has_a_form(web, engineer):
    client = web("engineer")
    for check in CHECKS:
        kind = next(kind for kind in KINDS if check in checks_of(kind))
        instrument = add_instrument(engineer, check, kind, ranges=[100] if has_ranges(kind) else [])
        assert CHECKS[check].title in client.get(reverse("calibration-new", args=[instrument.pk, check])).text


def test_nothing_typed_or_uploaded_is_lost_and_only_what_was_shown_is_saved(web, engineer, analyser):
    client, url = web("engineer"), reverse("calibration-new", args=[analyser.pk, "converter"])
    typed = {"date": str(today(engineer))} | demo.converter(630)
    refused = client.post(url, typed | {"a_ppm": "63O", "file": SimpleUploadedFile("<b>.pdf", b"simulated")})
    assert refused.status_code == 400
    assert 'value="63O"' in refused.text
    assert "&lt;b&gt;.pdf" in refused.text
    typed["certificate"] = re.search(r'name="certificate" value="(.+?)"', refused.text)[1]

    typed["save"] = re.search(r'name="save" value="(.+?)"', client.post(url, typed).text)[1]
    assert "You changed a value" in client.post(url, typed | {"a_ppm": 580}).text
    assert analyser.calibrations.count() == 4
    saved = client.post(url, typed, follow=True).context["calibration"]
    assert (saved.verdict, saved.certificate.file.name) == ("pass", "<b>.pdf")


def test_the_other_forms(web, engineer, cell, analyser):
    client, day = web("engineer"), str(today(engineer))

    def post(route, *args, **typed):
        response = client.post(reverse(route, args=args), typed, follow=True)
        assert response.redirect_chain, response.text
        return response.text

    assert "R49/04" in post("cell-edit", cell.pk, editions=["R49/04"])
    assert "0.5; 1000" in post("instrument-edit", analyser.pk, ranges="1000; 0,5", date=day)
    assert "Every cell" in post("instrument-move", analyser.pk, place="all", date=day)
    assert "Not repeated after the repair" in post("instrument-repair", analyser.pk, date=day, description="Pump")
    assert "Not repeated" not in post("repair-retract", analyser.repairs.get().pk, reason="Another analyser")
    assert "no longer counts" in post("calibration-retract", analyser.calibrations.first().pk, reason="Wrong day")
    content = {"component": "CO2", "concentration": "9,5", "unit": "%", "tolerance_pct": 1}
    post("span-gas-new", name="G-1", date=day, valid_until="2999-01-01", place=cell.pk, **content)
    assert "9.5 % CO₂" in client.get(reverse("span-gas-list")).text
    assert "52 to 54 is allowed" in post("fuel-batch-new", name="B", table="R96/02 2", cetane="51,9")
    corrected = post("fuel-batch-correct", FuelBatch.objects.get().pk, table="R96/02 2", cetane=53, reason="Misread")
    assert "52 to 54 is allowed" not in corrected
