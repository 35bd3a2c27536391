"""Sequences without gaps or twins: a number is taken in the transaction of the act that uses it."""

from ledger.models import Counter


def locked_counter(name: str) -> Counter:
    counter, _ = Counter.objects.select_for_update().get_or_create(name=name)
    return counter


def next_number(name: str) -> int:
    counter = locked_counter(name)
    counter.last += 1
    counter.save()
    return counter.last
