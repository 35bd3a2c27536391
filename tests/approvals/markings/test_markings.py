from xml.etree import ElementTree

import pytest

from approvals.models import Approval
from tests.approvals.helpers import granted_approval
from tests.reports import pdfs

SVG = "{http://www.w3.org/2000/svg}"


@pytest.fixture
def approval(cast):
    return granted_approval(cast)


@pytest.fixture
def fetch(approval, api):
    return lambda file, who="manufacturer", **query: api(who).get(
        f"/api/v1/approvals/{approval.pk}/markings/{file}", query
    )


def texts(answer):
    return [text.text for text in ElementTree.fromstring(answer.getvalue()).iter(f"{SVG}text")]


def test_model_b_and_the_plate(approval, fetch):
    answer = fetch("mark.svg", size=20, others="24 R - 031628 1.30; 120 000007")
    assert texts(answer) == ["E", "4", "96 R - 020001", "I", "24 R - 031628", "1.30", "120 R - 000007"]
    assert ElementTree.fromstring(fetch("mark.svg", size=20).getvalue()).find(f"{SVG}circle").get("r") == "10"
    trade_name = approval.application.declaration.common["trade_name"]
    assert {trade_name, approval.parent_engine, "96 kW", "<1>"} <= {*texts(fetch("plate.svg", serial_number="<1>"))}
    assert "96R-020001" in pdfs.letters(fetch("plate.pdf").getvalue())
    assert fetch("mark.svg", "rival").status_code == 404


def test_what_cannot_be_drawn_is_refused_by_field(fetch):
    for query in (
        {"size": "7.9"},
        {"size": "nan"},
        {"size": "7", "others": "24 031628"},
        {"others": "96 R - 020002"},
        {"others": "24 031628;24 031629"},
        {"others": "twenty-four"},
        {"others": ";".join(f"{number} 0001" for number in range(1, 10))},
        {"engine_code": "unknown"},
    ):
        answer = fetch("plate.svg", **query)
        assert (answer.status_code, answer.json()["errors"][0]["attr"]) == (400, next(iter(query)))
    assert fetch("plate.svg", serial_number="機").json()["errors"][0]["code"] == "cannot_be_drawn"


def test_the_directive_has_letters_and_no_model_b(fetch):
    Approval.objects.update(law="88/77/EEC", number="0001", short_number="0001")
    assert "NL 0001" in texts(fetch("plate.svg"))
    assert fetch("mark.svg", others="24 031628").status_code == 400


def test_the_page_draws_what_was_typed_and_links_its_files(approval, web):
    client, address = web("manufacturer"), f"/approvals/{approval.pk}/markings/"
    assert address in client.get(approval.get_absolute_url()).text
    assert f"{address}plate.pdf?size=12" in client.get(address, {"size": 12}).text
    refused = client.get(address, {"size": 5}).text
    assert "from 8 mm" in refused and 'value="5"' in refused
    assert "96 R - 020001" in texts(client.get(f"{address}mark.svg"))


@pytest.mark.deployed
def test_a_download_has_the_serial_number_that_was_typed_last(cast, browse):
    page = browse("manufacturer")
    page.goto(f"{granted_approval(cast).get_absolute_url()}markings/?serial_number=OLD-1")
    page.get_by_label("Serial number").fill("NEW-2")
    with page.expect_download() as download:
        page.get_by_role("link", name="Plate as SVG").click()
    plate = download.value.path().read_text()
    assert "NEW-2" in plate and "OLD-1" not in plate
