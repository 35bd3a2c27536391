"""The lists of cases, the home page, and a manufacturer's families."""

import re
from datetime import timedelta
from html import unescape

from django.utils import timezone
from django.utils.html import strip_tags

from accounts.desk.acts import assign
from accounts.models import Assignment
from approvals.applications import acts
from approvals.applications.drafting import create_application, edit_draft
from approvals.applications.lists import size_of_list
from approvals.register.search import size_of_register
from tests.approvals.helpers import application_body, application_in, family_with, granted_approval, undone
from tests.approvals.register.helpers import imported, numbered

OF_CASES = ("/", "/applications/", "/tests/", "/register/", "/notifications/")


def first_cells(page):
    return [strip_tags(cell).split()[0] for cell in re.findall('<th scope="row".*?</th>', page.text)]


def tabs(page):
    return {str(tab.label): tab.size for tab in [*page.context["own_tabs"], *page.context["other_tabs"]]}


def renamed(application, cast, name):
    edit_draft(application, cast["manufacturer"], {"family": family_with() | {"name": name}})
    return application


def test_every_heading_sorts_both_ways_and_a_rival_counts_nothing(cast, web):
    granted_approval(cast)
    application_in("testing", cast)
    others = ("/register/sent/", "/bundles/", "/conformity/?inspections=1", "/directory/", "/public/?q=02")
    for who, addresses in (("authority", (*OF_CASES, *others)), ("manufacturer", OF_CASES[:2])):
        client = web(who)
        for address in addresses:
            headings = re.findall(r'<th scope="col"[^>]*><a href="([^"#]+)', client.get(address).text)
            assert headings, address
            for query in map(unescape, headings):
                assert "aria-sort=" in client.get(address.partition("?")[0] + query).text, (address, query)

    rival = web("rival")
    for address in OF_CASES[1:]:
        assert rival.get(address, {"count": "all", "sort": "owner", "page": 2}).context["table"].total == 0
    home = rival.get("/")
    assert (tabs(home), "Your families" in home.text) == ({"Everything, by urgency": "0"}, False)
    assert [tab.size for tab in rival.get("/conformity/").context["tabs"]] == ["0", "0", "0"]


def test_the_register_is_sorted_counted_and_filtered_across_pages(cast, web):
    rows = numbered(30, Band="I")
    rows[3] |= {"Holder": "acme"}
    rows[7] |= {"Holder": "Zenith"}
    imported(cast["authority"], *rows, {"Number": "020031", "Band": "J", "Holder": "AAA"})
    officer = web("authority")
    first = officer.get("/register/?band=I&sort=holder")
    last = officer.get(f"/register/{first.context['table'].next_address}")
    assert (first_cells(first)[0], first_cells(last)[-1]) == ("020004", "020008")
    assert "1–25 of 30" in first.text and "26–30 of 30" in last.text and 'name="sort" value="holder"' in last.text
    assert "1–25 of 31" in officer.get("/register/").text


def test_the_kept_totals_follow_grants_imports_and_a_change_of_authority(cast):
    officer, other = cast["authority"], cast["other_authority"]
    granted_approval(cast)
    imported(other, *numbered(3))
    application_in("draft", cast)
    moved = application_in("submitted", cast)
    with undone():
        imported(officer, {"Number": "020031"})
    assert (size_of_list(officer), size_of_list(other), size_of_list(cast["manufacturer"])) == (2, 0, 3)
    assert (size_of_register(officer), size_of_register(cast["manufacturer"])) == (4, 1)

    for authority, sizes in (("authority", (2, 0)), ("other_authority", (1, 1))):
        acts.return_for_correction(moved, officer, "Look again.")
        edit_draft(moved, cast["manufacturer"], application_body(cast, authority=authority))
        acts.submit(moved, cast["manufacturer"])
        assert (size_of_list(officer), size_of_list(other)) == sizes


def test_an_examiner_sorts_by_the_submitted_title_and_never_by_the_draft(cast, web):
    returned, other = application_in("submitted", cast), renamed(application_in("draft", cast), cast, "Mid")
    acts.submit(other, cast["manufacturer"])
    acts.return_for_correction(returned, cast["authority"], "Check the bore.")
    renamed(returned, cast, "Zed")
    application_in("draft", cast, applicant="rival")
    by_family = {who: web(who).get("/applications/?sort=family") for who in ("authority", "manufacturer")}
    assert first_cells(by_family["authority"]) == [returned.reference, other.reference]
    assert first_cells(by_family["manufacturer"]) == [other.reference, returned.reference]
    assert all("2 in all" in page.text for page in by_family.values())


def test_home_has_each_case_once_and_the_most_urgent_first(cast, web):
    states = ("testing", "submitted", "decision", "submitted", "testing")
    elsewhere, new, ready, soon, late = (application_in(state, cast) for state in states)
    today = timezone.localdate()
    for each in (soon, late):
        assign(each, cast["authority"], owner=cast["authority"].pk, target_on=today + timedelta(days=3))
    Assignment.objects.filter(subject_id=late.pk).update(target_on=today - timedelta(days=2))
    officer = web("authority")
    home = officer.get("/")
    assert first_cells(home) == [each.reference for each in (late, soon, ready, new, elsewhere)]
    assert home.text.count("Overdue") == 1
    assert tabs(home) == {
        "Everything, by urgency": "5",
        "Applications assigned to you": "2",
        "Awaiting your decision": "1",
        "Submitted, to be examined": "2",
        "With a technical service": "2",
    }
    assert first_cells(officer.get("/?show=examine")) == [soon.reference, new.reference]
    assert first_cells(officer.get("/?show=unknown&sort=-due"))[:2] == [soon.reference, late.reference]


def test_work_that_a_role_cannot_do_is_only_for_its_information(cast, web):
    application_in("draft", cast)
    for who, is_their_work in (("manufacturer", True), ("factory_engineer", False)):
        home = web(who).get("/").context
        assert (len(home["own_tabs"]), len(home["other_tabs"])) == ((2, 0) if is_their_work else (1, 1))


def test_a_manufacturer_sees_its_families_against_the_laws(cast, web):
    approval = granted_approval(cast)
    draft = create_application(cast["manufacturer"], {"edition": "2016/1628", "family": {"name": "Next <one>"}})
    acts.cancel(renamed(application_in("draft", cast), cast, "Given up"), cast["manufacturer"])
    matrix = web("manufacturer").get("/").text.partition('id="families"')[2]
    rows = [re.findall("<t[hd] .*?</t[hd]>", row) for row in re.findall("<tr>.*?</tr>", matrix)]
    assert [[strip_tags(cell) for cell in row] for row in rows] == [
        ["Family or type", "UN Regulation No. 96", "Directive 88/77/EEC", "Regulation (EU) 2016/1628 (Stage V)"],
        [approval.family_name, f"Valid {approval.full_number}", "", ""],
        ["Next &lt;one&gt;", "", "", f"Draft {draft.reference}"],
    ]
    assert approval.get_absolute_url() in rows[1][1] and draft.get_absolute_url() in rows[2][3]
    assert 'id="families"' not in web("authority").get("/").text
