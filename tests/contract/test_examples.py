"""The examples in the API's description are what the API takes and answers.

After a change to an answer, record them again with TYPEMARK_RECORD_EXAMPLES=1, and generate docs/openapi.yaml.
"""

import errno
import json
import os
import re
from unittest.mock import patch
from uuid import UUID

import jsonschema
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client

from approvals.models import Communication
from ledger.api.schema import ERRORS
from tests.approvals.helpers import pdf_of
from tests.contract.script import EXAMPLE, ROOT, VERIFIED, Caller, readings, sample
from typemark.openapi import JSON, RECORDED, OncePerProcess

ID = re.compile(r"[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}")
MOMENT = re.compile(r"\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)")
DAY = re.compile(r'(?<=_on": ")\d{4}-\d\d-\d\d')
SERIES = re.compile(r"(?<=[A-Z]-)\d{6}(?=-\d{4})")  # comes from an organisation's random id
# These differ from one run or release to the next.
VARYING = {"sha256", "size", "verify_url", "next", "cursor", "revision", "calculator_version"}
MOST_ITEMS = 3
LONG_PARTS = {"common", "details"}


class Recorder:
    def __init__(self, schema):
        self.schema, self.calls = schema, []

    def __call__(self, summary, caller, request, body=None, status=200, shared=False, **headers):
        method, path = request.split()
        if body and "file" in body:
            response, body = caller.client.post(f"/api/v1/{path}", body, "multipart"), None
        else:
            response = caller.send(method, path, body, **headers)
        assert response.status_code == status, response.content[:1500]
        operation = self._operation(method, path)
        call = {"operation": operation["operationId"], "summary": summary, "status": status}
        call |= {"shared": True} if shared else {}
        if body and status < 400:
            self._conforms(body, operation["requestBody"]["content"][JSON]["schema"])
            call["request"] = body
        errors = {"$ref": "#/components/schemas/Errors"}
        described = errors if str(status) in ERRORS else operation["responses"][str(status)]["content"][JSON]["schema"]
        self._conforms(response.json(), described)
        self.calls.append(call | {"response": response.json()})
        return response.json()

    def _operation(self, method, path):
        asked = ID.sub("{}", f"/api/v1/{path.partition('?')[0]}")
        (found,) = (each for route, each in self.schema["paths"].items() if re.sub(r"{\w+}", "{}", route) == asked)
        return found[method.lower()]

    def _conforms(self, value, described):
        whole = described | {"components": self.schema["components"]}
        jsonschema.Draft4Validator(whole, format_checker=jsonschema.FormatChecker(["email", "uuid"])).validate(value)


def with_nulls(node):
    """OpenAPI's `nullable` as JSON Schema says it."""
    if isinstance(node, list):
        return [with_nulls(each) for each in node]
    if not isinstance(node, dict):
        return node
    plain = {key: with_nulls(value) for key, value in node.items()}
    return {"anyOf": [{"type": "null"}, plain]} if node.get("nullable") is True else plain


def applying(s, call):
    maker = s.manufacturer
    call("A manufacturer's token", maker, "GET me/")
    call("The authorities", maker, "GET organisations/?kind=authority")
    call(
        "A bad value and an unknown item",
        maker,
        "POST applications/",
        {"cycle": "9-mode", "colour": 1},
        400,
        shared=True,
    )
    draft = call("A family in band I", maker, "POST applications/", EXAMPLE, 201)
    path = f"applications/{draft['id']}/"
    call("Another manufacturer's application", s.rival, f"GET {path}", status=404, shared=True)
    call("The draft is not complete", maker, f"POST {path}submit/", status=409)
    parties = {"authority": s.ids["authority"], "technical_service": s.ids["engineer"]}
    call("Naming the authority and the service", maker, f"PATCH {path}", parties)
    call("Someone else was first", maker, f"PATCH {path}", parties, 412, shared=True, If_Match='"0"')
    call("Too much JSON", maker, f"PATCH {path}", {"description": "x" * 6 * 2**20}, 413, shared=True)

    listing = (ROOT / "examples" / "family.csv").read_bytes()
    faulty = SimpleUploadedFile("family.csv", listing.replace(b",109,", b",#N/A,"))
    call("A cell without a value", maker, f"POST {path}listing/", {"file": faulty}, 400)
    for route in ("listing/preview", "listing"):
        call("Three engines", maker, f"POST {path}{route}/", {"file": SimpleUploadedFile("family.csv", listing)})
    drawing = {"file": SimpleUploadedFile("piston-bowl.pdf", b"%PDF-1.7"), "item": "chamber_drawing"}
    call("A damaged drawing, which is kept and named", maker, f"POST {path}attachments/", drawing, 201)
    call("Submitted", maker, f"POST {path}submit/")
    call("An act of the authority, tried by the applicant", maker, f"POST {path}accept/", status=403, shared=True)
    call("An act in the wrong state", maker, f"POST {path}submit/", status=409, shared=True)
    return path


