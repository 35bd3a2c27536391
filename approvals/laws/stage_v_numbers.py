"""The EU type-approval number and its mark: Implementing Regulation (EU) 2017/656, Annexes V and III."""

import re
from collections.abc import Sequence
from datetime import date

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from approvals.information.law import EXTENSION_SUFFIX, ApprovalNumber, Law, PlatedEngine, plain_number
from emissions.editions import Edition
from ledger.refusals import BadInput, Refusal
from reports.marks import Drawing, MarkError, eu_mark

REGULATION = "2016/1628"
DIESEL = "D"
# Annex V, 2.1, without the United Kingdom (11), which has since left.
MEMBER_STATES = frozenset((*range(1, 10), 12, 13, *range(17, 22), *range(23, 28), 29, 32, 34, 36, 49, 50))


def _by_speed(category: str, letter: str, rows: int) -> dict[str, str]:
    return {
        f"{letter}{speed.upper()}{row}": f"{category}-{speed}-{row}" for speed in "vc" for row in range(1, rows + 1)
    }


_SPECIAL_PURPOSE_TOO = _by_speed("NRE", "E", 7) | _by_speed("NRG", "G", 1) | _by_speed("RLL", "L", 1)
_SMALL = {"RA": "NRS-vr-1a", "RB": "NRS-vr-1b", "YA": "NRS-vi-1a", "YB": "NRS-vi-1b"}
# The code of a spark-ignition engine ends in the category of its durability period. T marks a snow thrower's.
_SPARK_IGNITION = {
    "SHA": "NRSh-v-1a",
    "SHB": "NRSh-v-1b",
    "SVA": "NRS-v-2a",
    "SVB": "NRS-v-2b",
    "SV3": "NRS-v-3",
    **{use + code: name for use in "ST" for code, name in _SMALL.items()},
}
# Annex V, Appendix 1, Table 1: the sub-category that each code stands for.
SUB_CATEGORIES = {
    **_SPECIAL_PURPOSE_TOO,
    **{code + durability: name for code, name in _SPARK_IGNITION.items() for durability in "123"},
    **(_by_speed("IWP", "P", 4) | _by_speed("IWA", "A", 4) | _by_speed("RLR", "R", 1)),
    "SM1": "SMB-v-1",
    "AT1": "ATS-v-1",
    **{f"{code}S": f"SPE-{name}" for code, name in _SPECIAL_PURPOSE_TOO.items()},
}
_CODES = {name: code for code, name in SUB_CATEGORIES.items()}
# Tables 2 and 3.
_FUEL = r"ED|E85|D|P|Q|HLT|HL|HT|LT|LN2|LNG|H|L|(?:[12][AB]|3B)[1-9]"
_ENGINE = rf"(?P<code>{'|'.join(SUB_CATEGORIES)})/(?P<fuel>{_FUEL})"
# Both are matched without spaces. RRR is how the Annex's own examples leave the amending regulation open.
_NUMBER = re.compile(
    rf"E(?P<country>\d\d?)\*{REGULATION}\*(?P<amending>\d{{4}}/(?:\d{{1,4}}|RRR)){_ENGINE}"
    rf"\*(?P<sequence>\d{{4,7}}){EXTENSION_SUFFIX}",
    re.ASCII,
)
_MARK = re.compile(rf"(?:E(?P<country>\d\d?))?{_ENGINE}V-?(?P<sequence>\d{{4,7}})", re.ASCII)
_ISO_8859_PARTS = (*range(1, 12), *range(13, 17))
_AMENDING = re.compile(r"(?:Regulation\s*)?(?:\(EU\)\s*)?(\d{4})\s*/\s*([1-9]\d{0,3})", re.ASCII | re.IGNORECASE)


