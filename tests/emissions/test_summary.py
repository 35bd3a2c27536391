from emissions import evaluate
from emissions.sources import load_record
from emissions.summary import summary
from emissions.validation.reference_cases import CASES


def test_a_stage_v_summary_has_particles_ammonia_speeds_and_control_points():
    result = evaluate(load_record(CASES / "stage-v" / "c1-control-point-exceeded.json").record)
    words = " ".join(summary("c1", result).split())
    assert "PN #/kWh 3.87 × 10^11 3.87 × 10^11 1 × 10^12" in words and "NH3 ppm 3.918" in words
    assert "Control point 2 0.2980 0.05884 1.314" in words and "Intermediate speed 1418 min⁻¹" in words
