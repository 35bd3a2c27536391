"""One reading of a number serves import, duplicates, search, marks and the sequence."""

from importlib import import_module

import pytest
from django.apps import apps

from approvals.decisions.numbers import mark_of
from approvals.information.law import ApprovalNumber
from approvals.laws import LAWS
from approvals.models import Approval
from approvals.register.importing.acts import dry_run, upload_register
from approvals.register.models import ImportedRow
from approvals.register.sequences import continue_sequence, sequences_of
from ledger.models import AuditEntry, Counter
from tests.approvals.helpers import granted_approval, refusal
from tests.approvals.register.helpers import imported, register_file

IMPORTS, SEQUENCES = "/api/v1/register/imports/", "/api/v1/register/sequences/"
# Country, series, sequence, extension and band.
SPELLINGS = {
    "R96": {
        (None, "02", 120, None, ""): ["020120", "02 0120", "R96-020120", "96 R – 02 0120", "UN ECE R96 020120"],
        (4, "02", 120, None, "I"): ["E4 96R-020120 I", "(E4) 96 R - 020120 I", "E496R020120I", "e4 96R I 020120"],
        (None, "02", 120, 1, ""): ["96R-020120/01", "020120-01", "020120 ext. 1", "020120 (01)", "020120*01"],
        (4, "02", 120, 1, ""): ["E4-96R-020120/01", "E4*96R02/00*0120*01", "e4 96r02 00 0120 01", "E4*96R02*0120*01"],
        (13, "02", 120, 1, "I"): ["E13 96R-020120/01 I", "E13 96R-020120 I, Extension No. 1"],
        (None, "02", 12002, None, ""): ["0212002"],
        None: ["02012001", "20120", "991234", "020000", "49R-040900", "E4*49R04/00*0900*00", "H 020120 I", "NL/old-7"],
    },
    "88/77/EEC": {
        (1, "", 31, 0, "B"): ["e1*88/77*91/542B*0031*00", "E1 * 88/77/EEC * 91/542/EEC B * 0031 * 00"],
        (4, "", 31, 2, ""): ["NL 0031/02", "NL-0031 ext 2", "e4*88/77*0031*02", "e4-0031-02"],
        (None, "", 31, None, ""): ["0031", "31"],
        None: ["XY 0031", "e1*97/68*2004/26*0031*00", "96/031", "E4*96R02/00*0120*01"],
    },
}


@pytest.mark.django_db
@pytest.mark.parametrize("law", SPELLINGS)
def test_every_usual_spelling_is_read_and_no_other(law):
    for parts, texts in SPELLINGS[law].items():
        for text in texts:
            read = LAWS[law].read_number(text)
            found = (read.country, read.series, read.sequence, read.extension, read.level)
            assert (None if read == ApprovalNumber() else found) == parts, text


def planned(cast, *rows):
    return dry_run(upload_register(cast["authority"], register_file(*rows)))


def next_under_r96(cast):
    return sequences_of(cast["authority"].organisation)[0].next


def test_a_grant_follows_the_numbers_as_they_are_read_and_so_do_search_and_marks(cast, api):
    continue_sequence(cast["authority"], "R96", 112)
    numbers = ["E4 96R-020112 I", "E4-96R-020120/01", "E4*96R02/00*0102*01", "020005"]
    imported(cast["authority"], *({"Number": number} for number in numbers))
    entries = [Approval.objects.get(number=number) for number in numbers]
    assert [(each.sequence, each.extension, each.band) for each in entries[:2]] == [(112, 0, "I"), (120, 1, "")]
    assert [mark_of(each).title for each in entries[::2]] == ["E4 96 R - 020112 I", "E4 96 R - 020102"]
    for text, number in {"96R-020005/01": 3, "R96-020005": 3, "020120": 1, "E4*96R02/00*0112*00": 0}.items():
        found = api("authority").get("/api/v1/register/", {"q": text}).json()["results"]
        assert [each["number"] for each in found] == [numbers[number]], text
    assert not api("authority").get("/api/v1/register/", {"q": "E1-96R-020005/01"}).json()["results"]
    assert granted_approval(cast).number == "020121"


