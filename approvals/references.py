"""The references of applications, conformity checks and corrective actions."""

from accounts.models import Organisation
from ledger.models import next_number


def next_reference(prefix: str, manufacturer: Organisation) -> str:
    """Counted for each manufacturer, as gaps in one series would show how busy its rivals are: `A-482119-0007`.

    The middle comes from the manufacturer's random id. Two that share it share a counter, so no reference repeats.
    """
    series = f"{prefix}-{manufacturer.pk.int % 10**6:06}"
    return f"{series}-{next_number(f'reference:{series}'):04}"
