"""Every route of the URL configuration, and a real row for each kind of id in one."""

import re
from typing import NamedTuple

from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import get_resolver
from django.utils import timezone

from accounts import accreditations, invitations
from accounts.desk.acts import add_note
from accounts.models import ApiToken, Notification, Organisation, User
from accounts.secrets import encrypt
from accounts.tokens import issue_token
from approvals.applications import acts, drafting
from approvals.applications.comments import add_comment
from approvals.conformity import demo as conformity
from approvals.conformity.checks import acts as checks
from approvals.conformity.production.acts import Entry, log_test
from approvals.conformity.supervision.acts import file_plan
from approvals.decisions.deciding import refuse
from approvals.demo.bodies import renamed
from approvals.demo.steps import advance
from approvals.information.example import stage_v_body
from approvals.register.importing.acts import upload_register
from emissions.calibration.fuel import FuelTable
from emissions.transient import simulation
from ledger.files import store_file
from ledger.models import Job
from testing import demo as testing_demo
from testing.instruments import demo as laboratory
from testing.instruments.calibration_entries import Entry as CalibrationEntry
from testing.instruments.calibration_entries import calibrate
from testing.instruments.equipment import add_batch, add_instrument, move, note_repair
from testing.instruments.models import Calibration, Cell, Certificate, FuelBatch, Instrument
from testing.jobs import evaluate_record
from testing.recording import open_test, save_draft
from testing.studies.acts import make_study, make_study_from_file
from testing.studies.kinds import KINDS
from testing.transient import demo as transient
from testing.transient.gathered.acts import gather
from testing.uploads import acts as uploads
from testing.uploads.demo import simulated_export
from testing.uploads.maps import save_map
from testing.uploads.models import BedMap
from tests.approvals.helpers import application_in, granted_approval, parent_test, pdf_of, submitted_extension
from tests.approvals.register.helpers import register_file
from tests.approvals.stage_v.bodies import stage_v
from tests.testing.helpers import bring_to, measurements, witnessed_test

MAKER = {"manufacturer", "factory_engineer"}
SERVICE = {"engineer", "signatory"}
PARTIES = MAKER | SERVICE | {"authority"}
AUTHORITIES = {"authority", "other_authority"}
OFFICIALS = AUTHORITIES | SERVICE | {"other_service"}
MEMBERS = OFFICIALS | MAKER | {"rival"}
ADMINISTRATOR = {"administrator"}
EVERYONE = MEMBERS | ADMINISTRATOR | {"nobody"}

# Words that `rows_for` puts into the data, and who may ever read each.
SECRETS = {
    "zqxdraft": MAKER,
    "zqxreturned": PARTIES,
    "zqxtested": PARTIES,
    "zqxextension": PARTIES,
    "zqxproduction": PARTIES,
    "zqxannex": PARTIES | AUTHORITIES,
    "zqxchecked": PARTIES | AUTHORITIES,
    "zqxrefused": OFFICIALS | MAKER,
    "zqxconfidential": PARTIES,
    "zqxinternal": {"authority"},
    "zqxlaboratory": SERVICE,
    "zqxwitnessed": PARTIES,
    "zqxused": MAKER | SERVICE,
    "zqxworks": MAKER,
    "zqxtrial": MAKER,
    "zqximport": {"authority"},
    "zqxaccount": MAKER | ADMINISTRATOR,
}
PARAMETER = re.compile(r"([^/]+)/<(?:(\w+):)?\w+>")


class Route(NamedTuple):
    pattern: str
    name: str
    view: object

    @property
    def is_api(self):
        return hasattr(self.view, "cls")

    @property
    def methods(self):
        if not self.is_api:
            return ["GET", "POST"]
        handled = getattr(self.view, "actions", None) or dir(self.view.cls)
        return [method for method in ("GET", "POST", "PUT", "PATCH", "DELETE") if method.lower() in handled]


class Row(NamedTuple):
    key: object
    insiders: set


def routes(patterns=None, prefix=""):
    for each in get_resolver().url_patterns if patterns is None else patterns:
        if hasattr(each, "url_patterns"):
            yield from routes(each.url_patterns, prefix + str(each.pattern))
        else:
            yield Route(prefix + str(each.pattern), each.name, each.callback)


