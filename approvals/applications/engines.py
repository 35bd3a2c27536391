"""Which engines of an application must be tested, and which tests stand for them now."""

from dataclasses import dataclass
from operator import attrgetter

from django.utils.translation import gettext as _

from approvals.information.declaration import Declaration, Engine
from approvals.information.order_data import identity
from approvals.information.parent import ParentChoice, choose_parent
from approvals.models import Application, ApplicationState, EngineRequest, OrderedTest
from testing.models import TestRun, Verdict


@dataclass(frozen=True)
class Selection:
    parent: ParentChoice
    additional: list[Engine]

    @property
    def engines(self) -> list[Engine]:
        return [*filter(None, [self.parent.engine]), *self.additional]


def engine_requests(application: Application) -> list[EngineRequest]:
    """Its own, and those made for the granted versions before it."""
    versions = application.approval.applications.all() if application.approval and application.is_extension else []
    earlier = [each for each in versions if each.state == ApplicationState.GRANTED]
    made_for = [*(each for each in earlier if each.created_at < application.created_at), application]
    return sorted(
        (request for each in made_for for request in each.engine_requests.all()), key=attrgetter("created_at")
    )


def selection_of(application: Application) -> Selection:
    return select_engines(application.declaration, engine_requests(application))


def select_engines(declaration: Declaration, requests: list[EngineRequest]) -> Selection:
    by_rule = parent = choose_parent(declaration)
    additional: dict[str, Engine] = {}
    for request in requests:
        engine = declaration.engine(request.engine_code)
        if engine is None:
            continue
        if request.kind == EngineRequest.Kind.ADDITIONAL:
            additional[engine.code] = engine
        elif by_rule.engine and identity(by_rule.engine) == request.parent_by_rule:
            reason = _("%(by_rule)s %(organisation)s called for %(engine)s in its place: %(reason)s") % {
                "by_rule": by_rule.reason,
                "organisation": request.organisation.name,
                "engine": engine.code,
                "reason": request.reason,
            }
            parent = by_rule if engine is by_rule.engine else ParentChoice(engine, reason)
    return Selection(parent, [engine for engine in additional.values() if engine is not parent.engine])


def current_tests(application: Application) -> dict[str, OrderedTest]:
    """By engine code."""
    links = OrderedTest.objects.filter(application=application, is_current=True)
    related = links.select_related("ordered_with", "test__result", "test__service", "test__signature", "test__report")
    return {link.test.engine_code: link for link in related}


def has_ever_failed(test: TestRun) -> bool:
    """In any version of its record, signed or not. Only the authority's voiding wipes a failure out."""
    if test.versions.filter(result__verdict=Verdict.FAIL).exists():
        return True
    earlier = test.replaces
    return earlier is not None and earlier.signature_id is None and has_ever_failed(earlier)
