"""The working table: sorts, pages, totals, and what stays in the address."""

import datetime
from urllib.parse import parse_qs, urlsplit

import pytest
from django.utils import timezone

from accounts.lists import table as tables
from accounts.lists.cells import Calendar, joined, link, note
from accounts.lists.sorting import by, by_key, by_owner
from accounts.lists.table import Column, WorkingTable
from accounts.models import Assignment, Organisation

NAMES = ["e", "b", "d", "a", "c"]
COLUMNS = [
    Column("name", "Name", str, by("name")),
    Column("city", "City", lambda row: row.city, by("city"), starts_descending=True),
    Column("address", "Address", lambda row: row.address),
]


@pytest.fixture
def rows(db):
    """Five rows of one city, made at one moment, so that only their ids can order them by city."""
    now = timezone.now()
    Organisation.objects.bulk_create(Organisation(name=name, city="Same", created_at=now) for name in NAMES)
    return Organisation.objects.filter(city="Same")


@pytest.fixture
def table(rf, rows):
    return lambda query, columns=COLUMNS: WorkingTable(rf.get(f"/?{query}"), rows, columns, "name", size=2)


def names(table):
    return "".join(row.name for row in table)


def asked(address):
    return parse_qs(urlsplit(address).query)


def test_a_heading_sorts_and_then_turns_the_order_round(table):
    assert (names(table("")), names(table("sort=-name")), names(table("sort=-name&page=3"))) == ("ab", "ed", "a")
    shown = [(each.address, each.direction) for each in table("").headings]
    assert shown == [("?sort=-name", "ascending"), ("?sort=-city", ""), ("", "")]
    assert [each.address for each in table("sort=-city").headings] == ["?sort=name", "?sort=city", ""]


def test_equal_rows_are_on_one_page_each(table):
    up, down = ("".join(names(table(f"sort={sort}&page={page}")) for page in (1, 2, 3)) for sort in ("city", "-city"))
    assert sorted(up) == sorted(NAMES) and down == up[::-1]


@pytest.mark.parametrize("key", ["address", "email", "--name", "-", "memberships__user__password", "name,city", "?"])
def test_only_a_sortable_columns_key_sorts(table, key):
    assert (names(table(f"sort={key}")), table(f"sort={key}").chosen_sort) == ("ab", "")


def test_a_page_that_does_not_exist_gives_the_nearest(table):
    assert [names(table(f"page={page}")) for page in ("0", "-1", "x", "²", "9" * 30, "4")] == [*["ab"] * 5, "e"]


def test_filters_stay_in_every_link_and_a_new_sort_starts_on_the_first_page(table):
    shown, kept = table("q=a%26b&state=x&state=y&sort=-name&page=2"), {"q": ["a&b"], "state": ["x", "y"]}
    assert asked(shown.next_address) == kept | {"sort": ["-name"], "page": ["3"]}
    assert asked(shown.previous_address) == kept | {"sort": ["-name"], "page": ["1"]}
    assert asked(next(shown.headings).address) == kept | {"sort": ["name"], "page": ["1"]}
    assert table("").previous_address == table("page=3").next_address == ""


def test_a_total_is_exact_or_says_that_it_is_not(table, monkeypatch):
    assert [table(f"page={page}").summary for page in (1, 2, 3)] == ["1–2 of 5", "3–4 of 5", "5–5 of 5"]
    monkeypatch.setattr(tables, "COUNTED", 4)
    assert (table("").summary, table("count=all").summary) == ("1–2 of more than 4", "1–2 of 5")
    monkeypatch.setattr(tables, "COUNTED", 5)
    assert table("").summary == "1–2 of 5"


def test_owners_sort_before_the_unowned_and_only_ones_own_organisation_counts(table, rows, cast):
    owners = {"e": "engineer", "c": "signatory", "a": "signatory", "b": "authority"}
    for row in rows.filter(name__in=owners):
        owner = cast[owners[row.name]]
        Assignment.objects.create(organisation=owner.organisation, subject_id=row.pk, owner=owner)
    assert cast["engineer"].user.name < cast["signatory"].user.name
    columns = [*COLUMNS, Column("owner", "Owner", str, by_owner(cast["engineer"]))]
    up, down = (
        "".join(names(table(f"sort={sort}&page={page}", columns)) for page in (1, 2, 3)) for sort in ("owner", "-owner")
    )
    assert (up[0], set(up[1:3]), set(up[3:])) == ("e", {"a", "c"}, {"b", "d"})
    assert down == up[2::-1] + up[3:]


def test_in_a_list_the_rows_without_a_value_come_last():
    sort = by_key(lambda row: row or None)
    assert (sort([2, 0, 1], False), sort([2, 0, 1], True)) == ([1, 2, 0], [2, 1, 0])


def test_what_users_typed_stays_text(rf):
    def cell(text):
        return joined(link(text, text), note(text), text)

    body = WorkingTable(rf.get("/"), ['"><b>'], [Column("a", "A", str), Column("b", '"><b>', cell)], "").body
    assert "<b>" not in body and body.count("&quot;&gt;&lt;b&gt;") == 6


def test_an_age_is_in_the_largest_unit_that_says_enough():
    calendar = Calendar()
    for days, words in {
        0: "today",
        1: "1 day",
        91: "91 days",
        92: "3 months",
        730: "23 months",
        731: "2 years",
    }.items():
        assert f">{words}<" in calendar.age(calendar.today - datetime.timedelta(days))
    with timezone.override("Asia/Tokyo"):
        assert Calendar().minute(datetime.datetime.fromisoformat("2031-08-31T20:05Z")) == "1 Sep 2031, 05:05"
