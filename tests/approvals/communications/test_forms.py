from datetime import UTC, datetime

import pytest
from django.template.loader import render_to_string

from approvals.communications.misprints import CORRECTABLE
from approvals.decisions.acts import discontinue, withdraw
from approvals.decisions.deciding import refuse
from approvals.models import Communication
from testing.demo import simulated_record
from tests.approvals.helpers import (
    application_in,
    body_with,
    engine,
    extend,
    failing_record,
    granted_approval,
    pdf_of,
    printed,
    refusal,
)
from tests.reports.pdfs import attached_data, letters

OUTCOMES = ("APPROVAL GRANTED", "APPROVAL EXTENDED", "APPROVAL REFUSED", "APPROVAL WITHDRAWN")


def test_each_outcome_strikes_out_the_other_four(cast):
    first, second = granted_approval(cast), granted_approval(cast)
    extend(first, cast)
    withdraw(first, cast["authority"], "Not conforming")
    discontinue(second, cast["manufacturer"])
    discontinue(second, cast["authority"])
    refuse(application_in("decision", cast, record=failing_record()), cast["authority"], "Too much NOx")
    forms = {each.kind: printed(each.document) for each in Communication.objects.all()}
    assert len(forms) == 5
    for kind, form in forms.items():
        standing = [words for words in (*OUTCOMES, "PRODUCTION DEFINITELY DISCONTINUED") if f"[{words}]" not in form]
        assert [words.split()[-1].lower() for words in standing] == [kind]
    assert "Extension No: 01" in forms["extended"] and "A new supplier of glow plugs" in forms["extended"]
    assert "Extension No: 01" in forms["withdrawn"] and "glow plugs" not in forms["withdrawn"]
    assert "none assigned" in forms["refused"] and "above the limit" in forms["refused"]


def test_items_that_differ_name_their_engines_and_after_treatment_its_sampling_position(cast):
    body = body_with(
        engine("TIGHT", max_back_pressure_kpa=8), aftertreatment=True, aftertreatment_devices=["particulate_trap"]
    )
    body["deterioration"] = {"kind": "multiplicative", "CO": 1.3, "HC": 1.25, "NOx": 1.05, "PT": 0.93}
    record = simulated_record() | {"installation": {"sampling_position": "after_aftertreatment"}, "date": "2020-03-04"}
    form = printed(granted_approval(cast, body, record).communications.get().document)
    assert "10 kPa for EX44-96, EX44-88, EX44-79 8 kPa for TIGHT" in form
    assert "Particulates 0.179 × 1 0.179 0.3" in form  # a factor below 1 counts as 1
    assert "Sampling position: after the after-treatment device" in form
    assert "Engine submitted for test on 4 March 2020" in form


def test_the_date_is_the_authoritys(cast, monkeypatch):
    monkeypatch.setattr("django.utils.timezone.now", lambda: datetime(2030, 12, 31, 23, 30, tzinfo=UTC))
    assert "Date 1 January 2031" in printed(granted_approval(cast).communications.get().document)


def test_a_correction_supersedes_the_misprinted_form(cast, api, web):
    approval = granted_approval(cast)
    misprinted = approval.communications.get()
    url, wording = (
        f"/api/v1/communications/{misprinted.pk}/correct/",
        {"reason": "Misspelt", "manufacturer": "Exemplar\nRoad 1"},
    )
    assert [api(who).post(url, wording).status_code for who in ("manufacturer", "other_authority", "rival")] == [
        403,
        403,
        404,
    ]
    assert refusal(api("authority").post(url, {"reason": "None"})) == (400, ["nothing_corrected"])
    assert refusal(api("authority").post(url, wording | {"place": ""})) == (400, ["required"])
    assert api("authority").post(url, wording).status_code == 201
    assert refusal(api("authority").post(url, wording)) == (409, ["not_in_force"])

    approval.refresh_from_db()
    old, new = approval.communications.all()
    assert (old.document.standing, new.document.standing, new.kind, new.corrects) == (
        "superseded",
        "valid",
        "granted",
        old,
    )
    assert (approval.holder_name, approval.extension) == ("Exemplar", 0)
    assert "Exemplar Road 1" in printed(new.document) and "Misspelt" in printed(new.document)

    page, officer = f"/communications/{new.pk}/correct/", web("authority")
    typed = officer.get(page).context["form"].initial
    officer.post(page, {key: typed[key] for key in CORRECTABLE} | {"place": "Elsewhere", "reason": "Moved"})
    withdraw(approval, cast["authority"], "Ended")
    assert "Exemplar Road 1" in printed(approval.communications.last().document)
    assert approval.communications.count() == 4


def test_sixty_engines_with_long_greek_and_cyrillic_names_lose_no_value(cast):
    stems = (
        "Κινητήρας-γεωργικού-ελκυστήρα-υψηλής-απόδοσης",
        "Двигательсельскохозяйственноготракторасповышенноймощностью",
    )
    engines = [
        engine(
            f"{stems[n % 2]}{n:02}Ω", 75.11 + n * 0.75, 100.13 + n, 80.17 + n, injector_type=f"Форсунка<{n}>&Ακροφύσιο"
        )
        for n in range(60)
    ]
    for n, each in enumerate(engines):
        each |= {"capacity_cm3": 4300 + n, "max_back_pressure_kpa": 9 + n % 3}
    body = body_with(engines=engines)
    body["family"]["name"] = "Οικογένεια κινητήρων — Семейство двигателей " * 5
    communication = granted_approval(cast, body).communications.get()
    form_pdf = pdf_of(communication.document)
    form, annex = letters(form_pdf), letters(pdf_of(communication.information_document))

    name = "".join(body["family"]["name"].split())
    assert name in form and name in annex
    for each in engines:
        assert each["code"] in form
        values = (each["net_power_kw"], each["capacity_cm3"], *each["fuel_per_stroke_mm3"].values())
        for text in (each["code"], each["injector_type"], *(f"{value:g}" for value in values)):
            assert text in annex
    assert "Форсунка" not in str(attached_data(form_pdf))


@pytest.mark.parametrize(
    ("cycle", "words"), [("8-mode", ": 8 mode"), ("5-mode", ": <s>8 mode</s> 5 mode"), ("", ": 8 mode")]
)
def test_item_9_follows_from_the_cycle_in_the_snapshot(cast, cycle, words):
    document = granted_approval(cast).communications.get().document
    page = render_to_string(document.source.template, document.snapshot | {"cycle": cycle})
    assert f"Emission levels{words} emission test values" in page
