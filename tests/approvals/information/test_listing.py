import json
import subprocess
import sys

import pytest

from approvals.information.example import example_body
from approvals.information.layout import engine_listing
from approvals.information.parent import choose_parent
from approvals.laws import LAWS, declare
from approvals.listings.columns import listing_fields, template_rows
from approvals.listings.merging import merge
from approvals.listings.reading import read_listing
from emissions import RecordError
from emissions.tables.channels import folded
from emissions.tables.templates import as_csv, as_xlsx
from tests.support.installation import ROOT
from typemark.cli.main import main

SAMPLE = ROOT / "examples" / "family.csv"
ENGINES = example_body()["family"]["engines"]


def engines_in(content, body=None, channels=None, **options):
    declaration = declare(body or {})
    listing = read_listing(content.encode() if isinstance(content, str) else content, "f", channels, declaration)
    return merge(declaration, listing, **options).declaration.family["engines"]


def test_engines_may_stand_in_rows_or_in_columns():
    rows = [line.split(",") for line in SAMPLE.read_text().splitlines()]
    turned = [["Family EX44"], ["", "Parent", "Engine A", "Engine B"], *map(list, zip(*rows, strict=True))]
    assert engines_in(SAMPLE.read_bytes()) == engines_in(as_csv(turned)) == engines_in(as_xlsx(turned)) == ENGINES


def test_the_information_documents_items_with_their_numbers_and_units():
    text = """Item;Description;Unit;Parent engine;Engine A
1.2;Manufacturer's engine code;;P;A
3.2;Rated net power;hp;100;90
1.7;Engine capacity;l;4,4;4,4
1.15.1;Maximum liquid temperature at outlet;°C;107;
1.16;Pressure charger;;Turbocharger;natural
1.16.4;Intercooler;;Yes;no
1.10;Volumetric compression ratio;;17,5;18
"""
    first, second = engines_in(text)
    # 1 hp is 745.6999 W.
    assert first == {
        "code": "P",
        "net_power_kw": 74.57,
        "capacity_cm3": 4400,
        "compression_ratio": {"value": 17.5},
        "max_coolant_temp_k": 380.15,
        "aspiration": "turbo",
        "intercooler": True,
    }
    assert (second["aspiration"], second["intercooler"], "max_coolant_temp_k" in second) == ("natural", False, False)


def test_the_template_and_the_printed_listing_are_read_back():
    declaration = declare(example_body())
    printed = engine_listing(declaration, choose_parent(declaration))
    assert [each["code"] for each in engines_in(as_csv([printed.head, *printed.rows]))] == declaration.engine_codes
    assert not read_listing(as_csv([printed.head, *printed.rows]), "f", None, declaration).unread_columns
    filled = [*template_rows(declaration), ["A", 96, 4, 4399, 118, 96, 2200, 1500, 529.2, 800]]
    speeds = {"rated_speed_rpm": 2200, "max_torque_speed_rpm": 1500, "idle_speed_rpm": 800}
    assert engines_in(as_xlsx(filled)) == engines_in(as_csv(filled)) == [ENGINES[0] | {"code": "A"} | speeds]


def test_a_workbooks_error_does_not_pass_for_a_blank():
    rows = [["EX44"], ["Engine", "Net power", "Bore"], ["", "kW", "mm"], ["A", 96, "#N/A"]]
    with pytest.raises(RecordError, match=r"row 4, column C .*#N/A"):
        engines_in(as_xlsx(rows))


def test_a_code_finds_its_engine_however_its_letters_are_encoded():
    body = {"family": {"engines": [{"code": "Ä 1", "bore_mm": 105}]}}
    text = "Engine;Net power [kW]\nA\N{COMBINING DIAERESIS}\N{NO-BREAK SPACE}1;96"
    assert engines_in(text, body) == [{"code": "Ä 1", "bore_mm": 105, "net_power_kw": 96}]


