"""Listings whose layout the reader cannot tell by itself."""

import re
from unittest.mock import patch

import pytest

from approvals.applications.listings import ListingFile
from approvals.editing.listing import OpenedListing, ReadingForm
from approvals.laws import DEFAULT_LAW
from approvals.models import ListingMap
from emissions.tables import survey
from tests.approvals.editing.test_listing import as_posted, confirmed, draft_of, upload
from tests.approvals.editing.test_views import as_shown
from tests.approvals.helpers import application_in

MEANINGS = ["code", "net_power_kw", "fuel_per_stroke_mm3.max_torque", "fuel_per_stroke_mm3.rated"]
ENGINES = "K-1;90;101;81\nK-2;80;92;72\n"
LAYOUTS = {
    "in columns": (
        "Typ;;K-1;K-2\nLeistung;kW;90;80\nMenge Mmax;mm³;101;92\nMenge Nenn;mm³;81;72\n",
        {"orientation": "columns", "headings": "A, B"},
    ),
    "two rows of headings": (f"Model;Rating;Fuel;\n;;peak;rated\n;kW;mm3;mm3\n{ENGINES}", {"headings": "1, 3"}),
    "equal headings": (f"Model;Rating;Fuel;Fuel\n;kW;mm3;mm3\n{ENGINES}", {}),
    "footnote and total": (
        f"Our range\n\nModel;Rating;Hi;Lo\n;kW;mm3;mm3\n{ENGINES}Total;170\n\n* provisional\n",
        {"orientation": "rows", "headings": "3, 4"},
    ),
}


def answered(maker, url, text, layout):
    page = maker.post(url, {"file": upload(text)})
    page = maker.post(url, as_posted(page) | layout)
    names = [question.meaning.html_name for question in page.context["form"].questions]
    return maker.post(url, as_posted(page) | dict(zip(names, MEANINGS, strict=True)))


@pytest.mark.parametrize("name", LAYOUTS)
def test_it_is_read_once_the_layout_is_named_and_remembered_for_this_maker_alone(cast, web, name):
    (text, layout), maker, application = LAYOUTS[name], web("manufacturer"), application_in("draft", cast)
    url = f"{application.get_absolute_url()}edit/engines/listing/"
    assert maker.post(url, confirmed(answered(maker, url, text, layout))).status_code == 302
    assert draft_of(application).body["family"]["engines"] == [
        {"code": "K-1", "net_power_kw": 90, "fuel_per_stroke_mm3": {"max_torque": 101, "rated": 81}},
        {"code": "K-2", "net_power_kw": 80, "fuel_per_stroke_mm3": {"max_torque": 92, "rated": 72}},
    ]

    again = maker.post(url, {"file": upload(text.replace("K-2", "K-3"))})
    assert [row["code"] for row in again.context["rows"]] == ["K-1", "K-3"] and "like your last" in again.text
    theirs = application_in("draft", cast, applicant="rival")
    page = web("rival").post(f"{theirs.get_absolute_url()}edit/engines/listing/", {"file": upload(text)})
    assert page.context["faults"]


def test_a_file_is_opened_once_for_all_the_remembered_layouts(cast):
    maker = cast["manufacturer"].organisation
    wanted = {"headings": "1, 3"}
    for headings, answers in [
        (["Model", "Rating [kW]", "Fuel peak [mm3]", "Fuel rated [mm3]"], wanted),
        (["Typ"], {"orientation": "columns"}),
        (["Motor"], {}),
        (["Code"], {}),
    ]:
        ListingMap.objects.create(organisation=maker, headings=headings, answers=answers)
    with (
        patch.object(survey, "open_grids", wraps=survey.open_grids) as opening,
        patch.object(survey, "locate", wraps=survey.locate) as locating,
    ):
        opened = OpenedListing(ListingFile(LAYOUTS["two rows of headings"][0].encode()), DEFAULT_LAW)
        form = ReadingForm.as_remembered(maker, opened)
    assert form.is_remembered and form.initial == wanted
    assert (opening.call_count, locating.call_count) == (1, 3)


def test_a_lone_cell_is_asked_about_and_no_fault_speaks_of_maps_or_field_names(cast, web):
    maker, url = web("manufacturer"), f"{application_in('draft', cast).get_absolute_url()}edit/engines/listing/"
    heading = "Model;Rating;Hi;Lo\n;kW;mm3;mm3\n"
    pages = [
        answered(maker, url, text, {})
        for text in (f"{heading}{ENGINES}K-3\n", f"{heading}K-1;1,234;101;81\n", f"Model;Rating;Hi;Lo\n{ENGINES}")
    ]
    said = " ".join(str(fault) for page in pages for fault in page.context["faults"])
    assert "Only one cell is filled in row 5" in said and "ambiguous" in said and "states no unit" in said
    assert re.findall(r"\bmap\b|\$|\w_\w", said) == []


def test_a_fault_in_an_item_of_several_parts_names_the_item(cast, web):
    maker, url = web("manufacturer"), f"{application_in('draft', cast).get_absolute_url()}edit/common/"
    typed = {"family.common.fuel_temp_k.min": "320", "family.common.fuel_temp_k.max": "310"}
    page = maker.post(url, as_shown(maker.get(url)) | typed)
    assert re.search(r'<a href="#id_family.common.fuel_temp_k.m..">[^<]*Fuel temperature', page.text)
