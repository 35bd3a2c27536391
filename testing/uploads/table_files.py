"""Reading an uploaded table and its channel map, and handing out blank templates."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from itertools import chain, count
from pathlib import PurePath
from typing import Any

from django.core.files.uploadedfile import UploadedFile
from django.http import FileResponse
from django.utils.translation import gettext as _

from emissions import RecordError
from emissions.sources import parse_json
from emissions.tables.channels import channel_map
from emissions.tables.grid import LARGEST_FILE_BYTES
from emissions.tables.templates import Rows, as_csv, as_xlsx
from ledger.files import attachment
from ledger.models import StoredFile
from ledger.refusals import BadInput, Refusal, TooLarge

_XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"


def content_of(file: UploadedFile, attr: str = "file") -> bytes:
    if (file.size or 0) > LARGEST_FILE_BYTES:
        text = _("The file is too large: the limit is %d MB.") % (LARGEST_FILE_BYTES // 10**6)
        raise TooLarge(Refusal("too_large", text, attr=attr))
    return b"".join(file.chunks())


@contextmanager
def as_bad_input(attr: str | None = "file", code: str = "unreadable", *, is_plain: bool = False) -> Iterator[None]:
    try:
        yield
    except RecordError as error:
        messages = (each.plain_message if is_plain else each.message for each in error.problems)
        raise BadInput(*(Refusal(code, message, attr=attr) for message in messages)) from None


def map_in(content: bytes) -> dict[str, Any]:
    with as_bad_input("map", "invalid"):
        channel_map(channels := parse_json(content))
    return channels


def free_name(taken: Mapping[str, StoredFile], file: StoredFile) -> str:
    """Test beds give every export the same name, and each value must go on pointing at its own file."""
    path = PurePath(file.name)
    names = chain([file.name], (f"{path.stem} ({number}){path.suffix}" for number in count(2)))
    return next(name for name in names if name not in taken or taken[name].sha256 == file.sha256)


def blank_file(rows: Rows, name: str, form: str | None, **layout: Any) -> FileResponse:
    """A template to fill in. `form` is "csv"; anything else gives a workbook, with the `layout` of `as_xlsx`."""
    if form == "csv":
        return attachment(as_csv(rows), f"template-{name}.csv", "text/csv")
    return attachment(as_xlsx(rows, **layout), f"template-{name}.xlsx", _XLSX)
