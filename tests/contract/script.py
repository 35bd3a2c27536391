"""What a user's script knows: the documented routes, the example application and the sample records."""

import copy
import json
from pathlib import Path

from tests.support.remembering import remembered

ROOT = Path(__file__).resolve().parents[2]
EXAMPLE = json.loads((ROOT / "examples" / "application.json").read_text())
ORDERED = ("edition", "level", "cycle", "purpose", "engine", "deterioration")
VERIFIED = {"production_controls_verified": True}
REASON = {"reason": "As discussed with the applicant."}


def sample(name="band-i-pass", suffix="json"):
    (path,) = (ROOT / "emissions" / "validation" / "cases").glob(f"*/{name}.{suffix}")
    return json.loads(path.read_text())


def readings(name="band-i-pass", nox=1.0):
    """A record without the data that the order supplies, its NOx scaled."""
    record = {key: value for key, value in sample(name).items() if key not in ORDERED}
    for mode in record["modes"]:
        mode["nox_ppm"] *= nox
    return record


def engine(code, power=90, fuel=(100, 85), cylinders=4, capacity=4399):
    delivery = dict(zip(("max_torque", "rated"), fuel, strict=True))
    return {
        "code": code,
        "net_power_kw": power,
        "cylinders": cylinders,
        "capacity_cm3": capacity,
        "fuel_per_stroke_mm3": delivery,
    }


def family(*engines, name=None):
    changed = copy.deepcopy(EXAMPLE["family"])
    return changed | {"engines": list(engines) or changed["engines"], "name": name or changed["name"]}


def enlarged(*more):
    return family(*family()["engines"], *more)


class Caller:
    def __init__(self, client):
        self.client = client

    def send(self, method, path, body=None, **headers):
        content = "" if body is None else json.dumps(body)
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        return self.client.generic(method, f"/api/v1/{path}", content, "application/json", headers=headers)

    def expect(self, status, method, path, body=None, **headers):
        response = self.send(method, path, body, **headers)
        assert response.status_code in (status if isinstance(status, tuple) else (status,)), response.content[:1500]
        answer = response.json()
        if response.status_code >= 400:
            assert answer["type"] and answer["errors"]
            assert all({"code", "detail", "attr", "clause"} <= set(error) for error in answer["errors"])
        return answer

    def get(self, path, status=200):
        return self.expect(status, "GET", path)

    def post(self, path, body=None, status=200, **headers):
        return self.expect(status, "POST", path, body, **headers)

    def patch(self, path, body, status=200, **headers):
        return self.expect(status, "PATCH", path, body, **headers)

    def put(self, path, body, status=202, **headers):
        return self.expect(status, "PUT", path, body, **headers)

    def sees(self, path):
        status = self.send("GET", path).status_code
        assert status in (200, 404)
        return status == 200

    def text(self, path):
        response = self.send("GET", path)
        return response.getvalue().decode(errors="replace")


class Script:
    """Each of the demo's users as an attribute, and the usual steps. Resources are named by their paths."""

    def __init__(self, cast, api, evaluate):
        self.everyone = {name: Caller(api(name)) for name in cast}
        self.__dict__.update(self.everyone)
        self.ids = {name: str(member.organisation_id) for name, member in cast.items()}
        self.evaluate = evaluate

    def __repr__(self):
        return "Script"

    def readers(self, path):
        """Without the further members of an organisation, who read what their colleagues do."""
        found = {name for name, caller in self.everyone.items() if caller.sees(path)}
        return found - {"second_officer", "factory_engineer"}

    def body(self, **changes):
        return EXAMPLE | {"authority": self.ids["authority"], "technical_service": self.ids["engineer"]} | changes

    def draft(self, **changes):
        return f"applications/{self.manufacturer.post('applications/', self.body(**changes), 201)['id']}/"

    @remembered
    def submitted(self, **changes):
        application = self.draft(**changes)
        self.manufacturer.post(f"{application}submit/")
        return application

    @remembered
    def accepted(self, **changes):
        application = self.submitted(**changes)
        self.authority.post(f"{application}accept/")
        return application, self.open_test(application)

    def tests_of(self, owner):
        return [f"tests/{test}/" for test in self.authority.get(owner)["tests"]]

    def open_tests(self, owner):
        closed = ("signed", "voided", "superseded")
        return [test for test in self.tests_of(owner) if self.authority.get(test)["state"] not in closed]

    def open_test(self, owner):
        (test,) = self.open_tests(owner)
        return test

    def enter(self, test, record=None):
        self.engineer.put(f"{test}record/", record or readings())
        self.evaluate()
        return self.engineer.get(test)["result"]

    def attestation(self, test):
        checks = self.engineer.get(test)["result"]["checks"]
        return {"attest": {check["id"]: "Seen in the log." for check in checks if check["status"] == "not_checked"}}

    @remembered
    def carry_out(self, test, record=None):
        self.enter(test, record)
        self.engineer.post(f"{test}submit/")
        return self.signatory.post(f"{test}sign/", self.attestation(test))

    @remembered
    def tested(self, record=None, **changes):
        application, test = self.accepted(**changes)
        self.carry_out(test, record)
        return application, test

    @remembered
    def grant(self, application):
        return f"approvals/{self.authority.post(f'{application}grant/', VERIFIED)['approval']}/"

    @remembered
    def approved(self, record=None, **changes):
        application, test = self.tested(record, **changes)
        return self.grant(application), application, test

    @remembered
    def extension(self, approval, **changes):
        """A submitted application for an extension."""
        created = self.manufacturer.post(f"{approval}modifications/", {"description": "A further rating."}, 201)
        application = f"applications/{created['id']}/"
        if changes:
            self.manufacturer.patch(application, changes)
        self.manufacturer.post(f"{application}submit/")
        return application

    def resubmit(self, application, **changes):
        self.manufacturer.patch(application, changes)
        self.manufacturer.post(f"{application}submit/")
        return self.authority.post(f"{application}accept/")

    @remembered
    def check(self, approval, serial="SN-1"):
        return f"cop-checks/{self.authority.post(f'{approval}cop-checks/', {'serial_number': serial}, 201)['id']}/"

    def kinds(self, path):
        return [communication["kind"] for communication in self.authority.get(path)["communications"]]
