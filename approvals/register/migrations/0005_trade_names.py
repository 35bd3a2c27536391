"""Give each approval the trade name that its last form prints, and let the search find it."""

from django.apps.registry import Apps
from django.db import migrations

from approvals.register.indexing import Field
from ledger.terms import tails_of


def copy_trade_names(apps: Apps, schema_editor: object) -> None:
    approvals, key = apps.get_model("approvals", "Approval").objects, apps.get_model("register", "SearchKey")
    forms = apps.get_model("approvals", "Communication").objects.filter(kind__in=["granted", "extended"])
    printed = forms.order_by("created_at").values_list("approval_id", "document__source__data").iterator(200)
    for pk, name in {pk: data.get("trade_name") or "" for pk, data in printed}.items():
        row = approvals.filter(pk=pk)
        old = set(row.values_list("search_terms", flat=True).get().split())
        new = {Field.HOLDER + tail for tail in tails_of(name)} - old
        row.update(trade_name=name, search_terms=" ".join(sorted(old | new)))
        key.objects.bulk_create(key(approval_id=pk, key=term.encode()) for term in new)


class Migration(migrations.Migration):
    dependencies = [
        ("register", "0004_read_numbers_again"),
        ("approvals", "0009_trade_name"),
        ("reports", "0001_initial"),
    ]

    operations = [migrations.RunPython(copy_trade_names, migrations.RunPython.noop)]
