"""Apply for an approval through the REST API, with nothing but Python's standard library.

    TYPEMARK_TOKEN=... python examples/apply.py http://127.0.0.1:8000
    TYPEMARK_TOKEN=... python examples/apply.py http://127.0.0.1:8000 examples/stage-v/application.json

Make the token under "API tokens"; the demo lists its tokens in demo.json in its data folder.
"""

import argparse
import json
import os
import sys
import urllib.error
import urllib.request
from pathlib import Path
from typing import Any


def call(url: str, body: object = None) -> Any:
    headers = {"Authorization": f"Bearer {os.environ['TYPEMARK_TOKEN']}", "Content-Type": "application/json"}
    request = urllib.request.Request(url, None if body is None else json.dumps(body).encode(), headers)
    try:
        with urllib.request.urlopen(request, timeout=30) as response:
            return json.load(response)
    except urllib.error.HTTPError as refusal:
        errors = json.load(refusal)["errors"]
        sys.exit("\n".join(" ".join(filter(None, (each["attr"], each["detail"], each["clause"]))) for each in errors))
    except urllib.error.URLError as error:
        sys.exit(f"{url} does not answer: {error.reason}")


def organisation(api: str, kind: str, name: str) -> str:
    directory = {each["name"]: str(each["id"]) for each in call(f"{api}/organisations/?kind={kind}")["results"]}
    if name not in directory:
        sys.exit(f"There is no {kind} named {name!r}. The directory has: {', '.join(directory)}")
    return directory[name]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("server", help="the address of Typemark")
    parser.add_argument("file", nargs="?", type=Path, default=Path(__file__).with_name("application.json"))
    parser.add_argument("--authority", default="Demo Approval Authority")
    parser.add_argument("--service", default="Demo Emissions Laboratory")
    arguments = parser.parse_args()
    if not os.environ.get("TYPEMARK_TOKEN"):
        parser.error("set TYPEMARK_TOKEN to a manufacturer's API token")
    server = arguments.server.rstrip("/")
    api = f"{server}/api/v1"

    body = json.loads(arguments.file.read_text("utf-8"))
    body["authority"] = organisation(api, "authority", arguments.authority)
    body["technical_service"] = organisation(api, "technical_service", arguments.service)
    draft = call(f"{api}/applications/", body)
    print(f"Parent engine: {draft['parent_engine']}. {draft['parent_reason']}")
    application = call(f"{api}/applications/{draft['id']}/submit/", {})
    print(f"{application['reference']} is {application['state']}: {server}/applications/{application['id']}/")


if __name__ == "__main__":
    main()
