"""The register as a table. Export writes these columns and import reads them."""

from collections.abc import Callable
from dataclasses import dataclass
from operator import attrgetter

from approvals.models import Approval
from approvals.spreadsheets import Cell


@dataclass(frozen=True)
class Column:
    key: str
    heading: str
    width: int
    # Other headings that an import takes for it.
    aliases: tuple[str, ...] = ()
    getter: Callable[[Approval], Cell] | None = None

    @property
    def read(self) -> Callable[[Approval], Cell]:
        return self.getter or attrgetter(self.key)


COLUMNS = (
    Column("number", "Number", 12, ("Approval number", "Approval No", "Approval No.", "Type approval number")),
    Column("full_number", "Full number", 28),
    Column("country_number", "Country number", 16),
    Column("law", "Law", 12, ("Regulation",)),
    Column("edition", "Edition", 12),
    Column("state", "State", 14, ("Status",)),
    Column("holder_name", "Holder", 32, ("Manufacturer", "Approval holder")),
    Column("holder_address", "Holder's address", 32, ("Address", "Holder address", "Manufacturer's address")),
    Column("family_name", "Family", 28, ("Engine family", "Family name", "Engine type", "Family or type")),
    Column("engine_codes", "Engine codes", 32, ("Engine code", "Engines"), lambda row: "; ".join(row.engine_code_list)),
    Column("parent_engine", "Parent engine", 16),
    Column("band", "Band", 8, ("Power band", "Level")),
    Column("cycle", "Cycle", 10, ("Test cycle",)),
    Column("extension", "Extension", 11, ("Extension number", "Extension No", "Extension No.")),
    Column("granted_on", "Granted on", 13, ("Granted", "Date", "Date granted", "Approval date", "Date of approval")),
    Column("extended_on", "Extended on", 13, ("Extended",)),
    Column("ended_on", "Ended on", 13, ("Ended", "Withdrawn on", "Discontinued on")),
)
