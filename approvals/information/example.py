"""Complete, fictional applications, for the API's description and the demo. `examples/` has copies for users."""

import json
from importlib.resources import files
from typing import Any


def example_body(name: str = "example") -> dict[str, Any]:
    body: dict[str, Any] = json.loads(files("approvals.information").joinpath(f"{name}.json").read_text("utf-8"))
    return body


def stage_v_body() -> dict[str, Any]:
    return example_body("example-stage-v")