class StageVNumbering(Law):
    """An approval's `number` is the one on its engines, which leaves out the extension (Annex V, 2.6)."""

    named_by = re.compile(rf"{REGULATION}|\bstage *(?:V|5)\b", re.IGNORECASE)
    unamended, number_example = REGULATION, "e4*2016/1628*2016/1628EV5/D*0124*01"
    level_label = _("Sub-category")
    has_statutory_marking = True
    publishes_results = True  # Regulation 2016/1628, Article 6(3)
    mark_size_on_page = 5
    mark_size_label = _("Height of the letters (mm)")
    mark_size_help = _("The law sets no size. The marking must be clearly legible (2017/656 Annex III, A 3.2).")

    def country_refusal(self, authority: str, country_number: int) -> Refusal | None:
        if country_number in MEMBER_STATES:
            return None
        detail = _("%(authority)s is not in a Member State of the European Union.") % {"authority": authority}
        return Refusal("not_a_member_state", detail, "2017/656 Annex V, 2.1", "authority")

    def checked_amending_regulation(self, typed: str, today: date) -> str:
        found = _AMENDING.fullmatch(typed.strip())
        if not found:
            detail = _("Write the amending regulation as year and number, such as 2020/1040.")
        elif (int(found[1]), int(found[2])) < (2016, 1628):
            detail = _("A regulation that is older than 2016/1628 cannot have amended it.")
        elif int(found[1]) > today.year:
            detail = _("The year of this regulation lies in the future.")
        else:
            return f"{found[1]}/{found[2]}"
        raise BadInput(Refusal("invalid", str(detail), "2017/656 Annex V, 2.3.1", "amending_regulation"))

    def write_number(self, number: ApprovalNumber, edition: Edition, level: str) -> tuple[str, str]:
        marked = _without_extension(number, _CODES[level], number.fuel or DIESEL)
        return marked, f"{marked}*{number.extension:02}"

    def read_number(self, text: str) -> ApprovalNumber:
        """The number, with or without its extension, or the mark. A mark does not show the amending regulation."""
        if not (found := _parts_of(text)):
            return ApprovalNumber()
        parts = {"level": SUB_CATEGORIES[found["code"]], "amending_regulation": found.get("amending", "")}
        number = ApprovalNumber.of(found, fuel=found["fuel"], **parts)
        if not number.amending_regulation:
            return number
        return number._replace(short=_without_extension(number, found["code"], number.fuel))

    def marked_spellings(self, country_number: int, short: str, level: str) -> list[str]:
        if not (found := _parts_of(short)):
            return []
        state, engine, sequence = f"e{country_number}", f"{found['code']}/{found['fuel']}", f"V-{found['sequence']}"
        return [sequence, engine + sequence, state + engine + sequence, state + sequence + engine]

    def mark(
        self, country_number: int, short: str, level: str, size_mm: float | None, others: Sequence[str]
    ) -> Drawing:
        """Annex III, Appendix 2."""
        if not (found := _parts_of(short)):
            raise MarkError(_("The number “%s” shows no engine category and fuel for the mark.") % short)
        lines = (f"{found['code']}/{found['fuel']}", f"V-{found['sequence']}")
        return eu_mark(country_number, lines, *([] if size_mm is None else [size_mm]))

    def plate_rows(self, trade_name: str, engine: PlatedEngine) -> list[tuple[StrOrPromise, str]]:
        """Annex III, Appendix 1, Table 1. A member of a family bears its type only if item 3.1.2 says so."""
        rows: list[tuple[StrOrPromise, str]]
        if engine.code and not engine.is_in_a_family:
            rows = [(_("Engine type"), engine.code)]
        elif engine.code and engine.declared.get("type_is_marked", True):
            rows = [(_("Family and type"), f"{engine.family_name} {engine.code}")]
        else:
            rows = [(_("Engine family"), engine.family_name)]
        rows.append((_("Identification number"), engine.serial_number))
        rows.append((_("Production date"), f"{engine.produced:%m/%Y}" if engine.produced else ""))
        for character in trade_name + "".join(text for _label, text in rows):
            if not any(character.encode(f"iso8859_{part}", "ignore") for part in _ISO_8859_PARTS):
                raise MarkError(_("“%s” is in no character set of ISO 8859 (2017/656 Annex III, 1.1).") % character)
        return rows


def _without_extension(number: ApprovalNumber, code: str, fuel: str) -> str:
    return (
        f"e{number.country}*{REGULATION}*{number.amending_regulation or REGULATION}{code}/{fuel}*{number.sequence:04}"
    )


def _parts_of(text: str) -> dict[str, str]:
    """Empty unless the text is a number or a mark."""
    # A space between digits stays, or an extension would join the sequence number.
    compact = re.sub(r"(?<!\d) | (?!\d)", "", plain_number(text))
    found = _NUMBER.fullmatch(compact) or _MARK.fullmatch(compact)
    return found.groupdict("") if found else {}
