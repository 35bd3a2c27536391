"""The archive: a zip of `manifest.json`, `rows/TABLE.jsonl`, `files/SHA256` and `folder/…`."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from pydantic import BaseModel, ValidationError

from typemark import datafolder
from typemark.cli.main import CommandError

FORMAT = 1
MANIFEST = "manifest.json"
# What the data folder holds beside the database and the stored files.
FOLDER_FILES = (
    f"{datafolder.SECRETS}/{datafolder.SECRET_KEY}",
    f"{datafolder.SECRETS}/{datafolder.ENCRYPTION_KEYS}",
    datafolder.DEMO_MARK,
    datafolder.DEMO_USERS,
)


class Manifest(BaseModel):
    format: int
    version: str
    taken_at: str
    # The schema that the rows have, as app and migration.
    migrations: list[tuple[str, str]]
    rows: dict[str, int]
    files: list[str]


@contextmanager
def open_archive(path: Path) -> Iterator[tuple[ZipFile, Manifest]]:
    """The archive, once all of it has been read and found whole."""
    try:
        archive = ZipFile(path)
        manifest = Manifest.model_validate_json(archive.read(MANIFEST))
        if manifest.format > FORMAT:
            raise CommandError(f"Typemark {manifest.version} wrote this backup. Upgrade first.")
        listed = {*map(rows_name, manifest.rows), *map(file_name, manifest.files)}
        if damaged := archive.testzip() or next(iter(listed - set(archive.namelist())), None):
            raise CommandError(f"{path} is damaged at {damaged}.")
    except OSError as error:
        raise CommandError(f"{path} cannot be read: {error.strerror}.") from error
    except (BadZipFile, KeyError, ValidationError, zlib.error, EOFError) as error:
        raise CommandError(f"{path} is no whole Typemark backup.") from error
    with archive:
        yield archive, manifest


def rows_name(table: str) -> str:
    return f"rows/{table}.jsonl"


def file_name(sha256: str) -> str:
    return f"files/{sha256}"


def pack_folder_files(archive: ZipFile, folder: Path) -> None:
    for name in FOLDER_FILES:
        if (folder / name).exists():
            archive.writestr(f"folder/{name}", (folder / name).read_bytes())


def unpack_folder_files(archive: ZipFile, folder: Path) -> None:
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    for name in FOLDER_FILES:
        if f"folder/{name}" in archive.namelist():
            path = folder / name
            path.parent.mkdir(mode=0o700, exist_ok=True)
            path.touch(mode=0o600)
            path.write_bytes(archive.read(f"folder/{name}"))
