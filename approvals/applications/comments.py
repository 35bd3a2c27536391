"""Comments on a submission's items, and the answers to them."""

from dataclasses import dataclass
from functools import cache
from uuid import UUID

from django.db.models import QuerySet
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from accounts.models import Kind, Membership
from approvals import notices
from approvals.applications.lifecycle import COMMENT
from approvals.information.law import Law
from approvals.information.values import checked_remark
from approvals.laws.body import BODY_PARTS, ITEMS
from approvals.models import Application, Comment
from approvals.models.applications import readable_comments
from ledger.audit import act, record
from ledger.queries import compiled, load
from ledger.refusals import BadInput, Refusal, Refused

TOPICS = {**{key: part.label for key, part in BODY_PARTS.items()}, **{key: item.label for key, item in ITEMS.items()}}


@dataclass(frozen=True)
class Thread:
    comments: list[Comment]
    topic: str

    @property
    def is_open(self) -> bool:
        """An examiner began it, and the applicant has not had the last word."""
        return all(self.comments[end].organisation.kind != Kind.MANUFACTURER for end in (0, -1))


def threads(application: Application, member: Membership) -> list[Thread]:
    grouped: dict[UUID, list[Comment]] = {}
    comments = _comments(application, application.has_party(member))
    load(comments, "organisation")
    load(comments, "submission", known=[application.submission])
    for comment in comments:
        grouped.setdefault(comment.reply_to_id or comment.pk, []).append(comment)
    return [Thread(comments, _topic(comments[0])) for comments in grouped.values()]


@compiled
def _comments(application: Application, for_party: bool) -> QuerySet[Comment]:
    return Comment.objects.filter(readable_comments(for_party), application=application)


def topics_under(law: Law) -> list[tuple[str, str]]:
    """What can be commented on, with its title."""
    return _topics(law, get_language())


@cache
def _topics(law: Law, language: str) -> list[tuple[str, str]]:
    parts = [(key, str(part.label)) for key, part in BODY_PARTS.items() if key not in ITEMS]
    return [*parts, *((key, law.item_title(item)) for key, item in (law.family_items | law.vehicle_items).items())]


def _topic(comment: Comment) -> str:
    item = ITEMS.get(comment.item)
    title = comment.submission.declaration.law.item_title(item) if item else str(TOPICS.get(comment.item, ""))
    return ", ".join(filter(None, [comment.engine_code, title])) or _("General")


def add_comment(
    application: Application,
    member: Membership,
    text: str,
    *,
    item: str = "",
    engine_code: str = "",
    reply_to_id: UUID | None = None,
) -> Comment:
    """It leaves the application's revision alone, so that it makes nobody's open form stale."""
    with act(application.case_id):
        application.refresh_from_db()
        COMMENT.check(application, member)
        if application.submission is None:
            raise Refused(Refusal("not_submitted", _("Comments begin with the first submission.")))
        answered = application.comments.filter(pk=reply_to_id).first() if reply_to_id else None
        faults = {
            "text": not text.strip() and _("Write a comment."),
            "item": item and item not in TOPICS and _("There is no item of this name."),
            "engine": engine_code
            and not application.declaration.engine(engine_code)
            and _("The family has no engine with this code."),
            "reply_to": reply_to_id and answered is None and _("This application has no such comment."),
        }
        BadInput.raise_for([Refusal("invalid", fault, attr=attr) for attr, fault in faults.items() if fault])
        comment = Comment.objects.create(
            application=application,
            submission=application.submission,
            reply_to_id=(answered.reply_to_id or answered.pk) if answered else None,
            item=answered.item if answered else item,
            engine_code=answered.engine_code if answered else engine_code,
            text=checked_remark(text, "text"),
            author=member.user.name,
            organisation=member.organisation,
        )
        record(member, COMMENT.name, application, {"item": comment.item})
        notices.commented(application, member, text)
    return comment
