"""Files kept unchanged, under the hash of their content."""

import hashlib
import io
from pathlib import PurePosixPath
from typing import IO

from django.core.files import File
from django.core.files.base import ContentFile
from django.core.files.storage import default_storage
from django.http import FileResponse
from django.utils.translation import gettext as _

from ledger.models import StoredFile
from ledger.refusals import DamagedFile, Outage, Refusal


def storage_path(sha256: str) -> str:
    return f"{sha256[:2]}/{sha256}"


def store_file(content: "bytes | File[bytes]", name: str, media_type: str = "application/octet-stream") -> StoredFile:
    """Keep the bytes, then the row: a row never points at a file that is not there."""
    file = ContentFile(content) if isinstance(content, bytes) else content
    digest = hashlib.sha256()
    for chunk in file.chunks():
        digest.update(chunk)
    sha256 = digest.hexdigest()
    default_storage.save(storage_path(sha256), file)
    return StoredFile.objects.create(
        name=safe_file_name(name), media_type=media_type[:150], size=file.size, sha256=sha256
    )


def open_file(stored: StoredFile) -> IO[bytes]:
    return default_storage.open(storage_path(stored.sha256))


def read_file(stored: StoredFile) -> bytes:
    try:
        with open_file(stored) as file:
            content = file.read()
    except FileNotFoundError:
        text = _("The file “%s” is missing from the server's storage. The administrator can put it back from a backup.")
        raise DamagedFile(Refusal("file_missing", text % stored.name), stored.sha256) from None
    if hashlib.sha256(content).hexdigest() != stored.sha256:
        text = _("The file “%s” is damaged in the server's storage. The administrator can put it back from a backup.")
        raise DamagedFile(Refusal("file_damaged", text % stored.name), stored.sha256)
    return content


def is_missing(sha256: str) -> bool:
    """Known to be gone. A storage that does not answer has lost nothing."""
    try:
        return not default_storage.exists(storage_path(sha256))
    except Outage:
        return False


def sample_of_files(count: int) -> list[bool]:
    """Whether the storage has each of a few files that the database knows."""
    some = StoredFile.objects.order_by("sha256").values_list("sha256", flat=True).distinct()[:count]
    return [default_storage.exists(storage_path(sha256)) for sha256 in some]


def download(stored: StoredFile) -> FileResponse:
    return attachment(read_file(stored), stored.name, stored.media_type)


def attachment(content: bytes, name: str, media_type: str) -> FileResponse:
    """Always a download and never a page, so that nothing in a user's file runs on this site."""
    response = FileResponse(
        io.BytesIO(content), as_attachment=True, filename=safe_file_name(name), content_type=media_type
    )
    response["Content-Security-Policy"] = "default-src 'none'; sandbox"
    response["Cache-Control"] = "private, no-store"
    return response


def safe_file_name(name: str) -> str:
    """A name without folders or control characters. A long one keeps its end, and so its extension."""
    cleaned = "".join(letter if letter.isprintable() and letter not in "/\\" else "_" for letter in name)
    return cleaned.strip(". ")[-200:] or "file"


def unused_name(wanted: str, taken: set[str]) -> str:
    """The name, numbered if `taken` has it in any letter case. It is added to those."""
    path, name, count = PurePosixPath(wanted), wanted, 1
    while name.casefold() in taken:
        count += 1
        name = str(path.with_stem(f"{path.stem} ({count})"))
    taken.add(name.casefold())
    return name
