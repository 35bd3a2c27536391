"""Everything a test report prints, frozen at the moment of signing."""

from dataclasses import asdict
from datetime import datetime
from itertools import accumulate
from typing import Any
from zoneinfo import ZoneInfo

from django.utils import timezone
from django.utils.translation import gettext as _

from accounts.models import Organisation
from emissions.editions import Edition, get_edition
from reports.letterheads import letterhead_of
from testing.addons import addons, handler_for, named_in_report
from testing.models import Signature, TestRun
from testing.particulars import particulars_of
from testing.presenting.charts import result_charts
from testing.presenting.records import changes_by_hand, record_sections, source_rows, version_rows
from testing.presenting.repeats import repeats
from testing.presenting.results import outline
from testing.presenting.workings import workings
from testing.stage_v.report import numbered_form
from testing.warnings import history_warnings
from testing.workbook import sheets_of

TEMPLATE = "testing/report.html"
_MOST_OF_NOTES = 10_000  # characters
# By law, the numbered form that it prescribes for a test report.
FORMS = {"2016/1628": numbered_form}


def report_snapshot(test: TestRun, signature: Signature) -> dict[str, Any]:
    result = signature.result
    version, data = result.version, result.data
    edition = get_edition(data["edition"])

    versions = [{**row, "saved_at": local_time(test.service, row["saved_at"])} for row in version_rows(test)]
    sections = (addon.report_section(test) for addon in addons())
    form = {"form": FORMS[edition.law](test, result)} if edition.law in FORMS else {}
    letterhead, handler, figures = letterhead_of(test.service), handler_for(data["cycle"]), result.workings.figures
    annex = {"workings": workings(result.workings.trace)} if letterhead and letterhead.prints_calculation else {}
    return {
        **form,
        **annex,
        "test": {
            "number": test.number,
            "title": test.title,
            "engine_code": test.engine_code,
            "serial_number": test.serial_number,
            "purpose": test.get_purpose_display(),
            "ordered_by": test.authority.name if test.authority else "",
            "replaces": test.replaces.number if test.replaces else "",
            "site": test.site,
            "witness": test.witness_name,
            "tested_on": version.record.get("date"),
            "edition": data["edition"],
            "edition_title": edition.title,
            "level": _level_in_words(edition, data["level"]),
            "cycle": data["cycle"],
        },
        "particulars": particulars_of(test),
        "ordered_for": named_in_report(test).get("manufacturer", ""),
        "voided_because": test.replaces.state_reason if test.replaces else "",
        "service": service_as_printed(test.service),
        "signer": signature.signer_name,
        "signed_at": local_time(test.service, signature.created_at),
        "entered_by": sorted(test.entered_by.values_list("name", flat=True)),
        "outline": outline(data, signature.attestations) | {"notes": _printed_notes(data.get("notes", []))},
        "history_warnings": history_warnings(test),
        "charts": result_charts(data, version.record),
        "record": record_sections(version.record, version.origins),
        "workbook": sheets_of(result),
        "photographs": [{"file": str(each.file_id), "caption": each.caption} for each in test.photographs.all()],
        "repeats": repeats(test),
        "versions": versions,
        "changes": changes_by_hand(versions),
        "sources": source_rows(version),
        "cycle_template": handler.report_template,
        "figures": figures if annex else handler.in_brief(figures),
        "details": data["details"],
        "sections": [asdict(section) for section in sections if section],
    }


def service_as_printed(service: Organisation) -> dict[str, str]:
    """An amendment keeps this, so that it claims no accreditation that came after the test."""
    letterhead = letterhead_of(service)
    accreditation = letterhead.accreditation if letterhead else ""
    return {"name": service.name, "address": service.address, "city": service.city, "accreditation": accreditation}


def local_time(service: Organisation, moment: datetime | None = None) -> str:
    return f"{timezone.localtime(moment, ZoneInfo(service.time_zone)):%Y-%m-%d %H:%M %Z}"


def _printed_notes(notes: list[str]) -> list[str]:
    """A record that a program sends can bring any amount of them."""
    printed = [note for note, total in zip(notes, accumulate(map(len, notes)), strict=True) if total <= _MOST_OF_NOTES]
    further = _("%d more, too long to print, are on the first sheet of the attached workbook.")
    return [*printed, further % (len(notes) - len(printed))] if printed != notes else notes


def _level_in_words(edition: Edition, name: str | None) -> str:
    level = next((level for level in edition.levels if name and level.name == name), None)
    if level is None:
        return ""
    if edition.law in FORMS:
        return _("sub-category %(name)s (%(range)s)") % {"name": name, "range": level.band}
    text = _("band %(name)s (%(range)s)") if level.band else _("row %(name)s")
    return text % {"name": name, "range": level.band}
