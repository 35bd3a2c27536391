"""File storage on a local disk."""

import os
import tempfile
from pathlib import Path

from django.core.files import File
from django.core.files.storage import FileSystemStorage

# About a small document: a disk with less room than this is full.
_PROBE_BYTES = 2**18


class DurableStorage(FileSystemStorage):
    """A file is whole and on disk before its name exists, so a crash or a full disk leaves no half of one."""

    def get_available_name(self, name: str, max_length: int | None = None) -> str:
        # Names are content hashes: the same name means the same bytes.
        return name

    def probe(self) -> None:
        """The folder of files is made with the first one."""
        root = Path(self.location)
        try_writing(root if root.exists() else root.parent)

    def _save(self, name: str, content: "File[bytes]") -> str:
        path = Path(self.path(name))
        path.parent.mkdir(parents=True, exist_ok=True)
        descriptor, draft = tempfile.mkstemp(dir=path.parent, prefix=".draft-")
        try:
            with os.fdopen(descriptor, "wb") as file:
                file.writelines(content.chunks())
                file.flush()
                os.fsync(descriptor)
            Path(draft).replace(path)
        finally:
            Path(draft).unlink(missing_ok=True)
        for folder in (path.parent, path.parent.parent):
            sync_folder(folder)
        return name


def sync_folder(folder: Path) -> None:
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        os.fsync(descriptor)
    finally:
        os.close(descriptor)


def try_writing(folder: Path) -> None:
    """Raises `OSError` if the folder is gone, read-only or full."""
    with tempfile.TemporaryFile(dir=folder) as file:
        file.write(os.urandom(_PROBE_BYTES))
        file.flush()
