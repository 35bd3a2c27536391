"""What all settings start from: the environment and the data folder."""

from pathlib import Path
from typing import Any

import django_stubs_ext
import environ

django_stubs_ext.monkeypatch()


class Environment(environ.Env):  # type: ignore[misc]
    def list(self, *args: Any, **kwargs: Any) -> Any:
        """People write a space after a comma."""
        return [item for each in super().list(*args, **kwargs) if (item := each.strip())]


env = Environment()

DATA_DIR = Path(env.str("TYPEMARK_DATA", "typemark-data")).resolve()
BASE_URL: str = env.str("TYPEMARK_URL", "http://127.0.0.1:8000").rstrip("/")
BEHIND_TLS = BASE_URL.startswith("https://")