@pytest.mark.parametrize("law", LAWS.values(), ids=str)
def test_no_heading_stands_for_two_items(law):
    meanings = {(folded(alias), field.name) for field in listing_fields(law) for alias in field.aliases}
    assert len(meanings) == len(dict(meanings))


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Engine;Net power\nA;96", "states no unit"),
        ("Engine;Net power [kW]\nA;1,234", "row 2, column B .*ambiguous"),
        ("Engine;Net power [kW];Cylinders\nA;96;4\nB;90;", "row 3, column C .*is empty"),
        ("Engine;Net power [kW];Bore [mm]\nA;96;#N/A", "row 2, column C .*#N/A"),
        ("Engine;Net power [kW]\n#N/A;96", "row 2, column A .*#N/A"),
        ("Engine;A;B\nNet power [kW];96;", "row 2, column C .*is empty"),
        ("Engine;Net power [W]\nA;96", "row 2, column B .*0.096 kW.*from 1 to 5000 kW"),
        ("Engine;Net power [kW];Intercooler\nA;96;maybe", "row 2, column C .*yes or no"),
        ("Engine;Net power [kW];Injection timing, before top dead centre [rad]\nA;96;0.1", "no other unit"),
        ("Engine;Net power [kW]\nA;96\na;90", "row 3, column A .*repeats the code “A” of A2"),
        ("Engine;Net power [kW]\n" + "".join(f"E{n};90\n" for n in range(501)), "500 engines at most"),
    ],
    ids=range(11),
)
def test_a_fault_is_named(text, words):
    with pytest.raises(RecordError, match=words):
        engines_in(text)


def test_a_constant_speed_engine_has_no_delivery_at_maximum_torque():
    text = "Engine;Net power [kW];Fuel at max. torque [mm³];Fuel at rated speed [mm³]\nA;96;;90"
    assert engines_in(text, {"cycle": "5-mode"})[0]["fuel_per_stroke_mm3"] == {"rated": 90}


def test_an_engine_keeps_the_items_that_have_no_column():
    text = "Engine;Net power [kW];Max. torque [Nm];Fuel at rated speed [mm³]\nNew;90;;85\nEX44-79;80;;81"
    changed = {key: value for key, value in ENGINES[2].items() if key != "peak_torque_nm"}
    changed |= {"net_power_kw": 80, "fuel_per_stroke_mm3": {"max_torque": 98, "rated": 81}}
    new = {"code": "New", "net_power_kw": 90, "fuel_per_stroke_mm3": {"rated": 85}}
    assert engines_in(text, example_body()) == [new, changed]
    assert engines_in(text, example_body(), keep_others=True) == [*ENGINES[:2], changed, new]


def test_the_command_prints_a_body_without_a_database(tmp_path):
    application = ROOT / "examples" / "application.json"
    command = [sys.executable, "-m", "typemark", "family", SAMPLE, "--application", application]
    done = subprocess.run(command, capture_output=True, text=True, env={"PYTHONPATH": str(ROOT)}, cwd=tmp_path)
    assert (done.returncode, json.loads(done.stdout)) == (0, example_body())
    assert done.stderr.startswith("Parent engine: EX44-96.") and not list(tmp_path.iterdir())


def test_the_command_tells_a_broken_rule_from_an_unreadable_file(capsys):
    assert main(["family", str(SAMPLE), "--level", "J"]) == 1
    assert "EX44-96: its net power of 96 kW is outside the family's band" in capsys.readouterr().err
    assert (
        main(["family", str(ROOT / "examples" / "nothing.csv")]) == main(["family", str(SAMPLE), "--cycle", "x"]) == 2
    )


def test_the_code_is_taken_and_the_model_left_unread():
    content = b"engine_model,engine_code,Net power [kW]\nNF44,2C00,96\nNF44,2C01,88\nTotal,,184\n"
    listing = read_listing(content, "f", None, declare({}))
    assert ([engine.code for engine in listing.engines], listing.unread_columns) == (["2C00", "2C01"], ["engine_model"])
    assert listing.notes == ["Left out as totals or results: row 4 (“Total”)."]
