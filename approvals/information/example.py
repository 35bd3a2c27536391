"""A complete, fictional application, for the API's description and the demo. `examples/` has a copy for users."""

import json
from importlib.resources import files
from typing import Any


def example_body() -> dict[str, Any]:
    body: dict[str, Any] = json.loads(files("approvals.information").joinpath("example.json").read_text("utf-8"))
    return body
