"""Files as one zip, with their checksums."""

import hashlib
import re
import tempfile
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack

from django.http import FileResponse

from ledger.files import read_file, unused_name
from ledger.models import StoredFile
from ledger.refusals import DamagedFile

Files = Iterator[tuple[str, bytes | StoredFile]]

_UNSAFE_IN_A_NAME = re.compile(r'[\x00-\x1f<>:"/\\|?*]+')


def zipped(files: Files, name: str) -> FileResponse:
    """Finished on disk before it is sent, so that an outage gives an error and not half a zip."""
    with ExitStack() as on_failure:
        spool = on_failure.enter_context(tempfile.TemporaryFile())
        with zipfile.ZipFile(spool, "w", zipfile.ZIP_DEFLATED) as packed:
            taken: set[str] = set()
            sums = []
            for wanted, content in _read(files):
                packed.writestr(path := unused_name(wanted, taken), content)
                sums.append(f"{hashlib.sha256(content).hexdigest()}  {path}\n")
            packed.writestr("SHA256SUMS", "".join(sums))
        on_failure.pop_all()
    spool.seek(0)
    response = FileResponse(spool, as_attachment=True, filename=name)
    response["Cache-Control"] = "private, no-store"
    return response


def _read(files: Files) -> Iterator[tuple[str, bytes]]:
    """A stored file that is lost is named in a list, and does not cost the reader all the others."""
    lost = []
    for name, content in files:
        try:
            yield name, read_file(content) if isinstance(content, StoredFile) else content
        except DamagedFile as error:
            lost.append(f"{name}: {error.refusal}\n")
    if lost:
        yield "MISSING FILES.txt", "".join(lost).encode()


def portable_name(name: str) -> str:
    """One that every system can unpack. A long name keeps its start and its extension."""
    cleaned = _UNSAFE_IN_A_NAME.sub("_", name.replace(": ", " ")).strip(". ") or "file"
    return cleaned if len(cleaned.encode()) <= 200 else f"{cleaned[:36]}…{cleaned[-12:]}"
