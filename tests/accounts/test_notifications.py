from datetime import timedelta

import pytest

from accounts.mail import mail_notification
from accounts.members import remove_member, update_profile
from accounts.models import Event, Notification
from accounts.notifications import notify
from ledger.audit import act


def tell(member, headline="A test was ordered", **options):
    organisation = member.organisation
    return notify([organisation], "test.ordered", headline, subject=organisation, url="/directory/", **options)[0]


def test_the_roles_are_told_but_not_the_actor(cast):
    def told(**options):
        return {each.membership for each in tell(cast["engineer"], **options).notifications.all()}

    assert told() == {cast["engineer"], cast["signatory"]}
    assert told(roles=["signatory"]) == {cast["signatory"]}
    assert told(actor=cast["signatory"]) == {cast["engineer"]}


def test_a_mail_goes_once_by_a_job_and_holds_no_detail(cast, run_jobs, mailoutbox):
    tell(cast["manufacturer"], detail="Secret family X9", roles=["applicant"])
    assert not mailoutbox
    run_jobs()
    mail_notification(notification_id=str(Notification.objects.get().pk))
    [mail] = mailoutbox
    assert (mail.to, mail.subject) == (["manufacturer@example.org"], "[Typemark] A test was ordered")
    assert "X9" not in mail.message().as_string()


def test_no_mail_for_who_declines_it_or_was_removed_meanwhile(cast, run_jobs, mailoutbox):
    update_profile(cast["signatory"].user, "Demo Signatory", wants_mail=False)
    tell(cast["engineer"])
    remove_member(cast["signatory"], cast["engineer"])
    run_jobs()
    assert not mailoutbox


def test_an_act_that_fails_tells_nobody(cast, run_jobs):
    with pytest.raises(ZeroDivisionError), act():
        tell(cast["engineer"])
        raise ZeroDivisionError
    assert (Event.objects.count(), run_jobs()) == (0, 0)


def test_opening_a_notification_marks_it_read_for_its_owner_alone(cast, web):
    notification = tell(cast["manufacturer"], detail="<b>X9</b>", roles=["applicant"]).notifications.get()
    owner, path = web("manufacturer"), f"/notifications/{notification.pk}/"
    assert "&lt;b&gt;X9" in owner.get("/notifications/").text
    assert web("rival").get(path).status_code == 404
    assert owner.get(path).url == "/directory/"
    assert "unread" not in owner.get("/notifications/").text


def test_a_poller_misses_no_event_that_commits_late(cast, api):
    client = api("manufacturer")
    first = tell(cast["manufacturer"], "First")
    tell(cast["rival"], "A rival's")
    assert [(e["sequence"], e["headline"]) for e in client.get("/api/v1/events/").json()["results"]] == [(1, "First")]
    late = tell(cast["manufacturer"], "Late")
    Event.objects.filter(pk=late.pk).update(created_at=first.created_at - timedelta(seconds=5))
    assert [e["headline"] for e in client.get("/api/v1/events/?after=1").json()["results"]] == ["Late"]
    assert client.get("/api/v1/events/?after=x").status_code == 400


def test_a_long_inbox_has_pages_that_keep_the_query(cast, web):
    maker = cast["manufacturer"].organisation
    for number in range(51):
        notify([maker], "case.moved", f"Step {number}.", subject=maker, url="/")
    first = web("manufacturer").get("/notifications/?from=mail").text
    assert "1–50 of 51" in first and 'href="?from=mail&amp;page=2"' in first and "Step 0." not in first
