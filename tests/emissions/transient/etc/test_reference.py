import numpy as np
import pytest

from emissions import RecordError
from emissions.transient.etc.mapping import cycle_of_draft
from emissions.transient.etc.reference import schedule
from tests.emissions.transient.helpers import changed

# The reference speed is 2200 min⁻¹, as in the example of 6.2.3.
DRAFT = {"engine": {"idle_speed_rpm": 600, "n_lo_rpm": 1250, "n_hi_rpm": 2250, "full_load": [[600, 700], [2300, 700]]}}


def test_the_schedule_has_its_control_sums():
    plan = schedule()
    assert plan.time_s.tolist() == list(range(1, 1801)) and plan.motoring.sum() == 324
    assert (plan.speed_pct.sum(), np.nansum(plan.torque_pct)) == pytest.approx((91_556.9, 66_016.6), abs=1e-6)


@pytest.mark.parametrize(
    ("motoring", "torque_nm"),
    [
        (None, -280),
        ({"method": "line", "idle_nm": -100, "reference_nm": -300}, -100 - 0.901 * 200),
        ({"method": "map", "curve": [[2400, -400], [600, -90], [2000, -200]]}, -200 - 41.6 / 2),
    ],
)
def test_the_three_ways_of_motoring(motoring, torque_nm):
    cycle = cycle_of_draft(DRAFT | {"motoring": motoring})
    assert (cycle.speed_rpm[36], cycle.torque_nm[36]) == pytest.approx((2041.6, torque_nm))
    assert cycle.work_kwh > 0 and cycle.torque_nm[18] == pytest.approx(0.71 * 700)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"engine__full_load": [[700, 700], [2300, 700]]}, "does not reach 600"),
        ({"engine__full_load": [[600, 700], [2000, 700]]}, "does not reach 2042"),
        ({"engine__full_load": None}, "engine.full_load"),
        ({"engine__n_lo_rpm": 2300}, "must be below n_hi"),
        ({"engine__idle_speed_rpm": 2200}, "idle speed"),
        ({"motoring": {"method": "line", "idle_nm": -100}}, "motoring.reference_nm"),
        ({"motoring": {"idle_nm": -100}}, "belongs to the motoring method “Linear"),
        ({"motoring": {"method": "map", "curve": [[600, 90], [2400, 400]]}}, "must be negative"),
        ({"motoring": {"method": "map", "curve": [[600, -90], [2000, -400]]}}, "must span"),
        ({"motoring": {"method": "map", "curve": [[600, -90]]}}, "at least two points"),
    ],
)
def test_a_mapping_that_falls_short_is_refused(changes, words):
    with pytest.raises(RecordError, match=words):
        cycle_of_draft(changed(DRAFT, **changes))
