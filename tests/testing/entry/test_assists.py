import pytest

from ledger.models import AuditEntry
from testing import recording
from testing.demo import carry_out, simulated_record
from testing.jobs import evaluate_record
from testing.models import TestRun
from testing.recording import working_copy
from tests.testing.entry.posting import Page
from tests.testing.helpers import ordered_test


def test_the_method_of_an_earlier_test_is_copied_without_its_measurements(cast, web):
    earlier, test = ordered_test(cast, "tracer-with-background", until="evaluated"), ordered_test(cast)
    page = Page(web("engineer"), test)

    assert page.fields["method-from"] == [str(earlier.pk)]
    page.press("method", {"modes.1.speed_rpm": "2201"})

    draft = working_copy(test).record
    assert draft["particulates"] == {"dilution": "tracer", "filters": "single"}
    assert draft["modes"] == [{"mode": 1, "speed_rpm": 2201}]


def test_another_services_test_is_never_a_source(cast, web):
    theirs = recording.open_test(cast["other_service"], {})
    carry_out(theirs, {"engineer": cast["other_service"]}, until="evaluated")
    page = Page(web("engineer"), ordered_test(cast))

    assert "method-from" not in page.fields
    assert page.press("method", {"method-from": str(theirs.pk)}).status_code == 409


def test_control_points_are_drawn_inside_the_area_and_the_seed_is_kept(cast, web):
    test, client = ordered_test(cast, "esc-row-a"), web("engineer")

    page = client.get(Page(client, test).press("draw").url)

    seed = working_copy(test).record["control_point_seed"]
    assert AuditEntry.objects.get(action="draw_control_points").details == {"seed": seed}
    speeds = [row.aim.speed.target for row in page.context["form"].measurements[1].grids[0].rows]
    assert len(speeds) == 3
    assert all(1210 < speed < 1790 for speed in speeds)
    assert not page.context["assists"]["draw"]


def test_no_draw_before_the_control_area_is_known(cast, web):
    test = recording.open_test(cast["engineer"], {"edition": "R49/04", "cycle": "ESC"})

    assert "speeds A, B and C" in Page(web("engineer"), test).press("draw").text


def test_a_repeat_cycle_is_taken_from_another_test_once_and_averaged(cast, web):
    regenerating = simulated_record("esc-row-a")
    regenerating["particulates"]["filter_mg"] *= 1.5
    regenerating["engine"]["aftertreatment"] = True
    declared = {key: regenerating[key] for key in ("edition", "level", "cycle", "engine")}
    carry_out(ordered_test(cast, "esc-row-a", declared=declared), cast, regenerating, "evaluated")
    test, client = ordered_test(cast, "esc-row-a", until="draft", declared=declared), web("engineer")

    Page(client, test).press("cycle")
    page = Page(client, test)
    assert page.press("cycle").status_code == 409
    page.press("evaluate")
    evaluate_record(version_id=str(test.versions.get().pk))

    assert TestRun.objects.get(pk=test.pk).result.data["final"]["PT"] == pytest.approx(0.07090799 * 1.25, rel=2e-5)
