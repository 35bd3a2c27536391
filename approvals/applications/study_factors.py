"""Taking a durability study's deterioration factors into a draft."""

import json
from uuid import UUID

from django.db.models import QuerySet
from django.utils.translation import gettext as _

from accounts.models import Membership
from approvals.applications.drafting import new_attachment, save_draft
from approvals.applications.lifecycle import EDIT
from approvals.dates import day_at
from approvals.information.declaration import Declaration
from approvals.information.values import figure
from approvals.laws import declare
from approvals.models import Application, Draft
from emissions.editions import get_edition
from emissions.record.declared import factor_problems
from ledger.refusals import BadInput, Refusal
from testing.models import Study


def studies_of(member: Membership) -> QuerySet[Study]:
    return Study.objects.visible_to(member).filter(kind="durability")


def take_factors(application: Application, member: Membership, study_id: UUID) -> None:
    """The draft also gets the hours tested, and the whole study as an attachment in place of an earlier one."""
    with EDIT.perform(application, member):
        draft = Draft.objects.get(application=application)
        declaration, study = draft.declaration, studies_of(member).filter(pk=study_id).first()
        if study is None:
            raise BadInput(Refusal("does_not_exist", _("You have no durability study with this id."), attr="study"))
        if misfit := _misfit(declaration, study):
            raise BadInput(Refusal("study_does_not_fit", misfit, declaration.law.clauses.deterioration, "study"))
        factors, items = declaration.law.from_study(study.result)
        common = {**(declaration.family.get("common") or {}), **items, "durability_hours": study.result["tested_h"]}
        family = {**declaration.family, "common": {key: value for key, value in common.items() if value is not None}}
        others = [each for each in draft.attachments if "study" not in each]
        attachment = new_attachment(others, _as_file(study), "durability-study.json", "deterioration_evidence")
        body = {**draft.body, "deterioration": factors, "family": family}
        sets = [declare(body).deterioration_on(cycle) for cycle in declaration.required_tests.values()]
        attachment["study"] = {"title": study.title, "factors": sets, "warnings": study.result["warnings"]}
        save_draft(draft, body, [*others, attachment])


def _as_file(study: Study) -> bytes:
    kept = {"title": study.title, "date": str(day_at(study.organisation, study.created_at))}
    return json.dumps(kept | {"given": study.given, "result": study.result}, indent=1, ensure_ascii=False).encode()


def _misfit(declaration: Declaration, study: Study) -> str:
    edition = get_edition(declaration.edition)
    level = edition.level_named(declaration.level)
    if not (declaration.needs_deterioration and level):
        return _("Choose a level that takes deterioration factors first.")
    cycles = {name for names in edition.tests_of(level.name).values() for name in names}
    if study.given["cycle"] not in cycles:
        facts = {"cycle": study.given["cycle"], "level": level.name}
        return _("The study was run on the %(cycle)s cycle, which is none of level %(level)s.") % facts
    if (period := declaration.durability_period_h) is None:
        return _("Add the engines first: their power decides the durability period.")
    if period != study.result["period_h"]:
        detail = _("The study's factors are for %(study)s h, but this family's period is %(period)s h. Make it again.")
        return detail % {"study": figure(study.result["period_h"]), "period": figure(period)}
    problems = [each.message for each in factor_problems(declaration.law.from_study(study.result)[0], level)]
    return " ".join([_("The study is for other limits."), *problems]) if problems else ""
