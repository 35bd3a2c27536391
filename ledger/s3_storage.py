"""File storage in an S3 bucket. Needs the `s3` extra."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from typing import Any

from boto3.exceptions import Boto3Error
from boto3.s3.transfer import TransferConfig
from botocore.config import Config
from botocore.exceptions import BotoCoreError, ClientError
from django.core.files import File
from storages.backends.s3 import S3Storage

from ledger.fuse import Fuse
from ledger.refusals import Outage


class BucketStorage(S3Storage):  # type: ignore[misc]
    """Whatever keeps the bucket from answering, wrong credentials too, is an outage: no file or job is at fault."""

    # botocore's own limits add up to five minutes, during which an act would hold its locks.
    client_config = Config(connect_timeout=3, read_timeout=10, retries={"mode": "standard", "total_max_attempts": 2})
    transfer_config = TransferConfig(num_download_attempts=1)

    def __init__(self, **options: Any) -> None:
        super().__init__(**options)
        self._fuse = Fuse(lambda: Outage("The S3 bucket does not answer."), blows_on=(Outage,))

    @cached_property
    def connection(self) -> Any:
        """One for all threads, as the library's `bucket` is: making one takes longer than most requests."""
        return super().connection

    @contextmanager
    def _reaching(self) -> Iterator[None]:
        with self._fuse.guarding():
            try:
                yield
            except (BotoCoreError, ClientError, Boto3Error) as error:
                raise Outage(f"The S3 bucket cannot be used: {error}") from error

    def probe(self) -> None:
        with self._reaching():
            self._require_bucket()

    def _require_bucket(self) -> None:
        # "No such file" is the answer for a missing bucket too, but listing one is refused.
        self.listdir("probe")

    def exists(self, name: str) -> bool:
        with self._reaching():
            if not (found := super().exists(name)):
                self._require_bucket()
            return bool(found)

    def _open(self, name: str, mode: str = "rb") -> Any:
        with self._reaching():
            try:
                file = super()._open(name, mode)
            except FileNotFoundError:
                self._require_bucket()
                raise
            file.seek(0)  # downloads it now, where a failure is understood
            return file

    def _save(self, name: str, content: "File[bytes]") -> str:
        with self._reaching():
            return str(super()._save(name, content))
