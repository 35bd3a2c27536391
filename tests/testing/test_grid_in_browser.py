from playwright.sync_api import expect

from testing.demo import simulated_record
from testing.recording import working_copy
from tests.emissions.test_numerals import SPELLINGS
from tests.support.browser import serious_accessibility_faults
from tests.testing.helpers import ordered_test

expect.set_options(timeout=20_000)

PASTE = """(cell, text) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/plain", text);
  cell.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
}"""


def block(rows, names):
    return "".join("\t".join(str(row[name]).replace(".", ",") for name in names) + "\r\n" for row in rows)


def test_an_engineer_types_and_pastes_a_test_and_repeats_a_mode(cast, browse, run_jobs):
    test, record, page = ordered_test(cast), simulated_record(), browse("engineer")
    page.goto(test.get_absolute_url())
    page.get_by_role("link", name="Enter test data").click()

    def cell(place):
        return page.locator(f'[name="{place}"]')

    # The columns follow the method.
    expect(cell("modes.1.air_kg_h")).to_have_count(0)
    method = {"gas.sampling": "raw", "gas.exhaust_flow": "air_fuel", "particulates.filters": "single"}
    for place, choice in (method | {"particulates.dilution": "flow"}).items():
        cell(place).select_option(choice)
    expect(cell("modes.1.dilution_air_kg_h")).to_be_visible()
    for gas in ("CO", "CO₂", "NOx"):
        page.get_by_role("checkbox", name=gas, exact=True).check()
    cell("particulates.filter_mg").fill("2,248")

    # Keys move as in a spreadsheet, and Enter never sends the form.
    cell("modes.1.speed_rpm").focus()
    page.keyboard.type("2197\n2199")
    page.keyboard.press("ArrowRight")
    page.keyboard.type("310,7")
    page.keyboard.press("Control+d")
    expect(cell("modes.8.torque_nm")).to_have_value("310,7")
    page.keyboard.press("Control+z")
    expect(cell("modes.8.torque_nm")).to_have_value("")
    expect(cell("modes.2.speed_rpm")).to_have_value("2199")

    # A block goes in whole or not at all, by position or by its headings.
    cell("modes.2.speed_rpm").evaluate(PASTE, block(record["modes"], ["speed_rpm"]))
    expect(page.get_by_text("Nothing pasted")).to_be_visible()
    cell("modes.1.speed_rpm").evaluate(PASTE, block(record["modes"], ["speed_rpm", "torque_nm"]))
    names = [name for name in record["modes"][0] if name not in ("speed_rpm", "torque_nm")]
    cell("modes.1.speed_rpm").evaluate(PASTE, "\t".join(names) + "\n" + block(record["modes"][::-1], names))
    cell("modes.6.torque_nm").fill("413,3")
    expect(cell("modes.6.torque_nm")).to_have_attribute("title", "Outside the tolerance of its target")
    cell("modes.3.co_ppm").fill("l82")
    expect(page.get_by_text("Draft saved")).to_be_visible()
    assert working_copy(test).record["modes"][7]["nox_ppm"] == record["modes"][7]["nox_ppm"]

    page.get_by_role("button", name="Evaluate").click()
    page.get_by_role("link", name="Mode 3: CO (ppm): “l82” is not a number.").click()
    expect(cell("modes.3.co_ppm")).to_be_focused()
    cell("modes.3.co_ppm").fill(str(record["modes"][2]["co_ppm"]))

    def evaluate():
        page.keyboard.press("Control+Enter")
        expect(page.get_by_text("is being evaluated")).to_be_visible()
        run_jobs()

    evaluate()
    expect(page.locator("#verdict")).to_contain_text("Invalid test")
    page.get_by_role("link", name="Go to mode 6").click()
    expect(cell("modes.6.speed_rpm")).to_be_focused()
    cell("modes.6.torque_nm").fill("395,9")
    evaluate()
    expect(page.locator("#verdict")).to_contain_text("Pass")

    page.get_by_role("link", name="3.59").click()
    page.locator("dialog[open] summary").first.click()
    expect(page.locator("dialog[open]")).to_contain_text("0.2441427 + 3.230702")
    assert serious_accessibility_faults(page) == []


