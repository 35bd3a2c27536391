import numpy as np
import pytest

from emissions import RecordError
from emissions.transient.elr import bessel


@pytest.mark.parametrize("rate_hz", [2, 20, 150, 2000])
def test_the_fast_filter_equals_the_texts_recursion(rate_hz):
    design, readings = bessel.tries(0.987421, rate_hz)[-1], np.random.default_rng(1).uniform(0, 2, 9000)
    padded, values = [0.0, 0.0, *readings.tolist()], [0.0, 0.0]
    for s2, s1, s0 in zip(padded, padded[1:], padded[2:], strict=False):
        y2, y1 = values[-2:]
        values.append(y1 + design.e * (s0 + 2 * s1 + s2 - 4 * y2) + design.k * (y1 - y2))
    assert np.abs(bessel.filtered(readings, design.e, design.k) - values[2:]).max() < 1e-9
    assert design.rise_time_s == pytest.approx(0.987421, rel=0.01)


@pytest.mark.parametrize("rate_hz", [0.02, 0.7, 1e6])
def test_a_rate_without_a_filter_is_refused(rate_hz):
    with pytest.raises(RecordError, match="No Bessel filter"):
        bessel.tries(0.987421, rate_hz)
