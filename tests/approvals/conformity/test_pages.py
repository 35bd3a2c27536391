"""Every act from its page."""

from datetime import timedelta

from django.utils import timezone

from approvals.conformity import demo
from approvals.conformity.models import CopCheck
from approvals.conformity.supervision.acts import file_plan
from tests.approvals.conformity.conftest import FAILING


def test_from_one_engine_to_the_withdrawal(approval, cast, web):
    officer, holder, service = web("authority"), web("manufacturer"), web("engineer")
    overview = f"/approvals/{approval.pk}/conformity/"
    assert overview in officer.get(approval.get_absolute_url()).text
    assert "take-engine" in officer.get(overview).text and "take-engine" not in holder.get(overview).text
    assert holder.get(f"{overview}take-engine/").status_code == 403
    engine = {"engine_code": approval.parent_engine, "technical_service": approval.technical_service_id}
    page = officer.post(f"{overview}take-engine/", engine | {"serial_number": "<b>1</b>"}).url
    check = CopCheck.objects.get()
    demo.run_open_tests(check, cast, FAILING)
    assert check.number in holder.get("/").text
    assert page in service.get(check.counted_tests()[0].get_absolute_url()).text
    assert check.number not in web("other_authority").get(f"/cases/{check.case_id}/trail/").text
    assert check.number in officer.get("/search/", {"q": "<b>1</b>"}).text

    refused = holder.post(page, {"act": "enlarge", "serial_numbers": "typed-2\r\ntyped-2"}).text
    assert "in the sample already" in refused and "typed-2\r\ntyped-2" in refused and "<b>1" not in refused
    holder.post(page, {"act": "enlarge", "serial_numbers": "2"})
    assert "Too few" in service.post(page, {"act": "decline", "reason": "Too few"}, follow=True).text
    holder.post(page, {"act": "enlarge", "serial_numbers": "2\n\n3\n"})
    assert "Someone changed this" in service.post(page, {"act": "agree", "revision": "1"}).text
    assert service.post(page, {"act": "grant"}).status_code == 400
    service.post(page, {"act": "agree"})
    demo.run_open_tests(check, cast, 1.1, 1.15)
    assert "The sample of 3 engines" in web("other_authority").get(page).text
    assert web("rival").get(page).status_code == web("other_service").get(overview).status_code == 404
    assert check.number not in web("other_service").get(approval.get_absolute_url()).text

    action = check.corrective_action.get_absolute_url()
    holder.post(action, {"act": "report", "measures": "New nozzles"})
    assert "No engine has passed" in officer.get(action).text
    officer.post(action, {"act": "reject", "reason": "Test an engine."})
    assert "Approval withdrawn" in officer.post(action, {"act": "withdraw", "reason": "No test."}, follow=True).text


def test_plan_inspection_and_log(approval, cast, web):
    officer, holder, today = web("authority"), web("manufacturer"), timezone.localdate()
    overview = f"/approvals/{approval.pk}/conformity/"
    file_plan(approval, cast["manufacturer"], demo.CONTROL_PLAN)
    typed = demo.CONTROL_PLAN | {"running_in": "Typed meanwhile"}
    stale = holder.post(f"{overview}plan/", typed | {"replaces": 0}).text
    assert "filed meanwhile" in stale and "Typed meanwhile" in stale and 'name="replaces" value="1"' in stale
    holder.post(f"{overview}plan/", typed | {"replaces": 1})
    assert "Accepted by Demo Officer" in officer.post(f"{overview}plan/2/", follow=True).text

    visit = {"inspected_on": today, "production_unit": "Line 2", "records_presented": "on", "satisfactory": "on"}
    assert "Satisfactory" in officer.post(f"{overview}inspection/", visit, follow=True).text
    officer.post(f"{overview}next-inspection/", {"due_on": today + timedelta(days=7), "reason": "A complaint"})
    approval.refresh_from_db()
    assert approval.next_inspection.due_on == today + timedelta(days=7)

    entry = {"engine_code": approval.parent_engine, "serial_number": "P-1", "tested_on": today}
    entry |= {"measured.CO": "1,3", "measured.HC": "0,2", "measured.NOx": "320", "measured.PT": "0,18"}
    assert "NOx must be from 0 to 100" in holder.post(f"{overview}log/add/", entry).text
    assert "3.52" in holder.post(f"{overview}log/add/", entry | {"measured.NOx": "3,2"}, follow=True).text
    retract = f"{overview}log/{approval.production_tests.get().pk}/retract/"
    assert "Retracted" in holder.post(retract, {"reason": "Wrong engine"}, follow=True).text
    pasted = {"engine_code": approval.parent_engine, "rows": "P-2\t2024-03-01\t1\t0.2\t3\t0.1"}
    assert "P-2" in holder.post(f"{overview}log/paste/", pasted, follow=True).text


def test_the_officers_queue_has_the_latest_plan_until_it_is_accepted(approval, cast, web):
    first, second = (file_plan(approval, cast["manufacturer"], demo.CONTROL_PLAN) for _version in range(2))
    page = f"/approvals/{approval.pk}/conformity/plan/%d/"
    home = web("authority").get("/").text
    assert page % second.version in home and page % first.version not in home
    web("authority").post(page % second.version)
    assert "Control plans to accept" not in web("authority").get("/").text


def test_the_demo_shows_both_outcomes(approval, cast, web):
    list(demo.watched_family(cast))
    page = web("authority").get("/conformity/").text
    assert "Conforms" in page and "Does not conform" in page and "Open corrective actions" in page
