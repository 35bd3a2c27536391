import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from approvals.models import Approval
from approvals.register import search
from tests.approvals.helpers import extend, granted_approval
from tests.approvals.register.helpers import imported, numbered

FIRST = {
    "Number": "020001",
    "Full number": "E4*96R02/00*0001*00",
    "Holder": "Müller-Diesel Werke",
    "Family": "Σειρά ΔΕΛΤΑ",
    "Engine codes": "EX44-T; ZK 900/b",
    "Band": "I",
}
SECOND = {"Number": "020002", "Holder": "Example Engine Works", "Granted on": "2011-01-01", "State": "withdrawn"}


@pytest.fixture(params=["by id", "by walking"])
def found(request, cast, api, monkeypatch):
    """Both ways of searching must give the same answer."""
    monkeypatch.setattr(search, "RARE", 150 if request.param == "by id" else 0)
    imported(cast["authority"], FIRST, SECOND)
    clients = {who: api(who) for who in ("authority", "other_service", "manufacturer", "rival")}

    def numbers(who="authority", **query):
        return [entry["number"] for entry in clients[who].get("/api/v1/register/", query).json()["results"]]

    return numbers


def test_a_number_is_found_however_it_is_spaced_or_punctuated(found):
    typed = ["020001", "02 0001", "02-00.01", "0001", "e4 96r02 00 0001 00", "E4*96R02/00*0001", "96 R - 020001"]
    for text in [*typed, "E4 96R-020001 I", "(E4) 020001", "96R02/00*0001*00", "０２０００１"]:
        assert found(q=text) == found(number=text) == ["020001"], text
    assert found(q="E1 96R 020001") == found(q="%") == found(q="_") == []


def test_names_are_found_from_any_word_without_case_or_accents(found):
    for query in ({"q": "muller diesel"}, {"holder": "DIESEL w"}, {"family": "δελτα"}, {"q": "σειρα"}):
        assert found(**query) == ["020001"], query
    assert found(engine_code="ex 44t") == found(q="zk900") == ["020001"]
    assert found(q="ex") == ["020002", "020001"]
    assert found(family="muller") == found(holder="ex", engine_code="ex") == []


def test_band_state_and_date_narrow_it(found):
    assert found(band="i") == found(granted_to="2009-03-05") == found(state="valid") == ["020001"]
    assert found(granted_from="2009-03-06") == found(state="withdrawn") == ["020002"]
    assert found(law="88/77/EEC") == []


def test_a_manufacturer_finds_its_own_alone(found):
    assert found("manufacturer") == found("manufacturer", q="02") == ["020002"]
    assert found("rival") == found("rival", q="020002") == found("other_service", own="true") == []
    assert len(found("other_service")) == 2


def test_bad_criteria_are_all_named(api, web):
    query = {"state": "lost", "granted_from": "soon", "cursor": "x", "q": "x" * 201}
    answer = api("authority").get("/api/v1/register/", query)
    assert (answer.status_code, {error["attr"] for error in answer.json()["errors"]}) == (400, set(query))
    assert "Enter a valid date" in web("authority").get("/register/", query).text


def test_an_extension_is_found_by_its_new_and_its_earlier_number(cast, web):
    approval = granted_approval(cast)
    extend(approval, cast)
    for number in ("E4*96R02/00*0001*00", "E4*96R02/00*0001*01"):
        assert approval.get_absolute_url() in web("other_authority").get("/search/", {"q": number}).text


def test_pages_follow_each_other_without_gap_or_twin_at_the_same_cost(cast, web, api):
    def queries(client, path):
        with CaptureQueriesContext(connection) as captured:
            assert client.get(path).status_code == 200
        # Only the page of the whole register counts it all, which an index does. Other counts stop at a limit.
        counts = [each["sql"] for each in captured if "COUNT(" in each["sql"] and "approvals_approval" in each["sql"]]
        assert all(path == "/register/" or ("LIMIT" in each and "/api/" not in path) for each in counts)
        return len(captured)

    pages, rest = web("authority"), api("authority")
    asked = [(pages, "/register/"), (pages, "/register/?q=old"), (pages, "/public/?q=old"), (rest, "/api/v1/register/")]
    imported(cast["other_authority"], *numbered(search.RARE))
    rest.get("/api/v1/me/")
    with_fewer = [queries(*each) for each in asked]
    imported(cast["authority"], *numbered(230))
    assert [queries(*each) for each in asked] == with_fewer

    ids, following = [], "/api/v1/register/?holder=old"
    while following:
        page = rest.get(following).json()
        ids, following = ids + [entry["id"] for entry in page["results"]], page["next"]
    assert sorted(ids) == sorted(str(pk) for pk in Approval.objects.values_list("pk", flat=True))


def test_the_public_see_five_facts_and_cannot_search_by_engine(cast, client):
    imported(cast["authority"], FIRST | {"Holder's address": "Hidden Street", "Family": "<b>Delta</b>"})
    path = f"/public/approvals/{Approval.objects.get().pk}/"
    assert path in client.get("/public/", {"q": "E4 96R 020001"}).text
    assert path not in client.get("/public/", {"q": "ZK900"}).text
    page = client.get(path).text
    assert all(fact in page for fact in ("020001", "Müller-Diesel", "&lt;b&gt;Delta", "Valid"))
    assert not any(secret in page for secret in ("EX44", "Hidden Street", "2009"))
