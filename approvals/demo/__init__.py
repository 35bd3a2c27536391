"""The demo's applications and approvals, in every state. All are fictional, and their tests are simulated."""

from datetime import timedelta

from django.core.files.uploadedfile import SimpleUploadedFile

from accounts.demo import Cast, Story, Teller, at_once
from accounts.desk.acts import add_note, assign
from approvals.applications import acts
from approvals.applications.comments import add_comment
from approvals.applications.drafting import attach, create_application, edit_draft
from approvals.applications.evidence import accept_evidence
from approvals.applications.test_plan import plan_of
from approvals.dates import day_at
from approvals.decisions.acts import notify_modification
from approvals.decisions.deciding import refuse
from approvals.demo import bodies
from approvals.demo.steps import Body, draft, proceed, run_test
from approvals.information.example import stage_v_body
from approvals.models import Application, Approval
from testing.instruments.demo import witnessed_run


def populate(cast: Cast, tell: Teller = at_once) -> None:
    """A grant takes 18 working days. What happens in production afterwards is in `approvals.conformity.demo`."""
    rivals = {**cast, "manufacturer": cast["rival"]}
    abroad = {**rivals, "authority": cast["other_authority"]}
    tell(370, _on_its_way(abroad, bodies.tractor_engine(), "granted", bodies.TRACTOR_RECORD))
    tell(345, _on_its_way(cast, bodies.generator_engine(), "granted", bodies.GENERATOR_RECORD))
    tell(310, _on_its_way(cast, bodies.renamed(bodies.HARVESTERS, "EH44"), "granted"))
    tell(255, _on_its_way(cast, bodies.orchard_engine(), "granted", bodies.ORCHARD_RECORD))
    tell(220, _extended_family(cast))
    tell(170, _truck_engine_and_its_vehicle(cast, rivals))
    tell(96, _refused_engine(cast))
    tell(75, _on_its_way(cast, stage_v_body(), "granted"))
    tell(58, _cancelled(cast))
    tell(27, _corrected_after_its_test_was_ordered(cast))
    tell(16, _witnessed(cast))
    tell(12, _awaiting_its_nrtc(cast))
    tell(9, _returned(cast))
    tell(3, _on_its_way(cast, bodies.renamed("EF44 forestry engines", "EF44", durability_hours=1500), "submitted"))
    tell(2, _planned(cast))


def _approval_of(application: Application) -> Approval:
    assert application.approval is not None
    return application.approval


def _on_its_way(cast: Cast, body: Body, state: str, record_name: str = "band-i-pass") -> Story:
    yield from proceed(draft(cast, body), cast, state, record_name)


def _extended_family(cast: Cast) -> Story:
    maker, first = cast["manufacturer"], draft(cast)
    yield from proceed(first, cast, "granted")
    yield 70
    extension = notify_modification(_approval_of(first), maker, "A rating of 83 kW joins the family.")
    family = extension.draft.body["family"]
    rating = {"code": "EX44-83", "net_power_kw": 83, "fuel_per_stroke_mm3": {"max_torque": 103, "rated": 83}}
    engines = [*family["engines"], family["engines"][1] | rating | {"peak_torque_nm": 460}]
    edit_draft(extension, maker, {"family": family | {"engines": engines}})
    yield from proceed(extension, cast, "submitted")
    yield 3
    acts.accept(extension, cast["authority"], retest=False)
    yield from proceed(extension, cast, "granted")
    yield 117
    pending = notify_modification(_approval_of(first), maker, "Glow plugs come from a second supplier.")
    family = pending.draft.body["family"]
    suppliers = {"cold_start_make": "Example Electric or Sample Ignition", "cold_start_type": "GP-12 or S12"}
    edit_draft(pending, maker, {"family": family | {"common": family["common"] | suppliers}})
    yield from proceed(pending, cast, "submitted")


def _truck_engine_and_its_vehicle(cast: Cast, rivals: Cast) -> Story:
    engine = draft(cast, bodies.truck_engine())
    yield from proceed(engine, cast, "granted", bodies.TRUCK_RECORD)
    yield 141
    truck = draft(rivals, bodies.vehicle_citing(_approval_of(engine).full_number))
    copy = SimpleUploadedFile("engine-certificate.txt", b"SPECIMEN: stands for a copy of the engine's certificate.\n")
    attach(truck, rivals["manufacturer"], copy, "engine_approval_number")
    yield from proceed(truck, rivals, "decision")


def _refused_engine(cast: Cast) -> Story:
    name = "band-d-nox-fail"
    application = draft(cast, bodies.for_record(name, "EC22 compact engine", "EC22-30", 2, 60))
    yield from proceed(application, cast, "decision", name)
    yield 5
    refuse(application, cast["authority"], "NOx exceeds the limit of band D.")


def _cancelled(cast: Cast) -> Story:
    application = draft(cast, bodies.renamed("EV44 vineyard engines", "EV44"))
    yield from proceed(application, cast, "testing")
    yield 6
    acts.cancel(application, cast["manufacturer"])


def _corrected_after_its_test_was_ordered(cast: Cast) -> Story:
    """The first test is superseded, and a second one waits."""
    loader = draft(cast, bodies.renamed("EL44 loader engines", "EL44", max_back_pressure_kpa=12))
    yield from proceed(loader, cast, "testing")
    yield 4
    acts.return_for_correction(loader, cast["authority"], "The installation manual allows 10 kPa of back pressure.")
    yield 6
    edit_draft(loader, cast["manufacturer"], {"family": bodies.renamed("EL44 loader engines", "EL44")["family"]})
    yield from proceed(loader, cast, "testing")


def _witnessed(cast: Cast) -> Story:
    application = draft(cast, bodies.renamed("ET44 tractor engines", "ET44"))
    yield from proceed(application, cast, "testing")
    yield 2
    yield from witnessed_run(next(planned.link.test for planned in plan_of(application) if planned.link), cast)


def _awaiting_its_nrtc(cast: Cast) -> Story:
    application = draft(cast, bodies.stage_v_telehandlers())
    yield from proceed(application, cast, "testing")
    yield 2
    officer = cast["authority"]
    assign(application, officer, owner=officer.pk, target_on=day_at(officer.organisation) + timedelta(days=40))
    add_note(application, officer, "The NCD demonstration was seen on the laboratory's bed (fictional).")
    accept_evidence(application, officer, "ncd_report")
    run_test(next(planned.link.test for planned in plan_of(application) if planned.link), cast)


def _returned(cast: Cast) -> Story:
    pumps = draft(cast, bodies.renamed("EP44 pump engines", "EP44", max_back_pressure_kpa=100))
    yield from proceed(pumps, cast, "submitted")
    yield 4
    add_comment(pumps, cast["authority"], "100 kPa looks like a value in millibar.", item="max_back_pressure_kpa")
    acts.return_for_correction(pumps, cast["authority"], "Please check the back pressure.")


def _planned(cast: Cast) -> Story:
    plan = {"edition": "R96/02", "level": "J", "cycle": "8-mode", "family": {"name": "EX33 (planned)"}}
    application = create_application(cast["manufacturer"], {"family": plan["family"]})
    yield 1
    edit_draft(application, cast["manufacturer"], plan)
