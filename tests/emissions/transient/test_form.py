from emissions import entry
from emissions.transient import simulation
from tests.emissions.transient.helpers import changed


def paths(record):
    return {field.path for section in entry.sections(record) for field in section.fields}


def test_the_form_follows_the_dilution_system_and_the_fuel():
    diesel = paths(changed(simulation.etc_record(), cvs__kind="pdp"))
    gas = paths(changed(simulation.etc_record(), cvs__kind="cfv", engine__fuel="ng"))
    assert "cvs.revolutions" in diesel - gas
    assert {"cvs.kv", "gas.cutter.ethane_efficiency", "gas.background.ch4_ppm"} <= gas - diesel


def test_peaks_are_asked_for_without_a_log_only():
    record = simulation.elr_record()
    assert "peaks_per_m" in paths(changed(record, log=None)) - paths(record)