def test_another_countrys_another_laws_and_a_repeated_number_are_faults(cast):
    imported(cast["authority"], {})
    rows = {
        "another country": [
            {"Number": "E1 96R-020008"},
            {"Number": "D 0031"},
            {"Number": "E1-020009", "Read as": "none"},
        ],
        "not under": [{"Number": "E4*49R04/00*0900*00"}, {"Number": "49 R-040901", "Read as": "020901"}],
        "not under UN": [{"Number": "e4*97/68*2004/26*0096*00", "Read as": "none"}, {"Number": "R49-040902"}],
        "already in": [{"Number": "020007/01"}, {"Number": "E4 96R-020007 I"}, {"Number": "x", "Read as": "020007"}],
        "contradicts": [{"Number": "020010", "Full number": "E4*96R02/00*0011*00"}],
        "another law": [{"Number": "020012", "Edition": "R49/04"}],
        "says I": [{"Number": "020013 I", "Band": "H"}],
        "later extension": [{"Number": "020014/02", "Extension": "1"}],
    }
    plan = planned(cast, *(row for each in rows.values() for row in each))
    for row, words in zip(plan.rows, (words for words, each in rows.items() for _row in each), strict=True):
        [(_column, message)] = row.faults
        assert words in message, row.approval.number


@pytest.mark.parametrize("stated", ["91/542/EEC", "Directive 96/1/EC", "1999/96/EC", ""])
def test_an_amending_directive_names_the_directive(cast, stated):
    [row] = planned(cast, {"Number": "NL 0031", "Regulation": stated}).rows
    assert (row.faults, row.approval.law, row.approval.sequence) == ([], "88/77/EEC", 31)


def test_a_first_row_that_looks_like_units_is_an_approval(cast):
    for number, day in (("E4*96R02/00*0101*00", "2009-03-05"), ("96R020101", "5 March 2009")):
        assert planned(cast, {"Number": number, "Family": "K", "Band": "K", "Granted on": day}, {}).count == 2


def test_an_unread_number_is_a_fault_until_the_officer_says_what_it_is(cast, api, web):
    client, file = api("authority"), register_file({"Number": "NL/old-7"}, {"Number": "No. 9 of the 02 series"})
    upload = client.post(IMPORTS, {"file": file}, format="multipart").json()
    url, page = f"{IMPORTS}{upload['id']}/", f"/register/imports/{upload['id']}/"
    assert [fault["attr"] for fault in upload["dry_run"]["faults"]] == ["rows.2.number", "rows.3.number"]
    assert client.post(f"{url}carry-out/").status_code == 409
    assert client.post(f"{url}readings/", {"readings": {"9": "none"}}).status_code == 400

    plan = client.post(f"{url}readings/", {"readings": {"2": "None", "3": "nine"}}).json()["dry_run"]
    assert [fault["attr"] for fault in plan["faults"]] == ["rows.3.read_as"]
    shown = web("authority").post(page, {"act": "say_numbers", "row-3": "020009/03"}, follow=True).text
    assert "R96, series 02, sequence 0009, extension 03" in shown
    assert client.post(f"{url}carry-out/").status_code == 200
    outside, ninth = Approval.objects.order_by("created_at")
    assert (ninth.number, ninth.extension, mark_of(ninth).title) == ("No. 9 of the 02 series", 3, "E4 96 R - 020009")
    assert refusal(client.get(f"/api/v1/approvals/{outside.pk}/mark.svg")) == (400, ["no_mark"])
    assert next_under_r96(cast) == 10
    assert "entries to check" not in web("authority").get("/register/imports/").text
    assert ",020009" in client.get("/api/v1/register/export.csv").getvalue().decode()


def test_a_large_jump_needs_confirming(cast, api, web):
    client, file = api("authority"), register_file({"Number": "020999"}, {"Number": "021998"}, {"Number": "022998"})
    upload = client.post(IMPORTS, {"file": file}, format="multipart").json()
    [jump] = upload["dry_run"]["jumps"]
    assert jump["attr"] == "rows.4.number" and "from 1998 to 2998" in jump["detail"]
    assert refusal(client.post(f"{IMPORTS}{upload['id']}/carry-out/")) == (409, ["sequence_jump"])
    web("authority").post(f"/register/imports/{upload['id']}/", {"jump_confirmed": "on"})
    assert next_under_r96(cast) == 2999


def test_a_spoilt_sequence_goes_back_with_a_reason_and_grants_pass_over_held_numbers(cast, api):
    imported(cast["authority"], {"Number": "96R-020002/01"}, {"Number": "020900"})
    client, body = api("authority"), {"law": "R96", "next": 1}
    assert refusal(client.post(SEQUENCES, body)) == (400, ["number_given"])
    assert client.post(SEQUENCES, body | {"next": 2, "reason": "A slip."}).status_code == 400
    assert client.post(SEQUENCES, body | {"reason": "0900 was a slip."}).status_code == 200
    assert [granted_approval(cast).number for _each in "12"] == ["020001", "020003"]