def rows_for(cast, administrator):
    """By the path segment before an id; or by route name, where a route needs another row than its segment's."""
    rows = _of_approvals(cast) | _of_the_laboratory(cast) | _of_accounts(cast, administrator)
    through_a_test = {name: row for name, row in witnessed_rows(cast).items() if isinstance(row, dict)}
    return rows | through_a_test | {"cases": Row(rows["tests"].key.case_id, PARTIES)}


def _of_approvals(cast):
    maker, officer, engineer = cast["manufacturer"], cast["authority"], cast["engineer"]
    returned = application_in("draft", cast, renamed("zqxreturned", "R"))
    drawing = drafting.attach(returned, maker, SimpleUploadedFile("zqxreturned.txt", b"zqxreturned"))
    acts.submit(returned, maker)
    add_comment(returned, officer, "zqxreturned")
    acts.return_for_correction(returned, officer, "zqxreturned")
    drafting.edit_draft(returned, maker, {"family": renamed("zqxdraft", "zqxdraft")["family"]})
    drafting.attach(returned, maker, SimpleUploadedFile("zqxdraft.txt", b"zqxdraft"))

    test = parent_test(application_in("testing", cast, renamed("zqxtested", "zqxtested")))
    testing_demo.carry_out(test, cast, until="draft")
    channels = uploads.preview(test, engineer, simulated_export()).survey.as_map()
    upload = uploads.receive(test, engineer, simulated_export(), "zqxtested.csv", "Bed 3")
    version = uploads.confirm_map(upload, engineer, channels).version
    evaluate_record(version_id=str(version.pk))
    photograph = test.photographs.create(file=store_file(b"zqxtested", "zqxtested.jpeg"), caption="zqxtested")

    approval = granted_approval(cast, renamed("Approved family", "A", pump_type="zqxannex"))
    submitted_extension(approval, cast, family=renamed("zqxextension", "zqxextension")["family"])
    communication = approval.communications.get()
    pdf_of(communication.document)
    plan = file_plan(approval, maker, conformity.CONTROL_PLAN | {"procedures": "zqxproduction"})
    measured = {"CO": 1.3, "HC": 0.2, "NOx": 3.2, "PT": 0.18}
    logged = log_test(approval, maker, Entry("zqxproduction", timezone.localdate(), measured))
    failed = checks.take_engine(approval, officer, "zqxchecked")
    conformity.run_open_tests(failed, cast, 1.2)
    checks.close(failed, officer)
    check = Row(checks.take_engine(approval, officer, "zqxproduction"), PARTIES)
    refused = application_in("submitted", cast, stage_v_body())
    refuse(refused, officer, "zqxrefused")
    internal = (approval, approval.application, returned, test)
    notes = [
        add_note(each, officer, "zqxinternal", SimpleUploadedFile("zqxinternal", b"zqxinternal")) for each in internal
    ]
    certificate = store_file(b"zqxannex", "zqxannex.txt")
    earlier = approval.earlier_files.create(kind="certificate", file=certificate, organisation=officer.organisation)
    register = register_file({"Holder": "zqximport"})
    return {
        "applications": Row(returned, PARTIES),
        "attachments": Row(drawing["id"], PARTIES),
        "engines": Row(0, EVERYONE),
        "notes": Row(notes[0], {"authority"}),
        "tests": Row(test, PARTIES),
        "photographs": Row(photograph, PARTIES),
        "sources": Row(version.sources.get(), PARTIES),
        "uploads": Row(upload, SERVICE),
        "channel-maps": Row(BedMap.objects.get(), SERVICE),
        "approvals": Row(approval, OFFICIALS | MAKER),
        "public-approval": Row(approval, EVERYONE),
        "earlier-files": Row(earlier, PARTIES | AUTHORITIES),
        "public-refusal": Row(refused.communications.get(), EVERYONE),
        "communications": Row(communication, OFFICIALS | MAKER),
        "bundles": Row(communication.document, {"authority"}),
        "documents": Row(communication.document, OFFICIALS | MAKER),
        "check": Row(communication.document.check_code, EVERYONE),
        "control-plans": Row(plan, PARTIES),
        "plan": Row(plan.version, PARTIES),
        "log": Row(logged, PARTIES),
        "production-tests": Row(logged, PARTIES),
        "checks": check,
        "cop-checks": check,
        "corrective-actions": Row(approval.corrective_actions.get(), PARTIES),
        "imports": Row(upload_register(officer, register), {"authority"}),
    }


