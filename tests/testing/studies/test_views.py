import hashlib

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.urls import reverse

from testing.models import Study
from tests.testing.helpers import ordered_test


def rows(table, names, *values):
    return {
        f"{table}.{index}.{name}": text
        for index, row in enumerate(values)
        for name, text in zip(names, row, strict=True)
    }


def test_a_set_point_sheet_comes_from_a_pasted_curve(web):
    typed = {"cycle": "8-mode", "idle_speed_rpm": "800", "rated_speed_rpm": "2200"}
    curve = "800\t300\r\n1500\t529,2\r\n2200\t416,7\r\n"

    page = web("engineer").post(reverse("study-setpoints"), typed | {"full_load": curve}, follow=True)

    settings = [(mode["speed_rpm"], mode["torque_nm"]) for mode in page.context["modes"]]
    assert settings[1] == pytest.approx((2200, 0.75 * 416.7))
    assert settings[6] == pytest.approx((1500, 0.5 * 529.2))
    assert "312.5" in page.text


def test_a_curve_that_ends_too_early_is_refused_and_stays_on_the_page(web):
    typed = {"cycle": "ESC", "idle_speed_rpm": "600", "full_load": "600 1000\n1200 1900\n1800 1600"}

    page = web("engineer").post(reverse("study-setpoints"), typed)

    assert (page.status_code, [each["place"] for each in page.context["form"].problems]) == (400, ["full_load"])
    assert typed["full_load"] in page.text
    assert not Study.objects.exists()


def test_the_sheet_starts_from_a_tests_engine_for_its_service_alone(cast, web):
    url = f"{reverse('study-setpoints')}?test={ordered_test(cast, 'esc-row-a').pk}"

    texts = {each.place: each.text for each in web("engineer").get(url).context["form"].inputs()}

    assert (texts["speeds_rpm.B"], texts["max_torque_nm.C"]) == ("1500", "1628")
    assert "max_torque_nm.rated" not in texts
    assert web("other_service").get(url).status_code == 404


def test_deterioration_factors_are_extrapolated_with_a_warning_and_kept_private(web):
    tests = rows(
        "tests",
        ["hours", "CO", "HC", "NOx", "PT"],
        ["0", "1", "0,3", "3", "0,2"],
        ["1000", "1,1", "0,2", "3,05", "0,2"],
    )
    typed = {"title": "<b>EX</b>", "cycle": "8-mode", "net_power_kw": "96", **tests}

    page = web("manufacturer").post(reverse("study-durability"), typed, follow=True)

    # 8,000 h is eight times the test; falling HC counts as 0.
    assert page.context["result"]["deterioration"] == pytest.approx(
        {"kind": "additive", "CO": 0.8, "HC+NOx": 0.4, "PT": 0}
    )
    assert "less than a quarter" in page.text
    assert "<b>EX" not in page.text
    study = Study.objects.get()
    for url in (study.get_absolute_url(), f"{reverse('study-durability')}?from={study.pk}"):
        assert (web("manufacturer").get(url).status_code, web("rival").get(url).status_code) == (200, 404)


@pytest.mark.parametrize(
    ("candidate", "count", "equivalent"), [("0,21", 7, True), ("0,211", 7, False), ("0,2", 6, False)]
)
def test_equivalence_takes_seven_cycles_within_five_per_cent(web, candidate, count, equivalent):
    typed = rows("candidate", ["PT"], *[[candidate]] * count) | rows("reference", ["PT"], *[["0,2"]] * count)

    page = web("engineer").post(reverse("study-equivalence"), typed, follow=True)

    assert ("Not shown to be equivalent" not in page.text) == equivalent


def read(client, name, content, **typed):
    file = SimpleUploadedFile("table.csv", content.encode())
    page = client.post(reverse(name), {"do": "read", "table": file, **typed})
    return page, {each.place: each.text for each in page.context["form"].inputs()}


def test_a_file_fills_the_form_and_what_was_typed_stays(web):
    curve = "n [1/min];M [Nm]\n800;300,5\n1500;529,2\n2200;416,7\n"
    page, texts = read(web("engineer"), "study-setpoints", curve, cycle="8-mode", idle_speed_rpm="800,0")

    assert (texts["full_load"], texts["idle_speed_rpm"]) == ("800 300.5\n1500 529.2\n2200 416.7", "800,0")
    assert "Read 3 points" in page.text
    assert not Study.objects.exists()


def test_durability_data_are_read_or_refused_with_the_row(web):
    table = "hours,CO,HC,NOx,PT\n0,1.0,0.3,3.0,0.2\n2000,1.1,0.3,%s,0.2\n"

    assert read(web("engineer"), "study-durability", table % "3.1")[1]["tests.1.NOx"] == "3.1"
    page, _ = read(web("engineer"), "study-durability", table % "#N/A")
    assert page.status_code == 400
    assert "ow 3" in page.context["form"].problems[0]["message"]


