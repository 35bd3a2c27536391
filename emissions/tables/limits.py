"""How large a table may be. A 100 Hz ETC log has 180,000 rows and about 15 MB."""

from emissions.language import gettext as _
from emissions.problems import RecordError, refusal

LARGEST_FILE_BYTES = 100_000_000
MOST_ROWS = 2_000_000
MOST_COLUMNS = 2_000
# Of a workbook or a measurement file, which are held whole.
LARGEST_UNPACKED_BYTES = 200_000_000
MOST_CELLS = 5_000_000
# Of a table that is read row by row, such as a listing.
MOST_LISTED_ROWS = 100_000
# Of durability tests or compared cycles, which a form shows.
MOST_STUDY_ROWS = 500
MOST_PROBLEMS = 20


def too_large(sentence: str, limit: int) -> RecordError:
    """
    >>> print(too_large("The file has more than {limit} columns.", 2000))
    The file has more than 2,000 columns. That is the limit: export only what is needed.
    """
    return refusal(
        "", " ".join((sentence.format(limit=f"{limit:,}"), _("That is the limit: export only what is needed.")))
    )


def check_size(size_bytes: int) -> None:
    if size_bytes > LARGEST_FILE_BYTES:
        raise too_large(_("The file is too large: it has more than {limit} MB."), LARGEST_FILE_BYTES // 10**6)
