import json

from typemark.cli.main import main


def test_every_reference_case_and_published_figure_agrees(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    code = main(["validate", "--json"])
    validation = json.loads(capsys.readouterr().out)
    assert {case["name"]: case["differences"] for case in validation["cases"] if case["differences"]} == {}
    assert (code, len(validation["cases"]) >= 43) == (0, True)
    report = (tmp_path / f"typemark-validation-{validation['run_at'][:10]}.html").read_text()
    assert all(words in report for words in ("Passed", "cases are simulated", "limits of row C (R49 5.2.1) †"))