RUN = "hours,CO,HC,NOx,PT [g/hph]\n0,1.0,0.3,3.0,0.15\n2000,1.1,0.3,3.1,0.16\n"
ENGINE = {"cycle": "8-mode", "net_power_kw": "96"}


def test_the_file_is_kept_and_each_value_names_its_cell(web):
    client = web("manufacturer")
    page, texts = read(client, "study-durability", RUN, **ENGINE)

    page = client.post(reverse("study-durability"), texts | {"source": page.context["ticket"]}, follow=True)

    study = Study.objects.get()
    assert hashlib.sha256(RUN.encode()).hexdigest() in page.text
    assert (study.origins["tests.1.NOx"]["cell"], study.reason) == ("D3", "")
    assert client.get(reverse("study-file", args=[study.pk])).getvalue() == RUN.encode()


def test_a_change_to_a_files_value_needs_a_reason_and_is_shown(web):
    client, url = web("manufacturer"), reverse("study-durability")
    page, texts = read(client, "study-durability", RUN, **ENGINE)
    typed = texts | {"source": page.context["ticket"], "tests.1.NOx": "3.05"}

    assert [each["place"] for each in client.post(url, typed).context["form"].problems] == ["reason"]
    assert "lost its file" in web("rival").post(url, typed | {"reason": "Mine."}).text
    page = client.post(url, typed | {"reason": "Analyser drift corrected."}, follow=True)

    assert [page.context["cells"][0][key] for key in ("cell", "value", "changed_to")] == ["D3", "3.1", "3.05"]
    assert "Analyser drift corrected." in page.text
    assert client.get(url, {"from": Study.objects.get().pk}).context["sheet"].source.file == Study.objects.get().file


def test_the_form_takes_the_answer_to_an_ambiguous_number(web):
    curve = "n [rpm];M [Nm]\n800;300\n1,500;529\n"

    assert "ambiguous" in read(web("engineer"), "study-setpoints", curve)[0].text
    assert read(web("engineer"), "study-setpoints", curve, decimal=".")[1]["full_load"] == "800 300\n1500 529"


def test_the_sheet_takes_the_auxiliaries_that_a_test_was_ordered_with(cast, web):
    declared = {"edition": "88/77/EEC", "cycle": "13-mode", "engine": {"aux_power_kw": {"idle": 0.5, "rated": 4}}}
    url = f"{reverse('study-setpoints')}?test={ordered_test(cast, declared=declared).pk}"

    texts = {each.place: each.text for each in web("engineer").get(url).context["form"].inputs()}

    assert texts["aux_power_kw.rated"] == "4"
    assert "aux_power_kw.idle" not in texts


STAGE_V_RUN = """hours,CO,HC,NOx,PT,PN,other_CO,other_HC,other_NOx,other_PT,other_PN
0,0.5,0.02,0.200,0.004,1.0E+11,0.6,0.03,0.25,0.005,2.0E+11
1000,0.5,0.02,0.205,0.004,1.1E+11,,,,,
2000,0.5,0.02,0.210,0.004,1.2E+11,0.6,0.03,0.26,0.005,2.1E+11
"""


def test_a_stage_v_study_shows_the_factors_of_both_cycles(web):
    client = web("manufacturer")
    page, texts = read(client, "study-durability", STAGE_V_RUN, cycle="C1", net_power_kw="96")

    page = client.post(reverse("study-durability"), texts | {"source": page.context["ticket"]}, follow=True)

    nrtc = page.context["result"]["cycles"]["NRTC"]["deterioration"]
    assert (nrtc["NOx"], nrtc["PN"]) == pytest.approx((1.2, 1.8))
    assert "so it takes the factors of the NRSC" in page.text
    assert Study.objects.get().origins["other_tests.1.PN"]["cell"] == "K4"


def test_a_stage_v_sheet_offers_its_reference_cycle_to_its_own_organisation(web):
    typed = {"cycle": "RMC-D2", "level": "NRE-c-5", "net_power_kw": "100", "rated_speed_rpm": "1500"}

    page = web("engineer").post(reverse("study-setpoints"), typed, follow=True)

    url = reverse("study-reference-cycle", args=[Study.objects.get().pk])
    assert f"{url}?rate=10" in page.text
    assert web("engineer").get(url).getvalue().splitlines()[1:1201:1199] == [
        b"1,1500.00,636.62",
        b"1200,1500.00,318.31",
    ]
    assert web("other_service").get(url).status_code == 404
