"""Take from each former representative what it was told of a case, as the end of an accreditation now does."""

from django.apps.registry import Apps
from django.db import migrations


def forget_cases(apps: Apps, schema_editor: object) -> None:
    entries, events = apps.get_model("ledger", "AuditEntry").objects, apps.get_model("accounts", "Event").objects
    applications, approvals = (apps.get_model("approvals", name).objects for name in ("Application", "Approval"))
    for case_id in set(entries.filter(action="end_representation").values_list("case_id", flat=True)):
        # The entry has only the representative's name, which may have changed. So ask who is still a party.
        pairs = [
            *applications.filter(case_id=case_id).values_list("manufacturer_id", "representative_id"),
            *approvals.filter(case_id=case_id).values_list("holder_id", "representative_id"),
        ]
        subjects = entries.filter(case_id=case_id).values("subject_id")
        told = events.filter(organisation__kind="manufacturer", subject_id__in=subjects)
        told = told.exclude(organisation__in={party for pair in pairs for party in pair if party})
        apps.get_model("accounts", "Notification").objects.filter(event__in=told).delete()
        told.update(detail="")


class Migration(migrations.Migration):
    dependencies = [
        ("approvals", "0010_listing_map"),
        ("accounts", "0004_designated_activities"),
        ("ledger", "0002_job_progress"),
    ]

    operations = [migrations.RunPython(forget_cases, migrations.RunPython.noop)]