def correcting(s, call, path):
    maker, question = s.manufacturer, {"text": "Is the pump not a DP-412?", "item": "pump_type"}
    asked = s.authority.post(f"{path}comments/", question, 201)
    call("Returned", s.authority, f"POST {path}return/", {"reason": "See the comment on the injection pump."})
    call("A comment that awaits its answer", maker, f"GET {path}comments/")
    call("An answer", maker, f"POST {path}comments/", {"text": "It is. Corrected.", "reply_to": asked["id"]}, 201)
    call("A new comment on an item", s.authority, f"POST {path}comments/", question | {"engine": "EX44-79"}, 201)
    family = EXAMPLE["family"] | {"common": EXAMPLE["family"]["common"] | {"pump_type": "DP-412"}}
    s.manufacturer.patch(path, {"family": family})
    call("One item corrected", maker, f"GET {path}changes/")
    maker.post(f"{path}submit/")
    call("Two submissions", maker, f"GET {path}submissions/")


def carrying_out(s, call, path):
    (test,) = call("The test is ordered", s.authority, f"POST {path}accept/", {"retest": True})["tests"]
    test = f"tests/{test}/"
    call("The readings of an ordered 8-mode test", s.engineer, f"PUT {test}record/", readings(), 202)
    s.evaluate()
    call("Evaluated", s.engineer, f"GET {test}")
    call("Ready for signature", s.engineer, f"POST {test}submit/")
    call("Signed", s.signatory, f"POST {test}sign/", s.attestation(test))


def deciding(s, call, path):
    maker = s.manufacturer
    call("The production controls are not verified", s.authority, f"POST {path}grant/", {}, 409)
    approval = f"approvals/{call('Granted', s.authority, f'POST {path}grant/', VERIFIED)['approval']}/"
    call("Granted", maker, f"GET {path}")
    call("One application", maker, "GET applications/")
    call("One approval", maker, "GET approvals/")
    form = call("Valid", maker, f"GET {approval}")["communications"][0]["document"]
    pdf_of(Communication.objects.get(document=form).document)
    call("A form that is ready", maker, f"GET documents/{form}/")
    call("What happened", maker, "GET events/")
    modification = {"description": "A further rating of 84 kW."}
    extension = call("A draft for an extension", maker, f"POST {approval}modifications/", modification, 201)
    call("Cancelled", maker, f"POST applications/{extension['id']}/cancel/")
    call("A new draft", maker, f"POST {path}copy/", status=201)
    call("Withdrawn", s.authority, f"POST {approval}withdraw/", {"reason": "Production does not conform."})


def overloaded(s, call):
    s.manufacturer.client.raise_request_exception = False
    with patch("accounts.tokens.wait_for_token", return_value=2):
        call("Over the rate limit", s.manufacturer, "GET me/", status=429, shared=True)
    with patch("approvals.applications.drafting.save_draft", side_effect=OSError(errno.ENOSPC, "No space left")):
        call("The disk is full", s.manufacturer, "POST applications/", {}, 503, shared=True)


def holds(example, answer, key=""):
    """Whether the answer has all that the example shows. Wording for people may change."""
    if isinstance(example, dict):
        return isinstance(answer, dict) and all(k in answer and holds(v, answer[k], k) for k, v in example.items())
    if isinstance(example, list) and isinstance(answer, list):
        return bool(example) == bool(answer) and all(any(holds(one, each) for each in answer) for one in example)
    is_loose = isinstance(example, str) and (" " in example or ID.search(example) or MOMENT.match(example))
    if is_loose or key in VARYING or key.endswith("_on"):
        return type(example) is type(answer)
    if isinstance(answer, str):
        return SERIES.sub("482119", answer) == example
    return answer == (pytest.approx(example) if isinstance(example, float) else example)


def shortened(value, key=""):
    if isinstance(value, list):
        return [shortened(each) for each in value[:MOST_ITEMS]]
    if isinstance(value, dict):
        kept = list(value.items())[: MOST_ITEMS if key in LONG_PARTS else None]
        return {name: shortened(each, name) for name, each in kept if key != "details" or not isinstance(each, list)}
    return value


def record(calls):
    """With ids and times that do not change from one recording to the next."""
    ids = {}
    text = json.dumps(
        [each | {"response": shortened(each["response"])} for each in calls], indent=1, ensure_ascii=False
    )
    text = ID.sub(lambda found: ids.setdefault(found[0], str(UUID(int=len(ids) + 1, version=4))), text)
    text = SERIES.sub("482119", text)
    RECORDED.write_text(DAY.sub("2026-03-02", MOMENT.sub("2026-03-02T09:30:00Z", text)) + "\n", "utf-8")


def test_the_examples_are_true(s):
    call = Recorder(with_nulls(OncePerProcess().get_schema()))
    call("No token", Caller(Client()), "GET me/", status=401, shared=True)
    path = applying(s, call)
    for stage in (correcting, carrying_out, deciding):
        stage(s, call, path)
    overloaded(s, call)
    cases = {
        "An 8-mode test": "band-i-pass",
        "An ETC": "etc-diesel-pdp",
        "An ELR from its peaks": "elr-peaks-with-drift",
    }
    for summary, name in cases.items():
        call(summary, s.engineer, "POST tests/", {"record": sample(name)}, 201)

    if os.environ.get("TYPEMARK_RECORD_EXAMPLES"):
        record(call.calls)
    examples = json.loads(RECORDED.read_text("utf-8"))
    untrue = [one["summary"] for one, made in zip(examples, call.calls, strict=True) if not holds(one, made)]
    assert not untrue, __doc__
