"""A restore is all or nothing, however it ends.

A mark in the folder keeps every other command away until the restore is whole, and lets the next restore start afresh.
"""

import fcntl
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from ledger.storage import sync_folder
from typemark import datafolder
from typemark.backups.archive import FOLDER_FILES
from typemark.cli.main import CommandError

_DATABASE_FILES = [datafolder.DATABASE + suffix for suffix in ("", "-wal", "-shm", "-journal")]
_RESTORED = {datafolder.FILES, *_DATABASE_FILES, *(Path(name).parts[0] for name in FOLDER_FILES)}


@contextmanager
def restoring_into(folder: Path) -> Iterator[bool]:
    """Holds the empty folder, and says whether an earlier restore into it was cut short."""
    mark = folder / datafolder.RESTORE_MARK
    is_repeated = mark.exists()
    if not is_repeated and folder.exists() and not _is_empty(folder):
        raise CommandError(f"{folder} is not an empty folder. A restore never overwrites anything.")
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    with mark.open("r+" if is_repeated else "x") as held:
        try:
            fcntl.flock(held, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            raise CommandError(f"Another restore into {folder} is running.") from None
        held.write("A restore into this folder has not finished. Run it again.\n")
        held.flush()
        sync_folder(folder)
        _remove_what_was_restored(folder)
        try:
            yield is_repeated
        except BaseException as error:
            _remove_what_was_restored(folder)
            # After a refusal the folder is as it was found. After anything else, `serve` must not start empty.
            if isinstance(error, CommandError) and not is_repeated:
                mark.unlink()
            raise
        sync_folder(folder)
        mark.unlink()
        sync_folder(folder)


def _is_empty(folder: Path) -> bool:
    return folder.is_dir() and all(entry.name == "lost+found" for entry in folder.iterdir())


def _remove_what_was_restored(folder: Path) -> None:
    for entry in (folder / name for name in _RESTORED):
        shutil.rmtree(entry) if entry.is_dir() else entry.unlink(missing_ok=True)
