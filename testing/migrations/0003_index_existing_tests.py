from itertools import islice

from django.apps.registry import Apps
from django.db import migrations

from testing.terms import terms_of


def index_tests(apps: Apps, schema_editor: object) -> None:
    tests, term = (apps.get_model("testing", name) for name in ("TestRun", "SearchTerm"))
    rows = tests.objects.values_list("pk", "title", "engine_code", "serial_number").iterator()
    terms = (term(test_id=pk, key=key) for pk, *names in rows for key in terms_of(*names))
    term.objects.all().delete()
    while batch := list(islice(terms, 5000)):
        term.objects.bulk_create(batch)


class Migration(migrations.Migration):
    dependencies = [("testing", "0002_search_terms")]

    operations = [migrations.RunPython(index_tests, migrations.RunPython.noop)]
