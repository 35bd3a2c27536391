"""What the approval procedure asks of a law. The laws themselves are in `approvals.laws`."""

import re
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple
from unicodedata import normalize

from django.utils.translation import gettext_lazy as _
from django_stubs_ext import StrOrPromise

from approvals.information.family_items import FACTORS_BY_AFTERTREATMENT
from approvals.information.items import Item, Section, Values
from emissions.editions import EDITIONS, Edition
from emissions.studies.conformity import SampleStatistic, sample_statistics
from emissions.studies.conformity_sampling import SamplingPlan
from ledger.refusals import BadInput, Refusal
from reports.marks import Drawing, MarkError

if TYPE_CHECKING:
    from approvals.information.declaration import Declaration, Engine
    from approvals.information.layout import Chapter
    from approvals.information.parent import ParentChoice

_DASHES = dict.fromkeys(map(ord, "\u2010\u2011\u2012\u2013\u2014\u2212"), "-")
# How registers append the extension to a number: *01, /01, (01), Ext. 1. A bare space does only after a digit.
EXTENSION_SUFFIX = (
    r"(?:(?:[ ,/(-]*(?:EXT(?:ENSION)?|ERW(?:EITERUNG)?)[ .:-]*(?:N[OR]\.? ?)?| ?[*/.(_-] ?|(?<=\d) )"
    r"(?P<extension>\d\d?|(?<=\*)\d{3})\)?)?"
)


def plain_number(text: str) -> str:
    """In capitals, with single spaces and plain hyphens and digits, as the laws' patterns expect it."""
    return " ".join(normalize("NFKC", text).translate(_DASHES).upper().split())


def normalise_number(number: str) -> str:
    """A number without spacing, punctuation or letter case: `e4*96R02/00*0001*00` is `E496R0200000100`."""
    return "".join(filter(str.isalnum, number)).upper()


class ApprovalNumber(NamedTuple):
    """What a number consists of. One that is read from a text lacks the parts that the text does not show."""

    country: int | None = None
    sequence: int | None = None
    extension: int | None = None
    short: str = ""
    series: str = ""
    level: str = ""
    fuel: str = ""
    amending_regulation: str = ""

    @classmethod
    def of(cls, found: Mapping[str, str | None], **parts: Any) -> "ApprovalNumber":
        """From a pattern's groups `country`, `sequence` and `extension`, and the other `parts`."""
        parts |= {key: int(text) for key in ("country", "sequence", "extension") if (text := found.get(key))}
        return cls(**parts) if parts["sequence"] else cls()


class PlatedEngine(NamedTuple):
    """One engine that a plate is drawn for. An imported approval has no `declared` values, and may name no type."""

    family_name: str
    code: str
    is_in_a_family: bool
    declared: Values
    serial_number: str
    produced: date | None


class Advice(NamedTuple):
    code: str
    detail: str
    clause: str | None = None


@dataclass(frozen=True)
class Clauses:
    """The paragraph that a refusal cites for each subject; None where the law has none."""

    engines_only: str | None = None
    one_type: str | None = None
    engine_code: str | None = None
    parent_engine: str | None = None
    deterioration: str | None = None
    designation: str | None = None
    test_needed: str | None = None
    signed_pass: str | None = None
    limits: str | None = None
    production_controls: str | None = None
    evidence: str | None = None
    one_application: str | None = None
    country: str | None = None
    number: str | None = None
    modification: str | None = None
    retest: str | None = None
    revision: str | None = None
    discontinuation: str | None = None
    intake_depression: str = ""
    back_pressure: str = ""
    absorbed_power: str = ""


@dataclass(frozen=True)
class FamilyRules:
    """What makes engines one family. `common` has the paragraph of `annex` that makes each item common to it."""

    annex: str
    common: Mapping[str, str]
    displacement_paragraph: str
    displacement_spread: float
    same_cylinders_with_aftertreatment: bool = False
    small_cylinders: tuple[float, float] | None = None  # a volume in cm³, and the spread if all are below it
    wider_spread_item: str = ""  # the evidence on which the authority may accept any spread
    across_ranges_paragraph: str = ""  # set if a family may span power ranges
    # Given an engine's values and the parent's: the common items in which it may differ all the same.
    may_differ_in: Callable[[Values, Values], Sequence[str]] | None = None


