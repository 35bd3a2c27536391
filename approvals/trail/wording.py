"""An audit entry as a sentence. Entries store codes, so that their wording can improve without touching the chain."""

from django.utils.translation import gettext_lazy as _

from ledger.models import AuditEntry
from testing.models import Verdict

# By "model.action", or by the action alone. `%s` is the subject as it was called at the time.
SENTENCES = {
    "application.create": _("Application %s started as a draft"),
    "application.edit": _("Draft of application %s edited"),
    "application.submit": _("Application %s submitted"),
    "application.accept": _("Application %s accepted"),
    "application.accept_without_test": _("Application %s accepted without a new test"),
    "application.accept_as_revision": _("Application %s accepted as a revision"),
    "application.return": _("Application %s returned for correction"),
    "application.comment": _("Comment added to application %s"),
    "application.accept_evidence": _("An item of evidence accepted in application %s"),
    "application.call_for_engine": _("Another test engine called for in application %s"),
    "application.finish_testing": _("All tests of application %s are signed, so it awaits the decision"),
    "application.resume_testing": _("Application %s waits for a test again"),
    "application.grant": _("Application %s granted"),
    "application.refuse": _("Application %s refused"),
    "application.cancel": _("Application %s cancelled"),
    "application.close": _("Application %s closed"),
    "approval.register": _("Approval %s entered in the register"),
    "approval.extend": _("Approval extended as %s"),
    "approval.revise": _("Approval %s revised"),
    "approval.compile_package": _("Information package of approval %s compiled"),
    "approval.correct_entry": _("Register entry of approval %s corrected"),
    "approval.give_notice": _("Notice given that production under %s has ceased"),
    "approval.discontinue": _("Approval %s ended, as production has ceased"),
    "approval.give_type_notice": _("Notice given that production of one engine type under %s has ceased"),
    "approval.discontinue_type": _("Approval %s ended for one engine type, as its production has ceased"),
    "approval.withdraw_type": _("Approval %s withdrawn for one engine type"),
    "approval.withdraw": _("Approval %s withdrawn"),
    "proposal.propose": _("Proposed for countersignature: %s"),
    "proposal.countersign": _("Countersigned: %s"),
    "proposal.decline": _("Proposal declined: %s"),
    "transmission.pass_on": _("Bundle passed on: %s"),
    "communicate": _("Communication form issued for %s"),
    "correct": _("Misprint corrected on the form for %s"),
    "tell_authorities": _("The other authorities were sent the form for %s"),
    "end_representation": _("The representative no longer acts in %s"),
    # Tests and documents
    "testrun.order_test": _("Test %s ordered"),
    "testrun.open_test": _("Test %s opened"),
    "testrun.enter_record": _("Measured data entered for test %s"),
    "testrun.draw_control_points": _("Control points drawn for test %s"),
    "testrun.evaluate": _("Test %s evaluated"),
    "testrun.evaluation_failed": _("The data of test %s could not be evaluated"),
    "testrun.submit": _("Test %s submitted for signature"),
    "testrun.send_back": _("Test %s sent back to the engineer"),
    "testrun.sign": _("Test %s signed"),
    "testrun.explain_failure": _("Reason recorded for granting although test %s failed"),
    "testrun.void": _("Test %s voided"),
    "testrun.suspend": _("Test %s suspended"),
    "testrun.resume": _("Test %s resumed"),
    "testrun.supersede": _("Test %s superseded"),
    "testrun.rely_on": _("A decision now rests on test %s, which can no longer be voided"),
    "upload_file": _("Test-bed file received: %s"),
    "calculate": _("Calculation saved: %s"),
    "gather_tests": _("Tests gathered into one report: %s"),
    "request_document": _("PDF requested: %s"),
    "issue_document": _("PDF sealed and stored: %s"),
    "fail_document": _("PDF could not be made: %s"),
    "retry_document": _("PDF requested again: %s"),
    "change_standing": _("Standing on the public check page changed: %s"),
    "retry_job": _("Background work started again: %s"),
    "store": _("Stored as evidence: %s"),
    # Conformity of production
    "copcheck.take_engine": _("Engine taken from production for check %s"),
    "copcheck.fail_first_engine": _("The first engine of check %s failed"),
    "copcheck.repeat_first_engine": _("The first engine of check %s is to be tested again"),
    "copcheck.enlarge": _("Further engines named for check %s"),
    "copcheck.agree": _("Enlarged sample agreed for check %s"),
    "copcheck.decline": _("Proposed sample declined for check %s"),
    "copcheck.abandon": _("Check %s ended, as its sample was not completed"),
    "copcheck.count": _("Engines over the limits counted for check %s"),
    "copcheck.await_engine": _("Check %s has no decision yet, and needs a further engine"),
    "copcheck.repeat_test": _("An engine of check %s is to be tested again"),
    "copcheck.stop": _("Check %s: the holder stopped testing, so production does not conform"),
    "copcheck.conform": _("Check %s: production conforms"),
    "copcheck.fail_sample": _("Check %s: production does not conform"),
    "copcheck.close": _("Check %s: production does not conform"),
    "copcheck.cancel": _("Check %s cancelled"),
    "copcheck.end": _("Check %s ended with the approval of its engine type"),
    "correctiveaction.open_corrective_action": _("Corrective action %s opened"),
    "correctiveaction.report": _("Measures reported in corrective action %s"),
    "correctiveaction.reject": _("Further measures asked for in corrective action %s"),
    "correctiveaction.accept": _("Corrective action %s closed: conformity is restored"),
    "correctiveaction.withdraw": _("Corrective action %s closed by withdrawing the approval"),
    "correctiveaction.lapse": _("Corrective action %s lapsed with the approval"),
    "file_control_plan": _("Filed by the holder: %s"),
    "accept_control_plan": _("Accepted by the authority: %s"),
    "record_inspection": _("%s recorded"),
    "reschedule_inspection": _("Next inspection set: %s"),
    "log_production_test": _("%s logged"),
    "retract_production_test": _("%s retracted"),
    # An organisation's own trail
    "organisation.create": _("Organisation %s created"),
    "assign": _("Owner or target date of %s set"),
    "add_note": _("Internal note added to %s"),
    "organisation.edit": _("Details of %s changed"),
    "continue_sequence": _("Next approval number of %s set"),
    "registerimport.upload": _("Earlier register %s uploaded for a dry run"),
    "registerimport.say_numbers": _("Numbers of the earlier register %s explained"),
    "registerimport.carry_out": _("Earlier register %s imported"),
    "invitation.invite": _("%s invited"),
    "invitation.withdraw": _("Invitation of %s withdrawn"),
    "membership.join": _("%s joined"),
    "membership.set_roles": _("Roles of %s changed"),
    "membership.remove": _("%s removed from the organisation"),
    "reset_second_factor": _("Second factor of %s reset"),
    "apitoken.issue": _("API token “%s” issued"),
    "apitoken.revoke": _("API token “%s” revoked"),
    "webhook.add": _("Webhook to %s added"),
    "webhook.try": _("Test event sent to %s"),
    "webhook.remove": _("Webhook to %s removed"),
    "designation.designate": _("Designation made: %s"),
    "designation.end": _("Designation ended: %s"),
    "accreditation.accredit": _("Accreditation given: %s"),
    "accreditation.end": _("Accreditation ended: %s"),
    "generate_seal": _("Seal generated for %s"),
    "load_seal": _("Seal loaded for %s"),
    "save_channel_map": _("%s saved"),
    "retire_channel_map": _("%s retired"),
    "add_cell": _("Test cell %s added"),
    "change_cell": _("Test cell %s changed"),
    "add_instrument": _("Instrument %s added"),
    "change_instrument": _("Instrument %s changed"),
    "add_fuel_batch": _("Fuel batch %s added"),
    "correct_fuel_batch": _("Fuel batch %s corrected"),
    "move_instrument": _("Instrument %s moved"),
    "note_repair": _("Repair of instrument %s noted"),
    "add_certificate": _("Certificate %s added"),
    "calibrate": _("Calibration recorded: %s"),
    "retract_calibration": _("Calibration retracted: %s"),
    "retract_repair": _("%s retracted"),
}


def kind_of(entry: AuditEntry) -> str:
    return f"{entry.subject_type.partition('.')[2]}.{entry.action}"


def sentence(entry: AuditEntry) -> str:
    wording = SENTENCES.get(kind_of(entry)) or SENTENCES.get(entry.action)
    if wording is None:
        return f"{in_words(entry.action)}: {entry.subject_label}"
    text = str(wording % entry.subject_label)
    if entry.action == "evaluate" and (verdict := entry.details.get("verdict")) in Verdict.values:
        return f"{text}: {Verdict(verdict).label}"
    return text


def in_words(name: str) -> str:
    return name.removesuffix("_id").replace("_", " ").capitalize()
