"""Filter weights that cannot be true, for every cycle."""

from collections.abc import Iterator

from emissions.figures import at_least, plain
from emissions.language import gettext as _
from emissions.record.draft import Draft, number_in

# Over three standard deviations of two weighings on the coarsest balance allowed (R96 Annex 4, Appendix 1, 1.5.2.3).
WEIGHING_NOISE_MG = 0.1


def lost_weight(weights: Draft) -> Iterator[tuple[str, str]]:
    """Each field by which a filter lost more than noise, and a sentence with a place for that `{field}`.

    >>> [key for key, sentence in lost_weight({"tare_mg": 90.3, "gross_mg": 90.0, "filter_mg": -0.1})]
    ['gross_mg']
    """
    gains = {"filter_mg": number_in(weights, "filter_mg")}
    for tare, gross in (("tare_mg", "gross_mg"), ("backup_tare_mg", "backup_gross_mg")):
        before, after = number_in(weights, tare), number_in(weights, gross)
        gains[gross] = None if before is None or after is None else round(after - before, 9)
    sentence = _(
        "{field} means that the filter lost {loss} mg, and weighing explains {noise} mg at most. "
        "Are tare and gross swapped?"
    )
    for key, gain in gains.items():
        if gain is not None and not at_least(gain, -WEIGHING_NOISE_MG):
            yield key, sentence.format(field="{field}", loss=plain(-gain), noise=plain(WEIGHING_NOISE_MG))
