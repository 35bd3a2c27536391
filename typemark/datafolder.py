"""The data folder: what it holds, and its generated secrets."""

import base64
import os
import secrets
import tempfile
from contextlib import suppress
from pathlib import Path

DATABASE = "typemark.sqlite3"
FILES = "files"
SECRETS = "secrets"
SECRET_KEY = "secret-key"
ENCRYPTION_KEYS = "encryption-keys"
DEMO_MARK = "SPECIMEN"
DEMO_USERS = "demo.json"
RESTORE_MARK = "RESTORING"
# A process names its folder here, so that its children make no new keys if that loses its own meanwhile.
KEYS_ARE_MADE = "TYPEMARK_KEYS_ARE_MADE"


def generated_secret(folder: Path, name: str, size: int) -> str:
    """A random secret of `size` bytes, made on first use and kept in the folder."""
    path = folder / SECRETS / name
    if not path.exists() and not (name == ENCRYPTION_KEYS and os.environ.get(KEYS_ARE_MADE) == str(folder)):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        path.parent.mkdir(mode=0o700, exist_ok=True)
        with tempfile.NamedTemporaryFile(dir=path.parent) as draft:
            draft.write(base64.urlsafe_b64encode(secrets.token_bytes(size)))
            draft.flush()
            os.fsync(draft.fileno())
            # Linking fails if another process was first, so both end up with the same secret.
            with suppress(FileExistsError):
                os.link(draft.name, path)
    return path.read_text().strip()


def is_in_use(folder: Path) -> bool:
    return any((folder / name).exists() for name in (DATABASE, FILES, SECRETS, RESTORE_MARK))
