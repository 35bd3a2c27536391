import pytest

from emissions.tables import read_curve
from tests.emissions.tables.helpers import refusal_of


@pytest.mark.parametrize(
    ("text", "channels", "columns"),
    [
        ("n [U/min],Mfull [Nm],Mdrag [Nm]\n600,900,-50\n2000,1200.5,-90", None, ("n [U/min]", "Mfull [Nm]")),
        ("n in rpm,M in Nm\n2000,1200.5\n600,900", None, ("n in rpm", "M in Nm")),
        ("Engine;X 1\n\nP;M;n\nkW;daNm;1/min\n1;90;600\n2;120,05;2000", None, ("n", "M")),
        ("drag (Nm),torque_nm,speed_rpm\n-5,900,600\n-9,1200.5,2000", None, ("speed_rpm", "torque_nm")),
        ("n,a,b\nrpm,Nm,Nm\n600,1,900\n2000,1,1200.5", {"b": "torque_nm"}, ("n", "b")),
        ("n [rpm],P [kW]\n600,56.54867\n2000,251.4321", None, ("n [rpm]", "P [kW]")),
        ("n [rpm],600,2000\nM [Nm],900,1200.5", None, ("n [rpm]", "M [Nm]")),
    ],
)
def test_the_first_columns_in_a_speed_and_a_torque_unit_are_taken(text, channels, columns):
    curve = read_curve(text.encode(), "curve", channels)
    assert (curve.speed_column, curve.torque_column) == columns
    assert [value for point in curve.points for value in point] == pytest.approx([600, 900, 2000, 1200.5])


def test_a_curve_without_units_is_not_guessed():
    assert "A heading needs its unit" in refusal_of(read_curve, b"speed,torque\n600,900\n2000,1200", "curve")