@dataclass(frozen=True)
class ConformityRule:
    """How production is checked. The texts are the paragraphs that pages and refusals cite.

    One engine is followed by a sample that `judge` holds against the limits, unless sampling is `sequential`.
    """

    first_engine: str
    sample: str
    controls: str | None = None
    inspections: str | None = None
    further_test: str | None = None
    withdrawal: str | None = None
    judge: Callable[[Sequence[Mapping[str, float]], Mapping[str, float]], dict[str, SampleStatistic]] = (
        sample_statistics
    )
    sequential: SamplingPlan | None = None
    inspection_years: int = 1
    may_postpone_inspections: bool = True  # beyond those years
    # By item of a control plan or an inspection.
    item_clauses: Mapping[str, str] = field(default_factory=dict)
    running_in_items: tuple[str, ...] = ()  # where the information document prescribes the running-in


@dataclass(frozen=True)
class EndingRule:
    """The paragraphs by which one type of a family can end alone, and an ending names the last engine produced."""

    one_type: str
    last_engine: str
    notice_template: str  # for a discontinuation, and for the end of one type


class Law(ABC):
    """One law's procedure. Its limits, levels and cycles are in the editions that name its `key`."""

    key: str  # as stored with an approval
    regulation: str  # as an authority lists the laws that it applies
    label: StrOrPromise
    named_by: re.Pattern[str]  # finds the law in the text of an imported register
    follows: tuple[str, ...] = ()  # the keys of earlier laws for the same engines
    clauses: Clauses
    conformity: ConformityRule
    ending: EndingRule | None = None  # None: an approval ends as a whole, on its certificate's form

    # The information document. An item without an entry in `numbers` is not asked for; "" is asked without a number.
    sections: tuple[Section, ...]
    vehicle_sections: tuple[Section, ...] = ()
    numbers: Mapping[str, str]
    annexes: Mapping[str, str]  # where the items are numbered, by section; "" for all others
    absorbed_power_speeds: tuple[str, ...] = ("intermediate", "rated")
    deducts_permissible_power = False  # whether the net power is what the permissible absorbed power leaves
    factors_item = FACTORS_BY_AFTERTREATMENT
    basis_item = "deterioration_basis"  # says how the factors were established
    evidence: Section | None = None  # the officer accepts each of its items that files can be attached to
    retest_items: tuple[str, ...] = ()  # its own items whose change always needs a new test

    level_label: StrOrPromise = _("Band")
    number_example: str  # shown to an officer who must say what a number is
    unamended = ""  # where the officer enters the latest amending regulation, what the number has for none

    certificate_template: str
    outcome_words: Mapping[str, StrOrPromise]  # the form's words for each outcome
    mark_size_on_page: float
    mark_size_label: StrOrPromise
    mark_size_help: StrOrPromise = ""
    mark_lists_other_laws = False
    plate_family_label: StrOrPromise = _("Family")
    has_statutory_marking = False  # the plate then has the month of production, and the number may replace the mark
    publishes_results = False  # whether the public register also has addresses, types, dates, results and refusals

    def __str__(self) -> str:
        return self.key

    @property
    def editions(self) -> list[Edition]:
        """Oldest first."""
        return [edition for edition in EDITIONS.values() if edition.law == self.key]

    def title_of(self, edition: Edition) -> str:
        """The text that a form says it is issued under."""
        return edition.title

    @cached_property
    def family_items(self) -> dict[str, Item]:
        return self._items_in(self.sections)

    @cached_property
    def vehicle_items(self) -> dict[str, Item]:
        return self._items_in(self.vehicle_sections)

    def _items_in(self, sections: Iterable[Section]) -> dict[str, Item]:
        return {item.key: item for section in sections for item in section.items if item.key in self.numbers}

    def section_of(self, key: str) -> Section:
        sections = (*self.sections, *self.vehicle_sections)
        return next(section for section in sections if any(item.key == key for item in section.items))

    def asks_for(self, item: Item, values: Values) -> bool:
        return item.key in self.numbers and all(values.get(key) in among for key, among in item.when.items())

    def item_title(self, item: Item) -> str:
        """In this law's words, where several laws ask for the item."""
        return f"{self.numbers.get(item.key, '')} {self.family_items.get(item.key, item).label}".strip()

    def item_clause(self, item: Item) -> str:
        annex = self.annexes.get(self.section_of(item.key).key, self.annexes[""])
        return f"{annex} {self.numbers[item.key]}".strip()

    def context(self, declaration: "Declaration") -> dict[str, Any]:
        """Facts about the edition, level and cycle on which the law's items depend."""
        return {}

    def family_rules(self, edition: Edition) -> FamilyRules | None:
        """None if the law approves one engine type at a time."""
        return None

    def problems(self, declaration: "Declaration") -> Iterable[Refusal]:
        """The law's own objections to a declaration that is otherwise complete."""
        return ()

    def extension_problems(self, approved: "Declaration", declaration: "Declaration") -> Iterable[Refusal]:
        """What an extension may not change."""
        return ()

    def advice(self, declaration: "Declaration", today: date) -> Iterable[Advice]:
        return ()

    def basis_to_accept(self, declaration: "Declaration") -> str | None:
        """The paragraph under which the authority must accept the basis of the deterioration factors, if any."""
        return None

    def evidence_note(self, key: str, declaration: "Declaration") -> str:
        """What the officer should look for in one piece of evidence."""
        return ""

    def taken_over(self, values: Values) -> dict[str, Any]:
        """Those of its items that follow from the values stated under another law."""
        return {}

    def from_study(self, result: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
        """The factors of a durability study, and the common items that go with them."""
        return dict(result["deterioration"]), {self.basis_item: "durability_test"}

    def factors_on(self, declaration: "Declaration", cycle: str) -> dict[str, Any] | None:
        """The deterioration factors of a cycle that has its own."""
        return None

    def ordered_engine(self, declaration: "Declaration", engine: "Engine", cycle: str) -> dict[str, Any]:
        """What a test's order says of the engine, beyond the items that a record has under the same name."""
        return {}

    def country_refusal(self, authority: str, country_number: int) -> Refusal | None:
        """Why an authority of this country cannot grant under the law."""
        return None

    @abstractmethod
    def information_document(
        self, declaration: "Declaration", parent: "ParentChoice", parties: Mapping[str, str], *, complete: bool = True
    ) -> Iterable["Chapter"]:
        """`parties` has the "manufacturer" and "representative" as printed. A draft is not `complete`."""

    def particulars(
        self,
        declaration: "Declaration",
        parent: "ParentChoice",
        parties: Mapping[str, str],
        report_numbers: Sequence[str],
    ) -> dict[str, Any]:
        """What the law's certificate prints beside the particulars that all share."""
        return {}

    def named_in_report(self, declaration: "Declaration") -> dict[str, str]:
        """What a numbered test report takes from the application, by the names of `testing.addons`."""
        return {}

    def printed_results(self, record: Mapping[str, Any], result: Mapping[str, Any]) -> dict[str, Any]:
        """What it prints of one test beside the pollutants."""
        return {}

    def further_results(self, level: str, cycle: str) -> dict[str, StrOrPromise]:
        """The figures of `printed_results` that a holder copies from an earlier report, with their labels."""
        return {}

    def printed_earlier_results(self, entered: Mapping[str, Any]) -> dict[str, Any]:
        """As `printed_results`, for a test of an earlier approval."""
        return {}

    def checked_amending_regulation(self, typed: str, today: date) -> str:
        """As the number spells it. Raises `BadInput`."""
        detail = _("Under this law the officer enters no amending regulation.")
        raise BadInput(Refusal("invalid", str(detail), self.clauses.number, "amending_regulation"))

    @abstractmethod
    def write_number(self, number: ApprovalNumber, edition: Edition, level: str) -> tuple[str, str]:
        """The short and the full number."""

    @abstractmethod
    def read_number(self, text: str) -> ApprovalNumber:
        """The one reading of a number in any usual spelling. It has no parts if the text is no number of this law."""

    def marked_spellings(self, country_number: int, short: str, level: str) -> list[str]:
        """The ways in which someone reads the number off an engine."""
        return []

    @abstractmethod
    def mark(
        self, country_number: int, short: str, level: str, size_mm: float | None, others: Sequence[str]
    ) -> Drawing:
        """`others` are approvals under other laws that the mark is to list. Raises `MarkError` or `BadInput`."""

    def plate_rows(self, trade_name: str, engine: PlatedEngine) -> list[tuple[StrOrPromise, str]]:
        """What a plate says between the trade name and the mark. Raises `MarkError`."""
        if not engine.code:
            raise MarkError(_("A data plate needs the engine code."))
        rows: list[tuple[StrOrPromise, str]] = [
            (_("Engine code"), engine.code),
            (self.plate_family_label, engine.family_name),
        ]
        if power_kw := engine.declared.get("net_power_kw"):
            rows.append((_("Net power"), f"{power_kw:g} kW"))
        return [*rows, (_("Serial number"), engine.serial_number)]
