"""Stage V's verifications of analysers and sample dryers: Regulation (EU) 2017/654 Annex VI, 8.1.5 to 8.1.12."""

from collections.abc import Iterator
from typing import ClassVar

from emissions.calibration.worksheet import Readings, Worksheet, deviation_pct, must_exceed, quantity, reading, rows
from emissions.figures import plain
from emissions.language import gettext as _
from emissions.problems import Problem
from emissions.record.fields import Part, kelvin


class ResponseTime(Readings):
    title: ClassVar[str] = _("Response time")

    response_s: float = quantity(_("Mean response time, to 90 %"), "s", le=600)
    rise_s: float = quantity(_("Mean rise time, from 10 to 90 %"), "s", le=600)
    recording_hz: float = quantity(_("Recording frequency"), "Hz", le=10_000)

    def problems(self) -> Iterator[Problem]:
        yield from must_exceed(self, "response_s", "rise_s")

    def work_out(self, sheet: Worksheet) -> None:
        sheet.hold("response_s", _("The response time"), self.response_s, "s")
        sheet.hold("rise_s", _("The rise time"), self.rise_s, "s")
        # 8.1.5.3(b) asks for either of the two.
        if sheet.has("samples") and sheet.breaks("recording_hz", self.recording_hz):
            subject = _("The rise time times the recording frequency of {rate} Hz").format(
                rate=plain(self.recording_hz)
            )
            sheet.hold("samples", subject, self.rise_s * self.recording_hz)
        else:
            sheet.hold("recording_hz", _("The recording frequency"), self.recording_hz, "Hz")


class Interference(Readings):
    title: ClassVar[str] = _("Interference verification")

    response_ppm: float = reading(_("Mean response to the humid test gas"), "ppm")

    def work_out(self, sheet: Worksheet) -> None:
        sheet.hold("response_ppm", _("The response to the test gas"), self.response_ppm, "ppm")


class RelativeInterference(Interference):
    expected_ppm: float = quantity(_("Mean concentration expected in a test"), "ppm")

    def work_out(self, sheet: Worksheet) -> None:
        share = 100 * self.response_ppm / self.expected_ppm
        sheet.note("response_pct", _("Interference"), share, "%", _("100·response/expected"))
        sheet.hold("response_pct", _("The interference"), share, _("% of the expected concentration"))


class MethaneResponse(Readings):
    title: ClassVar[str] = _("Methane response")

    methane_cylinder_ppm: float = quantity(_("Methane in the cylinder"), "ppm C1")
    methane_reading_ppm: float = quantity(_("Reading for methane"), "ppm C1")
    earlier_factor: float = quantity(_("Response factor as last determined"), le=10)

    def work_out(self, sheet: Worksheet) -> None:
        factor = self.methane_reading_ppm / self.methane_cylinder_ppm
        sheet.note("methane", _("Response factor for methane"), factor, formula=_("reading/cylinder"))
        sheet.hold(
            "change_pct", _("The change in the response factor"), deviation_pct(factor, self.earlier_factor), "%"
        )


class OxygenBalance(Part):
    oxygen_pct: float = quantity(_("Oxygen in the span gas"), "%", ge=0, le=100)
    cylinder_ppm: float = quantity(_("Propane in the cylinder"), "ppm C1")
    reading_ppm: float = quantity(_("Reading for it"), "ppm C1", ge=0)


class OxygenRange(Readings):
    title: ClassVar[str] = _("Oxygen interference in raw exhaust")

    points: list[OxygenBalance] = rows(
        _("Span gases"),
        description=_("The least, the mean and the most oxygen expected; no mean if the analyser is spanned at it."),
    )

    def work_out(self, sheet: Worksheet) -> None:
        deviations = [(p.oxygen_pct, deviation_pct(p.reading_ppm, p.cylinder_ppm)) for p in self.points]
        sheet.hold_each("point_pct", _("deviation"), deviations, "%", "% O₂")
        sheet.hold("points", _("The number of different oxygen contents"), len({p.oxygen_pct for p in self.points}))
        sheet.columns[_("Deviation (%)")] = [value for __, value in deviations]
        sheet.plot_deviations("point_pct", (_("Oxygen"), "%"), "%", deviations)


class RawQuench(Readings):
    """8.1.11.2.3. Equations (6-23) and (6-24) are taken from 40 CFR 1065.675, which has the same terms."""

    title: ClassVar[str] = _("CO₂ and water quench, raw exhaust")

    no_dry_ppm: float = quantity(_("NO before the bubbler"), "ppm")
    no_wet_ppm: float = quantity(_("NO after the bubbler"), "ppm")
    water_pct: float = quantity(_("Water in the humidified NO"), "mol %", le=50)
    expected_water_pct: float = quantity(_("Most water expected in a test"), "mol %", le=50)
    no_span_ppm: float = quantity(_("NO span gas at the gas divider"), "ppm")
    co2_span_pct: float = quantity(_("CO₂ span gas at the gas divider"), "%", le=100)
    co2_blend_pct: float = quantity(_("CO₂ in the blend"), "%", le=100)
    no_blend_ppm: float = quantity(_("NO read in the blend"), "ppm")
    expected_co2_pct: float = quantity(_("Most CO₂ expected in a test"), "%", le=100)

    def problems(self) -> Iterator[Problem]:
        yield from must_exceed(self, "co2_span_pct", "co2_blend_pct")

    def work_out(self, sheet: Worksheet) -> None:
        dried = self.no_wet_ppm / (1 - self.water_pct / 100)
        by_water = deviation_pct(dried, self.no_dry_ppm) * self.expected_water_pct / self.water_pct
        actual = (1 - self.co2_blend_pct / self.co2_span_pct) * self.no_span_ppm
        by_co2 = deviation_pct(self.no_blend_ppm, actual) * self.expected_co2_pct / self.co2_blend_pct
        sheet.note("no_ppm", _("NO in the blend"), actual, "ppm", "(1 − CO2_act/CO2_span)·NO_span")
        sheet.note("water_pct", _("Water quench"), by_water, "%", "100·(NO_wet/(1 − H2O)/NO_dry − 1)·H2O_exp/H2O")
        sheet.note("co2_pct", _("CO₂ quench"), by_co2, "%", "100·(NO_meas/NO_act − 1)·CO2_exp/CO2_act")
        quench = sheet.note("quench_pct", _("Combined quench"), by_water + by_co2, "%")
        sheet.hold("quench_pct", _("The combined quench"), quench, "%")


class DiluteQuench(RawQuench):
    title: ClassVar[str] = _("CO₂ and water quench, diluted exhaust")


class Dryer(Readings):
    title: ClassVar[str] = _("Sample dryer verification")

    dew_point_k: float = kelvin(_("Dew point at the dryer's outlet"), required=True)

    def work_out(self, sheet: Worksheet) -> None:
        sheet.hold("dew_point_k", _("The dew point at the outlet"), self.dew_point_k, "K")


class No2Penetration(Readings):
    title: ClassVar[str] = _("NO₂ penetration")

    reference_ppm: float = quantity(_("NOx before the system is saturated"), "ppm")
    dry_ppm: float = quantity(_("NOx after it, corrected to dry"), "ppm", ge=0)

    def work_out(self, sheet: Worksheet) -> None:
        share = 100 * self.dry_ppm / self.reference_ppm
        sheet.note("penetration_pct", _("Penetration"), share, "%", _("100·after/before"))
        sheet.hold("penetration_pct", _("The NO₂ penetration"), share, "%")