def test_an_entry_is_corrected_with_a_reason_in_the_trail(cast, api, web):
    imported(cast["authority"], {}, {"Number": "020800"})
    entry, client = Approval.objects.get(number="020800"), api("authority")
    url, why = f"/api/v1/approvals/{entry.pk}/entry/", {"reason": "The certificate says so."}
    for body in (
        {"number": "020008"},
        why,
        why | {"number": "020007/01"},
        why | {"colour": "red"},
        why | {"state": "x"},
    ):
        assert client.patch(url, body).status_code == 400, body
    assert refusal(client.patch(url, why | {"number": "028000"})) == (409, ["sequence_jump"])
    assert [api(who).patch(url, why).status_code for who in ("other_authority", "signatory", "rival")] == [
        403,
        403,
        404,
    ]

    corrected = client.patch(url, why | {"number": "020008", "extension": 2, "engine_codes": ["A", "B"]}).json()
    assert (corrected["full_number"], corrected["extension"], corrected["engine_codes"]) == ("020008", 2, ["A", "B"])
    said = AuditEntry.objects.get(action="correct_entry")
    assert (said.details, said.changes["sequence"]) == (why, [800, 8])
    assert not client.get("/api/v1/register/", {"q": "020800"}).json()["results"]
    assert client.post(SEQUENCES, {"law": "R96", "next": 9}).status_code == 200

    pages, page = web("authority"), f"/approvals/{entry.pk}/entry/"
    assert page in pages.get(entry.get_absolute_url()).text
    typed = {name: value or "" for name, value in pages.get(page).context["form"].initial.items()} | why
    assert "Change at least one" in pages.post(page, typed).text
    pages.post(page, typed | {"state": "withdrawn", "ended_on": "2012-01-01"})
    assert Approval.objects.get(pk=entry.pk).state == "withdrawn"
    assert why["reason"] in pages.get(f"/cases/{entry.case_id}/trail/").text
    granted = f"/api/v1/approvals/{granted_approval(cast).pk}/entry/"
    assert refusal(client.patch(granted, why | {"band": "H"})) == (409, ["not_imported"])


@pytest.mark.parametrize(("granted_since", "following"), [(False, 200), (True, 12003)])
def test_entries_that_were_imported_earlier_get_the_new_reading(cast, api, web, granted_since, following):
    """Each number with the sequence that the first release read from it, and what it is now."""
    stored = {
        "020005": (5, 5, 0, "020005"),
        "E4 96R-020112 I": (None, 112, 0, "020112"),
        "E4-96R-020120/01": (12001, 120, 1, "020120"),
        "020005/01": (501, None, 1, "020005"),
        "E1 96R-020300": (300, None, 0, ""),
        "E4*49R04/00*0900*00": (900, None, 0, ""),
        "E4*96R02/00*0150*00": (150, 150, 0, "020150"),
    }
    continue_sequence(cast["authority"], "R96", 200)
    imported(cast["authority"], *({"Number": f"old {at}", "Read as": "none"} for at in range(len(stored))))
    ImportedRow.objects.update(read_as="")
    for entry, (number, (sequence, *_now)) in zip(Approval.objects.order_by("created_at"), stored.items(), strict=True):
        Approval.objects.filter(pk=entry.pk).update(number=number, full_number=number, sequence=sequence)
    Counter.objects.filter(name="approval:R96:4").update(last=12001)
    if granted_since:
        assert granted_approval(cast).number == "0212002"
        Approval.objects.update(short_number="")

    import_module("approvals.register.migrations.0004_read_numbers_again").read_again(apps, None)

    now = Approval.objects.filter(application=None).values_list("number", "sequence", "extension", "short_number")
    assert {number: tuple(read) for number, *read in now} == {number: each[1:] for number, each in stored.items()}
    assert next_under_r96(cast) == following
    assert ImportedRow.objects.get(approval__sequence=120).first_reading == {"sequence": 12001, "extension": 0}
    assert mark_of(Approval.objects.get(sequence=112)).title == "E4 96 R - 020112 I"
    assert len(api("authority").get("/api/v1/register/", {"q": "R96-020120"}).json()["results"]) == 1
    assert Approval.objects.filter(short_number="0212002").exists() == granted_since
    to_check = web("authority").get("/register/imports/").context["in_doubt"]
    assert [each.number for each in to_check] == ["020005/01", "E1 96R-020300", "E4*49R04/00*0900*00"]
    for each in to_check:
        body = {"read_as": "none", "reason": "It is not ours, or stands twice."}
        assert api("authority").patch(f"/api/v1/approvals/{each.pk}/entry/", body).status_code == 200
    assert not web("authority").get("/register/imports/").context["in_doubt"]
