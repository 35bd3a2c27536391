"""`{% load approvals %}`: filters for the pages of applications and approvals."""

from typing import Any

from django import template

from accounts.models import Membership
from approvals import roles
from approvals.editing.pages import Task, page_of, path_of, task_list
from approvals.laws import LAWS
from approvals.models import Application, Comment, Communication
from emissions.editions import EDITIONS, find_cycle
from emissions.figures import readable
from emissions.pollutants import POLLUTANTS
from reports.models import Standing

register = template.Library()
register.filter(task_list)
register.filter(Task.lacking_in)


@register.filter
def annex_is_for(communication: Communication, member: Membership) -> bool:
    return communication.annex_is_for(member)


@register.filter
def is_correctable_by(communication: Communication, member: Membership) -> bool:
    return communication.document.standing == Standing.VALID and roles.officer(communication.subject, member) is None


@register.filter
def comment_url(comment: Comment, application: Application) -> str:
    return page_of(application, path_of(application.draft.declaration, comment.item, comment.engine_code))


@register.filter
def is_constant_speed(cycle: str) -> bool:
    """By the cycle's name alone, which is all that a stored snapshot has of it."""
    return any(found.constant_speed for edition in EDITIONS if (found := find_cycle(edition, cycle)))


@register.filter
def amending_regulation(full_number: str) -> str:
    """The one that a number names, if it is not the law itself."""
    numbers = ((law, law.read_number(full_number).amending_regulation) for law in LAWS.values())
    return next((named for law, named in numbers if named and named != law.unamended), "")


@register.filter
def in_columns(levels: list[dict[str, Any]], pollutants: str) -> list[dict[str, Any]]:
    """A test's printed levels in the order of a form's columns. One that was not measured is empty."""
    by_label = {
        each["name"]: {"final": readable(each["final"]), "limit": readable(each["limit"]), "exceeded": each["exceeded"]}
        for each in levels
    }
    return [by_label.get(POLLUTANTS[name].label, {}) for name in pollutants.split()]
