"""Count the approvals and applications that earlier releases stored."""

from django.apps.registry import Apps
from django.db import migrations
from django.db.models import Count


def count_rows(apps: Apps, schema_editor: object) -> None:
    total = apps.get_model("ledger", "Total")
    submitted = apps.get_model("approvals", "Application").objects.exclude(authority=None).order_by()
    sizes = {f"applications:{pk}": size for pk, size in submitted.values_list("authority").annotate(Count("pk"))}
    sizes["approvals"] = apps.get_model("approvals", "Approval").objects.count()
    total.objects.all().delete()
    total.objects.bulk_create(total(name=name, size=size) for name, size in sizes.items() if size)


class Migration(migrations.Migration):
    dependencies = [("approvals", "0014_earlier_trade_names"), ("ledger", "0003_total")]

    operations = [migrations.RunPython(count_rows, migrations.RunPython.noop)]
