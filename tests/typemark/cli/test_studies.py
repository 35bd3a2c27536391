import json

import pytest

from typemark.cli.main import main


def saved(tmp_path, text):
    (path := tmp_path / "table.csv").write_text(text)
    return str(path)


def test_deterioration_factors_from_a_table(tmp_path, capsys):
    table = saved(tmp_path, "hours,CO,HC,NOx,PT\n0,1,0.3,3,0.2\n1000,1.1,0.3,3.15,0.2\n")
    command = ["deterioration", table, "--cycle", "8-mode", "--net-power", "96"]

    assert main([*command, "--aftertreatment", "--acceleration", "2", "--json"]) == 0
    factors = {"kind": "multiplicative", "CO": 1.4, "HC": 1, "NOx": 1.2, "PT": 1}
    assert json.loads(capsys.readouterr().out)["deterioration"] == pytest.approx(factors)
    assert main(command) == 0
    assert "Warning: The test covers 1000 h" in capsys.readouterr().out


def test_faults_name_the_cell_or_the_option(tmp_path, capsys):
    table = saved(tmp_path, "hours,CO,HC,NOx,PT\n0,1,0.3,3,0.2\n1000,1.1,0.3,3150,0.2\n")

    assert main(["deterioration", table, "--cycle", "8-mode", "--net-power", "-1"]) == 2
    said = capsys.readouterr().err
    assert "(--net-power)" in said
    assert "It is read from D3." in said


@pytest.mark.parametrize(("candidate", "status"), [(0.21, 0), (0.211, 1)])
def test_the_exit_status_tells_equivalence(tmp_path, capsys, candidate, status):
    assert main(["equivalence", saved(tmp_path, "candidate PT,reference PT\n" + f"{candidate},0.2\n" * 7)]) == status
    assert capsys.readouterr().out.startswith(("Equivalent", "Not shown")[status])
