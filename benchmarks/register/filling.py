"""A register of simulated approvals: one is granted through the real acts, and its rows are copied with new values."""

import random
import secrets
import uuid
from collections import Counter, defaultdict
from copy import copy
from datetime import timedelta

from django.db import connection
from django.utils import timezone

from accounts import demo
from accounts.models import Assignment, Audience, Kind, Organisation
from approvals.applications.lists import applications_total
from approvals.demo.steps import apply
from approvals.models import Application, Approval
from approvals.register.indexing import REGISTER_TOTAL, terms_of
from approvals.register.models import SearchKey
from ledger.audit import act, add_to_total
from testing import terms
from testing.models import SearchTerm, TestRun
from typemark.demo.cast import create_cast

SYLLABLES = ["ka", "ro", "mi", "tan", "vel", "dor", "su", "lin", "bra", "pex", "zo", "nu", "fal", "gri", "ho", "wen"]
HOLDERS = 40
WAITING = 12
ASSIGNED = 100


def fill(size):
    """Each copy has an application with draft and submission, a test, a communication and its document."""
    chance, cast = random.Random(1), create_cast("!")
    demo.populate(cast)
    model = apply(cast, "granted").approval
    for _ in range(WAITING):
        apply(cast, "submitted")
    application, communication = model.application, model.communications.get()
    test = TestRun.objects.get(case_id=model.case_id)
    holders = [model.holder] + [
        Organisation.objects.create(kind=Kind.MANUFACTURER, name=f"{_word(chance)} Simulated Engines {number}")
        for number in range(1, HOLDERS)
    ]
    rows, now = defaultdict(list), timezone.now()

    def clone(row, **changes):
        twin = copy(row)
        twin.pk = uuid.uuid4()
        for name, value in {"created_at": at, "updated_at": at, **changes}.items():
            setattr(twin, name, value)
        rows[type(row)].append(twin)
        return twin

    with act():
        for number in range(2, size + 1):
            at, case = now - timedelta(days=9000 * (1 - number / size)), {"case_id": uuid.uuid4()}
            holder, family = chance.choice(holders), f"{_word(chance)} {chance.randrange(10, 99)}"
            authority = cast["authority" if number % 4 else "other_authority"].organisation
            codes = "\n".join(f"{family[:2].upper()}{number}-{variant}" for variant in "ABC")
            approval = clone(
                model,
                **case,
                authority=authority,
                country_number=authority.country_number,
                holder=holder,
                holder_name=holder.name,
                family_name=family,
                engine_codes=codes,
                band=chance.choice("HIJK"),
                state=chance.choices(["valid", "discontinued", "withdrawn"], [80, 18, 2])[0],
                granted_on=at.date(),
                sequence=number,
            )
            approval.set_numbers(f"02{number:04}", f"E{authority.country_number}*96R02/00*{number:04}*00")
            approval.search_terms = " ".join(terms_of(approval))
            granted = approval.application = clone(
                application,
                **case,
                reference=f"S-{number}",
                approval=approval,
                manufacturer=holder,
                authority=authority,
            )
            version = {"application": granted, "body": {}, "title": family, "search_text": f"{family}\n{codes}".lower()}
            clone(application.draft, **version)
            granted.submission = clone(application.submission, **version | {"body": _body(number, size, application)})
            document = clone(communication.document, **case, check_code=secrets.token_hex(16))
            clone(communication, **case, approval=approval, application=granted, document=document)
            unlinked = {"declared": {}, "report": None, "title": family}
            readable = [document, clone(test, **case, **unlinked, number=f"S-{number}")]
            rows[Audience] += [Audience(subject_id=each.pk, kind=Kind.AUTHORITY) for each in readable]
            if number % 2000 == 0 or number == size:
                _write(rows)
    add_work_in_hand(cast)
    with connection.cursor() as cursor:
        cursor.execute("VACUUM ANALYZE")


def add_work_in_hand(cast):
    """An application that awaits its decision, and owners for the newest applications, approvals and tests."""
    apply(cast, "decision")
    officers = cast["authority"], cast["second_officer"]
    Assignment.objects.bulk_create(
        Assignment(organisation=officers[0].organisation, subject_id=pk, owner=officers[place % 2])
        for model in (Application, Approval, TestRun)
        for place, pk in enumerate(model.objects.order_by("-created_at").values_list("pk", flat=True)[:ASSIGNED])
    )


def _word(chance):
    return "".join(chance.choices(SYLLABLES, k=3)).title()


def _body(number, size, application):
    """Whole for the approvals whose pages are opened; the others' would only fill the disk."""
    return application.submission.body if number % (size // 100) == 0 else {}


def _write(rows):
    database = connection.cursor().db
    with connection.cursor() as cursor:
        for model, instances in rows.items():
            fields = model._meta.concrete_fields
            columns = ", ".join(f'"{field.column}"' for field in fields)
            with cursor.copy(f"COPY {model._meta.db_table} ({columns}) FROM STDIN") as stream:
                for row in instances:
                    stream.write_row(
                        [field.get_db_prep_save(getattr(row, field.attname), database) for field in fields]
                    )
        with cursor.copy(f"COPY {SearchKey._meta.db_table} (approval_id, key) FROM STDIN") as stream:
            for approval in rows[Approval]:
                for term in approval.search_terms.split():
                    stream.write_row([approval.pk, term.encode()])
        with cursor.copy(f"COPY {SearchTerm._meta.db_table} (test_id, key) FROM STDIN") as stream:
            for test in rows[TestRun]:
                for term in terms.terms_of(test.title, test.engine_code, test.serial_number):
                    stream.write_row([test.pk, term])
    add_to_total(REGISTER_TOTAL, len(rows[Approval]))
    for authority, count in Counter(each.authority_id for each in rows[Application]).items():
        add_to_total(applications_total(authority), count)
    rows.clear()
