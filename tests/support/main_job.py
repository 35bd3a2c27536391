"""The main job through the REST API of a running installation."""

import hashlib
import json

from tests.support.installation import ROOT, eventually

RECORD = json.loads((ROOT / "examples" / "record.json").read_text())
APPLICATION = json.loads((ROOT / "examples" / "application.json").read_text())
VERIFIED = {"production_controls_verified": True}


def application_body(site):
    ids = {"authority": "authority", "technical_service": "engineer"}
    return APPLICATION | {key: site.users[who]["organisation"] for key, who in ids.items()}


def submitted(site):
    manufacturer = site.api("manufacturer")
    application = f"applications/{manufacturer('POST', 'applications/', application_body(site))['id']}/"
    manufacturer("POST", f"{application}submit/")
    return application


def accepted(site, application=None):
    """The paths of an application and of its test."""
    application = application or submitted(site)
    (test,) = site.api("authority")("POST", f"{application}accept/")["tests"]
    return application, f"tests/{test}/"


def result_of(site, test):
    return eventually(lambda: site.api("engineer")("GET", test)["result"])


def sign(site, test):
    unchecked = {check["id"] for check in result_of(site, test)["checks"] if check["status"] == "not_checked"}
    site.api("engineer")("POST", f"{test}submit/")
    return site.api("signatory")("POST", f"{test}sign/", {"attest": dict.fromkeys(unchecked, "Seen in the log.")})


def awaiting_decision(site, application=None):
    application, test = accepted(site, application)
    site.api("engineer")("PUT", f"{test}record/", RECORD)
    sign(site, test)
    return application


def grant(site, application):
    authority = site.api("authority")
    return authority("GET", f"approvals/{authority('POST', f'{application}grant/', VERIFIED)['approval']}/")


def issued_pdf(site, document):
    """The document's file, once it is ready and matches its hash."""
    authority, path = site.api("authority"), f"documents/{document}/"
    sha256 = eventually(lambda: authority("GET", path)["sha256"], seconds=180)
    content = authority.send("GET", f"{path}file/").content
    assert content.startswith(b"%PDF") and hashlib.sha256(content).hexdigest() == sha256
    return content


def walk(site):
    approval = grant(site, awaiting_decision(site))
    return approval, issued_pdf(site, approval["communications"][0]["document"])
