from datetime import UTC, datetime, timedelta

import pytest
from django.utils import timezone

from accounts.models import Event, Organisation
from approvals.conformity.demo import CONTROL_PLAN
from approvals.conformity.jobs import watch_inspections
from approvals.conformity.models import NextInspection
from approvals.decisions.acts import withdraw
from tests.approvals.conformity.conftest import refusal
from tests.approvals.helpers import granted_approval

VISIT = {"inspected_on": "2024-09-02", "production_unit": "Line 2", "records_presented": True, "satisfactory": True}


@pytest.fixture
def today_is(monkeypatch):
    return lambda day: monkeypatch.setattr(timezone, "now", lambda: datetime.fromisoformat(day).replace(tzinfo=UTC))


@pytest.fixture
def approval(cast, today_is):
    """Granted on a leap day; it is now September."""
    today_is("2024-02-29")
    approval = granted_approval(cast)
    type(approval).objects.update(created_at=timezone.now())
    NextInspection.objects.all().delete()
    watch_inspections()
    today_is("2024-09-03")
    return approval


def test_the_grant_schedules_the_first_inspection(cast):
    approval = granted_approval(cast)
    assert approval.next_inspection.due_on - approval.granted_on in (timedelta(days=365), timedelta(days=366))


def test_reminders_come_once_before_and_monthly_after(approval, cast, today_is):
    sent = {}
    for day in ("2025-01-28", "2025-01-29", "2025-02-28", "2025-03-01", "2025-03-30", "2025-03-31"):
        today_is(day)
        Event.objects.filter(kind__startswith="inspection.").update(kind="seen")
        watch_inspections()
        watch_inspections()
        if events := list(Event.objects.filter(kind__startswith="inspection.")):
            assert sorted(event.organisation.kind for event in events) == ["authority", "manufacturer"]
            sent[day] = events[0].kind
    assert sent == {
        "2025-01-29": "inspection.due",
        "2025-03-01": "inspection.overdue",
        "2025-03-31": "inspection.overdue",
    }
    withdraw(approval, cast["authority"], "The holder asked for it.")
    watch_inspections()
    assert not NextInspection.objects.exists()


def test_an_inspection_is_overdue_by_the_authoritys_calendar(approval, cast, today_is):
    """It is due on 28 February. Tokyo is nine hours ahead of UTC."""
    Organisation.objects.filter(pk=approval.authority_id).update(time_zone="Asia/Tokyo")
    for moment, reminders in (("2025-02-28T14:59", 0), ("2025-02-28T15:00", 2)):
        today_is(moment)
        watch_inspections()
        assert Event.objects.filter(kind="inspection.overdue").count() == reminders


def test_the_next_inspection_is_a_year_after_the_latest(approval, post, api):
    path = f"approvals/{approval.pk}"
    assert post("authority", f"{path}/inspections", **VISIT).status_code == 201
    assert post("authority", f"{path}/inspections", **VISIT | {"inspected_on": "2024-04-01"}).status_code == 201
    assert api("manufacturer").get(f"/api/v1/{path}/next-inspection/").json()["due_on"] == "2025-09-02"
    assert api("other_service").get(f"/api/v1/{path}/next-inspection/").status_code == 404
    assert api("other_service").get(f"/api/v1/{path}/inspections/").json()["results"] == []


def test_an_inspection_is_refused_with_its_reason(approval, post):
    def inspect(who="authority", **changes):
        return refusal(post(who, f"approvals/{approval.pk}/inspections", **VISIT | changes))

    assert inspect("manufacturer") == inspect("other_authority") == (403, "not_the_authority")
    assert inspect(inspected_on="2024-09-05") == (400, "in_the_future")
    assert inspect(inspected_on="2024-02-28", records_presented=False) == (400, "invalid", "records_not_presented")
    assert inspect(satisfactory=False) == (400, "required")


def test_an_unsatisfactory_inspection_opens_an_action_that_needs_no_test(approval, post):
    post("authority", f"approvals/{approval.pk}/inspections", **VISIT | {"satisfactory": False, "findings": "Gaps"})
    path = f"corrective-actions/{approval.corrective_actions.get().pk}"
    post("manufacturer", f"{path}/report", measures="The test books are complete now.")
    assert post("authority", f"{path}/accept").json()["state"] == "restored"


def test_the_authority_moves_an_inspection(approval, api, web):
    def move(who, day):
        body = {"due_on": day, "reason": "A complaint"}
        return api(who).put(f"/api/v1/approvals/{approval.pk}/next-inspection/", body, format="json")

    assert move("manufacturer", "2026-01-01").status_code == 403
    assert refusal(move("authority", "2024-09-02")) == refusal(move("authority", "9999-01-01")) == (400, "invalid")
    assert "Inspections due" not in web("authority").get("/").text
    assert move("authority", "2024-09-20").json() == {"due_on": "2024-09-20", "is_overdue": False}
    assert "Inspections due" in web("authority").get("/").text


def test_a_control_plan_has_versions_of_which_the_latest_can_be_accepted(approval, cast, post, api):
    path = f"approvals/{approval.pk}/control-plans"
    assert post("authority", path, **CONTROL_PLAN).status_code == 403
    assert len(post("manufacturer", path).json()["errors"]) == len(CONTROL_PLAN)
    assert refusal(post("manufacturer", path, **CONTROL_PLAN | {"retention_years": 0})) == (400, "invalid")
    first, second = (post("manufacturer", path, **CONTROL_PLAN).json() for _ in range(2))
    assert (first["version"], second["version"], second["accepted_at"]) == (1, 2, None)
    assert refusal(post("authority", f"{path}/{first['id']}/accept")) == (409, "plan_replaced")
    assert post("manufacturer", f"{path}/{second['id']}/accept").status_code == 403
    assert post("authority", f"{path}/{second['id']}/accept").json()["accepted_at"]
    assert refusal(post("authority", f"{path}/{second['id']}/accept")) == (409, "plan_accepted")
    assert api("other_service").get(f"/api/v1/{path}/").json()["results"] == []

    withdraw(approval, cast["authority"], "The holder asked for it.")
    assert refusal(post("manufacturer", path, **CONTROL_PLAN)) == (409, "wrong_state")
    assert refusal(post("authority", f"{path}/{second['id']}/accept")) == (409, "wrong_state")
    assert refusal(post("authority", f"approvals/{approval.pk}/inspections", **VISIT)) == (409, "wrong_state")