def stage_v_rows(cast):
    maker, officer = cast["manufacturer"], cast["authority"]
    application = application_in("draft", cast, stage_v(pump_type="zqxannex", ncd_report="zqxannex"))
    secret = SimpleUploadedFile("zqxconfidential.txt", b"zqxconfidential")
    file = drafting.attach(application, maker, secret, "strategy_details")
    acts.submit(application, maker)
    add_comment(application, officer, "zqxconfidential", item="strategy_details")
    approval = advance(application, cast, "granted").approval
    submitted_extension(approval, cast, family=stage_v(pump_type="zqxextension")["family"])
    check = Row(checks.take_engine(approval, officer, "zqxproduction"), PARTIES)
    communication = approval.communications.get()
    return {
        "applications": Row(application, PARTIES | AUTHORITIES),
        "tests": Row(parent_test(application), PARTIES | AUTHORITIES),
        "attachments": Row(file["id"], PARTIES | AUTHORITIES),  # of whom only the parties may get the file
        "engines": Row(0, EVERYONE),
        "cases": Row(application.case_id, OFFICIALS | MAKER),
        "approvals": Row(approval, OFFICIALS | MAKER),
        "public-approval": Row(approval, EVERYONE),
        "communications": Row(communication, OFFICIALS | MAKER),
        "checks": check,
        "cop-checks": check,
    }


def _of_the_laboratory(cast):
    engineer = cast["engineer"]
    laboratory.populate(cast)
    Cell.objects.update(name="zqxlaboratory")
    certificate = Certificate.objects.create(service=engineer.organisation, file=store_file(b"zqxlaboratory", "c.txt"))
    cycles = b"candidate PT,reference PT,zqxlaboratory\n0.17,0.18,\n"
    study = make_study_from_file(engineer, KINDS["equivalence"], "zqxlaboratory", {}, cycles, "cycles.csv", {})
    ramped = {"cycle": "RMC-D2", "level": "NRE-c-5", "net_power_kw": 100, "rated_speed_rpm": 1500}
    set_points = make_study(engineer, KINDS["setpoints"], "zqxlaboratory", ramped)
    analyser = Instrument.objects.get(kind="nox_analyser")
    etc = transient.evaluated(cast, simulation.etc_record(), simulation.etc_log(2), "zqxlaboratory")
    esc = open_test(engineer, {}, engine_code=transient.ENGINE)
    testing_demo.carry_out(esc, cast, testing_demo.simulated_record("esc-row-a"))
    report = gather(cast["signatory"], [esc, transient.signed(cast, etc)])
    return {
        **dict.fromkeys(("test-traces", "test-reference-cycle", "api-test-reference-cycle"), Row(etc, SERVICE)),
        "api-r49-report-detail": Row(report, SERVICE),
        "repairs": Row(note_repair(engineer, analyser, timezone.localdate(), "zqxlaboratory"), SERVICE),
        "cells": Row(Cell.objects.get(), SERVICE),
        "instruments": Row(analyser, SERVICE),
        "calibrate": Row("converter", EVERYONE),
        "calibrations": Row(Calibration.objects.latest("created_at"), SERVICE),
        "span-gases": Row(Instrument.objects.latest("created_at"), SERVICE),
        "certificates": Row(certificate, SERVICE),
        "fuel": Row(FuelBatch.objects.get(), SERVICE),
        "fuel-batches": Row(FuelBatch.objects.get(), SERVICE),
        "studies": Row(study, SERVICE),
        "study-reference-cycle": Row(set_points, SERVICE),
    }


