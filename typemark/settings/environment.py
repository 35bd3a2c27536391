"""What all settings start from: the environment and the data folder."""

from pathlib import Path

import django_stubs_ext
import environ

django_stubs_ext.monkeypatch()

env = environ.Env()

DATA_DIR = Path(env.str("TYPEMARK_DATA", "typemark-data")).resolve()
BASE_URL: str = env.str("TYPEMARK_URL", "http://127.0.0.1:8000").rstrip("/")
BEHIND_TLS = BASE_URL.startswith("https://")
