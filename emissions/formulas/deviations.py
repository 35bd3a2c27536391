"""How far a reading lies from what is prescribed. These belong to a check, and take its paragraph."""

from collections.abc import Sequence

from emissions.language import gettext as _
from emissions.trace import formula, variant


@formula(_("Speed off its target"), "Δn", "min⁻¹", "")
def speed_off(speed_rpm: float, target_rpm: float) -> float:
    """How far a mode's speed lies from its target, R96 Annex 4, 3.6.3."""
    return abs(speed_rpm - target_rpm)


@formula(_("Torque off its setting"), "ΔM", "%", "")
def torque_off(torque_nm: float, setting_nm: float, maximum_nm: float) -> float:
    """How far torque lies from its setting, in per cent of the maximum at that speed, R96 Annex 4, 3.6.3.

    >>> torque_off(310, 300, 400)
    2.5
    """
    return 100 * abs(torque_nm - setting_nm) / maximum_nm


@formula(_("Effective weighting factor off the cycle's"), "ΔWF", "", "")
def weight_off(effective: float, weight: float) -> float:
    """How far the effective weighting factor lies from the cycle's, R96 Annex 4, Appendix 3, 1.4.6."""
    return abs(effective - weight)


@formula(_("Ratio of sample flow to tunnel flow"), "r_SAM", "", "")
def sample_proportion(sample: float, seconds: float, flow_per_h: float) -> float:
    """A mode's sample flow over its tunnel flow, which must stay constant, R96 Annex 4, 3.4."""
    return 3600 * sample / seconds / flow_per_h


@formula(_("Mean of all modes"), "{}_mean", "", "")
def plain_mean(values: Sequence[float]) -> float:
    """The unweighted mean that each mode's sampling is compared with, R96 Annex 4, 3.4."""
    return sum(values) / len(values)


@formula(_("Deviation from the mean of all modes"), "Δ{}", "%", "")
def off_mean(value: float, mean: float) -> float:
    """How far a mode lies from the mean of all modes, in per cent, R96 Annex 4, 3.4."""
    return 100 * abs(value / mean - 1)


@formula(_("Zero drift of the {} analyser"), "Δ{}_zero", "%", "")
def zero_drift(after: float, before: float, base: float) -> float:
    """The change of an analyser's reading over the test, in per cent of `base`, R96 Annex 4, 3.7."""
    return 100 * abs(after - before) / base


span_drift = variant(zero_drift, label=_("Span drift of the {} analyser"), symbol="Δ{}_span")


@formula(_("Share of the auxiliaries"), "s_aux", "%", "")
def auxiliaries_share(aux_power_kw: float, power_kw: float) -> float:
    """The auxiliaries' power in per cent of the measured power, R96 Annex 1A, 5.4."""
    return 100 * aux_power_kw / power_kw
