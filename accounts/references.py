"""The references of applications, tests, conformity checks and corrective actions."""

from accounts.models import Organisation
from ledger.models import next_number


def next_reference(prefix: str, owner: Organisation) -> str:
    """Counted for each organisation, as gaps in one series would show how busy its rivals are: `A-482119-0007`.

    The middle comes from the owner's random id. Two that share it share a counter, so no reference repeats.
    """
    series = f"{prefix}-{owner.pk.int % 10**6:06}"
    return f"{series}-{next_number(f'reference:{series}'):04}"
