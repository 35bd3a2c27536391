"""Tell the tests that were ordered earlier whose engine they test, so that they too can be witnessed."""

from typing import Any

from django.db import migrations
from django.db.models import OuterRef, Subquery


def name_manufacturers(apps: Any, _editor: Any) -> None:
    tests = apps.get_model("testing", "TestRun").objects
    for link, manufacturer in (
        (apps.get_model("approvals", "OrderedTest"), "application__manufacturer"),
        (apps.get_model("conformity", "SampledEngine"), "cop_check__approval__holder"),
    ):
        named = link.objects.filter(test=OuterRef("pk")).values(manufacturer)[:1]
        tests.filter(manufacturer=None).update(manufacturer=Subquery(named))


class Migration(migrations.Migration):
    dependencies = [("conformity", "0004_sequential_sampling"), ("testing", "0007_witnessed_tests")]

    operations = [migrations.RunPython(name_manufacturers, migrations.RunPython.noop)]
