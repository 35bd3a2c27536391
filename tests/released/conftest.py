import json
import lzma
from functools import cached_property
from pathlib import Path

import pytest


class Release:
    """A folder that `make.py` wrote."""

    def __init__(self, path):
        self.path, self.names = path, json.loads((path / "names.json").read_text(encoding="utf-8"))

    @cached_property
    def openapi(self):
        return json.loads(lzma.decompress((self.path / "openapi.json.xz").read_bytes()))

    @cached_property
    def contents(self):
        return json.loads(lzma.decompress((self.path / "contents.json.xz").read_bytes()))


@pytest.fixture(scope="session", params=sorted(path.parent.name for path in Path(__file__).parent.glob("*/names.json")))
def release(request):
    return Release(Path(__file__).parent / request.param)
