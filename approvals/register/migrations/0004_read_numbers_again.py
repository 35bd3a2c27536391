"""Give every entry the one reading of its number. What an imported entry said before stays in `first_reading`."""

from collections import defaultdict
from typing import Any

from django.apps.registry import Apps
from django.db import migrations
from django.db.models import F, Max

from approvals.decisions.numbers import sequence_name
from approvals.laws import LAWS
from approvals.register.indexing import number_terms
from approvals.register.readings import read_entry

_READ = ("sequence", "extension", "band")
_BATCH = 500

Numbering = tuple[int, str]  # country and law


def read_again(apps: Apps, schema_editor: object) -> None:
    approvals = apps.get_model("approvals", "Approval").objects
    approvals.filter(application__isnull=False).update(short_number=F("number"))
    for numbering, misread in _read_imported(apps).items():
        _set_counter(apps, numbering, misread)
    _index(apps)


def _read_imported(apps: Apps) -> dict[Numbering, set[int]]:
    """Returns the sequence numbers that turned out to be misreadings."""
    approvals, origins = apps.get_model("approvals", "Approval").objects, apps.get_model("register", "ImportedRow")
    entries = list(approvals.filter(application=None).defer("search_terms").order_by("created_at"))
    readings = {entry.pk: read_entry(entry).number for entry in entries}
    # An entry that was read rightly keeps its place, and so does every grant.
    moved = {entry.pk for entry in entries if entry.sequence != readings[entry.pk].sequence}
    places = approvals.values_list("pk", "country_number", "law", "sequence")
    taken = {tuple(place) for pk, *place in places if pk not in moved}
    misread: dict[Numbering, set[int]] = defaultdict(set)
    for entry in entries:
        read, before = readings[entry.pk], {name: getattr(entry, name) for name in _READ}
        entry.short_number, entry.band = read.short, entry.band or read.level
        entry.extension = max(entry.extension, read.extension or 0)
        if entry.pk in moved:
            misread[entry.country_number, entry.law].add(entry.sequence)
            approvals.filter(pk=entry.pk).update(sequence=None)
            place = (entry.country_number, entry.law, read.sequence)
            entry.sequence = None if place in taken else read.sequence
            taken.add(place)
        if changed := {name: value for name, value in before.items() if value != getattr(entry, name)}:
            origins.objects.filter(approval=entry).update(first_reading=changed)
    approvals.bulk_update(entries, ["short_number", *_READ], batch_size=_BATCH)
    return misread


def _set_counter(apps: Apps, numbering: Numbering, misread: set[int]) -> None:
    """Above every number read. It goes back only from a misreading, and not below where an officer had set it."""
    country_number, law = numbering
    counter, _ = apps.get_model("ledger", "Counter").objects.get_or_create(name=sequence_name(country_number, law))
    held = apps.get_model("approvals", "Approval").objects.filter(country_number=country_number, law=law)
    if counter.last in misread:
        authorities = apps.get_model("accounts", "Organisation").objects.filter(country_number=country_number)
        settings = apps.get_model("ledger", "AuditEntry").objects.filter(
            action="continue_sequence", subject_id__in=list(authorities.values_list("pk", flat=True))
        )
        by_hand = [each.changes["next"][1] for each in settings.order_by("sequence") if each.details["law"] == law]
        counter.last = by_hand[-1] - 1 if by_hand else 0
    counter.last = max(counter.last, held.aggregate(highest=Max("sequence"))["highest"] or 0)
    counter.save()


def _index(apps: Apps) -> None:
    approvals, key = apps.get_model("approvals", "Approval").objects, apps.get_model("register", "SearchKey")
    ids = list(approvals.filter(law__in=LAWS).values_list("pk", flat=True))
    for start in range(0, len(ids), _BATCH):
        batch, keys = list(approvals.filter(pk__in=ids[start : start + _BATCH])), list[Any]()
        for approval in batch:
            old = set(approval.search_terms.split())
            new = number_terms(approval) - old
            approval.search_terms = " ".join(sorted(old | new))
            keys += [key(approval=approval, key=term.encode()) for term in new]
        approvals.bulk_update(batch, ["search_terms"])
        key.objects.bulk_create(keys, batch_size=_BATCH)


class Migration(migrations.Migration):
    dependencies = [("register", "0003_readings"), ("approvals", "0003_short_number")]

    operations = [migrations.RunPython(read_again, migrations.RunPython.noop)]
