"""The figures that R49 Annex 4 lays down for the ELR. The limits are the edition's."""

from emissions.language import gettext as _
from emissions.legal import Bounds, Legal
from emissions.transient.routine import ANNEX_4

SPEEDS = ("A", "B", "C", "random")
STEPS_PER_SPEED = 3
# Without, and with, the cycle at the random speed.
STEP_COUNTS = (9, 12)

SEQUENCE = ANNEX_4 + "5.1"
STEP_S = Bounds(9, 11, SEQUENCE)
PAUSE_S = Bounds(18, 22, SEQUENCE)
# The change of speed can be read as part of the next pause, or as coming before it.
PAUSE_BETWEEN_SPEEDS_S = Bounds(18, 44, SEQUENCE)
SPEED_RPM = Bounds(-20, 20, SEQUENCE)
EARLY_SPEED_RPM = Bounds(-150, 150, SEQUENCE)
EARLY_S = Legal(3, SEQUENCE)
PAUSE_LOAD_PCT = Bounds(8, 12, SEQUENCE)

SAMPLING_RATE_HZ = Bounds(20, None, ANNEX_4 + "5.3.1")
ZERO_CHECK_PCT = Bounds(-1, 1, ANNEX_4 + "5.2.2")
FULL_SCALE_CHECK_PCT = Bounds(99, 101, ANNEX_4 + "5.2.2")
PHYSICAL_RESPONSE_S = Bounds(None, 0.2, ANNEX_4 + "Appendix 6, 1.2.4")
ELECTRICAL_RESPONSE_S = Bounds(None, 0.05, ANNEX_4 + "Appendix 6, 1.2.4")
DRIFT_PCT_OF_LIMIT = Legal(5, ANNEX_4 + "5.4.2")

BESSEL_D = Legal(0.618034, ANNEX_4 + "5.5.1.1", _("Bessel constant"), "D")
RISE_TIME_TOLERANCE = Legal(0.01, ANNEX_4 + "5.5.1.2")

RANDOM_SPEED = "R49 5.2.3.2"
RANDOM_SPEED_UNCONFIRMED = _(
    "The 20 %, or 5 % of the limit, by which smoke at the random speed may exceed its neighbours"
)
