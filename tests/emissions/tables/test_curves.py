import pytest

from emissions.setpoints.curve import FullLoadCurve
from emissions.tables import read_curve
from tests.emissions.tables.helpers import as_text, refusal_of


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
        ("RPM,Torque (Nm)\n600,900\n2000,1200.5", None, ("RPM", "Torque (Nm)")),
        ("RPM,Nm\n600,900\n2000,1200.5", None, ("RPM", "Nm")),
        ("n,M\nrpm,Nm\n600,900\n2000,1200.5", None, ("n", "M")),
        ("Eng_rpm,Trq_Nm\n600,900\n2000,1200.5", None, ("Eng_rpm", "Trq_Nm")),
        ("n [rpm],M [kg·m]\n600,91.77446\n2000,122.41693", None, ("n [rpm]", "M [kg·m]")),
        ("# n[rpm] M[Nm]\n600 900\n2000 1200.5", None, ("n[rpm]", "M[Nm]")),
        ("% n M\n% rpm Nm\n600 900\n2000 1200.5", None, ("n", "M")),
        ("# n,M\n# rpm,Nm\n600,900\n2000,1200.5", None, ("# n", "M")),
        ("// RPM\tNm\n600\t900\n2000\t1200.5", None, ("// RPM", "Nm")),
        ("; speed_rpm,torque_nm\n600,900\n2000,1200.5", None, ("; speed_rpm", "torque_nm")),
        ("n [rpm],Mdrag [Nm],Mfull [Nm]\n600,-50,900\n2000,-90,1200.5", None, ("n [rpm]", "Mfull [Nm]")),
    ],
)
def test_the_first_columns_in_a_speed_and_a_torque_unit_are_taken(text, channels, columns):
    curve = read_curve(text.encode(), "curve", channels)
    assert (curve.speed_column, curve.torque_column) == columns
    assert [value for point in curve.points for value in point] == pytest.approx([600, 900, 2000, 1200.5])


def test_a_curve_without_units_is_not_guessed():
    assert "A heading needs its unit" in refusal_of(read_curve, b"speed,torque\n600,900\n2000,1200", "curve")


def swept(*points):
    return read_curve(as_text([["speed_rpm", "torque_nm"], *points]), "curve")


@pytest.mark.parametrize("way", [1, -1])
def test_a_measured_sweep_may_hold_waver_and_repeat_its_speed(way):
    hold = [(600.4, 539), (599.7, 541), (600.2, 540)]
    found = swept(*[*hold, (1200, 879), (1200, 881), (1601, 880), (1599, 880), (2400, 690), (2400, 0)][::way])
    curve = FullLoadCurve(found.points)
    assert [curve.torque_at(speed) for speed in (600, 1200, 1600, 2000)] == pytest.approx([540, 880, 880, 785], abs=1)
    assert curve.n_hi() == pytest.approx(2400, abs=0.1)
    assert "points are joined" in found.notes[0]


@pytest.mark.parametrize("third", [(900, 800), (1200, 500)])
def test_a_curve_that_turns_back_or_has_two_torques_at_a_speed_is_refused(third):
    assert "point 3" in refusal_of(FullLoadCurve, swept((600, 540), (1200, 880), third, (2400, 690)).points)


@pytest.mark.parametrize(
    "channels",
    [None, {"Mfull": "torque_nm"}, {"Mdrag": "motoring_torque_nm"}, {"n": "speed_rpm", "Mfull": "torque_nm"}],
)
def test_one_file_gives_both_curves(channels):
    content = b"n [rpm],Mfull [Nm],Mdrag [Nm]\n600,540,-60\n2000,830,-106\n"
    assert read_curve(content, "", channels).points == [(600, 540), (2000, 830)]
    assert read_curve(content, "", channels, motoring=True).points == [(600, -60), (2000, -106)]
