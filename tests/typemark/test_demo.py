from datetime import timedelta

import pytest
from django.apps import apps
from django.utils import timezone

from accounts.demo import populate as designate_services
from emissions.editions import EDITIONS
from ledger.models import AuditEntry, Subject
from ledger.verification import verify
from reports.models import Document, Standing
from testing.models import TestResult, Verdict
from typemark.demo.building import populate
from typemark.demo.calendar import Calendar


def test_the_demo_has_every_state_edition_and_cycle_on_past_working_days(cast, settings):
    settings.SPECIMEN = True
    before = timezone.now()
    populate(cast)
    assert timezone.now() > before

    # A document's states are those of its rendering, which starts once the demo runs.
    life_cycles = {model for model in apps.get_models() if issubclass(model, Subject)} - {Document}
    for model in life_cycles - {apps.get_model("sample.Permit")}:
        states = {state for state, _label in model._meta.get_field("state").choices}
        assert set(model.objects.values_list("state", flat=True)) == states, model
    assert set(Document.objects.values_list("standing", flat=True)) == set(Standing.values)
    results = list(TestResult.objects.select_related("version"))
    assert {result.verdict for result in results} == set(Verdict.values)
    tested = {(result.version.record["edition"], result.version.record["cycle"]) for result in results}
    assert tested >= {(name, cycle) for name, edition in EDITIONS.items() for cycle in edition.cycles}
    assert {"ETC", "ELR"} <= {cycle for _edition, cycle in tested}

    times = list(AuditEntry.objects.order_by("sequence").values_list("created_at", flat=True))
    assert times == sorted(times)
    assert times[0] < before - timedelta(days=365) and before - timedelta(days=5) < times[-1] < before
    assert all(each.weekday() < 5 and 6 <= each.hour < 17 for each in times)
    assert verify().entries == len(times)


def test_the_clock_goes_back_only_in_an_empty_demo(cast, settings):
    with pytest.raises(RuntimeError, match="empty demo"):
        Calendar().play()
    settings.SPECIMEN = True
    designate_services(cast)
    with pytest.raises(RuntimeError, match="empty demo"):
        Calendar().play()