def witnessed_rows(cast):
    """A witnessed test, and the manufacturer's laboratory. A dict gives one route a row for each of its ids."""
    factory, today = cast["factory_engineer"], timezone.localdate()
    cell = laboratory.equip_cell(factory, "Works cell", today, only="speed")
    paper, other_paper = (
        Certificate.objects.create(service=factory.organisation, file=store_file(word.encode(), word))
        for word in ("zqxused", "zqxworks")
    )
    readings = laboratory.converter(628)
    spare = add_instrument(factory, "zqxworks", "nox_analyser", "zqxworks", [1000])
    calibrate(factory, spare, CalibrationEntry("converter", today, readings, certificate=other_paper))
    analyser = laboratory.equip_cell(factory, "zqxworks", today, only="nox_analyser").instruments.get()
    move(factory, analyser, today, cell)
    used = calibrate(factory, analyser, CalibrationEntry("converter", today, readings, certificate=paper))
    batch = add_batch(factory, "zqxworks", FuelTable("R96/02", 2), laboratory.FUEL, "zqxworks")
    bed_map = save_map(factory, "zqxworks", "modes", {}, [])
    trial = open_test(factory, {}, title="zqxtrial", engine_code="zqxtrial")
    bring_to("evaluated", trial, factory, record=testing_demo.simulated_record() | {"cell": "zqxworks"})

    test = witnessed_test(cast, parent_test(application_in("testing", cast, renamed("zqxwitnessed", "zqxwitnessed"))))
    # This import ends in the draft, and keeps a complaint that names the other fuel.
    save_draft(test, factory, measurements() | {"fuel": {"batch": batch.name, "cetane": 50}})
    channels = uploads.preview(test, factory, simulated_export()).survey.as_map()
    uploads.confirm_map(uploads.receive(test, factory, simulated_export(), "zqxused.csv"), factory, channels, cell.name)
    save_draft(test, factory, testing_demo.run_today(measurements()) | {"cell": cell.name})
    upload = uploads.receive(test, factory, simulated_export(), "zqxwitnessed.csv")
    version = uploads.confirm_map(upload, factory, channels).version
    evaluate_record(version_id=str(version.pk))
    through = {"tests": Row(test, MAKER | SERVICE), "calibrations": Row(used, EVERYONE)}
    through["certificates"] = Row(paper, EVERYONE)
    return {
        **dict.fromkeys(("test-calibration", "test-certificate", "api-test-used-certificate"), through),
        "tests": Row(test, PARTIES),
        "cases": Row(test.case_id, PARTIES),
        "trial": Row(trial, MAKER),
        "sources": Row(version.sources.get(name="zqxwitnessed.csv"), PARTIES),
        "uploads": Row(upload, MAKER | SERVICE),
        "channel-maps": Row(bed_map, MAKER),
        "cells": Row(cell, MAKER),
        "instruments": Row(analyser, MAKER),
        "calibrate": Row("converter", EVERYONE),
        "calibrations": Row(used, MAKER),
        "certificates": Row(paper, MAKER),
        "fuel": Row(batch, MAKER),
        "fuel-batches": Row(batch, MAKER),
    }


def _of_accounts(cast, administrator):
    maker, keepers = cast["manufacturer"], MAKER | ADMINISTRATOR
    invitations.invite(maker, maker.organisation, "zqxaccount@example.org", ["applicant"])
    link = invitations.invite(maker, maker.organisation, "newcomer@example.org", ["applicant"])
    issue_token(maker, "zqxaccount")
    # No job runs in this test, so nothing is ever sent to it.
    secrets = {"encrypted_url": encrypt("http://127.0.0.1/"), "encrypted_secret": encrypt("secret")}
    webhook = maker.organisation.webhooks.create(host="zqxaccount", created_by=maker, **secrets)
    agent = Organisation.objects.create(kind="manufacturer", name="zqxaccount")
    accreditation = Row(accreditations.accredit(maker, agent.pk), MAKER)
    listed = Row(cast["engineer"].organisation, MEMBERS)
    return {
        "organisations": Row(maker.organisation, keepers),
        "directory": listed,
        "api-organisation-detail": listed,
        "api-organisation-designate": listed,
        "api-organisation-end-designation": listed,
        "new": Row("authority", ADMINISTRATOR),
        "members": Row(maker, keepers),
        "administrators": Row(administrator, ADMINISTRATOR),
        "invitations": Row(maker.organisation.invitations.earliest("created_at"), keepers),
        "join": Row(link.rstrip("/").rpartition("/")[2], EVERYONE),
        "tokens": Row(ApiToken.objects.get(name="zqxaccount"), MAKER),
        "webhooks": Row(webhook, MAKER),
        "accreditations": accreditation,
        "representatives": accreditation,
        "notifications": Row(Notification.objects.filter(membership=maker).first(), MAKER),
        "jobs": Row(Job.objects.first(), ADMINISTRATOR),
    }


def new_administrator():
    return User.objects.create(email="administrator@example.org", name="Demo Administrator", is_administrator=True)
