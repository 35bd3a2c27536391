import pytest

from testing.presenting.results import pollutant_rows


@pytest.mark.parametrize(
    ("final", "printed", "within", "margin"),
    [
        (0.27, "0.270", True, "10.0 % under"),
        (0.28 + 0.02, "0.300", True, "0.0 % under"),
        (0.30004, "0.30004", False, "0.01 % over"),
    ],
)
def test_a_value_over_its_limit_never_looks_equal_to_it(final, printed, within, margin):
    data = {"measured": {"PT": 0.2}, "final": {"PT": final}, "limits": {"PT": 0.3}, "units": {"PT": "g/kWh"}}

    [row] = pollutant_rows(data)

    assert (row["final"], row["within"], row["margin"]) == (printed, within, margin)
