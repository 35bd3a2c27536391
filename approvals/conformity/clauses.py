"""Where each law says what."""

from typing import NamedTuple

from approvals.laws import Law
from approvals.models import Approval


class Clauses(NamedTuple):
    first_engine: str
    sample: str
    # None where the law has no such paragraph.
    controls: str | None
    yearly_inspection: str | None
    further_test: str | None
    withdrawal: str | None


_CLAUSES: dict[str, Clauses] = {
    Law.R96: Clauses("R96 7.4.2.1", "R96 7.4.2.2", "R96 7.3", "R96 7.4.4", "R96 7.3.5", "R96 8.1"),
    Law.DIRECTIVE: Clauses("88/77/EEC Annex I, 8.3.1.1", "88/77/EEC Annex I, 8.3.1.2", None, None, None, None),
}
LAWS_WITH_YEARLY_INSPECTION = [law for law, clauses in _CLAUSES.items() if clauses.yearly_inspection]


def clauses_of(approval: Approval) -> Clauses:
    return _CLAUSES[approval.law]
