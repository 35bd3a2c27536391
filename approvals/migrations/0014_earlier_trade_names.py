"""Let the search find the applications of earlier releases by their trade name."""

from collections.abc import Iterator
from typing import Any

from django.apps.registry import Apps
from django.db import migrations


def _lacking(model: Any) -> Iterator[tuple[Any, str]]:
    for version in model.objects.only("body", "search_text").iterator(chunk_size=500):
        vehicle, family = (version.body.get(part) or {} for part in ("vehicle", "family"))
        name = str(vehicle.get("engine_make") or (family.get("common") or {}).get("trade_name") or "").casefold()
        if name not in version.search_text:
            yield version, name


def add_trade_names(apps: Apps, schema_editor: object) -> None:
    drafts, submissions, names = (
        apps.get_model("approvals", name) for name in ("Draft", "Submission", "UnlistedTradeName")
    )
    for pk, text in [(draft.pk, f"{draft.search_text}\n{name}") for draft, name in _lacking(drafts)]:
        drafts.objects.filter(pk=pk).update(search_text=text)
    rows = [names(submission_id=submission.pk, text=name) for submission, name in _lacking(submissions)]
    names.objects.bulk_create(rows, batch_size=500, ignore_conflicts=True)


class Migration(migrations.Migration):
    dependencies = [("approvals", "0013_unlisted_trade_name")]

    operations = [migrations.RunPython(add_trade_names, migrations.RunPython.noop)]
