"""The procedure of a made-up law. Django imports a module of this name before anything reads the list of laws."""

import re

from approvals.information.family_items import ENGINE_DESCRIPTION, RATING
from approvals.information.items import LINE, Item, Scope, Section
from approvals.information.law import ApprovalNumber, Clauses, ConformityRule, Law
from approvals.information.layout import Chapter, item_lines
from approvals.laws import LAWS
from reports.marks import MarkLine, approval_mark

SOFTWARE = Section("software", "Software", (Item("software_id", "Software number", LINE, True, scope=Scope.FAMILY),))
_ASKED = ("code", "net_power_kw", "cylinders", "capacity_cm3", "fuel_per_stroke_mm3", "rated_speed_rpm")


class ActX(Law):
    key, regulation, label = "X", "X", "Act X"
    named_by = re.compile("Act X")
    clauses = Clauses(signed_pass="X Article 7")
    conformity = ConformityRule("X Article 9", "X Article 10")
    sections = (*ENGINE_DESCRIPTION, RATING, SOFTWARE)
    numbers = {key: f"7.{at}" for at, key in enumerate((*_ASKED, "idle_speed_rpm", "aspiration", "software_id"), 1)}
    annexes = {"": "X Annex 2"}
    number_example = "0124"
    certificate_template = "third_law/certificate.html"
    outcome_words = {outcome: f"X {outcome}" for outcome in ("granted", "extended", "refused", "withdrawn")}
    mark_size_on_page, mark_size_label = 10, "Size"

    def information_document(self, declaration, parent, parties, *, complete=True):
        values = parent.engine.values if parent.engine else declaration.common
        return [Chapter("X Annex 2", list(item_lines(declaration, self.sections, values)))]

    def write_number(self, number, edition, level):
        return f"{number.sequence:04}", f"e{number.country}*{level}*{number.sequence:04}*{number.extension:02}"

    def read_number(self, text):
        return ApprovalNumber(sequence=int(text), short=text) if re.fullmatch(r"[0-9]{4}", text) else ApprovalNumber()

    def mark(self, country_number, short, level, size_mm, others):
        return approval_mark(country_number, [MarkLine("1", short, "")], size_mm or 8)


LAWS["X"] = ActX()
