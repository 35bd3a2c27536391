"""The demo's applications and approvals, in every state. All are fictional, and their tests are simulated."""

from django.core.files.uploadedfile import SimpleUploadedFile

from approvals.applications import acts
from approvals.applications.comments import add_comment
from approvals.applications.drafting import attach, create_application, edit_draft
from approvals.decisions.acts import discontinue, notify_modification, withdraw
from approvals.decisions.deciding import refuse
from approvals.demo import bodies
from approvals.demo.steps import Cast, addressed, advance, apply
from approvals.models import Application, Approval
from testing.demo import simulated_record


def populate(cast: Cast) -> None:
    _extended_family(cast)
    _ended_approvals(cast)
    _refused_engine(cast)
    _truck_and_its_engine(cast)
    _granted_abroad(cast)
    _work_in_progress(cast)


def _approval_of(application: Application) -> Approval:
    assert application.approval is not None
    return application.approval


def _extended_family(cast: Cast) -> None:
    approval = _approval_of(apply(cast, "granted"))
    extension = notify_modification(approval, cast["manufacturer"], "A rating of 83 kW joins the family.")
    family = extension.draft.body["family"]
    rating = {"code": "EX44-83", "net_power_kw": 83, "fuel_per_stroke_mm3": {"max_torque": 103, "rated": 83}}
    engines = [*family["engines"], family["engines"][1] | rating | {"peak_torque_nm": 460}]
    edit_draft(extension, cast["manufacturer"], {"family": family | {"engines": engines}})
    acts.accept(advance(extension, cast, "submitted"), cast["authority"], retest=False)
    advance(extension, cast, "granted")

    pending = notify_modification(approval, cast["manufacturer"], "Glow plugs come from a second supplier.")
    family = pending.draft.body["family"]
    common = family["common"] | {
        "cold_start_make": "Example Electric or Sample Ignition",
        "cold_start_type": "GP-12 or S12",
    }
    edit_draft(pending, cast["manufacturer"], {"family": family | {"common": common}})
    advance(pending, cast, "submitted")


def _ended_approvals(cast: Cast) -> None:
    harvester = _approval_of(apply(cast, "granted", bodies.renamed("EH44 harvester engines", "EH44")))
    withdraw(harvester, cast["authority"], "Production engines had another injection pump than the approved one.")

    name = "band-k-constant-speed"
    speeds = {
        "cut_off_speed_rpm": {"value": 1520, "tolerance": 10},
        "max_no_load_speed_rpm": {"value": 1580, "tolerance": 20},
    }
    body = bodies.for_record(name, "EG22 generator engine", "EG22-27", 2, 79, advance_curve="Fixed", **speeds)
    generator = _approval_of(apply(cast, "granted", body, simulated_record(name)))
    discontinue(generator, cast["manufacturer"])
    discontinue(generator, cast["authority"])


def _refused_engine(cast: Cast) -> None:
    name = "band-d-nox-fail"
    body = bodies.for_record(name, "EC22 compact engine", "EC22-30", 2, 60)
    refuse(apply(cast, "decision", body, simulated_record(name)), cast["authority"], "NOx exceeds the limit of band D.")


def _truck_and_its_engine(cast: Cast) -> None:
    engine = _approval_of(apply(cast, "granted", bodies.truck_engine(), simulated_record("directive-row-b")))
    truck = create_application(cast["rival"], addressed(cast, bodies.vehicle_citing(engine.full_number)))
    copy = SimpleUploadedFile("engine-certificate.txt", b"SPECIMEN: stands for a copy of the engine's certificate.\n")
    attach(truck, cast["rival"], copy, "engine_approval_number")
    advance(truck, {**cast, "manufacturer": cast["rival"]}, "decision")


def _granted_abroad(cast: Cast) -> None:
    """The rival's approval from the other authority, under the original Regulation."""
    name, abroad = (
        "original-just-under-130-kw",
        {**cast, "manufacturer": cast["rival"], "authority": cast["other_authority"]},
    )
    apply(abroad, "granted", bodies.for_record(name, "FD66 tractor engine", "FD66-130", 6, 88), simulated_record(name))


def _corrected_after_its_test_was_ordered(cast: Cast) -> None:
    """The first test is superseded, and a second one waits."""
    loader = apply(cast, "testing", bodies.renamed("EL44 loader engines", "EL44", max_back_pressure_kpa=12))
    acts.return_for_correction(loader, cast["authority"], "The installation manual allows 10 kPa of back pressure.")
    edit_draft(loader, cast["manufacturer"], {"family": bodies.renamed("EL44 loader engines", "EL44")["family"]})
    advance(loader, cast, "testing")


def _work_in_progress(cast: Cast) -> None:
    maker, officer = cast["manufacturer"], cast["authority"]
    apply(cast, "decision", bodies.renamed("ET44 tractor engines", "ET44"))
    _corrected_after_its_test_was_ordered(cast)
    apply(cast, "submitted", bodies.renamed("EF44 forestry engines", "EF44", durability_hours=1500))

    returned = apply(cast, "submitted", bodies.renamed("EP44 pump engines", "EP44", max_back_pressure_kpa=100))
    add_comment(returned, officer, "100 kPa looks like a value in millibar.", item="max_back_pressure_kpa")
    acts.return_for_correction(returned, officer, "Please check the back pressure.")
    acts.cancel(apply(cast, "testing", bodies.renamed("EV44 vineyard engines", "EV44")), maker)
    create_application(
        maker, {"edition": "R96/02", "level": "J", "cycle": "8-mode", "family": {"name": "EX33 (planned)"}}
    )