def test_on_a_tablet_thirteen_modes_fit_the_screen_and_keep_their_keys(cast, browse):
    test, page = ordered_test(cast, "esc-row-a", until="draft"), browse("engineer")
    page.set_viewport_size({"width": 820, "height": 1180})
    page.goto(f"{test.get_absolute_url()}enter/")

    def cell(place):
        return page.locator(f'[name="modes.{place}"]')

    for width in (410, 1180, 820):
        page.set_viewport_size({"width": width, "height": 1180})
        expect(page.locator("#scroll-modes")).to_have_css("overflow-x", "visible")
        boxes = page.locator("#scroll-modes input:visible").evaluate_all(
            "all => all.map(e => e.getBoundingClientRect())"
        )
        assert all(box["right"] <= width and min(box["width"], box["height"]) >= 24 for box in boxes)

    page.get_by_role("link", name="Mode 12", exact=True).click()
    page.keyboard.press("Enter")
    page.keyboard.press("ArrowUp")
    expect(cell("11.torque_nm")).to_be_focused()
    before = cell("13.torque_nm").input_value()
    page.get_by_role("button", name="Fill down").click()
    expect(cell("13.torque_nm")).to_have_value(before)
    page.get_by_role("button", name="Fill down").click()
    expect(cell("13.torque_nm")).to_have_value(cell("11.torque_nm").input_value())
    page.get_by_role("button", name="Undo").click()
    expect(cell("13.torque_nm")).to_have_value(before)
    cell("12.speed_rpm").evaluate(PASTE, "1\t2\n3\t4")
    expect(cell("13.torque_nm")).to_have_value("4")
    expect(page.get_by_role("link", name="Mode 13", exact=True)).to_have_attribute("title", "Has a value to look at")


def test_what_is_typed_survives_an_ended_session(cast, browse):
    test, page = ordered_test(cast, "band-k-constant-speed"), browse("engineer")
    page.goto(f"{test.get_absolute_url()}enter/")
    page.context.clear_cookies()

    page.get_by_label("Remarks").fill("Typed after lunch.")
    page.get_by_role("button", name="Save draft").click()
    expect(page.get_by_text("Not saved: no connection, or you are signed out")).to_be_visible()
    page.context.add_cookies(browse("engineer").context.cookies())
    page.get_by_role("button", name="Save draft").click()

    expect(page.get_by_text("The draft is saved")).to_be_visible()
    assert working_copy(test).record["remarks"] == "Typed after lunch."


def test_a_pasted_block_settles_its_decimal_mark_and_gets_the_rows_it_needs(browse):
    page = browse("engineer")
    page.goto("/equivalence/")

    first = page.locator('[name="candidate.0.PT"]')
    # The script writes thousands out as the table reader reads them, and leaves all else as it was pasted.
    for column, value in SPELLINGS:
        first.evaluate(PASTE, "\n".join(column))
        expect(first).to_have_value(str(value) if isinstance(value, int) else column[0])
    for system in ("candidate", "reference"):
        page.locator(f'[name="{system}.0.PT"]').evaluate(PASTE, "0,2\n" * 12)
    assert serious_accessibility_faults(page) == []
    page.get_by_role("button", name="Calculate").click()

    expect(page.get_by_text("12 cycles on each system")).to_be_visible()


def test_a_pasted_block_may_have_the_visible_headings_and_empty_last_rows(cast, browse):
    page = browse("engineer")
    page.goto(f"{ordered_test(cast, until='draft').get_absolute_url()}enter/")
    first = page.locator('[name="modes.1.speed_rpm"]')
    status = page.locator("[data-grid-frame]", has=first).locator("[data-grid-status]")

    first.evaluate(
        PASTE, "Torque * N·m\tSpeed (min⁻¹)\n" + "".join(f"{mode}00\t220{mode}\n" for mode in range(1, 9)) + "\t\n\n"
    )
    expect(status).to_contain_text("Pasted 16 values")
    assert (first.input_value(), page.locator('[name="modes.8.torque_nm"]').input_value()) == ("2201", "800")
    first.evaluate(PASTE, "Drehzahl\tMoment\n2200\t400\n")
    expect(status).to_contain_text("“Drehzahl” is no number")
    assert first.input_value() == "2201"
