"""A compiled query gives what the same query set gives, whoever asked before."""

from contextlib import closing
from datetime import timedelta

import pytest
from django.db import connection
from django.db.models import Q

from accounts.audience import share, share_with_kind, shared_with
from accounts.models import Kind, Membership, Organisation
from ledger.audit import act
from ledger.queries import children, compiled, load, reading_once, reload, row_of


def test_no_call_gets_the_values_of_an_earlier_one(cast):
    maker, rival, office = (cast[who].organisation for who in ("manufacturer", "rival", "authority"))
    share(maker, maker)
    share(rival, rival)
    share_with_kind(office, Kind.AUTHORITY)
    readable = compiled(lambda member: Organisation.objects.filter(shared_with(member)))
    asked = ("manufacturer", "rival", "authority", "engineer", "other_authority", "manufacturer")
    assert [readable(cast[who]) for who in asked] == [[maker], [rival], [office], [], [office], [maker]]


def test_text_is_a_value_and_never_a_pattern(db):
    names = ["100% sure", "a_b", "axb", "back\\slash", "it's %s"]
    Organisation.objects.bulk_create(Organisation(name=name) for name in names)
    holding = compiled(lambda text: Organisation.objects.filter(name__icontains=text).values_list("name", flat=True))
    assert [holding(text) for text in ("0% S", "_", "X", "\\", "'s %s")] == [[name] for name in names]


def test_a_constant_is_a_value_too(db):
    names = ["it's 100%s", "it's 100"]
    Organisation.objects.bulk_create(Organisation(name=name) for name in names)
    rows = Organisation.objects.filter(name__contains="'s 100%s").values_list("name", flat=True)
    starting = compiled(lambda text: rows.filter(name__startswith=text))
    assert [starting("it") for _ in range(9)] == [names[:1]] * 9


@pytest.mark.skipif(connection.vendor != "postgresql", reason="SQLite's driver keeps statements by itself.")
@pytest.mark.parametrize(("options", "kept"), [({}, 1), ({"prepare_threshold": "off"}, 0)])
def test_postgresql_keeps_a_frequent_statement_unless_told_not_to(db, options, kept):
    own = connection.copy()
    own.settings_dict["OPTIONS"] |= options
    with closing(own), own.preparing_cursor() as cursor:
        for name in "abcde":
            cursor.execute("SELECT 1 FROM ledger_total WHERE name = %s", [name])
        cursor.execute("SELECT COUNT(*) FROM pg_prepared_statements")
        assert cursor.fetchone() == (kept,)


def test_lists_of_any_length_times_and_flags(cast):
    rows = list(Membership.objects.order_by("created_at", "pk"))

    @compiled
    def among(ids, since, is_active):
        found = Membership.objects.filter(Q(pk__in=ids), created_at__gte=since, is_active=is_active)
        return found.select_related("user").order_by("created_at", "pk")

    ids, start = [row.pk for row in rows], rows[0].created_at
    assert [among(ids[:count], start, True) for count in range(7)] == [rows[:count] for count in range(7)]
    assert among(ids, start, False) == among(ids, rows[-1].created_at + timedelta(seconds=1), True) == []
    [found] = among(ids[:1], start, True)
    assert (found.roles, found.created_at, found.user.name) == (rows[0].roles, start, rows[0].user.name)


def test_a_query_cannot_read_what_might_differ_between_calls(cast):
    with pytest.raises(AttributeError):
        compiled(lambda member: Membership.objects.filter(roles=member.roles))(cast["rival"])


def test_rows_are_kept_only_inside_reading_once(cast, django_assert_num_queries):
    one, other = cast["rival"].organisation, cast["authority"].organisation
    named = compiled(lambda row: Organisation.objects.filter(pk=row.pk).values_list("name", flat=True))
    with reading_once(), django_assert_num_queries(2):
        assert [named(one), named(other), named(one)] == [[one.name], [other.name], [one.name]]
    Organisation.objects.filter(pk=one.pk).update(name="Renamed")
    assert named(one) == ["Renamed"]


def test_related_rows_take_one_query_each_way(cast, django_assert_num_queries):
    office = cast["authority"].organisation
    expected = {each.user.name for each in office.memberships.all()}
    with django_assert_num_queries(2):
        members = children(office, "memberships")
        load(members, "user")
        assert {each.user.name for each in members} == expected and members[0].organisation is office


def test_an_act_ends_reading_once(cast):
    row = cast["rival"].organisation
    named = compiled(lambda row: Organisation.objects.filter(pk=row.pk).values_list("name", flat=True))
    with reading_once():
        named(row)
        with act():
            Organisation.objects.filter(pk=row.pk).update(name="Renamed")
            assert named(row) == ["Renamed"]
        assert named(row) == ["Renamed"]


def test_a_row_is_found_by_its_id_in_any_spelling_and_reloaded(cast):
    member, rival = cast["manufacturer"], cast["rival"].organisation
    assert Membership(organisation_id=str(rival.pk)).organisation.name == rival.name
    with pytest.raises(Organisation.DoesNotExist):
        row_of(Organisation, member.pk)

    Membership.objects.filter(pk=member.pk).update(organisation=rival, is_active=False)
    reload(member, lock=True)
    assert (member.organisation, member.is_active) == (rival, False)
