"""The examples are those of Regulation 2017/656, Annex V, 3 and Annex III, Appendix 2."""

from datetime import date

import pytest

from approvals.information.law import ApprovalNumber
from approvals.laws.stage_v_numbers import SUB_CATEGORIES, StageVNumbering
from emissions.editions import get_edition
from ledger.refusals import BadInput
from reports.marks import MarkError


class Numbering(StageVNumbering):
    information_document = None


LAW, EDITION = Numbering(), get_edition("2016/1628")


@pytest.mark.parametrize(
    ("full", "parts", "mark"),
    [
        ("e4*2016/1628*2017/RRRSHB3/P*0078*03", (4, 78, 3, "NRSh-v-1b"), "e4 SHB3/P V-0078"),
        ("e2*2016/1628*2016/1628EC3/1A7*0003*00", (2, 3, 0, "NRE-c-3"), "e2 EC3/1A7 V-0003"),
        ("e12*2016/1628*2017/RRRLV1S/D*0331*02", (12, 331, 2, "SPE-RLL-v-1"), "e12 LV1S/D V-0331"),
    ],
)
def test_the_annexs_examples_are_read_and_marked(full, parts, mark):
    read = LAW.read_number(full)
    assert (read.country, read.sequence, read.extension, read.level) == parts
    assert read.short == full[:-3]
    assert LAW.mark(read.country, read.short, read.level, None, []).title == mark
    assert LAW.read_number(mark) == read._replace(extension=None, short="", amending_regulation="")


def test_spacing_and_case_do_not_matter_and_unknown_codes_are_not_read():
    assert LAW.read_number("E2*2016/1628*2016/1628 ec3/1a7*0003").short == "e2*2016/1628*2016/1628EC3/1A7*0003"
    for text in ("e4*2016/1628*2016/1628EV8/D*0001*00", "e4*2016/1628*2016/1628EV5/X*0001", "e4*97/68*0001*00"):
        assert LAW.read_number(text) == ApprovalNumber()
    with pytest.raises(MarkError):
        LAW.mark(4, "0001", "NRE-v-5", None, [])
    assert len(SUB_CATEGORIES) == 95  # the rows of Table 1


def test_a_number_is_written_for_every_sub_category_that_is_tested():
    marked = "e4*2016/1628*2016/1628EV5/D*0001"
    assert LAW.write_number(ApprovalNumber(4, 1, 0), EDITION, "NRE-v-5") == (marked, f"{marked}*00")
    amended = ApprovalNumber(24, 120, 2, amending_regulation="2020/1040")
    assert LAW.write_number(amended, EDITION, "NRG-c-1")[1] == "e24*2016/1628*2020/1040GC1/D*0120*02"
    for level in EDITION.level_names:
        assert LAW.read_number(LAW.write_number(amended, EDITION, level)[1]).level == level


def test_the_amending_regulation_is_a_later_one_that_can_exist():
    today = date(2026, 6, 1)
    for typed, spelt in {"2016/1628": "2016/1628", "Regulation (EU) 2022/992": "2022/992"}.items():
        assert LAW.checked_amending_regulation(typed, today) == spelt
    for typed in ("2016/1627", "2027/1", "97/68", "2017/RRR", "2020/1040EV5", "2020/0", "2020*1040"):
        with pytest.raises(BadInput):
            LAW.checked_amending_regulation(typed, today)


def test_only_a_member_state_grants():
    granting = [number for number in range(1, 63) if LAW.country_refusal("An authority", number) is None]
    assert len(granting) == 27
    assert not {10, 11, 14, 16, 22, 42} & set(granting)
