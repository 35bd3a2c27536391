"""Stage V in the register, on the plate and in public. Results are those of the example parent's reference cases."""

from xml.etree import ElementTree

from django.core.files.uploadedfile import SimpleUploadedFile
from django.utils import timezone
from django.utils.html import strip_tags

from approvals.applications import acts
from approvals.dates import written
from approvals.decisions.deciding import refuse
from approvals.models import Approval
from approvals.register.columns import COLUMNS
from approvals.register.importing.acts import dry_run, upload_register
from testing.models import TestRun as Run
from tests.approvals.helpers import application_in, post, refusal, submitted_extension, undone
from tests.approvals.register.helpers import imported
from tests.approvals.stage_v.bodies import GRANT, stage_v

NUMBER = "e4*2016/1628*2020/1040EV5/D*0079"
# Regulation 2017/656, Annex V, 3.1.
EXAMPLE = "e4*2016/1628*2017/RRRSHB3/P*0078*03"


def words(answer):
    return " ".join(strip_tags(answer.text.replace("</", " </")).split())


def test_numbers_of_any_category_are_imported_found_and_exported(cast, api, client):
    rows = [{"Number": EXAMPLE, "Engine codes": "SAW-1"}, {"Number": "E4*2016/1628*2016/1628 EC3/1A7*0003"}, {}]
    imported(cast["authority"], *rows)
    officer = api("authority")

    def found(**query):
        return [(each["band"], each["extension"]) for each in officer.get("/api/v1/register/", query).json()["results"]]

    for text in (EXAMPLE, EXAMPLE[:-3], f"{EXAMPLE[:-2]}01", "e4 SHB3/P V-0078", "V-0078"):
        assert found(q=text) == [("NRSh-v-1b", 3)], text
    assert found(band="nre-C-3") == [("NRE-c-3", 0)] and found(band="nrsh-v-1b") == [("NRSh-v-1b", 3)]
    assert len(found(law="2016/1628")) == 2

    file = SimpleUploadedFile("r.csv", officer.get("/api/v1/register/export.csv").getvalue())
    for row in dry_run(upload_register(cast["authority"], file)).rows:
        stored = Approval.objects.get(number=row.approval.number)
        assert [column.read(row.approval) for column in COLUMNS] == [column.read(stored) for column in COLUMNS]
        assert ["already in" in message for _column, message in row.faults] == [True]
    [again] = dry_run(upload_register(cast["authority"], SimpleUploadedFile("r.csv", (
        b"Number,Holder,Family,Date\ne4*2016/1628*2020/1040SHB3/P*0078*04,Old Motors,OM4,2021-03-05\n"
    )))).faults  # fmt: skip
    assert "already in the register" in again.detail

    page = words(client.get(f"/public/approvals/{Approval.objects.get(number=EXAMPLE).pk}/"))
    assert all(fact in page for fact in ("Sub-category NRSh-v-1b", "SAW-1", "Granted 5 March 2009", "no test report"))
    assert client.get("/public/", {"law": "2016/1628"}).text.count("/public/approvals/") == 2
    assert "/public/approvals/" not in client.get("/public/", {"law": "R96"}).text


def test_a_grant_is_numbered_marked_and_published(cast, api, web, client):
    imported(cast["authority"], {"Number": EXAMPLE})
    application, officer = application_in("decision", cast, stage_v()), api("authority")
    Run.objects.filter(cycle="C1").update(serial_number="SN-77")
    with undone():
        refuse(application, cast["authority"], "Hidden grounds.")
        [link] = client.get("/public/", {"q": "exv44-88"}).context["refusals"]
        page = words(client.get(f"/public/refusals/{link['pk']}/"))
        assert "Approval refused" in page and "0.979 0.110 0.147" in page and "Hidden grounds" not in page
    application.refresh_from_db()
    assert refusal(post(officer, application, "grant", GRANT | {"amending_regulation": "97/68"})) == (400, ["invalid"])
    post(officer, application, "grant", GRANT | {"amending_regulation": "Regulation (EU) 2020/1040"})
    approval = Approval.objects.get(application=application)
    assert (approval.number, approval.full_number) == (NUMBER, f"{NUMBER}*00")

    def plate(**query):
        answer = api("manufacturer").get(f"/api/v1/approvals/{approval.pk}/markings/plate.svg", query)
        if answer.status_code != 200:
            return answer.json()["errors"][0]["attr"]
        return [each.text for each in ElementTree.fromstring(answer.getvalue()).iterfind(".//{*}text") if each.text]

    today, trade_name = timezone.localdate(), application.declaration.common["trade_name"]
    assert plate(engine_code="EXV44-88", serial_number="SN-1", produced=f"{today:%Y-%m}") == [
        *(trade_name, "Family and type", "EXV44 EXV44-88", "Identification number", "SN-1"),
        *("Production date", f"{today:%m/%Y}", "e4", "EV5/D", "V-0079"),
    ]
    assert plate(shows="number")[-1] == NUMBER
    assert [plate(produced="2026-13"), plate(produced="2001-01"), plate(serial_number="∑1")] == ["produced"] * 2 + [
        None
    ]

    extension = submitted_extension(approval, cast)
    acts.accept(extension, cast["authority"], retest=False)
    assert 'value="2020/1040"' in web("authority").get(extension.get_absolute_url()).text
    with undone():
        post(officer, extension, "grant", GRANT)
        assert Approval.objects.get(pk=approval.pk).full_number == f"{NUMBER}*01"
    typed = {"act": "grant", "amending_regulation": "2022/992"} | dict.fromkeys(GRANT, "on")
    web("authority").post(extension.get_absolute_url(), typed)

    path, day = f"/public/approvals/{approval.pk}/", written(approval.granted_on)
    assert all(path in client.get("/public/", {"q": text}).text for text in ("EXV44-88", NUMBER, "e4 EV5/D V-0079"))
    page = words(client.get(path))
    for fact in (
        *(trade_name, *cast["manufacturer"].organisation.address.splitlines(), "EXV44-96, EXV44-88"),
        *(f"Granted {day} {NUMBER}*00", f"Extended {day} e4*2016/1628*2022/992EV5/D*0079*01", "Sub-category NRE-v-5"),
        *("SN-77", "0.979 0.110 0.147 0.00696 3.47 × 10¹¹", "756.5 g/kWh", "11.74 kWh", "8882 g"),
    ):
        assert fact in page
    assert not any(
        secret in page
        for secret in (
            "glow plugs",
            f"T-{cast['manufacturer'].organisation_id.int % 10**6:06}",
            cast["engineer"].organisation.name,
        )
    )


def test_nothing_more_is_public_under_another_law(cast, client):
    application = application_in("submitted", cast)
    refuse(application, cast["authority"], "Incomplete.")
    assert client.get(f"/public/refusals/{application.communications.get().pk}/").status_code == 404
    assert not client.get("/public/", {"q": "Example"}).context["refusals"]
    imported(cast["authority"], {"Engine codes": "ZK1; ZK2", "Engine codes no longer approved": "ZK2"})
    for path in (f"/public/approvals/{Approval.objects.get().pk}/", "/public/?q=020007"):
        assert "ZK2" not in client.get(path).text
