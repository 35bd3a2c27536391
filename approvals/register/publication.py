"""What a law makes public beyond the five facts of every entry: Regulation 2016/1628, Article 6(3).

Each published fact is picked by name, so that nothing else of a form or a file can reach a public page.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from typing import Any, NamedTuple

from django.db.models import F, Q, QuerySet
from django.utils.translation import gettext as _

from approvals.communications import particulars
from approvals.information.law import Law
from approvals.laws import LAWS
from approvals.models import GRANTING, Approval, Communication, Outcome
from approvals.register.timeline import extended_elsewhere_on
from emissions.figures import readable
from testing.models import TestRun

# Sections 2 and 11 of the test report, besides the final values (2017/656 Annex VI, Appendix 1).
_OF_A_TEST = ("engine", "cycle", "label", "serial_number", "co2_g_kwh", "work_kwh", "co2_g")


class Decision(NamedTuple):
    day: date
    what: str
    note: str = ""  # the number, or the one type that it concerns


@dataclass(frozen=True)
class Published:
    manufacturer: str  # with its address
    trade_name: str
    family_name: str
    engine_codes: list[str]
    level: str
    decisions: list[Decision]
    tests: list[dict[str, Any]]


def publishing_laws() -> list[Law]:
    return [law for law in LAWS.values() if law.publishes_results]


def public_refusals() -> QuerySet[Communication]:
    """A corrected form keeps the address of the first. A revision changes no approval, so its refusal is not here."""
    rows = Communication.objects.filter(kind=Outcome.REFUSED, law__in=[law.key for law in publishing_laws()])
    return rows.filter(corrects=None, application__is_revision=False)


def listed_refusals(text: str) -> QuerySet[Any]:
    rows = public_refusals().annotate(
        family_name=F("application__submission__title"), manufacturer=F("application__manufacturer__name")
    )
    named = Q(application__submission__search_text__contains=text.casefold()) | Q(manufacturer__icontains=text)
    return (
        rows.filter(named).order_by("-created_at").values("pk", "family_name", "manufacturer", "issued_on", "approval")
    )


def published_refusal(refusal: Communication) -> Published:
    what = _("Extension refused") if refusal.approval_id else _("Approval refused")
    last = refusal.subject.communications.filter(kind=Outcome.REFUSED).last() or refusal
    return _published(last.document.snapshot, refusal, [Decision(refusal.issued_on, what)])


def published_approval(approval: Approval) -> Published | None:
    if not approval.governing_law.publishes_results:
        return None
    if in_force := approval.form_in_force:
        printed = in_force.document.snapshot
    else:
        printed = particulars.of_register_entry(approval)
    return _published(printed, approval, sorted(_decisions(approval), key=lambda each: each.day))


def _decisions(approval: Approval) -> Iterator[Decision]:
    forms = list(approval.communications.filter(kind__in=GRANTING, corrects=None).select_related("document"))
    if not forms or forms[0].kind != Outcome.GRANTED:
        yield Decision(approval.granted_on, _("Granted"))
        if day := extended_elsewhere_on(approval):
            yield Decision(day, _("Extended"))
    for form in forms:
        what = _("Granted") if form.kind == Outcome.GRANTED else _("Extended")
        yield Decision(form.issued_on, what, form.document.snapshot["full_number"])
    for ending in approval.endings.exclude(engine_code="").exclude(ended_on=None):
        assert ending.ended_on
        yield Decision(ending.ended_on, ending.get_state_display(), ending.engine_code)
    if approval.ended_on:
        yield Decision(approval.ended_on, approval.get_state_display())


def _published(printed: Mapping[str, Any], subject: Approval | Communication, decisions: list[Decision]) -> Published:
    serial_numbers = dict(TestRun.objects.filter(case_id=subject.case_id).values_list("number", "serial_number"))
    tests = [
        {
            "serial_number": serial_numbers.get(test["report_number"], ""),
            **{key: test[key] for key in _OF_A_TEST if key in test},
            "finals": [
                (each["name"], readable(each["unit"]), readable(each["final"]))
                for each in test["levels"]
                if each["final"]
            ],
        }
        for test in (*printed.get("tests", ()), *printed.get("superseded_tests", ()))
    ]
    return Published(
        manufacturer=printed["manufacturer"],
        trade_name=printed.get("trade_name", ""),
        family_name=printed["family_name"],
        engine_codes=printed["engine_codes"],
        level=printed["band"],
        decisions=decisions,
        tests=tests,
    )
