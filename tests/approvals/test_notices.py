from accounts.models import Event
from approvals.applications import acts
from approvals.applications.comments import add_comment
from approvals.applications.drafting import edit_draft
from approvals.conformity.checks.acts import take_engine
from approvals.decisions.acts import discontinue
from approvals.information.example import example_body
from tests.approvals.helpers import advance, application_in, family_with


def latest(cast, who):
    return Event.objects.filter(organisation=cast[who].organisation).latest("created_at")


def test_a_notification_names_the_family_and_asks_whoever_is_next_while_mail_names_nothing(cast):
    application = application_in("submitted", cast, {**example_body(), "family": family_with() | {"name": "Kestrel"}})
    assert latest(cast, "authority").headline.endswith("awaits your examination")
    assert latest(cast, "engineer").headline.endswith("was submitted")
    assert latest(cast, "authority").detail == f"Kestrel · {application.manufacturer}"

    acts.return_for_correction(application, cast["authority"], "Check the bore.")
    assert latest(cast, "manufacturer").headline.endswith("correct it and submit it again")
    edit_draft(application, cast["manufacturer"], {"family": family_with() | {"name": "Osprey"}})
    add_comment(application, cast["manufacturer"], "Working on it.")
    assert "Kestrel" in latest(cast, "authority").detail and not Event.objects.filter(detail__contains="Osprey")

    approval = advance(application, cast, "granted").approval
    told = set(Event.objects.values_list("pk", flat=True))
    take_engine(approval, cast["authority"], "SN-1")
    discontinue(approval, cast["manufacturer"])
    for event in Event.objects.exclude(pk__in=told).exclude(kind__startswith="test."):
        assert approval.full_number in event.detail and approval.full_number not in event.headline
    # The headline is all that e-mail gets.
    headlines = " ".join(Event.objects.values_list("headline", flat=True))
    assert not any(secret in headlines for secret in ("Kestrel", "Osprey", "EX44", "SN-1", "bore"))
