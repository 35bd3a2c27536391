"""How many rows a long list has, kept up as acts add them. Counting 100,000 takes a third of a page's time."""

from collections.abc import Mapping

from django.db import connection, models

from ledger.queries import compiled, first


class Total(models.Model):
    name = models.CharField(max_length=200, primary_key=True)
    size = models.BigIntegerField()

    def __str__(self) -> str:
        return f"{self.name}: {self.size}"


def total_of(name: str) -> int:
    return first(_size(name)) or 0


@compiled
def _size(name: str) -> "models.QuerySet[Total, int]":
    return Total.objects.filter(name=name).values_list("size", flat=True)


def change_totals(changes: Mapping[str, int]) -> None:
    with connection.cursor() as cursor:
        for name, change in sorted(changes.items()):
            cursor.execute(
                "INSERT INTO ledger_total (name, size) VALUES (%s, %s) "
                "ON CONFLICT (name) DO UPDATE SET size = ledger_total.size + EXCLUDED.size",
                [name, change],
            )
