import json

import pytest

from typemark.cli.main import main

EIGHT_MODE = ["setpoints", "--cycle", "8-mode", "--rated", "2200", "--idle", "800", "--max-torque-speed", "1500"]


def test_a_sheet_from_declared_torques(capsys):
    assert main([*EIGHT_MODE, "--max-torque", "rated=400,intermediate=500"]) == 0
    sixth = next(line.split() for line in capsys.readouterr().out.splitlines() if line.startswith("  6 "))
    assert sixth == ["6", "intermediate", "75", "0.100", "1500", "22", "375.0", "10.0", "58.90", "600"]


def test_json_has_speeds_modes_and_the_seed(capsys):
    options = [
        "--idle",
        "600",
        "--declared",
        "A=1200,B=1500,C=1800",
        "--max-torque",
        "A=900,B=900,C=800",
        "--seed",
        "5",
    ]
    assert main(["setpoints", "--cycle", "ESC", *options, "--json"]) == 0
    sheet = json.loads(capsys.readouterr().out)
    assert (sheet["speeds_rpm"]["B"], len(sheet["modes"]), len(sheet["control_points"]), sheet["seed"]) == (
        1500,
        13,
        3,
        5,
    )


def test_what_is_missing_is_named_by_its_option(capsys):
    assert main(["setpoints", "--cycle", "5-mode"]) == 2
    assert "Rated speed (--rated) is missing." in capsys.readouterr().err


def test_a_curve_is_read_from_a_table_and_its_columns_are_named(tmp_path, capsys):
    curve = tmp_path / "curve.csv"
    curve.write_text("n [1/min];M [Nm]\n500;1000,0\n2000;1000,0\n2500;0,0\n")
    assert main(["setpoints", "--cycle", "ESC", "--full-load", str(curve), "--idle", "600", "--json"]) == 0
    sheet = json.loads(capsys.readouterr().out)
    assert (sheet["n_lo_rpm"], sheet["torque_column"]) == (pytest.approx(1000), "M [Nm]")


@pytest.mark.parametrize(
    ("option", "words"), [(["--n-lo", "900"], "takes no --n-lo"), (["--aux-power", "A=2"], "not at A (--aux-power)")]
)
def test_an_option_of_another_cycle_is_refused(capsys, option, words):
    assert main([*EIGHT_MODE, "--max-torque", "rated=400,intermediate=500", *option]) == 2
    assert words in capsys.readouterr().err


def test_malformed_pairs(capsys):
    with pytest.raises(SystemExit):
        main([*EIGHT_MODE, "--max-torque", "400"])
    assert "SPEED=NUMBER" in capsys.readouterr().err


def test_the_motoring_curve_has_a_map_of_its_own(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "full.csv").write_text("n [rpm],M [Nm]\n600,500\n1200,900\n2400,700\n2750,0\n")
    (tmp_path / "drag.csv").write_text("n [rpm],cold [Nm],warm\n600,-90,-60\n2750,-90,-60\n")
    (tmp_path / "drag.json").write_text('{"warm": {"field": "motoring_torque_nm", "unit": "Nm"}}')
    words = "setpoints --cycle ETC --idle 600 --full-load full.csv --motoring-map drag.csv --motoring-columns drag.json"
    assert main(words.split()) == 0
    printed = capsys.readouterr()
    assert min(float(line.split(",")[2]) for line in printed.out.splitlines()[1:]) == -60
    assert "drag.csv: Columns that are not read: “cold [Nm]”." in printed.err
