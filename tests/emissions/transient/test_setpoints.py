import json

import pytest

from typemark.cli.main import main


@pytest.fixture
def setpoints(tmp_path, capsys):
    curve = tmp_path / "curve.csv"
    curve.write_text("n [rpm],M [Nm]\n600,700\n2300,700\n2400,0\n")

    def run(*options):
        status = main(["setpoints", "--cycle", "ETC", "--full-load", str(curve), "--idle", "600", *options])
        return status, capsys.readouterr()

    return run


def test_json_has_the_speeds_and_a_set_point_for_each_second(setpoints):
    status, said = setpoints("--json", "--n-lo", "1250", "--n-hi", "2250", "--motoring-line", "-100", "-260")
    cycle = json.loads(said.out)
    assert (status, cycle["speeds_rpm"]["reference"], len(cycle["modes"])) == (0, 2200, 1800)
    # Second 37 is a motoring point at 90.1 % speed.
    wanted = {"time_s": 37, "speed_rpm": 600 + 0.901 * 1600, "torque_nm": -100 - 0.901 * 160, "motoring": True}
    assert cycle["modes"][36] == pytest.approx(wanted)


def test_the_table_alone_goes_to_standard_output(setpoints):
    _, said = setpoints("--rate", "10")
    assert said.out.splitlines()[:3] == ["time_s,speed_rpm,torque_nm", "1,600.00,0.00", "1.1,600.00,0.00"]
    assert "n_lo 1150.0" in said.err and "†" in said.err


@pytest.mark.parametrize("options", [("--motoring-line", "100", "-260"), ("--n-lo", "nan"), ("--n-hi", "9000")])
def test_an_impossible_option_is_refused(setpoints, options):
    status, said = setpoints(*options)
    assert (status, said.out) == (2, "") and said.err
